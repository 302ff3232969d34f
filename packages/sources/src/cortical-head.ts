import {
  listNames,
  matchNames,
  RestwaveError,
  takeAlong,
  type Anatomy,
  type Channel,
  type Cortex,
  type ForwardModel,
  type MatrixCache,
  type Position,
  type RecordingInfo,
} from '@restwave/core';
import { fitSphere } from '@restwave/dsp';
import type { z } from 'zod';
import { boundaryLeadfield, transferMatrix } from './bem';
import { boundariesOf, type Boundaries } from './boundaries';
import { alignNormals, corticalPoints, labelForwardPoints, type CorticalPoint } from './cortical-points';
import { fitElectrodes } from './electrodes';
import { importHeadModel, placedElectrodes, type HeadModel } from './head-model';
import { megLeadfield } from './meg';
import { RayCaster } from './mesh';
import type { corticalOptions } from './options';

type Settings = z.output<typeof corticalOptions> & { readonly cache?: MatrixCache };

/** Nearer to the skull than this, in metres, boundary elements give a dipole a false field. */
const LEAST_DEPTH = 0.003;
/** If more than this share of the points is not so deep, the cortex and the skull are not of one head. */
const MOST_SHALLOW = 0.25;

function pointsInside(
  anatomy: Anatomy,
  { innerSkull, centre }: Boundaries,
  count: number,
  warnings: string[],
): CorticalPoint[] {
  const skull = new RayCaster(innerSkull, centre, 'inner skull');
  const all = corticalPoints(anatomy.cortex, count);
  const inside = all.filter(({ position }) => skull.heightOf(position) < -LEAST_DEPTH);
  const finding = `${all.length - inside.length} of ${all.length} source points lie outside the inner skull or within ${1000 * LEAST_DEPTH} mm of it`;
  if (inside.length < (1 - MOST_SHALLOW) * all.length)
    throw new RestwaveError('invalid-input', `${finding}. Check the surfaces of ${anatomy.subject}.`);
  if (inside.length < all.length) warnings.push(`${finding}, and were left out.`);
  return alignNormals(inside);
}

/** The head model of EEG or MEG sensors on an anatomy. */
export async function anatomicalHead(
  recording: RecordingInfo,
  sensors: readonly Channel[],
  anatomy: Anatomy,
  { hemispherePoints, conductivities, megHead, cache }: Settings,
): Promise<HeadModel> {
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  const boundaries = boundariesOf(anatomy);
  const points = pointsInside(anatomy, boundaries, hemispherePoints, warnings);
  const sources = points.map(({ position }) => position);
  const common = { points, sphere: fitSphere(boundaries.outerSkull.vertices), floor: null, warnings };
  const placed = (channels: readonly Channel[], places: readonly Position[]): Channel[] =>
    channels.map((channel, i) => ({ ...channel, position: places[i] }));
  if (sensors[0].type !== 'eeg') {
    const head = { anatomy, boundaries, overlapping: megHead === 'overlapping-spheres' };
    const { leadfield, places } = megLeadfield(recording, sensors, head, sources, warn);
    return { ...common, channels: placed(sensors, places), leadfield };
  }
  const electrodes = placedElectrodes(sensors, warn);
  const scalp = new RayCaster(boundaries.scalp, boundaries.centre, 'scalp');
  const places = fitElectrodes(electrodes, recording.headShape, anatomy, scalp, warn);
  const transfer = await transferMatrix(boundaries, conductivities, cache);
  return {
    ...common,
    channels: placed(electrodes, places),
    leadfield: boundaryLeadfield(boundaries, transfer, places, sources),
  };
}

/** A forward model's points that lie in the atlas's regions, for the sensors that it has. */
export function forwardHead(sensors: readonly Channel[], cortex: Cortex, forward: ForwardModel): HeadModel {
  const rows = matchNames(
    forward.rowNames,
    sensors.map(({ name }) => name),
  );
  const missing = sensors.filter((_, i) => rows[i] < 0);
  if (missing.length > sensors.length / 2)
    throw new RestwaveError(
      'unknown-channel',
      `The forward model lacks ${listNames(missing)}. It has ${listNames(forward.rowNames)}.`,
    );
  const labelled = labelForwardPoints(forward, cortex);
  const columns = labelled.flatMap((point, p) => (point ? [3 * p, 3 * p + 1, 3 * p + 2] : []));
  const leadfield = takeAlong(
    takeAlong(
      forward,
      rows.filter((row) => row >= 0),
      [0],
    ),
    columns,
    [1],
  );
  const points = alignNormals(labelled.filter((point) => point !== undefined));
  // Their positions are in the head frame, and the points are not.
  const channels = sensors.filter((_, i) => rows[i] >= 0).map(({ position: _own, ...channel }) => channel);
  const warnings = missing.length
    ? [`Sources were estimated without ${listNames(missing)}, which the forward model lacks.`]
    : [];
  return { ...importHeadModel(channels, { leadfield, points }), warnings };
}
