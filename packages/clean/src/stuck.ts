import type { Span } from '@restwave/core';
import { withoutGaps, type RawBlock } from './blocks';

/** A live signal does not stand still for this long, */
const FLAT = { seconds: 0.25, samples: 16 };
/** nor for this long at its highest or lowest value, */
const CLIPPED = { seconds: 0.025, samples: 5 };
/** nor does it spend this share of its time there. */
const CLIPPED_SHARE = 0.01;

/** Samples of the recording in which one channel is constant or missing, or sits at its amplifier's limit. */
export interface StuckSpan extends Span {
  readonly channel: number;
  readonly label: 'flat' | 'clipped';
}

function extremesOf(signal: Float64Array): { value: number; count: number }[] {
  const low = { value: Infinity, count: 0 };
  const high = { value: -Infinity, count: 0 };
  for (let i = 0; i < signal.length; i++) {
    const value = signal[i];
    if (value <= low.value) {
      low.count = value === low.value ? low.count + 1 : 1;
      low.value = value;
    }
    if (value >= high.value) {
      high.count = value === high.value ? high.count + 1 : 1;
      high.value = value;
    }
  }
  return [low, high];
}

function stuckRuns(stored: Float64Array, sampleRate: number): Omit<StuckSpan, 'channel'>[] {
  const signal = withoutGaps(stored);
  const flat = Math.max(FLAT.samples, FLAT.seconds * sampleRate);
  const clipped = Math.max(CLIPPED.samples, CLIPPED.seconds * sampleRate);
  const [low, high] = extremesOf(signal);
  const often = Math.max(FLAT.samples, CLIPPED_SHARE * signal.length);
  const runs: Omit<StuckSpan, 'channel'>[] = [];
  for (let start = 0, stop = 1; start < signal.length; start = stop++) {
    while (stop < signal.length && signal[stop] === signal[start]) stop++;
    if (stop - start === 1 && signal === stored && Math.max(low.count, high.count) < often) continue;
    const limit = signal[start] === low.value ? low : signal[start] === high.value ? high : undefined;
    if (limit && low.value < high.value && (stop - start >= clipped || limit.count >= often))
      runs.push({ start, stop, label: 'clipped' });
    else if (stop - start >= flat || (signal !== stored && !stored.subarray(start, stop).every(Number.isFinite)))
      runs.push({ start, stop, label: 'flat' });
  }
  return runs;
}

/** The stuck spans of each channel of a block. */
export function findStuckSpans(block: RawBlock, sampleRate: number): StuckSpan[] {
  const origin = block.start - block.before;
  return block.data.flatMap((signal, channel) =>
    stuckRuns(signal, sampleRate)
      .map(({ start, stop, label }) => ({
        start: Math.max(block.start, origin + start),
        stop: Math.min(block.stop, origin + stop),
        channel,
        label,
      }))
      .filter(({ start, stop }) => start < stop),
  );
}

/** Where all channels are stuck at once, as in the padding at the end of a file. */
export function findPadding(stuck: readonly StuckSpan[], channels: number): Span[] {
  const edges = stuck.flatMap(({ start, stop }) => [
    { at: start, change: 1 },
    { at: stop, change: -1 },
  ]);
  edges.sort((a, b) => a.at - b.at || a.change - b.change);
  let count = 0;
  return edges.flatMap(({ at, change }, i) =>
    (count += change) === channels ? [{ start: at, stop: edges[i + 1].at }] : [],
  );
}
