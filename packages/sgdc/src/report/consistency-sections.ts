import { formatNumber, mean, type Channel, type ChartPanel, type Figure, type Section } from '@restwave/core';
import { known, profileCorrelation } from '../averages';
import type { MethodOptions } from '../method/options';
import type { SgdcSummary } from '../method/result';
import { comparedPanels, FREQUENCY, pairPanel, scalpPanel, scatterPanel, withSurrogates } from './panels';

const MOST_POINTS = 100;

/** Means of neighbouring values, so that a long recording's thousands of bins stay readable. */
function coarsen(values: Float64Array): Float64Array {
  const width = Math.ceil(values.length / MOST_POINTS);
  return new Float64Array(Math.ceil(values.length / width)).map((_, i) =>
    mean(known(values.subarray(i * width, (i + 1) * width))),
  );
}

function frequencyPanel(summary: SgdcSummary): ChartPanel {
  const x = coarsen(summary.sgdcFrequencies);
  const layers = withSurrogates(summary).map(({ of, ...style }) => ({
    mark: 'line' as const,
    x,
    y: coarsen(of.sgdcByFrequency),
    ...style,
  }));
  return { kind: 'chart', span: 2, x: FREQUENCY, y: { label: '|SGDC(ω)|' }, layers };
}

export function consistencySection(
  summary: SgdcSummary,
  channels: readonly Channel[],
  { band }: MethodOptions,
): Section {
  const { totals, surrogates, profiles } = summary;
  const chance = surrogates ? `, against ${formatNumber(surrogates.b.totals.sgdc, 2)} by chance` : '';
  return {
    title: 'Group delay consistency',
    paragraphs: [
      `|SGDC(r)| is 1 when all of a channel's Fourier components in ${band[0]} to ${band[1]} Hz peak at one moment, and near 0 when they peak at unrelated times. Its mean here is ${formatNumber(totals.sgdc, 2)}${chance}. |SGDC(ω)| asks the same across channels, at each frequency; its mean is ${formatNumber(mean(known(summary.sgdcByFrequency)), 2)}.`,
    ],
    figures: [
      {
        title: 'Consistency by channel and by frequency',
        caption:
          'B surrogates keep |SGDC(ω)| exactly, so their line lies on that of the data. Kurtosis measures bursts in time, for comparison.',
        columns: 3,
        panels: [
          ...comparedPanels('sgdc', summary, channels),
          frequencyPanel(summary),
          scalpPanel('kurtosis', channels, profiles.kurtosis),
        ],
      },
    ],
  };
}

export function pairSection(summary: SgdcSummary, channels: readonly Channel[]): Section[] {
  const { profiles } = summary;
  if (channels.length < 2 || known(profiles.coactivation).length === 0) return [];
  const [consistency, cokurtosis, correlation] = (['pairwiseSgdc', 'cokurtosis', 'correlation'] as const).map((name) =>
    formatNumber(profileCorrelation(profiles.coactivation, profiles[name]), 2),
  );
  const figures: Figure[] = [
    {
      title: 'Co-activation, pSGDC and cokurtosis',
      caption:
        'Top: every pair of channels. Middle: each channel with all others. Bottom: those profiles against each other, one point a channel.',
      columns: 3,
      panels: [
        pairPanel(summary.coactivation, channels, { label: 'Share of events' }),
        pairPanel(summary.pairwiseSgdc, channels, { label: '|pSGDC|' }),
        pairPanel(summary.cokurtosis, channels, { label: 'Cokurtosis' }),
        ...(['coactivation', 'pairwiseSgdc', 'cokurtosis'] as const).map((name) =>
          scalpPanel(name, channels, profiles[name]),
        ),
        scatterPanel(summary, 'coactivation', 'pairwiseSgdc'),
        scatterPanel(summary, 'cokurtosis', 'pairwiseSgdc'),
        scatterPanel(summary, 'coactivation', 'cokurtosis'),
      ],
    },
  ];
  const agreement = `Across channels, that profile correlates with pairwise consistency at r = ${consistency}, with cokurtosis at ${cokurtosis} and with plain correlation at ${correlation}.`;
  const paragraph = [
    "A channel's relative co-activation is the mean number of other channels in its events.",
    ...(known(profiles.coactivation).length >= 3 ? [agreement] : []),
    'At the sensors, one source reaches many channels at once, so co-activation does not show that activity spreads.',
  ];
  return [{ title: 'Channels that burst together', paragraphs: [paragraph.join(' ')], figures }];
}
