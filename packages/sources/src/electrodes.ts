import {
  distance,
  HEAD_RADIUS,
  linearSpace,
  listNames,
  median,
  RestwaveError,
  standardPosition,
  sum,
  withStandardPositions,
  type Anatomy,
  type Channel,
  type HeadShape,
  type Position,
} from '@restwave/core';
import { fitSphere, type Sphere } from '@restwave/dsp';
import {
  carry,
  fitHead,
  fitSimilarity,
  fitToScalp,
  headFrameOf,
  rotate,
  type Match,
  type Similarity,
} from './coregistration';
import { requireHeadSize } from './head-model';
import { RayCaster } from './mesh';
import type { Place } from './regions';
import { directionOf, moved, scaled, weightedSum } from './vectors';

/** With fewer 10-05 names than this, the names do not say how a layout lies on the head. */
const FEWEST_NAMES = 8;
/** A layout that keeps to a sphere within this share of its radius was drawn, not measured. */
const ROUND = 0.02;
/** In the head frame the origin lies between the ears, at least this far below the centre of a cap, in metres. */
const LEAST_RISE = 0.015;
/** An electrode farther than this from the scalp after the fit, in metres, is misplaced. */
const FARTHEST = 0.02;
/** The 10-10 sites from the nasion to the inion, and from ear to ear. */
const MIDLINE = 'Nz Fpz AFz Fz FCz Cz CPz Pz POz Oz Iz'.split(' ');
const CORONAL = 'T9 T7 C5 C3 C1 Cz C2 C4 C6 T8 T10'.split(' ');
const ARC_STEPS = 360;

/** A channel's given position, and the standard one for its name. */
interface Electrode {
  readonly position: Position;
  readonly standard?: Position;
}

/** Sites at equal distances along the scalp, as a tape measures them: from one axis, over another, to its opposite. */
function sitesAlong(scalp: RayCaster, from: Position, over: Position, names: readonly string[]): Place[] {
  const arc = Array.from(linearSpace(0, Math.PI, ARC_STEPS), (angle) =>
    scalp.project(moved(moved(scalp.centre, from, Math.cos(angle)), over, Math.sin(angle))),
  );
  let length = 0;
  const shares = arc.map((point, i) => (length += distance(point, arc[i - 1] ?? point))).map((sofar) => sofar / length);
  return names.map((name, k) => ({
    name,
    position: arc[shares.findIndex((share) => share >= k / (names.length - 1))],
  }));
}

/** Without a table of sites, the inion is taken to lie opposite the nasion, in the plane of the fiducials. */
function sitesOf(anatomy: Anatomy, { mesh }: RayCaster): readonly Place[] {
  if (anatomy.electrodes) return anatomy.electrodes;
  const frame = headFrameOf(anatomy);
  const scalp = new RayCaster(mesh, frame.translation, 'scalp');
  const midline = sitesAlong(scalp, rotate(frame, [0, 1, 0]), rotate(frame, [0, 0, 1]), MIDLINE);
  const up = directionOf(midline[MIDLINE.indexOf('Cz')].position, scalp.centre);
  return [...midline, ...sitesAlong(scalp, rotate(frame, [-1, 0, 0]), up, CORONAL)];
}

/** From the standard sphere to the scalp. Known sites go exactly to their places, and other points follow those near them. */
function standardWarp(anatomy: Anatomy, scalp: RayCaster): (point: Position) => Position {
  const sites = sitesOf(anatomy, scalp).flatMap(({ name, position: to }): Match[] => {
    const from = standardPosition(name);
    return from ? [{ from, to }] : [];
  });
  const fit = fitSimilarity(sites);
  const misses = sites.map(({ from, to }) => moved(to, carry(fit, from), -1));
  return (point) => {
    const weights = sites.map(({ from }) => (distance(from, point) + 1e-9) ** -4);
    return scalp.project(moved(carry(fit, point), weightedSum(misses, weights), 1 / sum(weights)));
  };
}

function namedMatches(electrodes: readonly Electrode[]): Match[] {
  const named = electrodes.flatMap(({ position, standard }) => (standard ? [{ from: position, to: standard }] : []));
  return named.length < FEWEST_NAMES ? [] : named;
}

/** A drawn layout on the standard sphere: by its names, or else with its equator through Fpz, T7, Oz and T8. */
function onStandardSphere(electrodes: readonly Electrode[], { centre }: Sphere): Position[] {
  const named = namedMatches(electrodes);
  if (named.length === 0) return electrodes.map(({ position }) => scaled(directionOf(position, centre), HEAD_RADIUS));
  const fit = fitSimilarity(named);
  return electrodes.map(({ position, standard }) => standard ?? carry(fit, position));
}

function inMriFrame(
  electrodes: readonly Electrode[],
  fiducials: HeadShape['fiducials'],
  anatomy: Anatomy,
  scalp: RayCaster,
  warn: (message: string) => void,
): Position[] {
  const points = electrodes.map(({ position }) => position);
  const sphere = fitSphere(points);
  const { centre, radius } = sphere;
  requireHeadSize(sphere, 'electrodes');
  const warp = standardWarp(anatomy, scalp);
  if (points.every((point) => Math.abs(distance(point, centre) / radius - 1) < ROUND))
    return onStandardSphere(electrodes, sphere).map(warp);
  const named = namedMatches(electrodes).map(({ from, to }) => ({ from, to: warp(to) }));
  const inHeadFrame = centre[2] > LEAST_RISE;
  const carried = (fit: Similarity): Position[] => points.map((point) => carry(fit, point));
  if (anatomy.headToMri || (inHeadFrame && (fiducials || named.length === 0)))
    return carried(fitHead(anatomy, scalp, { points, fiducials }, true));
  if (named.length > 0) return carried(fitToScalp(scalp, points, named));
  warn(
    'The electrodes have neither landmarks nor 10-05 names, so the plane through their centre was taken to pass through Fpz, T7, Oz and T8.',
  );
  return onStandardSphere(electrodes, sphere).map(warp);
}

/** Where each electrode lies on the scalp, in the MRI frame. All must have positions. */
export function fitElectrodes(
  channels: readonly (Channel & { readonly position: Position })[],
  shape: HeadShape | undefined,
  anatomy: Anatomy,
  scalp: RayCaster,
  warn: (message: string) => void,
): Position[] {
  const standard = withStandardPositions(channels.map(({ name, type, unit }) => ({ name, type, unit })));
  const electrodes = channels.map(({ position }, i) => ({ position, standard: standard[i].position }));
  const places = inMriFrame(electrodes, shape?.fiducials, anatomy, scalp, warn);
  const gaps = places.map((place) => Math.abs(scalp.heightOf(place)));
  if (median(gaps) > FARTHEST / 2) {
    const problem = `Half the electrodes lie more than ${Math.round(1000 * median(gaps))} mm from the scalp of ${anatomy.subject}.`;
    throw new RestwaveError('missing-positions', `${problem} Check their positions and any transform.`);
  }
  const far = channels.filter((_, i) => gaps[i] > FARTHEST);
  if (far.length > 0)
    warn(
      `These electrodes lay more than ${1000 * FARTHEST} mm from the scalp, and were moved onto it: ${listNames(far)}.`,
    );
  return places.map((place) => scalp.project(place));
}
