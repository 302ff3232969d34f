import { createRandom, elementOf, mean, standardDeviation } from '@restwave/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RowMoments } from './row-moments';

test("each cell has the mean and SD of its row's observations, also far from zero", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(2), { maxLength: 12 }), fc.constantFrom(0, 1e6), (rows, offset) => {
      const values = createRandom(rows.length)
        .normals(2 * rows.length)
        .map((value) => value + offset);
      const moments = new RowMoments(3, 2);
      rows.forEach((row, i) => moments.add(row, values, 2 * i));
      for (let cell = 0; cell < 6; cell++) {
        const [row, column] = [cell >> 1, cell & 1];
        const own = rows.flatMap((other, i) => (other === row ? [values[2 * i + column]] : []));
        if (own.length) expect(elementOf(moments.mean, row, column)).toBeCloseTo(mean(own), 8);
        expect(elementOf(moments.sd(), row, column)).toEqual(
          own.length > 1 ? expect.closeTo(standardDeviation(own), 8) : NaN,
        );
      }
    }),
  );
});
