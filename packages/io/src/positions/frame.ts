import { HEAD_RADIUS, standardPosition, type Position, type RigidTransform } from '@restwave/core';

export interface NamedPosition {
  readonly name: string;
  readonly position: Position;
  readonly label?: string;
}

/** Points as a file gives them. */
export interface Points {
  readonly points: readonly NamedPosition[];
  /** As the file states it. */
  readonly unit?: string;
}

const DEGREE = Math.PI / 180;
const METRES = new Map(Object.entries({ m: 1, dm: 0.1, cm: 0.01, mm: 0.001 }));
const LANDMARKS = [/^(fidnz|nas|nasion|nz)$/i, /^(fidt9|lpa|left)$/i, /^(fidt10|rpa|right)$/i];

export const dot = (a: Position, b: Position): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const times = ([x, y, z]: Position, factor: number): Position => [x * factor, y * factor, z * factor];
export const minus = (a: Position, b: Position): Position => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const unitVector = (a: Position): Position => times(a, 1 / Math.hypot(...a));

/** From x to the nose and y to the left ear, as in EEGLAB and CTF. */
export function fromNoseFirst([x, y, z]: Position): Position {
  return [0 - y, x, z];
}

/** BESA's and BrainVision's angles in degrees: theta from the vertex, negative to the left; phi from the right ear. */
export function fromSpherical(theta: number, phi: number, radius = 1): Position {
  const across = radius * Math.sin(theta * DEGREE);
  return [across * Math.cos(phi * DEGREE), across * Math.sin(phi * DEGREE), radius * Math.cos(theta * DEGREE)];
}

/** EEGLAB's flat map: the angle in degrees from the nose to the right, and a radius of 0.5 at the equator. */
export function fromPolar(angle: number, radius: number): Position {
  return fromSpherical(180 * radius, 90 - angle);
}

/** The factor to metres. The size of a head tells the unit where the file does not, or cannot be right. */
function scaleOf({ points, unit }: Points, warn: (message: string) => void): number | undefined {
  const radii = points.map(({ position }) => Math.hypot(...position)).sort((a, b) => a - b);
  const [middle, outer] = [0.5, 0.95].map((share) => radii[Math.floor(share * radii.length)]);
  const stated = METRES.get(unit?.toLowerCase() ?? '');
  if (stated && outer * stated > 0.003 && outer * stated < 0.5) return stated;
  if (Math.abs(middle - 1) < 0.2 && outer < 1.5) return HEAD_RADIUS;
  const found = ['m', 'cm', 'mm'].find(
    (name) => outer * (METRES.get(name) ?? 0) > 0.025 && outer * (METRES.get(name) ?? 0) <= 0.25,
  );
  if (found && stated)
    warn(
      `The positions are said to be in ${unit}, but only ${found} fits the size of a head. They were read as ${found}.`,
    );
  return METRES.get(found ?? '');
}

export function cross(a: Position, b: Position): Position {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function applyTransform({ rotation, translation }: RigidTransform, position: Position): Position {
  const along = (axis: number): number => dot(rotation[axis], position) + translation[axis];
  return [along(0), along(1), along(2)];
}

/** The x axis runs from the left ear to the right, and the y axis meets it at a right angle through the nasion. */
export function transformToHead(nasion: Position, left: Position, right: Position): RigidTransform | undefined {
  const x = unitVector(minus(right, left));
  const origin = minus(left, times(x, dot(minus(left, nasion), x)));
  const y = unitVector(minus(nasion, origin));
  const z = cross(x, y);
  if (!z.every(Number.isFinite)) return undefined;
  return { rotation: [x, y, z], translation: [0 - dot(origin, x), 0 - dot(origin, y), 0 - dot(origin, z)] };
}

function frameOfLandmarks(points: readonly NamedPosition[]): ((position: Position) => Position) | undefined {
  const [nasion, left, right] = LANDMARKS.map(
    (pattern) =>
      (
        points.find(({ name }) => pattern.test(name) && !standardPosition(name)) ??
        points.find(({ name }) => pattern.test(name))
      )?.position,
  );
  const transform = nasion && left && right && transformToHead(nasion, left, right);
  return transform && ((position) => applyTransform(transform, position));
}

/** Without landmarks, the quarter turns about the vertical that bring 10-05 names to their usual sides. */
function quarterTurns(points: readonly NamedPosition[], warn: (message: string) => void): number {
  const known = points.filter(({ name }) => standardPosition(name));
  if (known.length < 4 || known.length < points.length / 2) return 0;
  const flat = (list: readonly Position[]): Position[] => {
    const [x, y] = [0, 1].map((axis) => list.reduce((sum, position) => sum + position[axis], 0) / list.length);
    return list.map((position) => [position[0] - x, position[1] - y, 0]);
  };
  const given = flat(known.map(({ position }) => position));
  const usual = flat(known.map(({ name }) => standardPosition(name) as Position));
  const inner = (a: readonly Position[], b: readonly Position[]): number =>
    a.reduce((sum, position, i) => sum + dot(position, b[i]), 0);
  const [straight, turned] = [given, given.map(fromNoseFirst)].map(
    (list) => inner(list, usual) / Math.sqrt(inner(given, given) * inner(usual, usual)),
  );
  const turns = [straight, turned, -straight, -turned].findIndex((agreement) => agreement > 0.8);
  if (turns > 0)
    warn(
      `The positions were turned by ${90 * turns} degrees about the vertical, so that their names lie on the usual sides of the head.`,
    );
  if (turns < 0)
    warn(
      'The positions do not lie where their names suggest. Check that x points to the right ear, y to the nose and z up.',
    );
  return Math.max(0, turns);
}

/** Points in the head frame, in metres, without landmarks and those with no place. Nothing where no unit fits a head. */
export function toHeadFrame(given: Points, warn: (message: string) => void): NamedPosition[] | undefined {
  const points = given.points.filter(({ position }) => position.every(Number.isFinite));
  const scale = points.length > 0 ? scaleOf({ ...given, points }, warn) : 1;
  if (scale === undefined) return undefined;
  const frame = frameOfLandmarks(points);
  const turns = frame ? 0 : quarterTurns(points, warn);
  const turn = (position: Position, left = turns): Position =>
    left > 0 ? turn(fromNoseFirst(position), left - 1) : position;
  return points
    .filter(({ name }) => !frame || standardPosition(name) || !LANDMARKS.some((pattern) => pattern.test(name)))
    .map((point) => ({ ...point, position: times((frame ?? turn)(point.position), scale) }));
}

/** The place of each channel of a recording, from coordinates in which zeros stand for no place. */
export function placeChannels(given: Points, warn: (message: string) => void): Map<string, Position> {
  const points = given.points.filter(({ position }) => position.some((value) => value !== 0));
  const placed = toHeadFrame({ ...given, points }, warn);
  if (!placed) warn('The electrode positions do not fit the size of a head in any unit, and were left out.');
  return new Map(placed?.map(({ name, position }) => [name, position]));
}
