import { sum } from '@restwave/core';
import type { Tally } from '../tally';
import type { Nodes } from './family';
import type { Support } from './power-law-model';

/** The six-point Gauss-Legendre rule on −1 to 1, as point and weight; each has a mirror image. */
const GAUSS = [
  [0.2386191860831969, 0.467913934572691],
  [0.6612093864662645, 0.3607615730481386],
  [0.932469514203152, 0.1713244923791704],
];
/** Beyond this many whole numbers, an integral differs from their sum by less than a part in a million. */
const SUMMED = 1024;
/** An open range is cut off at this ln(x/xmin). */
const FARTHEST = 300;
/** Values whose logarithms are this close count as one while parameters are searched. */
const MERGED = 2e-3;

/** A tally of u = ln(x/xmin), on which all rivals are fitted. */
export function logTally({ values, counts }: Tally, xmin: number): Tally {
  return { values: values.map((x) => Math.log(x / xmin)), counts };
}

export function spreadOf({ values, counts }: Tally): { mean: number; sd: number } {
  const total = sum(counts);
  const mean = values.reduce((moment, value, i) => moment + counts[i] * value, 0) / total;
  return {
    mean,
    sd: Math.sqrt(values.reduce((moment, value, i) => moment + counts[i] * (value - mean) ** 2, 0) / total),
  };
}

/** Merges close values at their mean, so that a search costs the same for millions of values as for thousands. */
export function coarsen(logs: Tally): Tally {
  if (logs.values.length < 2000) return logs;
  const width = MERGED * Math.min(1, spreadOf(logs).sd);
  const values: number[] = [];
  const counts: number[] = [];
  for (let i = 0; i < logs.values.length;) {
    let count = 0;
    let moment = 0;
    for (const end = logs.values[i] + width; i < logs.values.length && logs.values[i] <= end; i++) {
      count += logs.counts[i];
      moment += logs.counts[i] * logs.values[i];
    }
    values.push(moment / count);
    counts.push(count);
  }
  return { values: Float64Array.from(values), counts: Float64Array.from(counts) };
}

/** Nodes in u for a sum or integral over x. Panels are narrow at the start, even where there are data, and then widen. */
export function nodesFor({ xmin, xmax, discrete }: Support, logs: Tally): Nodes {
  const values: number[] = [];
  const weights: number[] = [];
  const summed = discrete ? Math.min(SUMMED, xmax - xmin + 1) : 0;
  for (let k = 0; k < summed; k++) {
    values.push(Math.log1p(k / xmin));
    weights.push(1);
  }
  const [from, to] = discrete ? [xmin + summed - 0.5, xmax + 0.5] : [xmin, xmax];
  const end = Math.min(FARTHEST, Math.log(to / xmin));
  const top = logs.values[logs.values.length - 1];
  const even = Math.max(top / 400, Math.min(0.5, spreadOf(logs).sd / 2));
  for (let at = Math.log(from / xmin), width = even / 256; at < end; at += width) {
    width = Math.min(end - at, at < top + 4 * even ? Math.min(2 * width, even) : 1.3 * Math.max(width, even));
    for (const [point, weight] of GAUSS) {
      for (const u of [at + (width * (1 - point)) / 2, at + (width * (1 + point)) / 2]) {
        values.push(u);
        weights.push(((weight * width) / 2) * xmin * Math.exp(u));
      }
    }
  }
  return { values: Float64Array.from(values), weights: Float64Array.from(weights) };
}
