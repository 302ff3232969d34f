// What moves the measures by itself, and so must not differ between the levels.
import { formatNumber } from '@restwave/core';
import { compareOutcomes, type ComparisonDesign } from '@restwave/surrogates';
import { overview } from '../overview';
import type { Observation } from './observations';
import { meanOfKnown, measureOf, type ComparedRecording, type ComparedResult } from './recordings';

interface Confound {
  readonly phrase: string;
  valueOf(recording: ComparedRecording): number | null | undefined;
  /** The smallest difference that matters, given the mean of all. */
  least(usual: number): number;
}

/** The overview has the rate of the file, and the methods have what cleaning left of its time. */
function analysed(key: keyof ComparedResult['analysed']): Confound['valueOf'] {
  return ({ results }) =>
    meanOfKnown(results.flatMap((own) => (own.method === overview.name ? [] : own.analysed[key])));
}

function stored(column: string, scale = 1): Confound['valueOf'] {
  return (recording) => scale * (measureOf(recording, column) ?? NaN);
}

const CONFOUNDS: readonly Confound[] = [
  { phrase: 'the seconds analysed', valueOf: analysed('duration'), least: (usual) => 0.05 * usual },
  { phrase: 'the number of segments', valueOf: analysed('segments'), least: (usual) => Math.max(0.5, 0.2 * usual) },
  { phrase: 'the sample rate in hertz', valueOf: stored('overview_sampleRate'), least: (usual) => 0.01 * usual },
  { phrase: 'the number of channels', valueOf: analysed('channels'), least: (usual) => 0.03 * usual },
  { phrase: 'the number of bad channels', valueOf: stored('overview_badChannels'), least: () => 1 },
  { phrase: 'the blinks a minute', valueOf: stored('overview_blinksPerMinute'), least: () => 2 },
  { phrase: 'the percentage of time with muscle', valueOf: stored('overview_muscleShare', 100), least: () => 2 },
  { phrase: 'the percentage of time with movement', valueOf: stored('overview_movementShare', 100), least: () => 2 },
  { phrase: 'the number of removed components', valueOf: stored('cleaning_removedComponents'), least: () => 1 },
];

/** A small study cannot reach a small p, so a confound also counts if the variable explains half of its variance. */
const DOUBT = { p: 0.1, etaSquared: 0.5 };

/** A warning for each confound that goes with the variable. */
export function findConfounds(rows: readonly Observation[], design: ComparisonDesign, by: string): string[] {
  const measures = Object.fromEntries(
    CONFOUNDS.map(({ phrase, valueOf }) => [
      phrase,
      rows.map(({ recordings }) => meanOfKnown(recordings.map(valueOf))),
    ]),
  );
  const tested = compareOutcomes({ measures }, { ...design, covariates: {} }, { permutations: 999 });
  const spanOf = (values: readonly number[]): number => Math.max(...values) - Math.min(...values);
  return CONFOUNDS.flatMap(({ phrase, least }) => {
    const effect = tested.measures[phrase];
    if (!effect || (effect.p > DOUBT.p && effect.etaSquared < DOUBT.etaSquared)) return [];
    const change = effect.means.length ? spanOf(effect.means) : effect.value * spanOf(design.variable.map(Number));
    if (Math.abs(change) < least(meanOfKnown(measures[phrase]))) return [];
    const means = tested.levels.map((level, i) => `${formatNumber(effect.means[i])} in ${level}`).join(', ');
    const fact = means
      ? `The levels differ in ${phrase}: ${means}.`
      : `Over the range of ${by}, there is a change of ${formatNumber(change)} in ${phrase}.`;
    return [`${fact} That can move the measures by itself.`];
  });
}
