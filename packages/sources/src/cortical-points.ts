import {
  argMax,
  matrixFromRows,
  RestwaveError,
  rowsOf,
  sum,
  transpose,
  type Cortex,
  type CorticalSurface,
  type ForwardModel,
  type Hemisphere,
  type Position,
} from '@restwave/core';
import { gram } from '@restwave/kernels';
import { principalAxes } from './algebra';
import type { SourcePoint } from './head-model';
import { meshOf, vertexNormals } from './mesh';
import { inner, scaled } from './vectors';

/** A source point on the cortex, in one region. */
export interface CorticalPoint extends SourcePoint {
  readonly label: string;
  readonly normal: Position;
}

const HEMISPHERES: readonly Hemisphere[] = ['lh', 'rh'];
/** Evenly spread points are chosen among about this many times their number. */
const CANDIDATES = 8;

/** FreeSurfer's templates have 10·4ᵏ + 2 vertices, and each coarser icosahedron's come first. */
function isIcosahedral(vertices: number): boolean {
  return Number.isInteger(Math.log2((vertices - 2) / 10) / 2);
}

function squareDistance(a: Position, b: Position): number {
  return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2;
}

/** Each next vertex is the one farthest from all that were chosen. */
function spreadEvenly(vertices: readonly Position[], count: number): number[] {
  const stride = Math.max(1, Math.floor(vertices.length / (CANDIDATES * count)));
  const candidates = vertices.filter((_, i) => i % stride === 0);
  const gaps = new Float64Array(candidates.length).fill(Infinity);
  return Array.from({ length: count }, () => {
    const next = argMax(gaps);
    for (let i = 0; i < gaps.length; i++) gaps[i] = Math.min(gaps[i], squareDistance(candidates[i], candidates[next]));
    return next * stride;
  });
}

function chooseVertices(vertices: readonly Position[], { labels }: CorticalSurface, count: number): number[] {
  const inOrder = vertices.length <= count || (isIcosahedral(vertices.length) && isIcosahedral(count));
  const chosen = inOrder ? [...vertices.keys()].slice(0, count) : spreadEvenly(vertices, count);
  const reached = new Set(chosen.map((vertex) => labels[vertex]));
  const missed = [...new Set(labels)].filter((label) => !reached.has(label));
  return [...chosen, ...missed.map((label) => labels.indexOf(label))].filter((vertex) => labels[vertex] >= 0);
}

/** About `count` vertices of each white surface, without the medial wall, and at least one in each region. */
export function corticalPoints(cortex: Cortex, count: number): CorticalPoint[] {
  return HEMISPHERES.flatMap((side) => {
    const mesh = meshOf(cortex[side].white);
    const normals = vertexNormals(mesh);
    return chooseVertices(mesh.vertices, cortex[side], count).map((vertex) => ({
      position: mesh.vertices[vertex],
      normal: normals[vertex],
      label: cortex.regions[cortex[side].labels[vertex]],
    }));
  });
}

/** For each point of a forward model, the point with its region, or nothing on the medial wall. */
export function labelForwardPoints({ points }: ForwardModel, cortex: Cortex): (CorticalPoint | undefined)[] {
  const surfaces = { lh: meshOf(cortex.lh.white).vertices, rh: meshOf(cortex.rh.white).vertices };
  return points.map(({ position, normal, vertex }) => {
    if (!vertex || !normal)
      throw new RestwaveError(
        'invalid-input',
        'An atlas needs a forward model whose sources lie on the cortex, not in a volume.',
      );
    const { hemisphere, index, among } = vertex;
    const vertices = surfaces[hemisphere];
    if (among !== vertices.length && !(isIcosahedral(among) && isIcosahedral(vertices.length))) {
      const problem = `The forward model was made on a cortex of ${among} vertices, but this one has ${vertices.length}.`;
      throw new RestwaveError('invalid-input', [
        `${problem} Give its own FreeSurfer folder as `,
        { option: 'subject' },
        '.',
      ]);
    }
    // A finer version of a template has vertices between ours.
    const own = index < vertices.length ? index : argMax(vertices.map((other) => -squareDistance(other, position)));
    const label = cortex.regions[cortex[hemisphere].labels[own]];
    return label ? { position, normal, label } : undefined;
  });
}

/**
 * Turns the normals of each region so that they agree with its main direction, as MNE's `label_sign_flip` does. The two
 * walls of a sulcus face each other, so their estimates would otherwise cancel.
 */
export function alignNormals(points: readonly CorticalPoint[]): CorticalPoint[] {
  const directions = new Map<string, Float64Array>();
  for (const name of new Set(points.map(({ label }) => label))) {
    const normals = points.filter(({ label }) => label === name).map(({ normal }) => normal);
    const [{ axis }] = principalAxes(gram(rowsOf(transpose(matrixFromRows(normals)))), 0);
    const isOutward = sum(normals.map((normal) => inner(normal, axis))) >= 0;
    directions.set(name, isOutward ? axis : axis.map((value) => -value));
  }
  return points.map((point) =>
    inner(point.normal, directions.get(point.label) ?? point.normal) < 0
      ? { ...point, normal: scaled(point.normal, -1) }
      : point,
  );
}
