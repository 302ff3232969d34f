import { countSamples, stageOf, timeOfSample, type Matrix, type MethodContext, type Recording } from '@restwave/core';
import { createOnsetSurrogates } from '@restwave/surrogates';
import { meanAcross, meanMatrix } from '../averages';
import { analyzeClusters, summariseCluster } from './cluster-analysis';
import { coactivationMatrix } from '../coactivation';
import { compareWithSurrogates, createMeasurer } from './description';
import { prepareEventConsistency } from '../event-consistency';
import type { SalientEvent } from '../events';
import { optionalPart, type MethodOptions } from './options';
import { awayFromEnds, selectMembers } from '../members';
import { channelMoments } from '../moments';
import { eventProfiles } from '../profiles';
import type { Description, SgdcResult } from './result';
import { eventSpectralMatrices, meanSpectralMatrix, type EventSpectra } from '../spectral-matrix';
import { spectralMatrixNull, testInnerMatrix } from '../spectral-null';
import { activationTable } from '../stored-events';
import { optimalThreshold } from '../threshold';
import { eventWaveforms } from '../waveforms';

/** Seconds between waveform samples: the same at every sample rate, so that a cohort's waveforms can be averaged. */
const WAVEFORM_STEP = 0.005;
/** Time-resolved consistency needs only the mean of its null, over many events, so few draws will do. */
const MOST_ONSET_DRAWS = 20;
/** In seconds. Events this near a segment's end have no part in the tests of the spectral matrix. */
const END_MARGIN = 0.5;

interface Job {
  readonly recording: Recording;
  readonly events: SalientEvent[];
  readonly options: MethodOptions;
  readonly context: MethodContext;
}

function activeShare({ recording, events }: Job): Float64Array {
  const samples = new Float64Array(recording.data.length);
  for (const { activations } of events)
    for (const { channel, start, stop } of activations) samples[channel] += stop - start;
  const total = countSamples(recording.segments);
  return samples.map((count) => count / total);
}

async function phaseSurrogates(
  { recording, options, context }: Job,
  observed: Description,
): Promise<SgdcResult['surrogates']> {
  if (options.surrogates === 0) return null;
  const setup = { recording, options, seed: context.seed };
  return {
    a: await compareWithSurrogates(observed, { ...setup, kind: 'a' }, stageOf(context, 0.03, 0.23)),
    b: await compareWithSurrogates(observed, { ...setup, kind: 'b' }, stageOf(context, 0.23, 0.43)),
  };
}

function innerMatrix({ recording, events }: Job, spectra: EventSpectra): Matrix | null {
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

async function timeResolved(
  job: Job,
): Promise<Pick<SgdcResult, 'eventSgdcFrequencies' | 'eventSgdc' | 'eventSgdcOfSurrogates'>> {
  const { recording, events, options, context } = job;
  const consistencyOf = await optionalPart(context, 'The consistency of single events is', () =>
    prepareEventConsistency(recording, { window: options.eventWindow, pairing: options.pairing }),
  );
  if (!consistencyOf) return { eventSgdcFrequencies: null, eventSgdc: null, eventSgdcOfSurrogates: null };
  const { frequencies, ...eventSgdc } = consistencyOf(events);
  const moved = createOnsetSurrogates(events, { segments: recording.segments, seed: context.seed });
  const draws = Array.from({ length: Math.min(options.surrogates, MOST_ONSET_DRAWS) }, (_, index) =>
    consistencyOf(moved.draw(index)),
  );
  const eventSgdcOfSurrogates = draws.length
    ? {
        byMember: meanAcross(draws.map(({ byMember }) => byMember)),
        byFrequency: meanMatrix(draws.map(({ byFrequency }) => byFrequency)),
      }
    : null;
  return { eventSgdcFrequencies: frequencies, eventSgdc, eventSgdcOfSurrogates };
}

/** Everything that the paper computes on one recording. */
export async function analyzeRecording(
  recording: Recording,
  options: MethodOptions,
  context: MethodContext,
): Promise<SgdcResult> {
  const { sampleRate, channels } = recording;
  const { events, consistency, description } = createMeasurer(recording, options)(recording);
  const { channels: _names, ...moments } = channelMoments(recording);
  const job = { recording, events, options, context };
  if (events.length === 0) {
    context.warn(
      `No channel goes beyond ${options.threshold} standard deviations, so there are no events to describe. Lower the threshold.`,
    );
  }
  const { frequencies, cycles } = options;
  const spectra = await optionalPart(context, 'The event spectral matrices are', () =>
    eventSpectralMatrices(recording, events, { frequencies, cycles, ...stageOf(context, 0, 0.03) }),
  );
  const surrogates = await phaseSurrogates(job, description);
  const innerEsm = spectra && innerMatrix(job, spectra);
  const esmTests = await testSpectra(job, spectra && spectra.mean, innerEsm);
  const waveforms = eventWaveforms(recording, events, { step: WAVEFORM_STEP });
  const catalogue = { sampleRate, memberWaveforms: waveforms.values, ...(await timeResolved(job)) };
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
      active: activeShare(job),
    },
    coactivation: coactivationMatrix(events, recording),
    sgdcFrequencies: consistency.frequencies,
    sgdcByChannel: consistency.byChannel,
    pairwiseSgdc: consistency.pairwise,
    esmFrequencies: spectra && spectra.frequencies,
    meanEsm: spectra && spectra.mean,
    memberSpectra: spectra && spectra.values,
    innerEsm,
    esmTests,
    waveformLags: waveforms.lags,
    optimalThreshold: await optionalPart(context, 'The optimal threshold is', () => optimalThreshold(recording)),
    surrogates,
    clustering,
  };
  context.onProgress?.(1);
  return result;
}
