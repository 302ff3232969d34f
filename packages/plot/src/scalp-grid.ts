import type { ScalpGridPanel } from '@restwave/core';
import { drawCartesian, type Cartesian } from './cartesian';
import { drawSpines } from './chart';
import { moved, stacked, textElement, type Drawing } from './markup';
import { drawHeadOutline, HEAD_REACH } from './outline';
import type { Colors } from './palette';
import { projectSites, unplacedNote } from './projection';
import { createFrame } from './scale';
import { paragraph, truncate } from './text';
import type { Point } from './thinning';

/** Pushes overlapping squares apart inside the unit square; undefined if they do not all find room. */
function separate(points: readonly Point[], side: number): Point[] | undefined {
  const places = points.map(([x, y]): Point => [x, y]);
  for (let round = 0; round < 150; round++) {
    let settled = true;
    places.forEach((a, i) => {
      for (let j = 0; j < i; j++) {
        const b = places[j];
        const axis = Math.abs(a[0] - b[0]) >= Math.abs(a[1] - b[1]) ? 0 : 1;
        const overlap = side - Math.abs(a[axis] - b[axis]);
        if (overlap <= 0) continue;
        const push = (a[axis] < b[axis] ? -1 : 1) * (overlap / 2 + side / 100);
        [a[axis], b[axis], settled] = [a[axis] + push, b[axis] - push, false];
      }
    });
    if (settled) return places;
    for (const place of places) for (const axis of [0, 1]) place[axis] = Math.max(-1, Math.min(place[axis], 1));
  }
  return undefined;
}

/** Squares, as large as they can be without overlapping or straying far from their sensors. */
export function layOutSquares(points: readonly Point[]): { places: Point[]; side: number } {
  for (let side = Math.min(0.42, 1.5 / Math.sqrt(points.length)); ; side *= 0.94) {
    const places = separate(points, side);
    const near = places?.every(
      ([x, y], i) => Math.hypot(x - points[i][0], y - points[i][1]) < Math.max(0.13, 1.1 * side),
    );
    if (places && (near || side < 0.03)) return { places, side };
  }
}

/** The plot in a square around the origin, under its sensor's name. */
function drawCell(plot: Cartesian, name: string, side: number): string {
  const size = Math.max(6, Math.min(11, side / 6.5));
  const width = Math.round(side - 5);
  const height = Math.round(side - size - 6);
  const label = textElement('text', truncate(name, width, size), { x: width / 2, y: -3, 'font-size': size });
  return moved(-width / 2, size + 3 - side / 2, label + plot.draw(createFrame(plot.x, plot.y, width, height)));
}

function onScalp(plots: readonly Cartesian[], names: string[], points: (Point | undefined)[], width: number): Drawing {
  const shown = [...points.keys()].filter((i) => points[i]);
  const { places, side } = layOutSquares(points.filter((point) => point !== undefined));
  const head = Math.max(0.9, ...places.map((place) => Math.hypot(...place.map((at) => Math.abs(at) + 0.45 * side))));
  const half = Math.min(width, 420 + 9 * shown.length) / 2;
  const unit = half / (head * HEAD_REACH);
  const cells = places.map(([x, y], k) =>
    moved(x * unit, y * unit, drawCell(plots[shown[k]], names[shown[k]], side * unit)),
  );
  const svg = moved(half, half, drawHeadOutline('top', head * unit, 0.3) + cells.join(''));
  return { svg, width: 2 * half, height: half + head * unit + 6 };
}

function inRows(plots: readonly Cartesian[], names: string[], width: number): Drawing {
  const columns = Math.min(plots.length, Math.max(Math.ceil(Math.sqrt(plots.length)), Math.floor(width / 110)));
  const side = Math.min(150, width / columns);
  const cells = plots.map((plot, i) =>
    moved(((i % columns) + 0.5) * side, (Math.floor(i / columns) + 0.5) * side, drawCell(plot, names[i], side)),
  );
  return { svg: cells.join(''), width: columns * side, height: Math.ceil(plots.length / columns) * side };
}

/** Small plots at their sensors' places, or in rows without positions, above one key to their shared axes. */
export function drawScalpGrid(
  { sites }: ScalpGridPanel,
  plots: readonly Cartesian[],
  width: number,
  colors: Colors,
): Drawing {
  const points = projectSites(sites);
  const names = sites.map(({ name }) => name);
  const note = moved(0, 44, paragraph('Axes of every plot', 130, 'note').svg);
  const key: Cartesian = { ...plots[0], size: () => [130, 105], draw: (frame) => drawSpines(frame) + note };
  return stacked([
    points ? onScalp(plots, names, points, width) : inRows(plots, names, width),
    drawCartesian(key, width, colors),
    paragraph(points ? unplacedNote(sites, points) : '', width, 'note'),
  ]);
}
