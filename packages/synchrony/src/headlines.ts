import { createMatrix, elementOf, mean, rowOf, sliceOf, type Matrix, type Tensor } from '@restwave/core';
import { AXES, type Measures } from './measures';
import { HEADLINES, type Headline, type SynchronyFindings } from './method/result';

export type Axes = Pick<SynchronyFindings, 'nodes' | 'pairs' | 'frequencies' | 'band'>;

/** As in `IPL-L:IPL-R`. */
export function pairNames({ nodes, pairs }: Pick<Axes, 'nodes' | 'pairs'>): string[] {
  return pairs.map(([a, b]) => `${nodes[a]}:${nodes[b]}`);
}

/** One pair's values along the measure's other axis: frequency, lag or bin. */
export function curveOf(
  measures: Measures,
  key: keyof Measures,
  { pairs }: Pick<Axes, 'pairs'>,
  pair: number,
): Float64Array {
  const tensor: Tensor = measures[key];
  if (AXES[key][0] === 'pair') return rowOf(tensor as Matrix, pair);
  return new Float64Array(tensor.shape[0]).map((_, k) => elementOf(sliceOf(tensor, k), ...pairs[pair]));
}

/** The mean over the frequencies of the band, both ends included; NaN if there are none. */
export function bandMean(values: Float64Array, { frequencies, band }: Pick<Axes, 'frequencies' | 'band'>): number {
  return mean(values.filter((_, k) => frequencies[k] >= band[0] && frequencies[k] <= band[1]));
}

/** Node × node: a headline measure, or a spectral one in the band. */
export function nodeMatrix(
  measures: Measures,
  key: Headline | 'coherencyReal' | 'coherencyImaginary',
  axes: Axes,
): Matrix {
  if (key === 'correlation' || key === 'epochDuration') return measures[key];
  const n = axes.nodes.length;
  return createMatrix(n, n, (a, b) => bandMean(curveOf(measures, key, { pairs: [[a, b]] }, 0), axes));
}

/** Pair × correlation, band PLV and epoch duration: the paper's Table 1. */
export function headlinesOf(measures: Measures, axes: Axes): Matrix {
  return createMatrix(axes.pairs.length, HEADLINES.length, (pair, column) => {
    const key = HEADLINES[column];
    return key === 'plv'
      ? bandMean(curveOf(measures, key, axes, pair), axes)
      : elementOf(measures[key], ...axes.pairs[pair]);
  });
}
