import {
  createMatrix,
  distance,
  elementOf,
  parseOptions,
  RestwaveError,
  type Matrix,
  type Position,
  type RecordingInfo,
} from '@restwave/core';
import { z } from 'zod';

/** Where conduction delays come from, and which pairs count. */
export interface DelayOptions {
  /** In seconds: one value, or a source × target matrix in which NaN skips a pair. By default, distance over velocity. */
  readonly delay?: number | Matrix;
  /** A place for each channel in metres, such as parcel centroids. By default the channels' own positions. */
  readonly positions?: readonly Position[];
  /** In metres a second. Default 10. */
  readonly velocity?: number;
  /** Keeps only pairs with the same label, given for each channel; or only pairs that are not in opposite hemispheres. */
  readonly groups?: 'hemispheres' | readonly string[];
}

const isMatrix = (value: unknown): boolean =>
  (value as Matrix | null)?.data instanceof Float64Array && (value as Matrix).shape?.length === 2;
export const matrixSchema = z.custom<Matrix>(isMatrix, 'expected a matrix');

export const delayOptions = z.strictObject({
  delay: z.union([z.number().min(0), matrixSchema]).optional(),
  positions: z.array(z.tuple([z.number(), z.number(), z.number()])).optional(),
  velocity: z.number().positive().default(10).describe('Conduction velocity, in metres a second'),
  groups: z.union([z.literal('hemispheres'), z.array(z.string())]).optional(),
});

/** Delays between channels. */
export interface Delays {
  /** Source × target, in whole samples. NaN for the diagonal and for skipped pairs. */
  readonly samples: Matrix;
  readonly warnings: string[];
}

const FALLBACK_SECONDS = 0.015;
/** Closer to the midline than this, a channel belongs to both hemispheres. */
const MIDLINE_METRES = 1e-3;

function requireOneEach(list: { readonly length: number } | undefined, count: number, what: string): void {
  if (list && list.length !== count)
    throw new RestwaveError(
      'invalid-input',
      `There are ${list.length} ${what} for ${count} channels. Give one for each channel that is analysed.`,
    );
}

function pairFilter(
  groups: DelayOptions['groups'],
  places: readonly Position[] | undefined,
): (i: number, j: number) => boolean {
  if (groups !== 'hemispheres') return (i, j) => groups?.[i] === groups?.[j];
  if (!places)
    throw new RestwaveError(
      'missing-positions',
      'Hemispheres need a position for every channel. Give positions, or labels for the groups.',
    );
  const sides = places.map(([x]) => (Math.abs(x) < MIDLINE_METRES ? 0 : Math.sign(x)));
  return (i, j) => sides[i] * sides[j] >= 0;
}

/** The delay of every pair, floored to whole samples (section 2.2). When nothing is known it is 15 ms, with a warning. */
export function conductionDelays({ channels, sampleRate }: RecordingInfo, options: DelayOptions = {}): Delays {
  const { delay, positions, velocity, groups } = parseOptions(delayOptions, options);
  const n = channels.length;
  const warnings: string[] = [];
  requireOneEach(positions, n, 'positions');
  requireOneEach(typeof groups === 'string' ? undefined : groups, n, 'group labels');
  if (typeof delay === 'object')
    for (const length of delay.shape) requireOneEach({ length }, n, 'rows or columns of delays');
  const own = channels.flatMap(({ position }) => (position ? [position] : []));
  const places = positions ?? (own.length === n ? own : undefined);
  if (delay === undefined && !places) {
    warnings.push(
      `${n - own.length} of ${n} channels have no position, so every delay is 15 ms. Give positions or delays.`,
    );
  }
  const secondsOf = (i: number, j: number): number =>
    typeof delay === 'object'
      ? elementOf(delay, i, j)
      : (delay ?? (places ? distance(places[i], places[j]) / velocity : FALLBACK_SECONDS));
  const keep = pairFilter(groups, places);
  const samples = createMatrix(n, n, (i, j) => {
    if (i === j || !keep(i, j)) return NaN;
    if (secondsOf(i, j) < 0)
      throw new RestwaveError(
        'invalid-input',
        `The delay from ${channels[i].name} to ${channels[j].name} is negative. Leave it empty or NaN to skip the pair.`,
      );
    // The small term keeps 0.29 s at 100 Hz from becoming 28 samples.
    return Math.floor(secondsOf(i, j) * sampleRate + 1e-9);
  });
  const used = samples.data.filter((value) => !Number.isNaN(value));
  if (used.length === 0)
    throw new RestwaveError(
      'not-applicable',
      `Communication needs a pair of channels, but there is none among these ${n}.`,
    );
  const instant = used.filter((value) => value === 0).length;
  if (delay !== 0 && instant > used.length / 4) {
    warnings.push(
      `${instant} of ${used.length} delays are shorter than a sample at ${sampleRate} Hz, so their windows are simultaneous.`,
    );
  }
  return { samples, warnings };
}

export function longestOf({ data }: Matrix): number {
  return data.reduce((most, value) => (value > most ? value : most), 0);
}
