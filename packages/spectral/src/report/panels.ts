import {
  createMatrix,
  elementOf,
  quantile,
  rowsOf,
  type Axis,
  type ChartPanel,
  type HeatmapPanel,
  type Layer,
  type Matrix,
  type Site,
} from '@restwave/core';
import { knownMean } from '../features';
import { thinnedWavelets } from '../method/compact';
import type { SpectralResult } from '../method/result';
import { bandLabels } from '../summaries';

export const LN_RATIO = { label: 'Association', unit: 'ln ratio' };
export const ZERO_LINE: Layer = { mark: 'rules', axis: 'y', at: [0], color: 'muted' };

export function sitesNamed(channels: readonly Site[], names: readonly string[]): Site[] {
  return names.map((name) => channels.find((channel) => channel.name === name) ?? { name });
}

/** A colour limit that a few extreme cells do not set. */
export function limitOf(matrices: readonly Matrix[], fraction = 0.99): number {
  const step = Math.ceil((matrices.length * (matrices[0]?.data.length ?? 0)) / 10_000) | 1;
  const sample = matrices.flatMap(({ data }) =>
    Array.from({ length: Math.ceil(data.length / step) }, (_, i) => Math.abs(data[i * step])),
  );
  return Number(quantile(sample.filter(Number.isFinite), fraction).toPrecision(2)) || 1;
}

/** The probe × test heat map. Its axes are linear, so that a constant Δf is a straight line. */
export function associationMap(
  values: Matrix,
  frequencies: ArrayLike<number>,
  title: string,
  limit: number,
): HeatmapPanel {
  return {
    kind: 'heatmap',
    title,
    aspect: 1,
    x: { label: 'Test frequency', unit: 'Hz', values: frequencies },
    y: { label: 'Probe frequency', unit: 'Hz', values: frequencies },
    values,
    color: { ...LN_RATIO, scheme: 'diverging', domain: [-limit, limit] },
  };
}

/** The same on fewer cells, for a scalp of small multiples. */
export function smallAssociationMap(values: Matrix, frequencies: ArrayLike<number>, limit: number): HeatmapPanel {
  const picks = thinnedWavelets(frequencies.length);
  const small = createMatrix(picks.length, picks.length, (i, j) => elementOf(values, picks[i], picks[j]));
  return associationMap(
    small,
    picks.map((k) => frequencies[k]),
    '',
    limit,
  );
}

/** One line for each band, or for the chosen ones, with a standard error if there is one. */
export function bandLines(
  { axes }: SpectralResult,
  x: Axis & { readonly values: ArrayLike<number> },
  lines: Matrix,
  options: { readonly title?: string; readonly sem?: Matrix; readonly bands?: readonly number[] },
): ChartPanel {
  const { values, ...axis } = x;
  const labels = bandLabels(axes.bandEdges);
  const errors = options.sem && rowsOf(options.sem);
  const layers = rowsOf(lines).map((y, band): Layer => ({
    mark: 'line',
    label: labels[band],
    color: band,
    x: values,
    y,
    error: errors?.[band],
  }));
  return {
    kind: 'chart',
    title: options.title,
    x: axis,
    y: LN_RATIO,
    layers: [ZERO_LINE, ...layers.filter((_, band) => options.bands?.includes(band) ?? true)],
  };
}

/** The mean over the first axis of site × row × column data, passing over NaN. */
export function meanOverSites({
  shape: [sites, rows, columns],
  data,
}: {
  shape: readonly number[];
  data: Float64Array;
}): Matrix {
  return createMatrix(rows, columns, (i, j) =>
    knownMean(new Float64Array(sites).map((_, site) => data[(site * rows + i) * columns + j])),
  );
}
