import { argMax, rescale, sum } from '@restwave/core';
import { dot } from '@restwave/kernels';
import { createDistances } from './event-distances';
import { selectMembers, type MemberTable } from './members';

const FEWEST_EVENTS = 20;
const MOST_EVENTS = 80;
const ITERATIONS = 30;

/** 1 − distance/largest distance between at most 80 events, spread evenly over all. An event's own is 1. */
function affinitiesOf(table: MemberTable): Float64Array[] {
  const share = Math.min(1, MOST_EVENTS / table.events.length);
  const sample = selectMembers(table, (event) => Math.floor((event + 1) * share) > Math.floor(event * share));
  const events = [...sample.events.keys()];
  const distances = events.map(createDistances(sample).to(events));
  const largest = Math.max(...distances.map((row) => row[argMax(row)]));
  return distances.map((row) => rescale(row, -1 / largest, largest));
}

/** The modularity matrix times a vector. */
function modularityProduct(affinities: readonly Float64Array[]): (vector: Float64Array) => Float64Array {
  const degrees = Float64Array.from(affinities, sum);
  const total = sum(degrees);
  return (vector) => {
    const expected = dot(degrees, vector) / total;
    const product = new Float64Array(degrees.length);
    for (let i = 0; i < product.length; i++) product[i] = dot(affinities[i], vector) - degrees[i] * expected;
    return product;
  };
}

/**
 * How well events split in two: the modularity of the signs of the leading eigenvector (Newman 2006), on the graph that
 * Louvain clusters. It is quick enough to repeat on surrogates. NaN for fewer than 20 events.
 */
export function bisectionModularity(table: MemberTable): number {
  if (table.events.length < FEWEST_EVENTS) return NaN;
  const affinities = affinitiesOf(table);
  // With its diagonal of ones the matrix has no large negative eigenvalue, so repeated products find the leading one.
  const multiply = modularityProduct(affinities);
  let vector = affinities[0];
  for (let step = 0; step < ITERATIONS; step++) {
    vector = multiply(vector);
    rescale(vector, 1 / Math.sqrt(dot(vector, vector)));
  }
  const sides = vector.map((value) => (value > 0 ? 1 : -1));
  const edges = affinities.map((row, i) => row.with(i, 0));
  return dot(sides, modularityProduct(edges)(sides)) / (2 * sum(edges.map(sum)));
}
