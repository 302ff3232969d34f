import {
  addScaled,
  createRandom,
  findChannels,
  mapSegments,
  matrixFromRows,
  mean,
  requireMemory,
  requireRecording,
  requireUsable,
  rescale,
  RestwaveError,
  rowOf,
  rowsOf,
  selectPart,
  sum,
  takeAlong,
  transpose,
  type Matrix,
  type Recording,
} from '@restwave/core';
import { dot, gram, mixSignals, multiply } from '@restwave/kernels';
import type { HeadModel } from './head-model';
import { tripleOf, type InverseOperator } from './inverse';
import type { Place, Region } from './regions';
import { choosePoints, type PointOptions } from './resolution';

/** Fixed weights from sensors to signals inside the head. */
export interface SpatialFilters {
  readonly head: HeadModel;
  readonly places: readonly Place[];
  /** Place × channel. */
  readonly weights: Matrix;
  /** Of the outputs, where it is not A·m. */
  readonly unit?: string;
}

const MOST_ROUNDS = 5000;
const CONVERGED = 1e-11;

/** The head model's channels of a recording, in the model's order, with each segment's mean removed. */
export function sensorsOf(recording: Recording, head: HeadModel): Recording {
  const names = head.channels.map(({ name }) => name);
  const chosen = selectPart(recording, { channels: findChannels(recording.channels, names) });
  // A flat electrode is fine here: it may be the reference.
  const varying = [...names.keys()].filter((i) => chosen.data[i].some((value) => value !== chosen.data[i][0]));
  requireUsable(varying.length ? selectPart(chosen, { channels: varying }) : chosen);
  return mapSegments(chosen, (samples) => rescale(samples.slice(), 1, mean(samples)));
}

/** The weights on the sensors that give the first principal component of some points, by power iteration. */
function principalFilter(filters: readonly Float64Array[], products: readonly Float64Array[]): Float64Array {
  const onSensors = (loadings: Float64Array): Float64Array => {
    const weights = new Float64Array(products.length);
    filters.forEach((filter, p) => addScaled(weights, filter, loadings[p]));
    return weights;
  };
  let loadings = createRandom(0, 'principal component').normals(filters.length);
  for (let round = 0, change = Infinity; round < MOST_ROUNDS && change > CONVERGED; round++) {
    const weights = onSensors(loadings);
    const previous = loadings;
    const pattern = Float64Array.from(products, (row) => dot(row, weights));
    const next = Float64Array.from(filters, (filter) => dot(filter, pattern));
    const size = Math.sqrt(dot(next, next)) || 1;
    loadings = next.map((value) => value / size);
    change = loadings.reduce((most, value, p) => Math.max(most, Math.abs(value - previous[p])), 0);
  }
  return onSensors(loadings);
}

/** Region × channel, for sensors with these products. */
function regionWeights(inverse: InverseOperator, regions: readonly Region[], covariance: Matrix): Matrix {
  const products = rowsOf(covariance);
  const weights = regions.map(({ name, points }) => {
    if (points.length === 0) throw new RestwaveError('invalid-input', `Region ${name} has no points.`);
    const oriented = choosePoints(inverse, { points }).map((point) => rowOf(inverse.filters, point));
    const filters = inverse.isFree ? points.flatMap((point) => tripleOf(inverse.kernel, point)) : oriented;
    const component = principalFilter(filters, products);
    const pattern = Float64Array.from(products, (row) => dot(row, component));
    const agreement = sum(oriented.map((filter) => dot(filter, pattern)));
    return rescale(component, (agreement < 0 ? -1 : 1) / Math.sqrt(points.length));
  });
  return matrixFromRows(weights);
}

const knownWeights = new WeakMap<Region, { inverse: InverseOperator; row: Float64Array }>();

/** The weights that the regions have when all points are equally strong and independent. No recording changes them. */
export function uniformWeights(inverse: InverseOperator, regions: readonly Region[]): Matrix {
  const rows = regions
    .map((region) => knownWeights.get(region))
    .flatMap((known) => (known?.inverse === inverse ? [known.row] : []));
  if (rows.length === regions.length) return matrixFromRows(rows);
  const weights = regionWeights(inverse, regions, gram(rowsOf(transpose(inverse.fields))));
  rowsOf(weights).forEach((row, i) => knownWeights.set(regions[i], { inverse, row }));
  return weights;
}

/**
 * On a folded cortex, the component can be nearly unrelated to the points' mean. Its sign would then differ by chance
 * between recordings, and their correlations would cancel in a group.
 */
function signAsUniform(weights: Matrix, uniform: Matrix, covariance: Matrix): void {
  const patterns = rowsOf(multiply(uniform, covariance));
  rowsOf(weights).forEach((row, i) => rescale(row, dot(row, patterns[i]) < 0 ? -1 : 1));
}

/**
 * For each region, the weights that give the first principal component of its points in this recording. It is scaled
 * to the size of one point, and signed to agree with their mean or, on a cortex, with the component of uniform activity.
 */
export function fitRegionFilters(
  recording: Recording,
  inverse: InverseOperator,
  regions: readonly Region[],
): SpatialFilters {
  requireRecording(recording);
  const { head, unit } = inverse;
  const covariance = gram(sensorsOf(recording, head).data);
  const weights = regionWeights(inverse, regions, covariance);
  if (head.points[0].normal) signAsUniform(weights, uniformWeights(inverse, regions), covariance);
  const places = regions.map(({ name, position }) => ({ name, position }));
  return { head, places, weights, ...(unit && { unit }) };
}

/** The filters' outputs, as a recording of type `source`. Channels are matched by name. */
export function applyFilters(recording: Recording, { head, places, weights, unit = 'A m' }: SpatialFilters): Recording {
  requireRecording(recording);
  const twice = places.find(({ name }, i) => places.findIndex((other) => other.name === name) < i);
  if (twice) throw new RestwaveError('invalid-input', `Two regions are named ${twice.name}. Give each its own name.`);
  requireMemory(8 * places.length * recording.samples, 'The source signals', 'Choose fewer, or a shorter time.');
  return {
    ...recording,
    channels: places.map(({ name, position }) => ({ name, position, type: 'source', unit })),
    data: mixSignals(weights, sensorsOf(recording, head).data),
  };
}

/** One signal for each region: an ordinary recording, on which any method can run. */
export function regionSignals(recording: Recording, inverse: InverseOperator, regions: readonly Region[]): Recording {
  requireRecording(recording);
  return applyFilters(recording, fitRegionFilters(recording, inverse, regions));
}

/** The signal of each chosen point along its orientation. Channels are named by the point's index. */
export function pointSignals(recording: Recording, inverse: InverseOperator, options: PointOptions = {}): Recording {
  requireRecording(recording);
  const points = choosePoints(inverse, options);
  const { head, unit } = inverse;
  const places = points.map((point) => ({ name: String(point), position: head.points[point].position }));
  return applyFilters(recording, { head, places, unit, weights: takeAlong(inverse.filters, points, [0]) });
}
