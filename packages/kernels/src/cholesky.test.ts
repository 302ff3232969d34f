import { createRandom, rowsOf } from '@restwave/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeBoth, largestError } from '../test/backends';
import { factorise } from './cholesky';
import { gram } from './products';

const noise = (count) => Array.from({ length: count }, (_, i) => createRandom(count, i).normals(60));

describeBoth("Cholesky's factor", () => {
  test('times its transpose is the matrix', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 30 }), (size) => {
        const matrix = gram(noise(size));
        const factor = gram(noise(size));
        expect(factorise(factor.data, size)).toBe(size);
        expect(largestError(gram(rowsOf(factor).map((row, i) => row.fill(0, i + 1))).data, matrix.data)).toBeLessThan(
          1e-11,
        );
      }),
    );
  });

  test('stops at the first variable that adds nothing', () => {
    const rows = noise(6);
    expect(
      factorise(
        gram(
          rows.with(
            3,
            rows[0].map((value, t) => value - 2 * rows[1][t]),
          ),
        ).data,
        6,
      ),
    ).toBe(3);
  });
});
