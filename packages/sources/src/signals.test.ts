import {
  createRandom,
  createRecording,
  elementOf,
  matrixFromRows,
  mean,
  pearson,
  rowsOf,
  selectPart,
  standardDeviation,
  sum,
} from '@restwave/core';
import { gram } from '@restwave/kernels';
import { EigenvalueDecomposition } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { CHANNELS, eeg, NAMES, relativeError } from '../test/heads';
import * as sources from './index';

const { inverse, regions } = sources.createSourceModel(CHANNELS, { gridPoints: 400, regionRadius: 0.025 });
const recording = sources.simulateRestingEeg({ electrodes: NAMES, duration: 8 });

describe('a region signal', () => {
  test('is the first principal component of its points, signed like their mean', () => {
    const { data } = sources.regionSignals(recording, inverse, regions);
    regions.forEach(({ points }, i) => {
      const own = sources.pointSignals(recording, inverse, { points }).data;
      const { eigenvectorMatrix } = new EigenvalueDecomposition(rowsOf(gram(own)), { assumeSymmetric: true });
      const loadings = eigenvectorMatrix.getColumn(points.length - 1);
      const component = own[0].map(
        (_, t) => sum(own.map((signal, p) => loadings[p] * signal[t])) / Math.sqrt(points.length),
      );
      const sign = Math.sign(
        pearson(
          component,
          own[0].map((_, t) => mean(own.map((signal) => signal[t]))),
        ),
      );
      expect(
        relativeError(
          data[i],
          component.map((value) => sign * value),
        ),
      ).toBeLessThan(1e-8);
    });
  });

  test('does not depend on the order of channels or on the reference, even a flat one', () => {
    const reversed = selectPart(recording, { channels: [...NAMES.keys()].reverse() });
    const other = {
      ...reversed,
      data: reversed.data.map((signal) => signal.map((value, t) => value - recording.data[9][t])),
    };
    const [a, b] = [recording, other].map((one) => sources.regionSignals(one, inverse, regions));
    expect(relativeError(b.data[2], a.data[2])).toBeLessThan(1e-7);
    expect(a.channels[2]).toMatchObject({ name: 'IPL-L', type: 'source', unit: 'A m' });
  });

  test('is strongest where the source is, with its polarity', () => {
    const lone = sources.simulateRestingEeg({
      electrodes: NAMES,
      duration: 4,
      background: 0,
      networks: [{ places: ['PFC-R'] }],
    });
    const { data } = sources.regionSignals(lone, inverse, regions);
    for (const other of [0, 2, 3, 4])
      expect(standardDeviation(data[5])).toBeGreaterThan(2 * standardDeviation(data[other]));
    expect(pearson(data[5], lone.data[NAMES.indexOf('F4')])).toBeGreaterThan(0.9);
  });

  test('needs its channels, and finite samples', () => {
    expect(() => sources.regionSignals(selectPart(recording, { channels: [0, 1] }), inverse, regions)).toThrow(
      /no channel named "F7"/,
    );
    const broken = { ...recording, data: recording.data.with(3, recording.data[3].with(5, NaN)) };
    expect(() => sources.regionSignals(broken, inverse, regions)).toThrow(/F3 is NaN/);
  });
});

describe('the leakage surrogate', () => {
  test('is the sum of every point, rotated within each segment and projected', async () => {
    const segments = [
      { start: 0, stop: 60 },
      { start: 70, stop: 100 },
    ];
    const short = createRecording(
      recording.data.map((signal) => signal.slice(0, 100).fill(NaN, 60, 70)),
      { sampleRate: 125, channels: CHANNELS, segments },
    );
    const { data } = await sources.leakageSurrogate(short, inverse, { seed: 3, draw: 2 });
    const direct = new Float64Array(100);
    sources.pointSignals(short, inverse).data.forEach((signal, p) => {
      const random = createRandom(3, 'leakage lag', 2, p);
      for (const { start, stop } of segments) {
        const lag = random.integer(stop - start);
        for (let t = start; t < stop; t++)
          direct[start + ((t - start + lag) % (stop - start))] += elementOf(inverse.fields, p, 4) * signal[t];
      }
    });
    expect(relativeError(data[4], direct)).toBeLessThan(1e-10);
    const single = await sources.leakageSurrogate(short, inverse, { seed: 3, draw: 2, precision: 'single' });
    expect(relativeError(single.data[4], direct)).toBeLessThan(1e-5);
  });

  test('differs between draws', async () => {
    const [a, b] = await Promise.all([0, 1].map((draw) => sources.leakageSurrogate(recording, inverse, { draw })));
    expect(Math.abs(pearson(a.data[0], b.data[0]))).toBeLessThan(0.3);
  });
});

describe('a source model', () => {
  const { head } = inverse;

  test('has mirror-image default regions, and parcels that share no point', () => {
    expect(regions[2].points).toHaveLength(regions[3].points.length);
    expect(regions[2].position[0]).toBeCloseTo(-regions[3].position[0], 9);
    const points = sources.tileRegions(head, { count: 12 }).flatMap((region) => region.points);
    expect(new Set(points).size).toBe(points.length);
    expect(() => sources.tileRegions(head, { count: 200 })).toThrow(/fewer parcels/);
    expect(() => sources.ballRegions(head, { places: [{ name: 'Nose', position: [0, 0.15, 0] }] })).toThrow(
      /Nose is \d+ mm/,
    );
  });

  test("takes a leadfield's rows by name, and regions from its labels", () => {
    const points = head.points.map(({ position }, i) => ({
      name: String(i),
      position,
      label: position[0] < 0 ? 'left' : 'right',
    }));
    const leadfield = matrixFromRows(rowsOf(head.leadfield).reverse());
    const model = sources.createSourceModel(CHANNELS.slice(1), { leadfield, points, sensors: CHANNELS.toReversed() });
    expect(model.inverse.head.leadfield.data).toEqual(head.leadfield.data.subarray(1200));
    expect(model.regions.map(({ name, points }) => [name, points.length])).toEqual([
      ['left', 200],
      ['right', 200],
    ]);
    expect(() => sources.createSourceModel(CHANNELS.slice(1), { leadfield, points })).toThrow(
      /19 rows, but 18 channels/,
    );
    expect(() => sources.createSourceModel(CHANNELS, { leadfield })).toThrow(/needs its source points/);
  });

  test('leaves out electrodes without a position, but needs 16', () => {
    expect(sources.createSourceModel([...CHANNELS, eeg('X1')], { gridPoints: 100 }).warnings).toEqual([
      expect.stringMatching(/without X1/),
    ]);
    expect(() => sources.createSourceModel(CHANNELS.slice(4))).toThrow(/there are 15/);
  });
});

describe('simulated EEG', () => {
  test('has the size asked for, and depends on its seed alone', () => {
    expect(Math.sqrt(mean(recording.data.map((signal) => standardDeviation(signal) ** 2))) / 10e-6).toBeCloseTo(1, 0.7);
    const again = (seed) => sources.simulateRestingEeg({ electrodes: NAMES, duration: 8, seed }).data[0];
    expect(again(0)).toEqual(recording.data[0]);
    expect(Math.abs(pearson(again(1), recording.data[0]))).toBeLessThan(0.3);
  });

  test('refuses places that it does not know, or that are outside the brain', () => {
    expect(() => sources.simulateRestingEeg({ networks: [{ places: ['V1'] }] })).toThrow(/"V1"/);
    expect(() => sources.simulateRestingEeg({ networks: [{ places: [[0, 0, 0.09]] }] })).toThrow(/outside the brain/);
  });
});
