import { line } from '@observablehq/plot';
import type { PolarPanel, Series } from '@restwave/core';
import { DASHES, drawLegend } from './legend';
import { drawMarks } from './marks';
import { element, moved, stacked, textElement, type Drawing } from './markup';
import { INK, type Colors } from './palette';
import { extentOf, type Scale } from './scale';
import { drawLabels, paragraph, TICK_FONT_SIZE } from './text';
import type { Point } from './thinning';
import { axisTitle, numericTicks } from './ticks';

const LARGEST_RADIUS = 95;
const MARGIN = 20;

/** Zero is to the right, and angles grow anticlockwise. */
function pointAt(angle: number, radius: number): Point {
  return [radius * Math.cos(angle), -radius * Math.sin(angle)];
}

/** The closed outline of the bins, each an arc. */
function outlineOf(values: Series, gain: number): Point[] {
  const steps = Math.ceil(90 / values.length);
  const points = Array.from(values).flatMap((value, bin) =>
    Array.from({ length: steps + 1 }, (_, i) =>
      pointAt(
        Math.PI * ((2 * (bin + i / steps)) / values.length - 1),
        value > 0 && value < Infinity ? gain * value : 0,
      ),
    ),
  );
  return [...points, ...points.slice(0, 1)];
}

/** Histograms of an angle, with radius in proportion to value; undefined without a positive value. */
export function drawPolar(
  { layers, angle, radius: quantity }: PolarPanel,
  width: number,
  colors: Colors,
): Drawing | undefined {
  const series = layers.map(({ values }) => values);
  const [, largest] = extentOf(series, {}) ?? [0, 0];
  if (largest <= 0) return undefined;
  const radius = Math.min(LARGEST_RADIUS, width / 2 - MARGIN - 4);
  const axis: Scale = { ...quantity, domain: [0, 1.04 * largest] };
  const gain = radius / axis.domain[1];
  const half = radius + MARGIN;
  const rings = numericTicks(axis, 3).filter(({ value }) => value > 0);
  const spokes = [0, 1, 2, 3].map((i) =>
    [radius, -radius].map((r) => pointAt((i * Math.PI) / 4, r).map((p) => p.toFixed(1))),
  );
  const grid = element('g', { fill: 'none', stroke: INK, 'stroke-width': 0.6, opacity: 0.3 }, [
    ...[radius, ...rings.map(({ value }) => gain * value)].map((r) => element('circle', { r })),
    element('path', { d: spokes.map(([from, to]) => `M${from}L${to}`).join('') }),
  ]);
  const shapes = layers.map((layer) => {
    const color = colors(layer, layers);
    const look = layer.dashed ? { strokeDasharray: DASHES } : { fill: color, fillOpacity: 0.35 };
    return line(outlineOf(layer.values, gain), { stroke: color, strokeWidth: 1.2, ...look });
  });
  const angles = ['0', 'π/2', '±π', '−π/2'].map((text, i) => {
    const [x, y] = pointAt((i * Math.PI) / 2, radius + 11);
    return textElement('text', text, { x, y: y + 4, 'font-size': TICK_FONT_SIZE });
  });
  const radii = rings.map(({ value, text }) => {
    const [x, y] = pointAt((5 * Math.PI) / 8, gain * value);
    return { text, x, y };
  });
  const labels = drawLabels(radii, { x: -radius, y: -radius, width: 2 * radius, height: 2 * radius });
  return stacked([
    drawLegend(layers, colors, width),
    { svg: moved(half, half, grid + drawMarks(shapes) + angles.join('') + labels), width: 2 * half, height: 2 * half },
    paragraph(angle.label, width),
    paragraph(`Radius: ${axisTitle(axis)}`, width, 'note'),
  ]);
}
