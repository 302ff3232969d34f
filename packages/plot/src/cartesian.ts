import type { Layer } from '@restwave/core';
import { drawAxis, OVERHANG } from './axis';
import { uprightColorBar, type ColorMap } from './color-map';
import { drawLegend } from './legend';
import { moved, stacked, type Drawing } from './markup';
import { markArea } from './page/area';
import type { Colors } from './palette';
import { createFrame, type Frame, type Scale } from './scale';

/** What one or several panels show on x and y axes. */
export interface Cartesian {
  readonly x: Scale;
  readonly y: Scale;
  readonly colorMap?: ColorMap;
  readonly layers: readonly Layer[];
  /** The size of the plot area, given the most width that it may take. */
  size(room: number): readonly [width: number, height: number];
  /** The content of the plot area. */
  draw(frame: Frame): string;
}

/** A height that suits most plots of this width. */
export function usualHeight(width: number): number {
  return Math.max(120, Math.min(0.68 * width, 230));
}

/** A plot area with its legend, axes and colour bar, each given the room that its labels need. */
export function drawCartesian(plot: Cartesian, room: number, colors: Colors): Drawing {
  const sides = (height: number): [ReturnType<typeof drawAxis>, Drawing | undefined] => [
    drawAxis(plot.y, 'left', height, 0.3 * room),
    plot.colorMap && uprightColorBar(plot.colorMap, height),
  ];
  // Margins depend on the height and the height on the margins, so settle the height on an estimate first.
  const sizeWithin = (margins: number): number[] => plot.size(Math.max(40, room - margins)).map(Math.round);
  const marginsOf = ([left, bar]: ReturnType<typeof sides>): number =>
    Math.max(left.depth, OVERHANG) + Math.ceil(bar?.width ?? OVERHANG);
  const [, height] = sizeWithin(marginsOf(sides(sizeWithin(plot.colorMap ? 115 : 60)[1])));
  const [left, bar] = sides(height);
  const margins = marginsOf([left, bar]);
  const [width] = sizeWithin(margins);
  const bottom = drawAxis(plot.x, 'bottom', width);
  const area = plot.draw(createFrame(plot.x, plot.y, width, height));
  const svg =
    area +
    markArea(plot.x, plot.y, width, height) +
    left.svg +
    moved(0, height, bottom.svg) +
    moved(width, 0, bar?.svg ?? '');
  const body = {
    svg: moved(Math.max(left.depth, OVERHANG), OVERHANG - 2, svg),
    width: width + margins,
    height: OVERHANG - 2 + height + Math.max(bottom.depth, OVERHANG),
  };
  const legend = drawLegend(plot.layers, colors, room);
  const header = Math.max(0, legend.height - 3);
  return { ...stacked([{ ...legend, height: header }, body]), header };
}
