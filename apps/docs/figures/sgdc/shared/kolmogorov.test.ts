import { expect, test } from 'vitest';
import { kolmogorovSmirnov } from './kolmogorov';

const a = new Float64Array(400).map((_, i) => Math.round(10 * Math.sin(i)) / 10);
const b = new Float64Array(300).map((_, i) => Math.round(12 * Math.cos(i)) / 10);

test("samples with ties give SciPy's ks_2samp statistic, and special.kolmogorov's p", () => {
  const { distance, p } = kolmogorovSmirnov(a, b);
  expect(distance).toBeCloseTo(0.16333333333333333, 12);
  expect(p).toBeCloseTo(0.00021314891904344933, 12);
});

test('a sample does not differ from itself', () => expect(kolmogorovSmirnov(a, a)).toEqual({ distance: 0, p: 1 }));
