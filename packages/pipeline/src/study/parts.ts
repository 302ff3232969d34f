import { selectStages } from '@restwave/avalanche';
import {
  countSamples,
  parseOptions,
  requireSource,
  selectPart,
  type Annotation,
  type RecordingSource,
  type Span,
} from '@restwave/core';
import { z } from 'zod';

/** A part of a recording that is analysed as a recording of its own. */
export interface RecordingPart {
  /** The text of the annotations to keep, or a sleep stage in any usual spelling. */
  readonly condition?: string;
  /** Where to find the condition. By default in the recording's own annotations. */
  readonly annotations?: readonly Annotation[];
  /** Of the time that is left, without its gaps. */
  readonly half?: 'first' | 'second';
}

const partOptions = z.strictObject({
  condition: z.string().min(1).optional(),
  annotations: z.custom<readonly Annotation[]>(Array.isArray).optional(),
  half: z.enum(['first', 'second']).optional(),
});

/** The sample before which half of the segments' samples lie. */
function middleOf(segments: readonly Span[]): number {
  let left = Math.floor(countSamples(segments) / 2);
  for (const { start, stop } of segments) {
    if (left < stop - start) return start + left;
    left -= stop - start;
  }
  return 0;
}

/** One condition of a recording, one half of it, or one half of a condition. Times still count from the file's start. */
export function cutRecording(source: RecordingSource, part: RecordingPart): RecordingSource {
  requireSource(source);
  const { condition, annotations, half } = parseOptions(partOptions, part);
  const chosen = condition ? selectStages(source, [condition], { hypnogram: annotations }) : source;
  const { segments } = chosen;
  return selectPart(chosen, {
    start: half === 'second' ? middleOf(segments) : segments[0]?.start,
    stop: half === 'first' ? middleOf(segments) : segments.at(-1)?.stop,
  });
}
