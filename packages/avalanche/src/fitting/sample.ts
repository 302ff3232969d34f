import { RestwaveError } from '@restwave/core';
import { tallyOf, type Tally } from '../tally';
import type { Support } from './power-law-model';

/** Fewer values than this are not fitted. */
export const FEWEST_VALUES = 10;

/** The values inside a support. With `xmin` 0, any value that is not positive is an error. */
export function valuesWithin(values: ArrayLike<number>, { xmin, xmax, discrete }: Support): Float64Array {
  const kept = new Float64Array(values.length);
  let count = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!Number.isFinite(value)) throw new RestwaveError('not-finite', `Value ${i} is ${value}, but must be finite.`);
    if (value <= 0 && xmin === 0)
      throw new RestwaveError(
        'invalid-input',
        `Value ${i} is ${value}, but must be positive. Give "xmin" to leave such values out.`,
      );
    if (discrete && value !== Math.floor(value))
      throw new RestwaveError('invalid-input', `Value ${i} is ${value}, but a discrete fit needs whole numbers.`);
    if (value >= xmin && value <= xmax) kept[count++] = value;
  }
  return kept.subarray(0, count);
}

/** The tally of the values inside a support, if they are enough for a fit. */
export function tallyWithin(values: ArrayLike<number>, support: Support): Tally {
  const kept = valuesWithin(values, support);
  const tally = tallyOf(kept);
  if (kept.length >= FEWEST_VALUES && tally.values.length > 1) return tally;
  const found = kept.length < FEWEST_VALUES ? `there are ${kept.length}` : `all are ${kept[0]}`;
  throw new RestwaveError(
    'too-short',
    `A fit needs ${FEWEST_VALUES} values in its range, not all equal, but ${found}.`,
  );
}

/** A discrete support keeps the whole numbers between its ends. */
export function supportOf(range: { xmin?: number; xmax?: number | null; discrete: boolean }): Support {
  const xmin = range.xmin ?? 0;
  const xmax = range.xmax ?? Infinity;
  const { discrete } = range;
  if (!(xmin < xmax))
    throw new RestwaveError('invalid-option', `"xmin" is ${xmin}, but must be below "xmax", ${xmax}.`);
  return discrete ? { xmin: Math.ceil(xmin), xmax: Math.floor(xmax), discrete } : { xmin, xmax, discrete };
}
