import { parseOptions, requireSignal, RestwaveError } from '@restwave/core';
import { z } from 'zod';

/** What may be assumed about the tests. */
export interface FdrOptions {
  /** `positive`, the default, is Benjamini and Hochberg's rule; `any` is Benjamini and Yekutieli's stricter one. */
  readonly dependence?: 'positive' | 'any';
}

const fdrOptions = z.strictObject({ dependence: z.enum(['positive', 'any']).default('positive') });

/** Adjusted p-values: rejecting those at or below α holds the false discovery rate at α. NaN stays NaN, and is no test. */
export function adjustFdr(pValues: ArrayLike<number>, options: FdrOptions = {}): Float64Array {
  requireSignal(pValues);
  const { dependence } = parseOptions(fdrOptions, options);
  const adjusted = Float64Array.from(pValues);
  const wrong = adjusted.find((p) => p < 0 || p > 1);
  if (wrong !== undefined) throw new RestwaveError('invalid-input', `A p-value lies from 0 to 1, but got ${wrong}.`);
  const order = [...adjusted.keys()]
    .filter((i) => !Number.isNaN(adjusted[i]))
    .sort((a, b) => adjusted[a] - adjusted[b]);
  const penalty = dependence === 'any' ? order.reduce((total, _, rank) => total + 1 / (rank + 1), 0) : 1;
  for (let rank = order.length, least = 1; rank > 0; rank--) {
    const index = order[rank - 1];
    adjusted[index] = least = Math.min(least, (penalty * adjusted[index] * order.length) / rank);
  }
  return adjusted;
}
