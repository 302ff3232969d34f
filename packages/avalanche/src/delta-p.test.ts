import { createRandom, mean, ranks } from '@restwave/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import expected from '../test/fixtures/expected.json';
import {
  correlateIncrements,
  findTransition,
  measureDeltaP,
  poolDeltaP,
  regressTransitions,
  shuffleDeltaP,
  simulateAftershocks,
} from './index';
import { tiedRanks } from './tally';

function permutations(items) {
  return items.length < 2
    ? [items]
    : items.flatMap((item, i) => permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
}

function expectAllPermutations(size, quietTimes) {
  const s0 = [-3, -1.5, -1, 0, 1, 2.5, 40];
  const t0 = [0.5, 2, 3, 9];
  const found = measureDeltaP({ size, quietTimes }, { s0, t0 });
  const orders = permutations(size);
  t0.forEach((time, row) => {
    const pairs = [...quietTimes.keys()].filter((i) => quietTimes[i] < time);
    const share = (order, limit) => mean(pairs.map((i) => Number(order[i + 1] - order[i] < limit)));
    const check = (score, value, sd) => {
      if (pairs.length === 0) return expect([value, sd]).toEqual([NaN, NaN]);
      const all = orders.map(score);
      const centre = mean(all);
      expect(value).toBeCloseTo(score(size) - centre, 11);
      expect(sd ** 2).toBeCloseTo(mean(all.map((own) => (own - centre) ** 2)), 11);
    };
    s0.forEach((limit, j) =>
      check((order) => share(order, limit), found.value.data[7 * row + j], found.nullSd.data[7 * row + j]),
    );
    check(
      (order) => mean(s0.slice(0, 3).map((limit) => share(order, limit))),
      found.attenuation[row],
      found.attenuationSd[row],
    );
  });
}

test('the exact null is the mean and SD over all 5,040 orders of seven sizes', () => {
  expectAllPermutations([1, 4, 1, 2, 7, 2, 3], [1, 1, 5, 2, 1, 2]);
});

test('the same holds for any few sizes, with ties, fractions and breaks', () => {
  const pair = fc.tuple(fc.integer({ min: 1, max: 12 }), fc.constantFrom(1, 2, 5, NaN));
  fc.assert(
    fc.property(fc.array(pair, { minLength: 2, maxLength: 5 }), (pairs) => {
      expectAllPermutations(
        pairs.map(([size]) => size / 2),
        pairs.slice(1).map(([, time]) => time),
      );
    }),
    { numRuns: 50 },
  );
});

test('shuffles tend to the exact null', async () => {
  const avalanches = simulateAftershocks({ duration: 30, transition: 0.1 });
  const grid = { s0: [-10, -3, 0, 10], t0: [0.03, 0.1, 1] };
  const exact = measureDeltaP(avalanches, grid);
  const drawn = await shuffleDeltaP(avalanches, { ...grid, shuffles: 4000 });
  exact.nullSd.data.forEach((sd, cell) => {
    expect(Math.abs(drawn.value.data[cell] - exact.value.data[cell])).toBeLessThan((4 * sd) / Math.sqrt(4000));
    expect(drawn.nullSd.data[cell] / sd).toBeCloseTo(1, 1);
  });
  expect(drawn.attenuationSd[1] / exact.attenuationSd[1]).toBeCloseTo(1, 1);
});

test('a quiet time equal to t0 is not below it, whichever way it rounds', () => {
  const binWidth = 1 / 30;
  const sequence = { size: [1, 2], quietTimes: [111 * binWidth], binWidth };
  expect(sequence.quietTimes[0]).toBeLessThan(3.7);
  expect([...measureDeltaP(sequence, { t0: [3.7, 3.701] }).pairs]).toEqual([0, 1]);
});

test('pooling weights by pairs, and passes over a recording that has none', () => {
  const grid = { s0: [-1], t0: [0.5, 2] };
  const a = measureDeltaP({ size: [5, 1, 3, 1], quietTimes: [0.1, 1, 1] }, grid);
  const b = measureDeltaP({ size: [1, 9], quietTimes: [1] }, grid);
  const { value, nullSd, pairs } = poolDeltaP([a, b]);
  expect([...pairs]).toEqual([1, 4]);
  expect([...value.data]).toEqual([a.value.data[0], (3 * a.value.data[1] + b.value.data[1]) / 4]);
  expect(nullSd.data[1]).toBeCloseTo(Math.hypot(3 * a.nullSd.data[1], b.nullSd.data[1]) / 4, 12);
  expect(() => poolDeltaP([a, measureDeltaP({ size: [], quietTimes: [] })])).toThrow('the same s0 and t0');
});

test.each([0.06, 0.1, 0.15])('a transition planted at %f s is found, to a step of t0', (transition) => {
  expect(Math.abs(findTransition(measureDeltaP(simulateAftershocks({ transition }))).time - transition)).toBeLessThan(
    0.011,
  );
});

test('Poisson processes with heavy-tailed sizes have a candidate, but at most 5% have a transition', () => {
  const found = Array.from({ length: 300 }, (_, seed) => {
    const random = createRandom(seed);
    const size = random.uniforms(400).map((share) => Math.min(200, Math.floor((1 - share) ** -2)));
    return findTransition(
      measureDeltaP({ size, quietTimes: random.uniforms(399).map((share) => -0.15 * Math.log1p(-share)) }),
    );
  });
  expect(found.every(({ candidate }) => candidate > 0)).toBe(true);
  expect(found.filter(({ time }) => time !== null).length).toBeLessThanOrEqual(15);
});

test('transitions are regressed as frequencies, without the subjects that lack one', () => {
  const subjects = [8, 10, 12, 9].map((alphaPeak, i) => ({ alphaPeak, time: i < 3 ? 1 / [9, 12, 12][i] : null }));
  // r = √3/2 on one degree of freedom has t = √3, and so p = 1/3.
  expect(regressTransitions(subjects)).toMatchObject({
    slope: expect.closeTo(0.75, 9),
    p: expect.closeTo(1 / 3, 9),
    count: 3,
  });
  expect(() => regressTransitions(subjects.slice(1))).toThrow('there are 2');
});

test("correlations of increments equal SciPy's, and stand out from shuffles only when planted", async () => {
  const size = Array.from({ length: 60 }, (_, i) => ((i * i) % 13) + 1);
  const { negative, positive } = await correlateIncrements({
    size,
    quietTimes: size.slice(1).map((_, i) => (((i * 7) % 11) + 1) / 100),
  });
  expect([negative, positive]).toEqual(expected.spearman.map((rho) => expect.closeTo(rho, 12)));
  const planted = await correlateIncrements(simulateAftershocks({ duration: 60, transition: 0.1 }));
  expect([Math.sign(planted.negative), Math.sign(planted.positive), planted.shuffled.negative.p]).toEqual([
    1,
    -1,
    1 / 201,
  ]);
  const control = await correlateIncrements(simulateAftershocks({ duration: 60, exponent: 0, rate: 15 }));
  expect(Math.abs(control.negative)).toBeLessThan(3 * control.shuffled.negative.sd);
});

test('ranks by counting and by sorting are the usual ranks', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -6, max: 6 })), fc.constantFrom(1, 0.3), (whole, unit) => {
      const values = Float64Array.from(whole, (value) => value * unit);
      expect(tiedRanks(values)).toEqual(ranks(values));
    }),
  );
});

test('bad sequences are named', () => {
  expect(() => measureDeltaP({ size: [1, 2], quietTimes: [1, 1] })).toThrow('one fewer');
  expect(() => measureDeltaP({ size: [1, NaN], quietTimes: [1] })).toThrow('Size 1 is NaN');
  expect(() => measureDeltaP({ size: [1, 2], quietTimes: [-1] })).toThrow('negative');
  expect(() => measureDeltaP({ size: [1, 2], quietTimes: [1] }, { t0: [2, 1] })).toThrow('ascending');
});
