import { solveInPlace } from './solve';
import type { Point } from './thinning';

// The report's script bundles this file, and so it takes nothing from other packages.
const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const mean = (values: readonly number[]): number => sum(values) / values.length;

const ANCHORS = 16;
const ANCHOR_RADIUS = 1.12;

/** A value at a place on the map. */
export interface Sample {
  readonly at: Point;
  readonly value: number;
}

/** Sensors at one place, such as a pair of gradiometers, count as one with their mean. */
function mergeCoincident(samples: readonly Sample[]): Sample[] {
  const groups: Sample[][] = [];
  for (const sample of samples) {
    const group = groups.find(([{ at }]) => Math.hypot(at[0] - sample.at[0], at[1] - sample.at[1]) < 0.015);
    if (group) group.push(sample);
    else groups.push([sample]);
  }
  return groups.map((group) => ({ at: group[0].at, value: mean(group.map(({ value }) => value)) }));
}

/** A ring outside the head with the mean of the sensors nearby, so that a slope at the edge does not grow into a peak. */
function anchorsAround(samples: readonly Sample[]): Sample[] {
  return Array.from({ length: ANCHORS }, (_, i) => {
    const angle = (2 * Math.PI * i) / ANCHORS;
    const x = ANCHOR_RADIUS * Math.cos(angle);
    const y = ANCHOR_RADIUS * Math.sin(angle);
    const weights = samples.map(({ at }) => Math.hypot(at[0] - x, at[1] - y) ** -4);
    return { at: [x, y], value: sum(samples.map(({ value }, k) => value * weights[k])) / sum(weights) };
  });
}

function basis(dx: number, dy: number, softness: number): number {
  return Math.sqrt(dx * dx + dy * dy + softness);
}

/** The last weight is a constant. */
function heightAt(
  x: number,
  y: number,
  xs: Float64Array,
  ys: Float64Array,
  weights: Float64Array,
  softness: number,
): number {
  let height = weights[xs.length];
  for (let i = 0; i < xs.length; i++) height += weights[i] * basis(x - xs[i], y - ys[i], softness);
  return height;
}

/** A smooth (multiquadric) surface through samples in the unit disc, held within their range to invent no extreme. */
export function interpolate(samples: readonly Sample[]): (x: number, y: number) => number {
  const sensors = mergeCoincident(samples);
  const merged = [...sensors, ...anchorsAround(sensors)];
  const [xs, ys] = [0, 1].map((axis) => Float64Array.from(merged, ({ at }) => at[axis]));
  const values = merged.map(({ value }) => value);
  const low = Math.min(...values);
  const high = Math.max(...values);
  const softness = Math.min(0.05, 0.8 / merged.length);
  const rows = merged.map(({ at: [x, y], value }) => [
    ...merged.map((_, i) => basis(x - xs[i], y - ys[i], softness)),
    1,
    value,
  ]);
  const weights = solveInPlace([...rows, [...merged.map(() => 1), 0, 0]]) ?? [...values.map(() => 0), mean(values)];
  const known = Float64Array.from(weights);
  return (x, y) => Math.max(low, Math.min(heightAt(x, y, xs, ys, known, softness), high));
}

/** Segments that meet, joined into lines, which take half the space. */
export function joinSegments(segments: readonly Point[][]): Point[][] {
  const keyOf = ([x, y]: Point): number => Math.round(1e3 * x) * 1e6 + Math.round(1e3 * y);
  const atPoint = new Map<number, Point[][]>();
  for (const segment of segments)
    for (const key of segment.map(keyOf)) atPoint.set(key, [...(atPoint.get(key) ?? []), segment]);
  const unused = new Set(segments);
  const extend = (line: Point[]): Point[] => {
    for (;;) {
      const end = keyOf(line[line.length - 1]);
      const next = atPoint.get(end)?.find((segment) => unused.delete(segment));
      if (!next) return line;
      line.push(next[keyOf(next[0]) === end ? 1 : 0]);
    }
  };
  return segments.flatMap((segment) => (unused.delete(segment) ? [extend(extend([...segment]).reverse())] : []));
}

function cornersOf(x: number, y: number, step: number): Point[] {
  return [0, 1, 2, 3].map((i) => [x + (i === 1 || i === 2 ? step : 0), y + (i > 1 ? step : 0)]);
}

/** Adds the segments in which a level crosses one square of a grid. */
function addCrossings(
  grid: Float64Array,
  size: number,
  corners: readonly Point[],
  level: number,
  into: Point[][],
): void {
  const crossings = corners.flatMap((from, i): Point[] => {
    const to = corners[(i + 1) % 4];
    const a = grid[from[1] * size + from[0]];
    const b = grid[to[1] * size + to[0]];
    const share = (level - a) / (b - a);
    return a < level === b < level ? [] : [[from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])]];
  });
  for (let i = 0; i < crossings.length; i += 2) into.push(crossings.slice(i, i + 2));
}

/** Where a square grid crosses the levels, as pairs of points in grid steps, by marching squares. NaN is left out. */
export function contourSegments(grid: Float64Array, size: number, levels: readonly number[], step: number): Point[][] {
  const segments: Point[][] = [];
  for (let y = 0; y + step < size; y += step) {
    for (let x = 0, at = y * size, below = at + step * size; x + step < size; x += step, at += step, below += step) {
      const least = Math.min(grid[at], grid[at + step], grid[below], grid[below + step]);
      const most = Math.max(grid[at], grid[at + step], grid[below], grid[below + step]);
      for (const level of levels)
        if (level > least && level < most) addCrossings(grid, size, cornersOf(x, y, step), level, segments);
    }
  }
  return segments;
}
