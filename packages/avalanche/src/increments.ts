import {
  defineTask,
  finiteOrNull,
  meanAndSd,
  monteCarloP,
  parseOptions,
  pearson,
  renameSurrogates,
  requireResultOf,
  runTask,
  takeControls,
  type Controls,
  type SurrogateCount,
} from '@restwave/core';
import { z } from 'zod';
import { requireSequence, type Avalanches, type AvalancheSequence } from './avalanches';
import { shuffledSizes } from './delta-p';
import { batchesOf, seedSchema } from './options';
import { countUpTo, tallyOf, tiedRanks } from './tally';

/** How {@link correlateIncrements} tests. */
export interface IncrementOptions extends Controls, SurrogateCount {
  /** Default 200. With 0 there is no test. */
  readonly shuffles?: number;
  /** Default 0. */
  readonly seed?: number;
}

/** A correlation over shuffled sizes, and the two-sided p of the real one. */
export interface ShuffledCorrelation {
  readonly mean: number;
  readonly sd: number;
  readonly p: number;
}

/** Spearman's ρ of Δs with Δt, among the pairs with Δs < 0 and among those with Δs > 0. */
export interface IncrementCorrelation {
  readonly negative: number | null;
  readonly positive: number | null;
  readonly shuffled: { readonly negative: ShuffledCorrelation | null; readonly positive: ShuffledCorrelation | null };
}

const incrementOptions = z.strictObject({ shuffles: z.int().min(0).default(200), seed: seedSchema });

/** `order` stands for the quiet times: whole numbers in the same order, and −1 across a break. */
function correlate(size: Float64Array, order: Float64Array): number[] {
  const increments = new Float64Array(order.length);
  const times = new Float64Array(order.length);
  return [-1, 1].map((sign) => {
    let count = 0;
    for (let i = 0; i < order.length; i++) {
      if (order[i] < 0 || sign * (size[i + 1] - size[i]) <= 0) continue;
      increments[count] = size[i + 1] - size[i];
      times[count++] = order[i];
    }
    return pearson(tiedRanks(increments.subarray(0, count)), tiedRanks(times.subarray(0, count)));
  });
}

function orderOf(quietTimes: Float64Array): Float64Array {
  const { values } = tallyOf(quietTimes.filter((time) => time >= 0));
  return quietTimes.map((time) => countUpTo(values, time) - 1);
}

/** ρ for falls and for rises, without a test. */
export function incrementCorrelations({ size, quietTimes }: Avalanches): number[] {
  return correlate(size, orderOf(quietTimes));
}

const shuffleTask = defineTask({
  id: 'avalanche/increment-shuffles',
  module: import.meta.url,
  prepare:
    ({ size, order, seed }: { size: Float64Array; order: Float64Array; seed: number }) =>
    ([first, stop]: [number, number]) =>
      Array.from({ length: stop - first }, (_, i) => correlate(shuffledSizes(size, seed, first + i), order)),
});

function against(real: number, draws: number[]): ShuffledCorrelation | null {
  const known = draws.filter(Number.isFinite);
  if (Number.isNaN(real) || known.length < 2) return null;
  const extreme = known.filter((draw) => Math.abs(draw) >= Math.abs(real) - 1e-12).length;
  return { ...meanAndSd(known), p: monteCarloP(extreme, known.length) };
}

/** How the change in size from one avalanche to the next goes with the quiet time between them (Figure 2E and F). */
export async function correlateIncrements(
  sequence: AvalancheSequence,
  options: IncrementOptions = {},
): Promise<IncrementCorrelation> {
  requireResultOf(sequence, 'quietTimes', 'avalanches', 'detectAvalanches');
  const [controls, own] = takeControls(options);
  const { shuffles, seed } = parseOptions(incrementOptions, renameSurrogates(own, 'shuffles'));
  requireSequence(sequence);
  const size = Float64Array.from(sequence.size);
  const order = orderOf(Float64Array.from(sequence.quietTimes));
  const real = correlate(size, order);
  const draws = (await runTask(shuffleTask, { size, order, seed }, batchesOf(shuffles, 25), controls)).flat();
  const [negative, positive] = real.map((rho, side) =>
    against(
      rho,
      draws.map((draw) => draw[side]),
    ),
  );
  return { negative: finiteOrNull(real[0]), positive: finiteOrNull(real[1]), shuffled: { negative, positive } };
}
