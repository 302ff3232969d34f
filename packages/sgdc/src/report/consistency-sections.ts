import {
  describeFinding,
  formatNumber,
  mean,
  type Channel,
  type ChartPanel,
  type Figure,
  type Finding,
  type Section,
} from '@restwave/core';
import { known, profileCorrelation } from '../averages';
import type { MethodOptions } from '../method/options';
import type { ComparedProfiles, SgdcSummary } from '../method/result';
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
  findings: readonly Finding[],
): Section {
  const { profiles } = summary;
  return {
    title: 'Group delay consistency',
    findings: ['consistency'],
    paragraphs: [
      `|SGDC(r)| is 1 when all of a channel's Fourier components in ${band[0]} to ${band[1]} Hz peak at one moment, and near 0 when they peak at unrelated times. |SGDC(ω)| asks the same across channels, at each frequency; it follows from the cross-spectra, which noise can share.`,
      describeFinding(findings, 'consistency'),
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
  const { profiles, surrogates } = summary;
  if (channels.length < 2 || known(profiles.coactivation).length === 0) return [];
  const correlations = (of: ComparedProfiles): string =>
    (['pairwiseSgdc', 'cokurtosis', 'correlation'] as const)
      .map((name) => formatNumber(profileCorrelation(of.coactivation, of[name]), 2))
      .join(', ');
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
        scatterPanel(summary, 'coactivation', 'pairwiseSgdc', channels),
        scatterPanel(summary, 'cokurtosis', 'pairwiseSgdc', channels),
        scatterPanel(summary, 'coactivation', 'cokurtosis', channels),
      ],
    },
  ];
  const agreement =
    surrogates &&
    `Across channels, its correlations with pairwise consistency, cokurtosis and plain correlation are ${correlations(profiles)}. The mean profiles of shared-phase surrogates give ${correlations(surrogates.b.profiles)}.`;
  const paragraph = [
    "A channel's relative co-activation is the mean number of other channels in its events.",
    ...(agreement && known(profiles.coactivation).length >= 3 ? [agreement] : []),
    'One source reaches many channels at once, so co-activation does not show that activity spreads.',
  ];
  return [{ title: 'Channels that burst together', paragraphs: [paragraph.join(' ')], figures }];
}
