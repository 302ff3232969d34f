import {
  addScaled,
  createMatrix,
  elementOf,
  findChannels,
  matchNames,
  rescale,
  RestwaveError,
  type Anatomy,
  type Channel,
  type HeadShape,
  type Matrix,
  type MegSystem,
  type Position,
  type RecordingInfo,
} from '@restwave/core';
import { fitSphere } from '@restwave/dsp';
import { multiply } from '@restwave/kernels';
import type { Boundaries } from './boundaries';
import { coilPoints } from './coils';
import { carry, chain, fitHead, headFrameOf, rotate, type Similarity } from './coregistration';
import { localCentre, magneticLeadfield, type SphereSensor } from './magnetic-spheres';
import { RayCaster } from './mesh';
import { moved } from './vectors';

/** A few digitised points are the head coils, which do not show the head's shape. */
const FEWEST_SHAPE_POINTS = 10;
const MOST_SHAPE_POINTS = 500;
/** A template's scalp may reach a sensor. One that is deeper than this, in metres, shows a wrong transform. */
const DEEPEST = 0.01;

function needsForward(lack: string): RestwaveError {
  return new RestwaveError('missing-positions', [
    `The recording ${lack}. Give a forward model from MNE as `,
    { option: 'forward' },
    '.',
  ]);
}

/** From the device to the MRI frame. */
function placeDevice(
  { sensors, deviceToHead }: MegSystem,
  shape: HeadShape | undefined,
  anatomy: Anatomy,
  scalp: RayCaster,
  warn: (message: string) => void,
): Similarity {
  // Neuromag's device frame has the head's axes, but not its origin. A transform without a shift was never measured.
  const isNeuromag = sensors.every(({ coilType }) => Math.floor(coilType / 1000) === 3);
  if (isNeuromag && !deviceToHead?.translation.some(Boolean)) {
    warn(
      'The recording does not say where the head was, so it was put in the middle of the helmet. Regions may be off by 2 cm or more.',
    );
    const frame = headFrameOf(anatomy);
    const helmet = fitSphere(sensors.map(({ position }) => position));
    const translation = moved(scalp.centre, rotate(frame, helmet.centre), -1);
    return { ...frame, translation };
  }
  if (!deviceToHead) throw needsForward('does not say where the head was');
  const all = shape && shape.points.length >= FEWEST_SHAPE_POINTS ? shape.points : [];
  const points = all.filter((_, i) => i % Math.ceil(all.length / MOST_SHAPE_POINTS) === 0);
  if (points.length === 0 && !anatomy.headToMri)
    warn(`The head's shape was not digitised, so ${anatomy.subject} was placed by the nasion and the ears alone.`);
  return chain(deviceToHead, fitHead(anatomy, scalp, { ...shape, points }, !!anatomy.isTemplate));
}

/** The reference sensors whose weighted signals were taken from each channel, and channel × reference weights. */
function compensationOf(
  { compensationGrade, compensations }: MegSystem,
  names: readonly string[],
): { references: readonly string[]; weights: Matrix } | undefined {
  if (compensationGrade === 0) return undefined;
  const found = compensations.find(({ grade }) => grade === compensationGrade);
  if (!found) {
    const problem = `The samples have compensation of grade ${compensationGrade}, but the file lacks its weights`;
    throw new RestwaveError('invalid-input', `${problem}. Give a file that still has its reference sensors.`);
  }
  const rows = matchNames(found.sensors, names);
  const weights = createMatrix(names.length, found.references.length, (i, j) =>
    rows[i] < 0 ? 0 : elementOf(found.weights, rows[i], j),
  );
  return { references: found.references, weights };
}

/** The leadfield of MEG channels, with the compensation that their samples have, and their places in the MRI frame. */
export function megLeadfield(
  { meg, headShape }: RecordingInfo,
  channels: readonly Channel[],
  head: { readonly anatomy: Anatomy; readonly boundaries: Boundaries; readonly overlapping: boolean },
  points: readonly Position[],
  warn: (message: string) => void,
): { leadfield: Matrix; places: Position[] } {
  const { anatomy, boundaries, overlapping } = head;
  if (!meg) throw needsForward('does not describe its MEG coils, as a FIF or CTF file does');
  const scalp = new RayCaster(boundaries.scalp, boundaries.centre, 'scalp');
  const fit = placeDevice(meg, headShape, anatomy, scalp, warn);
  const sensorsNamed = (names: readonly string[]): (SphereSensor & { place: Position })[] =>
    findChannels(meg.sensors, names).map((i) => {
      const sensor = meg.sensors[i];
      const place = carry(fit, sensor.position);
      return {
        place,
        coil: coilPoints(sensor).map(({ position, weight }) => ({ position: carry(fit, position), weight })),
        normal: rotate(fit, sensor.axes[2]),
        centre: overlapping ? localCentre(boundaries.innerSkull.vertices, place) : boundaries.centre,
      };
    });
  const names = channels.map(({ name }) => name);
  const sensors = sensorsNamed(names);
  const places = sensors.map(({ place }) => place);
  const buried = places.filter((place) => scalp.heightOf(place) < -DEEPEST).length;
  if (buried > 0) {
    const problem = `${buried} MEG sensors lie inside the head of ${anatomy.subject}.`;
    throw new RestwaveError(
      'missing-positions',
      `${problem} Check the head's place in the device, and the digitised points.`,
    );
  }
  const leadfield = magneticLeadfield(sensors, points);
  const compensation = compensationOf(meg, names);
  if (compensation) {
    const seen = magneticLeadfield(sensorsNamed(compensation.references), points);
    addScaled(leadfield.data, multiply(compensation.weights, seen).data, -1);
  }
  // The sensors were scaled in place of the head, and a dipole's field falls with the square of length.
  rescale(leadfield.data, (fit.scale ?? 1) ** 2);
  return { leadfield, places };
}
