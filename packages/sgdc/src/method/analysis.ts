import {
  countSamples,
  cutSegments,
  formatNumber,
  isLong,
  loadRecording,
  stageOf,
  timeOfSample,
  type Matrix,
  type MethodContext,
  type Recording,
  type RecordingSource,
} from '@restwave/core';
import { analyzeClusters, summariseCluster } from './cluster-analysis';
import { coactivationMatrix, pairProfile } from '../coactivation';
import { compareWithSurrogates, describeEvents } from './description';
import { BLOCK_SAMPLES, excerptOfBlocks, observe, type Observation } from './observation';
import { optionalPart, type MethodOptions } from './options';
import { awayFromEnds, selectMembers } from '../members';
import { poolOnGrid } from '../phasors';
import { eventProfiles } from '../profiles';
import type { Description, SgdcResult } from './result';
import { eventSpectralMatrices, meanSpectralMatrix, type EventSpectra } from '../spectral-matrix';
import { spectralMatrixNull, testInnerMatrix } from '../spectral-null';
import { activationTable } from '../stored-events';
import { optimalThreshold } from '../threshold';

/** In seconds. Events this near a segment's end have no part in the tests of the spectral matrix. */
const END_MARGIN = 0.5;

/** A recording, and all that is measured on it without surrogates. */
interface Measured<Source> extends Observation {
  readonly recording: Source;
  readonly description: Description;
  readonly spectra: EventSpectra | null;
}

/** What is compared with surrogates: the recording, or an excerpt of a long one. */
interface Job extends Measured<Recording> {
  readonly options: MethodOptions;
  readonly context: MethodContext;
}

async function measure<Source extends RecordingSource>(
  recording: Source,
  options: MethodOptions,
  context: MethodContext,
): Promise<Measured<Source>> {
  const observation = await observe(recording, options, { ...context, ...stageOf(context, 0, 0.3) });
  const { events, consistency, moments } = observation;
  const profiles = { cokurtosis: pairProfile(moments.cokurtosis), correlation: pairProfile(moments.correlation) };
  const { frequencies, cycles } = options;
  const spectra = await optionalPart(context, 'The event spectral matrices are', () =>
    eventSpectralMatrices(recording, events, { frequencies, cycles, ...stageOf(context, 0.3, 1) }),
  );
  return { ...observation, recording, spectra, description: describeEvents(recording, events, consistency, profiles) };
}

/** The whole recording, and the part of it that is compared with surrogates. */
async function measureBoth(
  source: RecordingSource,
  options: MethodOptions,
  context: MethodContext,
): Promise<{ whole: Measured<RecordingSource>; part: Measured<Recording> }> {
  if (!isLong(source)) {
    const whole = await measure(await loadRecording(source), options, context);
    return { whole, part: whole };
  }
  const cut = { ...source, segments: cutSegments(source, BLOCK_SAMPLES) };
  const whole = await measure(cut, options, context);
  const excerpt = await excerptOfBlocks(cut);
  const [block, kept] = [BLOCK_SAMPLES, countSamples(excerpt.segments)].map((count) =>
    formatNumber(count / source.sampleRate),
  );
  context.warn(
    `The recording is long, so it was analysed in blocks of ${block} s, as if it had a break after each. Surrogates and the optimal threshold rest on ${kept} s, spread evenly over it.`,
  );
  return { whole, part: await measure(excerpt, { ...options, surrogates: 0 }, { ...context, onProgress: undefined }) };
}

function activeShare({ recording, events }: Measured<RecordingSource>): Float64Array {
  const samples = new Float64Array(recording.channels.length);
  for (const { activations } of events)
    for (const { channel, start, stop } of activations) samples[channel] += stop - start;
  const total = countSamples(recording.segments);
  return samples.map((count) => count / total);
}

async function phaseSurrogates({
  recording,
  options,
  context,
  description: observed,
}: Job): Promise<SgdcResult['surrogates']> {
  if (options.surrogates === 0) return null;
  const setup = { recording, options, seed: context.seed };
  return {
    a: await compareWithSurrogates(observed, { ...setup, kind: 'a' }, stageOf(context, 0.03, 0.23)),
    b: await compareWithSurrogates(observed, { ...setup, kind: 'b' }, stageOf(context, 0.23, 0.43)),
  };
}

function innerMatrix({ recording, events, spectra }: Job): Matrix | null {
  if (!spectra) return null;
  const isInner = awayFromEnds(recording, END_MARGIN);
  const inner = selectMembers(spectra, (event) => isInner(events[event]));
  return inner.events.length ? meanSpectralMatrix(inner, recording.channels.length) : null;
}

async function testSpectra(
  { recording, options, context }: Job,
  meanEsm: Matrix | null,
  innerEsm: Matrix | null,
): Promise<SgdcResult['esmTests']> {
  const { threshold, binSamples, frequencies, cycles } = options;
  const test = async (
    kind: 'b' | 'c',
    surrogates: number,
    from: number,
    to: number,
  ): Promise<SgdcResult['esmTests']['b']> => {
    const name = `The test of the spectral matrix against ${kind.toUpperCase()} surrogates is`;
    if (surrogates === 1) context.warn(`${name} left out. It needs at least two surrogates.`, 'routine');
    if (!meanEsm || !innerEsm || surrogates < 2) return null;
    const settings = {
      kind,
      surrogates,
      threshold,
      binSamples,
      frequencies,
      cycles,
      margin: END_MARGIN,
      seed: context.seed,
      ...stageOf(context, from, to),
    };
    const chance = await optionalPart(context, name, () => spectralMatrixNull(recording, settings));
    return chance && testInnerMatrix(meanEsm, innerEsm, chance);
  };
  return {
    b: await test('b', Math.min(options.surrogates, options.esmSurrogates), 0.43, 0.75),
    c: await test('c', options.surrogates, 0.75, 0.8),
  };
}

/** Everything that the paper computes on one recording. */
export async function analyzeRecording(
  source: RecordingSource,
  options: MethodOptions,
  context: MethodContext,
): Promise<SgdcResult> {
  const { sampleRate, channels } = source;
  const { whole, part } = await measureBoth(source, options, { ...context, ...stageOf(context, 0, 0.03) });
  const { recording, events, consistency, description, moments, spectra, waveformLags, ...catalogued } = whole;
  const job = { ...part, options, context };
  if (events.length === 0) {
    context.warn(
      `No channel goes beyond ${options.threshold} standard deviations, so there are no events to describe. Lower the threshold.`,
    );
  }
  const surrogates = await phaseSurrogates(job);
  const innerEsm = innerMatrix(job);
  const esmTests = await testSpectra(job, spectra && spectra.mean, innerEsm);
  const catalogue = { sampleRate, ...catalogued };
  // The surrogates of an excerpt can have fewer frequencies than the whole.
  const sgdcFrequencies = part.consistency.frequencies;
  const extents = events.map(({ start, stop, channels: members }) => ({
    duration: (stop - start) / sampleRate,
    size: members.length,
  }));
  const clustering =
    spectra && events.length > 0
      ? await analyzeClusters(
          {
            spectra,
            events: extents,
            channels: channels.length,
            scope: 'recording',
            summarise: (clusters, labels) =>
              clusters.map((cluster) =>
                summariseCluster(catalogue, { ...spectra, events }, { cluster, labels, channels }),
              ),
          },
          options,
          { ...context, ...stageOf(context, 0.8, 1) },
        )
      : null;
  const result = {
    ...description,
    sgdcByFrequency: poolOnGrid(sgdcFrequencies, [
      { frequencies: consistency.frequencies, values: consistency.byFrequency },
    ]),
    ...moments,
    ...catalogue,
    events: {
      start: Float64Array.from(events, ({ start }) => timeOfSample(recording, start)),
      duration: Float64Array.from(extents, ({ duration }) => duration),
      size: Float64Array.from(extents, ({ size }) => size),
    },
    activations: activationTable(events),
    profiles: {
      ...description.profiles,
      ...eventProfiles(events, recording),
      kurtosis: moments.kurtosis,
      active: activeShare(whole),
    },
    coactivation: coactivationMatrix(events, recording),
    sgdcFrequencies,
    sgdcByChannel: consistency.byChannel,
    pairwiseSgdc: consistency.pairwise,
    esmFrequencies: spectra && spectra.frequencies,
    meanEsm: spectra && spectra.mean,
    memberSpectra: spectra && spectra.values,
    innerEsm,
    esmTests,
    waveformLags,
    optimalThreshold: await optionalPart(context, 'The optimal threshold is', () => optimalThreshold(part.recording)),
    surrogates,
    clustering,
  };
  context.onProgress?.(1);
  return result;
}
