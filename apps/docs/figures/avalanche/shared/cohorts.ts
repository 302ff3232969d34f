import { avalanche, type AvalancheGroup, type AvalancheResult, type Omori } from '@restwave/avalanche';
import { formatNumber, parseOptions, sum, type Figure, type Section } from '@restwave/core';
import { analyzeCohort, type Claim, type Label } from '#harness';

export const DATASETS = ['eegmmidb', 'eegmat', 'nrem'] as const;

export const COHORT_NOTE =
  'Computed with the defaults of `restwave avalanche` on three waking cohorts: eegmmidb (7 × 1 minute, 64 channels, bins of 6.25 ms), eegmat (12 × up to 3 minutes, 19 channels, bins of 4 ms) and nrem (10 × 2 to 4.5 minutes, 30 channels, bins of 4 ms). ' +
  "The paper's EEG was 6 × 3 minutes of 64 channels, cleaned of artefacts. We clean eegmmidb, eegmat was cleaned by its authors, and nrem is used as published.";

export interface Cohort {
  readonly name: (typeof DATASETS)[number];
  readonly group: AvalancheGroup;
  readonly subjects: readonly AvalancheResult[];
  /** One of the group report's figures, by its title. */
  figure(title: string): Figure;
}

export async function avalancheCohorts(): Promise<Cohort[]> {
  const cohorts: Cohort[] = [];
  for (const name of DATASETS) {
    const { group, subjects, channels } = await analyzeCohort(name, avalanche);
    const sections = (): readonly Section[] =>
      avalanche.group?.describe(group.results, channels, parseOptions(avalanche.options)) ?? [];
    const figure = (title: string): Figure => ({
      ...known(
        sections()
          .flatMap(({ figures = [] }) => figures)
          .find((other) => other.title === title),
      ),
      title: `${title}: ${name}`,
    });
    cohorts.push({ name, group: group.results, subjects: subjects.map(({ stored }) => stored.results), figure });
  }
  return cohorts;
}

/** An estimate that the figure cannot do without. */
export function known<Value>(value: Value | null | undefined): Value {
  if (value === null || value === undefined) throw new Error('An estimate that this figure needs is missing.');
  return value;
}

/** One claim of the paper, judged on each cohort. `labels` follow the order of the cohorts. */
export function onEach(
  cohorts: readonly Cohort[],
  claim: Pick<Claim, 'statement' | 'headline' | 'paper' | 'note'> & {
    readonly labels: readonly Label[];
  },
  judge: (cohort: Cohort) => [ours: string, holds: boolean],
): Claim[] {
  const { labels, ...text } = claim;
  return cohorts.map((cohort, i) => {
    const [ours, holds] = judge(cohort);
    return { ...text, statement: `${text.statement} (${cohort.name})`, ours, holds, label: labels[i] };
  });
}

/** Our tolerance for an exponent: a quarter of the paper's value. */
export function near(ours: number, paper: number): boolean {
  return Math.abs(ours / paper - 1) <= 0.25;
}

export function inMs(seconds: number): string {
  return `${formatNumber(1000 * seconds)} ms`;
}

/** The paper's range for the transition, which is that of a cycle of alpha. */
export function isAlphaCycle(seconds: number): boolean {
  return seconds >= 0.07 && seconds <= 0.13;
}

/** The mean Δs over the bins before a time, and its standard error. */
export function meanIncrement({ times, increments: { mean, sem, count } }: Omori, before: number): [number, number] {
  const bins = [...times.keys()].filter((bin) => times[bin] < before && count[bin] > 1);
  const pairs = sum(bins.map((bin) => count[bin]));
  return [
    sum(bins.map((bin) => count[bin] * mean[bin])) / pairs,
    Math.hypot(...bins.map((bin) => count[bin] * sem[bin])) / pairs,
  ];
}
