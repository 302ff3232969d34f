import { normalTail, sum } from '@restwave/core';
import type { Tally } from '../tally';
import { minimise } from './minimise';

/** Densities ∝ exp(base(x, shape) − rate × feature(x, shape)). For each shape, the likelihood has one maximum in the rate. */
export interface Family {
  /** Not negative. */
  feature(x: number, shape: number): number;
  base?(x: number, shape: number): number;
  /** The range searched, on a scale in which the likelihood is smooth. Without it there is no shape. */
  readonly shapes?: readonly [number, number];
  /** Rules out a negative rate. */
  readonly decays?: boolean;
}

/** The best member of a family. */
export interface Member {
  readonly shape: number;
  readonly rate: number;
  /** The mean over the data. */
  readonly logLikelihood: number;
  logDensity(x: number): number;
}

/** Points and weights whose weighted sum normalises a density. */
export interface Nodes {
  readonly values: Float64Array;
  readonly weights: Float64Array;
}

/** Keeps the square of a feature finite at the far nodes, where the density is zero anyway. */
const LARGEST_FEATURE = 1e100;

function momentsAt(rate: number, bases: Float64Array, features: Float64Array): [number, number, number] {
  let top = -Infinity;
  for (let i = 0; i < bases.length; i++) top = Math.max(top, bases[i] - rate * features[i]);
  let total = 0;
  let first = 0;
  let second = 0;
  for (let i = 0; i < bases.length; i++) {
    const height = bases[i] - rate * features[i] - top;
    if (height < -60) continue;
    const mass = Math.exp(height);
    total += mass;
    first += mass * features[i];
    second += mass * features[i] * features[i];
  }
  return [top + Math.log(total), first / total, second / total - (first / total) ** 2];
}

/** The rate at which the feature's mean is the data's: Newton's steps, kept inside a shrinking bracket. */
function solveRate(target: number, bases: Float64Array, features: Float64Array): number {
  const scale = 1 / (target || 1);
  let rate = scale;
  let low = -Infinity;
  let high = Infinity;
  for (let round = 0; round < 100; round++) {
    const [, mean, variance] = momentsAt(rate, bases, features);
    if ((mean - target) ** 2 <= 1e-18 * Math.min(variance, target * target)) break;
    [low, high] = mean > target ? [rate, high] : [low, rate];
    const reach = 2 * (Math.abs(rate) + scale);
    const next = rate + Math.sign(mean - target) * Math.min(reach, Math.abs((mean - target) / variance) || reach);
    if (next === rate) break;
    rate = next > low && next < high ? next : (low + high) / 2;
  }
  return rate;
}

function meanOver({ values, counts }: Tally, f: (x: number) => number): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += counts[i] * f(values[i]);
  return total / sum(counts);
}

/** Maximum likelihood: the shape by a search, and for each shape the rate by its mean. */
export function fitFamily(data: Tally, nodes: Nodes, { feature, base = () => 0, shapes, decays }: Family): Member {
  const logWeights = nodes.weights.map(Math.log);
  function best(shape: number): Member {
    const bases = nodes.values.map((x, i) => logWeights[i] + base(x, shape));
    const features = nodes.values.map((x) => Math.min(feature(x, shape), LARGEST_FEATURE));
    const target = meanOver(data, (x) => feature(x, shape));
    const rate = Math.max(decays ? 0 : -Infinity, solveRate(target, bases, features));
    const [normaliser] = momentsAt(rate, bases, features);
    const logLikelihood = meanOver(data, (x) => base(x, shape)) - rate * target - normaliser;
    return { shape, rate, logLikelihood, logDensity: (x) => base(x, shape) - rate * feature(x, shape) - normaliser };
  }
  return best(shapes ? minimise((shape) => -best(shape).logLikelihood, ...shapes, 8, 1e-6) : 0);
}

/** Which of two models describes the same values better. */
export interface LikelihoodRatio {
  /** R, the difference of their log-likelihoods. It is positive where the power law is better. */
  readonly ratio: number;
  /** R/(σ√n), where σ is the SD of the pointwise differences (Vuong 1989). */
  readonly normalised: number;
  /** How often chance alone gives an R this far from zero. Above 0.1, its sign says little. */
  readonly p: number;
}

export const NO_DIFFERENCE: LikelihoodRatio = { ratio: 0, normalised: 0, p: 1 };

export function likelihoodRatio({ values, counts }: Tally, difference: (x: number) => number): LikelihoodRatio {
  let count = 0;
  let ratio = 0;
  let squares = 0;
  for (let i = 0; i < values.length; i++) {
    const term = difference(values[i]);
    count += counts[i];
    ratio += counts[i] * term;
    squares += counts[i] * term * term;
  }
  const spread = Math.sqrt(squares - (ratio * ratio) / count);
  // Two models that both fit two distinct values exactly differ by rounding alone.
  if (!(spread > 1e-6 * Math.sqrt(count))) return NO_DIFFERENCE;
  return { ratio, normalised: ratio / spread, p: 2 * normalTail(Math.abs(ratio) / spread) };
}
