import { dot, line } from '@observablehq/plot';
import type { ChartPanel, ScalpPanel } from '@restwave/core';
import { contrastColor, createColorMap, drawRaster, levelColorBar, CLEAR, type ColorMap } from './color-map';
import { contourSegments, interpolate, joinSegments, type Sample } from './field';
import { drawMarks } from './marks';
import { element, moved, stacked, type Drawing } from './markup';
import { drawHeadOutline, HEAD_REACH } from './outline';
import { markArea } from './page/area';
import { INK, PAPER } from './palette';
import type { Raster } from './png';
import { unplacedNote } from './projection';
import { transformOf } from './scale';
import { drawLabels, paragraph } from './text';
import type { Point } from './thinning';

const PIXELS = 97;
/** The image reaches a little past the outline, in radii, and a ring hides its ragged edge. */
const REACH = 1.04;
/** Between these distances from the nearest sensor, in radii, the map fades out: nothing was measured there. */
const FADE = [0.5, 0.62];
const LARGEST_RADIUS = 105;

/** The same values as bars, for sensors without positions. */
export function scalpAsBars({ sites, values, color, marked = [], title, aspect }: ScalpPanel): ChartPanel {
  const bars = (indices: number[], tone: number): ChartPanel['layers'][number] => ({
    mark: 'bars',
    x: indices,
    y: indices.map((i) => values[i]),
    color: tone,
  });
  const plain = [...sites.keys()].filter((i) => !marked.includes(i));
  return {
    kind: 'chart',
    title,
    aspect,
    x: { label: 'Channel', categories: sites.map(({ name }) => name) },
    y: { label: color.label, unit: color.unit, scale: color.scale },
    layers: [bars(plain, 0), bars([...marked], 1)],
  };
}

/** Interpolates in the space of the colour scale: logarithms for a log scale, and around the circle for angles. */
function surfaceOf(samples: readonly Sample[], map: ColorMap): (x: number, y: number) => number {
  const through = (change: (value: number) => number): ReturnType<typeof interpolate> =>
    interpolate(samples.map(({ at, value }) => ({ at, value: change(value) })));
  if (map.scheme !== 'cyclic') {
    const { forward, back } = transformOf(map.axis);
    const surface = through(forward);
    return (x, y) => back(surface(x, y));
  }
  const [from, to] = map.axis.domain;
  const middle = (from + to) / 2;
  const radian = (to - from) / (2 * Math.PI);
  const [cos, sin] = [Math.cos, Math.sin].map((part) => through((value) => part((value - middle) / radian)));
  return (x, y) => middle + radian * Math.atan2(sin(x, y), cos(x, y));
}

function place(index: number): number {
  return REACH * ((2 * index + 1) / PIXELS - 1);
}

/** Any sensor within the first limit leaves a place opaque, so the search ends there. */
function opacityAt(x: number, y: number, samples: readonly Sample[]): number {
  let nearest = Infinity;
  for (let i = 0; i < samples.length && nearest > FADE[0] * FADE[0]; i++) {
    const { at } = samples[i];
    nearest = Math.min(nearest, (at[0] - x) * (at[0] - x) + (at[1] - y) * (at[1] - y));
  }
  return 255 * Math.max(0, Math.min(1, (FADE[1] - Math.sqrt(nearest)) / (FADE[1] - FADE[0])));
}

/** The map's pixels, and its heights on the colour scale wherever it is opaque. */
function rasterOf(samples: readonly Sample[], map: ColorMap): Raster & { readonly heights: Float64Array } {
  const surface = surfaceOf(samples, map);
  const pixels = new Uint8Array(PIXELS ** 2).fill(CLEAR);
  const opacity = new Uint8Array(PIXELS ** 2);
  const heights = new Float64Array(PIXELS ** 2).fill(NaN);
  const { forward } = transformOf(map.axis);
  let fades = false;
  for (let i = 0; i < pixels.length; i++) {
    const x = place(i % PIXELS);
    const y = place(Math.floor(i / PIXELS));
    if (x * x + y * y > REACH * REACH) continue;
    const value = surface(x, y);
    pixels[i] = map.indexOf(value);
    opacity[i] = opacityAt(x, y, samples);
    if (opacity[i] < 255) fades = true;
    else heights[i] = forward(value);
  }
  return { width: PIXELS, height: PIXELS, pixels, opacity: fades ? opacity : undefined, heights };
}

function drawField(samples: readonly Sample[], map: ColorMap, radius: number): string {
  const raster = rasterOf(samples, map);
  const side = 2 * REACH * radius;
  const [from, to] = map.axis.domain.map(transformOf(map.axis).forward);
  const levels = map.scheme === 'cyclic' ? [] : [1, 2, 3, 4, 5].map((i) => from + ((to - from) * i) / 6);
  const contours = joinSegments(contourSegments(raster.heights, PIXELS, levels, 2)).flatMap((points) => [
    ...points.map((point) => point.map((index) => radius * place(index))),
    [NaN, NaN],
  ]);
  return (
    drawRaster(raster, map, { x: -side / 2, y: -side / 2, width: side, height: side }, 'smooth') +
    drawMarks([line(contours, { stroke: 'black', strokeOpacity: 0.25, strokeWidth: 0.5 })]) +
    element('circle', { r: 1.04 * radius, fill: 'none', stroke: PAPER, 'stroke-width': 0.08 * radius })
  );
}

/** A smooth map of sensors at their projected places; undefined if none has a value. */
export function drawScalp(
  panel: ScalpPanel,
  points: readonly (Point | undefined)[],
  width: number,
): Drawing | undefined {
  const { forward } = transformOf(panel.color);
  const sensors = points.flatMap((at, index) => (at ? [{ at, index, value: panel.values[index] }] : []));
  const samples = sensors.filter(({ value }) => Number.isFinite(forward(value)));
  const map = createColorMap(panel.color, [samples.map(({ value }) => value)]);
  if (!map) return undefined;
  const radius = Math.min(LARGEST_RADIUS, width / 2 / HEAD_REACH - 2);
  const half = HEAD_REACH * radius;
  const position = { x: ({ at }: Sample) => radius * at[0], y: ({ at }: Sample) => radius * at[1] };
  const marked = sensors.filter(({ index }) => panel.marked?.includes(index));
  const missing = sensors.filter((sensor) => !samples.includes(sensor));
  const r = sensors.length > 100 ? 0.9 : sensors.length > 30 ? 1.2 : 1.8;
  const dots = drawMarks([
    ...['black', 'white'].map((fill) =>
      dot(
        samples.filter(({ value }) => contrastColor(map, value) === fill),
        { ...position, r, fill, fillOpacity: 0.75 },
      ),
    ),
    dot(missing, { ...position, r: r + 0.8, fill: PAPER, stroke: INK, strokeWidth: 0.6 }),
    dot(marked, { ...position, r: 4, stroke: 'white', strokeWidth: 3 }),
    dot(marked, { ...position, r: 4, stroke: 'black', strokeWidth: 1.3 }),
  ]);
  const names = marked.map((s) => ({
    text: panel.sites[s.index].name,
    x: position.x(s),
    y: position.y(s),
    clearance: 5,
  }));
  const labels = drawLabels(names, { x: -half, y: -half, width: 2 * half, height: 2 * half });
  const area = moved(-radius, -radius, markArea({ domain: [-1, 1] }, { domain: [1, -1] }, 2 * radius, 2 * radius));
  const svg = moved(
    half,
    half,
    drawField(samples, map, radius) + drawHeadOutline('top', radius) + dots + labels + area,
  );
  const note = paragraph(unplacedNote(panel.sites, points), width, 'note');
  return stacked([{ svg, width: 2 * half, height: 2 * half - 4 }, levelColorBar(map, width), note]);
}
