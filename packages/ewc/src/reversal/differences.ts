import {
  createMatrix,
  readSamples,
  requireMemory,
  RestwaveError,
  stageOf,
  streamLoaded,
  type Controls,
  type Matrix,
  type RecordingSource,
  type Span,
} from '@restwave/core';
import { longestOf } from '../delays';
import { requireUsableSource } from '../epochs';
import { cutBlocks, divideSegments } from './blocks';
import { eventMeasuresTask, marginOf } from './event-measures';
import { fullMeasuresTask } from './full-measures';
import { netOf, pairsWithDelay, type Pair } from './pairs';

/** Granger models look this many seconds back, or half as far again as the longest delay if that is more. */
const LONGEST_LAG = 0.1;
/** With fewer, there are too few ways to reverse some of them. */
const FEWEST_BLOCKS = 8;

/** The event-marked correlation and its square, transfer entropy, and Granger causality. */
export type ReversedMeasure = 'coupling' | 'ewc' | 'te' | 'gc';

/** What changes when time is reversed. Zero-lag mixing of independent sources changes nothing, but for chance. */
export interface Differences {
  readonly pairs: readonly Pair[];
  /** For each measure and block: each pair's net value, minus the same with the block reversed. */
  readonly byBlock: Record<ReversedMeasure, readonly Float64Array[]>;
}

/** All in samples, but the threshold. */
interface Settings {
  readonly delays: Matrix;
  readonly epoch: number;
  readonly window: number;
  readonly threshold: number;
}

/** For each block, source × target: the sums over its events. */
async function sumEvents(
  recording: RecordingSource,
  blocks: readonly Span[][],
  { epoch, ...settings }: Settings,
  controls: Controls,
): Promise<Record<'coupling' | 'ewc', Matrix[]>> {
  const [n] = settings.delays.shape;
  const coupling = blocks.map(() => createMatrix(n, n));
  const ewc = blocks.map(() => createMatrix(n, n));
  const epochs = divideSegments(recording.segments, epoch, 2 * marginOf(settings) + 1);
  const load = (span: Span): Promise<Float64Array[]> => readSamples(recording, span);
  let index = 0;
  for await (const events of streamLoaded(eventMeasuresTask, settings, epochs, load, controls)) {
    const { start } = epochs[index++];
    for (const { source, sample, forward, reversed } of events) {
      const block = blocks.findLastIndex(([first], i) => i === 0 || first.start <= start + sample);
      for (let target = 0; target < n; target++) {
        coupling[block].data[source * n + target] += forward[target] - reversed[target];
        ewc[block].data[source * n + target] += forward[target] ** 2 - reversed[target] ** 2;
      }
    }
  }
  return { coupling, ewc };
}

/** Each measure in each block of a recording, against the same block in reversed time (Haufe et al. 2013). */
export async function measureDifferences(
  recording: RecordingSource,
  settings: Settings,
  controls: Controls,
): Promise<Differences> {
  const { sampleRate, channels } = recording;
  const { delays } = settings;
  const longestLag = Math.ceil(Math.max(2, LONGEST_LAG * sampleRate, 1.5 * longestOf(delays)));
  const blocks = cutBlocks(recording, longestLag);
  if (blocks.length < FEWEST_BLOCKS) {
    throw new RestwaveError(
      'too-short',
      `Time reversal needs ${FEWEST_BLOCKS} blocks, each of a second and of 15 delays, but there are ${blocks.length}.`,
    );
  }
  const threads = controls.executor?.threads ?? 1;
  const n = channels.length;
  requireMemory(
    8 * n * n * (4 * blocks.length + 32 * threads) + (32 * threads * n * recording.samples) / blocks.length,
    'The test by time reversal',
    'Choose fewer channels.',
  );
  await requireUsableSource(recording);
  const pairs = pairsWithDelay(delays);
  const load = (pieces: readonly Span[]): Promise<Float64Array[][]> =>
    Promise.all(pieces.map((span) => readSamples(recording, span)));
  const shared = { delays, longestLag, sampleRate };
  const full: Record<'te' | 'gc', Float64Array>[] = [];
  for await (const block of streamLoaded(fullMeasuresTask, shared, blocks, load, stageOf(controls, 0, 0.8)))
    full.push(block);
  const { coupling, ewc } = await sumEvents(recording, blocks, settings, stageOf(controls, 0.8, 1));
  return {
    pairs,
    byBlock: {
      coupling: coupling.map((sums) => netOf(sums, pairs)),
      ewc: ewc.map((sums) => netOf(sums, pairs)),
      te: full.map(({ te }) => te),
      gc: full.map(({ gc }) => gc),
    },
  };
}
