import { dot, line } from '@observablehq/plot';
import { distance, HEAD_RADIUS, median, type HeadPanel, type Position } from '@restwave/core';
import { CLEAR, createColorMap, cssColor, drawRaster, levelColorBar, type ColorMap } from './color-map';
import { drawMarks } from './marks';
import { moved, stacked, textElement, type Drawing } from './markup';
import { drawHeadOutline, HEAD_REACH } from './outline';
import { INK, PAPER } from './palette';
import { extentOf } from './scale';
import { drawLabels } from './text';
import type { Point } from './thinning';

/** The coordinates that run rightward and upward, and what lies to the left and right. */
const VIEWS = {
  top: { across: 0, up: 1, sides: ['L', 'R'] },
  back: { across: 0, up: 2, sides: ['L', 'R'] },
  side: { across: 1, up: 2, sides: ['Back', 'Front'] },
} as const;
const LARGEST_RADIUS = 105;
/** Up to this many points are drawn as dots, and more as voxels. */
const FEW = 300;

interface Projected {
  readonly at: Point;
  readonly value: number;
}

/** The standard head if the points fit in it, or else a sphere around them. */
function enclosingSphere(points: readonly Position[]): { centre: Position; radius: number } {
  const reach = (centre: Position): number => points.reduce((most, p) => Math.max(most, distance(p, centre)), 0);
  if (reach([0, 0, 0]) <= HEAD_RADIUS * 1.001) return { centre: [0, 0, 0], radius: HEAD_RADIUS };
  const [x, y, z] = [0, 1, 2].map((axis) => {
    const [low, high] = extentOf([points.map((point) => point[axis])], {}) ?? [0, 0];
    return (low + high) / 2;
  });
  return { centre: [x, y, z], radius: Math.max(HEAD_RADIUS, 1.08 * reach([x, y, z])) };
}

/** The usual distance to the nearest neighbour, from a sample of the points. */
function spacingOf(points: readonly Position[]): number {
  const sample = points.filter((_, i) => i % Math.ceil(points.length / 40) === 0);
  return median(sample.map((a) => points.reduce((least, b) => Math.min(least, distance(a, b) || Infinity), Infinity)));
}

/** Later points cover earlier ones. */
function drawVoxels(points: readonly Projected[], side: number, map: ColorMap, radius: number): string {
  const size = Math.round(4 * radius);
  const pixels = new Uint8Array(size * size).fill(CLEAR);
  const toPixel = (place: number): number =>
    Math.max(0, Math.min(size, Math.round(((place + radius) * size) / (2 * radius) + 1e-6)));
  for (const { at, value } of points) {
    const left = toPixel(at[0] - side / 2);
    const right = toPixel(at[0] + side / 2);
    const index = map.indexOf(value);
    for (let y = toPixel(at[1] - side / 2); y < toPixel(at[1] + side / 2); y++) {
      pixels.fill(index, y * size + left, y * size + right);
    }
  }
  const box = { x: -radius, y: -radius, width: 2 * radius, height: 2 * radius };
  return drawRaster({ width: size, height: size, pixels }, map, box, 'cells');
}

function drawValues(points: readonly Projected[], spacing: number, map: ColorMap, radius: number): string {
  if (points.length > FEW) return drawVoxels(points, Math.max(1, Math.min(spacing, radius / 3)), map, radius);
  const r = Math.max(2.5, Math.min(0.55 * spacing, 7));
  const fill = ({ value }: Projected): string => cssColor(map, value);
  return drawMarks([dot(points, { x: ({ at }) => at[0], y: ({ at }) => at[1], r, fill })]);
}

/** Values inside the head, seen from one side; undefined if there are neither values nor markers. */
export function drawHead(panel: HeadPanel, width: number): Drawing | undefined {
  const { markers = [], links = [], view } = panel;
  const map = createColorMap(panel.color, [panel.values]);
  if (!map && markers.length === 0) return undefined;
  const { across, up, sides } = VIEWS[view];
  const head = enclosingSphere([...panel.points, ...markers.map(({ position }) => position)]);
  const radius = Math.min(LARGEST_RADIUS, width / 2 / HEAD_REACH - 2);
  const half = HEAD_REACH * radius;
  const gain = radius / head.radius;
  const project = (p: Position): Point => [gain * (p[across] - head.centre[across]), gain * (head.centre[up] - p[up])];
  const points = panel.points
    .map((point, i) => ({ at: project(point), value: panel.values[i] }))
    .filter(({ value }) => !Number.isNaN(value))
    .sort((a, b) => Math.abs(a.value) - Math.abs(b.value));
  const seeds = markers.map(({ position }) => project(position));
  const joins = links.flatMap(([from, to]) => [seeds[from], seeds[to], [NaN, NaN]]);
  const names = markers.map(({ name }, i) => ({ text: name, x: seeds[i][0], y: seeds[i][1], clearance: 4 }));
  const corner = { y: half - 12, 'font-size': 11, opacity: 0.7 };
  const svg = [
    map ? drawValues(points, gain * spacingOf(panel.points), map, radius) : '',
    drawHeadOutline(view, radius),
    drawMarks([
      line(joins, { stroke: PAPER, strokeWidth: 3, strokeOpacity: 0.8 }),
      line(joins, { stroke: INK, strokeWidth: 1.3 }),
      dot(seeds, { r: 3.2, fill: PAPER, stroke: INK, strokeWidth: 1.3 }),
    ]),
    drawLabels(names, { x: -half, y: -half, width: 2 * half, height: 2 * half - 24 }),
    textElement('text', sides[0], { ...corner, x: -radius, 'text-anchor': 'start' }),
    textElement('text', sides[1], { ...corner, x: radius, 'text-anchor': 'end' }),
  ].join('');
  const body = { svg: moved(half, half, svg), width: 2 * half, height: 2 * half - 4 };
  return map ? stacked([body, levelColorBar(map, width)]) : body;
}
