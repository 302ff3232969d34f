import { createRandom, mean, meanAndSd, sum } from '@restwave/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { correlationByLag, fitAutocorrelation } from './autocorrelation';
import {
  findAlphaPeak,
  findAvalanches,
  measureAutocorrelation,
  measureOmori,
  rasterOfSpikes,
  simulateAftershocks,
  simulateBranching,
  summariseQuietTimes,
} from './index';
import { logBins } from './log-bins';

test('the blockwise autocorrelation equals the sum over pairs within segments', () => {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 40 }), fc.integer({ min: 1, max: 4000 }), (seed, steps, cut) => {
      const activity = createRandom(seed).uniforms(5000);
      const segments = [
        { start: 0, stop: cut },
        { start: cut + 3, stop: 5000 },
      ];
      const centre = meanAndSd(activity, segments).mean;
      const covariance = (lag) =>
        mean(
          segments.flatMap(({ start, stop }) =>
            Array.from(
              { length: Math.max(0, stop - start - lag) },
              (_, i) => (activity[start + i] - centre) * (activity[start + i + lag] - centre),
            ),
          ),
        );
      expect(correlationByLag({ activity, segments }, steps)[steps]).toBeCloseTo(covariance(steps) / covariance(0), 10);
    }),
    { numRuns: 20 },
  );
});

test('C(t) of a driven branching process is its ratio to the power of the lag', () => {
  const { lags, value } = measureAutocorrelation(simulateBranching({ ratio: 0.9, drive: 1 }));
  for (const bin of [0, 1, 2, 10]) expect(Math.abs(value[bin] - 0.9 ** (lags[bin] / 0.004))).toBeLessThan(0.03);
});

test('the exponents of C(t) and the end of its plateau are recovered', () => {
  const lags = logBins(1, 2500, 10).centres.map((lag) => 0.004 * lag);
  const value = lags.map((t) => (t <= 0.02 ? (t / 0.02) ** -0.7 : Math.min(1, (t / 0.1) ** -0.25)));
  const { short, long, crossover } = fitAutocorrelation(lags, value, { short: 0.02, long: [0.12, 1] });
  expect([short, long, crossover.time, crossover.before]).toEqual(
    [0.7, 0.25, 0.1, 0].map((own) => expect.closeTo(own, 3)),
  );
});

function drawQuietTimes(weightOf) {
  const random = createRandom(0);
  const counts = Array.from({ length: 250 }, (_, i) => Math.floor(weightOf(i + 1) + random.uniform()));
  return {
    quietTimes: Float64Array.from(counts.flatMap((count, i) => Array(count).fill((i + 1) * 0.004))),
    binWidth: 0.004,
  };
}

test('two planted regimes of quiet times and their crossover are recovered, and one regime shows none', () => {
  const { short, long, crossover, x, density } = summariseQuietTimes(
    drawQuietTimes((bins) => 300 * (bins / 25) ** (bins < 25 ? -0.79 : -2)),
  );
  expect([short.exponent, long.exponent, crossover.before, crossover.after]).toEqual(
    [0.79, 2, 0.79, 2].map((own) => expect.closeTo(own, 1)),
  );
  expect(crossover.time).toBeCloseTo(0.1, 2);
  expect(Math.min(short.exponential.normalised, long.exponential.normalised, crossover.gain)).toBeGreaterThan(5);
  const { edges } = logBins(1, 250, 8);
  expect(sum(x.map((_, i) => density[i] * (edges[i + 1] - edges[i]) * 0.004))).toBeCloseTo(1, 12);
  expect(summariseQuietTimes(drawQuietTimes((bins) => 10_000 * bins ** -1.8)).crossover.gain).toBeLessThan(3);
});

test('the quiet times of a Poisson process are exponential', () => {
  const { variation, long } = summariseQuietTimes(simulateAftershocks({ exponent: 0, rate: 6, binWidth: 0.004 }));
  expect(variation).toBeCloseTo(1, 1);
  expect(long.exponential.normalised).toBeLessThan(-5);
});

test('a sequence runs to the next main avalanche or the end, and its increments leave the main ones out', () => {
  const sizes = { 1: 9, 4: 1, 6: 3, 11: 9, 14: 2 };
  const times = Object.entries(sizes).flatMap(([bin, size]) => Array(size).fill(bin / 100));
  const avalanches = findAvalanches(rasterOfSpikes([times], { binWidth: 0.01, stop: 0.17 }));
  const {
    mains,
    times: centres,
    raw,
    observed,
    increments,
  } = measureOmori(avalanches, { mainSize: 5, binsPerDecade: 100 });
  expect([mains, centres[2], centres[4]]).toEqual([2, 0.03, 0.05]);
  // At 50 ms the second sequence has reached its last bin, where no whole avalanche could be seen.
  expect([raw.rate[2], observed.rate[2], raw.rate[4], observed.rate[4]]).toEqual([100, 100, 50, 100]);
  expect([sum(increments.count), increments.mean[4], observed.rate[0], observed.fits]).toEqual([1, 2, NaN, null]);
  expect(() => measureOmori(avalanches, { mainSize: 9 })).toThrow('No avalanche is larger');
});

test.each([0.5, 1])('a planted Omori exponent of %f is recovered with its offset', (exponent) => {
  const { fits } = measureOmori(simulateAftershocks({ exponent, interval: 3 }), {
    mainSize: 30,
    range: [0.02, 10],
  }).observed;
  expect(fits.powerLaw.p).toBeCloseTo(exponent, 1);
  expect(Math.abs(fits.powerLaw.c - 0.1)).toBeLessThan(0.03);
  expect(Math.min(fits.againstExponential.normalised, fits.againstStretched.normalised)).toBeGreaterThan(2);
});

test('a planted stretched exponential is recovered, and beats the power law', () => {
  const { fits } = measureOmori(simulateAftershocks({ beta: 0.5, timescale: 0.5 }), {
    mainSize: 30,
    range: [0.02, 20],
  }).observed;
  expect([fits.stretched.beta, fits.stretched.timescale]).toEqual([expect.closeTo(0.5, 1), expect.closeTo(0.5, 0.7)]);
  expect(fits.againstStretched.normalised).toBeLessThan(-2);
});

test('for a Poisson process the raw rate falls, and the rate per time observed is the true one', () => {
  const { raw, observed } = measureOmori(simulateAftershocks({ exponent: 0, rate: 20, interval: 1 }), { mainSize: 30 });
  expect(raw.slope).toBeGreaterThan(0.3);
  expect(observed.slope).toBeCloseTo(0, 1);
  expect(mean(observed.rate.subarray(5, 22)) / 20).toBeCloseTo(1, 1);
});

test('the alpha peak is a maximum, and not the edge or a ripple of a falling spectrum', () => {
  const frequencies = [7, 8, 9, 10, 11, 14];
  expect(findAlphaPeak({ frequencies, power: [9, 8, 3, 4, 2, 1] })).toBe(10);
  expect(findAlphaPeak({ frequencies, power: [9, 8, 5, 5.1, 2, 1] })).toBeNull();
});
