import { readFileSync } from 'node:fs';
import { createRandom, mean, standardDeviation } from '@restwave/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { publicData } from '#test-data';
import expected from '../../test/fixtures/expected.json';
import { comparePowerLaw, fitPowerLaw, simulatePowerLaw, testPowerLaw } from '../index';
import { massFrom } from './power-law-model';

const folder = publicData('powerlaw');

describe.skipIf(!folder)('the data of Clauset, Shalizi and Newman (2009)', () => {
  const read = (name, scale) =>
    readFileSync(`${folder}/${name}.txt`, 'utf8')
      .trim()
      .split(/\s+/)
      .map((text) => Number(text) * scale);

  test.each([
    ['words', true, 1, 7, '1.95', -0.9],
    ['terrorism', true, 1, 12, '2.4', -0.077],
    ['blackouts', false, 1e-3, 230, '2.3', -0.382],
    ['cities', false, 1e-3, 52.46, '2.37', -0.123],
    ['flares', false, 1, 323, '1.79', -4.52],
  ])(
    '%s has the published xmin, exponent and ratio against a cut-off',
    (name, discrete, scale, xmin, exponent, ratio) => {
      const values = read(name, scale);
      const fit = fitPowerLaw(values, { discrete });
      expect(fit.xmin).toBeCloseTo(xmin, 2);
      expect(fit.exponent.toFixed(exponent.length - 2)).toBe(exponent);
      expect(comparePowerLaw(values, fit).truncated.ratio / ratio).toBeCloseTo(1, 1);
    },
  );

  test.each([
    ['fires', 1, 6324, [-1.78, 4, -1.82, -5.02]],
    ['quakes', 1e-3, 0.794, [-7.14, 11.6, -7.09, -24.4]],
    ['surnames', 1e-3, 111.919, [-0.836, 2.89, -0.844, -1.36]],
  ])('%s has the published ratios against all four rivals, at the published xmin', (name, scale, xmin, published) => {
    const values = read(name, scale);
    const { lognormal, exponential, stretchedExponential, truncated } = comparePowerLaw(
      values,
      fitPowerLaw(values, { xmin }),
    );
    [lognormal.normalised, exponential.normalised, stretchedExponential.normalised, truncated.ratio].forEach(
      (ratio, i) => expect(ratio / published[i]).toBeCloseTo(1, 1),
    );
  });
});

test.each(expected.fits)(
  'exponent and rivals equal SciPy: discrete $discrete, xmax $xmax',
  ({ discrete, xmax, exponent, rivals }) => {
    const smooth = Array.from({ length: 400 }, (_, i) => 2 + 6 * (-Math.log1p(-(i + 0.5) / 400)) ** 1.2);
    const values = discrete ? smooth.map(Math.floor) : smooth;
    const fit = fitPowerLaw(values, { discrete, xmin: 2, xmax: xmax ?? undefined });
    expect(fit.exponent).toBeCloseTo(exponent, 5);
    for (const [name, { ratio, normalised, p, atBound, ...parameters }] of Object.entries(
      comparePowerLaw(values, fit),
    )) {
      expect(ratio, name).toBeCloseTo(rivals[name].ratio, 3);
      expect(normalised, name).toBeCloseTo(rivals[name].normalised, 3);
      Object.values(parameters).forEach((value, i) => expect(value, name).toBeCloseTo(rivals[name].parameters[i], 3));
      expect(atBound).toBe(false);
    }
  },
);

test('the closed form of a sum of powers equals the sum', () => {
  fc.assert(
    fc.property(
      fc.double({ min: -10, max: 30, noNaN: true }),
      fc.integer({ min: 1, max: 200 }),
      fc.nat(3000),
      (alpha, xmin, span) => {
        let total = 0;
        for (let k = xmin; k <= xmin + span; k++) total += (k / xmin) ** -alpha;
        expect(massFrom(alpha, xmin, { xmin, xmax: xmin + span, discrete: true }) / total).toBeCloseTo(1, 9);
      },
    ),
  );
  expect(massFrom(2, 1, { xmin: 1, xmax: Infinity, discrete: true })).toBeCloseTo(Math.PI ** 2 / 6, 12);
});

test.each([0.8, 1, 2].flatMap((exponent) => [true, false].map((discrete) => ({ exponent, discrete }))))(
  'recovers $exponent on a bounded range: discrete $discrete',
  ({ exponent, discrete }) => {
    const range = { discrete, xmin: 3, xmax: 500 };
    const fit = fitPowerLaw(simulatePowerLaw({ exponent, count: 50_000, ...range }), range);
    expect(Math.abs(fit.exponent - exponent)).toBeLessThan(4 * fit.standardError);
    expect(fit).toMatchObject({ count: 50_000, atBound: false });
    expect(fit.standardError).toBeLessThan(0.006);
  },
);

test('the standard error is the spread of the exponent over samples', () => {
  const range = { discrete: true, xmin: 1, xmax: 50 };
  const fits = Array.from({ length: 300 }, (_, seed) =>
    fitPowerLaw(simulatePowerLaw({ exponent: 1.2, count: 300, seed, ...range }), range),
  );
  expect(standardDeviation(fits.map((fit) => fit.exponent)) / mean(fits.map((fit) => fit.standardError))).toBeCloseTo(
    1,
    0.6,
  );
});

test('the pruned search finds the xmin and distance of a search through every value', () => {
  fc.assert(
    fc.property(fc.nat(), fc.boolean(), (seed, ties) => {
      const random = createRandom(seed);
      const values = Array.from({ length: 150 }, () => Math.exp(random.normal() + 2)).map((x) =>
        ties ? Math.ceil(x) : x,
      );
      const distinct = [...new Set(values)].sort((a, b) => a - b);
      const tails = distinct
        .slice(0, -2)
        .map((xmin) => values.filter((x) => x >= xmin))
        .filter(({ length }) => length >= 10);
      const distances = tails.map((tail, i) => {
        const rate = 1 / mean(tail.map((x) => Math.log(x / distinct[i])));
        return Math.max(
          ...distinct
            .slice(i)
            .map((x) => Math.abs(1 - (x / distinct[i]) ** -rate - tail.filter((y) => y < x).length / tail.length)),
        );
      });
      const fit = fitPowerLaw(values);
      expect(fit.distance).toBeCloseTo(Math.min(...distances), 10);
      expect(fit.xmin).toBe(distinct[distances.indexOf(Math.min(...distances))]);
    }),
    { numRuns: 10 },
  );
});

test('a change of unit changes no exponent and no ratio', () => {
  const values = simulatePowerLaw({ exponent: 1.7, count: 500, xmax: 200 });
  const [plain, tiny] = [1, 1e-13].map((unit) => {
    const scaled = values.map((value) => value * unit);
    const fit = fitPowerLaw(scaled, { xmin: unit });
    return [fit.exponent, ...Object.values(comparePowerLaw(scaled, fit)).map(({ ratio }) => ratio)];
  });
  plain.forEach((value, i) => expect(tiny[i]).toBeCloseTo(value, 5));
});

test('each rival wins on its own data, and recovers its parameters', () => {
  const random = createRandom(0);
  const rivalsOf = (draw, xmin) => {
    const values = Float64Array.from({ length: 20_000 }, draw);
    return comparePowerLaw(values, fitPowerLaw(values, { xmin }));
  };
  const { lognormal } = rivalsOf(() => Math.exp(3 + 0.2 * random.normal()), 10);
  const { stretchedExponential, exponential } = rivalsOf(() => -5 * Math.log(random.uniform()), 1);
  expect([lognormal.mu, lognormal.sigma, exponential.rate]).toEqual(
    [3, 0.2, 0.2].map((value) => expect.closeTo(value, 2)),
  );
  expect(stretchedExponential.beta).toBeCloseTo(1, 1);
  for (const { normalised } of [lognormal, exponential, stretchedExponential]) expect(normalised).toBeLessThan(-10);
});

test('the bootstrap rejects about a tenth of true power laws at 0.1, and an exponential outright', async () => {
  const range = { discrete: true, xmin: 1, xmax: 100 };
  const draws = Array.from({ length: 100 }, (_, seed) =>
    testPowerLaw(simulatePowerLaw({ exponent: 1.5, count: 100, seed, ...range }), { ...range, bootstraps: 39, seed }),
  );
  const ps = (await Promise.all(draws)).map(({ p }) => p);
  expect(Math.abs(mean(ps) - 0.5)).toBeLessThan(0.1);
  expect(ps.filter((p) => p <= 0.1).length).toBeLessThan(20);
  const random = createRandom(0);
  const exponential = Array.from({ length: 2000 }, () => 1 - 10 * Math.log(random.uniform()));
  expect(await testPowerLaw(exponential, { maxXmin: 5, bootstraps: 49 })).toMatchObject({
    p: 0.02,
    bootstraps: 49,
  });
});

test('an exponent at a bound is flagged', () => {
  const values = Array.from({ length: 50 }, (_, i) => 100 + i / 100);
  expect(fitPowerLaw(values, { xmin: 100 })).toMatchObject({ exponent: 30, atBound: true });
});

test('bad input is named', () => {
  const values = [...simulatePowerLaw({ exponent: 2, count: 30 })];
  expect(() => fitPowerLaw([...values, NaN])).toThrow('Value 30 is NaN');
  expect(() => fitPowerLaw([0, ...values])).toThrow('must be positive');
  expect(() => fitPowerLaw(values, { discrete: true })).toThrow('whole numbers');
  expect(() => fitPowerLaw(values.slice(0, 9))).toThrow('there are 9');
  expect(() => fitPowerLaw(values.fill(4))).toThrow('all are 4');
  expect(() => fitPowerLaw(values, { xmin: 5, xmax: 2 })).toThrow('below "xmax"');
  expect(() => simulatePowerLaw({ exponent: 0.8, count: 1 })).toThrow('needs an "xmax"');
});
