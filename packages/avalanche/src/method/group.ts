import {
  orNull,
  argMax,
  averagePeople,
  groupByPerson,
  finiteOrNull,
  mean,
  requireMemory,
  standardError,
  studentTail,
  sum,
  takeAlong,
  type Cohort,
  type MethodContext,
} from '@restwave/core';
import { findAlphaPeak, regressTransitions } from '../alpha';
import { defaultMainSize } from './analysis';
import { fitAutocorrelation, SHORT_LAGS } from '../autocorrelation';
import { poolDeltaP } from '../delta-p';
import type { IncrementCorrelation, ShuffledCorrelation } from '../increments';
import { timescalesOf, type MethodOptions } from './options';
import type { AvalancheGroup, AvalancheResult, SubjectMeasures } from './result';
import { joinAvalanches } from '../selection';
import { measureStatistics } from './statistics';
import { findTransition } from '../transition';

/** A subject's result, with its channels in the cohort's order. */
type Member = AvalancheResult & { readonly name: string; readonly person?: string; readonly channelCount: number };

type CorrelationPair = Omit<ShuffledCorrelation, 'p'> & { readonly real: number };

/** Each avalanche is held in its subject's result, in the pool and in working copies. */
const BYTES_PER_AVALANCHE = 120;

async function loadMembers({ subjects }: Cohort<AvalancheResult>, { signal }: MethodContext): Promise<Member[]> {
  const members: Member[] = [];
  let held = 0;
  for (const { name, person, channelIndices, load } of subjects) {
    signal?.throwIfAborted();
    const result = await load();
    held += BYTES_PER_AVALANCHE * (result.count + (result.surrogateAvalanches?.size.length ?? 0));
    requireMemory(held, 'Pooling these avalanches', 'Choose fewer recordings or surrogates.');
    const reorder = (values: Float64Array): Float64Array => Float64Array.from(channelIndices, (index) => values[index]);
    members.push({
      ...result,
      name,
      person,
      channelCount: result.eventRate.length,
      eventRate: reorder(result.eventRate),
      dfaExponents: result.dfaExponents && reorder(result.dfaExponents),
      transitionMatrix: takeAlong(result.transitionMatrix, channelIndices, [0, 1]),
    });
  }
  return members;
}

/** The mean of the known values in each place, as far as the shortest row reaches. */
function meanOfRows(rows: readonly Float64Array[]): Float64Array {
  const shortest = rows.reduce((best, row) => (row.length < best.length ? row : best));
  return shortest.map((_, i) => mean(rows.map((row) => row[i]).filter(Number.isFinite)));
}

/** The mean over people of a row that some recordings have. */
function meanRow(members: readonly Member[], rowOf: (member: Member) => Float64Array | null | undefined): Float64Array {
  return averagePeople(members, (member) => rowOf(member) ?? null, meanOfRows);
}

/** The mean of some correlations, and of their shuffles. */
function meanPair(pairs: readonly CorrelationPair[]): CorrelationPair {
  return {
    real: mean(pairs.map((pair) => pair.real)),
    mean: mean(pairs.map((pair) => pair.mean)),
    sd: Math.sqrt(sum(pairs.map(({ sd }) => sd * sd))) / pairs.length,
  };
}

function meanCorrelation(members: readonly Member[]): IncrementCorrelation {
  function tested(side: 'negative' | 'positive'): ShuffledCorrelation | null {
    const known = members.flatMap(({ person, incrementCorrelation: { [side]: real, shuffled } }) =>
      real !== null && shuffled[side] ? [{ person, real, ...shuffled[side] }] : [],
    );
    const pairs = groupByPerson(known).map(meanPair);
    const differences = pairs.map((pair) => pair.real - pair.mean);
    const p = 2 * studentTail(Math.abs(mean(differences)) / standardError(differences), pairs.length - 1);
    if (!Number.isFinite(p)) return null;
    const { real: _real, ...shuffled } = meanPair(pairs);
    return { ...shuffled, p };
  }
  const [negative, positive] = (['negative', 'positive'] as const).map((side) =>
    finiteOrNull(averagePeople(members, (own) => own.incrementCorrelation[side], mean)),
  );
  return { negative, positive, shuffled: { negative: tested('negative'), positive: tested('positive') } };
}

export function subjectMeasures(result: AvalancheResult): Omit<SubjectMeasures, 'name'> {
  const { incrementCorrelation, alphaPeak, transition, branching, shapes } = result;
  return {
    negativeCorrelation: incrementCorrelation.negative,
    positiveCorrelation: incrementCorrelation.positive,
    alphaPeak,
    transitionTime: transition.time,
    transitionCandidate: transition.candidate,
    branchingRatio: branching?.firstBins ?? null,
    multistepRatio: branching?.multistep && !branching.multistep.atBound ? branching.multistep.ratio : null,
    collapseExponent: shapes && !shapes.atBound ? shapes.exponent : null,
  };
}

/** The means of one person's known measures. */
function personMeasures(own: readonly Member[]): SubjectMeasures {
  const all: Record<string, number | null>[] = own.map(subjectMeasures);
  const means = Object.keys(all[0]).map((key) => [key, finiteOrNull(mean(all.flatMap((one) => one[key] ?? [])))]);
  return { name: own[0].person ?? own[0].name, ...Object.fromEntries(means) };
}

/** Sizes and quiet times depend on the width of a bin, so only recordings with the commonest one are pooled. */
function withOneBinWidth(members: readonly Member[], warn: MethodContext['warn']): Member[] {
  const { binWidth } =
    members[argMax(members.map((own) => members.filter((other) => other.binWidth === own.binWidth).length))];
  const others = members.filter((member) => member.binWidth !== binWidth).map(({ name }) => name);
  if (others.length)
    warn(
      `${others.join(', ')}: the bins are not ${binWidth} s wide, so these are left out of the pooled distributions, C(t) and Omori sequences.`,
    );
  return members.filter((member) => member.binWidth === binWidth);
}

function meanCurves(
  members: readonly Member[],
  pooled: readonly Member[],
  options: MethodOptions,
): Pick<AvalancheGroup, 'autocorrelation' | 'spectrum' | 'alphaPeak'> {
  const curves = pooled.flatMap((member) => member.autocorrelation ?? []);
  const spectra = members.flatMap((member) => member.spectrum ?? []);
  const regimes = { short: SHORT_LAGS, long: timescalesOf(options).long };
  const spectrum = spectra.length
    ? {
        frequencies: meanOfRows(spectra.map(({ frequencies }) => frequencies)),
        power: meanRow(members, ({ spectrum }) => spectrum?.power),
      }
    : null;
  return {
    autocorrelation: curves.length
      ? fitAutocorrelation(
          curves[0].lags,
          meanRow(pooled, ({ autocorrelation }) => autocorrelation?.value),
          regimes,
        )
      : null,
    spectrum,
    alphaPeak: spectrum && findAlphaPeak(spectrum, options.band),
  };
}

/** Pools the avalanches and δP of a cohort, and relates its transitions to its alpha peaks. */
export async function combineAvalanches(
  cohort: Cohort<AvalancheResult>,
  options: MethodOptions,
  context: MethodContext,
): Promise<AvalancheGroup> {
  const members = await loadMembers(cohort, context);
  const pooled = withOneBinWidth(members, context.warn);
  const avalanches = joinAvalanches(
    pooled.map(({ avalanches: own, quietTimes, binWidth, segmentEnds }) => ({
      ...own,
      quietTimes,
      binWidth,
      segmentEnds,
    })),
  );
  const surrogates = pooled.flatMap(({ surrogateAvalanches }) => surrogateAvalanches ?? []);
  const [{ table }] = members;
  const mainSize =
    options.mainSize ??
    defaultMainSize(options, avalanches.size, table ? null : mean(pooled.map(({ channelCount }) => channelCount)));
  const deltaP = poolDeltaP(members.map((member) => member.deltaP));
  const subjects = groupByPerson(members).map(personMeasures);
  const points = (key: 'transitionTime' | 'transitionCandidate'): { alphaPeak: number | null; time: number | null }[] =>
    subjects.map(({ alphaPeak, [key]: time }) => ({ alphaPeak, time }));
  return {
    ...(table && { table }),
    form: options.form,
    seconds: sum(pooled.map(({ seconds }) => seconds)),
    subjects,
    incrementCorrelation: meanCorrelation(members),
    deltaP,
    transition: findTransition(deltaP),
    regression: orNull(
      () => regressTransitions(points('transitionTime')),
      (reason) => context.warn(`Significant transitions were not regressed on the alpha peak. ${reason}`, 'routine'),
    ),
    candidateRegression: orNull(() => regressTransitions(points('transitionCandidate'))),
    ...(await measureStatistics(
      avalanches,
      surrogates.length ? joinAvalanches(surrogates) : null,
      { ...options, mainSize },
      context,
    )),
    ...meanCurves(members, pooled, options),
    eventRate: meanRow(members, ({ eventRate }) => eventRate),
    transitionMatrix: {
      shape: members[0].transitionMatrix.shape,
      data: meanRow(members, ({ transitionMatrix }) => transitionMatrix.data),
    },
    dfaExponents: members.some((own) => own.dfaExponents) ? meanRow(members, (own) => own.dfaExponents) : null,
  };
}
