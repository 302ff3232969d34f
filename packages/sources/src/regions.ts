import {
  argMax,
  distance,
  HEAD_RADIUS,
  parseOptions,
  requireResultOf,
  RestwaveError,
  standardPositions,
  type Position,
} from '@restwave/core';
import { z } from 'zod';
import type { HeadModel } from './head-model';
import { parcelsSchema, regionRadiusSchema } from './options';
import { centroidOf, directionOf, inner, moved, spiralDirections } from './vectors';

/** A named place. */
export interface Place {
  readonly name: string;
  readonly position: Position;
}

/** Source points that give one signal. Its position is their centroid. */
export interface Region extends Place {
  /** Indices into the head model's points. */
  readonly points: readonly number[];
}

/** Rough places in the standard sphere, in metres. They come from no atlas and no anatomy. */
const PLACES = {
  PCC: [0, -0.035, 0.028],
  SMA: [0, 0.02, 0.058],
  'IPL-L': [-0.042, -0.045, 0.033],
  'IPL-R': [0.042, -0.045, 0.033],
  'PFC-L': [-0.038, 0.052, 0.026],
  'PFC-R': [0.038, 0.052, 0.026],
  Thalamus: [0, 0, 0.012],
} as const;

/** A place farther than this from every source point, in metres, is not in the modelled brain. */
const FARTHEST = 0.035;
/** Parcels take the points beyond this share of the scalp's radius, and down to this sine of elevation. */
export const CORTEX = { depth: 0.5, lowest: -0.25 };

/** PCC, SMA, IPL-L, IPL-R, PFC-L, PFC-R and Thalamus, at approximate places in a sphere. */
export function defaultPlaces({ centre, radius }: HeadModel['sphere']): Place[] {
  return Object.entries(PLACES).map(([name, place]) => ({
    name,
    position: moved(centre, place, radius / HEAD_RADIUS),
  }));
}

function regionOf(head: HeadModel, name: string, points: readonly number[]): Region {
  return { name, points, position: centroidOf(points.map((point) => head.points[point].position)) };
}

/** The points within a `radius` of each place (default 15 mm), or else the nearest. The places default to the paper's. */
export function ballRegions(
  head: HeadModel,
  {
    places = defaultPlaces(head.sphere),
    ...rest
  }: { readonly places?: readonly Place[]; readonly radius?: number } = {},
): Region[] {
  requireResultOf(head, 'leadfield', 'a head model', 'createHeadModel');
  const { radius } = parseOptions(z.strictObject({ radius: regionRadiusSchema }), rest);
  return places.map(({ name, position }) => {
    const distances = head.points.map((point) => distance(point.position, position));
    const nearest = distances.reduce((least, value) => Math.min(least, value));
    if (!(nearest <= Math.max(radius, FARTHEST))) {
      throw new RestwaveError(
        'invalid-input',
        `Region ${name} is ${Math.round(1000 * nearest)} mm from the nearest source point. Give regions in the frame of the points.`,
      );
    }
    // The slack keeps rounding from choosing between mirror images.
    const reach = Math.max(radius, nearest) + 1e-9;
    return regionOf(
      head,
      name,
      [...distances.keys()].filter((point) => distances[point] <= reach),
    );
  });
}

function groupPoints(head: HeadModel, labels: readonly (string | undefined)[]): Region[] {
  const groups = new Map<string, number[]>();
  labels.forEach((label, point) => label && (groups.get(label)?.push(point) ?? groups.set(label, [point])));
  return [...groups].map(([name, points]) => regionOf(head, name, points));
}

/** One region for each label of the head model's points, in order of first appearance. */
export function labelledRegions(head: HeadModel): Region[] {
  requireResultOf(head, 'leadfield', 'a head model', 'createHeadModel');
  return groupPoints(
    head,
    head.points.map(({ label }) => label),
  );
}

/** Divides the outer brain beneath the cap into `count` parcels of like size, named as in `near-C3`. */
export function tileRegions(head: HeadModel, options: { readonly count: number }): Region[] {
  requireResultOf(head, 'leadfield', 'a head model', 'createHeadModel');
  const { count } = parseOptions(z.strictObject({ count: parcelsSchema }), options);
  const { centre, radius } = head.sphere;
  const axes = spiralDirections(count, CORTEX.lowest);
  const free = [...standardPositions()];
  const names = axes.map((axis) => `near-${free.splice(argMax(free.map(([, site]) => inner(site, axis))), 1)[0][0]}`);
  const labels = head.points.map(({ position }) => {
    const direction = directionOf(position, centre);
    const outer = distance(position, centre) >= CORTEX.depth * radius && direction[2] >= CORTEX.lowest;
    return outer ? names[argMax(axes.map((axis) => inner(axis, direction)))] : undefined;
  });
  const regions = groupPoints(head, labels).sort((a, b) => names.indexOf(a.name) - names.indexOf(b.name));
  if (regions.length === count) return regions;
  throw new RestwaveError(
    'invalid-option',
    `Only ${regions.length} of ${count} parcels hold a source point. Choose fewer parcels or more points.`,
  );
}
