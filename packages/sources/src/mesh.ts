import { distance, RestwaveError, type Position, type Surface } from '@restwave/core';
import { centroidOf, cross, directionOf, inner, moved, ORIGIN, scaled } from './vectors';

export type Triangle = readonly [number, number, number];

/** A surface in a form that suits geometry. */
export interface Mesh {
  readonly vertices: readonly Position[];
  readonly triangles: readonly Triangle[];
}

/** Where a ray meets a mesh. */
export interface Hit {
  /** From the ray's start. */
  readonly distance: number;
  readonly triangle: Triangle;
  /** The share of each corner. */
  readonly weights: Position;
}

/** Lets a ray along an edge meet one of its triangles, whatever the rounding. */
const SLACK = -1e-15;

function triplesOf(values: ArrayLike<number>): Position[] {
  return Array.from({ length: values.length / 3 }, (_, i) => [values[3 * i], values[3 * i + 1], values[3 * i + 2]]);
}

export function meshOf({ vertices, triangles }: Surface): Mesh {
  return { vertices: triplesOf(vertices.data), triangles: triplesOf(triangles) };
}

function icosahedron(): Mesh {
  const golden = (1 + Math.sqrt(5)) / 2;
  const corners = [-1, 1].flatMap((a) =>
    [-golden, golden].flatMap((b): Position[] => [
      [0, a, b],
      [a, b, 0],
      [b, 0, a],
    ]),
  );
  const indices = [...corners.keys()];
  const after = (first: number, of: number): number[] =>
    indices.filter((i) => i > first && i !== of && distance(corners[i], corners[of]) < 2.1);
  const triangles = indices
    .flatMap((a) => after(a, a).flatMap((b) => after(a, b).map((c): Triangle => [a, b, c])))
    .filter(([a, b, c]) => after(a, a).includes(c) && inner(corners[a], cross(corners[b], corners[c])) > 0);
  return { vertices: corners.map((corner) => directionOf(corner, ORIGIN)), triangles };
}

/** The unit sphere, as an icosahedron whose triangles were quartered so many times. Coarser vertices come first. */
export function icosphere(divisions: number): Mesh {
  if (divisions === 0) return icosahedron();
  const coarse = icosphere(divisions - 1);
  const vertices = [...coarse.vertices];
  const middles = new Map<string, number>();
  const between = (a: number, b: number): number => {
    const edge = `${Math.min(a, b)} ${Math.max(a, b)}`;
    const middle = middles.get(edge) ?? vertices.push(directionOf(centroidOf([vertices[a], vertices[b]]), ORIGIN)) - 1;
    middles.set(edge, middle);
    return middle;
  };
  const triangles = coarse.triangles.flatMap(([a, b, c]): Triangle[] => [
    [a, between(a, b), between(c, a)],
    [b, between(b, c), between(a, b)],
    [c, between(c, a), between(b, c)],
    [between(a, b), between(b, c), between(c, a)],
  ]);
  return { vertices, triangles };
}

/** At each vertex, the outward unit vector that is the mean of its triangles' normals. */
export function vertexNormals({ vertices, triangles }: Mesh): Position[] {
  const sums = vertices.map(() => ORIGIN);
  for (const triangle of triangles) {
    const [a, b, c] = triangle.map((corner) => vertices[corner]);
    const normal = directionOf(cross(moved(b, a, -1), moved(c, a, -1)), ORIGIN);
    for (const corner of triangle) sums[corner] = moved(sums[corner], normal, 1);
  }
  return sums.map((total) => directionOf(total, ORIGIN));
}

/** A closed mesh as seen from a point inside it. */
export class RayCaster {
  /** For each triangle, the normals of the three planes through the centre and an edge. */
  private readonly planes: Float64Array;
  private readonly volumes: Float64Array;

  constructor(
    readonly mesh: Mesh,
    readonly centre: Position,
    private readonly name: string,
  ) {
    this.planes = new Float64Array(9 * mesh.triangles.length);
    this.volumes = Float64Array.from(mesh.triangles, (triangle, i) => {
      const [a, b, c] = triangle.map((corner) => moved(mesh.vertices[corner], centre, -1));
      this.planes.set([...cross(b, c), ...cross(c, a), ...cross(a, b)], 9 * i);
      return inner(a, cross(b, c));
    });
  }

  /** Where the ray along a unit vector first leaves the mesh. */
  cast([x, y, z]: Position): Hit {
    const { planes, volumes } = this;
    let nearest: Hit | undefined;
    for (let i = 0, at = 0; i < volumes.length; i++, at += 9) {
      const a = planes[at] * x + planes[at + 1] * y + planes[at + 2] * z;
      const b = planes[at + 3] * x + planes[at + 4] * y + planes[at + 5] * z;
      if (a < SLACK || b < SLACK) continue;
      const c = planes[at + 6] * x + planes[at + 7] * y + planes[at + 8] * z;
      const length = volumes[i] / (a + b + c);
      if (c < SLACK || !(length > 0 && length < (nearest?.distance ?? Infinity))) continue;
      nearest = { distance: length, triangle: this.mesh.triangles[i], weights: scaled([a, b, c], 1 / (a + b + c)) };
    }
    if (nearest) return nearest;
    throw new RestwaveError(
      'invalid-input',
      `The ${this.name} has a hole, or does not enclose the middle of the head.`,
    );
  }

  /** Where the ray through a point meets the mesh. */
  project(point: Position): Position {
    const direction = directionOf(point, this.centre);
    return moved(this.centre, direction, this.cast(direction).distance);
  }

  /** How far a point lies outside the mesh along its ray. It is negative inside. */
  heightOf(point: Position): number {
    return distance(point, this.centre) - this.cast(directionOf(point, this.centre)).distance;
  }
}
