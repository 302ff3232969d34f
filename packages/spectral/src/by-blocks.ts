// Associations of a long recording. Threads get a few segments at a time, and only the intervals' means are held.
import {
  addScaled,
  createTensor,
  defineTask,
  groupSegments,
  loadPart,
  selectPart,
  sliceOf,
  streamLoaded,
  type Controls,
  type Recording,
  type RecordingSource,
  type Span,
  type Tensor,
} from '@restwave/core';
import {
  associateFast,
  associateSlow,
  bankFor,
  countIntervals,
  type Design,
  type Pair,
  type Timescales,
} from './associations';
import { temporalDerivative } from './preprocessing';
import { controlsOf, loadSite, scaleOf, stretchesOf } from './site';

export const BLOCK_SAMPLES = 2 ** 17;

/** Signals are the channels, and then the scrambled controls of the first. */
export interface BlockJob {
  readonly design: Design;
  readonly pairs: readonly Pair[];
  readonly controls: number;
  readonly seed: number;
}

interface Block {
  readonly sites: readonly Recording[];
  readonly index: number;
}

const blockTask = defineTask({
  id: 'spectral/block',
  module: import.meta.url,
  prepare({ design, pairs, controls, seed, scales }: BlockJob & { readonly scales: readonly number[] }) {
    const bank = bankFor(design);
    return ({ sites, index }: Block): { fast: Tensor; means: Tensor } => {
      const draw = controlsOf(sites[0], seed);
      const versions = Array.from({ length: controls }, (_, control) => draw(index * controls + control));
      const signals = [...sites, ...versions].map((site, i) =>
        stretchesOf(site, design.derivative, scales[i] ?? scales[0]),
      );
      return associateFast(signals, pairs, bank, design);
    };
  },
});

/** Both timescales, as `associate` gives them for the same signals held whole. */
export async function associateByBlocks(
  source: RecordingSource,
  channels: readonly number[],
  job: BlockJob,
  execution: Controls,
): Promise<Timescales> {
  const { design, pairs } = job;
  const rows = design.wavelets.frequencies.length;
  const blocks = groupSegments(source, BLOCK_SAMPLES).filter(
    (block) => countIntervals(selectPart(source, block).segments, design) > 0,
  );
  const load = async (block: Span, index: number): Promise<Block> => {
    const part = await loadPart(source, { ...block, channels });
    return { index, sites: channels.map((_, i) => selectPart(part, { channels: [i] })) };
  };
  // One scale serves all blocks, so that their means compare.
  const scales: number[] = [];
  for (const channel of channels) {
    const site = await loadSite(source, channel);
    scales.push(scaleOf(design.derivative ? temporalDerivative(site) : site));
  }
  const fast = createTensor([pairs.length, rows, rows]);
  const means = Array.from(
    { length: (channels.length + job.controls) * rows },
    () => new Float32Array(design.intervals),
  );
  let done = 0;
  for await (const part of streamLoaded(blockTask, { ...job, scales }, blocks, load, execution)) {
    const count = part.means.shape[2];
    addScaled(fast.data, part.fast.data, count / design.intervals);
    means.forEach((line, i) => line.set(part.means.data.subarray(i * count, (i + 1) * count), done));
    done += count;
  }
  // Each probe is taken alone with its tests, so that the kernel does not hold a copy of every signal's means.
  const slow = createTensor(fast.shape);
  for (const probe of new Set(pairs.map(([first]) => first))) {
    const places = [...pairs.keys()].filter((place) => pairs[place][0] === probe);
    const series = [...new Set(places.flatMap((place) => pairs[place]))];
    const own = places.map((place): Pair => [0, series.indexOf(pairs[place][1])]);
    const found = associateSlow(series.length, own, design, (i, row) => means[series[i] * rows + row]);
    places.forEach((place, i) => sliceOf(slow, place).data.set(sliceOf(found, i).data));
  }
  return { fast, slow };
}
