import { createRandom, quantile, standardDeviation } from '@restwave/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeBoth } from '../../test/backends';
import { fencedVariance } from './index';

const SHAPES = [
  (x) => x,
  (x) => x ** 7,
  (x) => Math.round(2 * x),
  (x) => 1e4 + x,
  (x) => Math.sign(x) + x / 100,
  () => 3,
];

describeBoth('the fenced variance', () => {
  test('it equals the definition for heavy tails, ties, offsets and two peaks', () => {
    fc.assert(
      fc.property(
        fc.oneof(fc.integer({ min: 2, max: 200 }), fc.integer({ min: 2, max: 20_000 })),
        fc.constantFrom(...SHAPES),
        (count, shape) => {
          const values = Float32Array.from(createRandom(count).normals(count), shape);
          const first = quantile(values, 0.25);
          const third = quantile(values, 0.75);
          const [low, high] = [first - 1.5 * (third - first), third + 1.5 * (third - first)].map(Math.fround);
          const expected = standardDeviation(values.filter((value) => value >= low && value <= high)) ** 2;
          expect(Math.abs(fencedVariance(values) - expected)).toBeLessThanOrEqual(1e-6 * expected);
        },
      ),
    );
  });

  test('one value, NaN or infinity gives NaN', () => {
    for (const values of [[1], [1, NaN, 2], [1, 2, Infinity], [-Infinity, ...createRandom(1).normals(9000)].reverse()])
      expect(fencedVariance(Float32Array.from(values))).toBeNaN();
  });
});
