import {
  countSamples,
  createMatrix,
  elementOf,
  mapSegments,
  meanAndSd,
  requireRecording,
  requireTensor,
  requireUsable,
  RestwaveError,
  rowsOf,
  samplesWithin,
  type Matrix,
  type Recording,
  type RecordingInfo,
} from '@restwave/core';
import { gram, mixSignals, multiply } from '@restwave/kernels';
import { EigenvalueDecomposition } from 'ml-matrix';

/** An eigenvalue of the correlation matrix below this share of the largest is rounding error. */
const RANK_TOLERANCE = 1e-11;
/** Up to this many times the variance of rounding, a direction holds nothing else. */
const ROUNDED_ONCE = 1.5;
/** Data that were rounded several times reach this. So do bridged electrodes, but without a cliff to the next direction. */
const ROUNDED_OFTEN = 10;
const CLIFF = 1000;
const MOST_ROUNDS = 200;
const CONVERGED = 1e-9;

/** The eigenvalues of D·G·D, ascending, and its inverse square root, for a diagonal D. */
function decomposeScaled(products: Matrix, scales: Float64Array): { values: number[]; inverseRoot: Matrix } {
  const n = scales.length;
  const scaled = rowsOf(products).map((row, i) => row.map((value, j) => value * scales[i] * scales[j]));
  const { realEigenvalues: values, eigenvectorMatrix: vectors } = new EigenvalueDecomposition(scaled, {
    assumeSymmetric: true,
  });
  return { values, inverseRoot: gram(rowsOf(createMatrix(n, n, (i, k) => vectors.get(i, k) * values[k] ** -0.25))) };
}

/** The number of directions in which the signals exceed their rounding, which adds a variance of step² / 12 to each. */
function rankAboveRounding(products: Matrix, { channels, segments }: RecordingInfo): number {
  if (!channels.every(({ resolution }) => resolution)) return channels.length;
  const scales = Float64Array.from(
    channels,
    ({ resolution = 1 }) => Math.sqrt(12 / countSamples(segments)) / resolution,
  );
  const { values } = decomposeScaled(products, scales);
  const lastLost = values.findLastIndex(
    (value, i) => value < ROUNDED_ONCE || (value < ROUNDED_OFTEN && values[i + 1] > CLIFF * value),
  );
  return values.length - 1 - lastLost;
}

function requireFullRank(products: Matrix, recording: RecordingInfo): void {
  const [n] = products.shape;
  const { values } = decomposeScaled(
    products,
    new Float64Array(n).map((_, i) => elementOf(products, i, i) ** -0.5),
  );
  const exact = values.filter((value) => value > RANK_TOLERANCE * values[n - 1]).length;
  const rank = Math.min(exact, rankAboveRounding(products, recording));
  if (rank === n) return;
  throw new RestwaveError(
    'rank-deficient',
    `Orthogonalisation needs ${n} independent signals, but these have rank ${rank}, as after an average reference, interpolation or ICA. Leave out ${n - rank} of the channels.`,
  );
}

/** Alternates between the closest orthonormal set and the best magnitudes for it, all on the Gram matrix. */
function closestOrthogonalMix(products: Matrix): Matrix {
  const [n] = products.shape;
  let magnitudes = new Float64Array(n).map((_, i) => Math.sqrt(elementOf(products, i, i)));
  for (let round = 1; ; round++) {
    const previous = magnitudes;
    const { inverseRoot } = decomposeScaled(products, previous);
    const orthonormal = createMatrix(n, n, (i, j) => elementOf(inverseRoot, i, j) * previous[j]);
    const overlaps = multiply(orthonormal, products);
    const next = (magnitudes = previous.map((_, i) => elementOf(overlaps, i, i)));
    if (round === MOST_ROUNDS || next.every((value, i) => Math.abs(value - previous[i]) <= CONVERGED * value)) {
      return createMatrix(n, n, (i, j) => next[i] * elementOf(orthonormal, i, j));
    }
  }
}

/** The weights by which {@link orthogonalise} mixes a recording's mean-removed channels, from the sums of their products. */
export function orthogonalMix(products: Matrix, recording: RecordingInfo): Matrix {
  requireTensor(products);
  requireFullRank(products, recording);
  return closestOrthogonalMix(products);
}

/**
 * Symmetric orthogonalisation (Colclough et al. 2015): the uncorrelated signals closest to the mean-removed channels,
 * with their magnitudes. It removes all zero-lag correlation, true or leaked, and needs channels of full rank.
 */
export function orthogonalise(recording: Recording): Recording {
  requireRecording(recording);
  requireUsable(recording);
  const means = recording.data.map((signal) => meanAndSd(signal, recording.segments).mean);
  const centred = mapSegments(recording, (samples, channel) => samples.map((value) => value - means[channel]));
  const products = gram(centred.data.map((signal) => samplesWithin(signal, recording.segments)));
  return { ...recording, data: mixSignals(orthogonalMix(products, recording), centred.data) };
}
