import {
  distance,
  parseOptions,
  passWarnings,
  requireFinite,
  requireMemory,
  RestwaveError,
  withStandardPositions,
  type Channel,
  type Matrix,
  type Position,
  type WarningOptions,
} from '@restwave/core';
import { fitSphere, type Sphere } from '@restwave/dsp';
import { z } from 'zod';
import { fillSphere } from './grid';
import { usualNoise, whitenerOf } from './noise';
import { gridOptions, positionSchema, shellOptions } from './options';
import { shellLeadfield, type ShellElectrode, type Triple } from './shells';

/** A place at which a source is estimated. Points that share a `label` form a parcel. */
export interface SourcePoint {
  readonly position: Position;
  readonly label?: string;
  /** A unit vector at a right angle to the cortex, outward or inward. */
  readonly normal?: Position;
}

/** How dipoles inside the head show at the sensors. */
export interface HeadModel {
  /** In the order of the leadfield's rows. */
  readonly channels: readonly Channel[];
  readonly points: readonly SourcePoint[];
  /** Channels × 3·points: x, y and z of the first point, then of the second. For EEG, in V/(A·m). */
  readonly leadfield: Matrix;
  /** Rank × channels: takes out the maps that the recording has lost, and makes its noise equal and independent. */
  readonly whitener?: Matrix;
  /** The scalp, which says where "outward" is and where the default regions lie. */
  readonly sphere: Sphere;
  /** The height in metres below which the grid stands for no cortex; `null` for points that were given. */
  readonly floor: number | null;
  readonly warnings: readonly string[];
}

const pointsSchema = z
  .array(z.object({ position: positionSchema, label: z.string().optional(), normal: positionSchema.optional() }))
  .min(1)
  .readonly();
const radius = z.number().min(0.01).max(0.3);
const headOptions = z.strictObject({
  ...gridOptions.shape,
  ...shellOptions.shape,
  points: pointsSchema.optional().describe('Your own source points, in place of the grid'),
  radii: z
    .array(
      z
        .tuple([radius, radius, radius])
        .readonly()
        .refine(([brain, skull, scalp]) => brain < skull && skull < scalp, 'expected brain < skull < scalp'),
    )
    .readonly()
    .optional()
    .describe('For each electrode, the outer radii of brain, skull and scalp beneath it, in metres'),
});

/** The `gridPoints` or your own `points`; `shells` and `headShape`, or `radii` for each electrode; `conductivities`. */
export type HeadModelOptions = z.input<typeof headOptions> & WarningOptions;

/** A fit outside these radii, in metres, is no head. */
const HEAD_SIZES = [0.03, 0.15];
/** The brain's share of the scalp's radius, where only source points are known. */
const BRAIN_SHARE = 0.85;
/** Roughly the base of the cerebrum, in radii above the centre. The sphere goes on below, where no electrode is. */
const FLOOR = -0.25;

/** The 10-20 system has 19. With fewer than this, regions are little more than renamed electrodes. */
const FEWEST_ELECTRODES = 16;

/** The electrodes that have positions, which are the standard ones if none has its own. */
export function placedElectrodes(
  given: readonly Channel[],
  warn: (message: string) => void,
): (Channel & { readonly position: Position })[] {
  const channels = given.some(({ position }) => position) ? given : withStandardPositions(given);
  const placed = channels.flatMap(({ position, ...channel }) => (position ? [{ ...channel, position }] : []));
  if (placed.length < FEWEST_ELECTRODES) {
    throw new RestwaveError(
      'missing-positions',
      `Sources need ${FEWEST_ELECTRODES} electrodes with positions, but there are ${placed.length}.`,
    );
  }
  const unplaced = channels.filter(({ position }) => !position).map(({ name }) => name);
  if (unplaced.length) warn(`Sources were estimated without ${unplaced.join(', ')}, for lack of positions.`);
  return placed;
}

function positionsOf(channels: readonly Channel[]): Position[] {
  return channels.map(({ name, type, position }) => {
    if (type !== 'eeg') {
      const problem = `The spherical head is for EEG, but channel ${name} is of type ${type}.`;
      throw new RestwaveError('not-applicable', `${problem} Give a leadfield made elsewhere.`);
    }
    if (position) return position;
    throw new RestwaveError('missing-positions', `Electrode ${name} has no position. Give one, or leave it out.`);
  });
}

export function requireHeadSize({ radius }: Sphere, what: string): void {
  if (radius >= HEAD_SIZES[0] && radius <= HEAD_SIZES[1]) return;
  throw new RestwaveError(
    'missing-positions',
    `The ${what} suggest a head of radius ${radius.toPrecision(3)} m. Give positions in metres, all around the head.`,
  );
}

/** Real brains are not round, so some points may stick out. Many, or far ones, mean another frame of reference. */
function checkInside(points: readonly SourcePoint[], { centre, radius }: Sphere, brain: number): string[] {
  const depths = points.map(({ position }) => distance(position, centre));
  const outside = depths.filter((depth) => depth > brain).length;
  const finding = `${outside} of ${points.length} source points lie outside the brain shell`;
  if (outside > points.length / 2 || depths.some((depth) => depth > 1.25 * radius)) {
    throw new RestwaveError(
      'invalid-input',
      `${finding}, too many or too far. Give them in the frame of the electrodes, in metres.`,
    );
  }
  return outside ? [`${finding}, and count as lying on it.`] : [];
}

/** The electrodes on their shells. Channels without any positions get the standard ones for their names. */
export function placeElectrodes(
  given: readonly Channel[],
  { shells, headShape, radii }: z.output<typeof shellOptions> & { readonly radii?: readonly Triple[] },
): { channels: readonly Channel[]; sphere: Sphere; electrodes: ShellElectrode[] } {
  const channels = given.some(({ position }) => position) ? given : withStandardPositions(given);
  const positions = positionsOf(channels);
  const sphere = fitSphere(positions);
  requireHeadSize(sphere, 'electrodes');
  if (radii && radii.length !== channels.length)
    throw new RestwaveError(
      'invalid-option',
      `There are ${radii.length} sets of radii for ${channels.length} electrodes.`,
    );
  const electrodes = positions.map((position, i): ShellElectrode => {
    const own = distance(position, sphere.centre);
    if (own < sphere.radius / 2) {
      const problem = `Electrode ${channels[i].name} lies deep inside the head.`;
      throw new RestwaveError('missing-positions', `${problem} Correct its position, or leave it out.`);
    }
    const scalp = headShape === 'local' ? own : sphere.radius;
    return { position, radii: radii?.[i] ?? [shells[0] * scalp, shells[1] * scalp, scalp] };
  });
  return { channels, sphere, electrodes };
}

/** A head of three concentric shells, fitted to the electrodes. With radii for each electrode it is locally spherical. */
export function createHeadModel(given: readonly Channel[], options: HeadModelOptions = {}): HeadModel {
  const { onWarning, ...own } = options;
  const parsed = parseOptions(headOptions, own);
  const { channels, sphere, electrodes } = placeElectrodes(given, parsed);
  const count = parsed.points?.length ?? parsed.gridPoints;
  requireMemory(24 * count * channels.length, 'The leadfield', 'Choose fewer source points.');
  const brain = electrodes.reduce((total, { radii }) => total + radii[0], 0) / electrodes.length;
  const points = parsed.points ?? fillSphere({ ...sphere, radius: brain }, count).map((position) => ({ position }));
  const warnings = checkInside(points, sphere, brain);
  const places = points.map(({ position }) => position);
  const leadfield = shellLeadfield(electrodes, places, sphere.centre, parsed.conductivities);
  const floor = parsed.points ? null : sphere.centre[2] + FLOOR * sphere.radius;
  return passWarnings({ channels, points, leadfield, sphere, floor, warnings }, onWarning);
}

/** The sphere about the middle of the points' bounding box. Sensors may be in another frame, as in MEG. */
function sphereAround(points: readonly SourcePoint[]): Sphere {
  const [x, y, z] = [0, 1, 2].map((axis) => {
    const values = Float64Array.from(points, ({ position }) => position[axis]).sort();
    return (values[0] + values[values.length - 1]) / 2;
  });
  const reach = points.reduce((most, { position }) => Math.max(most, distance(position, [x, y, z])), 0);
  return { centre: [x, y, z], radius: reach / BRAIN_SHARE };
}

/** A head model from a leadfield made elsewhere, for EEG or MEG: channels × 3·points, with its points in metres. */
export function importHeadModel(
  channels: readonly Channel[],
  { leadfield, ...rest }: { readonly leadfield: Matrix; readonly points: readonly SourcePoint[] },
): HeadModel {
  const { points } = parseOptions(z.strictObject({ points: pointsSchema }), rest);
  const [rows, columns] = leadfield.shape;
  if (rows !== channels.length || columns !== 3 * points.length) {
    throw new RestwaveError(
      'invalid-input',
      `The leadfield is ${rows} × ${columns}, but ${channels.length} channels and ${points.length} points of three orientations need ${channels.length} × ${3 * points.length}.`,
    );
  }
  const types = [...new Set(channels.map(({ type }) => type))];
  const isMeg = types.every((type) => type === 'mag' || type === 'grad');
  if (types.length > 1 && !isMeg)
    throw new RestwaveError(
      'invalid-input',
      `A leadfield needs sensors of one type, or of MEG alone, but these are ${types.join(' and ')}.`,
    );
  requireFinite(leadfield.data, 'The leadfield');
  const sphere = sphereAround(points);
  requireHeadSize(sphere, 'source points');
  const whitener = types.length > 1 ? whitenerOf(usualNoise(channels), channels) : undefined;
  return { channels, points, leadfield, ...(whitener && { whitener }), sphere, floor: null, warnings: [] };
}
