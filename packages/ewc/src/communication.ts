import {
  findChannels,
  inlineExecutor,
  parseOptions,
  passWarnings,
  requireMemory,
  requireSource,
  RestwaveError,
  takeControls,
  withChannelNames,
  type ChannelNames,
  type Controls,
  type Matrix,
  type RecordingSource,
  type WarningOptions,
} from '@restwave/core';
import { z } from 'zod';
import { conductionDelays, delayOptions, longestOf, type DelayOptions } from './delays';
import { communicationTask } from './epoch-communication';
import { cutEpochs, epochOptions, onsetsOf, overEpochs, type EpochWork } from './epochs';
import { bandSchema, type EventDetector } from './events';
import { WindowLevels, type WindowEstimate } from './window-levels';
import { WINDOW_MEASURES, type WindowMeasure, type WindowMeasureName } from './window-measures';

/** An event of one channel. */
export interface MarkedEvent {
  readonly channel: string;
  /** In seconds from the start of the file. */
  readonly time: number;
}

/** How {@link eventMarkedCommunication} finds events and measures their effect. */
export interface CommunicationOptions extends DelayOptions, Controls {
  /** Default `pc`. A function runs on the calling thread. */
  readonly measure?: WindowMeasureName | WindowMeasure;
  /** Your own detector or list. By default an event is a sample beyond the threshold. */
  readonly events?: EventDetector | readonly MarkedEvent[];
  /** In standard deviations of the epoch. Default 3. */
  readonly threshold?: number;
  /** In seconds. Default 10. */
  readonly epoch?: number;
  /** In seconds. Default 1. */
  readonly window?: number;
  /** The level of the parametric test, before it is divided by the source's events in the epoch. Default 0.01; 1 keeps all. */
  readonly alpha?: number;
  /** For `plv` and `coherence`, in hertz. Default 8 to 13. */
  readonly band?: readonly [number, number];
  /** The number of circular shifts behind `p`. Default 0. */
  readonly surrogates?: number;
  readonly seed?: number;
}

export const windowOptions = z.strictObject({
  window: z.number().positive().default(1).describe('Length of a communication window, in seconds'),
  threshold: z
    .number()
    .positive()
    .default(3)
    .describe('An event lies this many standard deviations from the mean of its epoch'),
  band: bandSchema.describe('For bursts, plv and coherence, in hertz'),
});

const isFunction = (value: unknown): boolean => typeof value === 'function';
const measureSchema = z.union(
  [z.enum(WINDOW_MEASURES), z.custom<WindowMeasure>(isFunction)],
  `expected a function, or one of ${WINDOW_MEASURES.join(', ')}`,
);
const communicationOptions = z.strictObject({
  ...delayOptions.shape,
  ...epochOptions.shape,
  ...windowOptions.shape,
  measure: measureSchema.default('pc'),
  events: z
    .union([z.custom<EventDetector>(isFunction), z.array(z.object({ channel: z.string(), time: z.number() }))])
    .optional(),
  surrogates: z.int().min(0).default(0),
  seed: z.int().default(0),
});

/** What all the measures of one run share. */
export interface Marking {
  /** In order of epoch, source and time. `source` is a channel's index, and `time` is in seconds. */
  readonly events: Record<'source' | 'epoch' | 'time', Float64Array>;
  /** In seconds from the start of the file. */
  readonly epochOnsets: Float64Array;
  /** Source × target, in seconds, as rounded to samples. NaN for a skipped pair. */
  readonly delays: Matrix;
  readonly warnings: string[];
}

/** The candidates of each channel in an epoch, from a detector or a list. */
function candidateFinder(
  recording: RecordingSource,
  events: CommunicationOptions['events'],
  onsets: Float64Array,
): (work: EpochWork) => { candidates?: number[][] } {
  const { sampleRate } = recording;
  if (!events) return () => ({});
  const owners =
    typeof events === 'function'
      ? []
      : findChannels(
          recording.channels,
          events.map(({ channel }) => channel),
        );
  return ({ index, rows }) => ({
    candidates: rows.map((row, channel) => {
      const found =
        typeof events === 'function'
          ? [...events(row, { sampleRate, channel })]
          : events.flatMap(({ time }, i) =>
              owners[i] === channel ? [Math.round((time - onsets[index]) * sampleRate)] : [],
            );
      if (!found.every(Number.isInteger))
        throw new RestwaveError('invalid-input', 'An event detector must give whole sample indices.');
      return found.sort((a, b) => a - b);
    }),
  });
}

/** Several measures on the same events and windows. */
export async function communicate(
  recording: RecordingSource,
  options: CommunicationOptions,
  asked?: readonly WindowMeasureName[],
): Promise<Marking & { estimates: WindowEstimate[] }> {
  const [controls, own] = takeControls(options);
  const { delay, positions, velocity, groups, epoch, events, measure, ...rest } = parseOptions(
    communicationOptions,
    own,
  );
  const measures = asked ?? [measure];
  const { sampleRate } = recording;
  const n = recording.channels.length;
  const { samples: delays, warnings } = conductionDelays(recording, { delay, positions, velocity, groups });
  const epochs = cutEpochs(recording, epoch);
  const window = Math.round(rest.window * sampleRate);
  const stop = epochs.length - window - longestOf(delays) - 1;
  if (window < 4 || stop <= window) {
    throw new RestwaveError(
      'invalid-option',
      `A window needs 4 samples, and an epoch room for two windows and the longest delay, but they have ${window}, ${epochs.length} and ${longestOf(delays)} samples. Delays are in seconds.`,
    );
  }
  requireMemory(
    8 * n * n * measures.length * (8 * epochs.starts.length + 6 * (rest.surrogates + 1)),
    'Event-marked communication',
    'Choose fewer channels or surrogates.',
  );
  const epochOnsets = onsetsOf(recording, epochs);
  const settings = {
    sampleRate,
    alpha: rest.alpha,
    band: rest.band,
    threshold: rest.threshold,
    shifts: rest.surrogates,
    seed: rest.seed,
    measures,
    delays,
    window,
    stop,
  };
  const where = typeof measure === 'function' ? { ...controls, executor: inlineExecutor } : controls;

  const levels = measures.map(() => new WindowLevels(delays, epochs.starts.length, rest.surrogates));
  const list = { source: [] as number[], epoch: [] as number[], time: [] as number[] };
  const candidatesOf = candidateFinder(recording, events, epochOnsets);
  let index = 0;
  for await (const output of overEpochs(communicationTask, settings, { recording, epochs }, where, candidatesOf)) {
    const { sources, starts, byEvent, means } = output;
    levels.forEach((level, m) => level.add(sources, byEvent[m], means[m]));
    for (let k = 0; k < starts.length; k++) {
      list.source.push(sources[k]);
      list.epoch.push(index);
      list.time.push(epochOnsets[index] + starts[k] / sampleRate);
    }
    index++;
  }

  const { length: count } = list.time;
  if (count === 0) warnings.push('There are no events, so every value is zero.');
  else if (Array.isArray(events) && count < events.length) {
    warnings.push(
      `${events.length - count} of the ${events.length} events were left out: they lie too near an end of an epoch, or within a window of the one before.`,
    );
  }
  return {
    events: {
      source: new Float64Array(list.source),
      epoch: new Float64Array(list.epoch),
      time: new Float64Array(list.time),
    },
    epochOnsets,
    delays: { ...delays, data: delays.data.map((samples) => samples / sampleRate) },
    warnings,
    estimates: levels.map((level) => level.estimate()),
  };
}

/**
 * How each target follows each source in a window after the source's events, given the target's own past (section 2.3.1).
 * Values that fail the parametric test become zero; the rest are averaged over events, then over epochs.
 */
export async function eventMarkedCommunication(
  recording: RecordingSource,
  options: CommunicationOptions & WarningOptions = {},
): Promise<WindowEstimate & Marking & ChannelNames> {
  requireSource(recording);
  const [controls, { onWarning, ...own }] = takeControls(options);
  const { estimates, ...marking } = await communicate(recording, { ...controls, ...own });
  return passWarnings(withChannelNames({ ...estimates[0], ...marking }, recording), onWarning);
}
