import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  argMax,
  fitLine,
  histogram,
  linearSpace,
  logSpace,
  meanAndSd,
  pearson,
  quantile,
  ranks,
  spearman,
  sum,
  zScore,
} from './statistics';

test('the standard deviation uses n − 1, and only the spans', () => {
  expect(meanAndSd([2, 4, 6])).toEqual({ mean: 4, sd: 2 });
  const spans = [
    { start: 0, stop: 2 },
    { start: 3, stop: 4 },
  ];
  expect([...zScore([2, 4, NaN, 6], spans)]).toEqual([-1, 0, 0, 1]);
});

test('quantiles interpolate, and do not hide NaN', () => {
  expect(quantile([4, 1, 3, 2], 0.25)).toBe(1.75);
  expect(quantile([4, NaN, 3], 0)).toBeNaN();
});

test('ties share their rank, and ranks always sum to n(n + 1)/2', () => {
  expect([...ranks([5, 1, 5, NaN, 2])]).toEqual([3.5, 1, 3.5, NaN, 2]);
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 0, max: 5 })), (v) => sum(ranks(v)) === (v.length * (v.length + 1)) / 2),
  );
});

test('a rank counts the lower values, however close, large or signed they are', () => {
  const close = fc.integer({ min: -9, max: 9 }).map((i) => Math.sign(i) + i * 1e-12);
  fc.assert(
    fc.property(fc.array(fc.oneof(fc.double(), close), { maxLength: 70, size: 'max' }), (values) => {
      const count = (test) => values.filter(test).length;
      const rankOf = (own) => count((value) => value < own) + (count((value) => value === own) + 1) / 2;
      expect([...ranks(values)]).toEqual(values.map((own) => (Number.isNaN(own) ? NaN : rankOf(own))));
    }),
  );
});

test('correlations and lines match worked cases', () => {
  expect(fitLine([0, 1, 2], [1, 3, 5])).toMatchObject({ slope: 2, intercept: 1 });
  expect(pearson([1, 2, 3], [1, 3, 2])).toBeCloseTo(0.5, 14);
  expect(spearman([1, 2, 3, 4], [1, 10, 100, 1000])).toBeCloseTo(1, 14);
  expect(pearson([1, 1, 1], [1, 2, 3])).toBeNaN();
  expect(() => pearson([1], [1, 2])).toThrow(/1 and 2 values/);
});

test('a histogram holds lower edges, and the last upper edge', () => {
  expect([...histogram([-1, 0, 0.5, 1, 3, 3.1, NaN], [0, 1, 2, 3])]).toEqual([2, 1, 1]);
});

test('spaced values hit both ends exactly', () => {
  expect([...linearSpace(1, 2, 3)]).toEqual([1, 1.5, 2]);
  expect([...logSpace(3, 12, 3)]).toEqual([3, 6, 12]);
  expect(argMax([NaN, 1, 3, 3])).toBe(2);
});
