import { createRandom, parseOptions, RestwaveError, sum, type Span } from '@restwave/core';
import { z } from 'zod';
import { requireDrawIndex, type Surrogates } from './surrogates';

/** Where events may land. */
export interface OnsetOptions {
  /** The spans that an event must lie within, such as a recording's segments. */
  readonly segments: readonly Span[];
  /** Default 0. */
  readonly seed?: number;
}

const onsetOptions = z.strictObject({
  segments: z.array(z.object({ start: z.int(), stop: z.int() })),
  seed: z.int().default(0),
});

/**
 * Event-onset surrogates, kind C of Dellavale et al. Each event keeps its length and its other fields, and starts at a
 * sample drawn evenly from all at which it fits in a segment. Events move independently, so they may overlap.
 */
export function createOnsetSurrogates<Event extends Span>(
  events: readonly Event[],
  options: OnsetOptions,
): Surrogates<Event[]> {
  const { segments, seed } = parseOptions(onsetOptions, options);
  const placesByLength = new Map<number, number[]>();
  const places = events.map(({ start, stop }, i) => {
    const length = stop - start;
    const counts =
      placesByLength.get(length) ?? segments.map((segment) => Math.max(0, segment.stop - segment.start - length + 1));
    placesByLength.set(length, counts);
    if (!(Number.isInteger(length) && length > 0 && sum(counts) > 0)) {
      throw new RestwaveError(
        'invalid-input',
        `Event ${i} runs from sample ${start} to ${stop}, but must be whole samples and fit in a segment.`,
      );
    }
    return counts;
  });

  function draw(index: number): Event[] {
    requireDrawIndex(index);
    const random = createRandom(seed, 'surrogate', 'c', index);
    return events.map((event, i) => {
      let segment = 0;
      let offset = random.integer(sum(places[i]));
      while (offset >= places[i][segment]) offset -= places[i][segment++];
      const start = segments[segment].start + offset;
      return { ...event, start, stop: start + event.stop - event.start };
    });
  }

  return { draw };
}
