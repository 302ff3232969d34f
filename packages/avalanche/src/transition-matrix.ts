import { createMatrix, parseOptions, requireMemory, requireResultOf, type Matrix } from '@restwave/core';
import { z } from 'zod';
import { forEachAvalanche } from './avalanches';
import type { Raster } from './raster';

/** How {@link measureTransitionMatrix} averages. */
export interface TransitionMatrixOptions {
  /**
   * `bins`, the default, pools all bins, which gives a conditional probability. `avalanches` takes the mean of one matrix
   * for each avalanche, in which a channel that takes no part has a row of zeros.
   */
  readonly average?: 'bins' | 'avalanches';
  /** Shorter avalanches, in bins, are left out. Default 1. */
  readonly minBins?: number;
  /** Averages the matrix with its transpose. Default `false`. */
  readonly symmetric?: boolean;
}

const matrixOptions = z.strictObject({
  average: z.enum(['bins', 'avalanches']).default('bins'),
  minBins: z.int().min(1).default(1),
  symmetric: z.boolean().default(false),
});

/** Source × target: how often the target is active in the bin after the source was, within avalanches. NaN if it never was. */
export function measureTransitionMatrix(raster: Raster, options: TransitionMatrixOptions = {}): Matrix {
  requireResultOf(raster, 'activity', 'a raster', 'rasterOfRecording');
  const { average, minBins, symmetric } = parseOptions(matrixOptions, options);
  const { active } = raster;
  const count = active.length;
  requireMemory(16 * count * count, 'The transition matrix', 'Choose fewer channels.');
  const totals = new Float64Array(count * count);
  const weights = new Float64Array(count);
  const cursors = new Int32Array(count);
  const own = new Int32Array(count);
  let avalanches = 0;
  forEachAvalanche(raster, (first, stop) => {
    if (stop - first < minBins) return;
    avalanches++;
    const members = Array.from({ length: stop - first }, (): number[] => []);
    for (let channel = 0; channel < count; channel++) {
      const bins = active[channel];
      let at = cursors[channel];
      while (at < bins.length && bins[at] < first) at++;
      for (own[channel] = 0; at < bins.length && bins[at] < stop; own[channel]++)
        members[bins[at++] - first].push(channel);
      cursors[channel] = at;
      weights[channel] += own[channel];
    }
    for (let bin = 1; bin < members.length; bin++) {
      for (const source of members[bin - 1]) {
        const share = average === 'bins' ? 1 : 1 / own[source];
        for (const target of members[bin]) totals[source * count + target] += share;
      }
    }
  });
  const cell = (i: number, j: number): number => totals[i * count + j] / (average === 'bins' ? weights[i] : avalanches);
  return createMatrix(count, count, symmetric ? (i, j) => (cell(i, j) + cell(j, i)) / 2 : cell);
}
