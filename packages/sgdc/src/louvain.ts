// Louvain's method (Blondel et al. 2008). A graph of events is dense, and graphology walks a list of edges, so the large
// levels are worked on the matrix, which is many times as fast. They visit nodes in graphology's order, with its results.
import { createMatrix, rowOf, sum, type Matrix, type Random } from '@restwave/core';
import Graph from 'graphology';
import louvain from 'graphology-communities-louvain';
import { canonical, communitySizes, type Partition } from './partitions';

/** A level of up to this many nodes goes to graphology. */
const FEW_NODES = 32;
/** Gains that differ by less are equal. */
const TIE = 1e-10;

/** A graph whose nodes are the communities of the level before. */
export interface Level {
  /** Symmetric, with twice the weight within a node on the diagonal. Zero is no edge. */
  readonly weights: Matrix;
  readonly degrees: Float64Array;
  /** The order in which a node's neighbours are met. */
  readonly order: Int32Array;
}

/** Only weights above the diagonal are read. */
export function firstLevel({ shape: [nodes], data }: Matrix): Level {
  const weights = createMatrix(nodes, nodes, (i, j) => (i === j ? 0 : data[Math.min(i, j) * nodes + Math.max(i, j)]));
  return levelOf(weights, true);
}

function levelOf(weights: Matrix, isFirst: boolean): Level {
  const rising = Int32Array.from({ length: weights.shape[0] }, (_, node) => node);
  const degrees = Float64Array.from(rising, (node) => sum(rowOf(weights, node)));
  return { weights, degrees, order: isFirst ? rising.reverse() : rising };
}

/** Adds a row of weights to the communities that it leads to. Four at a time take two thirds as long. */
function addLinks(row: Float64Array, communities: Int32Array, links: Float64Array): void {
  let node = 0;
  for (; node + 3 < row.length; node += 4) {
    links[communities[node]] += row[node];
    links[communities[node + 1]] += row[node + 1];
    links[communities[node + 2]] += row[node + 2];
    links[communities[node + 3]] += row[node + 3];
  }
  for (; node < row.length; node++) links[communities[node]] += row[node];
}

/** The linked community that gains most from a node, if that beats staying; of equals, the last in `used`. −1 if all lose. */
function bestCommunity(
  links: Float64Array,
  totals: Float64Array,
  pull: number,
  own: number,
  used: readonly number[],
): number {
  let best = own;
  let most = links[own] - pull * totals[own];
  for (const other of used) {
    const gain = links[other] - pull * totals[other];
    if (links[other] <= 0 || other === own || gain <= most + (best === own ? TIE : -TIE)) continue;
    best = other;
    most = gain;
  }
  return most < 0 ? -1 : best;
}

/** Nodes that wait for a visit, each at most once. */
class Queue {
  size: number;
  private readonly ring: Int32Array;
  private readonly waiting: Uint8Array;

  /** At first all wait, from one of them round. */
  constructor(
    nodes: number,
    private head: number,
  ) {
    this.size = nodes;
    this.ring = Int32Array.from({ length: nodes }, (_, node) => node);
    this.waiting = new Uint8Array(nodes).fill(1);
  }

  take(): number {
    const node = this.ring[this.head];
    this.head = (this.head + 1) % this.ring.length;
    this.waiting[node] = 0;
    this.size--;
    return node;
  }

  /** Adds the neighbours of a node that are outside its community. */
  addOutsiders(row: Float64Array, order: Int32Array, communities: Int32Array, own: number): void {
    const { ring, waiting } = this;
    for (let i = 0; i < order.length; i++) {
      const node = order[i];
      if (waiting[node] || communities[node] === own || row[node] <= 0) continue;
      waiting[node] = 1;
      ring[(this.head + this.size++) % ring.length] = node;
    }
  }
}

/** Moves single nodes for as long as that raises the modularity. */
function moveNodes({ weights, degrees, order }: Level, resolution: number, random: Random): Partition {
  const nodes = degrees.length;
  const scale = resolution / sum(degrees);
  const communities = order.toSorted();
  const totals = degrees.slice();
  const sizes = new Int32Array(nodes).fill(1);
  const links = new Float64Array(nodes);
  const used = Array.from(communities);
  const empty: number[] = [];
  const queue = new Queue(nodes, random.integer(nodes));
  while (queue.size > 0) {
    const node = queue.take();
    const row = rowOf(weights, node);
    const own = communities[node];
    addLinks(row, communities, links.fill(0));
    links[own] -= row[node];
    totals[own] -= degrees[node];
    const best = bestCommunity(links, totals, scale * degrees[node], own, used);
    const next = best >= 0 ? best : sizes[own] > 1 ? (empty.pop() ?? own) : own;
    totals[next] += degrees[node];
    if (next === own) continue;
    communities[node] = next;
    if (sizes[next]++ === 0) used.splice(used.findLastIndex((other) => other < next) + 1, 0, next);
    if (--sizes[own] === 0) empty.push(...used.splice(used.indexOf(own), 1));
    queue.addOutsiders(row, order, communities, next);
  }
  return canonical(communities);
}

function merge({ weights }: Level, communities: Partition, count: number): Level {
  const merged = createMatrix(count, count);
  communities.forEach((community, node) => addLinks(rowOf(weights, node), communities, rowOf(merged, community)));
  return levelOf(merged, false);
}

/** All remaining levels, by graphology, which meets a node's edges from the last that was added. */
export function finishLouvain({ weights, order }: Level, resolution: number, random: Random): Partition {
  const graph = new Graph({ type: 'undirected' });
  const names = Array.from(order, (_, node) => graph.addNode(node));
  const added = order.toReversed();
  added.forEach((a, i) => {
    for (const b of added.subarray(i)) {
      const weight = weights.data[a * order.length + b] / (a === b ? 2 : 1);
      if (weight > 0) graph.addEdge(names[a], names[b], { weight });
    }
  });
  const communities = louvain(graph, { resolution, rng: () => random.uniform() });
  return canonical(names.map((name) => communities[name]));
}

/** The communities of one run. */
export function runLouvain(level: Level, resolution: number, random: Random): Partition {
  if (level.order.length <= FEW_NODES) return finishLouvain(level, resolution, random);
  const communities = moveNodes(level, resolution, random);
  const count = communitySizes(communities).length;
  if (count === communities.length) return communities;
  const above = runLouvain(merge(level, communities, count), resolution, random);
  return canonical(communities.map((community) => above[community]));
}
