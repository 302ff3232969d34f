import { RestwaveError } from '@restwave/core';
import { kernelBackend } from './backend';
import code from './generated/cholesky';
import { requireLength } from './lengths';
import { dot } from './products';
import { WasmInstance } from './wasm';

/** Below this share of its variance, what is left of a variable after a regression is rounding error. */
const SINGULAR = 1e-12;

let shared:
  WasmInstance<{ factorise(matrix: number, size: number, columns: number, singular: number): number }> | undefined;

function portableFactorise(matrix: Float64Array, size: number, columns: number): number {
  for (let j = 0; j < columns; j++) {
    const pivot = matrix.subarray(j * size, j * size + j);
    const left = matrix[j * size + j] - dot(pivot, pivot);
    if (!(left > SINGULAR * matrix[j * size + j])) return j;
    matrix[j * size + j] = Math.sqrt(left);
    for (let row = (j + 1) * size; row < matrix.length; row += size) {
      matrix[row + j] = (matrix[row + j] - dot(pivot, matrix.subarray(row, row + j))) / Math.sqrt(left);
    }
  }
  return columns;
}

/**
 * Replaces the lower triangle of a symmetric `size` × `size` matrix by the first `columns` of its Cholesky factor. Returns
 * how many it could make before a variable was, to twelve digits, a combination of those before it.
 */
export function factorise(matrix: Float64Array, size: number, columns: number = size): number {
  requireLength(matrix, size * size, 'The matrix');
  if (!(Number.isInteger(columns) && columns >= 0 && columns <= size)) {
    throw new RestwaveError('invalid-option', `A matrix of size ${size} does not have ${columns} columns.`);
  }
  if (kernelBackend() === 'portable') return portableFactorise(matrix, size, columns);
  const wasm = (shared ??= new WasmInstance(code));
  wasm.recycle();
  const at = wasm.allocate(8 * size * (size + 3));
  wasm
    .f64(at, size * (size + 3))
    .fill(0, matrix.length)
    .set(matrix);
  const made = wasm.call.factorise(at, size, columns, SINGULAR);
  matrix.set(wasm.f64(at, matrix.length));
  return made;
}
