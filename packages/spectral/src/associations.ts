import { RestwaveError, rowOf, sliceOf, sum, type RecordingInfo, type Span, type Tensor } from '@restwave/core';
import type { MorletBank } from '@restwave/dsp';
import { contrastExtremes, type FilteredSignal } from '@restwave/kernels';
import { fastBank, type Wavelets } from './wavelets';

/** How signals are cut and compared, as plain data for a thread. */
export interface Design {
  readonly sampleRate: number;
  readonly wavelets: Wavelets;
  /** The samples in an interval. */
  readonly width: number;
  /** The number of whole intervals. */
  readonly intervals: number;
  readonly percentile: number;
  readonly derivative: boolean;
}

/** Associations on the two timescales, as ln ratios, with probe frequency × test frequency as the last two axes. */
export interface Timescales {
  /** Within each interval, averaged over them. */
  readonly fast: Tensor;
  /** Across the means of the intervals. */
  readonly slow: Tensor;
}

/** The number of samples that count as top, and as bottom. The small term keeps 15% of 10 from rounding down. */
export function extremeCount(samples: number, percentile: number): number {
  return Math.min(Math.floor((percentile * samples) / 100 + 0.5 + 1e-9), samples >> 1);
}

export function countIntervals(
  segments: readonly Span[],
  { width, derivative }: Pick<Design, 'width' | 'derivative'>,
): number {
  return sum(segments.map(({ start, stop }) => Math.floor((stop - start - Number(derivative)) / width)));
}

/** Checks that the recording has enough whole intervals, each with enough samples. */
export function designFor(
  { sampleRate, segments }: RecordingInfo,
  wavelets: Wavelets,
  { interval, percentile, derivative }: Pick<Design, 'percentile' | 'derivative'> & { readonly interval: number },
): Design {
  const width = Math.round(interval * sampleRate);
  if (extremeCount(width, percentile) < 1) {
    throw new RestwaveError(
      'invalid-option',
      `An interval of ${interval} s has ${width} samples, too few for a top and a bottom ${percentile}%. Raise either.`,
    );
  }
  const intervals = countIntervals(segments, { width, derivative });
  if (extremeCount(intervals, percentile) < 1) {
    const needed = Math.max(2, Math.ceil(50 / percentile));
    throw new RestwaveError(
      'too-short',
      `The recording is too short for associations: they need ${needed} whole intervals of ${interval} s, but it has ${intervals}.`,
    );
  }
  return { sampleRate, wavelets, width, intervals, percentile, derivative };
}

/** With this many samples in each extreme, over all intervals, one of them moves an association by about 10⁻⁵. */
const MANY_EXTREMES = 100_000;

/** The wavelets for a recording's own associations. Interpolated power decides more near ties the other way. */
export function bankFor({ wavelets, sampleRate, width, percentile, intervals }: Design): MorletBank<Float32Array> {
  return fastBank(wavelets, sampleRate, { interpolate: extremeCount(width, percentile) * intervals >= MANY_EXTREMES });
}

/** Power is taken every `step` samples, which divides an interval, and `count` of those values make an extreme. */
export type Sampling = Readonly<Record<'step' | 'count', number>>;

/** Controls take power at no less than this many SDs of the widest wavelet's spectrum, with this many values in an extreme. */
const LEAST_RATE = 20;
const LEAST_COUNT = 6;

/** How each control samples power. Their counts differ so that the mean share of an interval is that of the recording. */
export function controlSamplings({ wavelets, sampleRate, width, percentile }: Design, controls: number): Sampling[] {
  const count = extremeCount(width, percentile);
  const widest = Math.max(...wavelets.frequencies.map((frequency, k) => frequency / wavelets.cycles[k]));
  const suits = (step: number): boolean =>
    width % step === 0 &&
    (count % step === 0 || controls % step === 0) &&
    count >= LEAST_COUNT * step &&
    2 * Math.ceil(count / step) <= width / step &&
    sampleRate >= LEAST_RATE * widest * step;
  const step = [16, 8, 4, 2].find(suits) ?? 1;
  return Array.from({ length: controls }, (_, i) => ({ step, count: Math.floor((count + (i % step)) / step) }));
}

/** Power is made about this many samples at a time: enough to fill the wavelets' blocks, and few enough for the cache. */
const BLOCK_SAMPLES = 6400;

function blocksOf(
  stretches: readonly Float64Array[],
  width: number,
): { stretch: number; start: number; stop: number }[] {
  const step = Math.max(1, Math.floor(BLOCK_SAMPLES / width)) * width;
  return stretches.flatMap(({ length }, stretch) => {
    const end = length - (length % width);
    return Array.from({ length: Math.ceil(end / step) }, (_, i) => ({
      stretch,
      start: i * step,
      stop: Math.min(end, (i + 1) * step),
    }));
  });
}

/** The bytes that {@link associate} needs for this many signals and pairs. */
export function workingBytes({ wavelets, width, intervals }: Design, signals: number, pairs: number): number {
  const rows = wavelets.frequencies.length;
  return rows * (signals * (4 * BLOCK_SAMPLES + 16 * width + 24 * intervals) + 28 * pairs * rows);
}

/** Indices of channels, or of signals. */
export type Pair = readonly [probe: number, test: number];

type Signals = readonly (readonly Float64Array[])[];
type Pairs = readonly Pair[];

/**
 * The fast associations of pairs of signals, each a list of stretches, and the mean power of each interval as signal ×
 * frequency × interval. Only one block of power is ever held. A `sampling` has the step of the bank.
 */
export function associateFast(
  signals: Signals,
  pairs: Pairs,
  bank: MorletBank<Float32Array>,
  { width, percentile }: Design,
  { step, count }: Sampling = { step: 1, count: extremeCount(width, percentile) },
): { fast: Tensor; means: Tensor } {
  const blocks = blocksOf(signals[0], width);
  let filtered: FilteredSignal<Float32Array>;
  const { logRatios: fast, means } = contrastExtremes({
    series: signals.length,
    rows: bank.size,
    pairs,
    width: width / step,
    count,
    blocks: blocks.map(({ start, stop }) => (stop - start) / width),
    fill(block, series, row, into) {
      if (row === 0) filtered = bank.apply(signals[series][blocks[block].stretch], blocks[block]);
      filtered.power(row, into);
    },
  });
  return { fast, means };
}

/** The slow associations of pairs among some series, from each one's mean power in every interval. */
export function associateSlow(
  series: number,
  pairs: Pairs,
  { wavelets, intervals, percentile }: Design,
  meansOf: (series: number, row: number) => ArrayLike<number>,
): Tensor {
  return contrastExtremes({
    series,
    rows: wavelets.frequencies.length,
    pairs,
    width: intervals,
    count: extremeCount(intervals, percentile),
    blocks: [1],
    fill: (_, index, row, into) => into.set(meansOf(index, row)),
  }).logRatios;
}

/** Both timescales (section 3.4). */
export function associate(
  signals: Signals,
  pairs: Pairs,
  bank: MorletBank<Float32Array>,
  design: Design,
  sampling?: Sampling,
): Timescales {
  const { fast, means } = associateFast(signals, pairs, bank, design, sampling);
  return {
    fast,
    slow: associateSlow(signals.length, pairs, design, (series, row) => rowOf(sliceOf(means, series), row)),
  };
}
