import { minimise } from './minimise';

/** Where a distribution lives: from `xmin` to `xmax`, both included. `xmax` may be infinite. */
export interface Support {
  readonly xmin: number;
  readonly xmax: number;
  readonly discrete: boolean;
}

/** The exponents searched. Without an upper end, a power law can be normalised only above 1. */
export function exponentBounds({ xmax }: Support): [number, number] {
  return [xmax === Infinity ? 1.001 : -10, 30];
}

/** The integral of exp(−rate × u) from 0 to `length`. */
function decayIntegral(rate: number, length: number): number {
  return rate === 0 ? length : -Math.expm1(-rate * length) / rate;
}

/** The derivative terms of the Euler-Maclaurin formula for k^−α, relative to that function's value (DLMF 2.10.1). */
function endCorrection(alpha: number, k: number): number {
  const r = 1 / (k * k);
  const higher = 1 / 720 - (((alpha + 3) * (alpha + 4) * r) / 30240) * (1 - ((alpha + 5) * (alpha + 6) * r) / 40);
  return (alpha / k) * (1 / 12 - (alpha + 1) * (alpha + 2) * r * higher);
}

/** The sum or integral of (x/xmin)^−α from `from` to the end of the support. */
export function massFrom(alpha: number, from: number, { xmin, xmax, discrete }: Support): number {
  let total = 0;
  if (discrete) for (; from < 16 + 2 * Math.abs(alpha) && from <= xmax; from++) total += (from / xmin) ** -alpha;
  if (from > xmax) return total;
  const first = (from / xmin) ** -alpha;
  total += first * from * decayIntegral(alpha - 1, Math.log(xmax / from));
  if (!discrete) return total;
  total += first * (0.5 + endCorrection(alpha, from));
  return xmax === Infinity ? total : total + (xmax / xmin) ** -alpha * (0.5 - endCorrection(alpha, xmax));
}

export function logNormaliser(alpha: number, support: Support): number {
  return Math.log(massFrom(alpha, support.xmin, support));
}

/** The y at which exp(−y × v) on 0 to 1 has this mean. The mean is convex for y > 0, so Newton's steps rise to it. */
function rateOfMean(mean: number): number {
  if (mean > 0.5) return -rateOfMean(1 - mean);
  if (mean < 0.02) return 1 / Math.max(0, mean);
  let y = Math.max(12 * (0.5 - mean), 1 / mean - 4);
  for (let step = 1; y > 1e-3 && Math.abs(step) > 1e-7; y += step) {
    const inverse = 1 / Math.expm1(y);
    step = (1 / y - inverse - mean) / (1 / (y * y) - inverse * (1 + inverse));
  }
  return y;
}

/** The maximum-likelihood exponent, from the sample's mean of ln(x/xmin). */
export function solveExponent(meanLog: number, support: Support): number {
  const [lowest, highest] = exponentBounds(support);
  if (support.discrete) return minimise((alpha) => alpha * meanLog + logNormaliser(alpha, support), lowest, highest, 2);
  const length = Math.log(support.xmax / support.xmin);
  const rate = length === Infinity ? 1 / Math.max(0, meanLog) : rateOfMean(meanLog / length) / length;
  return Math.min(highest, Math.max(lowest, 1 + rate));
}

/** The variance of ln x under the law, which is the Fisher information of one value. */
export function information(alpha: number, support: Support): number {
  const step = 5e-4;
  const [below, at, above] = [-step, 0, step].map((offset) => logNormaliser(alpha + offset, support));
  return (below - 2 * at + above) / (step * step);
}

/** Turns a uniform number into a value of the law, by inverting P(X < x). */
export function quantileFunction(alpha: number, support: Support): (share: number) => number {
  const { xmin, xmax, discrete } = support;
  const rate = alpha - 1;
  const length = Math.log(xmax / xmin);
  if (!discrete) {
    const scale = Math.expm1(-rate * length);
    const logOf = (share: number): number => (rate === 0 ? share * length : -Math.log1p(share * scale) / rate);
    return (share) => Math.min(xmin * Math.exp(logOf(share)), xmax, Number.MAX_VALUE);
  }
  const total = massFrom(alpha, xmin, support);
  const exact = (x: number): number => 1 - massFrom(alpha, x, support) / total;
  const table = Float64Array.from({ length: Math.min(4096, xmax - xmin + 2) }, (_, i) => exact(xmin + i));
  const below = (x: number): number => (x - xmin < table.length ? table[x - xmin] : exact(x));
  const last = Math.min(xmax, 2 ** 52);
  return (share) => {
    let low = xmin;
    let high = xmin + 1;
    while (high <= last && below(high) <= share) {
      low = high;
      high = Math.min(2 * high, last + 1);
    }
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (below(middle) <= share) low = middle;
      else high = middle;
    }
    return low;
  };
}
