import { createMatrix, createRandom } from '@restwave/core';
import { crossProducts } from '@restwave/kernels';
import fc from 'fast-check';
import { Matrix, solve } from 'ml-matrix';
import { expect, test } from 'vitest';
import { createReversedGranger } from './whittle';

function covariancesOf(rows, order) {
  return Array.from({ length: order + 1 }, (_, lag) =>
    crossProducts(
      rows.map((row) => row.subarray(lag)),
      rows.map((row) => row.subarray(0, row.length - lag)),
    ),
  );
}

/** The log ratio of the two residual variances, from a regression on the zero-padded past. */
function logResidualRatio(rows, order) {
  const times = [...Array(rows[0].length + order).keys()];
  const at = (t, lag) => rows.map((row) => row[t - lag] ?? 0);
  const past = new Matrix(times.map((t) => Array.from({ length: order }, (_, i) => at(t, i + 1)).flat()));
  const present = new Matrix(times.map((t) => at(t, 0)));
  const residuals = present.sub(past.mmul(solve(past, present)));
  return 2 * Math.log(residuals.getColumnVector(0).norm() / residuals.getColumnVector(1).norm());
}

test('the recursion equals two regressions, one of them on the reversed signals', () => {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 6 }), (seed, order) => {
      const [x, noise] = [0, 1].map((i) => createRandom(seed, i).normals(60));
      const rows = [x, noise.map((value, t) => value + 0.5 * x[t] + (x[t - 2] ?? 0))];
      const reversed = rows.map((row) => row.toReversed());
      const granger = createReversedGranger(covariancesOf(rows, order));
      expect(granger(0, 1)).toBeCloseTo(logResidualRatio(rows, order) - logResidualRatio(reversed, order), 5);
      expect(granger(1, 0)).toBeCloseTo(-granger(0, 1), 9);
    }),
    { seed: 0, numRuns: 15 },
  );
});

test('a flat channel gives zero', () => {
  expect(createReversedGranger([createMatrix(2, 2), createMatrix(2, 2)])(0, 1)).toBe(0);
});
