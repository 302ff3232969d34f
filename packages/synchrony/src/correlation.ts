import {
  countSamples,
  createMatrix,
  parseOptions,
  requireDuration,
  requireRecording,
  samplesWithin,
  type Matrix,
  type Recording,
} from '@restwave/core';
import { crossProducts, gram } from '@restwave/kernels';
import { z } from 'zod';
import { lagOptions, pairOptions } from './options';
import { findPairs, standardise } from './signals';

const crossOptions = z.strictObject({ ...pairOptions.shape, ...lagOptions.shape });

/** The `pairs`, and the `maxLag` in seconds. */
export type CrossCorrelationOptions = z.input<typeof crossOptions>;

/** Correlation as a function of lag. */
export interface CrossCorrelation {
  /** In seconds. A peak at a positive lag means that the first channel leads. */
  readonly lags: Float64Array;
  /** Pair × lag. */
  readonly values: Matrix;
}

/** Pearson's r between all channels at lag zero. Each segment loses its own mean. */
export function correlate(recording: Recording): Matrix {
  requireRecording(recording);
  const { data, segments } = standardise(recording);
  const products = gram(data.map((signal) => samplesWithin(signal, segments)));
  const count = countSamples(segments);
  return { ...products, data: products.data.map((sum) => Math.max(-1, Math.min(1, sum / count))) };
}

/** Σ a(t)·b(t + lag) within each segment, scaled so that lag zero is Pearson's r. */
export function crossCorrelate(recording: Recording, options: CrossCorrelationOptions = {}): CrossCorrelation {
  requireRecording(recording);
  const { pairs: named, maxLag } = parseOptions(crossOptions, options);
  const { sampleRate, channels } = recording;
  const pairs = findPairs(channels, named);
  const reach = Math.round(maxLag * sampleRate);
  const { data, segments } = standardise(recording);
  requireDuration(recording, (reach + 1) / sampleRate, `lags of up to ${maxLag} s`);

  // Zeros between the segments keep any product from crossing a break.
  const count = countSamples(segments);
  const length = count + reach * (segments.length - 1);
  function spaced(signal: Float64Array): Float64Array {
    const padded = new Float64Array(length + 2 * reach);
    segments.reduce((at, { start, stop }) => {
      padded.set(signal.subarray(start, stop), at);
      return at + stop - start + reach;
    }, reach);
    return padded;
  }

  const lags = new Float64Array(2 * reach + 1).map((_, i) => (i - reach) / sampleRate);
  const values = createMatrix(pairs.length, lags.length);
  for (const second of new Set(pairs.map(([, b]) => b))) {
    const rows = [...pairs.keys()].filter((row) => pairs[row][1] === second);
    const padded = spaced(data[second]);
    const sums = crossProducts(
      rows.map((row) => spaced(data[pairs[row][0]]).subarray(reach, reach + length)),
      Array.from(lags, (_, i) => padded.subarray(i, i + length)),
    );
    rows.forEach((row, r) =>
      lags.forEach((_, i) => (values.data[row * lags.length + i] = sums.data[r * lags.length + i] / count)),
    );
  }
  return { lags, values };
}
