import { z } from 'zod';
import {
  isLong,
  loadRecording,
  parseOptions,
  passWarnings,
  requireSource,
  RestwaveError,
  type AppliedStep,
  type PreprocessingStep,
  type RecordingSource,
  type WarningOptions,
} from '@restwave/core';
import { chooseChannels, filterChannels } from './channels';
import { emptyLog, type PreparationLog, type SkippedStep } from './log';
import { screenRecording } from './screening';
import { applyStep, findLineFrequency } from './steps';

/** How {@link prepareRecording} treats a recording. */
export interface PrepareOptions extends WarningOptions {
  /** In order. By default none: only channels and times are chosen. */
  readonly steps?: readonly PreprocessingStep[];
  /** Keeps channels of every type, for when the caller has chosen them. By default only EEG or MEG is kept. */
  readonly allChannels?: boolean;
  readonly signal?: AbortSignal;
}

const hertz = z.number().positive();
const stepSchema = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('filter'),
    low: hertz.optional(),
    high: hertz.optional(),
    order: z.int().positive().optional(),
  }),
  z.strictObject({ kind: z.literal('notch'), frequency: hertz.optional() }),
  z.strictObject({ kind: z.literal('resample'), sampleRate: hertz }),
  z.strictObject({ kind: z.enum(['interpolate', 'average-reference', 'laplacian', 'orthogonalise']) }),
]);
const prepareOptions = z.strictObject({
  steps: z.array(stepSchema).default([]),
  allChannels: z.boolean().default(false),
});

/** A recording that is ready for a method. */
export interface PreparedRecording {
  readonly source: RecordingSource;
  readonly applied: readonly AppliedStep[];
  /** The steps that these channels cannot support. Each is also among the warnings. */
  readonly skipped: readonly SkippedStep[];
  readonly warnings: readonly string[];
}

/** A recording above 256 MB stays on disk, and is read and filtered a channel at a time. */
export function isSmall({ samples, channels }: RecordingSource): boolean {
  return 8 * samples * channels.length <= 256e6;
}

/**
 * Reads a long source a channel at a time, and gives the same samples from a place where any part is quick to read, such
 * as a temporary file. Without one, a method that reads by time makes every filtered channel stay in memory.
 */
export type Stash = (source: RecordingSource) => Promise<RecordingSource>;

/** Screens the chosen channels and applies the steps. */
export async function preprocess(
  chosen: RecordingSource,
  steps: readonly PreprocessingStep[],
  log: PreparationLog,
  signal?: AbortSignal,
  stash?: Stash,
): Promise<RecordingSource> {
  if (chosen.segments.length === 0)
    throw new RestwaveError('too-short', 'The recording has no samples in the chosen time.');
  let source = await screenRecording(isSmall(chosen) ? await loadRecording(chosen) : chosen, log, signal, steps);
  // Interpolation commutes with filters, so it goes first, and no other step meets a bad channel.
  if (steps.some(({ kind }) => kind === 'interpolate')) source = await applyStep(source, { kind: 'interpolate' }, log);
  source = filterChannels(source, ({ bad }) => !bad);
  // Hum is looked for before a low-pass can hide it.
  const hum = steps.some((step) => step.kind === 'notch' && !step.frequency)
    ? await findLineFrequency(source)
    : undefined;
  const lastFilter = steps.findLast(({ kind }) => kind === 'filter' || kind === 'notch');
  for (const step of steps) {
    signal?.throwIfAborted();
    source = await applyStep(source, step.kind === 'notch' ? { ...step, frequency: step.frequency ?? hum } : step, log);
    if (step === lastFilter && stash && isLong(source) && !('data' in source)) source = await stash(source);
  }
  return source;
}

/**
 * Takes the EEG or MEG channels; leaves out flat and bad channels, constant padding and spans annotated as bad; and
 * applies the steps as far as the recording allows.
 */
export async function prepareRecording(
  source: RecordingSource,
  options: PrepareOptions = {},
): Promise<PreparedRecording> {
  requireSource(source);
  const { signal, onWarning, ...rest } = options;
  const { steps, allChannels } = parseOptions(prepareOptions, rest);
  const log = emptyLog();
  const prepared = await preprocess(chooseChannels(source, allChannels, log), steps, log, signal);
  return passWarnings({ source: prepared, ...log }, onWarning);
}
