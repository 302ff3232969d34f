import { createMatrix, type Matrix } from '@restwave/core';

/** A community number for each node, numbered in order of first appearance, so that equal partitions are equal arrays. */
export type Partition = Int32Array;

export function canonical(labels: ArrayLike<number>): Partition {
  const numbers = new Map<number, number>();
  return Int32Array.from(labels, (label) => {
    if (!numbers.has(label)) numbers.set(label, numbers.size);
    return numbers.get(label) ?? 0;
  });
}

export function communitySizes(labels: ArrayLike<number>): number[] {
  const sizes: number[] = [];
  for (let i = 0; i < labels.length; i++) sizes[labels[i]] = (sizes[labels[i]] ?? 0) + 1;
  return sizes;
}

function pairsWithin(sizes: readonly number[]): number {
  return sizes.reduce((pairs, size) => pairs + (size * (size - 1)) / 2, 0);
}

/**
 * The pairs that two partitions both join, in standard deviations from their mean when one is shuffled (Hubert 1977;
 * Traud et al. 2011). NaN where shuffling changes nothing: for one community, or for singletons alone.
 */
export function zRand(a: Partition, b: Partition): number {
  const n = a.length;
  const all = (n * (n - 1)) / 2;
  const [first, second] = [a, b].map((partition) => {
    const sizes = communitySizes(partition);
    const pairs = pairsWithin(sizes);
    const chains = sizes.reduce((total, size) => total + size * (size - 1) * (size - 2), 0);
    // Two joined pairs, in order, are the same pair, share one node, or share none.
    return { pairs, chains, apart: pairs * pairs - pairs - chains };
  });
  const triples = n * (n - 1) * (n - 2);
  const expected = (first.pairs * second.pairs) / all;
  const variance =
    expected +
    (first.chains * second.chains) / triples +
    (first.apart * second.apart) / ((triples * (n - 3)) / 4) -
    expected ** 2;
  const joined = pairsWithin(communitySizes(canonical(a.map((label, i) => label * n + b[i]))));
  return variance > 1e-12 * expected ** 2 ? (joined - expected) / Math.sqrt(variance) : NaN;
}

/** The distinct partitions, most frequent first. */
export function tallyPartitions(partitions: readonly Partition[]): { partition: Partition; count: number }[] {
  const tallies = new Map<string, { partition: Partition; count: number }>();
  for (const partition of partitions) {
    const key = partition.join();
    tallies.set(key, { partition, count: (tallies.get(key)?.count ?? 0) + 1 });
  }
  return [...tallies.values()].sort((a, b) => b.count - a.count);
}

/** The mean z-Rand index over all pairs of partitions that have one; NaN if none does. */
export function meanZRand(partitions: readonly Partition[]): number {
  const tallies = tallyPartitions(partitions);
  let total = 0;
  let pairs = 0;
  tallies.forEach((a, i) => {
    for (const b of tallies.slice(i)) {
      const score = zRand(a.partition, b.partition);
      const weight = a === b ? (a.count * (a.count - 1)) / 2 : a.count * b.count;
      if (Number.isNaN(score)) continue;
      total += weight * score;
      pairs += weight;
    }
  });
  return total / pairs;
}

/** Node × node, above the diagonal: the share of partitions that join two nodes, or zero if under half do. */
export function agreementMatrix(partitions: readonly Partition[]): Matrix {
  const n = partitions[0].length;
  const { shape, data } = createMatrix(n, n);
  for (const { partition, count } of tallyPartitions(partitions)) {
    for (let i = 0; i < n; i++)
      for (let j = i + 1; j < n; j++) if (partition[i] === partition[j]) data[i * n + j] += count;
  }
  return { shape, data: data.map((count) => (2 * count >= partitions.length ? count / partitions.length : 0)) };
}
