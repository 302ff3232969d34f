import {
  addScaled,
  countSamples,
  createMatrix,
  elementOf,
  findChannels,
  requireMemory,
  rescale,
  rowsOf,
  type Matrix,
  type Recording,
} from '@restwave/core';
import { crossProducts, dot, gram, mixSignals, multiply, realFft } from '@restwave/kernels';
import { matchIndependentSources, type SpatialFilters } from '@restwave/sources';
import type { Pair } from './signals';

/** All frequencies of the signal, and those of one band. */
export const RANGES = ['broadband', 'band'] as const;
export type Range = (typeof RANGES)[number];

/** The zero-lag correlation of each pair, beside what leakage alone gives. NaN where a band holds no frequency. */
export interface MatchedCorrelations {
  readonly correlation: Float64Array;
  /** That of independent sources whose power is matched to the recording's. */
  readonly leakage: Float64Array;
}

/** What null draws need besides. */
export interface MatchedRange extends MatchedCorrelations {
  /** Region × region, from the independent sources. */
  readonly covariance: Matrix;
  /** For each pair, the number of independent samples that its spectra amount to. */
  readonly samples: Float64Array;
}

/** Sums over the Fourier coefficients of a range. */
interface Sums {
  /** Sensor × sensor. */
  readonly products: Matrix;
  /** For each pair, of the product of its two powers. */
  readonly overlaps: Float64Array;
}

/** Each row holds the real parts of a sensor's coefficients, and then as many imaginary parts. */
function addCoefficients(sums: Sums, rows: readonly Float64Array[], weights: Matrix, pairs: readonly Pair[]): void {
  const bins = rows[0].length / 2;
  if (bins === 0) return;
  addScaled(sums.products.data, gram(rows).data);
  const powers = mixSignals(weights, rows).map((row) =>
    row.subarray(0, bins).map((real, bin) => real * real + row[bins + bin] ** 2),
  );
  pairs.forEach(([a, b], pair) => (sums.overlaps[pair] += dot(powers[a], powers[b])));
}

function sumRanges(
  recording: Recording,
  { head, weights }: SpatialFilters,
  pairs: readonly Pair[],
  [low, high]: readonly [number, number],
): Record<Range, Sums> {
  const names = head.channels.map(({ name }) => name);
  const sensors = findChannels(recording.channels, names).map((channel) => recording.data[channel]);
  const empty = (): Sums => ({
    products: createMatrix(names.length, names.length),
    overlaps: new Float64Array(pairs.length),
  });
  const sums = { broadband: empty(), band: empty() };
  for (const { start, stop } of recording.segments) {
    const length = stop - start;
    const spectra = sensors.map((signal) => realFft(signal.subarray(start, stop)));
    // The mean and the Nyquist frequency are left out.
    const between = (first: number, last: number): Float64Array[] => {
      const from = Math.max(1, Math.ceil(first));
      const count = Math.max(0, Math.min(Math.floor(last) + 1, Math.ceil(length / 2)) - from);
      return spectra.map(({ re, im }) => {
        const row = new Float64Array(2 * count);
        row.set(re.subarray(from, from + count));
        row.set(im.subarray(from, from + count), count);
        return rescale(row, 1 / Math.sqrt(length));
      });
    };
    const seconds = length / recording.sampleRate;
    addCoefficients(sums.broadband, between(1, length), weights, pairs);
    addCoefficients(sums.band, between(low * seconds, high * seconds), weights, pairs);
  }
  return sums;
}

/** Each pair's correlation, from a covariance. */
export function correlationsOf(covariance: Matrix, pairs: readonly Pair[]): Float64Array {
  return Float64Array.from(
    pairs,
    ([a, b]) => elementOf(covariance, a, b) / Math.sqrt(elementOf(covariance, a, a) * elementOf(covariance, b, b)),
  );
}

/**
 * The leakage between regions, from independent sources whose power is matched to the recording's. The band and the rest
 * of the spectrum get their own sources, since a rhythm comes from other places than the background.
 */
export function matchLeakage(
  recording: Recording,
  filters: SpatialFilters,
  pairs: readonly Pair[],
  band: readonly [number, number],
): Record<Range, MatchedRange> {
  const { head, weights } = filters;
  requireMemory(
    16 * (head.channels.length + weights.shape[0]) * countSamples(recording.segments),
    'The leakage at matched power',
    'Choose a shorter time.',
  );
  const sums = sumRanges(recording, filters, pairs, band);
  const outside = { ...sums.broadband.products, data: sums.broadband.products.data.slice() };
  addScaled(outside.data, sums.band.products.data, -1);
  const matchedBand = matchIndependentSources(sums.band.products, head);
  const matchedBroadband = matchIndependentSources(outside, head);
  addScaled(matchedBroadband.data, matchedBand.data);

  const atRegions = (covariance: Matrix): Matrix =>
    crossProducts(rowsOf(multiply(weights, covariance)), rowsOf(weights));
  function compare({ products, overlaps }: Sums, matched: Matrix): MatchedRange {
    const measured = atRegions(products);
    const covariance = atRegions(matched);
    return {
      correlation: correlationsOf(measured, pairs),
      leakage: correlationsOf(covariance, pairs),
      covariance,
      // Bartlett's formula: one over the variance of the correlation under circular shifts.
      samples: Float64Array.from(
        pairs,
        ([a, b], pair) => (2 * elementOf(measured, a, a) * elementOf(measured, b, b)) / overlaps[pair],
      ),
    };
  }
  return { broadband: compare(sums.broadband, matchedBroadband), band: compare(sums.band, matchedBand) };
}
