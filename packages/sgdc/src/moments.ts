import {
  addScaled,
  countSamples,
  createMatrix,
  elementOf,
  requireDuration,
  requireRecording,
  rescale,
  withChannelNames,
  type ChannelNames,
  type Matrix,
  type Recording,
  type RecordingInfo,
} from '@restwave/core';
import { gram } from '@restwave/kernels';
import { levelsOf, type Level } from './levels';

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

/** Sums of products of z-scores and of their squares, to which a recording can be added in parts. */
export class MomentSums {
  private readonly second: Matrix;
  private readonly fourth: Matrix;

  constructor(private readonly levels: readonly Level[]) {
    this.second = createMatrix(levels.length, levels.length);
    this.fourth = createMatrix(levels.length, levels.length);
  }

  add({ data, segments }: Recording): void {
    const buffers = data.map(() => new Float64Array(BLOCK));
    for (const { start, stop } of segments) {
      for (let at = start; at < stop; at += BLOCK) {
        const rows = buffers.map((buffer, channel) => {
          const { mean, sd } = this.levels[channel];
          const row = buffer.subarray(0, Math.min(BLOCK, stop - at));
          row.set(data[channel].subarray(at, at + row.length));
          return rescale(row, 1 / sd, mean);
        });
        addScaled(this.second.data, gram(rows).data);
        for (const row of rows) for (let i = 0; i < row.length; i++) row[i] *= row[i];
        addScaled(this.fourth.data, gram(rows).data);
      }
    }
  }

  /** Once all of this recording is added. */
  moments(recording: RecordingInfo): ChannelMoments {
    requireDuration(recording, 4 / recording.sampleRate, 'kurtosis');
    const { second, fourth } = this;
    const n = countSamples(recording.segments);
    const cokurtosis = { ...fourth, data: fourth.data.map((total) => (total * n) / (n - 1) ** 2) };
    return {
      kurtosis: new Float64Array(this.levels.length).map(
        (_, i) => ((n - 1) * ((n + 1) * elementOf(cokurtosis, i, i) - 3 * (n - 1))) / ((n - 2) * (n - 3)),
      ),
      cokurtosis,
      correlation: { ...second, data: second.data.map((total) => total / (n - 1)) },
    };
  }
}

/** Kurtosis, cokurtosis and correlation, over all samples inside the segments. */
export function channelMoments(recording: Recording): ChannelMoments & ChannelNames {
  requireRecording(recording);
  const sums = new MomentSums(levelsOf(recording));
  sums.add(recording);
  return withChannelNames(sums.moments(recording), recording);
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
  const levels = levelsOf(recording);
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
