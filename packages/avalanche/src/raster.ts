import {
  meanAndSd,
  parseOptions,
  requireMemory,
  requireRecording,
  requireUsable,
  RestwaveError,
  withChannelNames,
  type ChannelNames,
  type Recording,
  type RecordingInfo,
  type Segment,
} from '@restwave/core';
import { z } from 'zod';
import { markSignal, type AvalancheForm, type Marks } from './events';

/** Activity in equal bins of time, from which avalanches are read. */
export interface Raster {
  /** In seconds. */
  readonly binWidth: number;
  /** The unbroken stretches, counted in bins. */
  readonly segments: readonly Segment[];
  /** n(t): the number of events in each bin, or the summed |z| in the sleep form. */
  readonly activity: Float64Array;
  /** For each channel, the bins in which it is active, in order. */
  readonly active: readonly Int32Array[];
}

export const rasterOptions = z.strictObject({
  form: z
    .enum(['wake', 'sleep'])
    .default('wake')
    .describe('wake counts one event for each excursion; sleep sums |z| over every sample beyond the threshold'),
  threshold: z
    .number()
    .positive()
    .optional()
    .describe('In standard deviations of each channel. By default 3, or 2 in the sleep form'),
  binSamples: z
    .int()
    .min(1)
    .optional()
    .describe('Width of a bin in samples. By default the number nearest 4 ms, or 1 in the sleep form'),
});

/** The `form` of an avalanche, the `threshold` in standard deviations, and the width of a bin as `binSamples`. */
export type RasterOptions = z.input<typeof rasterOptions>;

/** The options of a raster, with the defaults that depend on the form and the rate. */
export interface Binning {
  readonly form: AvalancheForm;
  readonly threshold: number;
  readonly binSamples: number;
}

export function binningOf(options: z.output<typeof rasterOptions>, sampleRate: number): Binning {
  const { form, threshold = form === 'wake' ? 3 : 2 } = options;
  const { binSamples = form === 'wake' ? Math.max(1, Math.round(0.004 * sampleRate)) : 1 } = options;
  return { form, threshold, binSamples };
}

/** Bins are counted from sample 0. One that is not wholly inside a segment belongs to none. */
export function emptyRaster({ samples, sampleRate, segments }: RecordingInfo, binSamples: number): Raster {
  const inBins = segments.map(({ start, stop, onset }) => {
    const first = Math.ceil(start / binSamples);
    return {
      start: first,
      stop: Math.floor(stop / binSamples),
      onset: onset + (first * binSamples - start) / sampleRate,
    };
  });
  return {
    binWidth: binSamples / sampleRate,
    segments: inBins.filter(({ start, stop }) => start < stop),
    activity: new Float64Array(Math.floor(samples / binSamples)),
    active: [],
  };
}

/** Adds one channel to the activity, and returns the bins in which it is active. */
export function addMarks(activity: Float64Array, { samples, weights }: Marks, binSamples: number): Int32Array {
  const bins = new Int32Array(samples.length);
  let count = 0;
  for (let i = 0; i < samples.length; i++) {
    const bin = Math.floor(samples[i] / binSamples);
    if (bin >= activity.length) break;
    activity[bin] += weights ? weights[i] : 1;
    if (count === 0 || bins[count - 1] !== bin) bins[count++] = bin;
  }
  return bins.subarray(0, count);
}

/** Thresholds each channel against its own mean and SD, and bins the events (STAR Methods). It does not preprocess. */
export function rasterOfRecording(recording: Recording, options: RasterOptions = {}): Raster & ChannelNames {
  requireRecording(recording);
  const binning = binningOf(parseOptions(rasterOptions, options), recording.sampleRate);
  requireUsable(recording);
  const raster = emptyRaster(recording, binning.binSamples);
  const active = recording.data.map((signal) => {
    const marks = markSignal(signal, recording.segments, { ...binning, ...meanAndSd(signal, recording.segments) });
    return addMarks(raster.activity, marks, binning.binSamples);
  });
  return withChannelNames({ ...raster, active }, recording);
}

/** How {@link rasterOfSpikes} bins. All are in seconds. */
export interface SpikeOptions {
  /** By default the mean interval between the spikes of all units together. */
  readonly binWidth?: number;
  /** When observation began. Default 0. Earlier spikes are left out. */
  readonly start?: number;
  /** When it ended. By default with the bin of the last spike, so that the last avalanche is dropped as unfinished. */
  readonly stop?: number;
}

const spikeOptions = z.strictObject({
  binWidth: z.number().positive().optional(),
  start: z.number().default(0),
  stop: z.number().optional(),
});

/** A time on the edge between two bins belongs to the later one, however it was rounded. */
const EDGE = 1e-6;

function timesOf(train: ArrayLike<number>, unit: number): Float64Array {
  if (typeof train !== 'object')
    throw new RestwaveError('invalid-input', 'Expected a list of times for each unit. Pass a single list as [times].');
  const times = Float64Array.from(train, (time) => time ?? NaN).sort();
  if (times.every(Number.isFinite)) return times;
  throw new RestwaveError('not-finite', `The spike times of unit ${unit} must all be finite.`);
}

/** Bins spike times, given in seconds as one list for each unit, in any order. */
export function rasterOfSpikes(trains: readonly ArrayLike<number>[], options: SpikeOptions = {}): Raster {
  const { start, stop, ...given } = parseOptions(spikeOptions, options);
  const kept = trains.map((train, unit) => timesOf(train, unit).filter((t) => t >= start && t < (stop ?? Infinity)));
  const count = kept.reduce((total, times) => total + times.length, 0);
  const first = kept.reduce((least, times) => Math.min(least, times[0] ?? Infinity), Infinity);
  const last = kept.reduce((most, times) => Math.max(most, times.at(-1) ?? -Infinity), -Infinity);
  if (!(last > first))
    throw new RestwaveError(
      'too-short',
      `Avalanches need spikes at several times, but ${count} lie in the chosen time.`,
    );
  const binWidth = given.binWidth ?? (last - first) / (count - 1);
  const binOf = (time: number): number => Math.floor((time - start) / binWidth + EDGE);
  const bins = stop === undefined ? binOf(last) + 1 : binOf(stop);
  requireMemory(8 * bins, 'Binning these spikes', 'Check that times are in seconds, and give "start" or a wider bin.');
  const activity = new Float64Array(bins);
  const active = kept.map((times) => addMarks(activity, { samples: Int32Array.from(times, binOf), weights: null }, 1));
  return { binWidth, segments: bins ? [{ start: 0, stop: bins, onset: start }] : [], activity, active };
}
