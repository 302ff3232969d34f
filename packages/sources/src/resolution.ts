import {
  argMax,
  distance,
  parseOptions,
  requireMemory,
  RestwaveError,
  rowOf,
  rowsOf,
  type Matrix,
} from '@restwave/core';
import { crossProducts } from '@restwave/kernels';
import { z } from 'zod';
import { dipoleFields, type InverseOperator } from './inverse';

const pointOptions = z.strictObject({
  points: z.array(z.int().min(0)).readonly().optional().describe('Indices of source points; by default all'),
});

/** Some of the source `points`, by index; by default all. */
export type PointOptions = z.input<typeof pointOptions>;

/** Dipoles whose estimates are held at once. */
const BATCH = 32;

export function choosePoints({ head }: InverseOperator, options: PointOptions): readonly number[] {
  const { points = [...head.points.keys()] } = parseOptions(pointOptions, options);
  const beyond = points.find((point) => point >= head.points.length);
  if (beyond === undefined) return points;
  throw new RestwaveError(
    'invalid-option',
    `There is no point ${beyond}: they run from 0 to ${head.points.length - 1}.`,
  );
}

/** Estimated point × true point, along their orientations. A column is the spread of one unit dipole. */
export function resolutionMatrix(inverse: InverseOperator, options: PointOptions = {}): Matrix {
  const points = choosePoints(inverse, options);
  requireMemory(8 * points.length * inverse.head.points.length, 'The resolution matrix', 'Choose some of its points.');
  return crossProducts(
    rowsOf(inverse.filters),
    points.map((point) => rowOf(inverse.fields, point)),
  );
}

/** Point × axis: how far from a noise-free dipole along x, y or z its estimate is strongest, in metres. */
export function localisationErrors(inverse: InverseOperator, options: PointOptions = {}): Matrix {
  const chosen = choosePoints(inverse, options);
  const { points } = inverse.head;
  const fields = dipoleFields(inverse.head);
  const kernel = rowsOf(inverse.kernel);
  const dipoles = chosen.flatMap((point) => [3 * point, 3 * point + 1, 3 * point + 2]);
  const errors = new Float64Array(dipoles.length);
  const power = new Float64Array(points.length);
  for (let start = 0; start < dipoles.length; start += BATCH) {
    const batch = dipoles.slice(start, start + BATCH).map((dipole) => rowOf(fields, dipole));
    rowsOf(crossProducts(batch, kernel)).forEach((estimate, i) => {
      for (let p = 0; p < power.length; p++)
        power[p] = estimate[3 * p] ** 2 + estimate[3 * p + 1] ** 2 + estimate[3 * p + 2] ** 2;
      errors[start + i] = distance(points[argMax(power)].position, points[Math.floor(dipoles[start + i] / 3)].position);
    });
  }
  return { shape: [chosen.length, 3], data: errors };
}
