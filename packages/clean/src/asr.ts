import {
  addScaled,
  countSamples,
  createMatrix,
  matrixFromRows,
  parseOptions,
  requireUsable,
  RestwaveError,
  rowsOf,
  samplesWithin,
  transpose,
  type Matrix,
  type Recording,
  type Span,
} from '@restwave/core';
import { filterRecording } from '@restwave/dsp';
import { factorise, mixSignals, multiply } from '@restwave/kernels';
import { z } from 'zod';
import { covarianceOf, identity, inverse, principalAxes } from './algebra';
import { framePower, framesOf, robustSpread } from './levels';
import { robustCovariance } from './prediction';

const WINDOW_SECONDS = 0.5;
const HIGH_PASS = 0.5;
const CALIBRATION_SECONDS = 15;
/** The largest share of the dimensions that one window may lose. */
const MOST_REJECTED = 2 / 3;

export const cutoffSchema = z.number().positive().default(20);

const asrOptions = z.strictObject({
  cutoff: cutoffSchema,
  calibration: z.array(z.object({ start: z.int().min(0), stop: z.int().min(0) })).optional(),
});

/** How {@link reconstructSubspaces} decides. */
export interface AsrOptions {
  /** In standard deviations of each principal component's amplitude. Default 20. */
  readonly cutoff?: number;
  /** The clean samples from which the limits are learnt. By default all segments, with loud frames scaled down. */
  readonly calibration?: readonly Span[];
}

/** A repaired recording, and the samples that were changed. */
export interface AsrResult {
  readonly recording: Recording;
  readonly repaired: readonly Span[];
}

/** In the space of the calibration's principal components, where their covariance and their limits are diagonal. */
interface Calibration {
  readonly basis: Matrix;
  readonly variances: readonly number[];
  /** On each component's variance in a window. */
  readonly limits: readonly number[];
}

function calibrate(filtered: Recording, spans: readonly Span[], cutoff: number): Calibration {
  const samples = countSamples(spans);
  if (samples < CALIBRATION_SECONDS * filtered.sampleRate) {
    const seconds = (samples / filtered.sampleRate).toFixed(1);
    throw new RestwaveError(
      'too-short',
      `ASR needs ${CALIBRATION_SECONDS} s of clean signal, but there are ${seconds} s.`,
    );
  }
  const signals = filtered.data.map((signal) => samplesWithin(signal, spans));
  const frames = framesOf({ ...filtered, segments: [{ start: 0, stop: samples, onset: 0 }] }, WINDOW_SECONDS);
  const { variances, axes } = principalAxes(robustCovariance(signals, frames));
  const basis = matrixFromRows(axes);
  const limits = mixSignals(basis, signals).map((component) => {
    const { centre, sd } = robustSpread(framePower(component, frames).map(Math.sqrt));
    return (centre + cutoff * sd) ** 2;
  });
  return { basis, variances, limits };
}

/** The matrix that gives what to add to a window's components; nothing if no direction passes its limit. */
function correctionFor(window: readonly Float64Array[], { variances, limits }: Calibration): Matrix | undefined {
  const size = limits.length;
  const covariance = covarianceOf(window);
  const room = createMatrix(size, size, (i, j) => (i === j ? limits[i] : 0) - covariance.data[i * size + j]);
  // Most windows are within the limits in every direction, which a Cholesky factor shows far sooner than eigenvectors.
  if (factorise(room.data, size) === size) return undefined;
  const own = principalAxes(covariance, -Infinity);
  const limitAlong = (axis: Float64Array): number =>
    axis.reduce((total, value, i) => total + value * value * limits[i], 0);
  const kept = own.axes.filter(
    (axis, k) => k >= Math.floor(MOST_REJECTED * size) || own.variances[k] < limitAlong(axis),
  );
  if (kept.length === size) return undefined;
  // The expected value of all components given the kept directions K, for the calibration's covariance C: C·Kᵀ·(K·C·Kᵀ)⁻¹·K.
  const directions = matrixFromRows(kept);
  const weighted = transpose(matrixFromRows(kept.map((axis) => axis.map((value, i) => value * variances[i]))));
  const correction = multiply(multiply(weighted, inverse(multiply(directions, weighted))), directions);
  addScaled(correction.data, identity(size).data, -1);
  return correction;
}

/**
 * Artifact subspace reconstruction (Kothe and Makeig 2013; Chang et al. 2020) of all channels. In each half second, the
 * directions whose variance is too large are rebuilt from the others. What lies below 0.5 Hz is left as it is.
 */
export function reconstructSubspaces(recording: Recording, options: AsrOptions = {}): AsrResult {
  const { cutoff, calibration: clean = recording.segments } = parseOptions(asrOptions, options);
  requireUsable(recording);
  const filtered = filterRecording(recording, { low: HIGH_PASS });
  const calibration = calibrate(filtered, clean, cutoff);
  const components = mixSignals(calibration.basis, filtered.data);
  const toChannels = transpose(calibration.basis);
  const data = recording.data.map((signal) => signal.slice());
  const hop = Math.round((WINDOW_SECONDS * recording.sampleRate) / 2);
  const repaired: Span[] = [];
  for (const segment of recording.segments) {
    for (let centre = segment.start; centre - hop < segment.stop - 1; centre += hop) {
      const start = Math.max(segment.start, centre - hop);
      const stop = Math.min(segment.stop, centre + hop);
      // At a segment's ends, the window that is judged keeps its length.
      const first = Math.max(segment.start, Math.min(start, segment.stop - 2 * hop));
      const judged = components.map((signal) => signal.subarray(first, Math.min(segment.stop, first + 2 * hop)));
      const correction = correctionFor(judged, calibration);
      if (!correction) continue;
      // Raised cosines that overlap by half sum to one.
      const taper = new Float64Array(stop - start).map(
        (_, i) => Math.cos((Math.PI * (start + i - centre)) / (2 * hop)) ** 2,
      );
      const tapered = components.map((signal) => taper.map((weight, i) => weight * signal[start + i]));
      const changes = rowsOf(multiply(multiply(toChannels, correction), matrixFromRows(tapered)));
      changes.forEach((change, channel) => addScaled(data[channel].subarray(start, stop), change));
      const last = repaired.at(-1);
      if (last && last.start >= segment.start && last.stop >= start)
        repaired[repaired.length - 1] = { start: last.start, stop };
      else repaired.push({ start, stop });
    }
  }
  return { recording: { ...recording, data }, repaired };
}
