import { createRandom, defineTask, runTask, type Controls, type Matrix } from '@restwave/core';
import { firstLevel, runLouvain } from './louvain';
import { agreementMatrix, tallyPartitions, type Partition } from './partitions';

interface Run {
  readonly resolution: number;
  /** With the seed, it decides the run's random numbers. */
  readonly name: string;
}

const louvainTask = defineTask({
  id: 'sgdc/louvain',
  module: import.meta.url,
  prepare({ weights, seed }: { weights: Matrix; seed: number }) {
    const level = firstLevel(weights);
    return ({ resolution, name }: Run): Partition =>
      runLouvain(level, resolution, createRandom(seed, 'louvain', resolution, name));
  },
});

/** For each resolution, the partitions of repeated Louvain runs on one graph. */
export async function repeatLouvain(
  weights: Matrix,
  {
    resolutions,
    runs,
    seed,
    round = 0,
  }: { resolutions: readonly number[]; runs: number; seed: number; round?: number },
  controls: Controls,
): Promise<Partition[][]> {
  const items = resolutions.flatMap((resolution) =>
    Array.from({ length: runs }, (_, run) => ({ resolution, name: `${round}/${run}` })),
  );
  const partitions = await runTask(louvainTask, { weights, seed }, items, controls);
  return resolutions.map((_, i) => partitions.slice(i * runs, (i + 1) * runs));
}

/** An agreement matrix is close to blocks, so few runs on it settle the matter. */
const CONSENSUS_RUNS = 10;
const MOST_ROUNDS = 10;

/** Lancichinetti and Fortunato's (2012) consensus: cluster the agreement of the partitions until all runs agree. */
export async function consensusOf(
  partitions: readonly Partition[],
  seed: number,
  controls: Controls,
): Promise<Partition> {
  for (let round = 1; round <= MOST_ROUNDS && tallyPartitions(partitions).length > 1; round++) {
    [partitions] = await repeatLouvain(
      agreementMatrix(partitions),
      { resolutions: [1], runs: CONSENSUS_RUNS, seed, round },
      controls,
    );
  }
  return tallyPartitions(partitions)[0].partition;
}
