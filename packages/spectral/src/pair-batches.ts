import {
  createTensor,
  defineTask,
  isLong,
  requireMemory,
  stageOf,
  streamLoaded,
  type Controls,
  type Recording,
  type RecordingSource,
} from '@restwave/core';
import { associate, bankFor, workingBytes, type Design, type Pair, type Timescales } from './associations';
import { associateByBlocks } from './by-blocks';
import { loadSite, stretchesOf } from './site';

interface Batch {
  readonly sites: readonly Recording[];
  /** Indices into the batch's own sites. */
  readonly pairs: readonly Pair[];
}

const pairsTask = defineTask({
  id: 'spectral/pairs',
  module: import.meta.url,
  prepare(design: Design) {
    const bank = bankFor(design);
    return ({ sites, pairs }: Batch) =>
      associate(
        sites.map((site) => stretchesOf(site, design.derivative)),
        pairs,
        bank,
        design,
      );
  },
  movable: ({ fast, slow }) => [fast.data, slow.data],
});

/**
 * Groups the places of pairs so that each group has at most `side` probes and `side` tests, and shares their power. A
 * site with itself joins a group that has its power anyway, or else stands alone.
 */
function groupPairs(pairs: readonly Pair[], side: number): number[][] {
  const apart = pairs.filter(([probe, test]) => probe !== test);
  const [probes, tests] = [0, 1].map(
    (end) => new Map([...new Set(apart.map((pair) => pair[end]))].map((channel, i) => [channel, Math.floor(i / side)])),
  );
  const keyOf = ([probe, test]: Pair): string => `${probes.get(probe)} ${tests.get(test)}`;
  const homes = new Map(apart.flatMap((pair) => pair.map((site) => [site, keyOf(pair)] as const)));
  const groups = new Map<string, number[]>();
  pairs.forEach((pair, place) => {
    const key = pair[0] === pair[1] ? (homes.get(pair[0]) ?? String(pair[0])) : keyOf(pair);
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(place);
  });
  return [...groups.values()];
}

/** Each batch's associations. A long recording is read anew for each, a block at a time. */
async function* associateBatches(
  source: RecordingSource,
  batches: readonly (readonly Pair[])[],
  design: Design,
  controls: Controls,
): AsyncGenerator<Timescales> {
  const plans = batches.map((pairs) => {
    const channels = [...new Set(pairs.flat())];
    return { channels, pairs: pairs.map(([probe, test]): Pair => [channels.indexOf(probe), channels.indexOf(test)]) };
  });
  if (!isLong(source)) {
    const load = async ({ channels, pairs }: (typeof plans)[number]): Promise<Batch> => ({
      pairs,
      sites: await Promise.all(channels.map((channel) => loadSite(source, channel))),
    });
    return yield* streamLoaded(pairsTask, design, plans, load, controls);
  }
  for (const [i, { channels, pairs }] of plans.entries()) {
    const stage = stageOf(controls, i / plans.length, (i + 1) / plans.length);
    yield associateByBlocks(source, channels, { design, pairs, controls: 0, seed: 0 }, stage);
  }
}

/** Computes pairs a batch at a time, and hands each one's two matrices to `take` with its place in the list. */
export async function forEachPair(
  source: RecordingSource,
  pairs: readonly Pair[],
  { design, side }: { readonly design: Design; readonly side: number },
  controls: Controls,
  take: (place: number, scale: keyof Timescales, matrix: Float64Array) => void,
): Promise<void> {
  const groups = groupPairs(pairs, side);
  const batches = groups.map((places) => places.map((place) => pairs[place]));
  const cells = design.wavelets.frequencies.length ** 2;
  let batch = 0;
  for await (const scales of associateBatches(source, batches, design, controls)) {
    groups[batch++].forEach((place, i) => {
      for (const scale of ['fast', 'slow'] as const)
        take(place, scale, scales[scale].data.subarray(i * cells, (i + 1) * cells));
    });
  }
}

/** Refuses a number of pairs that do not fit beside the bytes that each thread works with. */
export function requireRoomFor({ wavelets }: Design, pairs: number, working: number, { executor }: Controls): void {
  requireMemory(
    16 * pairs * wavelets.frequencies.length ** 2 + (executor?.threads ?? 1) * working,
    'Associating these sites',
    'Choose fewer sites, pairs or wavelets.',
  );
}

/** Probes and tests in one batch. A target's power is computed once for this many probes. */
const BATCH_SIDE = 8;

/** Pair × probe frequency × test frequency, for each of some lists of pairs, which share their sites' power. */
export async function associatePairs(
  source: RecordingSource,
  lists: readonly (readonly Pair[])[],
  design: Design,
  controls: Controls,
): Promise<Timescales[]> {
  const pairs = lists.flat();
  const rows = design.wavelets.frequencies.length;
  const working = groupPairs(pairs, BATCH_SIDE).map((places) =>
    workingBytes(design, new Set(places.flatMap((place) => pairs[place])).size, places.length),
  );
  requireRoomFor(design, pairs.length, Math.max(0, ...working), controls);
  const found = lists.map(({ length }) => ({
    fast: createTensor([length, rows, rows]),
    slow: createTensor([length, rows, rows]),
  }));
  const places = lists.flatMap((list, i) => list.map((_, place) => ({ into: found[i], at: place * rows ** 2 })));
  await forEachPair(source, pairs, { design, side: BATCH_SIDE }, controls, (place, scale, matrix) =>
    places[place].into[scale].data.set(matrix, places[place].at),
  );
  return found;
}
