import {
  createMatrix,
  createRandom,
  createRecording,
  pearson,
  rowsOf,
  standardDeviation,
  transpose,
} from '@restwave/core';
import { averageReference } from '@restwave/dsp';
import { mixSignals, multiply } from '@restwave/kernels';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fitIca, removeComponents } from '.';

/** Sources with heavy tails, a uniform one and a sinusoid, mixed into channels. */
function planted(seed: number, count: number, channels = count, samples = 6000) {
  const random = createRandom(seed, 'planted');
  const kinds = [
    () => random.uniform() - 0.5,
    (t) => Math.sin(0.7 * t),
    () => Math.log(1 - random.uniform()) * Math.sign(random.normal()),
  ];
  const sources = Array.from({ length: count }, (_, k) =>
    new Float64Array(samples).map((_, t) => kinds[Math.min(k, 2)](t)),
  );
  const mixing = createMatrix(channels, count, (i, k) => 1e-5 * (random.normal() + 3 * Number(i === k)));
  return { sources, recording: createRecording(mixSignals(mixing, sources), { sampleRate: 100 }) };
}

const likeness = (signal, others) => others.map((other) => Math.abs(pearson(signal, other)));

it('separates sources with heavy and with light tails', () => {
  const property = fc.property(fc.integer({ min: 0, max: 1e6 }), fc.integer({ min: 2, max: 9 }), (seed, count) => {
    const { sources, recording } = planted(seed, count);
    const ica = fitIca(recording);
    const found = mixSignals(ica.filters, recording.data);
    for (const source of sources) expect(Math.max(...likeness(source, found))).toBeGreaterThan(0.99);
    for (const signal of found) expect(standardDeviation(signal)).toBeCloseTo(1, 3);
    expect([...ica.shares]).toEqual([...ica.shares].sort((a, b) => b - a));
    multiply(ica.filters, transpose(ica.maps)).data.forEach((value, i) =>
      expect(value).toBeCloseTo(Number(i % (count + 1) === 0), 8),
    );
  });
  fc.assert(property, { seed: 3, numRuns: 12 });
});

it('works at the rank that an average reference leaves, and refuses more components', () => {
  const recording = averageReference(planted(1, 6).recording);
  const ica = fitIca(recording);
  expect([ica.rank, rowsOf(ica.maps).length]).toEqual([5, 5]);
  expect(() => fitIca(recording, { components: 6 })).toThrow(/rank 5/);
});

it('fits fewer components to few samples, and none to almost none', () => {
  expect(fitIca(planted(1, 8, 8, 500).recording).shares).toHaveLength(5);
  expect(() => fitIca(planted(1, 8, 8, 50).recording)).toThrow(/80 samples, but there are 50/);
});

it('removes one source from every channel, and no other', () => {
  const { sources, recording } = planted(2, 4, 7);
  const ica = fitIca(recording);
  const hum = likeness(sources[1], mixSignals(ica.filters, recording.data)).findIndex((r) => r > 0.99);
  const { data } = removeComponents(recording, ica, [hum]);
  expect(Math.max(...likeness(sources[1], data))).toBeLessThan(0.05);
  expect(Math.max(...likeness(sources[2], data))).toBeGreaterThan(0.5);
  expect(() => removeComponents(recording, ica, [4])).toThrow(/no component 4/);
});
