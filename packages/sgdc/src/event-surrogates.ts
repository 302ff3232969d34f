import {
  defineTask,
  parseOptions,
  requireRecording,
  RestwaveError,
  runTask,
  takeControls,
  type Controls,
  type Recording,
} from '@restwave/core';
import {
  createOnsetSurrogates,
  createSurrogates,
  findSurrogateExcursions,
  type Surrogates,
} from '@restwave/surrogates';
import { z } from 'zod';
import {
  chainEdges,
  createDetector,
  edgesAround,
  eventOptions,
  scanOf,
  type Edges,
  type EventOptions,
  type SalientEvent,
} from './events';
import { levelOf } from './levels';

/** Which surrogate events to draw. */
export interface EventSurrogateOptions extends EventOptions {
  /** `a` and `b` detect events in phase surrogates of that kind; `c` moves the real events to random onsets. */
  readonly kind: 'a' | 'b' | 'c';
  /** Default 0. */
  readonly seed?: number;
}

const surrogateEventOptions = eventOptions.extend({ kind: z.enum(['a', 'b', 'c']), seed: z.int().default(0) });

/** The events of surrogates, drawn by index (section 2.8). No surrogate recording is ever held whole. */
export function createEventSurrogates(
  recording: Recording,
  options: EventSurrogateOptions,
): Surrogates<SalientEvent[]> {
  requireRecording(recording);
  const { kind, seed, ...detection } = parseOptions(surrogateEventOptions, options);
  const detect = createDetector(recording, detection);
  if (kind !== 'c') {
    const surrogates = createSurrogates(recording, { kind, seed });
    return { draw: (index) => detect((visit) => surrogates.scan(index, visit)) };
  }
  const moved = createOnsetSurrogates(detect(scanOf(recording)), { segments: recording.segments, seed });
  const withMovedActivations = (event: SalientEvent): SalientEvent => {
    const shift = event.start - event.activations[0].start;
    const activations = event.activations.map(({ channel, start, stop }) => ({
      channel,
      start: start + shift,
      stop: stop + shift,
    }));
    return { ...event, activations };
  };
  return { draw: (index) => moved.draw(index).map(withMovedActivations) };
}

const seriesOptions = surrogateEventOptions.extend({ surrogates: z.int().min(1).default(100) });

interface Series extends z.output<typeof seriesOptions> {
  readonly recording: Recording;
  readonly kind: 'a' | 'b';
}

/** Segment × draw: the edges of one channel's activations. */
const edgesTask = defineTask({
  id: 'sgdc/surrogate-edges',
  module: import.meta.url,
  prepare:
    ({ recording, threshold, binSamples, ...series }: Series) =>
    (channel: number): Edges[][] => {
      const { mean, sd } = levelOf(recording, channel, recording.data[channel]);
      const beyond = { centre: mean, limit: threshold * sd, channel };
      return findSurrogateExcursions(recording, { ...series, ...beyond }).map((draws, segment) =>
        draws.map((samples) => edgesAround(samples, recording.segments[segment], binSamples)),
      );
    },
});

/**
 * The first `surrogates` draws of {@link createEventSurrogates}, by default 100. It takes one channel through all the
 * draws before the next, which is faster, holds one spectrum at a time, and can use threads. It may work in single
 * precision, so a sample within 10⁻⁶ of the threshold can fall on its other side.
 */
export async function detectSurrogateEvents(
  recording: Recording,
  options: EventSurrogateOptions & Controls & { readonly surrogates?: number },
): Promise<SalientEvent[][]> {
  requireRecording(recording);
  const [controls, own] = takeControls(options);
  const { kind, surrogates, ...rest } = parseOptions(seriesOptions, own);
  const indices = [...Array(surrogates).keys()];
  if (kind === 'c') return indices.map(createEventSurrogates(recording, { kind, ...rest }).draw);
  const channels = recording.channels.flatMap(({ type }, channel) => (type === 'trigger' ? [] : [channel]));
  if (channels.length === 0) throw new RestwaveError('invalid-input', 'The recording has no signals to randomise.');
  const found = await runTask(edgesTask, { recording, kind, surrogates, ...rest }, channels, controls);
  return indices.map((index) =>
    recording.segments.flatMap((_, segment) =>
      chainEdges(found.map((draws, i) => ({ channel: channels[i], edges: draws[segment][index] }))),
    ),
  );
}
