import { mean, type Position } from '@restwave/core';

export const ORIGIN: Position = [0, 0, 0];

export function inner(a: ArrayLike<number>, b: ArrayLike<number>): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/** `from` plus `factor` times `step`. */
export function moved(from: Position, step: Position, factor: number): Position {
  return [from[0] + factor * step[0], from[1] + factor * step[1], from[2] + factor * step[2]];
}

/** The unit vector from a centre towards a point; upward at the centre itself. */
export function directionOf(point: Position, centre: Position): Position {
  const offset = moved(point, centre, -1);
  const length = Math.hypot(...offset);
  return length > 0 ? moved(ORIGIN, offset, 1 / length) : [0, 0, 1];
}

export function centroidOf(points: readonly Position[]): Position {
  const [x, y, z] = [0, 1, 2].map((axis) => mean(points.map((point) => point[axis])));
  return [x, y, z];
}

/** Evenly spread unit vectors on a golden-angle spiral, from the top down to the height `lowest`. */
export function spiralDirections(count: number, lowest: number): Position[] {
  return Array.from({ length: count }, (_, i) => {
    const z = 1 - ((1 - lowest) * (i + 0.5)) / count;
    const angle = i * Math.PI * (3 - Math.sqrt(5));
    return [Math.sqrt(1 - z * z) * Math.cos(angle), Math.sqrt(1 - z * z) * Math.sin(angle), z];
  });
}

export function cross(a: Position, b: Position): Position {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function scaled(vector: Position, factor: number): Position {
  return moved(ORIGIN, vector, factor);
}

/** The sum of the vectors, each times its weight. */
export function weightedSum(vectors: readonly Position[], weights: ArrayLike<number>): Position {
  return vectors.reduce((total, vector, i) => moved(total, vector, weights[i]), ORIGIN);
}
