/** A few equally long rows, prepared for sums over many of their windows. */
export interface WindowedRows {
  /** Each row's standard deviation (n − 1); NaN if a sample is not finite. */
  readonly sds: readonly number[];
  /** The index of every sample of a row that is farther than `limit` from the row's mean, in order. */
  excursions(row: number, limit: number): number[];
  /**
   * What a partial correlation needs. A window is five integers: the row and first sample of x, those of y, and their
   * length; z is y, `lag` samples earlier. Each gives six sums of products about the window's own means: xy, xz, yz,
   * xx, yy and zz. Only the first two take a pass over the window. They go into a new array, or `into`.
   */
  covariances(windows: Int32Array, into?: Float64Array): Float64Array;
}

/** The same without checks, on either backend. */
export interface Kernel extends Omit<WindowedRows, 'covariances'> {
  covariances(windows: Int32Array, into: Float64Array): Float64Array;
}
