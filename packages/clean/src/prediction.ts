import { addScaled, argMax, elementOf, mean, rescale, rowOf, type Matrix, type Span } from '@restwave/core';
import { covarianceOf } from './algebra';
import { framePower, medianOf } from './levels';

const MOST_NEIGHBOURS = 8;
/** As a share of each channel's variance. It keeps two bridged electrodes from getting huge weights. */
const RIDGE = 1e-3;

/** One channel as a weighted sum of a few others. */
export interface Predictor {
  readonly neighbours: readonly number[];
  readonly weights: readonly number[];
}

/** The covariance when loud frames are scaled down to a usual level, so that no artefact rules it. */
export function robustCovariance(signals: readonly Float64Array[], frames: readonly Span[]): Matrix {
  const relative = signals.map((signal) => {
    const power = framePower(signal, frames);
    return rescale(power, 1 / (medianOf(power) || Infinity));
  });
  const gains = frames.map((_, k) => Math.max(1, mean(relative.map((power) => power[k]))) ** -0.5);
  const scaled = signals.map((signal) => {
    const copy = new Float64Array(signal.length);
    frames.forEach(({ start, stop }, k) =>
      addScaled(copy.subarray(start, stop), signal.subarray(start, stop), gains[k]),
    );
    return copy;
  });
  return covarianceOf(scaled);
}

/** Forward selection, by a Cholesky factor whose next pivot is the channel that explains most of what is left. */
function fitPredictor(covariance: Matrix, target: number, candidates: readonly number[], count: number): Predictor {
  const own = (i: number): number => elementOf(covariance, i, i);
  const variances = rowOf(covariance, target).map((_, i) => (1 + RIDGE) * own(i));
  const shared = rowOf(covariance, target).slice();
  const neighbours: number[] = [];
  const columns: Float64Array[] = [];
  while (neighbours.length < count) {
    const open = candidates.filter((i) => i !== target && !neighbours.includes(i) && own(i) > 0);
    if (open.length === 0) break;
    const pivot = open[argMax(open.map((i) => shared[i] ** 2 / variances[i]))];
    const column = rowOf(covariance, pivot).slice();
    column[pivot] *= 1 + RIDGE;
    for (const earlier of columns) addScaled(column, earlier, -earlier[pivot]);
    rescale(column, 1 / Math.sqrt(variances[pivot]));
    addScaled(shared, column, -column[target]);
    column.forEach((value, i) => (variances[i] -= value * value));
    neighbours.push(pivot);
    columns.push(column);
  }
  const weights = columns.map((column) => column[target]);
  for (let k = weights.length - 1; k >= 0; k--) {
    for (let later = k + 1; later < weights.length; later++)
      weights[k] -= columns[k][neighbours[later]] * weights[later];
    weights[k] /= columns[k][neighbours[k]];
  }
  return { neighbours, weights };
}

/**
 * For each channel, the least-squares prediction from the candidates that tell most about it. It needs no positions.
 * At most half of them take part, since after an average reference all together would predict even a fault.
 */
export function fitPredictors(covariance: Matrix, candidates = [...Array(covariance.shape[0]).keys()]): Predictor[] {
  const count = Math.min(MOST_NEIGHBOURS, Math.floor(candidates.length / 2));
  return Array.from({ length: covariance.shape[0] }, (_, target) =>
    fitPredictor(covariance, target, candidates, count),
  );
}

/** What the prediction leaves of a channel. */
export function residualOf(signals: readonly Float64Array[], channel: number, predictor: Predictor): Float64Array {
  const residual = signals[channel].slice();
  predictor.neighbours.forEach((neighbour, k) => addScaled(residual, signals[neighbour], -predictor.weights[k]));
  return residual;
}
