import { distance, median, RestwaveError, type Position } from '@restwave/core';
import type { Sphere } from '@restwave/dsp';
import { inner, moved } from './vectors';

/** A cube's corners are √3 steps from its middle, and the next points of a lattice are 2 away. */
const NEIGHBOUR_REACH = 1.85;
export const MOST_NEIGHBOURS = 26;

/**
 * Exactly `count` points of a cubic lattice, scaled so that their cells fill a sphere. No point lies on the midline, so
 * an even count is the same on both sides.
 */
export function fillSphere({ centre, radius }: Sphere, count: number): Position[] {
  const reach = Math.ceil(Math.cbrt(count / 4)) + 2;
  const lattice: Position[] = [];
  for (let z = reach; z >= -reach; z--) {
    for (let y = -reach; y <= reach; y++) for (let x = 0.5; x < reach; x++) lattice.push([-x, y, z], [x, y, z]);
  }
  const nearest = lattice.sort((a, b) => inner(a, a) - inner(b, b)).slice(0, count);
  const step = radius / (Math.hypot(...nearest[count - 1]) + 0.5);
  return nearest.sort(byHeight).map((point) => moved(centre, point, step));
}

/** Orders points by z, then y, then x. */
export function byHeight(a: Position, b: Position): number {
  return a[2] - b[2] || a[1] - b[1] || a[0] - b[0];
}

/** Calls `visit` for the other points, outward in height, for as long as they may be within `reach()`. */
function scan(
  sorted: readonly Position[],
  i: number,
  reach: () => number,
  visit: (j: number, square: number) => void,
): void {
  const [x, y, z] = sorted[i];
  for (const step of [-1, 1]) {
    for (let j = i + step; j >= 0 && j < sorted.length && Math.abs(sorted[j][2] - z) <= reach(); j += step)
      visit(j, (sorted[j][0] - x) ** 2 + (sorted[j][1] - y) ** 2 + (sorted[j][2] - z) ** 2);
  }
}

/** Which points adjoin. */
export interface Neighbourhood {
  /** The median distance to the nearest point, in metres. */
  readonly spacing: number;
  /** For each point, the indices of up to 26 others. The relation is mutual. */
  readonly neighbours: readonly (readonly number[])[];
}

/** On a cubic lattice, the 26 points around each. Among scattered points, the nearest within 1.85 spacings. */
export function findNeighbours(points: readonly Position[]): Neighbourhood {
  const order = [...points.keys()].sort((a, b) => byHeight(points[a], points[b]));
  const sorted = order.map((index) => points[index]);
  const gaps = sorted.map((_, i) => {
    let gap = Infinity;
    scan(
      sorted,
      i,
      () => gap,
      (j, square) => {
        if (square === 0) {
          const first = order[i] + 1;
          const second = order[j] + 1;
          throw new RestwaveError('invalid-input', `Points ${first} and ${second} are at one place. Leave one out.`);
        }
        if (square < gap * gap) gap = Math.sqrt(square);
      },
    );
    return gap;
  });
  const spacing = median(gaps);
  const reach = NEIGHBOUR_REACH * spacing;
  const near = points.map((): number[] => []);
  order.forEach((index, i) => {
    const found = near[index];
    scan(
      sorted,
      i,
      () => reach,
      (j, square) => square <= reach * reach && found.push(order[j]),
    );
    if (found.length <= MOST_NEIGHBOURS) return;
    found.sort((a, b) => distance(points[a], points[index]) - distance(points[b], points[index]));
    found.length = MOST_NEIGHBOURS;
  });
  return { spacing, neighbours: near.map((list, i) => list.filter((other) => near[other].includes(i))) };
}
