import { countSamples, type RecordingInfo, type Span } from '@restwave/core';

/** More blocks would each be too short for a weak link, and fewer would leave the test few degrees of freedom. */
const MOST_BLOCKS = 32;
/** In seconds. Shorter pieces would depend on their neighbours, through the alpha rhythm above all. */
const SHORTEST_PIECE = 1;
const LONGEST_PIECE = 4;
/** A piece is at least this many times as long as the longest lag; half of that for a segment that is shorter. */
const LAGS_IN_PIECE = 10;

/** Divides each segment into equal parts of about `length` samples. A segment under `shortest` samples is left out. */
export function divideSegments(segments: readonly Span[], length: number, shortest: number): Span[] {
  return segments
    .filter(({ start, stop }) => stop - start >= shortest)
    .flatMap(({ start, stop }) => {
      const count = Math.max(1, Math.round((stop - start) / length));
      const edge = (part: number): number => start + Math.round((part * (stop - start)) / count);
      return Array.from({ length: count }, (_, part) => ({ start: edge(part), stop: edge(part + 1) }));
    });
}

/**
 * The stretches that a null draw reverses or not, in order of time. Each is a list of pieces, which cross no break.
 * `longestLag` is in samples.
 */
export function cutBlocks({ segments, sampleRate }: RecordingInfo, longestLag: number): Span[][] {
  const seconds = countSamples(segments) / sampleRate / MOST_BLOCKS;
  const length = Math.max(
    sampleRate * Math.min(LONGEST_PIECE, Math.max(SHORTEST_PIECE, seconds)),
    LAGS_IN_PIECE * longestLag,
  );
  const pieces = divideSegments(segments, length, (LAGS_IN_PIECE * longestLag) / 2);
  const count = Math.min(MOST_BLOCKS, pieces.length);
  const edge = (block: number): number => Math.round((block * pieces.length) / count);
  return Array.from({ length: count }, (_, block) => pieces.slice(edge(block), edge(block + 1)));
}
