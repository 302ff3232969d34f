import { addScaled, createMatrix, distance, rowsOf, type Matrix, type Position } from '@restwave/core';
import { gram } from '@restwave/kernels';
import { solve } from 'ml-matrix';
import type { CoilPoint } from './coils';
import { moved } from './vectors';

/** An MEG sensor in the frame of the sources, with the centre of the sphere that stands for the head beneath it. */
export interface SphereSensor {
  readonly coil: readonly CoilPoint[];
  readonly normal: Position;
  readonly centre: Position;
}

/** μ₀/4π, in T·m/A. */
const MAGNETIC = 1e-7;

/** The centre of the sphere that fits the skull near a sensor (Huang et al. 1999). Vertices count as 1/distance⁴. */
export function localCentre(skull: readonly Position[], sensor: Position): Position {
  // Least squares on |p|² = 2p·centre + constant.
  const columns = createMatrix(5, skull.length, (k, i) => {
    const [x, y, z] = skull[i];
    return [2 * x, 2 * y, 2 * z, 1, x * x + y * y + z * z][k] / distance(skull[i], sensor) ** 2;
  });
  const products = rowsOf(gram(rowsOf(columns))).slice(0, 4);
  const fit = solve(
    products.map((row) => Array.from(row.subarray(0, 4))),
    products.map((row) => [row[4]]),
  );
  return [fit.get(0, 0), fit.get(1, 0), fit.get(2, 0)];
}

/**
 * Sarvas (1987): B = μ₀/4πF² · (F q×s − (q×s·r)∇F) at r, for a dipole q at s. So along n it is q·(s × v), with
 * v = μ₀/4π · (n/F − (∇F·n) r/F²). This gives s × v for every source.
 */
function fieldsAt(
  [x, y, z]: Position,
  [nx, ny, nz]: Position,
  sources: Float64Array,
  into: Float64Array,
): Float64Array {
  const r = Math.hypot(x, y, z);
  const rAlong = x * nx + y * ny + z * nz;
  for (let at = 0; at < sources.length; at += 3) {
    const sx = sources[at];
    const sy = sources[at + 1];
    const sz = sources[at + 2];
    const a = Math.sqrt((x - sx) ** 2 + (y - sy) ** 2 + (z - sz) ** 2);
    const aDotR = r * r - (sx * x + sy * y + sz * z);
    const f = a * (r * a + aDotR);
    const shared = a + 2 * r + aDotR / a;
    const slope = ((a * a) / r + a + shared) * rAlong - shared * (sx * nx + sy * ny + sz * nz);
    const vx = nx * f - slope * x;
    const vy = ny * f - slope * y;
    const vz = nz * f - slope * z;
    const factor = MAGNETIC / (f * f);
    into[at] = factor * (sy * vz - sz * vy);
    into[at + 1] = factor * (sz * vx - sx * vz);
    into[at + 2] = factor * (sx * vy - sy * vx);
  }
  return into;
}

/** Sensors × 3·points, in each sensor's unit for each A·m. */
export function magneticLeadfield(sensors: readonly SphereSensor[], points: readonly Position[]): Matrix {
  const leadfield = createMatrix(sensors.length, 3 * points.length);
  const places = Float64Array.from(points.flat());
  const fields = new Float64Array(places.length);
  rowsOf(leadfield).forEach((row, i) => {
    const { coil, normal, centre } = sensors[i];
    const sources = places.map((value, at) => value - centre[at % 3]);
    for (const { position, weight } of coil)
      addScaled(row, fieldsAt(moved(position, centre, -1), normal, sources, fields), weight);
  });
  return leadfield;
}
