import { createMatrix, distance, rowsOf, sum, type Matrix, type Position } from '@restwave/core';
import type { Mesh, Triangle } from './mesh';
import { cross, directionOf, inner, moved, ORIGIN, scaled } from './vectors';

/** A flat triangle. Edge k lies opposite corner k. */
interface Element {
  readonly corners: Triangle;
  readonly normal: Position;
  readonly doubleArea: number;
  readonly lengths: readonly number[];
  /** Of the linear function that is 1 at corner k and 0 on edge k. */
  readonly gradients: readonly Position[];
  /** Each gradient along each edge's outward normal. */
  readonly slopes: readonly (readonly number[])[];
}

function elementOf(vertices: readonly Position[], corners: Triangle): Element {
  const edges = [0, 1, 2].map((k) => moved(vertices[corners[(k + 2) % 3]], vertices[corners[(k + 1) % 3]], -1));
  const area = cross(edges[0], edges[1]);
  const doubleArea = Math.hypot(...area);
  const normal = directionOf(area, ORIGIN);
  const gradients = edges.map((edge) => scaled(cross(normal, edge), 1 / doubleArea));
  const slopes = gradients.map((gradient) => gradients.map((other) => inner(gradient, directionOf(ORIGIN, other))));
  return { corners, normal, doubleArea, lengths: edges.map((edge) => Math.hypot(...edge)), gradients, slopes };
}

/**
 * Adds each corner's share of the triangle's solid angle (de Munck 1992). A linear function is its value at the foot of
 * the viewpoint plus its gradient. The first part gives the solid angle, and the second the integral of 1/r along each edge.
 */
function addElement(row: Float64Array, element: Element, offsets: readonly Position[], radii: Float64Array): void {
  const { corners, normal, doubleArea, lengths, gradients, slopes } = element;
  const a = offsets[corners[0]];
  const b = offsets[corners[1]];
  const c = offsets[corners[2]];
  const ra = radii[corners[0]];
  const rb = radii[corners[1]];
  const rc = radii[corners[2]];
  const height = inner(a, normal);
  const angle =
    2 * Math.atan2(height * doubleArea, ra * rb * rc + inner(a, b) * rc + inner(a, c) * rb + inner(b, c) * ra);
  const alongA = Math.log((rb + rc + lengths[0]) / (rb + rc - lengths[0]));
  const alongB = Math.log((rc + ra + lengths[1]) / (rc + ra - lengths[1]));
  const alongC = Math.log((ra + rb + lengths[2]) / (ra + rb - lengths[2]));
  for (let k = 0; k < 3; k++) {
    const atFoot = 1 - inner(gradients[k], offsets[corners[k]]);
    const edges = slopes[k][0] * alongA + slopes[k][1] * alongB + slopes[k][2] * alongC;
    row[corners[k]] += (atFoot * angle - height * edges) / (4 * Math.PI);
  }
}

/** A smooth surface fills half the view from a point on it. What the flat triangles miss goes to the point and its ring. */
function addOwnShare(row: Float64Array, vertex: number, ring: readonly Element[]): void {
  const missing = 0.5 - sum(row);
  row[vertex] += missing / 2;
  for (const { corners } of ring)
    for (const corner of corners) if (corner !== vertex) row[corner] += missing / (4 * ring.length);
}

/** Viewpoint × vertex: each vertex's share of the view, for values that are linear on triangles. Inside, a row sums to 1. */
export function solidAngles(from: Mesh, { vertices, triangles }: Mesh): Matrix {
  const elements = triangles.map((corners) => elementOf(vertices, corners));
  const shares = createMatrix(from.vertices.length, vertices.length);
  const isOwn = from.vertices === vertices;
  rowsOf(shares).forEach((row, i) => {
    const offsets = vertices.map((vertex) => moved(vertex, from.vertices[i], -1));
    const radii = Float64Array.from(offsets, (offset) => distance(offset, ORIGIN));
    const ring: Element[] = [];
    for (const element of elements) {
      if (isOwn && element.corners.includes(i)) ring.push(element);
      else addElement(row, element, offsets, radii);
    }
    if (isOwn) addOwnShare(row, i, ring);
  });
  return shares;
}
