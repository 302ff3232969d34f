import {
  addScaled,
  countSamples,
  createMatrix,
  elementOf,
  meanAndSd,
  requireDuration,
  requireRecording,
  requireUsable,
  withChannelNames,
  type ChannelNames,
  type Matrix,
  type Recording,
} from '@restwave/core';
import { gram } from '@restwave/kernels';

/** Second and fourth moments of a recording's channels. */
export interface ChannelMoments {
  /** Unbiased and in excess of a Gaussian's (Eq. A.25). */
  readonly kurtosis: Float64Array;
  /** Channel × channel: the mean of x²y² over both variances, which is 1 for independent channels (Eq. A.26). */
  readonly cokurtosis: Matrix;
  /** Channel × channel: Pearson's r. */
  readonly correlation: Matrix;
}

const BLOCK = 2048;

/** Kurtosis, cokurtosis and correlation, over all samples inside the segments. */
export function channelMoments(recording: Recording): ChannelMoments & ChannelNames {
  requireRecording(recording);
  requireUsable(recording);
  requireDuration(recording, 4 / recording.sampleRate, 'kurtosis');
  const { data, segments } = recording;
  const count = data.length;
  const n = countSamples(segments);
  const levels = data.map((signal) => meanAndSd(signal, segments));
  const second = createMatrix(count, count);
  const fourth = createMatrix(count, count);
  const buffers = data.map(() => new Float64Array(BLOCK));
  for (const { start, stop } of segments) {
    for (let at = start; at < stop; at += BLOCK) {
      const rows = buffers.map((buffer, channel) => {
        const row = buffer.subarray(0, Math.min(BLOCK, stop - at));
        const signal = data[channel];
        const centre = levels[channel].mean;
        const scale = 1 / levels[channel].sd;
        for (let i = 0; i < row.length; i++) row[i] = (signal[at + i] - centre) * scale;
        return row;
      });
      addScaled(second.data, gram(rows).data);
      for (const row of rows) for (let i = 0; i < row.length; i++) row[i] *= row[i];
      addScaled(fourth.data, gram(rows).data);
    }
  }
  const cokurtosis = { ...fourth, data: fourth.data.map((total) => (total * n) / (n - 1) ** 2) };
  const moments = {
    kurtosis: new Float64Array(count).map(
      (_, i) => ((n - 1) * ((n + 1) * elementOf(cokurtosis, i, i) - 3 * (n - 1))) / ((n - 2) * (n - 3)),
    ),
    cokurtosis,
    correlation: { ...second, data: second.data.map((total) => total / (n - 1)) },
  };
  return withChannelNames(moments, recording);
}

/** Each channel's mean cokurtosis and correlation with the others. */
export type MomentProfiles = Record<'cokurtosis' | 'correlation', Float64Array>;

function addScores(
  signal: Float64Array,
  centre: number,
  scale: number,
  sums: Float64Array,
  squares: Float64Array,
): void {
  for (let t = 0; t < signal.length; t++) {
    const score = (signal[t] - centre) * scale;
    sums[t] += score;
    squares[t] += score * score;
  }
}

function productsWithOthers(
  signal: Float64Array,
  centre: number,
  scale: number,
  sums: Float64Array,
  squares: Float64Array,
): number[] {
  let second = 0,
    fourth = 0;
  for (let t = 0; t < signal.length; t++) {
    const score = (signal[t] - centre) * scale;
    second += score * (sums[t] - score);
    fourth += score * score * (squares[t] - score * score);
  }
  return [second, fourth];
}

/**
 * The profiles of any signals that have this recording's means and variances, as its phase surrogates do. A mean of
 * products with the other channels is one product with their sum, so the time grows with the channels, not their square.
 */
export function createMomentProfiler(recording: Recording): (data: readonly Float64Array[]) => MomentProfiles {
  const { segments } = recording;
  const count = recording.data.length;
  const n = countSamples(segments);
  const levels = recording.data.map((signal) => meanAndSd(signal, segments));
  const scales = levels.map(({ sd }) => Math.sqrt(n / (n - 1)) / sd);
  return (data) => {
    const correlation = new Float64Array(count);
    const cokurtosis = new Float64Array(count);
    for (const { start, stop } of segments) {
      const sums = new Float64Array(stop - start);
      const squares = new Float64Array(stop - start);
      const parts = data.map((signal) => signal.subarray(start, stop));
      parts.forEach((part, i) => addScores(part, levels[i].mean, scales[i], sums, squares));
      parts.forEach((part, i) => {
        const [second, fourth] = productsWithOthers(part, levels[i].mean, scales[i], sums, squares);
        correlation[i] += second / (n * (count - 1));
        cokurtosis[i] += fourth / (n * (count - 1));
      });
    }
    return { cokurtosis, correlation };
  };
}
