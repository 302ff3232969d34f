import {
  linearSpace,
  matrixFromRows,
  mean,
  meanAndSd,
  parseOptions,
  requireResultOf,
  RestwaveError,
  type Matrix,
} from '@restwave/core';
import { z } from 'zod';
import { forEachAvalanche } from './avalanches';
import { minimise } from './fitting/minimise';
import type { Raster } from './raster';

/** Which durations take part in a collapse. */
export interface ShapeOptions {
  /** The shortest duration that counts. Default 4. */
  readonly minBins?: number;
  /** The longest. By default there is no limit. */
  readonly maxBins?: number;
  /** The avalanches that a duration needs. Default 10. */
  readonly minCount?: number;
}

/** Mean profiles of activity, brought to one duration and scaled by T^(1 − exponent). */
export interface ShapeCollapse {
  /** The γ at which they agree best. At criticality it equals that of size against duration. */
  readonly exponent: number;
  /** Their mean variance over the square of their mean height. It is 0 for a perfect collapse. */
  readonly error: number;
  /** The exponent is 0 or 5, the ends of the search. */
  readonly atBound: boolean;
  /** In bins. */
  readonly durations: number[];
  /** Shares of the duration, over the span that the centres of the shortest profile's bins cover. */
  readonly time: Float64Array;
  /** Duration × time. */
  readonly profiles: Matrix;
}

const shapeOptions = z.strictObject({
  minBins: z.int().min(2).default(4),
  maxBins: z.int().min(2).optional(),
  minCount: z.int().min(1).default(10),
});

const POINTS = 41;
const EXPONENTS = [0, 5] as const;

function meanProfiles(
  raster: Raster,
  { minBins, maxBins = Infinity, minCount }: z.output<typeof shapeOptions>,
): Float64Array[] {
  const byDuration = new Map<number, { count: number; total: Float64Array }>();
  forEachAvalanche(raster, (first, stop) => {
    if (stop - first < minBins || stop - first > maxBins) return;
    const entry = byDuration.get(stop - first) ?? { count: 0, total: new Float64Array(stop - first) };
    byDuration.set(stop - first, entry);
    entry.count++;
    for (let bin = first; bin < stop; bin++) entry.total[bin - first] += raster.activity[bin];
  });
  return [...byDuration.values()]
    .filter(({ count }) => count >= minCount)
    .map(({ count, total }) => total.map((value) => value / count))
    .sort((a, b) => a.length - b.length);
}

function heightAt(profile: Float64Array, share: number): number {
  const place = share * profile.length - 0.5;
  const below = Math.max(0, Math.min(profile.length - 2, Math.floor(place)));
  return profile[below] + (place - below) * (profile[below + 1] - profile[below]);
}

/** Finds the exponent at which avalanches of all durations have one mean shape (Marshall et al. 2016). */
export function collapseShapes(raster: Raster, options: ShapeOptions = {}): ShapeCollapse {
  requireResultOf(raster, 'activity', 'a raster', 'rasterOfRecording');
  const limits = parseOptions(shapeOptions, options);
  const profiles = meanProfiles(raster, limits);
  if (profiles.length < 3) {
    throw new RestwaveError(
      'too-short',
      `A collapse needs 3 durations of at least ${limits.minBins} bins with ${limits.minCount} avalanches each, but there are ${profiles.length}.`,
    );
  }
  const durations = profiles.map(({ length }) => length);
  const time = linearSpace(0.5 / durations[0], 1 - 0.5 / durations[0], POINTS);
  const stretched = profiles.map((profile) => time.map((share) => heightAt(profile, share)));
  const scaled = (exponent: number): Float64Array[] =>
    stretched.map((row, i) => {
      const factor = durations[i] ** (1 - exponent);
      return row.map((height) => height * factor);
    });
  function errorAt(exponent: number): number {
    const rows = scaled(exponent);
    const columns = Array.from(time, (_, point) => meanAndSd(rows.map((row) => row[point])));
    return mean(columns.map(({ sd }) => sd * sd)) / mean(columns.map((column) => column.mean)) ** 2;
  }
  const exponent = minimise(errorAt, ...EXPONENTS, 10, 1e-5);
  const atBound = exponent === EXPONENTS[0] || exponent === EXPONENTS[1];
  return { exponent, error: errorAt(exponent), atBound, durations, time, profiles: matrixFromRows(scaled(exponent)) };
}
