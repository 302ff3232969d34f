import { expect, test } from 'vitest';
import { addScaled, rescale } from './vectors';

test('addScaled adds in place, and refuses another length', () => {
  const total = Float64Array.of(1, 2);
  expect(addScaled(addScaled(total, Float64Array.of(10, 20)), Float64Array.of(2, 4), -0.5)).toBe(total);
  expect([...total]).toEqual([10, 20]);
  expect(() => addScaled(total, Float64Array.of(1))).toThrow(/1 values to 2/);
});

test('rescale subtracts the level before it scales, in place', () => {
  const values = Float64Array.of(1, 3);
  expect([...rescale(values, 2)]).toEqual([2, 6]);
  rescale(values, 0.5, 4);
  expect([...values]).toEqual([-1, 1]);
});
