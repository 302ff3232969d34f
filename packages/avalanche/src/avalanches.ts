import { requireRecording, requireResultOf, RestwaveError, type Recording, type Segment } from '@restwave/core';
import { rasterOfRecording, type Raster, type RasterOptions } from './raster';

/** The sizes of successive avalanches, and the quiet times between them. */
export interface AvalancheSequence {
  readonly size: ArrayLike<number>;
  /** In seconds, and one fewer than the sizes. NaN marks two avalanches with a break between them, which are no pair. */
  readonly quietTimes: ArrayLike<number>;
  /** The grid in seconds on which the quiet times lie, so that rounding cannot decide a comparison with them. */
  readonly binWidth?: number;
}

/** Avalanches in order of time. Times are in seconds from the start of the file. */
export interface Avalanches extends AvalancheSequence {
  readonly start: Float64Array;
  readonly duration: Float64Array;
  readonly size: Float64Array;
  readonly quietTimes: Float64Array;
  readonly binWidth: number;
  /** The time at which each unbroken stretch of observation ends. */
  readonly segmentEnds: readonly number[];
}

/** A number of bins is below a time only if it is so by more than this share of a bin. */
export const TIE = 1e-9;

/** Visits the bins of each avalanche. A run that touches an end of its segment is of unknown size, and is passed over. */
export function forEachAvalanche(
  { activity, segments }: Raster,
  visit: (first: number, stop: number, segment: Segment) => void,
): void {
  for (const segment of segments) {
    for (let bin = segment.start; bin < segment.stop; bin++) {
      if (activity[bin] === 0) continue;
      const first = bin;
      while (bin < segment.stop && activity[bin] !== 0) bin++;
      if (first > segment.start && bin < segment.stop) visit(first, bin, segment);
    }
  }
}

/** The runs of non-empty bins of a raster. A run that touches an end of its segment is dropped. */
export function findAvalanches(raster: Raster): Avalanches {
  requireResultOf(raster, 'activity', 'a raster', 'rasterOfRecording');
  const { binWidth, activity, segments } = raster;
  let count = 0;
  forEachAvalanche(raster, () => count++);
  const [start, duration, size] = [0, 1, 2].map(() => new Float64Array(count));
  const quietTimes = new Float64Array(Math.max(0, count - 1));
  let index = 0;
  let lastStop = -1;
  forEachAvalanche(raster, (first, stop, segment) => {
    start[index] = segment.onset + (first - segment.start) * binWidth;
    duration[index] = (stop - first) * binWidth;
    for (let bin = first; bin < stop; bin++) size[index] += activity[bin];
    if (index > 0) quietTimes[index - 1] = lastStop > segment.start ? (first - lastStop) * binWidth : NaN;
    lastStop = stop;
    index++;
  });
  const segmentEnds = segments.map((segment) => segment.onset + (segment.stop - segment.start) * binWidth);
  return { start, duration, size, quietTimes, binWidth, segmentEnds };
}

/** The avalanches of a recording: {@link rasterOfRecording}, then {@link findAvalanches}. */
export function detectAvalanches(recording: Recording, options: RasterOptions = {}): Avalanches {
  requireRecording(recording);
  return findAvalanches(rasterOfRecording(recording, options));
}

export function requireSequence({ size, quietTimes }: AvalancheSequence): void {
  if (quietTimes.length !== Math.max(0, size.length - 1)) {
    throw new RestwaveError(
      'invalid-input',
      `${size.length} sizes need one fewer quiet times, but there are ${quietTimes.length}.`,
    );
  }
  for (let i = 0; i < size.length; i++) {
    if (!Number.isFinite(size[i]))
      throw new RestwaveError('not-finite', `Size ${i} is ${size[i]}, but must be finite.`);
    if (quietTimes[i] < 0)
      throw new RestwaveError('invalid-input', `Quiet time ${i} is ${quietTimes[i]}, but cannot be negative.`);
  }
}
