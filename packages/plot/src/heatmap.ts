import type { HeatmapPanel, Matrix } from '@restwave/core';
import { groupEdges } from './axis';
import { usualHeight, type Cartesian } from './cartesian';
import { CLEAR, createColorMap, drawOutline, drawRaster, type ColorMap } from './color-map';
import { drawLayers } from './layers';
import { element, roundPixel } from './markup';
import type { Colors } from './palette';
import { extentOf, settleDomain, transformOf, type Frame, type Scale } from './scale';

type CellAxis = HeatmapPanel['x'];

/** The rows or columns that an axis can show, in ascending order of value, with the edges between them. */
interface Cells {
  readonly order: readonly number[];
  readonly edges: readonly number[];
}

const LARGEST_SQUARE = 580;

function cellsOf(axis: CellAxis, count: number): Cells {
  const { forward, back } = transformOf(axis.categories ? {} : axis);
  const centres = Array.from({ length: count }, (_, i) => forward(axis.categories ? i : (axis.values?.[i] ?? i)));
  const order = [...centres.keys()].filter((i) => Number.isFinite(centres[i])).sort((a, b) => centres[a] - centres[b]);
  const at = order.map((i) => centres[i]);
  if (at.length < 2) return { order, edges: at.flatMap((centre) => [back(centre - 0.5), back(centre + 0.5)]) };
  const padded = [2 * at[0] - at[1], ...at, 2 * at[at.length - 1] - at[at.length - 2]];
  return { order, edges: padded.slice(1).map((centre, i) => back((centre + padded[i]) / 2)) };
}

function settle(axis: CellAxis, cells: readonly Cells[], downward: boolean): Scale | undefined {
  const plain = axis.categories ? { ...axis, scale: undefined } : axis;
  const extent = extentOf(
    cells.map(({ edges }) => edges),
    plain,
  );
  return extent && { ...plain, domain: settleDomain(plain, downward ? [extent[1], extent[0]] : extent) };
}

/** For each pixel of the image along one axis, the cells that it shows. Even cells get one pixel each. */
function cellsByPixel(
  { order, edges }: Cells,
  place: (value: number) => number,
  length: number,
  most: number,
): number[][] {
  const flipped = place(edges[0]) > place(edges[order.length]);
  const cells = flipped ? order.toReversed() : order;
  const at = (flipped ? edges.toReversed() : edges).map((edge) => place(edge) / length);
  const even = at.every((edge, i) => Math.abs(edge - i / cells.length) * length < 0.25);
  if (even && cells.length <= most) return cells.map((cell) => [cell]);
  const pixels = Array.from({ length: most }, (): number[] => []);
  cells.forEach((cell, i) => {
    const from = Math.round(at[i] * most);
    const to = Math.round(at[i + 1] * most);
    if (from === to) pixels[Math.floor(((at[i] + at[i + 1]) / 2) * most)]?.push(cell);
    for (let pixel = Math.max(0, from); pixel < Math.min(to, most); pixel++) pixels[pixel].push(cell);
  });
  return pixels;
}

/** One value for cells that share a pixel: their peak, so that brief events survive, or in a miniature their mean. */
function pool({ data, shape }: Matrix, rows: number[], columns: number[], map: ColorMap, miniature: boolean): number {
  let peak = NaN;
  let sum = 0;
  let count = 0;
  for (const row of rows) {
    for (const column of columns) {
      const value = data[row * shape[1] + column];
      if (Number.isNaN(value)) continue;
      if (map.scheme === 'cyclic') return value;
      if (count++ === 0 || (map.scheme === 'diverging' ? Math.abs(value) > Math.abs(peak) : value > peak)) peak = value;
      sum += value;
    }
  }
  return miniature ? sum / count : peak;
}

function fillLine(
  line: Uint8Array,
  values: Matrix,
  rows: number[],
  columns: number[][],
  map: ColorMap,
  miniature: boolean,
): void {
  for (let x = 0; x < line.length; x++)
    line[x] = rows.length && columns[x].length ? map.indexOf(pool(values, rows, columns[x], map, miniature)) : CLEAR;
}

function drawCells(
  values: Matrix,
  cells: Record<'x' | 'y', Cells>,
  frame: Frame,
  map: ColorMap,
  miniature: boolean,
): string {
  const density = miniature ? 1 : 2;
  const columns = cellsByPixel(cells.x, frame.x, frame.width, Math.ceil(density * frame.width));
  // Dropping pixels to shrink an image would lose the peaks again, so a dense one is scaled smoothly.
  const dense = values.shape[1] > frame.width;
  const distinct = cellsByPixel(cells.y, frame.y, frame.height, Math.ceil(density * frame.height));
  // Its rows are repeated, so that they do not blur into each other.
  const repeats = dense ? Math.ceil(frame.height / distinct.length) : 1;
  const pixels = new Uint8Array(distinct.length * repeats * columns.length);
  distinct.forEach((rows, i) => {
    const first = i * repeats * columns.length;
    const line = pixels.subarray(first, first + columns.length);
    fillLine(line, values, rows, columns, map, miniature);
    for (let k = 1; k < repeats; k++) pixels.set(line, first + k * columns.length);
  });
  const box = { x: 0, y: 0, width: frame.width, height: frame.height };
  const raster = { width: columns.length, height: distinct.length * repeats, pixels };
  return drawRaster(raster, map, box, dense ? 'smooth' : 'cells') + drawOutline(box);
}

/** A line between each two groups of rows and of columns. */
function drawGroupLines({ x, y }: HeatmapPanel, frame: Frame): string {
  const between = ({ groups = [] }: CellAxis): number[] => groupEdges(groups).slice(1, -1);
  const lines = [
    ...between(x).map((edge) => `M${roundPixel(frame.x(edge - 0.5))} 0V${frame.height}`),
    ...between(y).map((edge) => `M0 ${roundPixel(frame.y(edge - 0.5))}H${frame.width}`),
  ];
  return lines.length ? element('path', { d: lines.join(''), stroke: '#999', 'stroke-width': 0.5 }) : '';
}

function sizeOf({ aspect, values, x, y }: HeatmapPanel, width: number): [number, number] {
  if (aspect) return [width, Math.max(30, aspect * width)];
  const [rows, columns] = values.shape;
  if (rows === columns && x.unit === y.unit && !x.categories === !y.categories) {
    const side = Math.min(width, LARGEST_SQUARE, y.categories ? Math.max(240, 12 * rows) : 400);
    return [side, side];
  }
  return [width, Math.max(usualHeight(width), y.categories ? Math.min(9 * rows, LARGEST_SQUARE, 1.5 * width) : 0)];
}

/** Heat maps on the axes and colour scale of the first, wide enough for them all; undefined if none has data. */
export function planHeatmaps(panels: readonly HeatmapPanel[], colors: Colors): Cartesian[] | undefined {
  const [first] = panels;
  const cells = panels.map(({ x, y, values }) => ({ x: cellsOf(x, values.shape[1]), y: cellsOf(y, values.shape[0]) }));
  const along = (axis: 'x' | 'y'): Cells[] => cells.map((own) => own[axis]);
  const x = settle(first.x, along('x'), false);
  const y = settle(first.y, along('y'), Boolean(first.y.categories));
  const series = panels.map(({ values }) => values.data);
  const colorMap = createColorMap(first.color, series);
  if (!x || !y || !colorMap) return undefined;
  const layers = panels.flatMap((panel) => panel.layers ?? []);
  return panels.map((panel, i) => ({
    x,
    y,
    colorMap,
    layers,
    size: (width) => sizeOf(panel, width),
    draw: (frame) =>
      (panel.values.data.length ? drawCells(panel.values, cells[i], frame, colorMap, panels.length > 1) : '') +
      drawGroupLines(panel, frame) +
      drawLayers(panel.layers ?? [], frame, colors, true),
  }));
}
