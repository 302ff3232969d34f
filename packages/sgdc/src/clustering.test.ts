import { createMatrix, createRandom, matrixFromRows, meanAndSd, rowOf } from '@restwave/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { consensusOf } from './communities';
import { createDistances } from './event-distances';
import { clusterEvents, contrastClusters, spectralMatrixOf, sweepResolutions } from './index';
import { zRand } from './partitions';

/** Every third event is large, with power in the second of three frequencies; the rest are local and weak. */
function planted(count) {
  const random = createRandom(count);
  const events = Array.from({ length: count }, (_, i) => ({
    channels: [...random.permutation(6)].slice(0, i % 3 ? 1 : 5),
  }));
  const rows = events.flatMap(({ channels }, i) =>
    channels.map(() => [0, i % 3 ? 0 : 8, 0].map((level) => level + random.uniform())),
  );
  return { events, values: matrixFromRows(rows), truth: Float64Array.from(events, (_, i) => (i % 3 ? 1 : 2)) };
}

test('sparse distances, and the largest, equal those of the full matrices', () => {
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 25 }), (count) => {
      const spectra = { ...planted(count), mean: createMatrix(6, 3) };
      const full = spectra.events.map((_, i) => spectralMatrixOf(spectra, i).data);
      const expected = createMatrix(count, count, (a, b) =>
        Math.hypot(...full[a].map((value, k) => value - full[b][k])),
      );
      const distances = createDistances(spectra);
      distances
        .to([...full.keys()])(1)
        .forEach((value, j) => expect(value).toBeCloseTo(rowOf(expected, 1)[j], 5));
      expect(distances.largest()).toBeCloseTo(Math.max(...expected.data), 10);
    }),
    { numRuns: 20 },
  );
});

test('z-Rand equals the z-score over all 720 shuffles', () => {
  const a = Int32Array.of(0, 0, 0, 1, 1, 2);
  const b = Int32Array.of(0, 0, 1, 1, 1, 1);
  const shuffles = (list) =>
    list.length ? list.flatMap((first, i) => shuffles(list.toSpliced(i, 1)).map((rest) => [first, ...rest])) : [[]];
  const joined = (other) =>
    createMatrix(6, 6, (i, j) => Number(i < j && a[i] === a[j] && other[i] === other[j])).data.reduce((x, y) => x + y);
  const { mean, sd } = meanAndSd(shuffles([...b]).map(joined));
  expect(zRand(a, b)).toBeCloseTo((joined(b) - mean) / (sd * Math.sqrt(719 / 720)), 10);
  expect(zRand(a, new Int32Array(6))).toBeNaN();
});

test('consensus recovers what partitions agree on, though none is right', async () => {
  const truth = Int32Array.from({ length: 12 }, (_, i) => Number(i >= 6));
  const partitions = [1, 3, 5, 7, 9].map((node) => truth.with(node, 1 - truth[node]));
  expect(await consensusOf(partitions, 0, {})).toEqual(truth);
});

test('planted kinds are found, numbered by size, from the whole or from a sample', async () => {
  const { truth, ...spectra } = planted(150);
  expect(await clusterEvents(spectra, { runs: 10 })).toMatchObject({ labels: truth, counts: [100, 50], sampled: 150 });
  expect(await clusterEvents(spectra, { runs: 10, sample: 40 })).toMatchObject({ labels: truth, sampled: 40 });
});

test('modularity is one half for two equal groups with no affinity between them', async () => {
  const events = Array.from({ length: 8 }, (_, i) => ({ channels: [i % 2] }));
  expect((await clusterEvents({ events, values: createMatrix(8, 1, () => 1) }, { runs: 3 })).modularity).toBeCloseTo(
    0.5,
    12,
  );
  const same = await clusterEvents(
    { events: events.map(() => ({ channels: [0] })), values: createMatrix(8, 1, () => 1) },
    { runs: 3 },
  );
  expect(same).toMatchObject({ counts: [8], zRand: null });
});

test('the sweep prefers the resolution that gives the planted kinds', async () => {
  const { steps, best } = await sweepResolutions(planted(60), { runs: 5, resolutions: [0.1, 1, 5] });
  expect(steps.map(({ clusters }) => clusters)).toEqual([1, 2, expect.toSatisfy((count) => count > 20)]);
  expect(best).toBe(1);
});

test('50,000 events are clustered from a sample', async () => {
  const { truth, ...spectra } = planted(50_000);
  const { labels } = await clusterEvents(spectra, { runs: 3, sample: 60 });
  expect(labels.every((label, i) => label === truth[i])).toBe(true);
  await expect(clusterEvents(spectra, { sample: 50_000 })).rejects.toThrow(/smaller sample/);
  await expect(clusterEvents(planted(3))).rejects.toThrow(/at least 4 events/);
});

test('the contrast finds a planted difference in size, and none in duration', () => {
  const random = createRandom(0);
  const events = planted(90).events.map(({ channels }, i) => ({
    cluster: i % 3 ? 1 : 2,
    channels,
    size: channels.length,
    duration: random.uniform(),
  }));
  const { size, duration } = contrastClusters(events, { channelCount: 7, permutations: 999 });
  expect(size).toMatchObject({ difference: 4, p: 0.001 });
  expect([size.pByChannel[0], size.pByChannel[6]]).toEqual([0.007, NaN]);
  expect(duration.p).toBeGreaterThan(0.05);
});
