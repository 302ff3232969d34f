import { scale as plotScale } from '@observablehq/plot';
import type { ColorScale, Series } from '@restwave/core';
import { drawAxis, OVERHANG } from './axis';
import { element, moved, type Box, type Drawing } from './markup';
import { INK } from './palette';
import { pngUrl, type Raster, type Rgba } from './png';
import { extentOf, settleDomain, transformOf, type Domain, type Scale } from './scale';

type Scheme = NonNullable<ColorScale['scheme']>;

/** The colour table starts with a clear entry and a neutral one for missing values. */
export const CLEAR = 0;
export const MISSING = 1;
const FIRST = 2;
/** Odd, so that zero has a level of its own; finer steps would only enlarge the PNGs. */
const LEVELS = 127;
const BAR = 10;
const TIP = 7;

/** A colour scale whose domain is settled. */
export interface ColorMap {
  readonly axis: Scale;
  readonly scheme: Scheme;
  readonly table: readonly Rgba[];
  /** Whether any value lies past the start, and past the end, of the domain. */
  readonly exceeded: readonly boolean[];
  /** A value's entry in the table. */
  indexOf(value: number): number;
}

const RAMPS = {
  sequential: { scheme: 'viridis' },
  diverging: { scheme: 'burd' },
  cyclic: { range: ['#e2d9e2', '#6f92c0', '#5b3a9c', '#301437', '#8f2c50', '#c6866a', '#e2d9e2'], interpolate: 'lab' },
} as const;
const tables = new Map<Scheme, Rgba[]>();

function tableOf(scheme: Scheme): Rgba[] {
  const known = tables.get(scheme);
  if (known) return known;
  const ramp = plotScale({ color: { type: 'linear', domain: [0, LEVELS - 1], ...RAMPS[scheme] } });
  const colors = Array.from({ length: LEVELS }, (_, level): Rgba => {
    const css: string = ramp.apply(level);
    const hex = css.startsWith('#');
    const [r, g, b] = (css.match(hex ? /\w\w/g : /\d+/g) ?? []).map((part) => parseInt(part, hex ? 16 : 10));
    return [r, g, b, 255];
  });
  const table: Rgba[] = [[128, 128, 128, 0], [128, 128, 128, 115], ...colors];
  tables.set(scheme, table);
  return table;
}

function naturalDomain(color: ColorScale, [low, high]: Domain): Domain {
  const { forward, back } = transformOf(color);
  if (color.scheme === 'diverging') {
    const reach = Math.max(Math.abs(forward(low)), Math.abs(forward(high)));
    return [back(-reach), back(reach)];
  }
  if (color.scheme !== 'cyclic') return low === 0 && high === 0 ? [0, 1] : [low, high];
  const half = /^(°|deg)/.test(color.unit ?? '') ? 180 : Math.PI;
  return low >= 0 && high > half ? [0, 2 * half] : [-half, half];
}

/** Fits a colour scale to values; undefined if it can show none of them. */
export function createColorMap(given: ColorScale, series: readonly Series[]): ColorMap | undefined {
  const color: ColorScale = given.scheme === 'cyclic' ? { ...given, scale: 'linear' } : given;
  const extent = extentOf(series, color);
  if (!extent) return undefined;
  const { scheme = 'sequential' } = color;
  const domain = settleDomain(color, naturalDomain(color, extent));
  const { forward } = transformOf(color);
  const [from, to] = (scheme === 'diverging' ? naturalDomain(color, domain) : domain).map(forward);
  const low = Math.min(...domain);
  const high = Math.max(...domain);
  const indexOf = (value: number): number => {
    if (Number.isNaN(value) || (color.scale === 'log' && value <= 0)) return MISSING;
    return FIRST + Math.round(((LEVELS - 1) * (forward(Math.max(low, Math.min(value, high))) - from)) / (to - from));
  };
  // Rounding alone may take a correlation past 1.
  const slack = (high - low) * 1e-6;
  const exceeded = domain.map((end) => (end === low ? extent[0] < low - slack : extent[1] > high + slack));
  return { axis: { ...color, domain }, scheme, table: tableOf(scheme), exceeded, indexOf };
}

/** A value's colour, for an attribute. */
export function cssColor(map: ColorMap, value: number): string {
  const [r, g, b] = map.table[map.indexOf(value)];
  return `#${((1 << 24) | (r << 16) | (g << 8) | b).toString(16).slice(1)}`;
}

/** Black or white, whichever shows on a value's colour. */
export function contrastColor(map: ColorMap, value: number): string {
  const [r, g, b] = map.table[map.indexOf(value)];
  return 0.3 * r + 0.59 * g + 0.11 * b > 105 ? 'black' : 'white';
}

/** A raster stretched over a box. */
export function drawRaster(raster: Raster, map: ColorMap, box: Box, look: 'cells' | 'smooth'): string {
  const style = look === 'cells' ? 'image-rendering:optimizeSpeed;image-rendering:pixelated' : undefined;
  return element('image', { ...box, preserveAspectRatio: 'none', style, href: pngUrl(raster, map.table) });
}

/** A thin line around a box. */
export function drawOutline(box: Box): string {
  return element('rect', { ...box, fill: 'none', stroke: INK, 'stroke-width': 0.6, opacity: 0.6 });
}

/** A point on each end of a colour bar that some values lie beyond. */
function drawTips(map: ColorMap, { x, y, width, height }: Box, upright: boolean): string {
  const starts = upright ? [`${x} ${y + height}`, `${x} ${y}`] : [`${x} ${y}`, `${x + width} ${y}`];
  const tips = map.axis.domain.map((end, i) => {
    const out = i ? TIP : -TIP;
    const d = `M${starts[i]}${upright ? `l${BAR / 2} ${-out} ${BAR / 2} ${out}` : `l${out} ${BAR / 2} ${-out} ${BAR / 2}`}z`;
    return element('path', { class: 'rw-tip', d, fill: cssColor(map, end), stroke: INK, 'stroke-width': 0.4 });
  });
  return tips.filter((_, i) => map.exceeded[i]).join('');
}

function drawRamp(map: ColorMap, box: Box, upright: boolean): string {
  const { forward, back } = transformOf(map.axis);
  const [from, to] = map.axis.domain.map(forward);
  const pixels = new Uint8Array(LEVELS).map((_, i) => map.indexOf(back(from + ((to - from) * i) / (LEVELS - 1))));
  const raster = upright
    ? { width: 1, height: LEVELS, pixels: pixels.reverse() }
    : { width: LEVELS, height: 1, pixels };
  return drawRaster(raster, map, box, 'cells') + drawOutline(box) + drawTips(map, box, upright);
}

/** A colour bar for the right of a plot area of this height. */
export function uprightColorBar(map: ColorMap, height: number): Drawing {
  const axis = drawAxis(map.axis, 'right', height);
  const svg = drawRamp(map, { x: BAR, y: 0, width: BAR, height }, true) + moved(2 * BAR, 0, axis.svg);
  return { svg, width: 2 * BAR + axis.depth, height };
}

/** A colour bar to go below a map of this width. */
export function levelColorBar(map: ColorMap, room: number): Drawing {
  const width = Math.min(room - 2 * OVERHANG, 190);
  const axis = drawAxis(map.axis, 'bottom', width);
  const svg = drawRamp(map, { x: OVERHANG, y: 4, width, height: BAR }, false) + moved(OVERHANG, 4 + BAR, axis.svg);
  return { svg, width: width + 2 * OVERHANG, height: 4 + BAR + axis.depth };
}
