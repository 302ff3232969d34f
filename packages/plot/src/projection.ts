import { distance, mean, type Position, type Site } from '@restwave/core';
import { solveInPlace } from './solve';
import type { Point } from './thinning';

const ORIGIN: Position = [0, 0, 0];
/** The outermost sensors lie this far towards the head's outline. */
const INSET = 0.93;

/** The centre of the sphere that fits best, or the origin where the sensors do not settle one. */
function centreOf(positions: readonly Position[]): Position {
  const radii = positions.map((position) => distance(position, ORIGIN));
  const radius = mean(radii);
  if (positions.length < 6 || radii.every((own) => Math.abs(own / radius - 1) < 0.01)) return ORIGIN;
  // |p|² = 2 p·c + k is linear in the centre c and in k.
  const terms = positions.map((p, i) => [...p.map((value) => (2 * value) / radius), 1, (radii[i] / radius) ** 2]);
  const normal = [0, 1, 2, 3].map((i) => [0, 1, 2, 3, 4].map((j) => mean(terms.map((term) => term[i] * term[j]))));
  const fit = solveInPlace(normal);
  if (!fit) return ORIGIN;
  const centre: Position = [fit[0] * radius, fit[1] * radius, fit[2] * radius];
  const span = Math.max(...positions.map((position) => distance(position, positions[0])));
  // A flat patch of sensors fits a huge sphere, which is no head.
  return distance(centre, positions[0]) < 1.5 * span ? centre : ORIGIN;
}

/**
 * Sensors seen from above in the unit disc, nose up and y downward, at a distance from the middle that grows with the
 * angle from the vertex. Undefined if too few have a position for a map to stand for them.
 */
export function projectSites(sites: readonly Site[]): (Point | undefined)[] | undefined {
  const placed = sites.map(({ position }) =>
    position?.every(Number.isFinite) && position.some(Boolean) ? position : undefined,
  );
  const known = placed.filter((position) => position !== undefined);
  if (known.length < 2 || known.length < sites.length / 2) return undefined;
  const [cx, cy, cz] = centreOf(known);
  const flat = known.every(([, , z]) => z === 0);
  const widest = Math.max(...known.map(([x, y]) => Math.hypot(x, y)));
  const points = placed.map((position): Point | undefined => {
    if (!position) return undefined;
    const x = position[0] - cx;
    const y = position[1] - cy;
    const z = position[2] - cz;
    const across = Math.hypot(x, y);
    const radius = flat ? across / widest : Math.atan2(across, z) / (Math.PI / 2);
    return across ? [(radius * x) / across, (-radius * y) / across] : [0, 0];
  });
  const scale = INSET / Math.max(1, ...points.map((point) => (point ? Math.hypot(...point) : 0)));
  return points.map((point) => point && [point[0] * scale, point[1] * scale]);
}

/** A sentence on the sensors that a map leaves out, or nothing. */
export function unplacedNote(sites: readonly Site[], points: readonly (Point | undefined)[]): string {
  const names = sites.filter((_, i) => !points[i]).map(({ name }) => name);
  if (names.length === 0) return '';
  return `No position, so not shown: ${names.length > 4 ? `${names.length} sensors` : names.join(', ')}`;
}
