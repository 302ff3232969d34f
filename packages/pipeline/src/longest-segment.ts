import type { Segment } from '@restwave/core';

/** The first of them, where several are as long. */
export function longestSegment(segments: readonly Segment[]): Segment {
  return segments.reduce((best, other) => (other.stop - other.start > best.stop - best.start ? other : best));
}
