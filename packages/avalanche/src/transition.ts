import { argMax, finiteOrNull, requireResultOf, rowsOf, sum } from '@restwave/core';
import type { DeltaP } from './delta-p';

/** Where attenuation gives way to amplification. Times are in seconds. */
export interface Transition {
  /** The candidate, if it is significant. */
  readonly time: number | null;
  /** The t0 at which Σ|δP| over s0 is least. Even a Poisson process has one. */
  readonly candidate: number | null;
  /** There is attenuation beyond 2σ* at some earlier t0, and amplification beyond 2σ* at some later one. */
  readonly significant: boolean;
  /** The largest attenuation at an earlier t0, in units of its σ*. */
  readonly attenuation: number | null;
  /** The largest amplification at a later t0, in units of its σ*. */
  readonly amplification: number | null;
}

/** In SDs of the null, as in the paper. */
export const SIGNIFICANT = 2;

/** The attenuation at each t0 in units of its SD; NaN where shuffling cannot change it. */
export function attenuationScores({ attenuation, attenuationSd }: DeltaP): Float64Array {
  return attenuation.map((value, row) => (attenuationSd[row] > 0 ? value / attenuationSd[row] : NaN));
}

function largest(values: Float64Array): number {
  return values[argMax(values)] ?? NaN;
}

/** The paper's t0 of least Σ|δP|, with a test of whether the two regimes lie on either side of it. */
export function findTransition(deltaP: DeltaP): Transition {
  requireResultOf(deltaP, 'attenuation', 'δP', 'measureDeltaP');
  const row = argMax(rowsOf(deltaP.value).map((values) => -sum(values.map(Math.abs))));
  if (row < 0) return { time: null, candidate: null, significant: false, attenuation: null, amplification: null };
  const scores = attenuationScores(deltaP);
  const before = largest(scores.subarray(0, row));
  const after = largest(scores.subarray(row + 1).map((score) => -score));
  const candidate = deltaP.t0[row];
  const significant = before > SIGNIFICANT && after > SIGNIFICANT;
  return {
    time: significant ? candidate : null,
    candidate,
    significant,
    attenuation: finiteOrNull(before),
    amplification: finiteOrNull(after),
  };
}
