import { createMatrix, createRandom, matrixFromRows, mean, pearson, sum } from '@restwave/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import expected from '../../test/fixtures/comparison.json';
import { poolFindings } from '../findings/pool';
import { compareOutcomes } from './compare';
import { intraclassCorrelation } from './reliability';

const repeat = (value, count) => Array(count).fill(value);
const twoGroups = (first, second) => ({ variable: [...repeat('a', first), ...repeat('b', second)] });
const pairs = (count) => ({
  ...twoGroups(count, count),
  subjects: [0, 1].flatMap(() => repeat(0, count).map((_, i) => `s${i}`)),
});
const effectOf = (y, design, options?) => compareOutcomes({ measures: { y } }, design, options).measures.y;
const line = (cells) => repeat(0, cells).map((_, i) => (i ? [i - 1] : []));
const shareReaching = (values) => mean(values.map((value) => +(Math.abs(value) >= Math.abs(values[0]) - 1e-9)));
const ordersOf = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, i) => ordersOf(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
const smallValues = (count) => fc.array(fc.integer({ min: -9, max: 9 }), { minLength: count, maxLength: count });
const holds = (values, check) =>
  fc.assert(
    fc.property(values, (own) => void check(own)),
    { seed: 1, numRuns: 25 },
  );
const varies = (values) => new Set(values).size > 1;

describe('p equals an enumeration by hand, ties included', () => {
  const ofGroups = (y) => shareReaching(ordersOf(y).map((own) => mean(own.slice(2)) - mean(own.slice(0, 2))));

  test('for groups of unequal size', () => {
    holds(smallValues(6).filter(varies), (y) => expect(effectOf(y, twoGroups(2, 4)).p).toBeCloseTo(ofGroups(y), 12));
  });

  test('for the subjects that have a value', () => {
    holds(smallValues(6).filter(varies), (y) => {
      const effect = effectOf([null, ...y, NaN], twoGroups(3, 5));
      expect(effect).toMatchObject({ observations: 6, p: expect.closeTo(ofGroups(y), 12) });
    });
  });

  test('for pairs, whatever the level of each subject', () => {
    holds(smallValues(7).filter(varies), (differences) => {
      const before = differences.map((_, i) => 100 * i);
      const flipped = repeat(0, 128).map((_, signs) => sum(differences.map((d, i) => ((signs >> i) & 1 ? -d : d))));
      const effect = effectOf([...before, ...before.map((value, i) => value + differences[i])], pairs(7));
      expect(effect.p).toBeCloseTo(shareReaching(flipped), 12);
      expect(effect.contrasts[0].difference).toBeCloseTo(mean(differences), 10);
    });
  });

  test('for three paired levels', () => {
    const design = { variable: [...'abcabcabc'], subjects: [...'xxxyyyzzz'] };
    holds(
      smallValues(9).filter((y) => varies(y.slice(0, 3))),
      (y) => {
        const [xs, ys, zs] = [0, 3, 6].map((at) => ordersOf(y.slice(at, at + 3)));
        const spreads = xs.flatMap((x) =>
          ys.flatMap((u) => zs.map((z) => sum(x.map((_, k) => (x[k] + u[k] + z[k]) ** 2)))),
        );
        expect(effectOf(y, design).p).toBeCloseTo(shareReaching(spreads), 12);
      },
    );
  });

  test('for a number with a covariate, by permuting residuals', () => {
    const x = [1, 2, 4, 7, 8, 12];
    const z = [3, 1, 4, 1, 5, 9];
    const withoutZ = (y) => {
      const slope = sum(z.map((value, i) => (value - mean(z)) * y[i])) / sum(z.map((value) => (value - mean(z)) ** 2));
      return y.map((value, i) => value - mean(y) - slope * (z[i] - mean(z)));
    };
    holds(smallValues(6).filter(varies), (y) => {
      const partial = ordersOf(withoutZ(y)).map((own) => pearson(withoutZ(x), withoutZ(own)) || 0);
      const effect = effectOf(y, { variable: x, covariates: { z } });
      expect(effect.p).toBeCloseTo(shareReaching(partial), 12);
      expect(effect.contrasts[0].effectSize).toBeCloseTo(partial[0], 10);
    });
  });
});

describe('larger designs agree with other toolboxes', () => {
  /** Four standard errors of 4,999 draws. */
  const expectNear = (p, theirs) =>
    expect(Math.abs(p - theirs)).toBeLessThan(4 * Math.sqrt((theirs * (1 - theirs)) / 4999));

  test('two groups, with SciPy', () => {
    const { y, difference, p, t } = expected.groups;
    const effect = effectOf(y, twoGroups(20, 20));
    expectNear(effect.p, p);
    expect(effect.statistic).toBeCloseTo(t, 10);
    expect(effect.contrasts[0].difference).toBeCloseTo(difference, 10);
    expect(effect.contrasts[0].effectSize).toBeCloseTo(t * Math.sqrt(2 / 20), 10);
  });

  test('a slope, with SciPy', () => {
    const { x, y, slope, r, p } = expected.slope;
    const effect = effectOf(y, { variable: x });
    expectNear(effect.p, p);
    expect(effect.contrasts[0]).toMatchObject({
      difference: expect.closeTo(slope, 10),
      effectSize: expect.closeTo(r, 10),
    });
  });

  test('three groups with covariates, with statsmodels', () => {
    const { y, group, age, sex, f, p, differences, intervals } = expected.covariates;
    const effect = effectOf(y, { variable: group, covariates: { age, sex } });
    expectNear(effect.p, p);
    expect(effect.statistic).toBeCloseTo(f, 9);
    expect(effect.contrasts.map(({ difference, low, high }) => [difference, low, high])).toEqual(
      differences.map((difference, k) => [difference, ...intervals[k]].map((value) => expect.closeTo(value, 8))),
    );
  });

  test('repeated measures, with statsmodels', () => {
    const { y, stage, subject, f, p } = expected.repeated;
    const effect = effectOf(y, { variable: stage, subjects: subject });
    expectNear(effect.p, p);
    expect(effect.statistic).toBeCloseTo(f, 9);
  });

  test('maximum and cluster statistics, with MNE', () => {
    const { y, t, p, clusters, interval } = expected.map;
    const values = matrixFromRows([...repeat(repeat(0, 12), 10), ...y]);
    const measures = Object.fromEntries(t.map((_, cell) => [cell, [...repeat(0, 10), ...y.map((row) => row[cell])]]));
    const separate = compareOutcomes({ measures }, pairs(10)).measures;
    const { maps } = compareOutcomes(
      { maps: { largest: { values }, joined: { values, neighbours: line(12) } } },
      pairs(10),
    );
    // MNE's 512 flips can hold the observed one twice, or not at all.
    const nearly = (ours, theirs) => expect(Math.abs(ours - theirs)).toBeLessThan(1.01 / 512);
    t.forEach((_, cell) => {
      expect(maps.largest.statistics[cell]).toBeCloseTo(t[cell], 9);
      nearly(maps.largest.cellP[cell], p[cell]);
      nearly(separate[cell].pCorrected, p[cell]);
      nearly(maps.joined.cellP[cell], clusters.find(({ cells }) => cells.includes(cell))?.p ?? 1);
    });
    expect(clusters.length).toBeGreaterThan(1);
    expect(separate[3].contrasts[0]).toMatchObject({
      low: expect.closeTo(interval[0], 9),
      high: expect.closeTo(interval[1], 9),
      effectSize: expect.closeTo(t[3] / Math.sqrt(10), 9),
    });
  });
});

describe('the correction over all tests', () => {
  /** Skewed and correlated, with gaps. `effect` is added to the last half of the rows of one measure and three cells. */
  function outcomes(random, count, offsets, effect = 0) {
    const common = random.normals(count);
    const valueAt = (row, planted) =>
      Math.exp(0.4 * (common[row] + random.normal())) + offsets[row] + (planted && row >= count / 2 ? effect : 0);
    const column = (i) =>
      repeat(0, count).map((_, row) => (i > 3 && random.uniform() < 0.15 ? null : valueAt(row, i === 0)));
    const map = (planted) => createMatrix(count, 10, (row, cell) => valueAt(row, planted && cell < 3));
    return {
      measures: Object.fromEntries(repeat(0, 6).map((_, i) => [`m${i}`, column(i)])),
      maps: { joined: { values: map(true), neighbours: line(10) }, largest: { values: map(false) } },
    };
  }
  const found = ({ measures, maps }) =>
    Object.entries<{ pCorrected: number }>({ ...measures, ...maps })
      .filter(([, { pCorrected }]) => pCorrected <= 0.05)
      .map(([name]) => name);
  const age = repeat(0, 20).map((_, row) => row + (row % 3) * 4);

  test.each([
    ['groups', twoGroups(8, 12), repeat(0, 20)],
    ['pairs', pairs(10), repeat(0, 20).map((_, row) => row % 10)],
    ['groups that differ in a covariate', { ...twoGroups(10, 10), covariates: { age } }, age],
  ])('finds something in one comparison of twenty, for %s', (_, design, offsets) => {
    const alarms = repeat(0, 400).filter((_, seed) => {
      const noise = outcomes(createRandom(seed, 'noise'), 20, offsets);
      return found(compareOutcomes(noise, design, { permutations: 59, seed })).length;
    });
    // The middle 99% of a binomial count with a mean of 20.
    expect(alarms.length).toBeGreaterThanOrEqual(10);
    expect(alarms.length).toBeLessThanOrEqual(32);
  });

  test('is not spoiled by a measure that three subjects fit perfectly', () => {
    const strong = repeat(0, 20).map((_, row) => (row < 10 ? 0 : row));
    const scarce = strong.map((_, row) => (row % 10 < 3 ? Number(row >= 10) : null));
    const { measures } = compareOutcomes({ measures: { strong, scarce } }, pairs(10));
    expect(measures).toMatchObject({ strong: { pCorrected: 2 / 1024 }, scarce: { p: 1 / 4, pCorrected: 1 } });
  });

  test('finds a planted effect in ten pairs, and only there', () => {
    const result = compareOutcomes(outcomes(createRandom(0, 'planted'), 20, repeat(0, 20), 3), pairs(10));
    expect(result).toMatchObject({ exact: true, arrangements: 1024, paired: true });
    expect(found(result)).toEqual(['m0', 'joined']);
    expect(
      [...result.maps.joined.cellPCorrected.keys()].filter((cell) => result.maps.joined.cellPCorrected[cell] <= 0.05),
    ).toEqual([0, 1, 2]);
  });
});

test('an outcome that cannot be tested says why, and a faulty design is refused', () => {
  const measures = { flat: [2, 2, 2, 2], scarce: [1, null, 2, 3], apart: [1, 1, 2, 2] };
  const result = compareOutcomes({ measures }, twoGroups(2, 2));
  expect(result.untested).toEqual({ flat: 'The values do not vary.', scarce: expect.stringContaining('a has 1') });
  expect(result.measures.apart.p).toBe(1 / 3);
  expect(() => effectOf([1, 2, 3], twoGroups(2, 2))).toThrow('4 observations');
  expect(() => effectOf([1, 2, 3, 5], { ...twoGroups(2, 2), subjects: [...'xyxz'] })).toThrow('y has a');
  expect(() => effectOf([1, 2, 3, 5, 6, 8], { ...twoGroups(3, 3), covariates: { site: [...'pppqqq'] } })).toThrow(
    'follows from the covariates',
  );
});

test('the intraclass correlations are those published for the table of Shrout and Fleiss (1979)', () => {
  const table = ['9258', '6132', '8468', '7126', 'a569', '6247'].map((row) =>
    [...row].map((digit) => parseInt(digit, 16)),
  );
  const near = (value) => expect.closeTo(value, 2);
  expect(intraclassCorrelation([...table, [1, null, 2, 3]])).toEqual({
    icc: near(0.29),
    low: near(0.019),
    high: near(0.761),
    consistency: near(0.715),
    subjects: 6,
  });
  expect(intraclassCorrelation(repeat([0.1, 0.3], 5))).toBeNull();
  expect(intraclassCorrelation([1, 2, 4].map((value) => [value, value]))).toMatchObject({ icc: 1, low: 1 });
});

test("a group's findings count each person once", () => {
  const evidence = (value) => [
    {
      id: 'q',
      statement: 'Q',
      measure: 'M',
      nullKind: 'k',
      values: createMatrix(20, 1, (row) => (row ? row / 20 : value)),
    },
  ];
  expect(poolFindings([2, 4, 6, 10].map(evidence), { people: [...'aaab'] })[0].value).toBeCloseTo(7, 12);
});
