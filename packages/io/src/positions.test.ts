import { standardPosition, type Channel } from '@restwave/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expectRefusal, file, saying } from '../test/files';
import { applyPositions, readPositions } from './positions';
import { withPositions } from './positions/apply';

const near = (position: readonly number[]) => position.map((value) => expect.closeTo(value, 9));
const read = (name: string, text: string, options = {}) => readPositions(file(name, text), options);
const xml = (tag: string, entries: object[]) =>
  entries
    .map(
      (entry) =>
        `<${tag}>${Object.entries(entry)
          .map(([key, value]) => `<${key}>${value}</${key}>`)
          .join('')}</${tag}>`,
    )
    .join('\n');

const FORMS = Object.entries({
  'a.elc': '# ASA\nUnitPosition mm\nNumberPositions= 3\nPositions\n0 95 0\n-95 0 0\n0 0 95\nLabels\nFpz\nT3\nCz\n',
  'b.elc': 'UnitPosition cm\nPositions\nFpz : 0 9.5 0\nT3: -9.5 0 0\nCz : 0 0 9.5\nLabels\nFpz T3 Cz\n',
  'a.sfp': 'Fpz\t0\t9.5\t0\nT3\t-9.5\t0\t0\nCz\t0\t0\t9.5\n',
  'a.locs': '1\t   0\t0.5\t  Fpz.\n2\t -90\t0.5\t \tT3..\n3\t   0\t  0\t  Cz..\n',
  'a.ced':
    'Number\tlabels\ttheta\tradius\tX\tY\tZ\t\n1\tFpz\t0\t0.5\t1\t0\t0\t\n2\tT3\t-90\t0.5\t0\t1\t0\t\n3\tCz\t0\t0\t0\t0\t1\t\n4\tEOG\t\t\t\t\t\t\n',
  'a.bvef': `\ufeff<?xml version="1.0"?><Electrodes>${xml(
    'Electrode',
    [
      ['Fpz', 90, 90, 1],
      ['T3', -90, 0, 1],
      ['Cz', 0, 0, 1],
      ['ECG', 0, 0, 0],
    ].map(([Name, Theta, Phi, Radius]) => ({ Name, Theta, Phi, Radius })),
  )}</Electrodes>`,
  'a.bvct': `<CapTrakElectrodeList>${xml(
    'CapTrakElectrode',
    [
      ['Fpz', 0, 95, 0],
      ['T3', -95, 0, 0],
      ['Cz', 0, 0, 95],
    ].map(([Name, X, Y, Z]) => ({ Name, X, Y, Z })),
  )}</CapTrakElectrodeList>`,
  'a.txt': 'Site  Theta  Phi\nFpz 90 90\nT3 -90 0\nCz 0 0\n',
  'a.tsv':
    'name\tx\ty\tz\timpedance\nFpz\t0\t0.095\t0\t5\nT3\t-0.095\t0\t0\t5\nCz\t0\t0\t0.095\tn/a\nEOG\tn/a\tn/a\tn/a\tn/a\n',
  'a.csv': 'Our cap;;;\r\nZ (cm);Label;X (cm);Y (cm)\r\n0;Fpz;0;9,5\r\n0;T3;-9,5;0\r\n9,5;Cz;0;0\r\n',
});

it.each(FORMS)('%s comes in the head frame, in metres', async (name, text) => {
  expect(await read(name, text)).toEqual([
    { name: 'Fpz', position: near([0, 0.095, 0]) },
    { name: 'T3', position: near([-0.095, 0, 0]) },
    { name: 'Cz', position: near([0, 0, 0.095]) },
  ]);
});

it('gives positions or one of our errors, however a file is damaged', () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...FORMS),
      fc.nat(300),
      fc.nat(40),
      fc.string({ maxLength: 3 }),
      async ([name, text], at, cut, patch) => {
        const outcome = await read(
          name,
          text.slice(0, at % text.length) + patch + text.slice((at % text.length) + cut),
        ).catch((error) => error);
        expect(
          Array.isArray(outcome)
            ? outcome.every(({ position }) => position.every(Number.isFinite))
            : outcome.name === 'RestwaveError',
        ).toBe(true);
      },
    ),
    { numRuns: Number(process.env.FUZZ_RUNS ?? 200) },
  ));

it('takes its frame from the landmarks, wherever the head was', async () => {
  // The nose points down the z axis here, and the middle of the ears is at (10, 20, 30).
  const text = 'FidNz 10 20 -70\nFidT9 -70 20 30\nFidT10 90 20 30\nE1 15 110 20\n';
  expect(await read('a.sfp', text)).toEqual([{ name: 'E1', position: near([0.005, 0.01, 0.09]) }]);
});

it('turns a cap that faces sideways, and warns of one that is mirrored', async () => {
  const names = ['Fpz', 'T7', 'T8', 'Oz', 'C3'];
  const warnings: string[] = [];
  const cap = (change) =>
    read('a.csv', `name,x,y,z\n${names.map((name) => `${name},${change(standardPosition(name))}\n`).join('')}`, {
      onWarning: (text) => warnings.push(text),
    });
  expect(await cap(([x, y, z]) => [y, -x, z])).toEqual(
    names.map((name) => ({ name, position: near(standardPosition(name) ?? []) })),
  );
  await cap(([x, y, z]) => [-x, y, z]);
  expect(warnings).toEqual([saying(/turned by 90/), saying(/do not lie where/)]);
});

it('reads centroids, and the parcels of points', async () => {
  expect(await read('a.csv', 'ROI Label,ROI Name,R,A,S\n1,Vis_1,-26,-34,-17\n2,Vis_2,26,-77,14\n')).toEqual([
    { name: 'Vis_1', position: near([-0.026, -0.034, -0.017]) },
    { name: 'Vis_2', position: near([0.026, -0.077, 0.014]) },
  ]);
  expect((await read('a.csv', 'x,y,z,label\n50,0,0,V1\n60,0,0,V1\n')).map(({ name, label }) => [name, label])).toEqual([
    ['1', 'V1'],
    ['2', 'V1'],
  ]);
});

it('refuses what it cannot place', async () => {
  await expectRefusal(read('a.csv', 'name,x,y,z\nCz,0,0,95000\n'), 'ambiguous-file', /size of a head/);
  await expectRefusal(read('a.csv', 'name,x,y,z\nCz,0,0,95\nOz,0,,0\n'), 'corrupt-file', /row 3/);
  await expectRefusal(
    read('a.csv', 'name,x,y,z\nCz,0,0,95\nOz,0,back,0\n'),
    'corrupt-file',
    /"back" in row 3, column 3/,
  );
  await expectRefusal(read('a.elc', 'NumberPositions= 2\nPositions\n0 95 0\n'), 'corrupt-file', /lists 2 electrodes/);
  await expectRefusal(read('a.csv', 'name,age\nCz,3\n'), 'unsupported-format', /name, x, y and z/);
});

it('matches old names and decorated labels, and lists the channels without a place', () => {
  const channels = ['EEG Fp1-REF', 'T3', 't4', 'T5', 'T6', 'X1', 'ECG'].map((name): Channel => ({
    name,
    type: name === 'ECG' ? 'ecg' : 'eeg',
    unit: 'V',
  }));
  const placed = applyPositions(
    channels,
    ['Fp1', 'T7', 'T8', 'T4', 'P7', 'P8'].map((name, i) => ({ name, position: [i, 0, 0] })),
  );
  expect([placed.channels.map(({ position }) => position?.[0]), placed.unplaced]).toEqual([
    [0, 1, 3, 4, 5, undefined, undefined],
    ['X1'],
  ]);
});

it('withPositions keeps none of the old places, and refuses a list that names no channel', () => {
  const channels = ['Cz', 'Pz'].map((name) => ({ name, type: 'eeg', position: [9, 9, 9] }));
  const recording = { channels, warnings: ['Earlier.'] };
  const placed = withPositions(recording, [{ name: 'cz', position: [1, 2, 3] }]);
  expect(placed.channels.map(({ position }) => position)).toEqual([[1, 2, 3], undefined]);
  expect(placed.warnings).toEqual(['Earlier.', expect.stringMatching(/no place for Pz/)]);
  expect(() => withPositions(recording, [{ name: 'E1', position: [1, 2, 3] }], 'p.tsv')).toThrow(
    'p.tsv names none of the channels: it begins E1, and they begin Cz, Pz.',
  );
});
