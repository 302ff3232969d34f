import {
  addScaled,
  createMatrix,
  createRandom,
  elementOf,
  matrixFromRows,
  mean,
  rescale,
  rowOf,
  rowsOf,
  transpose,
  type Matrix,
} from '@restwave/core';
import { crossProducts, dot, factorise, gram, mixSignals, multiply } from '@restwave/kernels';
import { diagonalOf, identity, principalAxes, transform } from './algebra';
import { DipoleMoments } from './dipole-moments';
import type { HeadModel } from './head-model';
import { dipoleFields, requireCovariance } from './inverse';

/** Sensors cannot tell more source points apart than this, so a larger grid is thinned at random. */
const MOST_POINTS = 750;
/** With more sensors than this, the fit looks only at the strongest maps that the head can make. */
const MOST_MAPS = 40;
/** Added to both covariances, as a share of the mean variance, so that faint maps do not rule the fit. */
const FLOOR = 0.1;
const ROUNDS = 30;
/** A field below this share of the largest is rounding error, as is that of an electrode which was interpolated. */
const LOST = 1e-12;

/** The fields of the sources. Each row holds every source's x, then every y, then every z. */
interface Fields {
  /** A row for each sensor. */
  readonly atSensors: readonly Float64Array[];
  /** Map × sensor, orthonormal after any whitening. */
  readonly maps: Matrix;
  /** A row for each map. */
  readonly inMaps: readonly Float64Array[];
}

/** With the last two fits, since an analysis and its test ask for the same. */
const known = new WeakMap<HeadModel, { fields: Fields; fits: { given: Float64Array; matched: Matrix }[] }>();

function strongestMaps(rows: readonly Float64Array[]): Matrix {
  if (rows.length <= MOST_MAPS) return identity(rows.length);
  return matrixFromRows(
    principalAxes(gram(rows), -1)
      .slice(0, MOST_MAPS)
      .map(({ axis }) => axis),
  );
}

/** The size of each source's three fields, after any whitening. */
function sizesOf(sources: readonly Float64Array[], { whitener, channels }: HeadModel): number[] {
  return sources.map((data) => {
    const seen = whitener ? crossProducts(rowsOf({ shape: [3, channels.length], data }), rowsOf(whitener)).data : data;
    return Math.sqrt(dot(seen, seen));
  });
}

/** The dipoles, and each sensor's own noise as a source with one axis. All have a field of the same size. */
function fieldsOf(head: HeadModel): Fields {
  const n = head.channels.length;
  const dipoles = dipoleFields(head);
  const points = createRandom(0, 'matched points').permutation(head.points.length).subarray(0, MOST_POINTS);
  const reference = head.channels[0].type === 'eeg' ? 1 / n : 0;
  const sources = [
    ...Array.from(points, (point) => dipoles.data.slice(3 * n * point, 3 * n * (point + 1))),
    ...head.channels.map((_, own) => new Float64Array(3 * n).map((_, i) => (i < n ? +(i === own) - reference : 0))),
  ];
  const sizes = sizesOf(sources, head);
  const least = LOST * Math.max(...sizes);
  sources.forEach((field, i) => rescale(field, sizes[i] > least ? 1 / sizes[i] : 0));
  const byAxis = [0, 1, 2].flatMap((axis) => sources.map((field) => field.subarray(axis * n, (axis + 1) * n)));
  const atSensors = rowsOf(transpose(matrixFromRows(byAxis)));
  const { whitener } = head;
  const maps = whitener ? multiply(strongestMaps(mixSignals(whitener, atSensors)), whitener) : strongestMaps(atSensors);
  return { atSensors, maps, inMaps: mixSignals(maps, atSensors) };
}

function addFloor(covariance: Matrix): Matrix {
  rowsOf(covariance).forEach((row, i) => (row[i] += FLOOR));
  return covariance;
}

/** The inverse of a covariance's Cholesky factor. It overwrites the covariance. */
function whitenerOf(covariance: Matrix): Matrix {
  const [n] = covariance.shape;
  factorise(covariance.data, n);
  const inverse = identity(n);
  rowsOf(inverse).forEach((row, i) => {
    for (let k = 0; k < i; k++) addScaled(row, rowOf(inverse, k), -elementOf(covariance, i, k));
    rescale(row, 1 / elementOf(covariance, i, i));
  });
  return inverse;
}

/** The covariance against the average reference for EEG, which is that of the fields. */
function referenced(covariance: Matrix, { channels }: HeadModel): Matrix {
  if (channels[0].type !== 'eeg') return covariance;
  const means = rowsOf(covariance).map((row) => mean(row));
  const overall = mean(means);
  return createMatrix(...covariance.shape, (i, j) => elementOf(covariance, i, j) - means[i] - means[j] + overall);
}

/**
 * The sensors' covariance if all sources were independent: that of dipoles and sensor noise whose powers and directions
 * are matched to the given covariance, by maximum likelihood. All correlation in it is leakage. Rows and columns follow
 * the head's channels, and for EEG it has the average reference.
 */
export function matchIndependentSources(covariance: Matrix, head: HeadModel): Matrix {
  requireCovariance(covariance, head, 'The covariance');
  const { fields, fits } = known.get(head) ?? { fields: fieldsOf(head), fits: [] };
  const fit = fits.find(({ given }) => given.every((value, i) => value === covariance.data[i])) ?? {
    given: covariance.data.slice(),
    matched: fitSources(covariance, head, fields),
  };
  known.set(head, { fields, fits: [fit, ...fits.filter((other) => other !== fit)].slice(0, 2) });
  return { ...fit.matched, data: fit.matched.data.slice() };
}

function fitSources(covariance: Matrix, head: HeadModel, fields: Fields): Matrix {
  const n = head.channels.length;
  const measured = transform(fields.maps, referenced(covariance, head));
  const variance = mean(diagonalOf(measured));
  if (!(variance > 0)) return createMatrix(n, n);
  rescale(measured.data, 1 / variance);
  addFloor(measured);

  const count = fields.inMaps[0].length / 3;
  const moments = new DipoleMoments(count, Math.sqrt(measured.shape[0] / count));
  const [whitened, spare] = [0, 1].map(() => fields.inMaps.map(({ length }) => new Float64Array(length)));
  for (let round = 0; round < ROUNDS; round++) {
    const whitener = whitenerOf(addFloor(gram(moments.applyTo(fields.inMaps, spare))));
    mixSignals(whitener, fields.inMaps, whitened);
    moments.update(whitened, mixSignals(transform(whitener, measured), whitened, spare));
  }
  const matched = gram(moments.applyTo(fields.atSensors));
  // A source between two grid points is fitted with too little power, so the total is matched last.
  rescale(matched.data, variance / mean(diagonalOf(transform(fields.maps, matched))));
  return matched;
}
