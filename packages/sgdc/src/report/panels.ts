import {
  formatNumber,
  quantile,
  sum,
  type Axis,
  type Channel,
  type ChartPanel,
  type ColorScale,
  type HeatmapPanel,
  type LayerStyle,
  type Matrix,
  type ScalpPanel,
} from '@restwave/core';
import { known, profileCorrelation } from '../averages';
import type { EventDistributions } from '../profiles';
import type { Description, SgdcSummary } from '../method/result';

/** What a profile measures, and the factor from its stored unit to the one shown. */
export interface Quantity {
  readonly label: string;
  readonly unit?: string;
  readonly factor?: number;
}

export const QUANTITIES = {
  duration: { label: 'Mean duration', unit: 'ms', factor: 1000 },
  size: { label: 'Mean size', unit: 'channels' },
  coactivation: { label: 'Relative co-activation' },
  sgdc: { label: '|SGDC(r)|' },
  pairwiseSgdc: { label: 'Mean |pSGDC|' },
  cokurtosis: { label: 'Mean cokurtosis' },
  correlation: { label: 'Mean correlation' },
  kurtosis: { label: 'Excess kurtosis' },
  active: { label: 'Time beyond the threshold', unit: '%', factor: 100 },
  starting: { label: 'Events that start here', unit: '%', factor: 100 },
  peak: { label: 'Events that peak here', unit: '%', factor: 100 },
  ending: { label: 'Events that end here', unit: '%', factor: 100 },
} satisfies Record<keyof SgdcSummary['profiles'], Quantity>;

export type ProfileName = keyof typeof QUANTITIES;

export function shown(name: ProfileName, values: Float64Array): Float64Array {
  const { factor = 1 }: Quantity = QUANTITIES[name];
  return values.map((value) => value * factor);
}

export function axisOf(name: ProfileName): { label: string; unit?: string } {
  const { factor, ...axis }: Quantity = QUANTITIES[name];
  return axis;
}

export const FREQUENCY = { label: 'Frequency', unit: 'Hz' };

export function channelAxis(channels: readonly Channel[]): Axis {
  return { label: 'Channel', categories: channels.map(({ name }) => name) };
}

/** The data and, where they were drawn, their surrogates. */
export function withSurrogates(summary: SgdcSummary): (LayerStyle & { of: Description })[] {
  const { surrogates } = summary;
  const others = surrogates
    ? [
        { label: 'Shared-phase (B) surrogates', color: 1, dashed: true, of: surrogates.b },
        { label: 'Independent-phase (A)', color: 2, dashed: true, of: surrogates.a },
      ]
    : [];
  return [{ label: 'Data', color: 0, of: summary }, ...others];
}

export function profilePanel(
  name: ProfileName,
  channels: readonly Channel[],
  series: readonly (LayerStyle & { values: Float64Array })[],
): ChartPanel {
  const x = [...channels.keys()];
  return {
    kind: 'chart',
    span: 2,
    x: channelAxis(channels),
    y: axisOf(name),
    layers: series.map(({ values, ...style }) => ({ mark: 'points', x, y: shown(name, values), ...style })),
  };
}

export function scalpPanel(
  name: ProfileName,
  channels: readonly Channel[],
  values: Float64Array,
  title?: string,
): ScalpPanel {
  return { kind: 'scalp', title, sites: channels, values: shown(name, values), color: axisOf(name) };
}

/** One profile along the channels against surrogates, and on the scalp. */
export function comparedPanels(
  name: keyof Description['profiles'],
  summary: SgdcSummary,
  channels: readonly Channel[],
): [ChartPanel, ScalpPanel] {
  const series = withSurrogates(summary).map(({ of, ...style }) => ({ ...style, values: of.profiles[name] }));
  return [profilePanel(name, channels, series), scalpPanel(name, channels, summary.profiles[name])];
}

/** The share of events at or above each value, which needs no bins. */
export function tailPanel(
  key: keyof EventDistributions,
  series: readonly (LayerStyle & { of: { distributions: EventDistributions } })[],
): ChartPanel {
  return {
    kind: 'chart',
    x:
      key === 'size'
        ? { label: 'Size', unit: 'channels', scale: 'log' }
        : { label: 'Duration', unit: 'ms', scale: 'log' },
    y: { label: 'Share of events at or above', scale: 'log' },
    layers: series.map(({ of, ...style }) => {
      const { values, counts } = of.distributions[key];
      const total = sum(counts);
      let below = 0;
      return {
        mark: 'line',
        x: shown(key, Float64Array.from(values)),
        y: counts.map((count) => (total - (below += count) + count) / total),
        ...style,
      };
    }),
  };
}

export function scatterPanel(
  { profiles }: SgdcSummary,
  x: ProfileName,
  y: ProfileName,
  channels: readonly Channel[] = [],
): ChartPanel {
  const names = channels.map(({ name }) => name);
  return {
    kind: 'chart',
    title: `r = ${formatNumber(profileCorrelation(profiles[x], profiles[y]), 2)}`,
    x: axisOf(x),
    y: axisOf(y),
    layers: [{ mark: 'points', x: shown(x, profiles[x]), y: shown(y, profiles[y]), names, color: 0 }],
  };
}

/** The diagonal is left blank: it would take up the whole colour scale. */
export function pairPanel({ shape, data }: Matrix, channels: readonly Channel[], color: ColorScale): HeatmapPanel {
  const values = { shape, data: data.map((value, i) => (i % (shape[0] + 1) ? value : NaN)) };
  return { kind: 'heatmap', x: channelAxis(channels), y: channelAxis(channels), values, color };
}

export function spectralPanel(
  values: Matrix,
  frequencies: Float64Array,
  channels: readonly Channel[],
  title: string,
  scaleOf: Matrix = values,
): HeatmapPanel {
  // One electrode with an artefact would otherwise take up the whole colour scale.
  const top = quantile(known(scaleOf.data), 0.99) || 1;
  return {
    kind: 'heatmap',
    aspect: channels.length > 32 ? 0.9 : undefined,
    title,
    x: { ...FREQUENCY, values: frequencies },
    y: channelAxis(channels),
    values,
    color: { label: 'Whitened power', domain: [0, top] },
  };
}
