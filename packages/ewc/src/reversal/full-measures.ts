import { addScaled, createMatrix, defineTask, type Matrix } from '@restwave/core';
import { crossProducts, prepareWindows } from '@restwave/kernels';
import { informationOf, partialCorrelation } from '../gaussian';
import { centred, transferWindows } from '../information';
import { netOf, pairsWithDelay } from './pairs';
import { createReversedGranger } from './whittle';

/** Granger models have at most this order. Samples are averaged in groups until that reaches the longest lag. */
const HIGHEST_ORDER = 12;
/** Each end of a piece fades over this many seconds, so that neighbouring blocks are nearly independent. */
const FADE = 0.25;

interface Settings {
  /** Source × target, in samples. */
  readonly delays: Matrix;
  /** In samples. */
  readonly longestLag: number;
  readonly sampleRate: number;
}

/** The channels of one piece of a block. */
type Rows = readonly Float64Array[];

/** Without its mean, and under a Tukey window. */
function taper(rows: Rows, sampleRate: number): Rows {
  const { length } = rows[0];
  const fade = new Float64Array(Math.floor(Math.min(length / 4, Math.max(FADE * sampleRate, HIGHEST_ORDER))));
  const gains = fade.map((_, t) => Math.sin(((Math.PI / 2) * (t + 0.5)) / fade.length) ** 2);
  return rows.map((row) => {
    const tapered = centred(row);
    for (let t = 0; t < gains.length; t++) {
      tapered[t] *= gains[t];
      tapered[length - 1 - t] *= gains[t];
    }
    return tapered;
  });
}

function sumInGroups(row: Float64Array, size: number): Float64Array {
  const sums = new Float64Array(Math.floor(row.length / size));
  for (let group = 0, t = 0; group < sums.length; group++) for (let i = 0; i < size; i++) sums[group] += row[t++];
  return sums;
}

function laggedCovariances(pieces: readonly Rows[], longestLag: number): Matrix[] {
  const size = Math.ceil(longestLag / HIGHEST_ORDER);
  const coarse = pieces.map((rows) => rows.map((row) => sumInGroups(row, size)));
  return Array.from({ length: 1 + Math.ceil(longestLag / size) }, (_, lag) => {
    const total = createMatrix(pieces[0].length, pieces[0].length);
    for (const rows of coarse) {
      const later = rows.map((row) => row.subarray(lag));
      const earlier = rows.map((row) => row.subarray(0, row.length - lag));
      addScaled(total.data, crossProducts(later, earlier).data);
    }
    return total;
  });
}

/** Source × target, with histories of one sample and no parametric test. */
function transferEntropyOf(pieces: readonly Rows[], delays: Matrix, cells: readonly number[]): Matrix {
  const sums = new Float64Array(6 * cells.length);
  for (const rows of pieces) {
    addScaled(sums, prepareWindows(rows, 1).covariances(transferWindows(delays, cells, rows[0].length)));
  }
  const transfer = createMatrix(...delays.shape);
  cells.forEach((cell, i) => (transfer.data[cell] = informationOf(partialCorrelation(sums, 6 * i))));
  return transfer;
}

/** For one block and each pair: net transfer entropy and net Granger causality, minus the same in reversed time. */
export const fullMeasuresTask = defineTask({
  id: 'ewc/reversed-full-measures',
  module: import.meta.url,
  prepare({ delays, longestLag, sampleRate }: Settings) {
    const pairs = pairsWithDelay(delays);
    const cells = [...delays.data.keys()].filter((cell) => !Number.isNaN(delays.data[cell]));
    return (block: readonly Rows[]): Record<'te' | 'gc', Float64Array> => {
      const pieces = block.map((rows) => taper(rows, sampleRate));
      const reversed = pieces.map((rows) => rows.map((row) => row.toReversed()));
      const transfer = transferEntropyOf(pieces, delays, cells);
      addScaled(transfer.data, transferEntropyOf(reversed, delays, cells).data, -1);
      const granger = createReversedGranger(laggedCovariances(pieces, longestLag));
      return { te: netOf(transfer, pairs), gc: Float64Array.from(pairs, ([first, second]) => granger(first, second)) };
    };
  },
});
