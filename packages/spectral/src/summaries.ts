import {
  createMatrix,
  createTensor,
  elementOf,
  formatNumber,
  parseOptions,
  requireTensor,
  RestwaveError,
  sliceOf,
  type Matrix,
  type Tensor,
} from '@restwave/core';
import { z } from 'zod';
import { bandEdgesSchema, DEFAULT_BAND_EDGES } from './options';

const BAND_NAMES = ['θ', 'α', 'β1', 'β2', 'β3', 'γ1', 'γ2'];

/** Frequency differences from 0 to 24 Hz. */
export const DIFFERENCES = Array.from({ length: 49 }, (_, i) => i / 2);

const sliceOptions = z.strictObject({ bandEdges: bandEdgesSchema });
const profileOptions = sliceOptions.extend({ differences: z.array(z.number().min(0)).default(DIFFERENCES) });

/** The bands of a summary. */
export interface BandOptions {
  /** In hertz. A band holds its lower edge, and the last its upper edge too. Default 3, 8, 13, 18, 24, 30, 42, 60. */
  readonly bandEdges?: readonly number[];
}

export function bandLabels(edges: readonly number[]): string[] {
  const standard = edges.every((edge, i) => edge === DEFAULT_BAND_EDGES[i]);
  return edges
    .slice(1)
    .map((high, i) => `${standard ? `${BAND_NAMES[i]} ` : ''}${formatNumber(edges[i])}–${formatNumber(high)} Hz`);
}

/** The indices of the frequencies in each band. */
export function membersOf(frequencies: Float64Array, edges: readonly number[]): number[][] {
  return edges
    .slice(1)
    .map((high, band) =>
      [...frequencies.keys()].filter(
        (k) =>
          frequencies[k] >= edges[band] &&
          (frequencies[k] < high || (frequencies[k] === high && band === edges.length - 2)),
      ),
    );
}

/** Applies a summary to each probe × test matrix of a tensor. */
function summarise(
  associations: Tensor,
  frequencies: Float64Array,
  shape: readonly [number, number],
  summary: (matrix: Matrix, row: number, column: number) => number,
): Tensor {
  const [count, rows, columns] = associations.shape;
  if (associations.shape.length !== 3 || rows !== frequencies.length || columns !== rows) {
    throw new RestwaveError(
      'invalid-input',
      `Expected n × ${frequencies.length} × ${frequencies.length} associations, but got ${associations.shape.join(' × ')}.`,
    );
  }
  const result = createTensor([count, ...shape]);
  for (let i = 0; i < count; i++) {
    const matrix = sliceOf(associations, i);
    sliceOf(result, i).data.set(createMatrix(...shape, (row, column) => summary(matrix, row, column)).data);
  }
  return result;
}

/**
 * Strength against the difference of two frequencies, as site × band × difference (Figure 3). A pair belongs to the band
 * of its higher frequency; both sides of the diagonal are averaged, and the lower frequency is interpolated. `differences`
 * are in hertz, by default 0 to 24 in steps of 0.5. NaN where no wavelet lies that far below the band.
 */
export function differenceProfiles(
  associations: Tensor,
  frequencies: Float64Array,
  options: BandOptions & { readonly differences?: readonly number[] } = {},
): Tensor {
  requireTensor(associations);
  const { bandEdges, differences } = parseOptions(profileOptions, options);
  const partners = membersOf(frequencies, bandEdges).map((members) =>
    differences.map((difference) =>
      members.flatMap((high) => {
        const target = frequencies[high] - difference;
        const low = Math.min(
          frequencies.findLastIndex((frequency) => frequency <= target),
          frequencies.length - 2,
        );
        return low < 0
          ? []
          : [{ high, low, weight: (target - frequencies[low]) / (frequencies[low + 1] - frequencies[low]) }];
      }),
    ),
  );
  const size = frequencies.length;
  return summarise(associations, frequencies, [partners.length, differences.length], ({ data }, band, difference) => {
    let total = 0;
    for (const { high, low, weight } of partners[band][difference]) {
      total += (1 - weight) * (data[high * size + low] + data[low * size + high]);
      total += weight * (data[high * size + low + 1] + data[(low + 1) * size + high]);
    }
    return total / 2 / partners[band][difference].length;
  });
}

/** The mean of each probe band's rows, as site or pair × band × test frequency (Figures 4 and 11 to 14). */
export function probeBandSlices(associations: Tensor, frequencies: Float64Array, options: BandOptions = {}): Tensor {
  requireTensor(associations);
  const members = membersOf(frequencies, parseOptions(sliceOptions, options).bandEdges);
  return summarise(associations, frequencies, [members.length, frequencies.length], (matrix, band, test) => {
    let total = 0;
    for (const probe of members[band]) total += elementOf(matrix, probe, test);
    return total / members[band].length;
  });
}

/** The association of each frequency with itself, as site or pair × frequency (Figures 6 to 9). */
export function diagonals(associations: Tensor): Matrix {
  requireTensor(associations);
  const [count, size] = associations.shape;
  return createMatrix(count, size, (i, k) => associations.data[(i * size + k) * size + k]);
}
