import { addScaled, createMatrix, elementOf, matrixFromRows, rescale, rowsOf, type Matrix } from '@restwave/core';
import { dot, mixSignals, multiply, prepareUnmixing, type SourceMoments } from '@restwave/kernels';
import { covarianceOf, identity, logDeterminant, principalAxes } from './algebra';

/** The steps that L-BFGS remembers. */
const MEMORY = 7;
/** Each 2 × 2 block of the Hessian is shifted until its eigenvalues are at least this. */
const LEAST_CURVATURE = 0.01;
const HALVINGS = 10;
const ROUGH = { stride: 5, samples: 4000, tolerance: 0.01 };

/** An unmixing matrix, and what one pass over the samples says about it. */
interface Point extends SourceMoments {
  readonly unmixing: Matrix;
  /** Of the sources. The signals are white, so it is W·Wᵀ. */
  readonly covariance: Matrix;
  readonly logDeterminant: number;
}

interface Step {
  readonly move: Float64Array;
  readonly gradientChange: Float64Array;
}

export interface PicardFit {
  readonly unmixing: Matrix;
  readonly iterations: number;
  readonly converged: boolean;
}

/** 1 for a source with heavy tails and −1 for one with light tails (Lee, Girolami and Sejnowski 1999). */
function signsAt({ tanhSquared, covariance, products }: Point): Float64Array {
  return tanhSquared.map((square, i) =>
    (1 - square) * elementOf(covariance, i, i) >= elementOf(products, i, i) ? 1 : -1,
  );
}

/** The negative log-likelihood of a sample, but for a constant, when −log p(y) = y²/2 ± log cosh(y). */
function lossAt({ logCosh, covariance, logDeterminant }: Point, signs: Float64Array): number {
  return signs.reduce((loss, sign, i) => loss + elementOf(covariance, i, i) / 2 + sign * logCosh[i], -logDeterminant);
}

/** The relative gradient, E[ψ(y)·yᵀ] − I, with ψ(y) = y ± tanh(y). */
function gradientAt({ covariance, products }: Point, signs: Float64Array): Float64Array {
  const entry = (i: number, j: number): number =>
    elementOf(covariance, i, j) + signs[i] * elementOf(products, i, j) - Number(i === j);
  return createMatrix(signs.length, signs.length, entry).data;
}

/** Solves with the Hessian that independent sources would have, which couples only entries (i, j) and (j, i). */
function precondition({ tanhSquared, covariance }: Point, signs: Float64Array, vector: Float64Array): Float64Array {
  const size = signs.length;
  const slopes = tanhSquared.map((square, i) => 1 + signs[i] * (1 - square));
  return createMatrix(size, size, (i, j) => {
    const own = slopes[i] * elementOf(covariance, j, j);
    if (i === j) return vector[i * size + i] / (1 + own);
    const other = slopes[j] * elementOf(covariance, i, i);
    const shift = Math.max(0, LEAST_CURVATURE - (own + other - Math.sqrt((own - other) ** 2 + 4)) / 2);
    return ((other + shift) * vector[i * size + j] - vector[j * size + i]) / ((own + shift) * (other + shift) - 1);
  }).data;
}

/** The two loops of L-BFGS, around the preconditioner. */
function descentAt(point: Point, signs: Float64Array, gradient: Float64Array, steps: readonly Step[]): Float64Array {
  const rest = gradient.slice();
  const shares = new Float64Array(steps.length);
  for (let k = steps.length - 1; k >= 0; k--) {
    const { move, gradientChange } = steps[k];
    shares[k] = dot(move, rest) / dot(move, gradientChange);
    addScaled(rest, gradientChange, -shares[k]);
  }
  const direction = precondition(point, signs, rest);
  for (const [k, { move, gradientChange }] of steps.entries())
    addScaled(direction, move, shares[k] - dot(gradientChange, direction) / dot(move, gradientChange));
  return rescale(direction, -1);
}

function preparePoints(white: readonly Float64Array[]): (unmixing: Matrix) => Point {
  const measure = prepareUnmixing(white);
  return ({ shape, data }) => {
    // The kernel rounds the weights to single precision. Every term of the loss must see the same ones.
    const unmixing = { shape, data: data.map(Math.fround) };
    const rows = rowsOf(unmixing);
    const covariance = createMatrix(...shape, (i, j) => dot(rows[i], rows[j]));
    return { ...measure(unmixing), unmixing, covariance, logDeterminant: logDeterminant(unmixing) };
  };
}

/** Halves `move`, in place, until it lowers the loss. */
function searchLine(
  pointAt: (unmixing: Matrix) => Point,
  from: Point,
  signs: Float64Array,
  move: Float64Array,
): Point | undefined {
  const { shape } = from.unmixing;
  for (let tries = 0; tries < HALVINGS; tries++, rescale(move, 0.5)) {
    const relative = { shape, data: addScaled(identity(shape[0]).data, move) };
    const next = pointAt(multiply(relative, from.unmixing));
    if (lossAt(next, signs) < lossAt(from, signs)) return next;
  }
  return undefined;
}

/** The first steps are long, and a fifth of the samples shows their direction as well as all do. */
function roughStart(white: readonly Float64Array[], maxIterations: number): Matrix {
  const samples = Math.floor(white[0].length / ROUGH.stride);
  if (samples < ROUGH.samples) return identity(white.length);
  const thinned = white.map((signal) => new Float64Array(samples).map((_, i) => signal[i * ROUGH.stride]));
  const covariance = covarianceOf(thinned);
  // The fit assumes white signals, which the thinned ones are only after their own whitening.
  const { variances, axes } = principalAxes(covariance);
  if (axes.length < white.length) return identity(white.length);
  const whitening = matrixFromRows(axes.map((axis, k) => rescale(axis, variances[k] ** -0.5)));
  return multiply(picard(mixSignals(whitening, thinned), ROUGH.tolerance, maxIterations).unmixing, whitening);
}

/**
 * Maximises the likelihood of extended Infomax for white signals, by Picard (Ablin, Cardoso and Gramfort 2018). It
 * starts from the signals themselves, so it needs no random numbers.
 */
export function picard(white: readonly Float64Array[], tolerance: number, maxIterations: number): PicardFit {
  const pointAt = preparePoints(white);
  let point = pointAt(roughStart(white, maxIterations));
  let signs = signsAt(point);
  let steps: Step[] = [];
  for (let iterations = 0; ; iterations++) {
    const gradient = gradientAt(point, signs);
    const converged = gradient.every((value) => Math.abs(value) < tolerance);
    if (converged || iterations === maxIterations) return { unmixing: point.unmixing, iterations, converged };
    const move = descentAt(point, signs, gradient, steps);
    const next = searchLine(pointAt, point, signs, move);
    if (!next) {
      if (steps.length === 0) return { unmixing: point.unmixing, iterations, converged };
      steps = [];
      continue;
    }
    const gradientChange = addScaled(gradientAt(next, signs), gradient, -1);
    if (dot(move, gradientChange) > 0) steps = [...steps.slice(1 - MEMORY), { move, gradientChange }];
    const nextSigns = signsAt(next);
    // Another sign makes another loss, whose curvature the remembered steps do not describe.
    if (nextSigns.some((sign, i) => sign !== signs[i])) steps = [];
    point = next;
    signs = nextSigns;
  }
}
