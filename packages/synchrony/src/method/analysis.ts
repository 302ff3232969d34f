import {
  countSamples,
  formatNumber,
  listNames,
  requireDuration,
  sliceOf,
  stageOf,
  type Recording,
  type RecordingInfo,
} from '@restwave/core';
import { leakageSurrogateBytes, type SourceModel } from '@restwave/sources';
import { defaultPairs } from '../default-pairs';
import type { MatchedCorrelations } from '../matched-leakage';
import { measureOptions, measureSynchrony } from '../measures';
import { phaseLockingBytes } from '../phase-locking';
import { requireTwoChannels } from '../signals';
import { analysisOptions, measureSourceSynchrony } from '../source-synchrony';
import { reachOf, type Wavelets } from '../wavelet-blocks';
import { matchRecording } from './findings';
import { chooseModel, withAtlasDefaults } from './model';
import { optionsFor, type Context, type MethodOptions } from './options';
import type { SynchronyResult } from './result';

/** In seconds. Below this, no estimate means anything. */
const SHORTEST = 1;
/** In seconds. Below this, chance alone gives a large PLV. */
const SHORT = 30;
const FEW_ELECTRODES = 30;

function fitToRate(options: MethodOptions, sampleRate: number, { warn }: Context): MethodOptions {
  const frequencies = options.frequencies.filter((frequency) => frequency < sampleRate / 2);
  // With none left, the wavelets' own check names the cause.
  if (frequencies.length === 0) return options;
  const dropped = options.frequencies.length - frequencies.length;
  if (dropped)
    warn(`Left out the ${dropped} wavelets at or above the Nyquist frequency of ${sampleRate / 2} Hz.`, 'routine');
  if (!frequencies.some((frequency) => frequency >= options.band[0] && frequency <= options.band[1]))
    warn(`No wavelet lies between ${options.band.join(' and ')} Hz, so there is no headline PLV.`);
  return { ...options, frequencies };
}

async function atSensors(recording: Recording, options: MethodOptions, context: Context): Promise<SynchronyResult> {
  const pairs = options.pairs ?? defaultPairs(recording.channels.map(({ name }) => name));
  const measures = await measureSynchrony(recording, {
    ...optionsFor(measureOptions, options),
    pairs,
    ...stageOf(context, 0, 1),
  });
  const absent = { bias: null, corrected: null, surrogates: null, matchedPower: null, sources: null, excerpt: null };
  return { space: 'sensor', ...measures, band: options.band, ...absent };
}

async function atSources(
  recording: Recording,
  model: SourceModel,
  options: MethodOptions,
  context: Context,
): Promise<SynchronyResult> {
  const { length } = model.inverse.head.channels;
  // The host has already given an atlas's warnings.
  for (const warning of context.atlas ? [] : model.warnings) context.warn(warning);
  if (length < FEW_ELECTRODES)
    context.warn(`With ${length} sensors, regions are barely told apart. The paper had 204.`);
  if (options.surrogates === 0) context.warn('No surrogate was drawn, so the measures include all of the leakage.');
  const step = context.preprocessing.find((applied) => applied.kind === 'filter');
  const result = await measureSourceSynchrony(recording, model, {
    ...optionsFor(analysisOptions, options),
    ...stageOf(context, 0.1, 1),
    filter: step && { low: step.low, high: step.high, order: step.order },
    seed: context.seed,
    atlas: context.atlas?.name,
    onWarning: context.warn,
  });
  if (options.surrogates === 0) return { ...result, matchedPower: null };
  const { broadband, band } = matchRecording(recording, model, result.pairs, options, context);
  const stored = ({ correlation, leakage }: MatchedCorrelations): MatchedCorrelations => ({ correlation, leakage });
  return { ...result, matchedPower: { broadband: stored(broadband), band: stored(band) } };
}

/** The paper's analysis at the sources, or its measures at the sensors. */
export async function analyzeSynchrony(
  recording: Recording,
  given: MethodOptions,
  context: Context,
): Promise<SynchronyResult> {
  requireTwoChannels(recording);
  requireDuration(recording, SHORTEST, 'synchrony');
  const options = fitToRate(withAtlasDefaults(recording, given, context), recording.sampleRate, context);
  const model = chooseModel(recording, options, context);
  const result = await (model ? atSources(recording, model, options, context) : atSensors(recording, options, context));
  const seconds = countSamples(recording.segments) / recording.sampleRate;
  if (seconds < SHORT)
    context.warn(`With only ${formatNumber(seconds)} s, chance alone gives a large PLV. The paper had five minutes.`);
  warnOfLongWavelets(result, { ...options, sampleRate: recording.sampleRate }, context);
  if (result.epochRate.data.includes(0))
    context.warn('Some pairs are never in synchrony, so they have no epoch duration.', 'routine');
  return result;
}

/** Source space is assumed wherever the default would choose it. */
export function memoryOf({ channels, samples }: RecordingInfo, options: MethodOptions, threads: number): number {
  const placed = channels.filter(({ type, position }) => type === 'eeg' && position).length;
  const n = channels.length;
  const count = options.frequencies.length;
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

function warnOfLongWavelets({ frequencies, plv }: SynchronyResult, wavelets: Wavelets, { warn }: Context): void {
  const missing = Array.from(frequencies).filter((_, k) => sliceOf(plv, k).data.some(Number.isNaN));
  if (missing.length === 0) return;
  const seconds = (2 * reachOf(Math.min(...missing), wavelets) + 1) / wavelets.sampleRate;
  warn(
    `The wavelets at ${listNames(missing)} Hz fit in no segment once their edges are dropped, so those frequencies are missing. ` +
      `They need an unbroken stretch of up to ${formatNumber(seconds)} s.`,
  );
}
