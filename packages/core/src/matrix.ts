import { requireTensor } from './arguments';
import { RestwaveError } from './errors';

/** An array of two or more dimensions, last index fastest. NaN marks an estimate without enough data. */
export interface Tensor {
  readonly shape: readonly number[];
  readonly data: Float64Array;
}

/** A tensor of rows and columns. */
export interface Matrix extends Tensor {
  readonly shape: readonly [rows: number, columns: number];
}

/** A matrix from a file, with the names of its rows and columns where the file has them. */
export interface NamedMatrix extends Matrix {
  readonly rowNames?: readonly string[];
  readonly columnNames?: readonly string[];
}

/** Complex numbers, as their real and imaginary parts. */
export interface ComplexArray<Values = Float64Array> {
  readonly re: Values;
  readonly im: Values;
}

/** A tensor of zeros. */
export function createTensor(shape: readonly number[]): Tensor {
  return { shape: [...shape], data: new Float64Array(shape.reduce((size, length) => size * length, 1)) };
}

/** A matrix of zeros, or of the values that `fill` gives. */
export function createMatrix(rows: number, columns: number, fill?: (row: number, column: number) => number): Matrix {
  const data = new Float64Array(rows * columns);
  if (fill) for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) data[i * columns + j] = fill(i, j);
  return { shape: [rows, columns], data };
}

/** Copies equally long rows into a matrix. */
export function matrixFromRows(rows: readonly ArrayLike<number>[]): Matrix {
  const columns = rows[0]?.length ?? 0;
  const matrix = createMatrix(rows.length, columns);
  rows.forEach((row, i) => {
    if (row.length !== columns) {
      throw new RestwaveError('invalid-input', `Row ${i} has ${row.length} values, but row 0 has ${columns}.`);
    }
    matrix.data.set(row, i * columns);
  });
  return matrix;
}

/** One element of a matrix. */
export function elementOf(matrix: Matrix, row: number, column: number): number {
  return matrix.data[row * matrix.shape[1] + column];
}

/** A view of one row: writing to it changes the matrix. */
export function rowOf(matrix: Matrix, row: number): Float64Array {
  return matrix.data.subarray(row * matrix.shape[1], (row + 1) * matrix.shape[1]);
}

/** A view of every row. */
export function rowsOf(matrix: Matrix): Float64Array[] {
  requireTensor(matrix);
  return Array.from({ length: matrix.shape[0] }, (_, row) => rowOf(matrix, row));
}

/** Plain arrays within arrays. */
export type NestedArray = number[] | NestedArray[];

/** A copy as plain arrays, first index outermost, for JSON or another library. {@link matrixFromRows} is the way back. */
export function toNestedArrays(tensor: Matrix): number[][];
export function toNestedArrays(tensor: Tensor): NestedArray;
export function toNestedArrays(tensor: Tensor): NestedArray {
  requireTensor(tensor);
  const [length, ...shape] = tensor.shape;
  if (shape.length === 0) return Array.from(tensor.data);
  const size = tensor.data.length / length;
  return Array.from({ length }, (_, i) =>
    toNestedArrays({ shape, data: tensor.data.subarray(i * size, (i + 1) * size) }),
  );
}

/** A copy of one column. */
export function columnOf(matrix: Matrix, column: number): Float64Array {
  const values = new Float64Array(matrix.shape[0]);
  for (let row = 0; row < values.length; row++) values[row] = elementOf(matrix, row, column);
  return values;
}

/** A view of one matrix of a three-dimensional tensor. */
export function sliceOf(tensor: Tensor, index: number): Matrix {
  const [, rows, columns] = tensor.shape;
  return { shape: [rows, columns], data: tensor.data.subarray(index * rows * columns, (index + 1) * rows * columns) };
}

/** Copies matrices of one shape into a three-dimensional tensor. */
export function stack(matrices: readonly Matrix[]): Tensor {
  const { data } = matrixFromRows(matrices.map((matrix) => matrix.data));
  return { shape: [matrices.length, ...(matrices[0]?.shape ?? [0, 0])], data };
}

/** A copy with rows and columns exchanged. */
export function transpose(matrix: Matrix): Matrix {
  return createMatrix(matrix.shape[1], matrix.shape[0], (i, j) => elementOf(matrix, j, i));
}

/** A copy that keeps the given indices, in their order, along each of the given axes. */
export function takeAlong(tensor: Matrix, indices: readonly number[], axes: readonly number[]): Matrix;
export function takeAlong(tensor: Tensor, indices: readonly number[], axes: readonly number[]): Tensor;
export function takeAlong(tensor: Tensor, indices: readonly number[], axes: readonly number[]): Tensor {
  return axes.reduce((from, axis) => {
    const to = createTensor(from.shape.with(axis, indices.length));
    const inner = from.shape.slice(axis + 1).reduce((size, length) => size * length, 1);
    for (let at = 0, base = 0; at < to.data.length; base += from.shape[axis] * inner) {
      for (const index of indices) for (let k = 0; k < inner; k++) to.data[at++] = from.data[base + index * inner + k];
    }
    return to;
  }, tensor);
}
