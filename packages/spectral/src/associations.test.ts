import { createRandom, createRecording, mean, rowsOf, sliceOf } from '@restwave/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  associateAllPairs,
  associateBetweenSites,
  associateWithinSites,
  describeWavelets,
  diagonals,
  timeFrequencyPower,
} from './index';
import { associateFast, controlSamplings, designFor, extremeCount } from './associations';
import { fastBank } from './wavelets';

const noise = (n, ...path) => createRandom(0, ...path).normals(n);
const make = (samples, extra = {}) =>
  createRecording(
    ['a', 'b', 'c'].map((name) => noise(samples, name)),
    { sampleRate: 128, channels: ['a', 'b', 'c'], ...extra },
  );
const few = { wavelets: 5, band: [4, 40] };

/** The definition, by sorting whole maps of power. */
function byDefinition(recording, probe, tested, width = 64) {
  const windows = (site) =>
    rowsOf(timeFrequencyPower(recording, { site, ...few }).power).map((row) =>
      recording.segments.flatMap(({ start, stop }) =>
        Array.from({ length: Math.floor((stop - start - 1) / width) }, (_, w) =>
          row.subarray(start + w * width, start + (w + 1) * width),
        ),
      ),
    );
  const ratio = (p, t) => {
    const order = [...p.keys()].sort((i, j) => p[i] - p[j]);
    const k = Math.floor(0.15 * p.length + 0.5);
    return Math.log(mean(order.slice(-k).map((i) => t[i])) / mean(order.slice(0, k).map((i) => t[i])));
  };
  const cells = (measure) => windows(probe).flatMap((p) => windows(tested).map((t) => measure(p, t)));
  return {
    fast: cells((p, t) => mean(p.map((window, w) => ratio(window, t[w])))),
    slow: cells((p, t) => ratio(p.map(mean), t.map(mean))),
  };
}

const expectClose = (got, expected, digits = 5) =>
  expected.forEach((value, i) => expect(got[i]).toBeCloseTo(value, digits));

test("the wavelets have the paper's widths in time and frequency", () => {
  const { sigma, width, frequencies } = describeWavelets();
  expect([frequencies[0], frequencies[199]]).toEqual([3, 60]);
  expect([sigma[0], sigma[199]].map((s) => Math.round(1000 * s))).toEqual([159, 42]);
  expect([width[0], width[199]].map((w) => w.toFixed(2))).toEqual(['2.35', '8.83']);
});

test.each([
  ['one long segment', make(7000)],
  [
    'segments',
    make(1500, {
      segments: [
        { start: 3, stop: 700 },
        { start: 700, stop: 720 },
        { start: 900, stop: 1500 },
      ],
    }),
  ],
])('associations on %s equal their definition, in the order asked', async (_, recording) => {
  const within = await associateWithinSites(recording, { ...few, sites: ['C', 'a'], controls: 0 });
  const between = await associateBetweenSites(recording, { ...few, pairs: ['c:a'], to: ['b'] });
  expect(within.sites).toEqual(['c', 'a']);
  expect(between.pairs.map(({ probe, test }) => probe + test)).toEqual(['ca', 'ab', 'cb']);
  for (const scale of ['fast', 'slow']) {
    expectClose(sliceOf(within[scale], 0).data, byDefinition(recording, 'c', 'c')[scale]);
    expectClose(sliceOf(between[scale], 0).data, byDefinition(recording, 'c', 'a')[scale]);
    expectClose(sliceOf(between[scale], 2).data, byDefinition(recording, 'c', 'b')[scale]);
  }
});

test('the unit and the offset of the signal play no part', async () => {
  const recording = make(600);
  const expected = await associateWithinSites(recording, { ...few, sites: ['a'], controls: 1 });
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: -25, max: 25 }),
      fc.integer({ min: -1000, max: 1000 }),
      async (exponent, offset) => {
        const scaled = {
          ...recording,
          data: recording.data.map((signal) => signal.map((v) => (v + offset) * 10 ** exponent)),
        };
        expectClose(
          (await associateWithinSites(scaled, { ...few, sites: ['a'], controls: 1 })).fast.data,
          expected.fast.data,
          4,
        );
      },
    ),
    { numRuns: 10 },
  );
});

test('controls remove the overlap of the wavelets, and do not depend on the other sites', async () => {
  const recording = make(20_000);
  const [raw, controlled, alone] = await Promise.all(
    [{ controls: 0 }, {}, { sites: ['b'] }].map((own) => associateWithinSites(recording, { ...few, ...own })),
  );
  expect(mean(diagonals(raw.fast).data)).toBeGreaterThan(2);
  expect(Math.abs(mean(diagonals(controlled.fast).data))).toBeLessThan(0.05);
  expect(alone.fast.data).toEqual(sliceOf(controlled.fast, 1).data);
});

test('all pairs are the band means of the full matrices', async () => {
  // Six log-spaced wavelets are the three of each of two octave bands.
  const recording = make(2000);
  const family = { band: [10 * 2 ** (1 / 6), 40 * 2 ** (-1 / 6)] };
  const all = await associateAllPairs(recording, { ...family, bandEdges: [10, 20, 40] });
  const full = await associateBetweenSites(recording, { ...family, wavelets: 6, pairs: ['b:c'] });
  const block = ({ data }, i, j) =>
    mean([...data].filter((_, cell) => Math.floor(cell / 18) === i && Math.floor((cell % 6) / 3) === j));
  for (const scale of ['fast', 'slow'])
    expectClose(
      all[scale].data.subarray(20, 24),
      [
        [0, 0],
        [0, 1],
        [1, 0],
        [1, 1],
      ].map(([i, j]) => block(full[scale], i, j)),
    );
  expect(all.diagonal.data[11]).toBeCloseTo(mean(diagonals(full.fast).data.subarray(3)), 5);
  expect(all.fast.data[16]).toBeNaN();
});

test.each([
  [make(200), {}, /need 4 whole intervals of 0.5 s, but it has 3/],
  [make(900), { band: [3, 64] }, /below the Nyquist frequency of 64 Hz/],
  [make(900), { sites: ['Oz'] }, /no channel named "Oz"/],
  [make(900), { interval: 0.01 }, /has 1 samples, too few/],
  [make(900), { percentage: 10 }, /Unknown option "percentage"/],
  [createRecording([new Float64Array(900)], { sampleRate: 128 }), {}, /ch1 is flat/],
  [createRecording([noise(900).with(128, NaN)], { sampleRate: 128 }), {}, /ch1 is NaN at 1.000 s/],
])('bad input is named (%#)', async (recording, options, message) => {
  await expect(associateWithinSites(recording, options)).rejects.toThrow(message);
});

const designAt = (sampleRate, samples, percentile = 15) =>
  designFor({ sampleRate, segments: [{ start: 0, stop: samples }] }, describeWavelets({ wavelets: 6 }), {
    interval: 0.5,
    percentile,
    derivative: false,
  });

test('on average, controls take the same share of an interval as the recording', () => {
  const upTo = (min, max) => fc.integer({ min, max });
  fc.assert(
    fc.property(upTo(16, 300), upTo(5, 50), upTo(1, 16), (eighth, percentile, controls) => {
      const design = designAt(8 * eighth, 1e6, percentile);
      const samplings = controlSamplings(design, controls);
      expect(mean(samplings.map(({ step, count }) => step * count))).toBe(extremeCount(design.width, percentile));
      for (const { step, count } of samplings) expect(2 * count * step).toBeLessThanOrEqual(design.width);
    }),
  );
});

test.each([160, 512])('at %i Hz, controls that skip samples keep the associations of noise', (rate) => {
  const signal = noise(3000 * rate);
  const design = designAt(rate, signal.length);
  const measure = (sampling) =>
    associateFast([[signal]], [[0, 0]], fastBank(design.wavelets, rate, sampling), design, sampling).fast.data;
  const samplings = controlSamplings(design, 4);
  expect(samplings[0].step).toBeGreaterThan(1);
  const controls = samplings.map(measure);
  measure().forEach((exact, cell) =>
    expect(Math.abs(mean(controls.map((own) => own[cell])) - exact)).toBeLessThan(0.007),
  );
});
