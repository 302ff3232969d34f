import {
  orNull,
  finiteOrNull,
  median,
  RestwaveError,
  stageOf,
  type Channel,
  type InputValues,
  type Matrix,
  type Recording,
  type RunContext,
} from '@restwave/core';
import { z } from 'zod';
import { communicate, windowOptions, type CommunicationOptions, type Marking } from '../communication';
import { agreement } from '../comparison';
import { delayOptions, type DelayOptions } from '../delays';
import { epochOptions, type DirectedEstimate } from '../epochs';
import { bandBurstDetector } from '../events';
import { grangerCausality, orderOptions } from '../granger';
import { historyOptions, measureInformation } from '../information';
import type { WindowEstimate } from '../window-levels';
import { WINDOW_MEASURES } from '../window-measures';

export const MEASURES = ['pc', 'cmi', 'plv', 'coherence', 'te', 'mi', 'gc'] as const;

/** Four event-marked measures, then three over whole epochs. */
export type MeasureName = (typeof MEASURES)[number];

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
    .enum(['hemispheres', 'labels'])
    .optional()
    .describe("Keep only pairs within a hemisphere, or within a label of the centroids' file"),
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
    .describe('Circular shifts behind the p of each event-marked value; 0 skips them'),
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
type Inputs = RunContext<typeof methodInputs>['inputs'];

/** What the `ewc` method finds. Each measure's key holds its source × target matrix, or `null` if it was not computed. */
export interface EwcResult extends Record<MeasureName, Matrix | null>, Omit<Marking, 'warnings'> {
  /** For each measure that was computed: its other levels, SD, asymmetry and, if it is event-marked, its p. */
  readonly levels: Partial<
    Record<MeasureName, Omit<DirectedEstimate, 'value'> & Partial<Omit<WindowEstimate, 'value'>>>
  >;
  /** Pearson's r of |PC| with TE and with GC. */
  readonly agreement: Record<'te' | 'gc', number | null>;
  /** The median order of the Granger models. */
  readonly grangerOrder: number | null;
}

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

function conductionOf(
  { channels }: Recording,
  { delay, velocity, groups }: MethodOptions,
  inputs: Inputs,
  warn: (message: string) => void,
): DelayOptions {
  if (delay !== undefined && inputs.delays)
    throw new RestwaveError('invalid-option', 'Give one delay or a matrix of delays, not both.');
  const centroids = inputs.centroids && matchCentroids(channels, inputs.centroids, warn);
  const labels = centroids?.flatMap(({ label }) => label ?? []);
  if (groups === 'labels' && labels?.length !== channels.length)
    throw new RestwaveError('invalid-option', 'Groups by label need a file of centroids with a label for each.');
  return {
    delay: delay ?? inputs.delays,
    velocity,
    positions: centroids?.map(({ position }) => position),
    groups: groups === 'labels' ? labels : groups,
  };
}

function eventsOf({ detector, band, burstFactor }: MethodOptions, { events }: Inputs): CommunicationOptions['events'] {
  if (events) return events.map(({ onset, description }) => ({ channel: description, time: onset }));
  return detector === 'burst' ? bandBurstDetector({ band, factor: burstFactor }) : undefined;
}

export function measuresFor(channels: number, { measures }: MethodOptions): readonly MeasureName[] {
  return measures ?? ['pc', 'cmi', 'te', 'mi', ...(channels <= MOST_FOR_GRANGER ? (['gc'] as const) : [])];
}

/** The whole paper on one preprocessed recording. */
export async function analyzeEwc(
  recording: Recording,
  options: MethodOptions,
  context: RunContext<typeof methodInputs>,
): Promise<EwcResult> {
  const { epoch, alpha, window, threshold, band, surrogates, targetHistory, sourceHistory, order, maxOrder } = options;
  const { warn, inputs, seed } = context;
  const shared = { ...conductionOf(recording, options, inputs, warn), epoch, alpha };
  const wanted = measuresFor(recording.channels.length, options);
  const windowed = WINDOW_MEASURES.filter((name) => wanted.includes(name));
  const marked = {
    ...shared,
    window,
    threshold,
    band,
    seed,
    surrogates: windowed.length && surrogates,
    events: eventsOf(options, inputs),
    ...stageOf(context, 0, 0.4),
  };
  const { estimates, warnings, ...marking } = await communicate(recording, marked, windowed);
  warnings.forEach(warn);
  if (marking.epochOnsets.length === 1) warn('There is one epoch, so there is no SD over epochs.');

  const found: Partial<Record<MeasureName, DirectedEstimate>> = Object.fromEntries(
    windowed.map((name, m) => [name, estimates[m]]),
  );
  const plain = ({ value, sd, asymmetry, byEpoch }: DirectedEstimate): DirectedEstimate => ({
    value,
    sd,
    asymmetry,
    byEpoch,
  });
  if (wanted.includes('te') || wanted.includes('mi')) {
    const information = await measureInformation(recording, {
      ...shared,
      targetHistory,
      sourceHistory,
      ...stageOf(context, 0.4, 0.5),
    });
    for (const name of ['te', 'mi'] as const) if (wanted.includes(name)) found[name] = plain(information[name]);
  }
  const granger = wanted.includes('gc')
    ? await orNull(
        () => grangerCausality(recording, { ...shared, order, maxOrder, ...stageOf(context, 0.5, 1) }),
        (reason) => warn(`Granger causality was left out. ${reason}`),
      )
    : null;
  granger?.warnings.forEach(warn);
  if (granger) found.gc = plain(granger);

  const values = Object.fromEntries(MEASURES.map((name) => [name, found[name]?.value ?? null])) as Record<
    MeasureName,
    Matrix | null
  >;
  const { pc, te, gc } = values;
  return {
    ...values,
    ...marking,
    levels: Object.fromEntries(Object.entries(found).map(([name, { value, ...levels }]) => [name, levels])),
    agreement: { te: pc && te && agreement(pc, te), gc: pc && gc && agreement(pc, gc) },
    grangerOrder: granger ? finiteOrNull(median(granger.orders.data.filter((value) => !Number.isNaN(value)))) : null,
  };
}
