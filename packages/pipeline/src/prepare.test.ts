import {
  createRandom,
  createRecording,
  infoOf,
  loadRecording,
  pearson,
  readSamples,
  standardDeviation,
} from '@restwave/core';
import { expect, test } from 'vitest';
import { prepareRecording } from './prepare';
import { applyStep } from './steps';

const NAMES = 'Fp1 Fp2 F3 F4 T7 Cz T8 P3 P4 Oz'.split(' ');
const make = (channels = NAMES, extra = {}) =>
  createRecording(
    channels.map((_, i) => createRandom(i).normals(4000)),
    { sampleRate: 200, channels, ...extra },
  );
const namesOf = ({ source }) => source.channels.map(({ name }) => name);
const said = ({ applied, warnings }) => [...applied.map(({ description }) => description), ...warnings].join(' ');

test('the most numerous kind of sensor is taken, unless the caller chose', async () => {
  const recording = make([
    'Cz',
    { name: 'M1', type: 'mag' },
    { name: 'M2', type: 'mag' },
    { name: 'ECG', type: 'ecg' },
  ]);
  expect(namesOf(await prepareRecording(recording))).toEqual(['M1', 'M2']);
  expect(said(await prepareRecording(recording))).toMatch(/left out Cz \(eeg\); ECG \(ecg\)/);
  expect(namesOf(await prepareRecording(recording, { allChannels: true }))).toHaveLength(4);
});

test('padding, bad spans and dead channels are left out, and the input is untouched', async () => {
  const annotations = [
    { onset: 2, duration: 1, description: 'BAD_blink' },
    { onset: 10, duration: 0, description: 'BAD boundary' },
    { onset: 5, duration: 1, description: 'badminton' },
  ];
  const recording = make(['a', 'dead', 'c', { name: 'marked', bad: true }], { annotations });
  recording.data[0][450] = NaN;
  recording.data[1].fill(7);
  for (const signal of recording.data) signal.fill(0, 3900);
  const before = structuredClone(recording);
  const prepared = await prepareRecording(recording, { steps: [{ kind: 'filter', low: 1 }] });
  expect(prepared.source.segments).toEqual([
    { start: 0, stop: 400, onset: 0 },
    { start: 600, stop: 2000, onset: 3 },
    { start: 2000, stop: 3900, onset: 10 },
  ]);
  expect(namesOf(prepared)).toEqual(['a', 'c']);
  expect(said(prepared)).toMatch(/1 s annotated as bad.*0\.5 s of constant padding.*NaN: dead.*in the file: marked/);
  expect(recording).toEqual(before);
});

test('steps go as far as the rate and the montage allow, and say so', async () => {
  const steps = [
    { kind: 'filter', low: 1, high: 120 },
    { kind: 'notch' },
    { kind: 'laplacian' },
    { kind: 'resample', sampleRate: 500 },
  ];
  const prepared = await prepareRecording(make(NAMES.map((name) => `x${name}`)), { steps });
  expect(said(prepared)).toMatch(
    /high-pass at 1 Hz.*no room for a low-pass at 120 Hz.*No notch.*laplacian step was left out\. It needs electrode positions/,
  );
  expect(prepared.source.sampleRate).toBe(200);
  const referenced = await prepareRecording(make(), {
    steps: [{ kind: 'average-reference' }, { kind: 'orthogonalise' }],
  });
  expect(said(referenced)).toMatch(/orthogonalise step was left out.*rank 9/);
  expect(referenced.skipped).toEqual([{ kind: 'orthogonalise', reason: expect.stringMatching(/rank 9/) }]);
});

test('hum is found before a low-pass hides it, and removed', async () => {
  const recording = make();
  for (const signal of recording.data)
    signal.forEach((_, i) => (signal[i] += 3 * Math.sin((2 * Math.PI * 50 * i) / 200)));
  const { source, applied } = await prepareRecording(recording, {
    steps: [{ kind: 'filter', high: 60 }, { kind: 'notch' }],
  });
  expect(applied[1]).toMatchObject({ kind: 'notch', frequency: 50 });
  expect(standardDeviation(source.data[0])).toBeLessThan(0.85);
});

test('a flat electrode is rebuilt where the method asks for it', async () => {
  const recording = make();
  const common = createRandom(99).normals(4000);
  recording.data.forEach((signal, channel) =>
    signal.forEach((value, i) => (signal[i] = channel === 5 ? 0 : common[i] + 0.05 * value)),
  );
  const prepared = await prepareRecording(recording, { steps: [{ kind: 'interpolate' }] });
  expect(namesOf(prepared)).toEqual(NAMES);
  expect(pearson(prepared.source.data[5], common)).toBeGreaterThan(0.99);
});

test('a lazy source stays lazy, and gives the very same samples', async () => {
  const recording = make(NAMES, {
    segments: [
      { start: 0, stop: 1500 },
      { start: 1700, stop: 4000 },
    ],
  });
  const requests = [];
  let eager = recording;
  let lazy = {
    ...infoOf(recording),
    read: (part) => (requests.push(part.channels.length), readSamples(recording, part)),
  };
  for (const step of [
    { kind: 'filter', low: 1, high: 60 },
    { kind: 'notch', frequency: 50 },
    { kind: 'average-reference' },
  ]) {
    [eager, lazy] = await Promise.all(
      [eager, lazy].map((source) => applyStep(source, step, { applied: [], skipped: [], warnings: [] })),
    );
  }
  expect('data' in lazy).toBe(false);
  expect((await loadRecording(lazy)).data).toEqual(eager.data);
  expect(await readSamples(lazy, { channels: [3], start: 5, stop: 9 })).toEqual([eager.data[3].subarray(5, 9)]);
  expect(Math.max(...requests)).toBe(1);
});
