import {
  addScaled,
  createMatrix,
  elementOf,
  findChannels,
  matrixFromRows,
  mean,
  readSamples,
  requireFinite,
  rescale,
  RestwaveError,
  rowOf,
  rowsOf,
  type Channel,
  type Matrix,
  type RecordingSource,
  type SensorDetails,
} from '@restwave/core';
import { dot, gram, multiply } from '@restwave/kernels';
import { diagonalOf, identity, principalAxes, transform } from './algebra';

/** The noise that is assumed where none was measured, as in MNE: in V, T and T/m. */
const USUAL_NOISE: Partial<Record<string, number>> = { eeg: 0.2e-6, mag: 20e-15, grad: 5e-13 };
/** An eigenvalue below this share of the largest is rounding error: a direction that the sensors do not see. */
export const SILENT = 1e-10;
/** Added to each variance of an empty room, as a share of its type's mean, since a short one underrates faint maps. */
const LOADING = 0.1;
/** Samples that are read at once. */
const BLOCK = 2 ** 13;

/** The covariance of some channels, about each segment's mean, from at most the first `most` samples. */
export async function covarianceOf(
  source: RecordingSource,
  chosen: readonly Channel[],
  most = Infinity,
): Promise<{ covariance: Matrix; samples: number }> {
  const channels = findChannels(
    source.channels,
    chosen.map(({ name }) => name),
  );
  const covariance = createMatrix(channels.length, channels.length);
  let samples = 0;
  for (const segment of source.segments) {
    const length = Math.min(segment.stop - segment.start, most - samples);
    if (length < 2) continue;
    const sums = new Float64Array(channels.length);
    // Offsets can dwarf the signal, so the first block's means are taken off before any product.
    let levels: number[] | undefined;
    for (let start = segment.start; start < segment.start + length; start += BLOCK) {
      const block = await readSamples(source, {
        channels,
        start,
        stop: Math.min(start + BLOCK, segment.start + length),
      });
      const first = (levels ??= block.map((signal) => mean(signal)));
      const centred = block.map((signal, i) => rescale(signal.slice(), 1, first[i]));
      centred.forEach((signal, i) => requireFinite(signal, `Channel ${chosen[i].name}`));
      centred.forEach((signal, i) => (sums[i] += mean(signal) * signal.length));
      addScaled(covariance.data, gram(centred).data);
    }
    rowsOf(covariance).forEach((row, i) => addScaled(row, sums, -sums[i] / length));
    samples += length;
  }
  if (samples === 0) throw new RestwaveError('too-short', 'A covariance needs a segment of two samples or more.');
  rescale(covariance.data, 1 / (samples - 1));
  return { covariance, samples };
}

/** Equal and independent noise at the sensors of each type. */
export function usualNoise(channels: readonly Channel[]): Matrix {
  return createMatrix(channels.length, channels.length, (i, j) =>
    i === j ? (USUAL_NOISE[channels[i].type] ?? 1) ** 2 : 0,
  );
}

function typeVariances(covariance: Matrix, channels: readonly Channel[]): number[] {
  const variances = diagonalOf(covariance);
  return channels.map(({ type }) => {
    const variance = mean(variances.filter((_, i) => channels[i].type === type));
    if (variance > 0) return variance;
    throw new RestwaveError('flat-channel', `The noise has no variance in the ${type} channels.`);
  });
}

/** The regularised covariance of a recording without a person. */
export async function roomNoise(room: RecordingSource, channels: readonly Channel[]): Promise<Matrix> {
  const { covariance, samples } = await covarianceOf(room, channels);
  if (samples < channels.length)
    throw new RestwaveError(
      'too-short',
      `The empty room has ${samples} samples, too few for the noise of ${channels.length} sensors.`,
    );
  typeVariances(covariance, channels).forEach((variance, i) => (rowOf(covariance, i)[i] += LOADING * variance));
  return covariance;
}

/** The maps on these channels that say nothing of the brain: those of projectors and of cleaning, and EEG's reference. */
function lostMaps(channels: readonly Channel[], { projectors = [], removedMaps = [] }: SensorDetails): Float64Array[] {
  const maps = [...projectors, ...removedMaps].flatMap(({ channels: names, vectors }) => {
    const places = channels.map(({ name }) => names.indexOf(name));
    return vectors.map((weights) => Float64Array.from(places, (place) => weights[place] ?? 0));
  });
  return [Float64Array.from(channels, ({ type }) => +(type === 'eeg')), ...maps];
}

/** Rank × channels: takes out the lost maps, and makes what is left of the noise independent and of unit variance. */
export function whitenerOf(noise: Matrix, channels: readonly Channel[], details: SensorDetails = {}): Matrix {
  // Types differ by orders of magnitude, so the rank is judged after each is scaled to its own noise.
  const scales = typeVariances(noise, channels).map((variance) => variance ** -0.5);
  const projection = identity(channels.length);
  for (const lost of lostMaps(channels, details)) {
    const map = lost.map((weight, i) => weight * scales[i]);
    const rest = Float64Array.from(rowsOf(projection), (row) => dot(row, map));
    const size = dot(rest, rest);
    if (size > SILENT * dot(map, map)) rowsOf(projection).forEach((row, i) => addScaled(row, rest, -rest[i] / size));
  }
  const scaledProjection = createMatrix(...projection.shape, (i, j) => elementOf(projection, i, j) * scales[j]);
  return whitenAfter(scaledProjection, noise);
}

/** The weights, followed by what makes the noise that passes them independent and of unit variance. */
export function whitenAfter(weights: Matrix, noise: Matrix): Matrix {
  const axes = principalAxes(transform(weights, noise), SILENT);
  if (axes.length === 0)
    throw new RestwaveError('rank-deficient', 'No noise is left in the maps that the sensors hold.');
  return multiply(matrixFromRows(axes.map(({ variance, axis }) => rescale(axis, variance ** -0.5))), weights);
}
