import {
  addScaled,
  createMatrix,
  elementOf,
  rowOf,
  rowsOf,
  takeAlong,
  type Matrix,
  type MatrixCache,
  type Position,
} from '@restwave/core';
import { crossProducts, multiply } from '@restwave/kernels';
import { identity, solveDense } from './algebra';
import type { Boundaries } from './boundaries';
import { RayCaster } from './mesh';
import type { Triple } from './shells';
import { solidAngles } from './solid-angles';
import { directionOf } from './vectors';

/** Part of the cache's key. Raise it with any change to the numbers of `solveBoundaries`. */
const VERSION = 1;
/** Source points whose potentials on the skull are held at once. */
const BATCH = 256;

/**
 * Scalp vertex × inner-skull vertex: the scalp's potentials from σV, where V is the potential in an unbounded brain.
 *
 * It is linear collocation with an isolated skull (Hämäläinen and Sarvas 1989). With the solid angles D, the potential U
 * of a brain in an insulator solves σ₁(½ − D₁₁)U = σV. The rest, W, solves ½(σₖ + σₖ₊₁)Wₖ − Σₗ(σₗ − σₗ₊₁)DₖₗWₗ = −σ₂Dₖ₁U
 * on each surface k, with D₁₁ + ½ on the first. A constant added to each matrix fixes the free level of the potential.
 */
function solveBoundaries({ innerSkull, outerSkull, scalp }: Boundaries, conductivities: Triple): Matrix {
  const surfaces = [innerSkull, outerSkull, scalp];
  const n = scalp.vertices.length;
  const sigma = [...conductivities, 0];
  const angles = surfaces.map((from) => surfaces.map((to) => solidAngles(from, to)));
  const angle = (i: number, j: number): number => elementOf(angles[Math.floor(i / n)][Math.floor(j / n)], i % n, j % n);
  const level = (i: number): number => (sigma[Math.floor(i / n)] + sigma[Math.floor(i / n) + 1]) / 2;
  const jump = (j: number): number => sigma[Math.floor(j / n)] - sigma[Math.floor(j / n) + 1];
  const isolated = createMatrix(n, n, (i, j) => sigma[0] * (+(i === j) / 2 - angle(i, j) + 1 / n));
  const system = createMatrix(3 * n, 3 * n, (i, j) => +(i === j) - (jump(j) * angle(i, j)) / level(i) + 1 / (3 * n));
  const sources = createMatrix(3 * n, n, (i, j) => (-sigma[1] * (angle(i, j) + +(i === j) / 2)) / level(i));
  const onScalp = Array.from({ length: n }, (_, i) => 2 * n + i);
  return multiply(takeAlong(solveDense(system, sources), onScalp, [0]), solveDense(isolated, identity(n)));
}

async function keyOf(boundaries: Boundaries, conductivities: Triple): Promise<string> {
  const text = new TextEncoder().encode(JSON.stringify([VERSION, boundaries, conductivities]));
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', text));
  return `bem-${Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

/** The solution depends on the head alone, so every cap shares one entry of the cache. */
export async function transferMatrix(
  boundaries: Boundaries,
  conductivities: Triple,
  cache?: MatrixCache,
): Promise<Matrix> {
  if (!cache) return solveBoundaries(boundaries, conductivities);
  const key = await keyOf(boundaries, conductivities);
  const kept = await cache.get(key);
  if (kept) return kept;
  const transfer = solveBoundaries(boundaries, conductivities);
  await cache.set(key, transfer);
  return transfer;
}

/** σV at each vertex, for a unit dipole along x, y and z in an unbounded medium. */
function unboundedPotentials(vertices: readonly Position[], point: Position): Float64Array[] {
  const rows = rowsOf(createMatrix(3, vertices.length));
  for (let i = 0; i < vertices.length; i++) {
    const x = vertices[i][0] - point[0];
    const y = vertices[i][1] - point[1];
    const z = vertices[i][2] - point[2];
    const square = x * x + y * y + z * z;
    const factor = 1 / (4 * Math.PI * square * Math.sqrt(square));
    rows[0][i] = factor * x;
    rows[1][i] = factor * y;
    rows[2][i] = factor * z;
  }
  return rows;
}

/** Electrodes × 3·points, in V/(A·m) against a level that all share. Each electrode reads the scalp along its ray. */
export function boundaryLeadfield(
  { centre, innerSkull, scalp }: Boundaries,
  transfer: Matrix,
  electrodes: readonly Position[],
  points: readonly Position[],
): Matrix {
  const caster = new RayCaster(scalp, centre, 'scalp');
  const readings = electrodes.map((electrode) => {
    const { triangle, weights } = caster.cast(directionOf(electrode, centre));
    const row = new Float64Array(transfer.shape[1]);
    triangle.forEach((corner, k) => addScaled(row, rowOf(transfer, corner), weights[k]));
    return row;
  });
  const leadfield = createMatrix(electrodes.length, 3 * points.length);
  for (let start = 0; start < points.length; start += BATCH) {
    const potentials = points
      .slice(start, start + BATCH)
      .flatMap((point) => unboundedPotentials(innerSkull.vertices, point));
    rowsOf(crossProducts(readings, potentials)).forEach((part, i) => rowOf(leadfield, i).set(part, 3 * start));
  }
  return leadfield;
}
