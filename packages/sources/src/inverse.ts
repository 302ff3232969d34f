import {
  createMatrix,
  elementOf,
  mean,
  parseOptions,
  requireMemory,
  requireResultOf,
  rescale,
  RestwaveError,
  rowOf,
  rowsOf,
  transpose,
  type Matrix,
  type Position,
} from '@restwave/core';
import { crossProducts, dot, multiply } from '@restwave/kernels';
import { EigenvalueDecomposition } from 'ml-matrix';
import type { z } from 'zod';
import { factorise, solve } from './envelope-solver';
import type { HeadModel } from './head-model';
import { applyLauraPrior } from './laura';
import { inverseOptions } from './options';
import { directionOf, inner, moved, ORIGIN } from './vectors';

/** Which `inverse`, its `regularisation`, and the dipoles' `orientation`. */
export type InverseOptions = z.input<typeof inverseOptions>;

/** A linear estimate of the sources from the sensors. For EEG it does not depend on the reference. */
export interface InverseOperator {
  readonly head: HeadModel;
  /** 3·points × channels: the estimate of each dipole's x, y and z. */
  readonly kernel: Matrix;
  /** For each point, the unit vector along which its dipole is read. */
  readonly orientations: readonly Position[];
  /** Points × channels: the estimate along that vector. */
  readonly filters: Matrix;
  /** Points × channels: the field of a unit dipole along that vector, average-referenced for EEG. */
  readonly fields: Matrix;
}

const AXES = [0, 1, 2];
/** LAURA's smooth prior puts most of its power into a few broad maps, so the same share would damp it far more. */
const REGULARISATION = { laura: 0.001, 'minimum-norm': 0.1, sloreta: 0.1 };
/** An eigenvalue below this share of the largest is a direction that the sensors do not see. */
const SILENT = 1e-10;

/** The leadfield as 3·points × channels, average-referenced for EEG. */
export function dipoleFields({ leadfield, channels }: HeadModel): Matrix {
  const fields = transpose(leadfield);
  if (channels[0].type !== 'eeg') return fields;
  for (const row of rowsOf(fields)) rescale(row, 1, mean(row));
  return fields;
}

/** (G + λI)⁻¹, where λ is a share of G's mean eigenvalue. */
function regularisedInverse(products: Matrix, share: number): Matrix {
  const [n] = products.shape;
  const noise = share * mean(Array.from({ length: n }, (_, i) => elementOf(products, i, i)));
  if (!(noise > 0)) throw new RestwaveError('invalid-input', 'The leadfield is the same at every sensor.');
  const factor = rowsOf(products).map((row, i) => ({ first: 0, values: row.slice(0, i + 1).fill(row[i] + noise, i) }));
  const inverse = createMatrix(n, n, (i, j) => +(i === j));
  factorise(factor);
  solve(factor, rowsOf(inverse));
  return inverse;
}

function tripleOf(matrix: Matrix, point: number): Float64Array[] {
  return AXES.map((axis) => rowOf(matrix, 3 * point + axis));
}

function combine(rows: readonly Float64Array[], weights: ArrayLike<number>): Float64Array {
  return rows[0].map((x, i) => weights[0] * x + weights[1] * rows[1][i] + weights[2] * rows[2][i]);
}

/** The eigenvalues, ascending, and eigenvectors of a symmetric 3 × 3 matrix. */
function decompose(entry: (i: number, j: number) => number): { values: number[]; vectors: Position[] } {
  const matrix = AXES.map((i) => AXES.map((j) => entry(Math.min(i, j), Math.max(i, j))));
  const { realEigenvalues: values, eigenvectorMatrix: v } = new EigenvalueDecomposition(matrix, {
    assumeSymmetric: true,
  });
  return { values, vectors: AXES.map((k) => [v.get(0, k), v.get(1, k), v.get(2, k)]) };
}

/** sLORETA: multiplies a point's estimate by the inverse square root of its block of the resolution matrix. */
function standardise(estimate: readonly Float64Array[], field: readonly Float64Array[]): void {
  const { values, vectors } = decompose((i, j) => dot(estimate[i], field[j]));
  const gains = values.map((value) => (value > SILENT * values[2] ? value ** -0.5 : 0));
  const root = (i: number, j: number): number =>
    vectors.reduce((total, vector, k) => total + gains[k] * vector[i] * vector[j], 0);
  AXES.map((i) => combine(estimate, [root(i, 0), root(i, 1), root(i, 2)])).forEach((row, i) => estimate[i].set(row));
}

/** The first left singular vector of a point's block of the resolution matrix, turned outward. */
function bestResolved(estimate: readonly Float64Array[], field: readonly Float64Array[], outward: Position): Position {
  const block = estimate.map((row) => field.map((column) => dot(row, column)));
  const best = decompose((i, j) => inner(block[i], block[j])).vectors[2];
  return moved(ORIGIN, best, inner(best, outward) < 0 ? -1 : 1);
}

/** LAURA, minimum norm or sLORETA for a head model: C·Lᵀ(L·C·Lᵀ + λI)⁻¹, for the prior covariance C. */
export function createInverse(head: HeadModel, options: InverseOptions = {}): InverseOperator {
  requireResultOf(head, 'leadfield', 'a head model', 'createHeadModel');
  const { inverse, regularisation, orientation } = parseOptions(inverseOptions, options);
  const channels = head.channels.length;
  const places = head.points.map(({ position }) => position);
  requireMemory(136 * channels * places.length, 'The inverse', 'Choose fewer source points.');
  const dipoles = dipoleFields(head);
  const weighted = { ...dipoles, data: dipoles.data.slice() };
  if (inverse === 'laura')
    applyLauraPrior(places, rowsOf({ shape: [places.length, 3 * channels], data: weighted.data }));
  const products = crossProducts(rowsOf(transpose(dipoles)), rowsOf(transpose(weighted)));
  const kernel = multiply(weighted, regularisedInverse(products, regularisation ?? REGULARISATION[inverse]));
  const [filters, fields] = [0, 1].map(() => createMatrix(places.length, channels));
  const orientations = places.map((place, p) => {
    const estimate = tripleOf(kernel, p);
    const field = tripleOf(dipoles, p);
    const outward = directionOf(place, head.sphere.centre);
    if (inverse === 'sloreta') standardise(estimate, field);
    const along = orientation === 'radial' ? outward : bestResolved(estimate, field, outward);
    rowOf(filters, p).set(combine(estimate, along));
    rowOf(fields, p).set(combine(field, along));
    return along;
  });
  return { head, kernel, orientations, filters, fields };
}
