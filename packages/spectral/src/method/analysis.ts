import {
  cutSegments,
  formatNumber,
  isLong,
  loadRecording,
  logSpace,
  orNull,
  RestwaveError,
  stageOf,
  type MethodContext,
  type RecordingSource,
} from '@restwave/core';
import { associateAllPairs } from '../all-pairs';
import { listPairs, namePairs } from '../between';
import { BLOCK_SAMPLES } from '../by-blocks';
import { AMPLITUDE_BANDS, measureCoupling, PHASE_BANDS } from '../coupling';
import { DISTRIBUTION_FREQUENCIES, measurePowerDistribution } from '../distribution';
import { PARTS, targetsOf, type MethodOptions } from './options';
import type { SpectralResult } from './result';
import { measureStateDurations } from '../states';
import { diagonals, differenceProfiles, DIFFERENCES, probeBandSlices } from '../summaries';
import { describeWavelets } from '../wavelets';
import { associateSites } from '../within';

/** With fewer intervals, a slow association rests on fewer than six at either extreme. */
const FEW_INTERVALS = 40;

/** Leaves out the wavelets and bands that the rate has no room for. The others keep their frequencies and cycles. */
function fitToRate(options: MethodOptions, sampleRate: number, warn: MethodContext['warn']): MethodOptions {
  const { band, wavelets, cycles } = options;
  const family = describeWavelets({ band, wavelets, cycles });
  const nyquist = sampleRate / 2;
  const kept = family.frequencies.filter((frequency) => frequency < nyquist).length;
  const bandEdges = options.bandEdges.filter((edge) => edge < nyquist);
  if (kept < 2 || bandEdges.length < 2) {
    throw new RestwaveError(
      'above-nyquist',
      `The wavelets and bands must start well below the Nyquist frequency of ${nyquist} Hz. Choose lower ones.`,
    );
  }
  if (kept < wavelets)
    warn(`Left out the ${wavelets - kept} wavelets at or above the Nyquist frequency of ${nyquist} Hz.`, 'routine');
  if (bandEdges.length < options.bandEdges.length)
    warn(`Left out the bands above ${bandEdges.at(-1)} Hz, which reach the Nyquist frequency.`, 'routine');
  const aliased = family.frequencies.find((frequency, k) => k < kept && frequency + family.width[k] > nyquist);
  if (aliased)
    warn(`Wavelets from ${formatNumber(aliased)} Hz up reach past the Nyquist frequency, so their power is distorted.`);
  return {
    ...options,
    bandEdges,
    wavelets: kept,
    band: [band[0], family.frequencies[kept - 1]],
    cycles: [cycles[0], family.cycles[kept - 1]],
  };
}

async function optionalParts(
  recording: RecordingSource,
  options: MethodOptions,
  context: MethodContext,
): Promise<
  Pick<SpectralResult, 'allPairs' | 'states' | 'distribution' | 'coupling'> & { edges: number[]; frequencies: number[] }
> {
  const { sites, derivative, band, cycles, interval, percentile, bandEdges, stateCounting } = options;
  const { seed, warn } = context;

  async function part<T>(
    name: (typeof PARTS)[number],
    compute: (shared: { sites?: string[]; derivative: boolean }) => Promise<T>,
  ): Promise<T | null> {
    if (!options.parts.includes(name)) return null;
    const place = PARTS.indexOf(name) / PARTS.length;
    return orNull(
      () => compute({ sites, derivative, ...stageOf(context, place, place + 1 / PARTS.length) }),
      (reason) => warn(`The ${name} part was left out. ${reason}`, 'routine'),
    );
  }

  const frequencies = DISTRIBUTION_FREQUENCIES.filter((frequency) => frequency < recording.sampleRate / 2);
  const timing = {
    band,
    cycles,
    percentile,
    counting: stateCounting,
    seed,
    wavelets: options.stateWavelets,
    intervals: options.stateIntervals,
  };
  const all = await part('all-pairs', (shared) =>
    associateAllPairs(recording, { ...shared, band, cycles, interval, percentile, bandEdges }),
  );
  const states = await part('states', (shared) => measureStateDurations(recording, { ...shared, ...timing }));
  const distribution = await part('distribution', (shared) =>
    measurePowerDistribution(recording, { ...shared, band, cycles, frequencies, seed }),
  );
  const coupling = await part('coupling', (shared) =>
    measureCoupling(recording, { ...shared, seed, controls: Math.min(options.controls, 1) }),
  );
  if (states?.slow.data.some(Number.isNaN))
    warn('The longest intervals are too few to time states across them, so those durations are missing.', 'routine');
  return {
    allPairs: all && { fast: all.fast, slow: all.slow, diagonal: all.diagonal },
    states: states && {
      fast: states.fast,
      slow: states.slow,
      controlFast: states.controlFast,
      controlSlow: states.controlSlow,
    },
    distribution: distribution && { real: distribution.real, control: distribution.control },
    coupling: coupling && { index: coupling.index, z: coupling.z },
    edges: [...(distribution?.edges ?? [])],
    frequencies,
  };
}

/** A long recording is cut, so that no transform is of more than a block. Any other is brought into memory. */
async function inBlocksIfLong(source: RecordingSource, { warn }: MethodContext): Promise<RecordingSource> {
  if (!isLong(source)) return loadRecording(source);
  const seconds = formatNumber(BLOCK_SAMPLES / source.sampleRate);
  warn(
    `The recording is long, so it was analysed in blocks of ${seconds} s, as if it had a break after each.`,
    'routine',
  );
  return { ...source, segments: cutSegments(source, BLOCK_SAMPLES) };
}

/** The whole paper on one preprocessed recording. */
export async function analyzeSpectral(
  source: RecordingSource,
  given: MethodOptions,
  context: MethodContext,
): Promise<SpectralResult> {
  const recording = await inBlocksIfLong(source, context);
  const options = fitToRate(given, recording.sampleRate, context.warn);
  const { sites, pairs, controls, bandEdges, band, wavelets, cycles, interval, percentile, derivative } = options;
  const shared = { sites, band, wavelets, cycles, interval, percentile, derivative };
  const listed = listPairs(recording.channels, { pairs, to: targetsOf(recording, options), sites });
  const { within, between } = await associateSites(recording, listed, {
    ...shared,
    controls,
    seed: context.seed,
    ...stageOf(context, 0, 0.8),
  });
  const {
    edges,
    frequencies: distributionFrequencies,
    ...parts
  } = await optionalParts(recording, options, { ...context, ...stageOf(context, 0.8, 1) });
  const { frequencies, intervals, fast, slow } = within;
  if (intervals < FEW_INTERVALS)
    context.warn(`Slow associations rest on only ${intervals} intervals, so they are mostly noise. The paper had 600.`);
  if ([fast, between.fast].some(({ data }) => data.includes(NaN)))
    context.warn('Some associations are missing, because a site has no power at all in some interval.');
  if (controls === 0)
    context.warn(
      'No control was subtracted, so associations near the diagonal within a site are mostly the overlap of the wavelets.',
    );
  return {
    frequencies,
    sites: within.sites,
    pairs: namePairs(recording.channels, listed),
    intervals,
    axes: {
      bandEdges,
      differences: DIFFERENCES,
      stateIntervals: options.stateIntervals,
      stateFrequencies: [...logSpace(...band, options.stateWavelets)],
      distributionFrequencies,
      distributionEdges: edges,
      phaseBands: PHASE_BANDS,
      amplitudeBands: AMPLITUDE_BANDS,
    },
    within: {
      fast,
      slow,
      profiles: differenceProfiles(fast, frequencies, { bandEdges }),
      slices: probeBandSlices(slow, frequencies, { bandEdges }),
    },
    between: {
      fast: between.fast,
      slow: between.slow,
      diagonal: diagonals(between.fast),
      slices: probeBandSlices(between.slow, frequencies, { bandEdges }),
    },
    ...parts,
  };
}
