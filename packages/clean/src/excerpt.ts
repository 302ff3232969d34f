import { countSamples, dropSpans, type Recording, type RecordingSource, type Segment } from '@restwave/core';
import { blocksOf, decimationAt, readBlock, workingCopy, type Block } from './blocks';
import { findPadding, findStuckSpans, type StuckSpan } from './stuck';

/** The most numbers in an excerpt: 100 MB. */
const MOST_VALUES = 12.5e6;

/** A sample of a recording, small enough to fit models on. */
export interface Excerpt {
  /** The working copies of some blocks, end to end. Its segments leave out padding. */
  readonly recording: Recording;
  /** For each channel, the shares of the time outside the padding in which it is stuck. */
  readonly stuck: Readonly<Record<StuckSpan['label'], Float64Array>>;
}

/** Blocks that are spread evenly, and last about `seconds` together. */
export function spreadBlocks(source: RecordingSource, seconds: number): Block[] {
  const affordable = (MOST_VALUES * decimationAt(source.sampleRate)) / source.channels.length;
  const blocks = blocksOf(source);
  const share = Math.min(seconds * source.sampleRate, affordable) / countSamples(blocks);
  const count = Math.min(blocks.length, Math.max(1, Math.round(share * blocks.length)));
  return Array.from({ length: count }, (_, i) => blocks[Math.floor(((i + 0.5) * blocks.length) / count)]);
}

/** All of a short recording, or evenly spread blocks of a long one. */
export async function readExcerpt(source: RecordingSource, seconds: number, signal?: AbortSignal): Promise<Excerpt> {
  const { channels, sampleRate } = source;
  const factor = decimationAt(sampleRate);
  const blocks = spreadBlocks(source, seconds);
  const samples = blocks.reduce((total, { start, stop }) => total + Math.ceil((stop - start) / factor), 0);
  const data = channels.map(() => new Float64Array(samples));
  const stuck = { flat: new Float64Array(channels.length), clipped: new Float64Array(channels.length) };
  const segments: Segment[] = [];
  let at = 0;
  for (const block of blocks) {
    signal?.throwIfAborted();
    const raw = await readBlock(source, block);
    const copy = workingCopy(raw, source);
    copy.data.forEach((values, channel) => data[channel].set(values, at));
    const spans = findStuckSpans(raw, sampleRate);
    const padding = findPadding(spans, channels.length);
    for (const { start, stop, channel, label } of spans) {
      const padded = padding.filter((span) => span.start >= start && span.stop <= stop);
      stuck[label][channel] += stop - start - countSamples(padded);
    }
    const inCopy = padding.map(({ start, stop }) => ({
      start: Math.floor((start - block.start) / factor),
      stop: Math.ceil((stop - block.start) / factor),
    }));
    for (const { start, stop, onset } of dropSpans(copy, inCopy))
      segments.push({ start: at + start, stop: at + stop, onset });
    at += copy.samples;
  }
  const live = factor * countSamples(segments);
  return {
    recording: { sampleRate: sampleRate / factor, samples, channels, segments, annotations: [], data },
    stuck: { flat: stuck.flat.map((n) => (live ? n / live : 1)), clipped: stuck.clipped.map((n) => n / (live || 1)) },
  };
}
