import { normalTail, parseOptions, ranks, requireFinite, requireSignal, sum } from '@restwave/core';
import { z } from 'zod';

const wilcoxonOptions = z.strictObject({
  tail: z.enum(['upper', 'lower', 'both']).default('upper').describe('The side on which differences are expected'),
  exact: z
    .boolean()
    .optional()
    .describe('Count all sign patterns, or use the normal curve; by default exact up to 200'),
  comparisons: z.int().min(1).default(1).describe("The number of tests, for Bonferroni's correction"),
});

/** The `tail`, whether the p-value is `exact`, and the number of `comparisons` to correct for. */
export type WilcoxonOptions = z.input<typeof wilcoxonOptions>;

/** The outcome of a signed-rank test. */
export interface WilcoxonTest {
  /** The number of differences that are not zero. */
  readonly count: number;
  /** The sum of the ranks of the positive ones. */
  readonly statistic: number;
  /** After Bonferroni's correction. */
  readonly p: number;
}

/** The chance that ranks with random signs sum to at least this. Tied ranks are halves, so all are doubled. */
function exactTail(order: Float64Array, statistic: number): number {
  const chances = new Float64Array(2 * sum(order) + 1).fill(1, 0, 1);
  for (const rank of order) {
    for (let total = chances.length - 1; total >= 0; total--)
      chances[total] = (chances[total] + (total >= 2 * rank ? chances[total - 2 * rank] : 0)) / 2;
  }
  return sum(chances.subarray(2 * statistic));
}

/** With corrections for ties and for continuity. */
function normalApproximation(order: Float64Array, statistic: number): number {
  return normalTail((statistic - sum(order) / 2 - 0.5) / Math.sqrt(sum(order.map((rank) => rank * rank)) / 4));
}

/** Wilcoxon's signed-rank test of paired differences. Zeros are left out, and ties share their rank. */
export function wilcoxon(differences: ArrayLike<number>, options: WilcoxonOptions = {}): WilcoxonTest {
  requireSignal(differences);
  const { tail, comparisons, ...parsed } = parseOptions(wilcoxonOptions, options);
  requireFinite(differences, 'A difference');
  const used = Float64Array.from(differences).filter((value) => value !== 0);
  const order = ranks(used.map(Math.abs));
  const statistic = sum(order.filter((_, i) => used[i] > 0));
  const tailOf = (parsed.exact ?? used.length <= 200) ? exactTail : normalApproximation;
  const [greater, less] = [statistic, sum(order) - statistic].map((value) => tailOf(order, value));
  const p = { upper: greater, lower: less, both: 2 * Math.min(greater, less) }[tail];
  return { count: used.length, statistic, p: Math.min(1, p * comparisons) };
}
