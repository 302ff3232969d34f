import type { Matrix, StoredResult } from '@restwave/core';
import type { MapEffect, MeasureEffect, OutcomeComparison, Reliability } from '@restwave/surrogates';
import type { MapLayout } from './maps';

/** One column of a cohort's table, and its test. */
export interface ComparedMeasure {
  /** As in `sgdc_eventRate`. */
  readonly name: string;
  readonly method: string;
  readonly label: string;
  readonly unit?: string;
  /** One for each observation. */
  readonly values: Float64Array;
  readonly effect: MeasureEffect | null;
  /** Why it has no test. */
  readonly reason?: string;
  readonly reliability: Reliability | null;
}

/** One map, and its test. */
export interface ComparedMap extends MapLayout {
  /** Level × cell. For a numeric variable, its one row is of all observations. */
  readonly means: Matrix;
  readonly effect: MapEffect | null;
  /** Why it has no test. */
  readonly reason?: string;
}

/** What {@link compareRecordings} finds. */
export interface ComparisonResult extends Pick<OutcomeComparison, 'levels' | 'paired' | 'arrangements' | 'exact'> {
  readonly by: string;
  /** The rows of the test: each subject at each of its values of the variable. */
  readonly observations: readonly {
    readonly subject: string;
    readonly value: string | number;
    readonly recordings: readonly string[];
  }[];
  readonly covariates: Readonly<Record<string, readonly (string | number)[]>>;
  /** The title of each method, by its name. */
  readonly methods: Readonly<Record<string, string>>;
  readonly measures: readonly ComparedMeasure[];
  readonly maps: readonly ComparedMap[];
  /** What `reliability` is taken across, and whether those are repeats of one condition. */
  readonly repeats: { readonly across: string; readonly sameCondition: boolean } | null;
}

/** A comparison, as its `result.json` holds it. */
export type Comparison = StoredResult<ComparisonResult>;

/** A name for each contrast: `closed - open`, or `per unit of age`. */
export function contrastNames({ levels, by }: Pick<ComparisonResult, 'levels' | 'by'>): string[] {
  return levels.length ? levels.slice(1).map((level) => `${level} - ${levels[0]}`) : [`per unit of ${by}`];
}

/** The corrected p at or below which something is found. */
export const ALPHA = 0.05;

export function differs({ effect }: ComparedMeasure | ComparedMap): boolean {
  return !!effect && effect.pCorrected <= ALPHA;
}

/** The cells of a map that are found, or lie in a cluster that is, with the strongest first. */
export function foundCells({ effect }: ComparedMap): number[] {
  if (!effect) return [];
  const { cellPCorrected, statistics } = effect;
  const found = [...cellPCorrected.keys()].filter((cell) => cellPCorrected[cell] <= ALPHA);
  return found.sort((a, b) => Math.abs(statistics[b]) - Math.abs(statistics[a]));
}
