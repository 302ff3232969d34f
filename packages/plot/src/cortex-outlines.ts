// The regions of a cortex as flat outlines, seen from the side and from the midline.
import {
  argMax,
  compareRegions,
  parseRegionName,
  type Cortex,
  type CortexMap,
  type CorticalSurface,
  type Hemisphere,
} from '@restwave/core';
import { contourSegments, joinSegments } from './field';
import { extentOf } from './scale';
import type { Point } from './thinning';

/** The width of one view in pixels, and the gap between views. */
const SIZE = 240;
const GAP = 20;
/** An outline may stray this many pixels from the region's edge. */
const TOLERANCE = 0.6;
const OUTSIDE = -2;

/** `from` is the side of the head at which the viewer stands: −1 for the left. */
const VIEWS: readonly { hemisphere: Hemisphere; from: -1 | 1; column: number; row: number }[] = [
  { hemisphere: 'lh', from: -1, column: 0, row: 0 },
  { hemisphere: 'rh', from: 1, column: 1, row: 0 },
  { hemisphere: 'lh', from: 1, column: 0, row: 1 },
  { hemisphere: 'rh', from: -1, column: 1, row: 1 },
];

/** The label that each pixel of a square shows, and the number of rows that the hemisphere fills. */
function labelPixels({ white, inflated, labels }: CorticalSurface, from: number): { pixels: Int32Array; rows: number } {
  const { vertices, triangles } = inflated ?? white;
  const along = (axis: number, sign: number): Float64Array =>
    Float64Array.from(labels, (_, vertex) => sign * vertices.data[3 * vertex + axis]);
  const nearness = along(0, from);
  const across = along(1, from);
  const down = along(2, -1);
  const [left, right] = extentOf([across], {}) ?? [0, 1];
  const [top, bottom] = extentOf([down], {}) ?? [0, 1];
  // A margin of two pixels lets every outline close.
  const gain = (SIZE - 5) / Math.max(right - left, bottom - top);
  const xs = across.map((value) => 2 + gain * (value - left));
  const ys = down.map((value) => 2 + gain * (value - top));
  const pixels = new Int32Array(SIZE * SIZE).fill(OUTSIDE);
  const nearest = new Float64Array(SIZE * SIZE).fill(-Infinity);
  for (let first = 0; first < triangles.length; first += 3) {
    const [a, b, c] = triangles.subarray(first, first + 3);
    const area = (xs[b] - xs[a]) * (ys[c] - ys[a]) - (xs[c] - xs[a]) * (ys[b] - ys[a]);
    for (let y = Math.ceil(Math.min(ys[a], ys[b], ys[c])); y <= Math.max(ys[a], ys[b], ys[c]); y++) {
      for (let x = Math.ceil(Math.min(xs[a], xs[b], xs[c])); x <= Math.max(xs[a], xs[b], xs[c]); x++) {
        const ofA = ((xs[b] - x) * (ys[c] - y) - (xs[c] - x) * (ys[b] - y)) / area;
        const ofB = ((xs[c] - x) * (ys[a] - y) - (xs[a] - x) * (ys[c] - y)) / area;
        const ofC = 1 - ofA - ofB;
        const near = ofA * nearness[a] + ofB * nearness[b] + ofC * nearness[c];
        if (!(Math.min(ofA, ofB, ofC) > -1e-9 && near > nearest[y * SIZE + x])) continue;
        nearest[y * SIZE + x] = near;
        pixels[y * SIZE + x] = labels[ofA >= Math.max(ofB, ofC) ? a : ofB >= ofC ? b : c];
      }
    }
  }
  return { pixels, rows: Math.ceil(gain * (bottom - top)) + 5 };
}

/** Douglas and Peucker's simplification. It returns all but the last point. */
function simplify(line: readonly Point[]): Point[] {
  const [fromX, fromY] = line[0];
  const [toX, toY] = line[line.length - 1];
  const length = Math.hypot(toX - fromX, toY - fromY);
  const gaps = line.map(([x, y]) =>
    length
      ? Math.abs((x - fromX) * (toY - fromY) - (y - fromY) * (toX - fromX)) / length
      : Math.hypot(x - fromX, y - fromY),
  );
  const farthest = argMax(gaps);
  if (gaps[farthest] <= TOLERANCE) return [line[0]];
  return [...simplify(line.slice(0, farthest + 1)), ...simplify(line.slice(farthest))];
}

/** The edge of some pixels as path data, in half pixels. Blurring first takes off the corners of pixels and triangles. */
function trace(members: readonly number[], [dx, dy]: Point): string {
  const xs = members.map((pixel) => pixel % SIZE);
  const ys = members.map((pixel) => Math.floor(pixel / SIZE));
  const [left, right] = extentOf([xs], {}) ?? [0, 0];
  const [top, bottom] = extentOf([ys], {}) ?? [0, 0];
  const side = Math.max(right - left, bottom - top) + 5;
  const blurred = new Float64Array(side * side);
  members.forEach((_, i) => {
    const corner = (ys[i] - top + 1) * side + xs[i] - left + 1;
    for (let k = 0; k < 9; k++) blurred[corner + Math.floor(k / 3) * side + (k % 3)]++;
  });
  const loops = joinSegments(contourSegments(blurred, side, [3.5], 1)).map(simplify);
  const paths = loops
    .filter((loop) => loop.length > 2)
    .map((loop) => {
      const points = loop.map(([x, y]) => [x + left - 2 + dx, y + top - 2 + dy].map((at) => Math.round(2 * at)));
      const steps = points.slice(1).map(([x, y], i) => `${x - points[i][0]} ${y - points[i][1]}`);
      return `M${points[0].join(' ')}l${steps.join(' ')}z`.replaceAll(' -', '-');
    });
  return paths.join('');
}

/** The member that is nearest to the middle of them all. */
function middleOf(members: readonly number[], [dx, dy]: Point): Point {
  const points = members.map((pixel): Point => [pixel % SIZE, Math.floor(pixel / SIZE)]);
  const [x, y] = [0, 1].map((axis) => points.reduce((total, point) => total + point[axis], 0) / points.length);
  const best = points[argMax(points.map((point) => -Math.hypot(point[0] - x, point[1] - y)))];
  return [2 * (best[0] + dx), 2 * (best[1] + dy)];
}

/** Outlines every region in the lateral and medial view of its hemisphere, on the inflated surface if there is one. */
export function outlineCortex(cortex: Cortex): CortexMap {
  const images = VIEWS.map(({ hemisphere, from }) => labelPixels(cortex[hemisphere], from));
  const rows = Math.max(...images.map((image) => image.rows));
  const views = VIEWS.map(({ column, row }, i) => {
    const members = cortex.regions.map((): number[] => []);
    const all: number[] = [];
    images[i].pixels.forEach((label, pixel) => {
      if (label !== OUTSIDE) all.push(pixel);
      members[label]?.push(pixel);
    });
    return { members, all, corner: [column * (SIZE + GAP), row * (rows + GAP / 2)] as Point };
  });
  const regions = cortex.regions.flatMap((label, index) => {
    const region = parseRegionName(label);
    if (!region) return [];
    const best = views[argMax(views.map(({ members }) => members[index].length))];
    const outline = views.map(({ members, corner }) => trace(members[index], corner)).join('');
    return [{ region, outline, at: best.members[index].length ? middleOf(best.members[index], best.corner) : null }];
  });
  return {
    atlas: cortex.atlas,
    width: 2 * (2 * SIZE + GAP),
    height: 2 * (2 * rows + GAP / 2),
    silhouette: views.map(({ all, corner }) => trace(all, corner)).join(''),
    regions: regions
      .sort((a, b) => compareRegions(a.region, b.region))
      .map(({ region: { name, hemisphere, network }, ...shape }) => ({ name, hemisphere, network, ...shape })),
  };
}
