import { fitLine, mean, meanAndSd, parseOptions, requireResultOf, RestwaveError } from '@restwave/core';
import { inverseRealFft, realFft } from '@restwave/kernels';
import { z } from 'zod';
import type { Crossover } from './fitting/broken';
import { minimise } from './fitting/minimise';
import { decayExponent, logBins, logPoints, wholeUpTo } from './log-bins';
import { regimeOptions, type RegimeOptions } from './quiet-times';
import type { Raster } from './raster';

/** The two regimes, and how far C(t) goes. */
export interface AutocorrelationOptions extends RegimeOptions {
  /** In seconds. Default 10. */
  readonly maxLag?: number;
}

/** C(t) of the activity n(t), averaged in logarithmic bins of lag. */
export interface Autocorrelation {
  /** In seconds. */
  readonly lags: Float64Array;
  /** NaN where no segment is long enough. */
  readonly value: Float64Array;
  /** The γ of C ∝ t^−γ in each regime, by least squares on the logarithms of the positive values. */
  readonly short: number | null;
  readonly long: number | null;
  /** Where the plateau ends: two lines that meet, fitted in the same way from the end of one regime to that of the other. */
  readonly crossover: Crossover | null;
}

/** In seconds. In the paper, C(t) has a plateau from here to the long regime. */
export const SHORT_LAGS = 0.02;

const autocorrelationOptions = regimeOptions.extend({
  short: z.number().positive().default(SHORT_LAGS),
  maxLag: z.number().positive().default(10),
});

/** Adds Σ x(t) x(t + lag) for each lag, a block at a time, so that memory does not grow with the length. */
function addProducts(values: Float64Array, centre: number, totals: Float64Array): void {
  const reach = Math.min(totals.length, values.length);
  const size = 2 ** Math.ceil(Math.log2(Math.min(values.length + reach, 4 * reach + 1024)));
  const block = size - reach;
  const padded = new Float64Array(size);
  for (let first = 0; first < values.length; first += block) {
    const count = Math.min(size, values.length - first);
    for (let i = 0; i < count; i++) padded[i] = values[first + i] - centre;
    const later = realFft(padded.fill(0, count));
    const { re, im } = realFft(padded.fill(0, block));
    for (let k = 0; k < re.length; k++) {
      const real = re[k] * later.re[k] + im[k] * later.im[k];
      im[k] = re[k] * later.im[k] - im[k] * later.re[k];
      re[k] = real;
    }
    const products = inverseRealFft({ re, im }, size);
    for (let lag = 0; lag < reach; lag++) totals[lag] += products[lag];
  }
}

/** The correlation of n(t) with itself at lags of 0 to `steps` bins, over all pairs of bins within a segment. */
export function correlationByLag({ activity, segments }: Raster, steps: number): Float64Array {
  const { mean: centre, sd } = meanAndSd(activity, segments);
  if (!(sd > 0)) throw new RestwaveError('too-short', 'The activity never changes, so it has no autocorrelation.');
  const totals = new Float64Array(steps + 1);
  const pairs = new Float64Array(steps + 1);
  for (const { start, stop } of segments) {
    addProducts(activity.subarray(start, stop), centre, totals);
    for (let lag = 0; lag <= steps && lag < stop - start; lag++) pairs[lag] += stop - start - lag;
  }
  return totals.map((total, lag) => total / pairs[lag] / (totals[0] / pairs[0]));
}

function residuals(x: number[], y: number[]): number[] {
  const { slope, intercept } = fitLine(x, y);
  return y.map((value, i) => value - intercept - slope * x[i]);
}

function fitTwoLines(x: number[], y: number[]): Crossover | null {
  if (x.length < 8) return null;
  const hinge = (knee: number): number[] => x.map((value) => Math.max(0, value - knee));
  // Regressing what one line leaves of y on what it leaves of the hinge gives the change of slope.
  const bendAt = (knee: number): { slope: number; r: number } => fitLine(residuals(x, hinge(knee)), residuals(x, y));
  const ends = [x[1], x[x.length - 3]] as const;
  const knee = minimise((place) => -(bendAt(place).r ** 2), ...ends, 32, 1e-4);
  const bend = bendAt(knee).slope;
  const { slope } = fitLine(
    x,
    hinge(knee).map((rise, i) => y[i] - bend * rise),
  );
  return { time: Math.exp(knee), before: -slope, after: -slope - bend, atBound: ends.includes(knee) };
}

export function fitAutocorrelation(
  lags: Float64Array,
  value: Float64Array,
  { short, long }: Required<RegimeOptions>,
): Autocorrelation {
  return {
    lags,
    value,
    short: decayExponent(lags, value, [0, short]),
    long: decayExponent(lags, value, long),
    crossover: fitTwoLines(...logPoints(lags, value, [short, long[1]])),
  };
}

/** How long the activity remembers itself (Figure 2A and B). */
export function measureAutocorrelation(raster: Raster, options: AutocorrelationOptions = {}): Autocorrelation {
  requireResultOf(raster, 'activity', 'a raster', 'rasterOfRecording');
  const { maxLag, ...regimes } = parseOptions(autocorrelationOptions, options);
  const { edges, centres } = logBins(1, wholeUpTo(Math.max(maxLag, regimes.long[1]) / raster.binWidth), 10);
  const byLag = correlationByLag(raster, edges[edges.length - 1] - 1);
  const value = centres.map((_, bin) => mean(byLag.subarray(edges[bin], edges[bin + 1])));
  return fitAutocorrelation(
    centres.map((lag) => lag * raster.binWidth),
    value,
    regimes,
  );
}
