import type { Matrix } from '@restwave/core';

/** Added to each variance as a share of it, so that very smooth or identical signals still have a model. */
const RIDGE = 1e-7;

// Each 2 × 2 matrix is four numbers in row order, and is named by its place in one array.
const SIZE = 4;

function subtractProduct(m: Float64Array, from: number, left: number, right: number): void {
  m[from] -= m[left] * m[right] + m[left + 1] * m[right + 2];
  m[from + 1] -= m[left] * m[right + 1] + m[left + 1] * m[right + 3];
  m[from + 2] -= m[left + 2] * m[right] + m[left + 3] * m[right + 2];
  m[from + 3] -= m[left + 2] * m[right + 1] + m[left + 3] * m[right + 3];
}

/** Sets `into` to `left` times the inverse of `right`. */
function divide(m: Float64Array, into: number, left: number, right: number): void {
  const determinant = m[right] * m[right + 3] - m[right + 1] * m[right + 2];
  m[into] = (m[left] * m[right + 3] - m[left + 1] * m[right + 2]) / determinant;
  m[into + 1] = (m[left + 1] * m[right] - m[left] * m[right + 1]) / determinant;
  m[into + 2] = (m[left + 2] * m[right + 3] - m[left + 3] * m[right + 2]) / determinant;
  m[into + 3] = (m[left + 3] * m[right] - m[left + 2] * m[right + 1]) / determinant;
}

function copy(m: Float64Array, into: number, from: number): void {
  for (let i = 0; i < SIZE; i++) m[into + i] = m[from + i];
}

function copyTransposed(m: Float64Array, into: number, from: number): void {
  copy(m, into, from);
  m[into + 1] = m[from + 2];
  m[into + 2] = m[from + 1];
}

/**
 * Net Granger causality from one channel to another, minus the same in reversed time (Winkler et al. 2016); 0 if one is
 * flat. `covariances[k]` holds the products of each channel with each channel k samples earlier.
 *
 * Whittle's recursion fits the forward and the backward model at once. A channel alone is as predictable backward as
 * forward, so only the residual variances of those two models remain.
 */
export function createReversedGranger(covariances: readonly Matrix[]): (source: number, target: number) => number {
  const order = covariances.length - 1;
  const [n] = covariances[0].shape;
  // The covariances come first, then the forward and the backward weights, each with a matrix for every lag.
  const forward = SIZE * (order + 1);
  const backward = 2 * forward;
  const forwardNoise = 3 * forward;
  const backwardNoise = forwardNoise + SIZE;
  const mismatch = backwardNoise + SIZE;
  const transposed = mismatch + SIZE;
  const spare = transposed + SIZE;
  const m = new Float64Array(spare + SIZE);

  function addLag(last: number): void {
    copy(m, mismatch, last);
    for (let lag = SIZE; lag < last; lag += SIZE) subtractProduct(m, mismatch, forward + lag, last - lag);
    copyTransposed(m, transposed, mismatch);
    divide(m, forward + last, mismatch, backwardNoise);
    divide(m, backward + last, transposed, forwardNoise);
    for (let lag = SIZE; lag < last; lag += SIZE) {
      copy(m, spare, forward + lag);
      subtractProduct(m, forward + lag, forward + last, backward + last - lag);
      subtractProduct(m, backward + last - lag, backward + last, spare);
    }
    subtractProduct(m, forwardNoise, forward + last, transposed);
    subtractProduct(m, backwardNoise, backward + last, mismatch);
  }

  return (source, target) => {
    for (let lag = 0; lag <= order; lag++) {
      const { data } = covariances[lag];
      m[SIZE * lag] = data[source * n + source];
      m[SIZE * lag + 1] = data[source * n + target];
      m[SIZE * lag + 2] = data[target * n + source];
      m[SIZE * lag + 3] = data[target * n + target];
    }
    m[0] *= 1 + RIDGE;
    m[3] *= 1 + RIDGE;
    copy(m, forwardNoise, 0);
    copy(m, backwardNoise, 0);
    for (let lag = 1; lag <= order; lag++) addLag(SIZE * lag);
    return Math.log((m[forwardNoise] / m[forwardNoise + 3]) * (m[backwardNoise + 3] / m[backwardNoise])) || 0;
  };
}
