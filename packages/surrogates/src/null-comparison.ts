import {
  columnOf,
  meanAndSd,
  monteCarloP,
  parseOptions,
  requireSignal,
  RestwaveError,
  type Matrix,
} from '@restwave/core';
import { z } from 'zod';
import { adjustFdr } from './fdr';

/** Which values count as extreme: large, small or far from the mean. */
export type Tail = 'upper' | 'lower' | 'both';

/** Observed statistics against their null distributions. Every array has one value for each statistic. */
export interface NullComparison {
  readonly observed: Float64Array;
  readonly nullMean: Float64Array;
  readonly nullSd: Float64Array;
  /** The distance from the null's mean, in its standard deviations. NaN where the null does not vary. */
  readonly z: Float64Array;
  /** (k + 1)/(n + 1), when k of n draws are at least as extreme. NaN for a statistic that is ever not finite. */
  readonly p: Float64Array;
  /** Against each draw's most extreme standardised statistic, which controls the family-wise error. */
  readonly pMax: Float64Array;
  /** Adjusted for the false discovery rate, after Benjamini and Hochberg. */
  readonly pFdr: Float64Array;
}

export const tailOption = z.enum(['upper', 'lower', 'both']).default('both');
const comparisonOptions = z.strictObject({ tail: tailOption });

/** Differences this small, relative to the values, are rounding: a quantity that the null keeps must tie with it. */
const ROUNDING = 1e-12;

/**
 * How extreme each of the draws and the observed value is. All are standardised together, so that they stay
 * exchangeable under the null and the p-values are exact.
 */
export function extremeness(values: Float64Array, tail: Tail): { scores: Float64Array; slack: number } {
  const { mean, sd } = meanAndSd(values);
  const noise = ROUNDING * (Math.abs(mean) + sd);
  if (sd <= noise) return { scores: new Float64Array(values.length), slack: 0 };
  return { scores: orientedScores(values, mean, tail === 'lower' ? -sd : sd, tail === 'both'), slack: noise / sd };
}

function orientedScores(values: Float64Array, mean: number, sd: number, folded: boolean): Float64Array {
  const scores = new Float64Array(values.length);
  for (let i = 0; i < scores.length; i++) scores[i] = (folded ? Math.abs(values[i] - mean) : values[i] - mean) / sd;
  return scores;
}

function shareReaching(scores: Float64Array, level: number): number {
  const draws = scores.length - 1;
  let extreme = 0;
  for (let i = 0; i < draws; i++) if (scores[i] >= level) extreme++;
  return Number.isNaN(level) ? NaN : monteCarloP(extreme, draws);
}

/** Tests statistics against null draws that you made yourself: one row for each draw. The default tail is `both`. */
export function compareWithNull(
  observed: ArrayLike<number>,
  draws: Matrix,
  options: { readonly tail?: Tail } = {},
): NullComparison {
  requireSignal(observed);
  const { tail } = parseOptions(comparisonOptions, options);
  const [count, statistics] = draws.shape;
  if (count < 1 || statistics !== observed.length) {
    throw new RestwaveError(
      'invalid-input',
      `Expected at least one draw of ${observed.length} statistics, but got ${count} of ${statistics}.`,
    );
  }
  const values = Float64Array.from(observed);
  const [nullMean, nullSd, p, levels] = Array.from({ length: 4 }, () => new Float64Array(statistics));
  const maxima = new Float64Array(count + 1).fill(-Infinity);
  values.forEach((value, j) => {
    const column = columnOf(draws, j);
    ({ mean: nullMean[j], sd: nullSd[j] } = meanAndSd(column));
    const together = new Float64Array(count + 1).fill(value);
    together.set(column);
    const { scores, slack } = extremeness(together, tail);
    levels[j] = scores[count] - slack;
    p[j] = shareReaching(scores, levels[j]);
    for (let i = 0; i < count; i++) if (scores[i] > maxima[i]) maxima[i] = scores[i];
  });
  return {
    observed: values,
    nullMean,
    nullSd,
    z: values.map((value, j) =>
      nullSd[j] > ROUNDING * Math.abs(nullMean[j]) ? (value - nullMean[j]) / nullSd[j] : NaN,
    ),
    p,
    pMax: levels.map((level) => shareReaching(maxima, level)),
    pFdr: adjustFdr(p),
  };
}
