import { averagePeople, RestwaveError, type Cohort, type Matrix, type MethodContext } from '@restwave/core';
import { Alignment, mergeAxes, type CohortAxes } from './alignment';
import { mapRecord, meanMatrix, meanRecord } from '../averages';
import { clusterCohort } from './group-clusters';
import { meanDescription } from './description';
import { optionalPart, type MethodOptions } from './options';
import type { Description, SgdcGroup, SgdcResult } from './result';
import { poolSpectralNulls, testInnerMatrix, type SpectralNull } from '../spectral-null';

/** What the group means need of one subject, on the cohort's axes. */
interface Share {
  readonly person?: string;
  readonly subject: SgdcGroup['subjects'][number];
  readonly description: Description;
  readonly profiles: SgdcResult['profiles'];
  readonly pairs: Record<'coactivation' | 'pairwiseSgdc' | 'cokurtosis' | 'correlation', Matrix>;
  readonly meanEsm: Matrix | null;
  readonly innerEsm: Matrix | null;
  readonly nulls: Record<'b' | 'c', SpectralNull | null>;
  readonly surrogates: Record<'a' | 'b', Description> | null;
  readonly waveformLags: Float64Array;
  readonly members: number;
}

function shareOf(name: string, result: SgdcResult, to: Alignment): Share {
  const { totals, coactivation, pairwiseSgdc, cokurtosis, correlation, surrogates, meanEsm } = result;
  // Without the key, the nulls too were taken over all events.
  const { innerEsm = meanEsm } = result;
  const events = result.events.start.length;
  return {
    subject: {
      name,
      events,
      totals,
      surrogates: surrogates && mapRecord(surrogates, (kind) => kind.totals),
      optimalThreshold: result.optimalThreshold?.threshold ?? null,
    },
    description: to.description(result),
    profiles: to.profiles(result.profiles),
    pairs: mapRecord({ coactivation, pairwiseSgdc, cokurtosis, correlation }, (matrix) => to.pairs(matrix)),
    meanEsm: meanEsm && events > 0 ? to.spectral(meanEsm) : null,
    innerEsm: innerEsm && events > 0 ? to.spectral(innerEsm) : null,
    nulls: mapRecord(
      result.esmTests,
      (test) => test && { mean: to.spectral(test.mean), sd: to.spectral(test.sd), surrogates: test.surrogates },
    ),
    surrogates: surrogates && mapRecord(surrogates, (kind) => to.description(kind)),
    waveformLags: result.waveformLags,
    members: result.memberWaveforms.shape[0],
  };
}

async function axesOf({ subjects }: Cohort<SgdcResult>, context: MethodContext): Promise<CohortAxes> {
  let axes: CohortAxes | undefined;
  for (const { name, load } of subjects) {
    const result = await load();
    if (!result.esmFrequencies)
      context.warn(
        `${name} has no spectral matrices, so the group has none, and no clusters. Leave it out to get them.`,
      );
    axes = mergeAxes(axes ?? result, result);
  }
  if (!axes) throw new RestwaveError('invalid-input', 'The cohort has no subjects.');
  return axes;
}

/** The mean spectral matrix of the subjects that have events, and its tests where all of them have the null. */
function meanSpectra(shares: readonly Share[], axes: CohortAxes): Pick<SgdcGroup, 'meanEsm' | 'innerEsm' | 'esmTests'> {
  const meanOf = (key: 'meanEsm' | 'innerEsm'): Matrix | null =>
    axes.esmFrequencies && shares.some((share) => share[key])
      ? averagePeople(shares, (share) => share[key], meanMatrix)
      : null;
  const meanEsm = meanOf('meanEsm');
  const innerEsm = meanEsm && meanOf('innerEsm');
  const inner = shares.filter((share) => share.innerEsm);
  const test = (kind: 'b' | 'c'): SgdcGroup['esmTests']['b'] => {
    const nulls = shares.flatMap((share) => share.nulls[kind] ?? []);
    if (!meanEsm || !innerEsm || nulls.length < inner.length) return null;
    return testInnerMatrix(
      meanEsm,
      innerEsm,
      averagePeople(shares, (share) => share.nulls[kind], poolSpectralNulls),
    );
  };
  return { meanEsm, innerEsm, esmTests: { b: test('b'), c: test('c') } };
}

/** Means over people, each of whom counts once, and clusters of all their events. */
export async function combineCohort(
  cohort: Cohort<SgdcResult>,
  options: MethodOptions,
  context: MethodContext,
): Promise<SgdcGroup> {
  const axes = await axesOf(cohort, context);
  const shares: Share[] = [];
  for (const { name, person, load, channelIndices } of cohort.subjects) {
    const result = await load();
    shares.push({ person, ...shareOf(name, result, new Alignment(result, channelIndices, axes)) });
  }
  if (cohort.subjects.some(({ recording }) => recording.channels.length > cohort.channels.length)) {
    context.warn(
      "The subjects' channels differ. Event sizes and profiles count all of a subject's own channels, and are shown on those that all share.",
    );
  }
  const surrogates = shares.flatMap((share) => share.surrogates ?? []);
  const spectra = meanSpectra(shares, axes);
  const job = { axes, options, members: shares.map(({ members }) => members) };
  const clustering =
    spectra.meanEsm && options.clusterRuns > 0
      ? await optionalPart(context, 'Clustering is', () => clusterCohort(cohort, job, context))
      : null;
  context.onProgress?.(1);
  return {
    ...axes,
    ...averagePeople(shares, ({ description }) => description, meanDescription),
    ...mapRecord(shares[0].pairs, (_, key) => averagePeople(shares, ({ pairs }) => pairs[key], meanMatrix)),
    ...spectra,
    profiles: averagePeople(shares, ({ profiles }) => profiles, meanRecord),
    waveformLags: shares[0].waveformLags,
    surrogates:
      surrogates.length === shares.length
        ? mapRecord(surrogates[0], (_, kind) =>
            averagePeople(shares, (share) => share.surrogates?.[kind] ?? null, meanDescription),
          )
        : null,
    clustering,
    subjects: shares.map(({ subject }) => subject),
  };
}
