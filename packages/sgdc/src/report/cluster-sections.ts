import {
  describeFinding,
  formatNumber,
  isFound,
  rowsOf,
  sum,
  type Channel,
  type ChartPanel,
  type Figure,
  type Finding,
  type LayerStyle,
  type Section,
  type Table,
} from '@restwave/core';
import { meanAcross } from '../averages';
import type { ResolutionSweep } from '../clustering';
import { meanOf } from '../profiles';
import type { ClusterAnalysis, ClusterSummary, SgdcSummary } from '../method/result';
import { channelAxis, FREQUENCY, profilePanel, scalpPanel, spectralPanel, tailPanel } from './panels';
import { peakFrequency } from './wording';

function styleOf({ cluster }: ClusterSummary, i: number): LayerStyle & { label: string } {
  return { label: `Cluster ${cluster}`, color: i };
}

function waveformPanel(summary: ClusterSummary, i: number, lags: Float64Array): ChartPanel {
  const x = lags.map((lag) => 1000 * lag);
  const rows = rowsOf(summary.waveform);
  return {
    kind: 'chart',
    title: styleOf(summary, i).label,
    x: { label: 'Time from the start', unit: 'ms' },
    y: { label: 'Mean amplitude', unit: 'SD' },
    layers: [
      ...rows.map((y) => ({ mark: 'line', x, y, color: 'muted' }) as const),
      { mark: 'line', x, y: meanAcross(rows), color: i },
    ],
  };
}

function consistencyFigure(
  clusters: readonly ClusterSummary[],
  frequencies: Float64Array,
  channels: readonly Channel[],
): Figure {
  const layers = (key: 'byChannel' | 'byFrequency', x: ArrayLike<number>): ChartPanel['layers'] =>
    clusters.flatMap((summary, i) => {
      const style = styleOf(summary, i);
      const { sgdc, sgdcOfSurrogates: chance } = summary;
      // Channels have no order, so no line joins them.
      const mark = key === 'byChannel' ? 'points' : 'line';
      const own = sgdc ? [{ mark, x, y: sgdc[key], ...style } as const] : [];
      return chance
        ? [
            ...own,
            {
              mark,
              x,
              y: chance[key],
              color: mark === 'line' ? i : clusters.length + i,
              dashed: true,
              label: `${style.label} at random times`,
            } as const,
          ]
        : own;
    });
  return {
    title: 'Consistency around events, by cluster',
    caption:
      '|SGDC(ω)| is taken over the channels of each network event. It is higher by chance for fewer channels, so compare a cluster with its own surrogates.',
    panels: [
      {
        kind: 'chart',
        x: channelAxis(channels),
        y: { label: '|SGDC(r)|' },
        layers: layers('byChannel', [...channels.keys()]),
      },
      { kind: 'chart', x: FREQUENCY, y: { label: '|SGDC(ω)|' }, layers: layers('byFrequency', frequencies) },
    ],
  };
}

function sweepFigure({ steps, sampled }: ResolutionSweep): Figure {
  const x = steps.map(({ resolution }) => resolution);
  const panel = (axis: ChartPanel['y'], y: number[]): ChartPanel => ({
    kind: 'chart',
    x: { label: 'Resolution' },
    y: axis,
    layers: [{ mark: 'points', x, y }],
  });
  return {
    title: 'Resolution sweep',
    caption: `Agreement between repeated Louvain runs on ${formatNumber(sampled)} events. One cluster has no index. Runs also agree where nearly every event is a cluster of its own, so a high index there means nothing.`,
    panels: [
      panel(
        { label: 'Mean z-Rand index' },
        steps.map(({ zRand }) => zRand ?? NaN),
      ),
      panel(
        { label: 'Clusters', scale: 'log' },
        steps.map(({ clusters }) => clusters),
      ),
    ],
  };
}

function clusterFigures(
  summary: SgdcSummary,
  { clusters, sweep }: ClusterAnalysis,
  frequencies: Float64Array,
  channels: readonly Channel[],
): Figure[] {
  const series = clusters.map((of, i) => ({ ...styleOf(of, i), of }));
  const profiles = (name: 'duration' | 'size'): ChartPanel =>
    profilePanel(
      name,
      channels,
      series.map(({ of, ...style }) => ({ ...style, values: of.profiles[name] })),
    );
  return [
    {
      title: 'Spectra and waveforms of the clusters',
      caption: 'Each matrix has its own colour scale, up to its 99th percentile. Grey waveforms are single channels.',
      columns: 2,
      panels: [
        ...series.map(({ of, label }) => spectralPanel(of.meanEsm, frequencies, channels, label)),
        ...clusters.map((of, i) => waveformPanel(of, i, summary.waveformLags)),
      ],
    },
    {
      title: 'Duration and size by cluster',
      columns: 3,
      panels: [profiles('duration'), tailPanel('duration', series), profiles('size'), tailPanel('size', series)],
    },
    {
      title: 'Where each cluster starts, peaks and ends',
      columns: 3,
      panels: series.flatMap(({ of, label }) =>
        (['starting', 'peak', 'ending'] as const).map((mode) => scalpPanel(mode, channels, of.profiles[mode], label)),
      ),
    },
    ...(summary.eventSgdcFrequencies ? [consistencyFigure(clusters, summary.eventSgdcFrequencies, channels)] : []),
    ...(sweep ? [sweepFigure(sweep)] : []),
  ];
}

function clusterTable(clusters: readonly ClusterSummary[], frequencies: Float64Array): Table {
  return {
    name: 'clusters',
    columns: {
      Cluster: clusters.map(({ cluster }) => cluster),
      Events: clusters.map(({ distributions }) => sum(distributions.size.counts)),
      'Mean duration (ms)': clusters.map(({ distributions }) => 1000 * meanOf(distributions.duration)),
      'Mean size': clusters.map(({ distributions }) => meanOf(distributions.size)),
      'Spectral peak (Hz)': clusters.map(({ meanEsm }) => peakFrequency(meanEsm, frequencies)),
    },
  };
}

export function clusterSection(
  summary: SgdcSummary,
  channels: readonly Channel[],
  findings: readonly Finding[],
): Section[] {
  const { clustering, esmFrequencies } = summary;
  if (!clustering || !esmFrequencies) return [];
  const { counts, labels, sampled, resolution, sweep, modularity } = clustering;
  const sentences = [
    `At resolution ${resolution}, the consensus of repeated Louvain runs sorts the events by their spectral matrices into ${counts.length} cluster${counts.length > 1 ? 's' : ''}, with a modularity of ${formatNumber(modularity, 2)}.`,
    ...(isFound(findings, 'kinds')
      ? []
      : ['Louvain splits the events of noise too, so read these clusters as parts of one continuous range.']),
    'A larger event has a larger spectral matrix, so clusters differ in size and duration in any data.',
    ...(counts.length > 2 ? ['The two with the most events are shown.'] : []),
    ...(sampled < labels.length
      ? [
          `A seeded sample of ${formatNumber(sampled)} of the ${formatNumber(labels.length)} events was clustered; each other event joined the cluster in which it adds most modularity.`,
        ]
      : []),
    ...(sweep?.best ? [`Of the resolutions that group events at all, runs agree best at ${sweep.best}.`] : []),
  ];
  return [
    {
      title: 'Kinds of event',
      findings: ['kinds'],
      paragraphs: [describeFinding(findings, 'kinds'), sentences.join(' ')],
      tables: [clusterTable(clustering.clusters, esmFrequencies)],
      figures: clusterFigures(summary, clustering, esmFrequencies, channels),
    },
  ];
}
