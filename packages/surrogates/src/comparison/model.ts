// The linear model: an intercept for each block, the covariates, and the tested variable.
import { addScaled, criticalValue, mean, rescale, RestwaveError, studentTail } from '@restwave/core';
import { dot } from '@restwave/kernels';
import { levelOf, type CodedDesign } from './design';

/** One level minus the first, or the slope for one unit of a numeric variable, with the covariates allowed for. */
export interface Contrast {
  readonly difference: number;
  /** The 95% confidence interval, from Student's t. It is not corrected for the number of tests. */
  readonly low: number;
  readonly high: number;
  /** Cohen's d between groups, d_z in a paired design, and the partial r for a numeric variable. */
  readonly effectSize: number;
}

/** Its vectors have one value for each of `rows`. */
export interface Model {
  readonly design: CodedDesign;
  /** The observations, block after block. */
  readonly rows: readonly number[];
  /** Orthonormal, and orthogonal to the intercepts. */
  readonly covariates: readonly Float64Array[];
  /** Orthonormal, and orthogonal to the covariates too. */
  readonly tested: readonly Float64Array[];
  /** The product of each with an outcome is one contrast. */
  readonly weights: readonly Float64Array[];
  /** The degrees of freedom of the residuals. */
  readonly degrees: number;
  /** The t of a two-sided p of 0.05. */
  readonly criticalT: number;
}

/** A remainder that is this much shorter than its vector is rounding. */
const ROUNDING = 1e-10;
/** A perfect fit must not give an infinite statistic, since sums of them are compared. */
const MOST_SHARE = 1 - 1e-9;

function norm(vector: Float64Array): number {
  return Math.sqrt(dot(vector, vector));
}

/** What the intercepts and an orthonormal basis leave of a column, as a unit vector and a length; or nothing. */
function remainderOf(
  column: ArrayLike<number>,
  { blocks }: CodedDesign,
  basis: readonly Float64Array[],
): { direction: Float64Array; length: number } | undefined {
  const direction = new Float64Array(blocks.reduce((count, block) => count + block.length, 0));
  let squares = 0;
  let at = 0;
  for (const block of blocks) {
    const centre = mean(block.map((row) => column[row]));
    for (const row of block) {
      direction[at++] = column[row] - centre;
      squares += column[row] ** 2;
    }
  }
  for (const vector of basis) addScaled(direction, vector, -dot(direction, vector));
  const length = norm(direction);
  if (!(length > ROUNDING * Math.sqrt(squares))) return undefined;
  rescale(direction, 1 / length);
  return { direction, length };
}

/** Gram–Schmidt: the basis with what each column adds to it. */
function extend(basis: readonly Float64Array[], columns: readonly Float64Array[], design: CodedDesign): Float64Array[] {
  const extended = [...basis];
  for (const column of columns) {
    const remainder = remainderOf(column, design, extended);
    if (remainder) extended.push(remainder.direction);
  }
  return extended;
}

export function fitModel(design: CodedDesign): Model {
  const rows = design.blocks.flat();
  const counts = design.levels.map((_, level) => rows.filter((row) => levelOf(design, row) === level).length);
  const scarce = counts.findIndex((count) => count < 2);
  if (scarce >= 0 || design.tested.length === 0) {
    const cause = scarce < 0 ? 'there is one level' : `${design.levels[scarce]} has ${counts[scarce]}`;
    throw new RestwaveError('too-short', `A test needs two levels with two subjects each, but ${cause}.`);
  }
  const covariates = extend([], design.covariates, design);
  const degrees = rows.length - design.blocks.length - covariates.length - design.tested.length;
  if (degrees < 1)
    throw new RestwaveError(
      'too-short',
      `${rows.length} observations are too few for the variable and its covariates.`,
    );
  const weights = design.tested.map((column) => {
    const others = design.tested.filter((other) => other !== column);
    const remainder = remainderOf(column, design, extend(covariates, others, design));
    if (remainder) return remainder.direction.map((value) => value / remainder.length);
    const cause = covariates.length ? 'follows from the covariates' : 'is constant';
    throw new RestwaveError('rank-deficient', `The variable ${cause}, so it has no effect of its own to test.`);
  });
  const tested = extend(covariates, design.tested, design).slice(covariates.length);
  const criticalT = criticalValue((t) => studentTail(t, degrees), 0.025);
  return { design, rows, covariates, tested, weights, degrees, criticalT };
}

/** One outcome under a model. */
export interface Fit {
  /** What the intercepts and covariates leave of it, as a unit vector. This is what is permuted. */
  readonly direction: Float64Array;
  readonly length: number;
  /** The share of that which the variable explains: the partial η². With one contrast, it has that contrast's sign. */
  readonly share: number;
  readonly contrasts: Contrast[];
}

/** Nothing, if the outcome lacks a value or does not vary. */
export function fitOutcome(model: Model, outcome: ArrayLike<number>): Fit | undefined {
  const { design, tested, degrees } = model;
  const remainder = remainderOf(outcome, design, model.covariates);
  if (!remainder) return undefined;
  const { direction, length } = remainder;
  const loadings = Float64Array.from(tested, (vector) => dot(vector, direction));
  const explained = Math.min(1, dot(loadings, loadings));
  const sd = length * Math.sqrt((1 - explained) / degrees);
  const contrasts = model.weights.map((weights) => {
    const difference = length * dot(weights, direction);
    const margin = model.criticalT * sd * norm(weights);
    const d = explained > MOST_SHARE ? NaN : difference / sd / (design.paired ? Math.SQRT2 : 1);
    const effectSize = design.levels.length ? d : loadings[0];
    return { difference, low: difference - margin, high: difference + margin, effectSize };
  });
  return { direction, length, contrasts, share: tested.length === 1 ? Math.sign(loadings[0]) * explained : explained };
}

/** Student's t for one contrast, and Fisher's F for several. */
export function statisticOf(share: number, { tested, degrees }: Model): number {
  const size = Math.min(Math.abs(share), MOST_SHARE);
  const f = (size / (1 - size)) * (degrees / tested.length);
  return tested.length === 1 ? Math.sign(share) * Math.sqrt(f) : f;
}

function bartlettFactor({ tested, degrees }: Model): number {
  return degrees + tested.length / 2 - 1;
}

/** Bartlett's χ², which puts outcomes with different numbers of subjects on one scale. */
export function chiSquaredOf(share: number, model: Model): number {
  return -bartlettFactor(model) * Math.log1p(-Math.min(Math.abs(share), MOST_SHARE));
}

/** The way back from {@link chiSquaredOf}. */
export function shareAt(chiSquared: number, model: Model): number {
  return -Math.expm1(-chiSquared / bartlettFactor(model));
}

/** The first contrast's size at which the variable would explain this share of an outcome. */
export function differenceAt(share: number, { length }: Fit, { weights }: Model): number {
  return Math.sqrt(share) * length * norm(weights[0]);
}
