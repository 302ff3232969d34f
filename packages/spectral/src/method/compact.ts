import { columnOf, createMatrix, takeAlong, type Matrix } from '@restwave/core';
import type { Timescales } from '../associations';
import { alphaColumns, ridgeHeights } from '../features';
import type { SpectralResult } from './result';

/** Neighbouring wavelets overlap so much that this many along each side show all of a matrix's shape. */
const MOST_WAVELETS = 50;

/** The indices of the wavelets that a thinned matrix keeps. */
export function thinnedWavelets(count: number): number[] {
  const step = Math.ceil(count / MOST_WAVELETS);
  return [...Array(count).keys()].filter((k) => k % step === step >> 1);
}

/** Along each side of the `fast` and `slow` matrices. */
export function matrixFrequenciesOf({ axes, frequencies }: SpectralResult): ArrayLike<number> {
  return axes.matrixFrequencies ?? frequencies;
}

/** The paper's features at each site, and the alpha column of each pair. */
export function featuresOf({
  within,
  between,
  frequencies,
}: SpectralResult): Record<'ridge10' | 'ridge16' | 'alphaColumn' | 'distantColumn', Float64Array> {
  const { features } = within;
  return {
    ridge10: features ? columnOf(features, 0) : ridgeHeights(within.fast, frequencies, 10),
    ridge16: features ? columnOf(features, 1) : ridgeHeights(within.fast, frequencies, 16),
    alphaColumn: features ? columnOf(features, 2) : alphaColumns(within.slow, frequencies),
    distantColumn: between.features?.data ?? alphaColumns(between.slow, frequencies),
  };
}

function matrixOfColumns(...columns: readonly Float64Array[]): Matrix {
  return createMatrix(columns[0].length, columns.length, (row, column) => columns[column][row]);
}

/** Thins the probe × test matrices, which are nearly all of a result. Every number that is taken from them stays. */
export function compactResult(result: SpectralResult): SpectralResult {
  const { within, between, frequencies, axes } = result;
  if (axes.matrixFrequencies) return result;
  const kept = thinnedWavelets(frequencies.length);
  const thinned = ({ fast, slow }: Timescales): Timescales => ({
    fast: takeAlong(fast, kept, [1, 2]),
    slow: takeAlong(slow, kept, [1, 2]),
  });
  const { ridge10, ridge16, alphaColumn, distantColumn } = featuresOf(result);
  return {
    ...result,
    axes: { ...axes, matrixFrequencies: kept.map((k) => frequencies[k]) },
    within: { ...within, ...thinned(within), features: matrixOfColumns(ridge10, ridge16, alphaColumn) },
    between: { ...between, ...thinned(between), features: matrixOfColumns(distantColumn) },
  };
}
