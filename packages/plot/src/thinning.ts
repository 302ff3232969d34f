import type { Series } from '@restwave/core';
import type { Frame } from './scale';

/** In pixels. NaN breaks a line. */
export type Point = [x: number, y: number];

/** Calls back for each unbroken run of points within one pixel column. All that lies off one side is one column. */
function forEachColumn(
  count: number,
  columnOf: (i: number) => number,
  onRun: (from: number, to: number, drawn: boolean) => void,
): void {
  let from = 0;
  let current = count ? columnOf(0) : NaN;
  for (let i = 1; i <= count; i++) {
    const column = i < count ? columnOf(i) : Infinity;
    if (Object.is(column, current)) continue;
    onRun(from, i, !Number.isNaN(current));
    [from, current] = [i, column];
  }
}

function column(x: number, { width }: Frame): number {
  return Math.floor(Math.max(-10, Math.min(x, width + 10))) + 0;
}

/** A line in pixels that keeps, in each column, its lowest and highest point, and every end and gap. */
export function thinLine(x: Series, y: Series, frame: Frame): Point[] {
  const points: Point[] = [];
  const columnOf = (i: number): number => (Number.isNaN(frame.y(y[i])) ? NaN : column(frame.x(x[i]), frame));
  const adjoins = (i: number, j: number): boolean => Math.abs(columnOf(i) - columnOf(j)) <= 1;
  forEachColumn(x.length, columnOf, (from, to, drawn) => {
    if (!drawn) return void points.push([NaN, NaN]);
    let low = from;
    let high = from;
    for (let i = from + 1; i < to; i++) {
      if (y[i] < y[low]) low = i;
      if (y[i] > y[high]) high = i;
    }
    // A run's own ends matter only where the line leaves it for somewhere far.
    const kept = [low, high];
    const outside = Math.abs(columnOf(from) - frame.width / 2) > frame.width / 2 + 5;
    if (outside || !adjoins(from, from - 1)) kept.push(from);
    if (outside || !adjoins(to - 1, to)) kept.push(to - 1);
    for (const i of new Set(kept.sort((a, b) => a - b))) points.push([frame.x(x[i]), frame.y(y[i])]);
  });
  return points;
}

/** The envelope of a band in each column, as x, bottom and top. A bottom that a log axis cannot show is its floor. */
export function thinBand(x: Series, low: Series, high: Series, frame: Frame): [number, number, number][] {
  const points: [number, number, number][] = [];
  const columnOf = (i: number): number =>
    Number.isNaN(frame.y(high[i]) + low[i]) ? NaN : column(frame.x(x[i]), frame);
  forEachColumn(x.length, columnOf, (from, to, drawn) => {
    if (!drawn) return void points.push([NaN, NaN, NaN]);
    let least = Infinity;
    let most = -Infinity;
    for (let i = from; i < to; i++) [least, most] = [Math.min(least, low[i]), Math.max(most, high[i])];
    const bottom = orFloor(frame.y(least), frame);
    const top = frame.y(most);
    points.push([frame.x(x[from]), bottom, top]);
    if (Math.abs(frame.x(x[to - 1]) - frame.x(x[from])) > 1) points.push([frame.x(x[to - 1]), bottom, top]);
  });
  return points;
}

/** A height in pixels, or the bottom of the frame where there is none. */
export function orFloor(y: number, frame: Frame): number {
  return Number.isNaN(y) ? frame.height : y;
}

/** The points inside the frame, one for each pixel. */
export function thinPoints(x: Series, y: Series, frame: Frame): Point[] {
  const byPixel = new Map<number, Point>();
  for (let i = 0; i < x.length; i++) {
    const px = frame.x(x[i]);
    const py = frame.y(y[i]);
    if (!(px > -0.5 && px < frame.width + 0.5 && py > -0.5 && py < frame.height + 0.5)) continue;
    const key = Math.round(px) * 65536 + Math.round(py);
    if (!byPixel.has(key)) byPixel.set(key, [px, py]);
  }
  return [...byPixel.values()];
}
