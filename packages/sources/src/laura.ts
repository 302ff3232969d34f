import { distance, requireMemory, rescale, sum, type Position } from '@restwave/core';
import { dot } from '@restwave/kernels';
import { factorise, solve, type EnvelopeRow } from './envelope-solver';
import { byHeight, findNeighbours, MOST_NEIGHBOURS } from './grid';

/** LAURA's matrix A, with distances in spacings. A point without neighbours counts as having them one spacing away. */
function autoregressiveMatrix(points: readonly Position[]): EnvelopeRow[] {
  const { spacing, neighbours } = findNeighbours(points);
  const firsts = neighbours.map((others, i) => Math.min(i, ...others));
  requireMemory(8 * sum(firsts.map((first, i) => i - first + 1)), "LAURA's prior", 'Choose fewer source points.');
  return neighbours.map((others, i) => {
    const first = firsts[i];
    const values = new Float64Array(i - firsts[i] + 1);
    const weights = others.map((other) => (spacing / distance(points[i], points[other])) ** 2);
    others.forEach((other, k) => other < i && (values[other - first] = -weights[k]));
    values[i - first] = MOST_NEIGHBOURS * (others.length ? sum(weights) / others.length : 1);
    return { first, values };
  });
}

/**
 * Multiplies by LAURA's prior covariance, the inverse of (WA)ᵀ(WA), in place. Each point's row holds its three leadfield
 * columns end to end. A is symmetric, so this is A⁻¹W⁻²A⁻¹: two solves with one factor, which is narrow when the points
 * are ordered by height.
 */
export function applyLauraPrior(points: readonly Position[], rows: readonly Float64Array[]): void {
  const order = [...points.keys()].sort((a, b) => byHeight(points[a], points[b]));
  const factor = autoregressiveMatrix(order.map((p) => points[p]));
  const sides = order.map((p) => rows[p]);
  const weights = sides.map((row) => {
    const columns = [0, 1, 2].map((axis) => row.subarray((axis * row.length) / 3, ((axis + 1) * row.length) / 3));
    return sum(columns.map((column) => Math.sqrt(dot(column, column)))) / 3;
  });
  factorise(factor);
  solve(factor, sides);
  sides.forEach((row, p) => {
    // A point that no sensor sees, such as the centre of a sphere in MEG, gets no variance of its own.
    rescale(row, weights[p] && weights[p] ** -2);
  });
  solve(factor, sides);
}
