import {
  addScaled,
  createMatrix,
  mean,
  parseOptions,
  requireFinite,
  requireMemory,
  requireResultOf,
  requireTensor,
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
import { diagonalOf, identity, transform } from './algebra';
import { factorise, solve } from './envelope-solver';
import type { HeadModel } from './head-model';
import { applyLauraPrior } from './laura';
import { SILENT, usualNoise, whitenAfter, whitenerOf } from './noise';
import { allInverseOptions } from './options';
import { directionOf, inner, moved, ORIGIN } from './vectors';

/** Which `inverse`, its `regularisation`, and the dipoles' `orientation`. Covariances follow the head's channels. */
export interface InverseOptions extends z.input<typeof allInverseOptions> {
  /** By default the head's own, or else equal and independent at all sensors. */
  readonly noiseCovariance?: Matrix;
  /** LCMV needs it. */
  readonly dataCovariance?: Matrix;
}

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
  /** A region's signal is then found among all three axes of its points. */
  readonly isFree?: boolean;
  /** Of the estimates, where it is not A·m. */
  readonly unit?: string;
}

const AXES = [0, 1, 2];
/** LAURA's smooth prior puts most of its power into a few broad maps, so the same share would damp it far more. */
const REGULARISATION = { laura: 0.001, 'minimum-norm': 0.1, sloreta: 0.1, dspm: 0.1, lcmv: 0.05 };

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
  const noise = share * mean(diagonalOf(products));
  if (!(noise > 0))
    throw new RestwaveError('invalid-input', 'The leadfield is the same at every sensor, or the data are flat.');
  const factor = rowsOf(products).map((row, i) => ({ first: 0, values: row.slice(0, i + 1).fill(row[i] + noise, i) }));
  const inverse = identity(n);
  factorise(factor);
  solve(factor, rowsOf(inverse));
  return inverse;
}

export function tripleOf(matrix: Matrix, point: number): Float64Array[] {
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

/** Multiplies a point's estimate by the inverse square root of its products with `field`. */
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

/** dSPM: divides a point's estimate by the size of its noise, over all three axes. */
function divideByNoise(estimate: readonly Float64Array[]): void {
  const size = Math.hypot(...estimate.map((row) => Math.sqrt(dot(row, row))));
  for (const row of estimate) rescale(row, size && 1 / size);
}

/** Keeps of each point's three rows only the part along its normal, in place. */
function keepNormal(rows: Matrix, { points }: HeadModel): Matrix {
  points.forEach(({ normal }, p) => {
    if (!normal)
      throw new RestwaveError('invalid-option', [
        { option: 'orientation', value: 'normal' },
        ' needs source points that have normals.',
      ]);
    const triple = tripleOf(rows, p);
    const along = combine(triple, normal);
    triple.forEach((row, axis) => addScaled(row.fill(0), along, normal[axis]));
  });
  return rows;
}

export function requireCovariance(covariance: Matrix, { channels }: HeadModel, what: string): void {
  requireTensor(covariance);
  if (covariance.shape[0] !== channels.length || covariance.shape[1] !== channels.length) {
    throw new RestwaveError(
      'invalid-input',
      `${what} is ${covariance.shape.join(' × ')}, but the head has ${channels.length} channels.`,
    );
  }
  requireFinite(covariance.data, what);
}

function chooseWhitener(head: HeadModel, isRelative: boolean, noise?: Matrix): Matrix {
  const { channels } = head;
  if (!noise)
    return head.whitener ?? (isRelative ? whitenerOf(usualNoise(channels), channels) : identity(channels.length));
  requireCovariance(noise, head, 'The noise covariance');
  return head.whitener ? whitenAfter(head.whitener, noise) : whitenerOf(noise, channels);
}

/**
 * The inverse of a head model, after whitening: C·Lᵀ(L·C·Lᵀ + λI)⁻¹ for the prior covariance C, or for LCMV the data's
 * covariance in place of L·C·Lᵀ. dSPM and LCMV are then scaled so that the noise gives each point a variance of one.
 */
export function createInverse(head: HeadModel, options: InverseOptions = {}): InverseOperator {
  requireResultOf(head, 'leadfield', 'a head model', 'createHeadModel');
  const { noiseCovariance, dataCovariance, ...own } = options;
  const { inverse, regularisation, orientation } = parseOptions(allInverseOptions, own);
  if ((inverse === 'lcmv') !== (dataCovariance !== undefined))
    throw new RestwaveError('invalid-option', [
      'LCMV needs ',
      { option: 'dataCovariance' },
      ', and no other inverse takes it.',
    ]);
  if (dataCovariance) requireCovariance(dataCovariance, head, 'The data covariance');
  const channels = head.channels.length;
  const places = head.points.map(({ position }) => position);
  requireMemory(136 * channels * places.length, 'The inverse', 'Choose fewer source points.');
  const isRelative = inverse === 'dspm' || inverse === 'lcmv';
  const whitener = chooseWhitener(head, isRelative, noiseCovariance);
  const allowed = (rows: Matrix): Matrix => (orientation === 'normal' ? keepNormal(rows, head) : rows);
  const dipoles = allowed(dipoleFields(head));
  let weighted = dipoles;
  if (inverse === 'laura') {
    const data = dipoles.data.slice();
    applyLauraPrior(places, rowsOf({ shape: [places.length, 3 * channels], data }));
    weighted = allowed({ ...dipoles, data });
  }
  const atSensors = rowsOf(transpose(dipoles));
  const covariance =
    dataCovariance ?? crossProducts(atSensors, weighted === dipoles ? atSensors : rowsOf(transpose(weighted)));
  const solved = multiply(
    transpose(whitener),
    regularisedInverse(transform(whitener, covariance), regularisation ?? REGULARISATION[inverse]),
  );
  let kernel = multiply(weighted, isRelative ? solved : multiply(solved, whitener));
  places.forEach((_, p) => {
    const estimate = tripleOf(kernel, p);
    if (inverse === 'sloreta') standardise(estimate, tripleOf(dipoles, p));
    if (inverse === 'lcmv') standardise(estimate, estimate);
    if (inverse === 'dspm') divideByNoise(estimate);
  });
  if (isRelative) kernel = multiply(kernel, whitener);

  const [filters, fields] = [0, 1].map(() => createMatrix(places.length, channels));
  const orientations = head.points.map(({ position, normal }, p) => {
    const estimate = tripleOf(kernel, p);
    const field = tripleOf(dipoles, p);
    const outward = directionOf(position, head.sphere.centre);
    const given = { radial: outward, normal, free: normal, resolution: undefined }[orientation];
    const along = given ?? bestResolved(estimate, field, outward);
    rowOf(filters, p).set(combine(estimate, along));
    rowOf(fields, p).set(combine(field, along));
    return along;
  });
  return {
    head,
    kernel,
    orientations,
    filters,
    fields,
    ...(orientation === 'free' && { isFree: true }),
    ...(isRelative && { unit: 'a.u.' }),
  };
}
