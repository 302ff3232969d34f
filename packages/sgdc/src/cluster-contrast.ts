import { parseOptions, renameSurrogates, RestwaveError, type SurrogateCount } from '@restwave/core';
import { permutationTest } from '@restwave/surrogates';
import { z } from 'zod';

/** An event, as far as {@link contrastClusters} needs it. */
export interface LabelledEvent {
  readonly cluster: number;
  /** In seconds. */
  readonly duration: number;
  readonly size: number;
  readonly channels: readonly number[];
}

/** Which clusters to compare. */
export interface ContrastOptions extends SurrogateCount {
  /** The number of channels in the recording. */
  readonly channelCount: number;
  /** Default 1 and 2. */
  readonly clusters?: readonly [number, number];
  /** Default 10,000. */
  readonly permutations?: number;
  /** Default 0. */
  readonly seed?: number;
}

/** A two-tailed permutation test of the second cluster's mean minus the first's. */
export interface Contrast {
  readonly difference: number;
  readonly p: number;
  /** For each channel, on the events that it joins, Bonferroni-corrected. NaN where a cluster has no such event. */
  readonly pByChannel: Float64Array;
}

const contrastOptions = z.strictObject({
  channelCount: z.int().min(1),
  clusters: z.tuple([z.int(), z.int()]).default([1, 2]),
  permutations: z.int().min(1).default(10_000),
  seed: z.int().default(0),
});

/** Tests whether two clusters differ in the duration and size of their events, overall and at each channel (section 3.3). */
export function contrastClusters(
  events: readonly LabelledEvent[],
  options: ContrastOptions,
): { duration: Contrast; size: Contrast } {
  const { channelCount, clusters, ...drawing } = parseOptions(
    contrastOptions,
    renameSurrogates(options, 'permutations'),
  );
  const [first, second] = clusters.map((label) => {
    const all = events.filter(({ cluster }) => cluster === label);
    if (all.length === 0) throw new RestwaveError('invalid-option', `No event is in cluster ${label}.`);
    return {
      all,
      byChannel: Array.from({ length: channelCount }, (_, channel) =>
        all.filter((event) => event.channels.includes(channel)),
      ),
    };
  });
  const contrast = (key: 'duration' | 'size'): Contrast => {
    const test = (a: LabelledEvent[], b: LabelledEvent[]): { difference: number; p: number } =>
      permutationTest(
        b.map((event) => event[key]),
        a.map((event) => event[key]),
        drawing,
      );
    const pByChannel = Float64Array.from(first.byChannel, (own, channel) => {
      const other = second.byChannel[channel];
      return own.length && other.length ? Math.min(1, channelCount * test(own, other).p) : NaN;
    });
    return { ...test(first.all, second.all), pByChannel };
  };
  return { duration: contrast('duration'), size: contrast('size') };
}
