import { createRandom, finiteOrNull, parseOptions, requireSignal, RestwaveError } from '@restwave/core';
import { z } from 'zod';
import { seedSchema } from '../options';
import { exponentBounds, information, quantileFunction } from './power-law-model';
import { supportOf, tallyWithin } from './sample';
import { Tails, type TailFit } from './xmin-search';

/** The range and kind of a fit. */
export interface PowerLawOptions {
  /** Whether the values are counts. Default `false`, even if all are whole. */
  readonly discrete?: boolean;
  /** Smaller values are left out. By default it is searched for. */
  readonly xmin?: number;
  /** Larger values are left out, and the law ends here, so its exponent may be 1 or less. By default there is no end. */
  readonly xmax?: number;
  /** The highest `xmin` that the search tries. By default a tenth of `xmax`, so that the law spans a decade. */
  readonly maxXmin?: number;
}

/** p(x) ∝ x^−exponent from `xmin` to `xmax`. */
export interface PowerLawFit {
  readonly exponent: number;
  /** From the Fisher information, for independent values and a known range. */
  readonly standardError: number | null;
  readonly xmin: number;
  readonly xmax: number | null;
  readonly discrete: boolean;
  /** The number of values in the range. */
  readonly count: number;
  /** The Kolmogorov-Smirnov distance: the largest gap between the law's P(X < x) and the share of values below x. */
  readonly distance: number;
  /** The exponent is at an end of those searched, which are −10 (or 1.001 without `xmax`) to 30, so it is no estimate. */
  readonly atBound: boolean;
}

const positive = z.number().positive();
export const powerLawOptions = z.strictObject({
  discrete: z.boolean().default(false),
  xmin: positive.optional(),
  xmax: positive.optional(),
  maxXmin: positive.optional(),
});

export function fitTail(values: ArrayLike<number>, options: z.output<typeof powerLawOptions>): TailFit {
  const range = supportOf(options);
  const tails = new Tails(tallyWithin(values, range), range);
  if (options.xmin === undefined) return tails.search(options.maxXmin ?? range.xmax / 10);
  return tails.fit(0, range.xmin, Infinity) as TailFit;
}

/** Maximum likelihood, exact for whole numbers, with `xmin` at the least KS distance (Clauset, Shalizi and Newman 2009). */
export function fitPowerLaw(values: ArrayLike<number>, options: PowerLawOptions = {}): PowerLawFit {
  requireSignal(values);
  const { exponent, support, count, distance } = fitTail(values, parseOptions(powerLawOptions, options));
  return {
    exponent,
    standardError: finiteOrNull(1 / Math.sqrt(count * information(exponent, support))),
    xmin: support.xmin,
    xmax: finiteOrNull(support.xmax),
    discrete: support.discrete,
    count,
    distance,
    atBound: exponentBounds(support).includes(exponent),
  };
}

/** The law to draw from. */
export interface PowerLawSimulationOptions extends Omit<PowerLawOptions, 'maxXmin' | 'xmin'> {
  readonly exponent: number;
  /** The number of values. */
  readonly count: number;
  /** Default 1. */
  readonly xmin?: number;
  /** Default 0. */
  readonly seed?: number;
}

const simulationOptions = powerLawOptions.omit({ maxXmin: true }).extend({
  exponent: z.number().min(-10).max(30),
  count: z.int().min(0),
  xmin: positive.default(1),
  seed: seedSchema,
});

/** Independent values of an exact power law. */
export function simulatePowerLaw(options: PowerLawSimulationOptions): Float64Array {
  const { exponent, count, seed, ...range } = parseOptions(simulationOptions, options);
  if (exponent <= 1 && !range.xmax)
    throw new RestwaveError('invalid-option', `A power law with an exponent of ${exponent} needs an "xmax".`);
  const valueAt = quantileFunction(exponent, supportOf(range));
  const random = createRandom(seed, 'power-law');
  return new Float64Array(count).map(() => valueAt(random.uniform()));
}
