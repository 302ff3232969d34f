import {
  countSamples,
  linearSpace,
  requireMemory,
  requireRecording,
  requireUsable,
  RestwaveError,
  samplesWithin,
  zScore,
  type Recording,
} from '@restwave/core';
import { quantiles } from '@restwave/kernels';

/** Gaussians fitted to the pooled z-scores within 100 ever wider intervals. */
export interface ThresholdFit {
  /** Half the width of the interval whose Gaussian fits best, in standard deviations. */
  readonly threshold: number;
  /** For each interval, in order of width. */
  readonly fits: readonly {
    readonly halfWidth: number;
    readonly mean: number;
    readonly sd: number;
    readonly error: number;
  }[];
  /** The centres of the histogram's bins, in standard deviations. */
  readonly amplitudes: Float64Array;
  /** The empirical density there. */
  readonly density: Float64Array;
}

/** Interval k reaches k × STEP interquartile ranges beyond each quartile. */
const INTERVALS = 100;
const STEP = 0.05;
const BINS = 200;

function pooledScores({ data, segments }: Recording): Float32Array {
  const count = countSamples(segments);
  requireMemory(12 * count * data.length, 'The optimal threshold', 'Choose fewer channels or a shorter time.');
  const pooled = new Float32Array(count * data.length);
  data.forEach((signal, channel) => pooled.set(zScore(samplesWithin(signal, segments)), channel * count));
  return pooled;
}

/**
 * The amplitude beyond which a recording stops looking Gaussian (Appendix C.1). Each Gaussian has the mean and standard
 * deviation of the samples in its interval; its RMS error from the histogram is weighted by the empirical density.
 */
export function optimalThreshold(recording: Recording): ThresholdFit {
  requireRecording(recording);
  requireUsable(recording);
  const scores = pooledScores(recording);
  const [first, third] = quantiles(scores, [0.25, 0.75]);
  const middle = (first + third) / 2;
  const range = third - first;
  if (!(range > 0)) throw new RestwaveError('flat-channel', 'Half of all samples are equal, so no Gaussian fits them.');
  const reach = range * (0.5 + INTERVALS * STEP);
  const [counts, sums, squares] = [0, 1, 2].map(() => new Float64Array(INTERVALS));
  const histogram = new Float64Array(BINS);
  for (let i = 0; i < scores.length; i++) {
    const offset = scores[i] - middle;
    if (Math.abs(offset) >= reach) continue;
    const narrowest = Math.min(INTERVALS - 1, Math.max(0, Math.ceil((Math.abs(offset) / range - 0.5) / STEP) - 1));
    counts[narrowest]++;
    sums[narrowest] += scores[i];
    squares[narrowest] += scores[i] * scores[i];
    histogram[Math.floor(((offset + reach) * BINS) / (2 * reach))]++;
  }
  const width = (2 * reach) / BINS;
  const amplitudes = linearSpace(middle - reach + width / 2, middle + reach - width / 2, BINS);
  const density = histogram.map((count) => count / scores.length / width);
  let count = 0;
  let total = 0;
  let totalSquares = 0;
  const fits = Array.from(counts, (_, k) => {
    [count, total, totalSquares] = [count + counts[k], total + sums[k], totalSquares + squares[k]];
    const mean = total / count;
    const sd = Math.sqrt((totalSquares - (total * total) / count) / (count - 1));
    const gaussian = (x: number): number => Math.exp(-(((x - mean) / sd) ** 2) / 2) / (sd * Math.sqrt(2 * Math.PI));
    const weighted = density.reduce(
      (error, value, bin) => error + value * width * (value - gaussian(amplitudes[bin])) ** 2,
      0,
    );
    return { halfWidth: range * (0.5 + (k + 1) * STEP), mean, sd, error: Math.sqrt(weighted) };
  });
  if (fits.some(({ error }) => !Number.isFinite(error))) {
    throw new RestwaveError('too-short', 'There are too few distinct samples to fit a Gaussian to.');
  }
  return {
    threshold: fits.reduce((best, fit) => (fit.error < best.error ? fit : best)).halfWidth,
    fits,
    amplitudes,
    density,
  };
}
