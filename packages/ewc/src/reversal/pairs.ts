import type { Matrix } from '@restwave/core';

/** Two channels by index, the lower first. A positive difference means that the first sends. */
export type Pair = readonly [first: number, second: number];

/** The pairs that have a delay in at least one direction. */
export function pairsWithDelay({ shape: [n], data }: Matrix): Pair[] {
  const pairs: Pair[] = [];
  for (let first = 0; first < n; first++) {
    for (let second = first + 1; second < n; second++) {
      if (!Number.isNaN(data[first * n + second]) || !Number.isNaN(data[second * n + first]))
        pairs.push([first, second]);
    }
  }
  return pairs;
}

/** For each pair, a source × target matrix at (first, second) minus that at (second, first). */
export function netOf({ shape: [n], data }: Matrix, pairs: readonly Pair[]): Float64Array {
  const net = new Float64Array(pairs.length);
  pairs.forEach(([first, second], pair) => (net[pair] = data[first * n + second] - data[second * n + first]));
  return net;
}
