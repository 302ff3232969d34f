/** The mean and spread of each cell of an array that is seen many times, by Welford's update. NaN is passed over. */
export class RunningMoments {
  private readonly counts: Uint32Array;
  private readonly means: Float64Array;
  private readonly squares: Float64Array;

  constructor(cells: number) {
    this.counts = new Uint32Array(cells);
    this.means = new Float64Array(cells);
    this.squares = new Float64Array(cells);
  }

  /** Adds one observation of `count` cells from `firstCell` on, whose values start at `firstValue`. By default of all. */
  add(values: Float64Array, firstCell = 0, firstValue = 0, count = values.length): void {
    const { counts, means, squares } = this;
    for (let cell = firstCell, at = firstValue; cell < firstCell + count; cell++, at++) {
      const value = values[at];
      if (Number.isNaN(value)) continue;
      const step = value - means[cell];
      means[cell] += step / ++counts[cell];
      squares[cell] += step * (value - means[cell]);
    }
  }

  /** A cell without observations has `missing`. */
  mean(missing = NaN): Float64Array {
    return this.means.map((mean, cell) => (this.counts[cell] ? mean : missing));
  }

  /** With n − 1; NaN for fewer than two observations. */
  standardDeviation(): Float64Array {
    const { counts } = this;
    return this.squares.map((square, cell) => (counts[cell] > 1 ? Math.sqrt(square / (counts[cell] - 1)) : NaN));
  }

  /** Of the mean. */
  standardError(): Float64Array {
    return this.standardDeviation().map((sd, cell) => sd / Math.sqrt(this.counts[cell]));
  }
}
