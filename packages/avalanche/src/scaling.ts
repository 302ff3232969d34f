import {
  finiteOrNull,
  orNull,
  parseOptions,
  rangeSchema,
  renameSurrogates,
  requireResultOf,
  stageOf,
  takeControls,
  type Controls,
  type SurrogateCount,
} from '@restwave/core';
import { z } from 'zod';
import type { Avalanches } from './avalanches';
import { densityOf, type Density } from './density';
import { testPowerLaw, type GoodnessOfFit } from './fitting/bootstrap';
import { fitPowerLaw, type PowerLawFit } from './fitting/power-law';
import { comparePowerLaw, type Rivals } from './fitting/rivals';
import { seedSchema } from './options';
import { countUpTo, tallyOf } from './tally';

/** The ranges that are fitted. Without one, the law ends at the largest value, and its start is searched for. */
export interface ScalingOptions extends Controls, SurrogateCount {
  readonly sizeRange?: readonly [number, number];
  /** In bins. */
  readonly durationRangeBins?: readonly [number, number];
  /** Samples drawn for each goodness of fit. Default 100; 0 skips it. */
  readonly bootstraps?: number;
  /** Default 0. */
  readonly seed?: number;
}

/** The distribution of sizes or durations. With fewer than ten values in range there is no fit. */
export interface HeavyTail extends Density {
  readonly fit: PowerLawFit | null;
  readonly rivals: Rivals | null;
  readonly goodness: GoodnessOfFit | null;
}

/** The exponents of criticality. Durations are counted in bins. */
export interface Scaling {
  /** Its exponent is τ: 1.5 for a critical branching process. */
  readonly size: HeavyTail;
  /** Its exponent is α: 2 for that process. */
  readonly duration: HeavyTail;
  /** The mean size at each duration that occurs. */
  readonly growth: { readonly duration: Float64Array; readonly meanSize: Float64Array; readonly count: Float64Array };
  /** γ of ⟨s⟩ ∝ T^γ over the fitted durations, each weighted by its count: 2 for that process. */
  readonly growthExponent: number | null;
  /** (α − 1)/(τ − 1), which the crackling relation equates with γ. It needs τ > 1. */
  readonly predictedExponent: number | null;
  /** The deviation from criticality, |γ − (α − 1)/(τ − 1)|. */
  readonly deviation: number | null;
}

const scalingOptions = z.strictObject({
  sizeRange: rangeSchema().optional(),
  durationRangeBins: rangeSchema().optional(),
  bootstraps: z.int().min(0).default(100),
  seed: seedSchema,
});

function fittingOf(
  values: Float64Array,
  range?: readonly number[],
): { discrete: boolean; xmin?: number; xmax: number } {
  const xmax = range?.[1] ?? values.reduce((a, b) => Math.max(a, b), 1);
  return { discrete: values.every(Number.isInteger), xmin: range?.[0], xmax };
}

async function fitHeavyTail(
  values: Float64Array,
  range: readonly number[] | undefined,
  testing: { bootstraps: number; seed: number } & Controls,
): Promise<HeavyTail> {
  const fitting = fittingOf(values, range);
  const fit = orNull(() => fitPowerLaw(values, fitting));
  const goodness = fit && testing.bootstraps ? await testPowerLaw(values, { ...fitting, ...testing }) : null;
  return { ...densityOf(values, fitting.discrete), fit, rivals: fit && comparePowerLaw(values, fit), goodness };
}

function growthOf(durations: Float64Array, size: Float64Array): Scaling['growth'] {
  const { values, counts } = tallyOf(durations);
  const totals = new Float64Array(values.length);
  for (let i = 0; i < size.length; i++) totals[countUpTo(values, durations[i]) - 1] += size[i];
  return { duration: values.slice(), meanSize: totals.map((total, i) => total / counts[i]), count: counts.slice() };
}

function growthExponentOf({ duration, meanSize, count }: Scaling['growth'], { xmin, xmax }: PowerLawFit): number {
  const kept = [...duration.keys()].filter((i) => duration[i] >= xmin && duration[i] <= (xmax ?? Infinity));
  const weighted = (f: (i: number) => number): number => kept.reduce((total, i) => total + count[i] * f(i), 0);
  const centre = weighted((i) => Math.log(duration[i])) / weighted(() => 1);
  const offset = (i: number): number => Math.log(duration[i]) - centre;
  return weighted((i) => offset(i) * Math.log(meanSize[i])) / weighted((i) => offset(i) ** 2);
}

function durationsInBins({ duration, binWidth }: Avalanches): Float64Array {
  return duration.map((time) => Math.round(time / binWidth));
}

/** The three exponents alone, which is quick enough for every surrogate. NaN without a fit. */
export function scalingExponents(
  avalanches: Avalanches,
  { sizeRange, durationRangeBins }: Pick<ScalingOptions, 'sizeRange' | 'durationRangeBins'>,
): Record<'size' | 'duration' | 'growth', number> {
  const bins = durationsInBins(avalanches);
  const size = orNull(() => fitPowerLaw(avalanches.size, fittingOf(avalanches.size, sizeRange)));
  const duration = orNull(() => fitPowerLaw(bins, fittingOf(bins, durationRangeBins)));
  return {
    size: size?.exponent ?? NaN,
    duration: duration?.exponent ?? NaN,
    growth: duration ? growthExponentOf(growthOf(bins, avalanches.size), duration) : NaN,
  };
}

/** Power laws of size and duration, with their rivals and goodness of fit, and the crackling relation between them. */
export async function measureScaling(avalanches: Avalanches, options: ScalingOptions = {}): Promise<Scaling> {
  requireResultOf(avalanches, 'quietTimes', 'avalanches', 'detectAvalanches');
  const [controls, own] = takeControls(options);
  const { sizeRange, durationRangeBins, ...testing } = parseOptions(
    scalingOptions,
    renameSurrogates(own, 'bootstraps'),
  );
  const bins = durationsInBins(avalanches);
  const size = await fitHeavyTail(avalanches.size, sizeRange, { ...testing, ...stageOf(controls, 0, 0.5) });
  const duration = await fitHeavyTail(bins, durationRangeBins, { ...testing, ...stageOf(controls, 0.5, 1) });
  const growth = growthOf(bins, avalanches.size);
  const [tau, alpha] = [size, duration].map(({ fit }) => (fit && !fit.atBound ? fit.exponent : NaN));
  const fitted = duration.fit ? growthExponentOf(growth, duration.fit) : NaN;
  const predicted = tau > 1 ? (alpha - 1) / (tau - 1) : NaN;
  return {
    size,
    duration,
    growth,
    growthExponent: finiteOrNull(fitted),
    predictedExponent: finiteOrNull(predicted),
    deviation: finiteOrNull(Math.abs(fitted - predicted)),
  };
}
