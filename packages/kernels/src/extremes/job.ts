import type { Tensor } from '@restwave/core';

/** Several series, each of many rows of power, that arrive a block of windows at a time. */
export interface ContrastJob {
  readonly series: number;
  readonly rows: number;
  /** The samples in a window. */
  readonly width: number;
  /** How many of a window's samples count as its highest, and how many as its lowest. */
  readonly count: number;
  /** The number of windows in each block. */
  readonly blocks: readonly number[];
  /** Indices of series: the probe, whose extremes choose the samples, and the test, which is summed over them. */
  readonly pairs: readonly (readonly [probe: number, test: number])[];
  /** Writes one row of one block. Values must be finite and not negative. Calls come in the order of the arguments. */
  fill(block: number, series: number, row: number, into: Float32Array): void;
}

/** What {@link contrastExtremes} finds. */
export interface Contrasts {
  /** Pair × probe row × test row: the mean over windows of ln(sum at the highest / sum at the lowest). NaN where a sum was zero. */
  readonly logRatios: Tensor;
  /** Series × row × window: the mean of each window. */
  readonly means: Tensor;
}
