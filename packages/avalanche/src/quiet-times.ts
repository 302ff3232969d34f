import { finiteOrNull, meanAndSd, orNull, parseOptions, rangeSchema, requireResultOf } from '@restwave/core';
import { z } from 'zod';
import type { Avalanches } from './avalanches';
import { densityOf, type Density } from './density';
import { fitBrokenPowerLaw, type Bend, type Crossover } from './fitting/broken';
import type { LikelihoodRatio } from './fitting/family';
import { fitPowerLaw, type PowerLawFit } from './fitting/power-law';
import { comparePowerLaw } from './fitting/rivals';
import { wholeFrom, wholeUpTo } from './log-bins';

/** Where the two regimes lie, in seconds. */
export interface RegimeOptions {
  /** The first runs from one bin to this time. By default 0.08 for quiet times, and 0.02 for C(t). */
  readonly short?: number;
  /** The second. Default 0.12 to 1. */
  readonly long?: readonly [number, number];
}

/** A power law on one range of quiet times. */
export interface Regime {
  readonly exponent: number;
  readonly standardError: number | null;
  /** In seconds, narrowed to whole bins. */
  readonly range: readonly [number, number];
  readonly count: number;
  readonly atBound: boolean;
  /** Against an exponential on the same range. */
  readonly exponential: LikelihoodRatio;
}

/** P(Δt), with x in seconds. A regime with fewer than ten quiet times is `null`. */
export interface QuietTimes extends Density {
  readonly count: number;
  readonly mean: number | null;
  /** SD over mean: 1 for a Poisson process, and more where avalanches cluster. */
  readonly variation: number | null;
  readonly short: Regime | null;
  readonly long: Regime | null;
  /** The likeliest bend up to the end of the long regime, with its log-likelihood above that of two rivals. */
  readonly crossover: (Crossover & Pick<Bend, 'gain'> & Partial<Bend>) | null;
}

export const regimeOptions = z.strictObject({
  short: z.number().positive().default(0.08),
  long: rangeSchema().default([0.12, 1]),
});

type Quiet = Pick<Avalanches, 'quietTimes' | 'binWidth'>;

function inBins({ quietTimes, binWidth }: Quiet): Float64Array {
  return quietTimes.filter((time) => time >= 0).map((time) => Math.round(time / binWidth));
}

export function quietDensity(avalanches: Quiet): Density {
  return densityOf(inBins(avalanches), true, avalanches.binWidth);
}

function fitRange(bins: Float64Array, binWidth: number, from: number, to: number): PowerLawFit | null {
  const xmin = wholeFrom(from / binWidth);
  const xmax = wholeUpTo(to / binWidth);
  return xmin < xmax ? orNull(() => fitPowerLaw(bins, { discrete: true, xmin, xmax })) : null;
}

/** The exponents of the two regimes; NaN without a fit. */
export function regimeExponents(avalanches: Quiet, regimes: Required<RegimeOptions>): Record<'short' | 'long', number> {
  const bins = inBins(avalanches);
  const { binWidth } = avalanches;
  return {
    short: fitRange(bins, binWidth, binWidth, regimes.short)?.exponent ?? NaN,
    long: fitRange(bins, binWidth, ...regimes.long)?.exponent ?? NaN,
  };
}

/** The SD of the quiet times over their mean. */
export function variationOf(avalanches: Quiet): number {
  const { mean, sd } = meanAndSd(inBins(avalanches));
  return sd / mean;
}

/** The likeliest bend of the quiet times up to `longest` seconds. */
export function bendOf(avalanches: Quiet, longest: number): Bend | null {
  const support = { xmin: 1, xmax: wholeUpTo(longest / avalanches.binWidth), discrete: true };
  const bend = orNull(() => fitBrokenPowerLaw(inBins(avalanches), support));
  return bend && { ...bend, time: bend.time * avalanches.binWidth };
}

function fitRegime(bins: Float64Array, binWidth: number, from: number, to: number): Regime | null {
  const fit = fitRange(bins, binWidth, from, to);
  if (!fit) return null;
  const { exponent, standardError, count, atBound, xmin, xmax } = fit;
  const { ratio, normalised, p } = comparePowerLaw(bins, fit).exponential;
  return {
    exponent,
    standardError,
    range: [xmin * binWidth, (xmax ?? Infinity) * binWidth],
    count,
    atBound,
    exponential: { ratio, normalised, p },
  };
}

/** The distribution of quiet times (Figure 2C and D). They are whole numbers of bins, and are fitted as such. */
export function summariseQuietTimes(avalanches: Quiet, options: RegimeOptions = {}): QuietTimes {
  requireResultOf(avalanches, 'quietTimes', 'avalanches', 'detectAvalanches');
  const { short, long } = parseOptions(regimeOptions, options);
  const bins = inBins(avalanches);
  const { binWidth } = avalanches;
  return {
    ...densityOf(bins, true, binWidth),
    count: bins.length,
    mean: finiteOrNull(meanAndSd(bins).mean * binWidth),
    variation: finiteOrNull(variationOf(avalanches)),
    short: fitRegime(bins, binWidth, binWidth, short),
    long: fitRegime(bins, binWidth, ...long),
    crossover: bendOf(avalanches, long[1]),
  };
}
