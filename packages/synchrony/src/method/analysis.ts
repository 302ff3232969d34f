import {
  countSamples,
  formatNumber,
  parseOptions,
  requireDuration,
  RestwaveError,
  stageOf,
  type Recording,
  type RecordingInfo,
  type RunContext,
} from '@restwave/core';
import {
  createSourceModel,
  leakageSurrogateBytes,
  sourceOptions,
  type sourceInputs,
  type SourceModel,
} from '@restwave/sources';
import { z } from 'zod';
import { defaultPairs } from '../default-pairs';
import { measureOptions, measureSynchrony } from '../measures';
import { phaseLockingBytes } from '../phase-locking';
import type { SynchronyResult } from './result';
import { requireTwoChannels } from '../signals';
import { analysisOptions, measureSourceSynchrony } from '../source-synchrony';

export const methodOptions = z.strictObject({
  space: z
    .enum(['sensor', 'source'])
    .optional()
    .describe('Where to measure; by default at the sources, if positions and electrodes allow it'),
  ...analysisOptions.shape,
  ...sourceOptions.shape,
});

export type MethodOptions = z.output<typeof methodOptions>;
type Context = RunContext<typeof sourceInputs>;

/** In seconds. Below the first, no estimate means anything; below the second, chance alone gives a large PLV. */
const [SHORTEST, SHORT] = [1, 30];
const FEW_ELECTRODES = 30;

/** The part of the options that one schema knows. */
function optionsFor<Schema extends z.ZodObject>(schema: Schema, options: MethodOptions): z.output<Schema> {
  return parseOptions(schema, Object.fromEntries(Object.entries(options).filter(([name]) => name in schema.shape)));
}

function fitToRate(options: MethodOptions, sampleRate: number, { warn }: Context): MethodOptions {
  const frequencies = options.frequencies.filter((frequency) => frequency < sampleRate / 2);
  // With none left, the wavelets' own check names the cause.
  if (frequencies.length === 0) return options;
  const dropped = options.frequencies.length - frequencies.length;
  if (dropped) warn(`Left out the ${dropped} wavelets at or above the Nyquist frequency of ${sampleRate / 2} Hz.`);
  if (!frequencies.some((frequency) => frequency >= options.band[0] && frequency <= options.band[1]))
    warn(`No wavelet lies between ${options.band.join(' and ')} Hz, so there is no headline PLV.`);
  return { ...options, frequencies };
}

/** The source model, or nothing where the sensors are asked for or must do. */
function chooseModel({ channels }: Recording, options: MethodOptions, context: Context): SourceModel | undefined {
  const given = Object.keys(context.inputs);
  if (options.space === 'sensor') {
    if (given.length) context.warn(`At the sensors there is no use for the ${given.join(' and ')} given.`);
    return undefined;
  }
  const asked = options.space === 'source' || given.length > 0;
  if (!asked && channels.every(({ type }) => type === 'source')) return undefined;
  try {
    return createSourceModel(channels, { ...optionsFor(sourceOptions, options), ...context.inputs });
  } catch (error) {
    if (asked || !(error instanceof RestwaveError && ['missing-positions', 'not-applicable'].includes(error.code)))
      throw error;
    context.warn(`Synchrony was measured at the sensors, where it is mostly volume conduction. ${error.message}`);
    return undefined;
  }
}

async function atSensors(recording: Recording, options: MethodOptions, context: Context): Promise<SynchronyResult> {
  const pairs = options.pairs ?? defaultPairs(recording.channels.map(({ name }) => name));
  const measures = await measureSynchrony(recording, {
    ...optionsFor(measureOptions, options),
    pairs,
    ...stageOf(context, 0, 1),
  });
  const absent = { bias: null, corrected: null, surrogates: null, sources: null, excerpt: null };
  return { space: 'sensor', ...measures, band: options.band, ...absent };
}

function atSources(
  recording: Recording,
  model: SourceModel,
  options: MethodOptions,
  context: Context,
): Promise<SynchronyResult> {
  const { length } = model.inverse.head.channels;
  for (const warning of model.warnings) context.warn(warning);
  if (length < FEW_ELECTRODES)
    context.warn(`With ${length} sensors, regions are barely told apart. The paper had 204.`);
  if (options.surrogates === 0) context.warn('No surrogate was drawn, so the measures include all of the leakage.');
  const step = context.preprocessing.find((applied) => applied.kind === 'filter');
  return measureSourceSynchrony(recording, model, {
    ...optionsFor(analysisOptions, options),
    ...stageOf(context, 0.1, 1),
    filter: step && { low: step.low, high: step.high, order: step.order },
    seed: context.seed,
    onWarning: context.warn,
  });
}

/** The paper's analysis at the sources, or its measures at the sensors. */
export async function analyzeSynchrony(
  recording: Recording,
  given: MethodOptions,
  context: Context,
): Promise<SynchronyResult> {
  requireTwoChannels(recording);
  requireDuration(recording, SHORTEST, 'synchrony');
  const options = fitToRate(given, recording.sampleRate, context);
  const model = chooseModel(recording, options, context);
  const result = await (model ? atSources(recording, model, options, context) : atSensors(recording, options, context));
  const seconds = countSamples(recording.segments) / recording.sampleRate;
  if (seconds < SHORT)
    context.warn(`With only ${formatNumber(seconds)} s, chance alone gives a large PLV. The paper had five minutes.`);
  if (result.plv.data.some(Number.isNaN))
    context.warn(
      'The longest wavelets fit in no segment once their edges are dropped, so those frequencies are missing.',
    );
  if (result.epochRate.data.includes(0))
    context.warn('Some pairs are never in synchrony, so they have no epoch duration.');
  return result;
}

/** Source space is assumed wherever the default would choose it. */
export function memoryOf({ channels, samples }: RecordingInfo, options: MethodOptions, threads: number): number {
  const placed = channels.filter(({ type, position }) => type === 'eeg' && position).length;
  const [n, count] = [channels.length, options.frequencies.length];
  if (options.space === 'sensor' || (!options.space && placed < 16))
    return 8 * n * samples * (4 + 2 * threads) + phaseLockingBytes(n, count, threads);
  const regions = options.parcels ?? 7;
  const surrogate = options.surrogates ? leakageSurrogateBytes(n, samples, threads) : 0;
  return (
    160 * n * options.gridPoints +
    24 * (n + regions) * samples +
    surrogate +
    3 * phaseLockingBytes(regions, count, threads)
  );
}
