import { createMatrix, rowOf, takeAlong, type Matrix, type Tensor } from '@restwave/core';
import { pairNames } from './headlines';
import { AXES, mapMeasures, type Measures, type Synchrony } from './measures';

/** The axes of a result. */
export type Frame = Pick<Synchrony, 'nodes' | 'pairs' | 'frequencies' | 'lags'>;

const keyOf = (name: string): string => name.toLowerCase();

/** The nodes, pairs and frequencies that all have, and the first one's lags as far as all reach. */
export function commonFrame(frames: readonly Frame[]): Frame {
  const [first] = frames;
  const shared = <T>(listOf: (frame: Frame) => readonly T[]): number[] =>
    listOf(first).flatMap((value, i) => (frames.every((frame) => listOf(frame).includes(value)) ? [i] : []));
  const nodes = shared((frame) => frame.nodes.map(keyOf));
  const reach = Math.min(...frames.map(({ lags }) => lags[lags.length - 1])) + 1e-9;
  return {
    nodes: nodes.map((i) => first.nodes[i]),
    pairs: shared((frame) => pairNames(frame).map(keyOf)).map((i) => [
      nodes.indexOf(first.pairs[i][0]),
      nodes.indexOf(first.pairs[i][1]),
    ]),
    frequencies: Float64Array.from(
      shared((frame) => [...frame.frequencies]),
      (i) => first.frequencies[i],
    ),
    lags: first.lags.filter((lag) => Math.abs(lag) <= reach),
  };
}

/** Linear interpolation of each row, for recordings of different rates. */
function atLags(values: Matrix, from: Float64Array, to: Float64Array): Matrix {
  return createMatrix(values.shape[0], to.length, (pair, i) => {
    const row = rowOf(values, pair);
    const above = from.findIndex((lag) => lag >= to[i]);
    if (above <= 0) return row.at(above) ?? NaN;
    const share = (from[above] - to[i]) / (from[above] - from[above - 1]);
    return share * row[above - 1] + (1 - share) * row[above];
  });
}

/** Measures moved from their own axes to those of a cohort. */
export function alignMeasures(measures: Measures, from: Frame, to: Frame): Measures {
  const find = (wanted: readonly string[], own: readonly string[]): number[] =>
    wanted.map((name) => own.map(keyOf).indexOf(keyOf(name)));
  const indices: Partial<Record<string, number[]>> = {
    node: find(to.nodes, from.nodes),
    pair: find(pairNames(to), pairNames(from)),
    frequency: Array.from(to.frequencies, (frequency) => from.frequencies.indexOf(frequency)),
  };
  const aligned = mapMeasures((key) =>
    (AXES[key] as readonly string[]).reduce<Tensor>((tensor, axis, i) => {
      const chosen = indices[axis];
      return chosen ? takeAlong(tensor, chosen, [i]) : tensor;
    }, measures[key]),
  );
  return { ...aligned, crossCorrelation: atLags(aligned.crossCorrelation, from.lags, to.lags) };
}
