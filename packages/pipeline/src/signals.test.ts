import { createRandom, createRecording, loadRecording, matrixFromRows, standardPosition } from '@restwave/core';
import { filterRecording } from '@restwave/dsp';
import { expect, test } from 'vitest';
import { describeChannelChoice } from './channels';
import { requireRoomForDraws } from './limits';
import { matchInputs } from './match-inputs';
import { prepareRecording } from './prepare';

const CAP = 'Fp1 Fp2 F3 F4 T7 Cz T8 P3 P4 Oz'.split(' ');
const AVERAGE = { steps: [{ kind: 'average-reference' }] };
const noise = (count = CAP.length) => Array.from({ length: count }, (_, i) => createRandom(i).normals(4000));
const make = (data = noise(), change = (_) => ({})) =>
  createRecording(data, { sampleRate: 200, channels: CAP.map((name, i) => ({ name, unit: 'V', ...change(i) })) });
const kindsOf = ({ applied }) => applied.map(({ kind }) => kind);

test('plain noise, white or brown, gets no warning', async () => {
  const brown = noise().map((signal) => signal.map((_, i) => (signal[i] += signal[i - 1] ?? 0)));
  for (const data of [noise(), brown]) expect((await prepareRecording(make(data), AVERAGE)).warnings).toEqual([]);
});

test('a channel in another unit never enters the average', async () => {
  const recording = make(noise(), (i) => (i === 9 ? { unit: 'unknown' } : {}));
  const { source, warnings } = await prepareRecording(recording, AVERAGE);
  expect([source.channels.length, warnings]).toEqual([9, [expect.stringMatching(/Left out Oz: the unit is unknown/)]]);
  expect(describeChannelChoice(recording)).toMatch(/^Took 9 eeg channels .* left out Oz \(eeg\)\.$/);
  expect(kindsOf(await prepareRecording(recording, { ...AVERAGE, allChannels: true }))).toEqual([]);
});

test.each([
  ['densities', () => ({ type: 'csd' })],
  ['depth contacts', () => ({ type: 'ieeg' })],
  ['regions', () => ({ type: 'source' })],
  ['bipolar derivations', (i) => ({ name: `${CAP[i]}-${CAP[(i + 1) % 10]}` })],
  ['leads against either ear', (i) => ({ name: `${CAP[i]}-A${1 + (i % 2)}` })],
])('%s get no reference and no Laplacian', async (_, change) => {
  const recording = make(noise(), change);
  const { source } = await prepareRecording(recording, { steps: [...AVERAGE.steps, { kind: 'laplacian' }] });
  expect((await loadRecording(source)).data).toEqual(recording.data);
});

test('a named reference is restored, so the average is that of any other reference', async () => {
  const data = noise();
  const againstCz = make(
    data.map((signal) => signal.map((value, i) => value - data[5][i])),
    (i) => ({ isReference: i === 5 }),
  );
  const [restored, usual] = await Promise.all(
    [againstCz, make(data)].map(async (each) => loadRecording((await prepareRecording(each, AVERAGE)).source)),
  );
  expect(restored.data.map((signal) => signal[7])).toEqual(usual.data.map((signal) => expect.closeTo(signal[7], 12)));
  expect((await prepareRecording(againstCz)).source.channels).toHaveLength(9);
});

test('a few channels are placed as the whole cap shows: not if it is lettered, and despite its reference', async () => {
  const placeOf = async (name, cap) => {
    const fileChannels = cap.map((each) => ({ name: each, type: 'eeg' }));
    const { source } = await prepareRecording({
      ...createRecording(noise(1), { sampleRate: 200, channels: [name] }),
      fileChannels,
    });
    return source.channels[0].position;
  };
  expect(
    await placeOf(
      'C3',
      Array.from({ length: 32 }, (_, i) => `C${i + 1}`),
    ),
  ).toBeUndefined();
  expect(await placeOf('C3-CPz', ['C3-CPz', 'C4-CPz'])).toEqual(standardPosition('C3'));
});

test('a channel at the end of its range is named, with the time', async () => {
  const data = noise();
  data[2].fill(9, 1000, 2000);
  expect((await prepareRecording(make(data))).warnings).toEqual([expect.stringMatching(/F3 for 5 s, first at 5.0 s/)]);
});

test("an earlier low-pass gets a warning where the method's band reaches past it", async () => {
  const filtered = filterRecording(make(), { high: 30, order: 8 });
  const warningsUpTo = async (high) =>
    (await prepareRecording(filtered, { steps: [{ kind: 'filter', high }] })).warnings;
  expect(await warningsUpTo(60)).toEqual([expect.stringMatching(/end at about 3\d Hz/)]);
  expect(await warningsUpTo(25)).toEqual([]);
});

test('rounding does not pass for rank', async () => {
  const data = noise();
  const rounded = (signals) => make(signals.map((signal) => signal.map((value) => Math.round(100 * value) / 100)));
  const steps = [{ kind: 'filter', low: 1, high: 80 }, { kind: 'orthogonalise' }];
  const dependent = data.with(
    9,
    data[0].map((value, i) => 0.7 * value - 0.4 * data[1][i]),
  );
  expect((await prepareRecording(rounded(dependent), { steps })).skipped[0].reason).toMatch(/rank 9/);
  expect((await prepareRecording(rounded(data), { steps })).skipped).toEqual([]);
  // A little more than rounding is lost rank too beside far stronger signals, but not beside weak ones.
  const blurred = (gain) =>
    rounded(dependent.map((signal, c) => signal.map((value, i) => gain * value + 0.005 * data[9].at(i - 100 * c - 1))));
  expect((await prepareRecording(blurred(1), { steps })).skipped).toHaveLength(1);
  expect((await prepareRecording(blurred(0.1), { steps })).skipped).toEqual([]);
});

test('a matrix that names channels is matched by name, and any other is left as it is', () => {
  const matrix = matrixFromRows([
    [11, 12, 13],
    [21, 22, 23],
    [31, 32, 33],
  ]);
  const names = ['T3', 'Pz', 'Fz'];
  const channels = [{ name: 'Fz' }, { name: 'T7' }];
  const inputs = {
    both: { ...matrix, rowNames: names, columnNames: names },
    rows: { ...matrix, rowNames: names, columnNames: ['a', 'b', 'c'] },
    matrix,
  };
  const matched = Object.values(matchInputs(inputs, channels)).map(({ data }) => [...data]);
  expect(matched).toEqual([[33, 31, 13, 11], [31, 32, 33, 11, 12, 13], [...matrix.data]]);
  expect(() => matchInputs(inputs, [...channels, { name: 'Oz' }])).toThrow(/no row for Oz/);
});

test('a count of draws must fit in memory', () => {
  expect(() => requireRoomForDraws('avalanche', { bootstraps: 1e9 })).toThrow(/Lower option "bootstraps"/);
  expect(() => requireRoomForDraws('avalanche', { bootstraps: 1e5, mainSize: 1e9 })).not.toThrow();
});
