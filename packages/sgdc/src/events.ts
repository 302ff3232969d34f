import { parseOptions, requireRecording, type Recording, type Span } from '@restwave/core';
import { findExcursions } from '@restwave/kernels';
import { z } from 'zod';
import { levelsOf, type Level } from './levels';

/** An unbroken run of time bins in which one channel is beyond the threshold, in samples. */
export interface Activation extends Span {
  readonly channel: number;
}

/** A run of time bins in which some channel is beyond the threshold, in samples. */
export interface SalientEvent extends Span {
  /** The indices of the channels that take part, ascending. Their number is the event's size. */
  readonly channels: readonly number[];
  /** In order of their start. */
  readonly activations: readonly Activation[];
}

/** What counts as an event. */
export interface EventOptions {
  /** In standard deviations of each channel. Default 3. */
  readonly threshold?: number;
  /** Samples in a time bin. Bins start with each segment, and are active if any of their samples is. Default 1. */
  readonly binSamples?: number;
}

export const eventOptions = z.strictObject({
  threshold: z.number().positive().default(3).describe('Event threshold, in standard deviations of each channel'),
  binSamples: z.int().min(1).default(1).describe('Samples in a time bin'),
});

/** Anything that shows its samples one segment of one channel at a time. */
export type Scan = (visit: (samples: Float64Array, channel: number, segment: number) => void) => void;

export function scanOf({ data, segments }: Recording): Scan {
  return (visit) =>
    segments.forEach(({ start, stop }, segment) =>
      data.forEach((signal, channel) => visit(signal.subarray(start, stop), channel, segment)),
    );
}

/** The event that a chain of activations makes. They must be in order of their start. */
export function eventFrom(activations: readonly Activation[]): SalientEvent {
  const channels: number[] = [];
  let last = 0;
  for (const { channel, stop } of activations) {
    last = Math.max(last, stop);
    if (!channels.includes(channel)) channels.push(channel);
  }
  if (channels.length > 1) channels.sort((a, b) => a - b);
  return { start: activations[0].start, stop: last, channels, activations };
}

/** The start and the stop of each activation in turn, for one channel in one segment. */
export type Edges = readonly number[];

interface ChannelEdges {
  readonly channel: number;
  readonly edges: Edges;
}

/** The events that the channels of one segment make. The channels come in rising order. */
export function chainEdges(found: readonly ChannelEdges[]): SalientEvent[] {
  const activations: Activation[] = [];
  for (const { channel, edges } of found)
    for (let i = 0; i < edges.length; i += 2) activations.push({ channel, start: edges[i], stop: edges[i + 1] });
  // A sort of plain numbers is several times faster than one with a comparison function.
  const { length } = activations;
  const keys = new Float64Array(length).map((_, i) => activations[i].start * length + i).sort();
  const groups: Activation[][] = [];
  let reached = -1;
  for (const key of keys) {
    const activation = activations[key - length * Math.floor(key / length)];
    if (activation.start > reached) groups.push([]);
    groups[groups.length - 1].push(activation);
    reached = Math.max(reached, activation.stop);
  }
  return groups.map(eventFrom);
}

/** Joins the time bins that hold some samples of a segment into runs. */
export function edgesAround(samples: readonly number[], { start, stop }: Span, binSamples: number): Edges {
  const edges: number[] = [];
  for (const i of samples) {
    const from = start + i - (i % binSamples);
    if (edges.length > 0 && edges[edges.length - 1] >= from) edges.pop();
    else edges.push(from);
    edges.push(Math.min(from + binSamples, stop));
  }
  return edges;
}

/** Finds events in the recording itself, or in any of its phase surrogates. A block needs the levels of the whole. */
export function createDetector(
  recording: Recording,
  { threshold, binSamples }: z.output<typeof eventOptions>,
  levels: readonly Level[] = levelsOf(recording),
): (scan: Scan) => SalientEvent[] {
  return (scan) => {
    const bySegment = recording.segments.map((): ChannelEdges[] => []);
    scan((samples, channel, segment) => {
      const beyond = findExcursions(samples, levels[channel].mean, threshold * levels[channel].sd);
      bySegment[segment].push({ channel, edges: edgesAround(beyond, recording.segments[segment], binSamples) });
    });
    return bySegment.flatMap(chainEdges);
  };
}

/** Runs of time bins in which some channel is beyond the threshold, in order of time (Dellavale et al., section 2.2). */
export function detectSalientEvents(recording: Recording, options: EventOptions = {}): SalientEvent[] {
  requireRecording(recording);
  return createDetector(recording, parseOptions(eventOptions, options))(scanOf(recording));
}
