import { elementOf, finiteOrNull, mean, pearson, requireTensor, RestwaveError, type Matrix } from '@restwave/core';
import { asymmetryOf, type DirectedEstimate } from './epochs';

/** Pearson's r of a measure's magnitudes with a reference such as TE, over the pairs where that is positive. `null` with fewer than three. */
export function agreement(measure: Matrix, reference: Matrix): number | null {
  requireTensor(measure);
  if (String(measure.shape) !== String(reference.shape)) {
    throw new RestwaveError(
      'invalid-input',
      `Expected matrices of one shape, but got ${measure.shape.join(' × ')} and ${reference.shape.join(' × ')}.`,
    );
  }
  const [ours, theirs] = [measure, reference].map(({ data }) => data.filter((_, cell) => reference.data[cell] > 0));
  return ours.length < 3 ? null : finiteOrNull(pearson(ours.map(Math.abs), theirs));
}

/** How far one pair, as `[source, target]`, stands above another, in their pooled SD over epochs (section 2.4). `null` if neither varies. */
export function standardisedContrast(
  { value, sd }: DirectedEstimate,
  a: readonly [number, number],
  b: readonly [number, number],
): number | null {
  const pooled = Math.sqrt((elementOf(sd, ...a) ** 2 + elementOf(sd, ...b) ** 2) / 2);
  return finiteOrNull((Math.abs(elementOf(value, ...a)) - Math.abs(elementOf(value, ...b))) / pooled);
}

/** For each channel, the mean magnitude that it sends minus the mean that it receives. */
export function netOutflow(matrix: Matrix): Float64Array {
  requireTensor(matrix);
  const { data } = asymmetryOf(matrix);
  const [n] = matrix.shape;
  return new Float64Array(n).map((_, source) => (mean(data.subarray(source * n, (source + 1) * n)) * n) / (n - 1));
}
