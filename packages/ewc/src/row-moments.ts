import { createMatrix, type Matrix } from '@restwave/core';

/** The running mean and SD of each cell of a matrix, whose rows each have their own observations (Welford's update). */
export class RowMoments {
  readonly mean: Matrix;
  private readonly squares: Float64Array;
  private readonly counts: Float64Array;

  constructor(rows: number, columns: number) {
    this.mean = createMatrix(rows, columns);
    this.squares = new Float64Array(rows * columns);
    this.counts = new Float64Array(rows);
  }

  /** Adds one observation of a row, which starts at `from` in the values. */
  add(row: number, values: Float64Array, from: number): void {
    const { mean, squares } = this;
    const share = 1 / ++this.counts[row];
    for (let cell = row * mean.shape[1], end = cell + mean.shape[1]; cell < end; cell++, from++) {
      const step = values[from] - mean.data[cell];
      mean.data[cell] += step * share;
      squares[cell] += step * step * (1 - share);
    }
  }

  /** NaN in a row with fewer than two observations. */
  sd(): Matrix {
    const { mean, squares, counts } = this;
    const sd = createMatrix(...mean.shape);
    for (let cell = 0; cell < squares.length; cell++) {
      const count = counts[Math.floor(cell / mean.shape[1])];
      sd.data[cell] = count > 1 ? Math.sqrt(squares[cell] / (count - 1)) : NaN;
    }
    return sd;
  }
}
