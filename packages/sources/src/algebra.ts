import { addScaled, createMatrix, elementOf, matrixFromRows, rowOf, rowsOf, type Matrix } from '@restwave/core';
import { crossProducts, mixSignals, multiply } from '@restwave/kernels';
import { EigenvalueDecomposition, inverse } from 'ml-matrix';

/** Unknowns that are eliminated together, by one matrix product. */
const BLOCK = 96;

export function identity(size: number): Matrix {
  return createMatrix(size, size, (i, j) => +(i === j));
}

export function diagonalOf(matrix: Matrix): number[] {
  return rowsOf(matrix).map((row, i) => row[i]);
}

/** W·C·Wᵀ, for a symmetric C. */
export function transform(weights: Matrix, covariance: Matrix): Matrix {
  return crossProducts(rowsOf(multiply(weights, covariance)), rowsOf(weights));
}

/** The eigenvalues of a symmetric matrix that are above `tolerance` times the largest, in falling order, with their vectors. */
export function principalAxes(matrix: Matrix, tolerance: number): { variance: number; axis: Float64Array }[] {
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(rowsOf(matrix), { assumeSymmetric: true });
  const least = tolerance * Math.max(...realEigenvalues);
  return realEigenvalues
    .map((variance, k) => ({ variance, axis: Float64Array.from(eigenvectorMatrix.getColumn(k)) }))
    .filter(({ variance }) => variance > least)
    .reverse();
}

/** A⁻¹B by block Gauss-Jordan elimination. It pivots only within a block, so A's diagonal must dominate. */
export function solveDense(matrix: Matrix, sides: Matrix): Matrix {
  const [size] = matrix.shape;
  const both = createMatrix(size, size + sides.shape[1]);
  const rows = rowsOf(both);
  rows.forEach((row, i) => {
    row.set(rowOf(matrix, i));
    row.set(rowOf(sides, i), size);
  });
  for (let start = 0; start < size; start += BLOCK) {
    const stop = Math.min(size, start + BLOCK);
    const pivots = rows.slice(start, stop);
    const rest = (row: Float64Array): Float64Array => row.subarray(stop);
    const pivot = inverse(pivots.map((row) => Array.from(row.subarray(start, stop))));
    const solved = mixSignals(matrixFromRows(pivot.to2DArray()), pivots.map(rest));
    const weights = createMatrix(size, stop - start, (i, j) => elementOf(both, i, start + j));
    mixSignals(weights, solved).forEach((known, i) => addScaled(rest(rows[i]), known, -1));
    pivots.forEach((row, i) => rest(row).set(solved[i]));
  }
  return matrixFromRows(rows.map((row) => row.subarray(size)));
}
