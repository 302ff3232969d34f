import { createMatrix, elementOf, rowsOf, type Matrix, type Random } from '@restwave/core';
import { dot, mixSignals } from '@restwave/kernels';
import type { MatchedRange } from './matched-leakage';
import type { Pair } from './signals';

/** A draw has this many samples. Its error in Fisher's z is then scaled to each pair's own number. */
const SAMPLES = 400;
/** The error of the matched sources does not shrink with time, so no recording counts as more samples than this. */
const MOST_SAMPLES = 1000;
/** Below this share of its variance, a region is a mixture of those before it. */
const DEPENDENT = 1e-10;

/** A Cholesky factor that allows for more regions than the sensors can tell apart. */
function rootOf(covariance: Matrix): Matrix {
  const root = createMatrix(...covariance.shape);
  const rows = rowsOf(root);
  rows.forEach((row, i) => {
    for (let j = 0; j < i; j++) row[j] = rows[j][j] && (elementOf(covariance, i, j) - dot(row, rows[j])) / rows[j][j];
    const left = elementOf(covariance, i, i) - dot(row, row);
    row[i] = left > DEPENDENT * elementOf(covariance, i, i) ? Math.sqrt(left) : 0;
  });
  return root;
}

function fisherZ(r: number): number {
  return Math.atanh(Math.max(Number.EPSILON - 1, Math.min(1 - Number.EPSILON, r)));
}

/** Draws the pairs' correlations as the matched independent sources would give them, in a recording as long as this. */
export function createLeakageSampler(
  { covariance, leakage, samples }: MatchedRange,
  pairs: readonly Pair[],
): (random: Random) => Float64Array {
  const root = rootOf(covariance);
  return (random) => {
    const noise = rowsOf(root).map(() => random.normals(SAMPLES));
    const signals = mixSignals(root, noise);
    const sizes = signals.map((signal) => Math.sqrt(dot(signal, signal)));
    return Float64Array.from(pairs, ([a, b], pair) => {
      const expected = fisherZ(leakage[pair]);
      const error = fisherZ(dot(signals[a], signals[b]) / (sizes[a] * sizes[b])) - expected;
      return Math.tanh(expected + error * Math.sqrt(SAMPLES / Math.min(MOST_SAMPLES, samples[pair])));
    });
  };
}
