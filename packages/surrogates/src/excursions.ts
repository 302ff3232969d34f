import { parseOptions, requireDuration, requireRecording, RestwaveError, type Recording } from '@restwave/core';
import { findRotatedExcursions } from '@restwave/kernels';
import { z } from 'zod';
import { streamOf, surrogateOptions } from './surrogates';

const excursionOptions = z.strictObject({
  kind: z.enum(['a', 'b']),
  seed: surrogateOptions.shape.seed,
  surrogates: z.int().min(1),
  channel: z.int().min(0),
  centre: z.number(),
  limit: z.number().positive(),
});

/**
 * Segment × draw: the samples of a `channel`, by its index, that are farther than `limit` from `centre` in its first phase
 * `surrogates`, counted from the segment's start. It is about three times as fast as drawing them, since it may work in single
 * precision: a sample within 10⁻⁶ of the limit can fall on its other side. The samples must be finite.
 */
export function findSurrogateExcursions(recording: Recording, options: z.input<typeof excursionOptions>): number[][][] {
  requireRecording(recording);
  const { kind, seed, surrogates, centre, limit, channel } = parseOptions(excursionOptions, options);
  if (channel >= recording.data.length)
    throw new RestwaveError('invalid-option', `There is no channel ${channel} among ${recording.data.length}.`);
  requireDuration(recording, 3 / recording.sampleRate, 'surrogates');
  return recording.segments.map(({ start, stop }, segment) => {
    const streams = Array.from({ length: surrogates }, (_, index) =>
      streamOf({ kind, seed, multichannel: false }, { index, segment, channel }),
    );
    return findRotatedExcursions(recording.data[channel].subarray(start, stop), centre, limit, streams);
  });
}
