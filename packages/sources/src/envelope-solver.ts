import { addScaled, createMatrix, RestwaveError } from '@restwave/core';
import { dot, mixSignals } from '@restwave/kernels';

/** One row of a symmetric matrix, from its first non-zero column up to the diagonal. */
export interface EnvelopeRow {
  readonly first: number;
  readonly values: Float64Array;
}

/** Rows that are eliminated together, by one matrix product. */
const BLOCK = 16;

/** Replaces a positive definite matrix by its Cholesky factor, which fills nothing in outside the envelope. */
export function factorise(rows: readonly EnvelopeRow[]): void {
  rows.forEach(({ first, values }, i) => {
    for (let j = first; j <= i; j++) {
      const other = rows[j];
      const from = Math.max(first, other.first);
      const rest =
        values[j - first] -
        dot(values.subarray(from - first, j - first), other.values.subarray(from - other.first, j - other.first));
      if (j === i && !(rest > 0))
        throw new RestwaveError('rank-deficient', 'The inverse cannot be solved. Raise the regularisation.');
      values[j - first] = j === i ? Math.sqrt(rest) : rest / other.values[j - other.first];
    }
  });
}

function subtract(target: Float64Array, source: Float64Array, weight: number): void {
  if (weight !== 0) addScaled(target, source, -weight);
}

/** Forward substitution in place, for a lower triangle given by its entries and each row's first column. */
function substitute(
  entry: (i: number, j: number) => number,
  firsts: readonly number[],
  sides: readonly Float64Array[],
): void {
  for (let start = 0; start < sides.length; start += BLOCK) {
    const block = sides.slice(start, start + BLOCK);
    const from = Math.min(start, ...firsts.slice(start, start + BLOCK));
    if (from < start) {
      const weights = createMatrix(block.length, start - from, (i, j) => entry(start + i, from + j));
      mixSignals(weights, sides.slice(from, start)).forEach((known, i) => subtract(block[i], known, 1));
    }
    block.forEach((side, i) => {
      for (let j = 0; j < i; j++) subtract(side, block[j], entry(start + i, start + j));
      for (let k = 0, pivot = entry(start + i, start + i); k < side.length; k++) side[k] /= pivot;
    });
  }
}

/** Solves with a factorised matrix, in place. `sides[i]` holds row i of every right-hand side. */
export function solve(factor: readonly EnvelopeRow[], sides: readonly Float64Array[]): void {
  const last = factor.length - 1;
  const entry = (i: number, j: number): number => (j < factor[i].first ? 0 : factor[i].values[j - factor[i].first]);
  substitute(
    entry,
    factor.map(({ first }) => first),
    sides,
  );
  // The transpose, with rows and columns reversed, is again a lower triangle.
  const firsts = new Array<number>(factor.length);
  factor.forEach(({ first }, i) => firsts.fill(last - i, last - i, last - first + 1));
  substitute((i, j) => entry(last - j, last - i), firsts, sides.toReversed());
}
