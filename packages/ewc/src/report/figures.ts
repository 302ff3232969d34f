import {
  histogram,
  linearSpace,
  matrixFromRows,
  quantile,
  requireTensor,
  sliceOf,
  transpose,
  type ChartPanel,
  type Finding,
  type HeatmapPanel,
  type Matrix,
  type ScalpPanel,
  type Site,
  type Tensor,
} from '@restwave/core';
import { netOutflow } from '../comparison';
import type { MeasureName } from '../method/result';
import { endsOfCell } from '../reversal/cells';

export const LABELS: Record<MeasureName, { readonly label: string; readonly unit?: string }> = {
  pc: { label: '|PC-EWC|' },
  cmi: { label: 'cMI-EWC', unit: 'nats' },
  plv: { label: 'PLV-EWC' },
  coherence: { label: 'Coherence-EWC' },
  te: { label: 'TE-Full', unit: 'nats' },
  mi: { label: 'MI-Full', unit: 'nats' },
  gc: { label: 'GC-Full' },
};

/** A source × target matrix of one measure, as magnitudes. The top 1% share the last colour. */
export function directedMatrixPanel(matrix: Matrix, sites: readonly Site[], measure: MeasureName): HeatmapPanel {
  requireTensor(matrix);
  const categories = sites.map(({ name }) => name);
  const data = matrix.data.map(Math.abs);
  return {
    kind: 'heatmap',
    title: LABELS[measure].label,
    x: { label: 'Target', categories },
    y: { label: 'Source', categories },
    values: { shape: matrix.shape, data },
    color: { ...LABELS[measure], domain: [0, quantile(data, 0.99) || 1e-3] },
  };
}

/** Each channel's net outflow on the scalp. */
export function outflowPanel(matrix: Matrix, sites: readonly Site[], measure: MeasureName): ScalpPanel {
  requireTensor(matrix);
  const { label, unit } = LABELS[measure];
  return {
    kind: 'scalp',
    title: label,
    sites,
    values: netOutflow(matrix),
    color: { label: 'Sent minus received', unit, scheme: 'diverging' },
  };
}

/** Each channel's net outflow in each epoch. */
export function epochChangePanel(byEpoch: Tensor, sites: readonly Site[], measure: MeasureName): HeatmapPanel {
  requireTensor(byEpoch);
  const outflows = Array.from({ length: byEpoch.shape[0] }, (_, epoch) => netOutflow(sliceOf(byEpoch, epoch)));
  const { label, unit } = LABELS[measure];
  return {
    kind: 'heatmap',
    title: `${label}: net outflow`,
    x: { label: 'Epoch', values: outflows.map((_, epoch) => epoch + 1) },
    y: { label: 'Channel', categories: sites.map(({ name }) => name) },
    values: transpose(matrixFromRows(outflows)),
    color: { label: 'Sent minus received', unit, scheme: 'diverging' },
  };
}

/** Scatter plots show about this many pairs, evenly picked. */
const MOST_POINTS = 2000;

/** |PC| against another measure, over the pairs where that is positive. */
export function agreementPanel(pc: Matrix, other: Matrix, measure: MeasureName): ChartPanel {
  const cells = [...other.data.keys()].filter((cell) => other.data[cell] > 0);
  const shown = cells.filter((_, i) => i % Math.ceil(cells.length / MOST_POINTS) === 0);
  return {
    kind: 'chart',
    x: LABELS[measure],
    y: LABELS.pc,
    layers: [
      { mark: 'points', x: shown.map((cell) => other.data[cell]), y: shown.map((cell) => Math.abs(pc.data[cell])) },
    ],
  };
}

/** The pairs' p against circular shifts, beside an even spread. */
export function shiftPanel(p: Float64Array): ChartPanel {
  const edges = linearSpace(0, 1, 21);
  // The nudge keeps a p that falls on an edge, such as 0.05, in the bin below it.
  const nudged = p.map((value) => value - 1e-9);
  return {
    kind: 'chart',
    x: { label: 'p against circular shifts' },
    y: { label: 'Pairs' },
    layers: [
      { mark: 'histogram', edges, y: histogram(nudged, edges) },
      { mark: 'rules', label: 'Independent signals', axis: 'y', at: [p.length / 20], color: 'ink', dashed: true },
    ],
  };
}

/** The links that a question of direction found, on the scalp: each channel's highest score, negative if it receives. */
export function foundLinksPanel({ where = [] }: Finding, sites: readonly Site[], title: string): ScalpPanel {
  const values = new Float64Array(sites.length);
  // The cells come most extreme first.
  for (const { name, value } of where) {
    const { source, target } = endsOfCell(name, sites);
    if (source >= 0) values[source] ||= value;
    if (target >= 0) values[target] ||= -value;
  }
  const { source, target } = endsOfCell(where[0].name, sites);
  return {
    kind: 'scalp',
    title,
    sites,
    values,
    color: { label: 'Sends (+) or receives (−), z', scheme: 'diverging' },
    marked: [source, target].filter((site) => site >= 0),
  };
}
