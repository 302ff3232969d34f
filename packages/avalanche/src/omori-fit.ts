import { chiSquaredTail, finiteOrNull, sum } from '@restwave/core';
import { fitFamily, likelihoodRatio, type LikelihoodRatio, type Member } from './fitting/family';
import { decayExponent } from './log-bins';

/** Two laws for a rate, by Poisson maximum likelihood on the binned counts. */
export interface RateFits {
  /** The number of avalanches fitted. */
  readonly count: number;
  /** N(t) ∝ (t + c)^−p, with c in seconds. `curve` is its value in each bin, and NaN outside the range. */
  readonly powerLaw: {
    readonly p: number;
    readonly c: number;
    /** c has reached the end of the range, where the law is nearly an exponential and p says little. */
    readonly atBound: boolean;
    readonly curve: Float64Array;
  };
  /** N(t) ∝ exp(−(t/timescale)^beta). A rate that does not fall has no timescale. */
  readonly stretched: {
    readonly beta: number;
    readonly timescale: number | null;
    /** beta is 0.01, where the law is nearly a power law, or 2. */
    readonly atBound: boolean;
    readonly curve: Float64Array;
  };
  readonly againstStretched: LikelihoodRatio;
  readonly againstExponential: LikelihoodRatio;
}

/** A rate against time, and its decay. */
export interface RateDecay {
  /** Avalanches per second in each bin. */
  readonly rate: Float64Array;
  /** The p of t^−p by least squares on the logarithms, over the bins in the range that are not empty. */
  readonly slope: number | null;
  /** `null` with fewer than 20 avalanches or 5 occupied bins in the range. */
  readonly fits: RateFits | null;
}

const BETAS = [0.01, 2] as const;

/** `exposure` is the time in seconds over which each bin's count was gathered. */
export function fitDecay(
  times: Float64Array,
  counts: Float64Array,
  exposure: Float64Array,
  range: readonly number[],
): RateDecay {
  const rate = counts.map((count, bin) => (exposure[bin] > 0 ? count / exposure[bin] : NaN));
  const fitted = (_: number, bin: number): boolean =>
    times[bin] >= range[0] && times[bin] <= range[1] && exposure[bin] > 0;
  const data = { values: times.filter(fitted), counts: counts.filter(fitted) };
  const count = sum(data.counts);
  const slope = decayExponent(times, rate, range);
  if (count < 20 || data.counts.filter((value) => value > 0).length < 5) return { rate, slope, fits: null };

  const nodes = { values: data.values, weights: exposure.filter(fitted) };
  const first = data.values[0];
  // c is searched as ln(1 + c/first), which includes c = 0.
  const offsets = [0, Math.log1p(range[1] / first)] as const;
  const power = fitFamily(data, nodes, {
    feature: (t, shape) => Math.log1p((t / first - 1) / Math.exp(shape)),
    shapes: offsets,
  });
  const stretched = fitFamily(data, nodes, { feature: (t, beta) => ((t / first) ** beta - 1) / beta, shapes: BETAS });
  const exponential = fitFamily(data, nodes, { feature: (t) => t - first });
  const curveOf = (law: Member): Float64Array =>
    times.map((t, bin) => (fitted(t, bin) ? count * Math.exp(law.logDensity(t)) : NaN));
  const against = (law: Member): LikelihoodRatio =>
    likelihoodRatio(data, (t) => power.logDensity(t) - law.logDensity(t));
  const beta = stretched.shape;
  const rival = against(stretched);
  // At its lowest beta the rival is the power law with c = 0, and nested models are compared by χ².
  const nested = { ...rival, p: chiSquaredTail(2 * rival.ratio, 1) };
  const fits: RateFits = {
    count,
    powerLaw: {
      p: power.rate,
      c: first * Math.expm1(power.shape),
      atBound: power.shape === offsets[1],
      curve: curveOf(power),
    },
    stretched: {
      beta,
      timescale: stretched.rate > 0 ? finiteOrNull(first * (beta / stretched.rate) ** (1 / beta)) : null,
      atBound: beta === BETAS[0] || beta === BETAS[1],
      curve: curveOf(stretched),
    },
    againstStretched: beta === BETAS[0] ? nested : rival,
    againstExponential: against(exponential),
  };
  return { rate, slope, fits };
}
