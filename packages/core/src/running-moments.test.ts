import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRandom } from './random';
import { RunningMoments } from './running-moments';
import { mean, standardDeviation } from './statistics';

test("each cell has the mean and SD of its row's observations, also far from zero", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(2), { maxLength: 12 }), fc.constantFrom(0, 1e6), (rows, offset) => {
      const values = createRandom(rows.length)
        .normals(2 * rows.length)
        .map((value) => value + offset);
      const moments = new RunningMoments(6);
      rows.forEach((row, i) => moments.add(values, 2 * row, 2 * i, 2));
      for (let cell = 0; cell < 6; cell++) {
        const row = cell >> 1;
        const column = cell & 1;
        const own = rows.flatMap((other, i) => (other === row ? [values[2 * i + column]] : []));
        if (own.length) expect(moments.mean()[cell]).toBeCloseTo(mean(own), 8);
        expect(moments.standardDeviation()[cell]).toEqual(
          own.length > 1 ? expect.closeTo(standardDeviation(own), 8) : NaN,
        );
      }
    }),
  );
});
