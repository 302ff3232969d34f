import {
  finiteOrNull,
  infoOf,
  inSharedMemory,
  parseOptions,
  passWarnings,
  requireMemory,
  requireSource,
  stageOf,
  sum,
  takeControls,
  type AppliedStep,
  type InputSpecs,
  type Method,
  type PreprocessingStep,
  type RecordingInfo,
  type RecordingSource,
  type RunContext,
  type StoredResult,
  type WarningOptions,
} from '@restwave/core';
import { nullDrawsSchema, testRecording } from '@restwave/surrogates';
import { z } from 'zod';
import { atlasInputs, atlasSettings } from './atlas/settings';
import { chooseChannels, filterChannels, modalityOf } from './channels';
import { cleanSettings } from './cleaning/settings';
import { cutExcerpts } from './excerpts';
import { requireRoomForDraws } from './limits';
import type { PreparationLog } from './log';
import { matchInputs } from './match-inputs';
import { isSmall, preprocess, type Stash } from './prepare';
import type { Described } from './report/chapters';
import { shareRecording, UNNAMED_INPUT, type SharedRecording, type SharedSettings } from './shared';
import { collectWarnings } from './warnings';

/** What every method of a run shares. */
export interface RunSettings extends SharedSettings, WarningOptions {
  /** With `false`, the samples are used exactly as stored. Default `true`. */
  readonly preprocess?: boolean;
  /** Kinds of step to leave out of the paper's preprocessing. */
  readonly skip?: readonly PreprocessingStep['kind'][];
  /** The most null data sets behind the findings. Default 99; with 0, every finding is untested. */
  readonly nullDraws?: number;
  /** Keeps only what reports, groups and comparisons need. Default `false`. */
  readonly compact?: boolean;
  /** Where the filtered samples of a long recording wait. */
  readonly stash?: Stash;
}

/** How {@link runMethod} runs one method. */
export interface RunOptions<
  Schema extends z.ZodObject = z.ZodObject,
  Inputs extends InputSpecs = InputSpecs,
> extends RunSettings {
  /** The method's own options. */
  readonly options?: z.input<Schema>;
  /** The method's further inputs. */
  readonly inputs?: RunContext<Inputs>['inputs'];
  /** Is shown the result while its test against noise is still to come. */
  readonly onUntested?: (result: Described) => void;
}

/** The settings that a user can choose, with their help. */
export const runSettings = z.strictObject({
  ...cleanSettings.shape,
  preprocess: z
    .boolean()
    .default(true)
    .describe('Preprocessing; without it, the chosen samples are used exactly as stored'),
  skip: z
    .array(z.enum(['filter', 'notch', 'resample', 'interpolate', 'average-reference', 'laplacian', 'orthogonalise']))
    .default([])
    .describe('Preprocessing steps to leave out'),
  seed: z.int().default(0).describe('Seed of every random draw'),
  nullDraws: nullDrawsSchema,
  compact: z.boolean().default(false).describe('Store only what reports, groups and comparisons need'),
});

const runOptions = runSettings.extend({
  ...atlasSettings.shape,
  ...atlasInputs.shape,
  allChannels: z.boolean().default(false),
  input: z.strictObject({ name: z.string(), sha256: z.string() }).default(UNNAMED_INPUT),
  overrules: z.unknown().optional(),
  stash: z.unknown().optional(),
  options: z.unknown().optional(),
  inputs: z.record(z.string(), z.unknown()).default({}),
});

function stepsOf(applied: readonly AppliedStep[]): PreprocessingStep[] {
  return applied.flatMap(({ description, ...step }) =>
    step.kind === 'select' || step.kind === 'clean' || step.kind === 'atlas' ? [] : [step],
  );
}

/**
 * Chooses channels, applies the method's preprocessing and runs it. The result is what `result.json` holds. To clean a
 * recording once for several methods, give each what `shareRecording` made of it.
 */
export async function runMethod<Schema extends z.ZodObject, Result, Group, Inputs extends InputSpecs>(
  recording: RecordingSource | SharedRecording,
  method: Method<Schema, Result, Group, Inputs>,
  settings: RunOptions<Schema, Inputs> = {},
): Promise<StoredResult<Result>> {
  requireSource((recording as SharedRecording | undefined)?.source ?? recording);
  const [controls, { onWarning, onUntested, ...rest }] = takeControls(settings);
  const { seed, input, skip, nullDraws, ...given } = parseOptions(runOptions, rest);
  const options = parseOptions(method.options, given.options);
  parseOptions(
    z.strictObject(Object.fromEntries(Object.keys(method.inputs ?? {}).map((name) => [name, z.unknown().optional()]))),
    given.inputs,
  );
  const shared =
    'applied' in recording ? recording : await shareRecording(recording, { ...settings, onProgress: undefined });
  const { applied, atlas } = shared;
  const estimate = method.estimatesSources ? atlas?.estimate : undefined;
  const source = estimate?.sensors ?? shared.source;
  const log: PreparationLog = {
    applied: [...applied],
    skipped: [],
    warnings: 'warnings' in shared.source && Array.isArray(shared.source.warnings) ? [...shared.source.warnings] : [],
  };

  requireRoomForDraws(method.name, { ...options, nullDraws });
  const chosen = chooseChannels(source, given.allChannels || !!atlas, log);
  const steps = given.preprocess
    ? method.preprocessing(modalityOf(chosen.channels), options).filter(({ kind }) => !skip.includes(kind))
    : [];
  const sampleRate = Math.min(
    chosen.sampleRate,
    ...steps.map((step) => (step.kind === 'resample' ? step.sampleRate : Infinity)),
  );
  const threads = controls.executor?.threads ?? 1;
  const held = estimate ? [chosen, shared.source] : [chosen];
  const bytes = sum(held.map((signals) => method.memory?.(atRate(signals, sampleRate), options, threads) ?? 0));
  requireMemory(bytes, `The ${method.name} method`, 'Choose fewer channels, a shorter time or fewer threads.');

  const prepared = forThreads(
    given.preprocess
      ? await preprocess(chosen, steps, log, controls.signal, settings.stash)
      : filterChannels(chosen, ({ bad }) => !bad || applied.length === 0),
    threads,
  );
  const context = {
    seed,
    inputs: matchInputs(settings.inputs ?? {}, prepared.channels),
    preprocessing: stepsOf(log.applied),
    ...(atlas && estimate && { atlas: { name: atlas.cortex.atlas, model: estimate.model } }),
  };
  const { warn, stored: storedWarnings } = collectWarnings(log.warnings);
  const share = method.test ? 0.7 : 1;
  const results = await method.run(prepared, options, { ...stageOf(controls, 0.02, share), ...context, warn });
  const described = {
    options,
    recording: infoOf(prepared),
    ...(atlas && { cortex: atlas.cortex }),
    results: given.compact && method.compact ? method.compact(results) : results,
  };
  onUntested?.(described);
  const tested = await testRecording(prepared, method, {
    ...stageOf(controls, share, 1),
    ...context,
    options: settings.options,
    nullDraws,
    onWarning: warn,
  });
  const excerpts = method.events && (await cutExcerpts(prepared, method.events(results), controls.signal));
  const measures = Object.entries(method.measures(results, prepared.channels)).map(([name, value]) => [
    name,
    finiteOrNull(value ?? NaN),
  ]);
  const stored: StoredResult<Result> = {
    format: 1,
    method: method.name,
    version: method.version,
    input,
    channels: prepared.channels.map(({ name }) => name),
    preprocessing: log.applied,
    seed,
    inputs: Object.fromEntries(Object.entries(given.inputs).flatMap(([name, value]) => (value ? [[name, '']] : []))),
    ...storedWarnings(),
    measures: Object.fromEntries(measures),
    ...tested,
    ...(excerpts && { excerpts }),
    ...described,
  };
  return passWarnings(stored, onWarning);
}

/** Threads read a recording in shared memory without a copy each. A large one is not worth holding twice. */
function forThreads(source: RecordingSource, threads: number): RecordingSource {
  return threads > 1 && 'data' in source && isSmall(source) ? inSharedMemory(source) : source;
}

/** The size that a recording will have after resampling. */
function atRate(info: RecordingInfo, sampleRate: number): RecordingInfo {
  const scale = (samples: number): number => Math.ceil((samples * sampleRate) / info.sampleRate);
  const segments = info.segments.map(({ start, stop, onset }) => ({ start: scale(start), stop: scale(stop), onset }));
  return { ...infoOf(info), sampleRate, samples: scale(info.samples), segments };
}
