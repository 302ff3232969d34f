import type { Axis, Series } from '@restwave/core';

/** The values at the start and the end of an axis. */
export type Domain = readonly [number, number];

/** An axis whose domain is settled. */
export interface Scale extends Axis {
  readonly domain: Domain;
  /** All its values are whole numbers, such as counts, so no tick lies between them. */
  readonly whole?: boolean;
}

/** The smallest and largest value that the axis can show, if there is any. */
export function extentOf(series: Iterable<Series>, { scale }: Pick<Axis, 'scale'>): Domain | undefined {
  const floor = scale === 'log' ? 0 : -Infinity;
  let low = Infinity;
  let high = -Infinity;
  for (const values of series) {
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (!(value > floor && Number.isFinite(value))) continue;
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  return low <= high ? [low, high] : undefined;
}

/** Into and out of the space in which an axis is linear. */
export function transformOf({ scale }: Pick<Axis, 'scale'>): Record<'forward' | 'back', (value: number) => number> {
  if (scale === 'log') return { forward: Math.log10, back: (value) => 10 ** value };
  return { forward: (value) => value, back: (value) => value };
}

/** The axis's own domain where it is usable, or else the extent; never of zero width. */
export function settleDomain(axis: Pick<Axis, 'scale' | 'domain'>, extent: Domain): Domain {
  const usable = (value = NaN): boolean => Number.isFinite(transformOf(axis).forward(value));
  const [from, to] = extent.map((end, i) => (axis.domain && usable(axis.domain[i]) ? axis.domain[i] : end));
  if (Math.abs(to - from) > 1e-12 * Math.abs(from) + 1e-300) return [from, to];
  if (axis.scale === 'log') return [from / 2, from * 2];
  return from === 0 ? [-1, 1] : [from - Math.abs(from) / 2, from + Math.abs(from) / 2];
}

/** Maps values onto pixels. What the axis cannot show becomes NaN. */
export function projector(axis: Scale, start: number, end: number): (value: number) => number {
  const { forward } = transformOf(axis);
  const [from, to] = axis.domain.map(forward);
  const gain = (end - start) / (to - from);
  return (value) => {
    const place = forward(value);
    // Browsers drop paths whose coordinates are huge.
    return Number.isFinite(place) ? Math.max(-1e6, Math.min(start + (place - from) * gain, 1e6)) : NaN;
  };
}

/** Scales onto a plot area whose origin is its top left corner. */
export interface Frame {
  readonly width: number;
  readonly height: number;
  readonly x: (value: number) => number;
  readonly y: (value: number) => number;
}

/** The frame of a plot area of this size. */
export function createFrame(x: Scale, y: Scale, width: number, height: number): Frame {
  return { width, height, x: projector(x, 0, width), y: projector(y, height, 0) };
}
