import { columnOf, createMatrix, createRandom, matrixFromRows, rowsOf } from '@restwave/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeBoth, largestError } from '../test/backends';
import { crossProducts, dot, gram, mixSignals, multiply } from './products';

function plainDot(a, b) {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

const plainProducts = (a, b) => createMatrix(a.length, b.length, (i, j) => plainDot(a[i], b[j])).data;
const noise = (rows, length) => Array.from({ length: rows }, (_, i) => createRandom(rows, i).normals(length));
const count = fc.oneof(fc.integer({ min: 1, max: 9 }), fc.constant(131));

describeBoth('products', () => {
  test('equal plain sums, whatever the shapes', () => {
    fc.assert(
      fc.property(count, count, fc.integer({ min: 1, max: 600 }), (m, n, length) => {
        const a = noise(m, length);
        const b = noise(n, length);
        expect(dot(a[0], b[0])).toBeCloseTo(plainDot(a[0], b[0]), 10);
        expect(largestError(crossProducts(a, b).data, plainProducts(a, b))).toBeLessThan(1e-10);
        expect(largestError(gram(a).data, plainProducts(a, a))).toBeLessThan(1e-10);
        expect(largestError(gram(a.map((row) => Float32Array.from(row))).data, plainProducts(a, a))).toBeLessThan(1e-3);
      }),
      { numRuns: 8 },
    );
  });

  test('multiply matrices and mix signals', () => {
    fc.assert(
      fc.property(count, count, fc.integer({ min: 1, max: 300 }), (m, n, length) => {
        const left = matrixFromRows(noise(m, n));
        const right = matrixFromRows(noise(n, length));
        const expected = plainProducts(
          rowsOf(left),
          Array.from({ length }, (_, j) => columnOf(right, j)),
        );
        expect(largestError(multiply(left, right).data, expected)).toBeLessThan(1e-11);
        expect(largestError(matrixFromRows(mixSignals(left, rowsOf(right))).data, expected)).toBeLessThan(1e-11);
        const singles = rowsOf(right).map((row) => Float32Array.from(row));
        const mixed = mixSignals(
          left,
          singles,
          rowsOf(left).map(() => new Float32Array(right.shape[1])),
        );
        expect(largestError(matrixFromRows(mixed).data, expected)).toBeLessThan(1e-4);
      }),
      { numRuns: 8 },
    );
  });

  test('are not spoilt by NaN in an earlier call', () => {
    gram(Array.from({ length: 8 }, () => new Float64Array(300).fill(NaN)));
    expect([...gram([Float64Array.of(1, 2, 3)]).data]).toEqual([14]);
    expect([...multiply(matrixFromRows([[2]]), matrixFromRows([[1, 2, 3]])).data]).toEqual([2, 4, 6]);
  });

  test('refuse shapes that do not fit', () => {
    expect(() => gram([new Float64Array(3), new Float64Array(4)])).toThrow(/Row 1 has 4 values/);
    expect(() => multiply(createMatrix(2, 3), createMatrix(2, 3))).toThrow(/has 3 values, but must have 2/);
  });
});
