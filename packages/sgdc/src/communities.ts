import { createRandom, defineTask, runTask, type Controls, type Matrix } from '@restwave/core';
import Graph from 'graphology';
import louvain from 'graphology-communities-louvain';
import { agreementMatrix, canonical, tallyPartitions, type Partition } from './partitions';

interface Run {
  readonly resolution: number;
  /** With the seed, it decides the run's random numbers. */
  readonly name: string;
}

/** Only weights above the diagonal are read, and zero is no edge. */
function graphOf({ shape: [nodes], data }: Matrix): Graph {
  const graph = new Graph({ type: 'undirected' });
  const names = Array.from({ length: nodes }, (_, i) => graph.addNode(i));
  for (let i = 0; i < nodes; i++) {
    for (let j = i + 1; j < nodes; j++) {
      const at = i * nodes + j;
      if (data[at] > 0) graph.addEdgeWithKey(at, names[i], names[j], { weight: data[at] });
    }
  }
  return graph;
}

const louvainTask = defineTask({
  id: 'sgdc/louvain',
  module: import.meta.url,
  prepare({ weights, seed }: { weights: Matrix; seed: number }) {
    const graph = graphOf(weights);
    return ({ resolution, name }: Run): Partition => {
      const random = createRandom(seed, 'louvain', resolution, name);
      const communities = louvain(graph, { resolution, rng: () => random.uniform() });
      return canonical(Array.from({ length: graph.order }, (_, node) => communities[node]));
    };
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
