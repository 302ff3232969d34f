import { areaY, dot, line, rect, type Markish } from '@observablehq/plot';
import type { Layer, Series } from '@restwave/core';
import { DASHES } from './legend';
import { drawMarks } from './marks';
import { element } from './markup';
import { INK, PAPER, type Colors } from './palette';
import type { Frame } from './scale';
import { drawLabels } from './text';
import { orFloor, thinBand, thinLine, thinPoints, type Point } from './thinning';

type Of<Mark> = Layer & { readonly mark: Mark };
type Valued = Extract<Layer, { readonly error?: Series }>;

interface Pen {
  readonly frame: Frame;
  readonly color: string;
  readonly weight: number;
  readonly dashes?: string;
  /** The opacity of bands. */
  readonly shade: number;
}

const GAP: Point = [NaN, NaN];
/** Above this many, points or bars become one path. */
const MANY = 250;

/** The ends of a layer's error bars. */
export function errorBounds({ y, error }: Valued): [Float64Array, Float64Array] {
  const shifted = (sign: number): Float64Array => Float64Array.from(y, (value, i) => value + sign * (error?.[i] ?? 0));
  return [shifted(-1), shifted(1)];
}

/** The least distance between neighbouring places of any bars; Infinity if there is only one place. */
export function barSpacing(layers: readonly Layer[], place: (value: number) => number): number {
  const places = layers.flatMap((layer) => (layer.mark === 'bars' ? Array.from(layer.x, place) : []));
  const sorted = Float64Array.from(new Set(places.filter(Number.isFinite))).sort();
  return sorted.reduce((least, value, i) => (i ? Math.min(least, value - sorted[i - 1]) : least), Infinity);
}

function stroke(points: readonly Point[], { color, weight, dashes }: Pen): Markish {
  return line(points, { stroke: color, strokeWidth: weight, strokeDasharray: dashes, strokeLinecap: dashes && 'butt' });
}

function band(x: Series, low: Series, high: Series, { frame, color, shade }: Pen): Markish {
  return areaY(thinBand(x, low, high, frame), { x: '0', y1: '1', y2: '2', fill: color, fillOpacity: shade });
}

function whiskers(layer: Valued, pen: Pen, shift = 0): Markish {
  if (!layer.error) return null;
  const [low, high] = errorBounds(layer);
  const points = Array.from(layer.x).flatMap((value, i): Point[] => {
    const x = pen.frame.x(value) + shift;
    const bottom = orFloor(pen.frame.y(low[i]), pen.frame);
    const top = pen.frame.y(high[i]);
    const cap = (y: number): Point[] => [[x - 2, y], [x + 2, y], GAP];
    return Number.isNaN(x + top) ? [] : [[x, bottom], [x, top], GAP, ...cap(bottom), ...cap(top)];
  });
  return stroke(points, { ...pen, weight: 1, dashes: undefined });
}

function trace(layer: Valued, pen: Pen): Markish {
  const points = thinLine(layer.x, layer.y, pen.frame);
  const weight = points.length > pen.frame.width ? Math.min(pen.weight, 0.9) : pen.weight;
  return [layer.error && band(layer.x, ...errorBounds(layer), pen), stroke(points, { ...pen, weight })];
}

function scatter(layer: Valued, pen: Pen): Markish {
  const points = thinPoints(layer.x, layer.y, pen.frame);
  const r = Math.min(
    pen.weight * 2,
    points.length > 2000 ? 1 : points.length > MANY ? 1.5 : points.length > 40 ? 2.3 : 3,
  );
  const dots =
    points.length > MANY
      ? line(
          points.flatMap((point) => [point, GAP]),
          { stroke: pen.color, strokeWidth: 2 * r, strokeOpacity: 0.7 },
        )
      : dot(points, { r, fill: pen.color, fillOpacity: 0.85 });
  return [whiskers(layer, pen), dots];
}

/** Layers that have bars at the same places stand side by side. */
function bars(layer: Valued, pen: Pen, layers: readonly Layer[]): Markish {
  const { frame, color } = pen;
  const all = layers.filter((other): other is Valued => other.mark === 'bars');
  const places = all.flatMap(({ x, y }) => [...new Set(Array.from(x).filter((_, i) => !Number.isNaN(y[i])))]);
  const group = new Set(places).size < places.length ? all : [layer];
  const width = Math.max(0.7, Math.min(60, (0.8 * Math.min(barSpacing(layers, frame.x), frame.width)) / group.length));
  const shift = (group.indexOf(layer) - (group.length - 1) / 2) * width;
  const base = orFloor(frame.y(0), frame);
  const tops = Array.from(layer.x, (x, i): Point => [frame.x(x) + shift, frame.y(layer.y[i])]);
  const shown = tops.filter(([x, y]) => !Number.isNaN(x + y));
  const body =
    shown.length > MANY
      ? line(
          shown.flatMap(([x, y]) => [[x, base], [x, y], GAP]),
          { stroke: color, strokeWidth: width, strokeLinecap: 'butt' },
        )
      : rect(shown, { x1: ([x]) => x - width / 2, x2: ([x]) => x + width / 2, y1: () => base, y2: '1', fill: color });
  return [body, whiskers(layer, { ...pen, color: INK }, shift)];
}

function histogram({ edges, y }: Of<'histogram'>, pen: Pen): Markish {
  const { frame, color } = pen;
  const base = orFloor(frame.y(0), frame);
  const steps = Array.from(y).flatMap((value, i): Point[] => {
    const top = Number.isNaN(frame.y(value)) ? base : frame.y(value);
    return [edges[i], edges[i + 1]].map((edge) => [frame.x(edge), top]);
  });
  const ends = (at: number): Point[] => (steps.length ? [[steps.at(at)?.[0] ?? NaN, base]] : []);
  return [
    areaY(steps, { x: '0', y1: () => base, y2: '1', fill: color, fillOpacity: 0.35 }),
    stroke([...ends(0), ...steps, ...ends(-1)], { ...pen, weight: Math.min(pen.weight, 1.1) }),
  ];
}

function rules({ axis, at }: Of<'rules'>, pen: Pen): Markish {
  const { width, height } = pen.frame;
  const places = [...new Set(Array.from(at, (value) => Math.round(2 * pen.frame[axis](value)) / 2))];
  const points = places
    .filter((place) => place >= 0 && place <= (axis === 'x' ? width : height))
    .flatMap((p): Point[] => (axis === 'x' ? [[p, 0], [p, height], GAP] : [[0, p], [width, p], GAP]));
  return stroke(points, { ...pen, weight: Math.min(pen.weight, 1) });
}

function spans({ from, to }: Of<'spans'>, { frame, color }: Pen): Markish {
  const clamp = (x: number): number => Math.max(0, Math.min(x, frame.width));
  const points = Array.from(from).flatMap((start, i) => {
    const [a, b] = [frame.x(start), frame.x(to[i])].sort((p, q) => p - q);
    // The briefest span stays visible.
    return b >= 0 && a <= frame.width ? [clamp(a), Math.max(clamp(b), clamp(a) + 0.8), NaN] : [];
  });
  return areaY(points, { x: (x) => x, y1: () => 0, y2: () => frame.height, fill: color, fillOpacity: 0.25 });
}

function marksOf(layer: Layer, pen: Pen, layers: readonly Layer[]): Markish {
  switch (layer.mark) {
    case 'line':
      return trace(layer, pen);
    case 'points':
      return scatter(layer, pen);
    case 'bars':
      return bars(layer, pen, layers);
    case 'band':
      return band(layer.x, layer.low, layer.high, pen);
    case 'histogram':
      return histogram(layer, pen);
    case 'rules':
      return rules(layer, pen);
    case 'spans':
      return spans(layer, pen);
    case 'text':
      return null;
  }
}

function drawTexts(layers: readonly Layer[], frame: Frame, colors: Colors): string {
  const texts = layers.filter((layer) => layer.mark === 'text');
  const marked = texts.length ? layers.filter((l): l is Valued => l.mark === 'points' || l.mark === 'bars') : [];
  const hasMarker = (x: number, y: number): boolean =>
    marked.some((layer) => Array.from(layer.x).some((value, i) => value === x && layer.y[i] === y));
  const labels = texts.flatMap((layer) =>
    layer.text.map((text, i) => ({
      text,
      x: frame.x(layer.x[i]),
      y: frame.y(layer.y[i]),
      clearance: hasMarker(layer.x[i], layer.y[i]) ? 3 : 0,
      color: colors(layer, layers),
    })),
  );
  const { width, height } = frame;
  const inside = labels.filter(({ text, x, y }) => text && x > -1 && x < width + 1 && y > -1 && y < height + 1);
  return drawLabels(inside, { x: 1, y: 0, width: width - 1, height });
}

/** Layers in order, clipped to their frame. Over a heat map, lines get a halo to show on any colour. */
export function drawLayers(layers: readonly Layer[], frame: Frame, colors: Colors, overImage = false): string {
  if (layers.length === 0) return '';
  const tones = layers.map((layer) => colors(layer, layers));
  // Many bands on top of each other would hide their lines.
  const shade = layers.filter((layer) => layer.mark === 'line' && layer.error).length > 4 ? 0.1 : 0.22;
  const marks = layers.map((layer, i) => {
    const color = overImage && layer.color === undefined && !layer.label ? INK : tones[i];
    // Many lines of one colour are a background, against which the others must stand out.
    const crowded = layer.mark === 'line' && tones.filter((tone) => tone === color).length > 8;
    const weight = crowded ? 0.5 : frame.width < 110 ? 0.9 : 1.6;
    const pen = { frame, color, weight, shade, dashes: layer.dashed ? DASHES : undefined };
    const own = marksOf(layer, pen, layers);
    if (!overImage || !['line', 'rules', 'points'].includes(layer.mark)) return drawMarks([own]);
    const halo = drawMarks([marksOf(layer, { ...pen, color: PAPER }, layers)]);
    const widened = halo.replace(/stroke-width="([\d.]+)"/g, (_, width) => `stroke-width="${Number(width) + 1.4}"`);
    return (
      element('g', { opacity: 0.7, stroke: layer.mark === 'points' ? PAPER : undefined }, widened) + drawMarks([own])
    );
  });
  // A nested viewport clips without an id, which would have to be unique in the page.
  const bleed = overImage ? 0 : 3;
  const box = { x: -bleed, y: -bleed, width: frame.width + 2 * bleed, height: frame.height + 2 * bleed };
  const clipped = element('svg', { ...box, viewBox: Object.values(box).join(' ') }, marks);
  return clipped + drawTexts(layers, frame, colors);
}
