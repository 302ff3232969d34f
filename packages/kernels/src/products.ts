import { createMatrix, rowsOf, type Matrix } from '@restwave/core';
import { kernelBackend } from './backend';
import { requireLength } from './lengths';
import { addTo, simdCrossProducts, simdMix } from './products-simd';

/** Signals of equal length. If all are `Float32Array`s, products are summed in single precision over short stretches. */
export type Rows = readonly (Float64Array | Float32Array)[];

function requireEqualLengths(rows: Rows, length: number): void {
  for (const [i, row] of rows.entries()) if (row.length !== length) requireLength(row, length, `Row ${i}`);
}

/**
 * The dot product. For one pair, copying into WebAssembly costs more than it saves, so this is plain JavaScript with
 * four running sums; for many pairs use {@link crossProducts}.
 */
export function dot(a: Float64Array | Float32Array, b: Float64Array | Float32Array): number {
  requireLength(b, a.length, 'The second vector');
  let s0 = 0,
    s1 = 0,
    s2 = 0,
    s3 = 0,
    i = 0;
  for (; i + 3 < a.length; i += 4) {
    s0 += a[i] * b[i];
    s1 += a[i + 1] * b[i + 1];
    s2 += a[i + 2] * b[i + 2];
    s3 += a[i + 3] * b[i + 3];
  }
  for (; i < a.length; i++) s0 += a[i] * b[i];
  return s0 + s1 + (s2 + s3);
}

/** The dot product of every row of `left` with every row of `right`. */
export function crossProducts(left: Rows, right: Rows): Matrix {
  const length = left[0]?.length ?? right[0]?.length;
  for (const rows of [left, right]) requireEqualLengths(rows, length);
  const result = createMatrix(left.length, right.length);
  const columns = right.length;
  if (kernelBackend() === 'simd') simdCrossProducts(left, right, result);
  else {
    for (let i = 0; i < left.length; i++) {
      for (let j = left === right ? i : 0; j < columns; j++) result.data[i * columns + j] = dot(left[i], right[j]);
    }
  }
  if (left === right) {
    for (let i = 0; i < columns; i++)
      for (let j = 0; j < i; j++) result.data[i * columns + j] = result.data[j * columns + i];
  }
  return result;
}

/** The dot product of every row with every other, at half the cost of the general case. */
export function gram(rows: Rows): Matrix {
  return crossProducts(rows, rows);
}

function mixInto(weights: Matrix, signals: Rows, outputs: Rows): void {
  requireLength({ length: weights.shape[1] }, signals.length, 'Each row of the left matrix');
  requireEqualLengths(signals, signals[0]?.length);
  if (kernelBackend() === 'simd') return simdMix(weights, signals, outputs);
  outputs.forEach((output, i) => {
    output.fill(0);
    signals.forEach((signal, k) => addTo(output, 0, signal, weights.data[i * signals.length + k]));
  });
}

/**
 * A matrix times signals: one signal for each row of weights. They are new, or those of `into`, which must be no input.
 * Signals in single precision need an `into` of their kind, and take half the time.
 */
export function mixSignals<Row extends Rows[number]>(weights: Matrix, signals: readonly Row[], into: Row[]): Row[];
export function mixSignals(weights: Matrix, signals: readonly Float64Array[], into?: Float64Array[]): Float64Array[];
export function mixSignals(weights: Matrix, signals: Rows, into?: Rows): Rows {
  const length = signals[0]?.length ?? 0;
  const outputs = into ?? Array.from({ length: weights.shape[0] }, () => new Float64Array(length));
  requireLength(outputs, weights.shape[0], 'The list of outputs');
  requireEqualLengths(outputs, length);
  mixInto(weights, signals, outputs);
  return outputs;
}

/** The matrix product. */
export function multiply(left: Matrix, right: Matrix): Matrix {
  const product = createMatrix(left.shape[0], right.shape[1]);
  mixInto(left, rowsOf(right), rowsOf(product));
  return product;
}
