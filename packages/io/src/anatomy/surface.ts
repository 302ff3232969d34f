import type { Position, Surface } from '@restwave/core';
import { corrupt, type InputFile } from '../bytes/input-file';
import { cross, dot } from '../positions/frame';

export const MILLIMETRE = 0.001;

/** Checks a mesh, scales it to metres, and turns its triangles outward, which gives it a positive volume. */
export function surfaceOf(
  file: InputFile,
  coordinates: ArrayLike<number>,
  corners: ArrayLike<number>,
  unit: number,
): Surface {
  const data = Float64Array.from(coordinates, (value) => value * unit);
  const count = data.length / 3;
  const triangles = Uint32Array.from(corners);
  if (!Number.isInteger(count) || triangles.length === 0 || triangles.length % 3 !== 0 || !data.every(Number.isFinite))
    throw corrupt(file, 'is damaged: it holds no mesh of triangles with finite coordinates.');
  if (triangles.some((index) => index >= count))
    throw corrupt(file, `is damaged: a triangle names a vertex beyond the ${count} that it has.`);
  const corner = (at: number): Position => {
    const first = 3 * triangles[at];
    return [data[first], data[first + 1], data[first + 2]];
  };
  let volume = 0;
  for (let at = 0; at < triangles.length; at += 3) volume += dot(corner(at), cross(corner(at + 1), corner(at + 2)));
  return { vertices: { shape: [count, 3], data }, triangles: volume < 0 ? triangles.reverse() : triangles };
}
