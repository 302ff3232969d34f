import {
  argMax,
  createRandom,
  finiteOrNull,
  matrixFromRows,
  mean,
  parseOptions,
  requireMemory,
  requireResultOf,
  RestwaveError,
  rowsOf,
  stageOf,
  sum,
  takeControls,
  type Controls,
  type Matrix,
} from '@restwave/core';
import { z } from 'zod';
import { consensusOf, repeatLouvain } from './communities';
import { createDistances } from './event-distances';
import { countMembers, type MemberTable } from './members';
import { communitySizes, meanZRand, type Partition } from './partitions';

/** What clustering and the resolution sweep share. */
export interface LouvainOptions extends Controls {
  /** Louvain runs at each resolution. Default 100. */
  readonly runs?: number;
  /** The most events in the graph, whose time and memory grow with their square. Default 1000. */
  readonly sample?: number;
  /** Default 0. */
  readonly seed?: number;
}

/** Events grouped by their spectral matrices. */
export interface Clustering {
  /** Each event's cluster. Clusters are numbered from 1, by rising mean event size. */
  readonly labels: Float64Array;
  /** The number of events in each cluster. */
  readonly counts: number[];
  /** The number of events in the graph. Any others were assigned by their gain in modularity. */
  readonly sampled: number;
  /** Of the consensus partition, on the graph. */
  readonly modularity: number | null;
  /** How well the runs agree: their mean z-Rand index. `null` if they are trivial. */
  readonly zRand: number | null;
}

/** How stable Louvain's partitions are at each resolution. */
export interface ResolutionSweep {
  /** `clusters` is the mean over runs. `zRand` is `null` where runs give one cluster, or singletons alone. */
  readonly steps: readonly { readonly resolution: number; readonly zRand: number | null; readonly clusters: number }[];
  /** The resolution with the highest z-Rand index, among those whose clusters average two events or more. */
  readonly best: number | null;
  readonly sampled: number;
}

export const FEWEST_EVENTS = 4;
/** What one edge takes on a thread: both directions, in the matrix as it was sent and in up to three levels. */
export const BYTES_PER_EDGE = 64;

const louvainOptions = z.strictObject({
  runs: z.int().min(1).default(100),
  sample: z.int().min(FEWEST_EVENTS).default(1000),
  seed: z.int().default(0),
});
const clusterOptions = louvainOptions.extend({ resolution: z.number().positive().default(1) });
const sweepOptions = louvainOptions.extend({
  resolutions: z
    .array(z.number().positive())
    .min(1)
    .default(Array.from({ length: 16 }, (_, i) => (5 + i) / 10)),
});

interface EventGraph {
  /** The event at each node. */
  readonly nodes: number[];
  readonly weights: Matrix;
  /** From any event to every node. */
  affinities(event: number): Float64Array;
}

/** Affinity is 1 − distance/largest distance. The largest is over all events, so a sample is a true subgraph. */
function sampleGraph(
  spectra: MemberTable,
  { sample, seed }: z.output<typeof louvainOptions>,
  controls: Controls,
): EventGraph {
  const { events, values } = spectra;
  if (events.length < FEWEST_EVENTS) {
    throw new RestwaveError(
      'too-short',
      `Clustering needs at least ${FEWEST_EVENTS} events, but there are ${events.length}.`,
    );
  }
  if (values.shape[0] !== countMembers(events) || !values.data.every((value) => value >= 0 && value < Infinity)) {
    throw new RestwaveError(
      'invalid-input',
      'Expected one row of finite, non-negative power for each channel of each event.',
    );
  }
  // Louvain visits nodes in their order, so that order is random even when all events take part.
  const nodes = [...createRandom(seed, 'cluster-sample').permutation(events.length).subarray(0, sample)];
  const threads = controls.executor?.threads ?? 1;
  requireMemory(
    (threads * BYTES_PER_EDGE * nodes.length ** 2) / 2,
    `A graph of ${nodes.length} events`,
    'Cluster a smaller sample.',
  );
  const distances = createDistances(spectra);
  const largest = distances.largest() || 1;
  const distancesFrom = distances.to(nodes);
  const affinities = (event: number): Float64Array => {
    const row = distancesFrom(event);
    for (let j = 0; j < row.length; j++) row[j] = nodes[j] === event ? 0 : Math.max(0, 1 - row[j] / largest);
    return row;
  };
  return { nodes, weights: matrixFromRows(nodes.map(affinities)), affinities };
}

/** For a row of affinities: its weight into each community, less what the community's degree would draw by chance. */
function createGains(
  { weights }: EventGraph,
  partition: Partition,
  resolution: number,
): (row: Float64Array) => Float64Array {
  const degrees = new Float64Array(communitySizes(partition).length);
  const total = sum(weights.data);
  rowsOf(weights).forEach((row, node) => (degrees[partition[node]] += sum(row)));
  return (row) => {
    const chance = (resolution * sum(row)) / total;
    const gains = degrees.map((degree) => -chance * degree);
    for (let node = 0; node < row.length; node++) gains[partition[node]] += row[node];
    return gains;
  };
}

function numberBySize(communities: Int32Array, events: MemberTable['events']): Pick<Clustering, 'labels' | 'counts'> {
  const counts = communitySizes(communities);
  const sizes = counts.map(() => 0);
  communities.forEach((community, event) => (sizes[community] += events[event].channels.length));
  const order = [...counts.keys()].sort((a, b) => sizes[a] / counts[a] - sizes[b] / counts[b]);
  const numbers = counts.map((_, community) => order.indexOf(community) + 1);
  return {
    labels: Float64Array.from(communities, (community) => numbers[community]),
    counts: order.map((community) => counts[community]),
  };
}

/** The consensus of repeated Louvain runs on the affinities of spectral matrices, at resolution 1 by default (section 2.9). */
export async function clusterEvents(
  spectra: MemberTable,
  options: LouvainOptions & { readonly resolution?: number } = {},
): Promise<Clustering> {
  requireResultOf(spectra, 'events', 'the spectra of events', 'eventSpectralMatrices');
  const [controls, own] = takeControls(options);
  const { resolution, ...settings } = parseOptions(clusterOptions, own);
  const graph = sampleGraph(spectra, settings, controls);
  const [partitions] = await repeatLouvain(
    graph.weights,
    { ...settings, resolutions: [resolution] },
    stageOf(controls, 0, 0.9),
  );
  const partition = await consensusOf(partitions, settings.seed, { ...controls, onProgress: undefined });
  const gainsOf = createGains(graph, partition, resolution);
  const communities = new Int32Array(spectra.events.length).fill(-1);
  graph.nodes.forEach((event, node) => (communities[event] = partition[node]));
  communities.forEach((community, event) => {
    if (community < 0) communities[event] = Math.max(0, argMax(gainsOf(graph.affinities(event))));
  });
  controls.onProgress?.(1);
  return {
    ...numberBySize(communities, spectra.events),
    sampled: graph.nodes.length,
    modularity: finiteOrNull(
      sum(rowsOf(graph.weights).map((row, node) => gainsOf(row)[partition[node]])) / sum(graph.weights.data),
    ),
    zRand: finiteOrNull(meanZRand(partitions)),
  };
}

/** Scores resolutions, by default 0.5 to 2 in steps of 0.1, by how well repeated Louvain runs agree (section 2.9). */
export async function sweepResolutions(
  spectra: MemberTable,
  options: LouvainOptions & { readonly resolutions?: readonly number[] } = {},
): Promise<ResolutionSweep> {
  requireResultOf(spectra, 'events', 'the spectra of events', 'eventSpectralMatrices');
  const [controls, own] = takeControls(options);
  const settings = parseOptions(sweepOptions, own);
  const { nodes, weights } = sampleGraph(spectra, settings, controls);
  const steps = (await repeatLouvain(weights, settings, controls)).map((partitions, i) => ({
    resolution: settings.resolutions[i],
    zRand: finiteOrNull(meanZRand(partitions)),
    clusters: mean(partitions.map((partition) => communitySizes(partition).length)),
  }));
  // Runs that leave most events on their own agree perfectly, and have found nothing.
  const scores = steps.map(({ zRand, clusters }) => (2 * clusters <= nodes.length ? (zRand ?? NaN) : NaN));
  return { steps, best: steps[argMax(scores)]?.resolution ?? null, sampled: nodes.length };
}
