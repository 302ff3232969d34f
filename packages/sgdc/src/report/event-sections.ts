import {
  describeFinding,
  formatNumber,
  rowsOf,
  sum,
  type Channel,
  type Figure,
  type Finding,
  type Matrix,
  type Panel,
  type Section,
} from '@restwave/core';
import type { MethodOptions } from '../method/options';
import type { SgdcSummary } from '../method/result';
import { comparedPanels, scalpPanel, spectralPanel, tailPanel, withSurrogates } from './panels';
import { milliseconds, peakFrequency } from './wording';

const BURSTS =
  'What exceeds shared-phase surrogates needs bursts, in which different frequencies line up in time. Blinks and muscle artefacts are such bursts too.';

export function eventSection(
  summary: SgdcSummary,
  channels: readonly Channel[],
  options: MethodOptions,
  findings: readonly Finding[],
): Section {
  const { totals, distributions, profiles } = summary;
  const count = sum(distributions.size.counts);
  const definition = `A salient event lasts as long as some channel is beyond ${options.threshold} standard deviations.`;
  if (count === 0) return { title: 'Salient events', paragraphs: [`${definition} There are none here.`] };
  const local = distributions.size.values[0] === 1 ? distributions.size.counts[0] : 0;
  const figures: Figure[] = [
    {
      title: 'Duration and size of events',
      main: true,
      caption: 'Both axes are logarithmic.',
      panels: [tailPanel('duration', withSurrogates(summary)), tailPanel('size', withSurrogates(summary))],
    },
    {
      title: 'The events that each channel joins',
      columns: 3,
      panels: [...comparedPanels('duration', summary, channels), ...comparedPanels('size', summary, channels)],
    },
    {
      title: 'Where events start, peak and end',
      caption: 'The peak is the first moment at which an event has the most active channels.',
      panels: (['starting', 'peak', 'ending'] as const).map((mode) => scalpPanel(mode, channels, profiles[mode])),
    },
  ];
  const overview = `${definition} There are ${formatNumber(count)}, or ${formatNumber(totals.rate)} a second. On average they last ${milliseconds(totals.duration)} and reach ${formatNumber(totals.size)} channels; ${formatNumber(100 * (1 - local / count), 2)}% reach more than one.`;
  return {
    title: 'Salient events',
    findings: ['duration', 'size'],
    paragraphs: [overview, ...new Set(['duration', 'size'].map((id) => describeFinding(findings, id))), BURSTS],
    figures,
  };
}

export function spectralSection(
  { meanEsm, esmFrequencies, esmTests }: SgdcSummary,
  channels: readonly Channel[],
  findings: readonly Finding[],
): Section[] {
  const peak = peakFrequency(meanEsm, esmFrequencies);
  if (!meanEsm || !esmFrequencies || peak === null) return [];
  const scalp = (matrix: Matrix, title: string): Panel => ({
    kind: 'scalp',
    title: `${title}, at ${peak} Hz`,
    sites: channels,
    values: Float64Array.from(rowsOf(matrix), (row) => row[esmFrequencies.indexOf(peak)]),
    color: { label: 'Whitened power' },
  });
  const shown = Object.entries({ Data: meanEsm, ...(esmTests.b && { 'Shared-phase surrogates': esmTests.b.mean }) });
  const panels = shown.map(([title, matrix]) => spectralPanel(matrix, esmFrequencies, channels, title, meanEsm));
  const maps = shown.map(([title, matrix]) => scalp(matrix, title));
  const reading =
    "The event spectral matrix is each channel's wavelet power during the events that it joins, relative to its usual power at that frequency. " +
    'In noise too it peaks at the strongest rhythm, because a threshold picks the moments at which that rhythm is large.';
  const caption =
    "A channel outside an event counts as zero, so channels that join more events are brighter. Both matrices have one colour scale, which stops at the data's 99th percentile.";
  return [
    {
      title: 'Rhythms during events',
      findings: ['rhythm'],
      paragraphs: [reading, describeFinding(findings, 'rhythm')],
      figures: [
        { title: 'Event spectral matrix', main: true, caption, columns: 2, panels },
        { title: 'Where the strongest rhythm is', columns: 2, panels: maps },
      ],
    },
  ];
}
