import {
  countSamples,
  defineTask,
  finiteOrNull,
  matrixFromRows,
  mean,
  RestwaveError,
  runTask,
  type Controls,
  type Recording,
  type RecordingInfo,
} from '@restwave/core';
import { compareWithNull, createSurrogates, createSurrogateSpectra } from '@restwave/surrogates';
import { known, mapRecord, meanAcross, meanRecord } from '../averages';
import { pairProfile } from '../coactivation';
import { createDetector, scanOf, type SalientEvent } from '../events';
import { consistencyBySegment, poolConsistency, type Consistency } from '../group-delay';
import type { MethodOptions } from './options';
import { createMomentProfiler, type MomentProfiles } from '../moments';
import type { Spectra } from '../phasors';
import { eventDistributions, eventProfiles, meanOf, poolDistributions } from '../profiles';
import type { Description, SurrogateComparison, Totals } from './result';
import { optimalThreshold } from '../threshold';

/** The measures that surrogates are compared on. */
export function describeEvents(
  recording: RecordingInfo,
  events: readonly SalientEvent[],
  consistency: Consistency,
  moments: MomentProfiles,
): Description {
  const { duration, size, coactivation } = eventProfiles(events, recording);
  const distributions = eventDistributions(events, recording);
  const totals = {
    rate: (events.length * recording.sampleRate) / countSamples(recording.segments),
    duration: finiteOrNull(meanOf(distributions.duration)),
    size: finiteOrNull(meanOf(distributions.size)),
    sgdc: mean(consistency.byChannel),
  };
  const pairs = { pairwiseSgdc: pairProfile(consistency.pairwise), ...moments };
  const profiles = { duration, size, coactivation, sgdc: consistency.byChannel, ...pairs };
  return { totals, profiles, distributions, sgdcByFrequency: consistency.byFrequency };
}

/** Checks a recording once, to describe any of its phase surrogates. */
function createMeasurer(
  original: Recording,
  options: MethodOptions,
): (recording: Recording, spectra: Spectra) => Description {
  const detect = createDetector(original, options);
  const profileMoments = createMomentProfiler(original);
  return (recording, spectra) => {
    const consistency = poolConsistency(consistencyBySegment(recording, options, spectra), options.band);
    return describeEvents(recording, detect(scanOf(recording)), consistency, profileMoments(recording.data));
  };
}

/** Means of the measures, and the pooled distributions. Their axes must be the same. */
export function meanDescription(parts: readonly Description[]): Description {
  return {
    totals: mapRecord(parts[0].totals, (_, key) =>
      finiteOrNull(mean(known(parts.map(({ totals }) => totals[key] ?? NaN)))),
    ),
    profiles: meanRecord(parts.map(({ profiles }) => profiles)),
    distributions: poolDistributions(parts.map(({ distributions }) => distributions)),
    sgdcByFrequency: meanAcross(parts.map(({ sgdcByFrequency }) => sgdcByFrequency)),
  };
}

interface Setup {
  readonly recording: Recording;
  readonly options: MethodOptions;
  readonly kind: 'a' | 'b';
  readonly seed: number;
}

/** The recording's own fit has already warned of whatever rules this one out. */
function thresholdOrNull(recording: Recording): number | null {
  try {
    return optimalThreshold(recording).threshold;
  } catch (error) {
    if (error instanceof RestwaveError) return null;
    throw error;
  }
}

const surrogateTask = defineTask({
  id: 'sgdc/surrogate-measures',
  module: import.meta.url,
  prepare({ recording, options, kind, seed }: Setup) {
    const surrogates = createSurrogates(recording, { kind, seed });
    const spectra = createSurrogateSpectra(recording, { kind, seed, highest: options.band[1] });
    const measure = createMeasurer(recording, options);
    return (index: number): Description & { threshold: number | null } => {
      const surrogate = surrogates.redraw(index);
      return {
        ...measure(surrogate, (channel, segment) => spectra(index, channel, segment)),
        threshold: index === 0 ? thresholdOrNull(surrogate) : null,
      };
    };
  },
});

/** A surrogate without events has no mean duration or size, and no say in their p-values. */
function pValues(observed: Totals, draws: readonly Description[]): Totals {
  return mapRecord(observed, (value, key) => {
    const data = known(draws.map(({ totals }) => totals[key] ?? NaN));
    return value === null || data.length === 0
      ? null
      : compareWithNull([value], { shape: [data.length, 1], data }).p[0];
  });
}

export async function compareWithSurrogates(
  observed: Description,
  setup: Setup,
  controls: Controls,
): Promise<SurrogateComparison> {
  const draws = await runTask(surrogateTask, setup, [...Array(setup.options.surrogates).keys()], controls);
  const consistencies = matrixFromRows(draws.map(({ profiles }) => profiles.sgdc));
  return {
    ...meanDescription(draws),
    p: pValues(observed.totals, draws),
    sgdcP: compareWithNull(observed.profiles.sgdc, consistencies, { tail: 'upper' }).pMax,
    optimalThreshold: draws[0].threshold,
  };
}
