import { createRandom, createRecording, mean, pearson, setMemoryLimit, standardDeviation } from '@restwave/core';
import { dct } from '@restwave/dsp';
import { realFft } from '@restwave/kernels';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createOnsetSurrogates } from './onsets';
import { risingOrder } from './order';
import { createSignalSurrogates, createSurrogates } from './surrogates';

/** Two correlated channels of skewed pulses that rise at once and decay slowly. */
function pulses(length, segments?) {
  const random = createRandom(length);
  let level = 0;
  const shared = new Float64Array(length).map(() => (level = 0.8 * level + random.uniform() ** 40));
  return createRecording(
    [0, 1].map(() => shared.map((value) => value + 0.02 * random.normal())),
    { sampleRate: 100, segments },
  );
}

const amplitudes = (signal) => {
  const { re, im } = realFft(signal);
  return re.map((value, k) => Math.hypot(value, im[k])).slice(1);
};
const skew = (values) => {
  const centre = mean(values);
  const sd = standardDeviation(values);
  return mean(values.map((value) => ((value - centre) / sd) ** 3));
};
const PROPERTIES = {
  values: ([x]) => x.toSorted().map((value) => value - mean(x)),
  spectrum: ([x]) => amplitudes(x),
  memory: ([x]) => [pearson(x.slice(1), x.slice(0, -1))],
  correlation: ([x, y]) => [pearson(x, y)],
  irreversibility: ([x]) => [skew(x.slice(1).map((value, i) => value - x[i]))],
};
/** Bounds on the relative change of a property. */
const exact = [0, 1e-12];
const near = [0, 0.12];
const lost = [0.3, Infinity];
const any = undefined;
/** Rescaling to skewed values whitens AAFT surrogates, which is the reason for iterating. */
const rough = [0, 0.25];
const CONTRACTS = [
  // kind, multichannel, then one entry for each property
  ['a', false, lost, exact, near, lost, lost],
  ['b', false, lost, exact, near, exact, lost],
  ['dct', false, lost, any, near, lost, lost],
  ['dct', true, lost, any, near, exact, lost],
  ['circular-shift', false, exact, exact, near, lost, near],
  ['circular-shift', true, exact, exact, near, exact, near],
  ['shuffle', false, exact, lost, lost, lost, lost],
  ['shuffle', true, exact, lost, lost, exact, lost],
  ['block-shuffle', false, exact, lost, near, lost, near],
  ['block-shuffle', true, exact, lost, near, exact, near],
  ['aaft', false, exact, any, rough, lost, lost],
  ['aaft', true, exact, any, rough, rough, lost],
  ['iaaft', false, exact, near, near, lost, lost],
  ['iaaft', true, exact, near, near, near, lost],
];

describe.each(CONTRACTS)('%s, multichannel %s', (kind, multichannel, ...bounds) => {
  const options = { kind, multichannel, minimumShift: 1 };

  test.each([4000, 4001])('keeps and destroys what it should at length %i', (length) => {
    const recording = pulses(length);
    const { data } = createSurrogates(recording, options).draw(0);
    Object.entries(PROPERTIES).forEach(([name, measure], i) => {
      if (!bounds[i]) return;
      const before = measure(recording.data);
      const after = measure(data);
      const change = Math.hypot(...after.map((value, k) => value - before[k])) / Math.hypot(...before);
      expect(change, name).toBeGreaterThanOrEqual(bounds[i][0]);
      expect(change, name).toBeLessThan(bounds[i][1]);
    });
    expect(Math.abs(pearson(data[0], recording.data[0]))).toBeLessThan(0.25);
    expect(recording).toEqual(pulses(length));
  });

  test('a draw depends on the seed and its index alone', () => {
    const [used, fresh] = [0, 1].map(() => createSurrogates(pulses(801), options));
    const first = used.draw(0);
    expect(used.draw(5)).toEqual(fresh.draw(5));
    expect(first).toEqual(fresh.draw(0));
    expect(first.data).not.toEqual(used.draw(5).data);
    expect(first.data).not.toEqual(createSurrogates(pulses(801), { ...options, seed: 1 }).draw(0).data);
  });

  test('each segment keeps its own mean and variance, however short', () => {
    const segments = [
      { start: 0, stop: 1 },
      { start: 1, stop: 3 },
      { start: 10, stop: 311 },
      { start: 311, stop: 611 },
    ];
    const recording = pulses(611, segments);
    recording.data[0].fill(NaN, 3, 10);
    const [drawn] = createSurrogates(recording, options).draw(0).data;
    for (const { start, stop } of segments) {
      const [before, after] = [recording.data[0], drawn].map((signal) => signal.slice(start, stop));
      expect(mean(after)).toBeCloseTo(mean(before), 12);
      expect(Math.hypot(...after)).toBeCloseTo(Math.hypot(...before), 11);
    }
  });
});

test('dct keeps the size of every cosine coefficient', () => {
  const [signal] = pulses(301).data;
  const drawn = dct(createSignalSurrogates(signal, { kind: 'dct' }).draw(0));
  dct(signal).forEach((value, k) => expect(Math.abs(drawn[k])).toBeCloseTo(Math.abs(value), 12));
});

test('circular shifts cover every lag from the minimum, either way', () => {
  const surrogates = createSignalSurrogates([0, 1, 2, 3, 4, 5, 6], {
    kind: 'circular-shift',
    minimumShift: 2,
    sampleRate: 1,
  });
  expect(new Set(Array.from({ length: 60 }, (_, i) => surrogates.draw(i).indexOf(0)))).toEqual(new Set([2, 3, 4, 5]));
});

test('trigger channels stay', () => {
  const recording = createRecording(
    [
      [0, 0, 5, 0],
      [1, 2, 3, 4],
    ],
    { sampleRate: 1, channels: [{ name: 'Status', type: 'trigger' }, 'Cz'] },
  );
  const { data } = createSurrogates(recording, { kind: 'a' }).draw(0);
  expect(data[0]).toEqual(recording.data[0]);
  expect(data[1]).not.toEqual(recording.data[1]);
});

test('only the named channels are randomised, each as in a draw of all', () => {
  const recording = pulses(64);
  const { data } = createSurrogates(recording, { kind: 'a', only: ['ch2'] }).draw(3);
  expect(data).toEqual([recording.data[0], createSurrogates(recording, { kind: 'a' }).draw(3).data[1]]);
  expect(() => createSurrogates(recording, { kind: 'a', only: ['Cz'] })).toThrow(/no channel named "Cz"/);
  expect(() => createSurrogates(recording, { kind: 'a', only: [] })).toThrow(/no signals/);
});

test('the channels that are not randomised still count towards the memory of a draw', () => {
  const recording = createRecording(
    Array.from({ length: 20 }, () => new Float64Array(10_000)),
    { sampleRate: 100 },
  );
  onTestFinished(() => setMemoryLimit(4 * 2 ** 30));
  setMemoryLimit(1e6);
  expect(() => createSurrogates(recording, { kind: 'a', only: ['ch1'] })).toThrow(/Drawing surrogates/);
});

test('a draw inside a scan leaves the scanned samples alone', () => {
  const { draw, scan } = createSurrogates(pulses(64), { kind: 'a' });
  const expected = draw(0).data;
  const seen = [];
  scan(0, (samples) => {
    draw(1);
    seen.push(samples.slice());
  });
  expect(seen).toEqual(expected);
});

test('onset surrogates keep lengths and fields, and land evenly wherever they fit', () => {
  const segments = [
    { start: 0, stop: 5 },
    { start: 5, stop: 7 },
    { start: 20, stop: 23 },
  ];
  const surrogates = createOnsetSurrogates([{ start: 1, stop: 4, channels: [2] }], { segments });
  const counts = {};
  for (let i = 0; i < 2000; i++) {
    const [{ start, stop, channels }] = surrogates.draw(i);
    expect([stop - start, channels]).toEqual([3, [2]]);
    counts[start] = (counts[start] ?? 0) + 1;
  }
  expect(Object.keys(counts)).toEqual(['0', '1', '2', '20']);
  for (const count of Object.values(counts)) expect(Math.abs(count - 500)).toBeLessThan(80);
  expect(() => createOnsetSurrogates([{ start: 0, stop: 6 }], { segments })).toThrow(/fit in a segment/);
});

test('the bucket sort equals a stable sort, outliers and ties included', () => {
  const value = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double({ min: -1e9, max: 1e9, noNaN: true }));
  fc.assert(
    fc.property(fc.array(value, { maxLength: 200, size: 'max' }), (values) => {
      expect([...risingOrder(Float64Array.from(values))]).toEqual(
        [...values.keys()].sort((a, b) => values[a] - values[b]),
      );
    }),
  );
});

test('bad input is named', () => {
  expect(() => createSignalSurrogates([1, NaN, 3], { kind: 'a' })).toThrow(/NaN at index 1/);
  expect(() => createSignalSurrogates([1], { kind: 'a' })).toThrow(/too short/);
  expect(() => createSignalSurrogates([1, 2, 3], { kind: 'block-shuffle' })).toThrow(/sampleRate/);
  expect(() => createSurrogates(pulses(150), { kind: 'block-shuffle' })).toThrow(/two blocks of 1 s/);
  expect(() => createSurrogates(pulses(150), { kind: 'a', multichannel: true })).toThrow(/kind b/);
  expect(() => createSurrogates(pulses(150), { kind: 'a' }).draw(0.5)).toThrow(/whole number/);
  expect(() => createSurrogates([1, 2, 3], { kind: 'a' })).toThrow(/createRecording\(\[signal\]/);
});
