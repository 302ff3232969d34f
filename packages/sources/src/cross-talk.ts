import { createMatrix, matrixFromRows, rescale, rowOf, rowsOf, sum, type Matrix } from '@restwave/core';
import { crossProducts } from '@restwave/kernels';
import type { InverseOperator } from './inverse';
import type { Region } from './regions';
import { uniformWeights } from './signals';

/**
 * Region × region: the share of each row's signal that comes from each column's points, in power, when all points are
 * equally strong and independent. A row sums to 1.
 */
export function crossTalkOf(inverse: InverseOperator, regions: readonly Region[]): Matrix {
  const weights = uniformWeights(inverse, regions);
  const gains = crossProducts(rowsOf(weights), rowsOf(inverse.fields));
  const shares = createMatrix(regions.length, regions.length, (i, j) => {
    const row = rowOf(gains, i);
    return sum(regions[j].points.map((point) => row[point] ** 2));
  });
  return matrixFromRows(rowsOf(shares).map((row) => rescale(row, 1 / sum(row))));
}
