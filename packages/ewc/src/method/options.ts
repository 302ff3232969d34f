import { RestwaveError, type Channel, type InputValues, type RecordingSource, type RunContext } from '@restwave/core';
import { z } from 'zod';
import { windowOptions, type CommunicationOptions } from '../communication';
import { delayOptions, type DelayOptions } from '../delays';
import { epochOptions } from '../epochs';
import { bandBurstDetector } from '../events';
import { orderOptions } from '../granger';
import { historyOptions } from '../information';
import { MEASURES, type MeasureName } from './result';

/** Granger causality is the slowest measure, and grows with the square of the channels. */
const MOST_FOR_GRANGER = 100;

export const methodOptions = z.strictObject({
  measures: z
    .array(z.enum(MEASURES))
    .min(1)
    .optional()
    .describe(`What to compute; by default pc, cmi, te and mi, and gc for up to ${MOST_FOR_GRANGER} channels`),
  delay: z
    .number()
    .min(0)
    .optional()
    .describe('One delay for all pairs, in seconds; by default distance over velocity'),
  velocity: delayOptions.shape.velocity,
  groups: z
    .enum(['hemispheres', 'labels', 'networks', 'none'])
    .optional()
    .describe(
      "Keep only pairs within a hemisphere, a label of the centroids' file, or a network of the atlas; by default hemispheres on an atlas, and else none",
    ),
  ...epochOptions.shape,
  ...windowOptions.shape,
  detector: z
    .enum(['threshold', 'burst'])
    .default('threshold')
    .describe("What marks an event: a large sample, or a rise of the band's envelope"),
  burstFactor: z.number().positive().default(2).describe("A burst begins at this many times the envelope's median"),
  surrogates: z
    .int()
    .min(0)
    .default(99)
    .describe('Circular shifts behind the p of each event-marked value; 0 skips them, and the findings'),
  ...historyOptions.shape,
  ...orderOptions.shape,
});

export const methodInputs = {
  delays: {
    type: 'matrix',
    help: 'Delays in seconds, source × target, in the order of the analysed channels; an empty cell skips the pair',
  },
  centroids: {
    type: 'positions',
    help: 'A place for each channel, such as parcel centroids: by name, or else in order',
  },
  events: {
    type: 'annotations',
    help: "Your own events: each one's onset, with the name of its channel as the description",
  },
} as const;

export type MethodOptions = z.output<typeof methodOptions>;
export type Context = RunContext<typeof methodInputs>;

function matchCentroids(
  channels: readonly Channel[],
  centroids: InputValues['positions'],
  warn: (message: string) => void,
): InputValues['positions'] {
  const named = channels.flatMap(
    ({ name }) => centroids.find((centroid) => centroid.name.toLowerCase() === name.toLowerCase()) ?? [],
  );
  if (named.length === channels.length) return named;
  if (named.length > 0 || centroids.length !== channels.length) {
    throw new RestwaveError(
      'invalid-input',
      `The ${centroids.length} centroids name ${named.length} of the ${channels.length} channels. They must name all, or none and be as many.`,
    );
  }
  warn('The centroids do not have the names of the channels, so they were taken in order.');
  return centroids;
}

/** On an atlas, pairs lie within a hemisphere unless the user says otherwise, as in the paper. */
function groupsOf(
  channels: readonly Channel[],
  groups: MethodOptions['groups'],
  centroids: InputValues['positions'] | undefined,
): DelayOptions['groups'] {
  const regions = channels.flatMap(({ region }) => region ?? []);
  const onAtlas = regions.length === channels.length;
  if (groups === 'none') return undefined;
  if (groups === 'networks') {
    if (onAtlas) return regions.map(({ network }) => network);
    throw new RestwaveError('invalid-option', ['Groups by network need ', { option: 'atlas' }, '.']);
  }
  if (groups !== 'labels') return onAtlas ? regions.map(({ hemisphere }) => hemisphere) : groups;
  const labels = centroids?.flatMap(({ label }) => label ?? []);
  if (labels?.length === channels.length) return labels;
  throw new RestwaveError('invalid-option', 'Groups by label need a file of centroids with a label for each.');
}

/** The delay options that the method's options and inputs amount to. */
export function conductionOf(
  { channels }: RecordingSource,
  { delay, velocity, groups }: MethodOptions,
  { inputs, warn }: Context,
): DelayOptions {
  if (delay !== undefined && inputs.delays)
    throw new RestwaveError('invalid-option', 'Give one delay or a matrix of delays, not both.');
  const centroids = inputs.centroids && matchCentroids(channels, inputs.centroids, warn);
  return {
    delay: delay ?? inputs.delays,
    velocity,
    positions: centroids?.map(({ position }) => position),
    groups: groupsOf(channels, groups, centroids),
  };
}

export function eventsOf(
  { detector, band, burstFactor }: MethodOptions,
  { inputs: { events } }: Context,
): CommunicationOptions['events'] {
  if (events) return events.map(({ onset, description }) => ({ channel: description, time: onset }));
  return detector === 'burst' ? bandBurstDetector({ band, factor: burstFactor }) : undefined;
}

export function measuresFor(channels: number, { measures }: MethodOptions): readonly MeasureName[] {
  return measures ?? ['pc', 'cmi', 'te', 'mi', ...(channels <= MOST_FOR_GRANGER ? (['gc'] as const) : [])];
}
