import {
  createMatrix,
  createRandom,
  defineTask,
  parseOptions,
  renameSurrogates,
  requireMemory,
  requireResultOf,
  RestwaveError,
  streamTask,
  takeControls,
  type Controls,
  type Matrix,
  type SurrogateCount,
} from '@restwave/core';
import { z } from 'zod';
import { requireSequence, TIE, type AvalancheSequence } from './avalanches';
import { nullMoments, nullSd } from './exact-null';
import { ascendingSchema, batchesOf, seedSchema, steps } from './options';
import { countUpTo } from './tally';

/** The grid on which δP is measured. */
export interface DeltaPOptions {
  /** Ascending limits on the increment of size. By default the whole numbers from −30 to 30. */
  readonly s0?: ArrayLike<number>;
  /** Ascending limits on the quiet time, in seconds. By default 0.03 to 1 in steps of 0.01. */
  readonly t0?: ArrayLike<number>;
}

/** The grid, and how often sizes are shuffled. */
export interface ShuffledDeltaPOptions extends DeltaPOptions, Controls, SurrogateCount {
  /** Default 10,000. */
  readonly shuffles?: number;
  /** Default 0. */
  readonly seed?: number;
}

/** δP(s0, t0) = P(Δs < s0 | Δt < t0) − P*, where P* is the same for shuffled sizes. A t0 without pairs has NaN. */
export interface DeltaP {
  readonly s0: Float64Array;
  readonly t0: Float64Array;
  /** The number of pairs with Δt < t0. */
  readonly pairs: Float64Array;
  /** t0 × s0. */
  readonly value: Matrix;
  /** σ*, the SD of P over shuffles: t0 × s0. */
  readonly nullSd: Matrix;
  /** For each t0, the mean of δP over the negative s0: positive for attenuation, and negative for amplification. */
  readonly attenuation: Float64Array;
  /** Its SD over shuffles. */
  readonly attenuationSd: Float64Array;
}

const gridOptions = z.strictObject({
  s0: ascendingSchema.default(steps(-30, 30, 1)),
  t0: ascendingSchema.default(steps(0.03, 1, 0.01)),
});
const shuffleOptions = gridOptions.extend({ shuffles: z.int().min(2).default(10_000), seed: seedSchema });

/** What shuffling leaves unchanged. Tables have a row for each t0, a column for each s0, and one for the attenuation. */
interface Design {
  readonly size: Float64Array;
  readonly s0: Float64Array;
  readonly t0: Float64Array;
  /** For each pair, the first t0 above its quiet time; past the last t0 if there is none. */
  readonly rows: Int32Array;
  readonly pairs: Float64Array;
}

/** For each row, how many of the entries are at most that row. */
function cumulate(rows: Int32Array, count: number): Float64Array {
  const totals = new Float64Array(count + 1);
  for (let i = 0; i < rows.length; i++) totals[rows[i]]++;
  for (let row = 1; row < count; row++) totals[row] += totals[row - 1];
  return totals.slice(0, count);
}

function designOf(sequence: AvalancheSequence, grid: { s0: number[]; t0: number[] }): Design {
  requireSequence(sequence);
  requireMemory(64 * grid.s0.length * grid.t0.length, 'This grid of s0 and t0', 'Choose larger steps.');
  const s0 = Float64Array.from(grid.s0);
  const t0 = Float64Array.from(grid.t0);
  const { quietTimes, binWidth = 0 } = sequence;
  const limits = t0.map((time) => time - TIE * binWidth);
  const rows = new Int32Array(quietTimes.length);
  for (let i = 0; i < rows.length; i++) rows[i] = quietTimes[i] >= 0 ? countUpTo(limits, quietTimes[i]) : t0.length;
  return { size: Float64Array.from(sequence.size), s0, t0, rows, pairs: cumulate(rows, t0.length) };
}

/** The table of P(Δs < s0 | Δt < t0) for sizes in this order. */
function conditionalShares({ s0, rows, pairs }: Design, size: Float64Array): Float64Array {
  const width = s0.length + 1;
  const negatives = s0.filter((limit) => limit < 0).length;
  const table = new Float64Array(pairs.length * width);
  for (let i = 0; i < rows.length; i++)
    if (rows[i] < pairs.length) table[rows[i] * width + countUpTo(s0, size[i + 1] - size[i])]++;
  const totals = new Float64Array(s0.length);
  for (let row = 0; row < pairs.length; row++) {
    let drops = 0;
    for (let column = 0, below = 0; column < s0.length; column++) {
      below += table[row * width + column];
      totals[column] += below;
      table[row * width + column] = totals[column] / pairs[row];
      if (column < negatives) drops += totals[column];
    }
    table[row * width + s0.length] = drops / negatives / pairs[row];
  }
  return table;
}

/** `nullOf` gives the mean and the SD over shuffles for one cell of the table. */
function assemble(design: Design, nullOf: (row: number, column: number) => [number, number]): DeltaP {
  const { s0, t0, pairs } = design;
  const shares = conditionalShares(design, design.size);
  const value = createMatrix(t0.length, s0.length);
  const spread = createMatrix(t0.length, s0.length);
  const attenuation = new Float64Array(t0.length);
  const attenuationSd = new Float64Array(t0.length);
  for (let row = 0; row < t0.length; row++) {
    for (let column = 0; column <= s0.length; column++) {
      const [mean, sd] = nullOf(row, column);
      const difference = shares[row * (s0.length + 1) + column] - mean;
      const at = column < s0.length ? row * s0.length + column : row;
      (column < s0.length ? value.data : attenuation)[at] = difference;
      (column < s0.length ? spread.data : attenuationSd)[at] = Number.isNaN(difference) ? NaN : sd;
    }
  }
  return { s0, t0, pairs, value, nullSd: spread, attenuation, attenuationSd };
}

/** δP against the exact null: the mean and SD over every order of the sizes, found by counting and not by shuffling. */
export function measureDeltaP(sequence: AvalancheSequence, options: DeltaPOptions = {}): DeltaP {
  requireResultOf(sequence, 'quietTimes', 'avalanches', 'detectAvalanches');
  const design = designOf(sequence, parseOptions(gridOptions, options));
  const { rows, pairs } = design;
  const adjacent = cumulate(
    rows.subarray(1).map((row, i) => Math.max(row, rows[i])),
    pairs.length,
  );
  const moments = nullMoments(design.size, design.s0);
  return assemble(design, (row, column) => [moments[column].mean, nullSd(moments[column], pairs[row], adjacent[row])]);
}

export function shuffledSizes(size: Float64Array, seed: number, index: number): Float64Array {
  const order = createRandom(seed, 'avalanche-shuffle', index).permutation(size.length);
  const shuffled = new Float64Array(size.length);
  for (let i = 0; i < size.length; i++) shuffled[i] = size[order[i]];
  return shuffled;
}

const shuffleTask = defineTask({
  id: 'avalanche/delta-p-shuffles',
  module: import.meta.url,
  prepare({ design, seed }: { design: Design; seed: number }) {
    const cells = design.t0.length * (design.s0.length + 1);
    return ([first, stop]: [number, number]) => {
      const sums = new Float64Array(cells);
      const squares = new Float64Array(cells);
      for (let index = first; index < stop; index++) {
        const shares = conditionalShares(design, shuffledSizes(design.size, seed, index));
        for (let cell = 0; cell < cells; cell++) {
          sums[cell] += shares[cell];
          squares[cell] += shares[cell] * shares[cell];
        }
      }
      return { sums, squares };
    };
  },
});

/** δP against shuffled sizes, as the paper computes it. {@link measureDeltaP} gives its limit, much faster. */
export async function shuffleDeltaP(sequence: AvalancheSequence, options: ShuffledDeltaPOptions = {}): Promise<DeltaP> {
  requireResultOf(sequence, 'quietTimes', 'avalanches', 'detectAvalanches');
  const [controls, own] = takeControls(options);
  const { shuffles, seed, ...grid } = parseOptions(shuffleOptions, renameSurrogates(own, 'shuffles'));
  const design = designOf(sequence, grid);
  const width = design.s0.length + 1;
  const [sums, squares] = [0, 1].map(() => new Float64Array(design.t0.length * width));
  for await (const batch of streamTask(shuffleTask, { design, seed }, batchesOf(shuffles, 100), controls)) {
    batch.sums.forEach((value, cell) => (sums[cell] += value));
    batch.squares.forEach((value, cell) => (squares[cell] += value));
  }
  return assemble(design, (row, column) => {
    const cell = row * width + column;
    const mean = sums[cell] / shuffles;
    return [mean, Math.sqrt(Math.max(0, squares[cell] - mean * sums[cell]) / (shuffles - 1))];
  });
}

/** δP of several recordings on one grid, each weighted by its number of pairs. Sizes stay within their recording. */
export function poolDeltaP(parts: readonly DeltaP[]): DeltaP {
  if (parts.length === 0 || parts.some(({ s0, t0 }) => `${s0};${t0}` !== `${parts[0].s0};${parts[0].t0}`))
    throw new RestwaveError('invalid-input', 'Pooling δP needs at least one result, and the same s0 and t0 in all.');
  const { s0, t0, value } = parts[0];
  const pairs = t0.map((_, row) => parts.reduce((total, part) => total + part.pairs[row], 0));
  /** Means add with power 1, and independent SDs with power 2. */
  const pool = (pick: (part: DeltaP) => Float64Array, power: 1 | 2): Float64Array =>
    pick(parts[0]).map((_, cell, { length }) => {
      const row = Math.floor((cell * t0.length) / length);
      const terms = parts.map((part) => (part.pairs[row] ? (part.pairs[row] * pick(part)[cell]) ** power : 0));
      return terms.reduce((a, b) => a + b) ** (1 / power) / pairs[row];
    });
  return {
    s0,
    t0,
    pairs,
    value: { shape: value.shape, data: pool((part) => part.value.data, 1) },
    nullSd: { shape: value.shape, data: pool((part) => part.nullSd.data, 2) },
    attenuation: pool((part) => part.attenuation, 1),
    attenuationSd: pool((part) => part.attenuationSd, 2),
  };
}
