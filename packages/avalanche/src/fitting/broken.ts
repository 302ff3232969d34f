import { RestwaveError, sum } from '@restwave/core';
import type { Tally } from '../tally';
import { fitFamily, type Member, type Nodes } from './family';
import { minimise } from './minimise';
import type { Support } from './power-law-model';
import { coarsen, logTally, nodesFor } from './quadrature';
import { tallyWithin } from './sample';

/** Two power laws that meet. */
export interface Crossover {
  /** Where they meet, in seconds. */
  readonly time: number;
  /** The exponent of the decay before that time. */
  readonly before: number;
  /** The exponent after it. */
  readonly after: number;
  /** The time is at an end of the range searched, so the true bend may lie outside it. */
  readonly atBound: boolean;
}

/** The most by which the two exponents may differ. */
const SHARPEST = 12;
const MOST_STEPS = 20;

/** The exponent before the knee as `rate`, and its rise there as `shape`. */
type Slopes = Omit<Member, 'logDensity'>;

/** Weighted means of u, of its excess v over the knee, and of their products; `total` is the sum of the weights. */
function kneeMoments(
  { values, weights }: Nodes,
  knee: number,
  rate: number,
  shape: number,
): Record<'total' | 'u' | 'v' | 'uu' | 'uv' | 'vv', number> {
  const sums = { total: 0, u: 0, v: 0, uu: 0, uv: 0, vv: 0 };
  for (let i = 0; i < values.length; i++) {
    const u = values[i];
    const v = Math.max(0, u - knee);
    const mass = weights[i] * Math.exp(-rate * u - shape * v);
    sums.total += mass;
    sums.u += mass * u;
    sums.v += mass * v;
    sums.uu += mass * u * u;
    sums.uv += mass * u * v;
    sums.vv += mass * v * v;
  }
  const { total } = sums;
  return { total, u: sums.u / total, v: sums.v / total, uu: sums.uu / total, uv: sums.uv / total, vv: sums.vv / total };
}

/**
 * For a given knee the likelihood is concave in both slopes, so Newton's method finds them in a few steps, where a
 * search takes hundreds. Where it leaves the bounds or does not settle, there is no answer.
 */
function solveSlopes(logs: Tally, nodes: Nodes, knee: number, firstRate: number): Slopes | undefined {
  const data = kneeMoments({ values: logs.values, weights: logs.counts }, knee, 0, 0);
  let rate = firstRate;
  let shape = 0;
  for (let step = 0; step < MOST_STEPS && Math.abs(shape) < SHARPEST; step++) {
    const { total, u, v, ...products } = kneeMoments(nodes, knee, rate, shape);
    const uu = products.uu - u * u;
    const uv = products.uv - u * v;
    const vv = products.vv - v * v;
    const rateStep = (vv * (u - data.u) - uv * (v - data.v)) / (uu * vv - uv * uv);
    const shapeStep = (uu * (v - data.v) - uv * (u - data.u)) / (uu * vv - uv * uv);
    const length = Math.hypot(rateStep, shapeStep);
    if (length < 1e-8) return { rate, shape, logLikelihood: -rate * data.u - shape * data.v - Math.log(total) };
    rate += rateStep / Math.max(1, length);
    shape += shapeStep / Math.max(1, length);
  }
  return undefined;
}

/** A bend, and how much it explains of the values that were fitted. */
export interface Bend extends Crossover {
  readonly count: number;
  /** Its log-likelihood minus that of one power law. An exponential is curved in logarithms, so it too has a gain. */
  readonly gain: number;
  /** Its log-likelihood minus that of an exponential. Only where this is positive does it speak for two regimes. */
  readonly gainOverExponential: number;
}

/** The likeliest pair of power laws that meet, in the units of the values. */
export function fitBrokenPowerLaw(values: ArrayLike<number>, support: Support): Bend {
  const logs = coarsen(logTally(tallyWithin(values, support), support.xmin));
  const count = logs.values.length;
  if (count < 8) throw new RestwaveError('too-short', `Two regimes need 8 distinct values, but there are ${count}.`);
  const nodes = nodesFor(support, logs);
  const feature = (u: number): number => u;
  const straight = fitFamily(logs, nodes, { feature });
  const bentAt = (knee: number): Slopes =>
    solveSlopes(logs, nodes, knee, straight.rate) ??
    fitFamily(logs, nodes, {
      feature,
      base: (u, bend) => -bend * Math.max(0, u - knee),
      shapes: [-SHARPEST, SHARPEST],
    });
  const ends = [logs.values[2], logs.values[count - 3]] as const;
  const knee = minimise((place) => -bentAt(place).logLikelihood, ...ends, 16, 1e-3);
  const { rate, shape, logLikelihood } = bentAt(knee);
  const gainOver = (rival: Member): number => sum(logs.counts) * (logLikelihood - rival.logLikelihood);
  return {
    time: support.xmin * Math.exp(knee),
    before: rate,
    after: rate + shape,
    atBound: ends.includes(knee),
    count: sum(logs.counts),
    gain: gainOver(straight),
    gainOverExponential: gainOver(fitFamily(logs, nodes, { feature: Math.expm1 })),
  };
}
