import {
  createMatrix,
  rowOf,
  rowsOf,
  type ChartPanel,
  type Figure,
  type HeatmapPanel,
  type Layer,
  type ScalpPanel,
  type Site,
  type Tensor,
} from '@restwave/core';
import { knownMean } from '../features';
import { featuresOf } from '../method/compact';
import { limitOf, LN_RATIO, meanOverSites, sitesNamed } from './panels';
import type { SpectralResult } from '../method/result';
import { bandLabels } from '../summaries';

type Part<Name extends keyof SpectralResult> = NonNullable<SpectralResult[Name]>;

/** For each interval length, the mean over sites and frequencies. */
export function meanDurations(durations: Tensor): number[] {
  return rowsOf(meanOverSites(durations)).map(knownMean);
}

export function statesFigure({ axes }: SpectralResult, states: Part<'states'>): Figure {
  const chart = (title: string, real: Tensor, control: Tensor): ChartPanel => ({
    kind: 'chart',
    title,
    x: { label: 'Interval', unit: 's' },
    y: { label: 'Mean state duration', unit: 's' },
    layers: (
      [
        ['Real', real],
        ['Scrambled', control],
      ] as const
    ).flatMap(([label, durations]) =>
      (['line', 'points'] as const).map((mark) => ({
        mark,
        label,
        dashed: label === 'Scrambled',
        x: axes.stateIntervals,
        y: meanDurations(durations),
      })),
    ),
  });
  return {
    title: 'How long top and bottom states last',
    caption:
      'Means over sites and frequencies. Where real and scrambled agree, the duration follows from the spectrum and the wavelets alone.',
    columns: 2,
    panels: [
      chart('Within an interval', states.fast, states.controlFast),
      chart('Across intervals', states.slow, states.controlSlow),
    ],
  };
}

export function distributionFigure({ axes }: SpectralResult, distribution: Part<'distribution'>): Figure {
  const x = axes.distributionEdges.slice(1).map((edge, bin) => (edge + axes.distributionEdges[bin]) / 2);
  const chart = (title: string, ratios: Tensor): ChartPanel => ({
    kind: 'chart',
    title,
    x: { label: 'Power', unit: '× median' },
    y: { label: 'Observed / exponential', scale: 'log', domain: [0.3, 10] },
    layers: [
      { mark: 'rules', axis: 'y', at: [1], color: 'muted' },
      ...rowsOf(meanOverSites(ratios)).map((y, k): Layer => ({
        mark: 'line',
        label: `${axes.distributionFrequencies[k]} Hz`,
        x,
        y,
      })),
    ],
  });
  return {
    title: 'The distribution of power over time',
    caption: 'Means over sites. Gaussian noise lies at 1; bursts make both very low and very high power more common.',
    columns: 2,
    panels: [chart('Real', distribution.real), chart('Scrambled', distribution.control)],
  };
}

export function featureMaps(result: SpectralResult, channels: readonly Site[]): Figure {
  const { ridge10, ridge16, alphaColumn } = featuresOf(result);
  const sites = sitesNamed(channels, result.sites);
  const map = (title: string, values: Float64Array): ScalpPanel => ({
    kind: 'scalp',
    title,
    sites,
    values,
    color: { ...LN_RATIO, scheme: 'diverging' },
  });
  return {
    title: 'Where the ridges and the alpha column are',
    main: true,
    caption:
      'A ridge is the fast association at its Δf, over that 5 Hz to either side, with the higher frequency at 20 to 45 Hz for the first and 42 to 60 Hz for the second. ' +
      'The column is the slow association of probes at 15 to 30 Hz with tests at 8 to 13 Hz.',
    panels: [
      map('Ridge at Δf = 10 Hz', ridge10),
      map('Ridge at Δf = 16 Hz', ridge16),
      map('Alpha column', alphaColumn),
    ],
  };
}

export function couplingFigure(
  { axes, sites: names }: SpectralResult,
  channels: readonly Site[],
  { index }: Part<'coupling'>,
): Figure {
  const combinations = axes.phaseBands.flatMap((phase) =>
    axes.amplitudeBands.map((amplitude) => `Phase ${phase.join('–')}, amplitude ${amplitude.join('–')} Hz`),
  );
  const limit = index.data.reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0) || 1;
  return {
    title: 'Phase-amplitude coupling',
    caption:
      'The Modulation Index minus that of a scrambled control. Harmonics of a rhythm that is not a sine wave raise it too.',
    columns: 4,
    panels: combinations.map((title, cell) => ({
      kind: 'scalp',
      title,
      sites: sitesNamed(channels, names),
      values: names.map((_, site) => index.data[site * combinations.length + cell]),
      color: { label: 'Modulation Index', scheme: 'diverging', domain: [-limit, limit] },
    })),
  };
}

export function allPairsFigure({ sites, axes }: SpectralResult, { fast, slow, diagonal }: Part<'allPairs'>): Figure {
  const labels = bandLabels(axes.bandEdges);
  const n = sites.length;
  const bands = labels.length;
  const byBands = (title: string, { data }: Tensor): HeatmapPanel => ({
    kind: 'heatmap',
    title,
    x: { label: 'Test band', categories: labels },
    y: { label: 'Probe band', categories: labels },
    values: meanOverSites({ shape: [n * n, bands, bands], data }),
    color: { ...LN_RATIO, scheme: 'diverging' },
  });
  const bySites = (band: number): HeatmapPanel => {
    const values = createMatrix(n, n, (i, j) => rowOf({ shape: [n * n, bands], data: diagonal.data }, i * n + j)[band]);
    const [x, y] = ['Test site', 'Probe site'].map((label) => ({ label, categories: sites }));
    return {
      kind: 'heatmap',
      title: `Fast, within frequency: ${labels[band]}`,
      x,
      y,
      values,
      color: { ...LN_RATIO, domain: [0, limitOf([values])] },
    };
  };
  return {
    title: 'All pairs of sites',
    caption:
      'Above: the mean over all pairs, by band. Below: each frequency with itself, for every pair. Neighbours always share some signal.',
    columns: 2,
    panels: [
      byBands('Fast', fast),
      byBands('Slow', slow),
      ...[...new Set([Math.min(1, bands - 1), Math.max(0, bands - 2)])].map(bySites),
    ],
  };
}
