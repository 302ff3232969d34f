import { sum, type Matrix } from '@restwave/core';
import { crossProducts, factorise } from '@restwave/kernels';
import { logInnovationVariance } from './innovations';

/** A fitted model of two signals, numbered 0 and 1. */
export interface PairModel {
  readonly order: number;
  /** The weight of signal `from`, `lag` samples ago, in signal `to`, is `weights[to][2 * (lag − 1) + from]`. */
  readonly weights: readonly Float64Array[];
  /** The covariance of the residuals, by maximum likelihood: of 0, between them, and of 1. */
  readonly noise: readonly [number, number, number];
  /** The signals are too smooth for the longest order asked, so only shorter ones were fitted. */
  readonly limited: boolean;
}

/**
 * Least-squares VAR models with a constant, for any pair of centred rows. Every order up to `longest` predicts the same
 * samples, all but the first `longest`, so one Cholesky factor holds all their residuals.
 */
export function createPairFitter(
  rows: readonly Float64Array[],
  longest: number,
  chooseOrder: boolean,
): (a: number, b: number) => PairModel {
  const { length } = rows[0];
  const lagged = (lag: number): Float64Array[] => rows.map((row) => row.subarray(longest - lag, length - lag));
  const lags = Array.from({ length: longest + 1 }, (_, lag) => lag);
  const products: Matrix[] = lags.map((lag) => crossProducts(lagged(0), lagged(lag)));
  const totals = rows.map((row) => {
    let total = sum(row.subarray(longest));
    return lags.map((lag) => (total += lag && row[longest - lag] - row[length - lag]));
  });
  // Variables are the constant, then both signals at each lag from 1, then both at lag 0.
  const size = 2 * longest + 3;
  const samples = length - longest;
  const placeOf = (signal: number, lag: number): number => (lag ? 2 * lag - 1 : size - 2) + signal;
  const matrix = new Float64Array(size * size);

  const cellOf = (p: number, q: number): number => Math.max(p, q) * size + Math.min(p, q);

  /** Each product with both lags one longer follows from the last, by the one sample that enters and the one that leaves. */
  function fillDiagonal(x: Float64Array, y: Float64Array, gap: number, value: number, cell: number): void {
    const step = 2 * size + 2;
    for (let i = longest - 1, end = length - 1; i >= gap; i--, end--, cell += step)
      matrix[cell] = value += x[i] * y[i - gap] - x[end] * y[end - gap];
  }

  function fillProducts(pair: readonly number[]): void {
    matrix[0] = samples;
    for (let u = 0; u < 2; u++) {
      for (let lag = 0; lag <= longest; lag++) matrix[placeOf(u, lag) * size] = totals[pair[u]][lag];
      for (let v = 0; v < 2; v++) {
        const x = rows[pair[u]];
        const y = rows[pair[v]];
        for (let gap = v > u ? 1 : 0; gap <= longest; gap++) {
          const value = products[gap].data[pair[u] * rows.length + pair[v]];
          matrix[cellOf(placeOf(u, 0), placeOf(v, gap))] = value;
          fillDiagonal(x, y, gap, value, cellOf(placeOf(u, 1), placeOf(v, gap + 1)));
        }
      }
    }
  }

  function weightsOf(signal: number, order: number): Float64Array {
    const weights = matrix.slice(placeOf(signal, 0) * size, placeOf(signal, 0) * size + 2 * order + 1);
    for (let i = 2 * order; i > 0; i--) {
      weights[i] /= matrix[i * size + i];
      for (let k = 1; k < i; k++) weights[k] -= matrix[i * size + k] * weights[i];
    }
    return weights.subarray(1);
  }

  return (a, b) => {
    fillProducts([a, b]);
    const first = (size - 2) * size;
    const second = (size - 1) * size;
    let xx = matrix[first + size - 2];
    let xy = matrix[second + size - 2];
    let yy = matrix[second + size - 1];
    const usable = factorise(matrix, size, size - 2);
    const floor = 1e-24 * xx * yy;
    let best = { order: 0, noise: [xx, xy, yy], score: Infinity };
    let reached = 0;
    for (let column = 0; column < usable; column++) {
      xx -= matrix[first + column] ** 2;
      xy -= matrix[first + column] * matrix[second + column];
      yy -= matrix[second + column] ** 2;
      if (column % 2) continue;
      if (!(xx > 0 && xx * yy - xy * xy > floor)) break;
      // Akaike's criterion, less the terms that all orders share.
      const score = Math.log(xx * yy - xy * xy) + (4 * column) / samples;
      reached = column / 2;
      if (score < best.score || !chooseOrder) best = { order: reached, noise: [xx, xy, yy], score };
    }
    const { order, noise } = best;
    return {
      order,
      weights: [0, 1].map((signal) => weightsOf(signal, order)),
      noise: [noise[0] / samples, noise[1] / samples, noise[2] / samples],
      limited: reached < longest,
    };
  };
}

/**
 * ln(variance of the target's innovations alone / with the source), from the one fitted model (Barnett and Seth 2015).
 * Alone, the target is ARMA, and the steady state of its Kalman filter depends only on the moving average: the sum of
 * two filtered noises, the target's own and the rest of the source's.
 */
export function causalityOf({ order, weights, noise }: PairModel, source: 0 | 1): number {
  if (order === 0) return 0;
  const target = 1 - source;
  const between = noise[1] / noise[2 * target];
  const driving = noise[2 * source] / noise[2 * target];
  const rest = Math.sqrt(Math.max(0, driving - between ** 2));
  const own = new Float64Array(order + 1);
  const cross = new Float64Array(order + 1);
  own[0] = 1;
  for (let lag = 1, at = source; lag <= order; lag++, at += 2) {
    own[lag] = between * weights[target][at] - weights[source][at];
    cross[lag] = weights[target][at] * rest;
  }
  return Math.max(0, logInnovationVariance(own, cross)) || 0;
}
