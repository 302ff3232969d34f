import { createMatrix, matrixFromRows, rescale, rowsOf, type Matrix } from '@restwave/core';
import { gram } from '@restwave/kernels';
import { EigenvalueDecomposition, LuDecomposition, Matrix as Dense } from 'ml-matrix';

/** A variance below this share of the largest is rounding error, as after an average reference or a projector. */
const RANK_TOLERANCE = 1e-8;

/** The principal axes of a covariance matrix, the largest first. */
export interface PrincipalAxes {
  readonly variances: number[];
  /** Unit vectors. */
  readonly axes: Float64Array[];
}

/** The mean products of signals whose mean is zero. */
export function covarianceOf(signals: readonly Float64Array[]): Matrix {
  const products = gram(signals);
  rescale(products.data, 1 / signals[0].length);
  return products;
}

/** The axes whose variance is above `tolerance` times the largest. By default their number is the rank. */
export function principalAxes(covariance: Matrix, tolerance = RANK_TOLERANCE): PrincipalAxes {
  const { realEigenvalues: values, eigenvectorMatrix: vectors } = new EigenvalueDecomposition(rowsOf(covariance), {
    assumeSymmetric: true,
  });
  const largest = Math.max(...values);
  const order = [...values.keys()].filter((k) => values[k] > tolerance * largest).sort((a, b) => values[b] - values[a]);
  return { variances: order.map((k) => values[k]), axes: order.map((k) => Float64Array.from(vectors.getColumn(k))) };
}

export function identity(size: number): Matrix {
  return createMatrix(size, size, (i, j) => Number(i === j));
}

export function inverse(matrix: Matrix): Matrix {
  return matrixFromRows(new LuDecomposition(rowsOf(matrix)).solve(Dense.eye(matrix.shape[0])).to2DArray());
}

/** log |det|. */
export function logDeterminant(matrix: Matrix): number {
  const pivots = new LuDecomposition(rowsOf(matrix)).upperTriangularMatrix.diag();
  return pivots.reduce((total, pivot) => total + Math.log(Math.abs(pivot)), 0);
}
