import { formatNumber, mean, rowsOf, sum, type Channel, type Figure, type Section } from '@restwave/core';
import { known } from '../averages';
import type { MethodOptions } from '../method/options';
import type { SgdcSummary } from '../method/result';
import { comparedPanels, scalpPanel, spectralPanel, tailPanel, withSurrogates } from './panels';
import { milliseconds, peakFrequency } from './wording';

function surrogateSentence({ totals, surrogates }: SgdcSummary): string[] {
  if (!surrogates) return [];
  const { a, b } = surrogates;
  const above = (key: 'duration' | 'size'): boolean => (totals[key] ?? 0) > (b.totals[key] ?? 0);
  return [
    `In B surrogates, which keep every spectrum and correlation, events last ${milliseconds(b.totals.duration)} and reach ${formatNumber(b.totals.size)} channels; in A surrogates, which keep only the spectra, ${milliseconds(a.totals.duration)} and ${formatNumber(a.totals.size)}. ` +
      `Events here are on average ${above('duration') ? 'longer' : 'no longer'} and ${above('size') ? 'larger' : 'no larger'} than in B surrogates. What exceeds them needs bursts, in which different frequencies line up in time; blinks and muscle artefacts are such bursts too.`,
  ];
}

export function eventSection(summary: SgdcSummary, channels: readonly Channel[], options: MethodOptions): Section {
  const { totals, distributions, profiles } = summary;
  const count = sum(distributions.size.counts);
  const definition = `A salient event lasts as long as some channel is beyond ${options.threshold} standard deviations.`;
  if (count === 0) return { title: 'Salient events', paragraphs: [`${definition} There are none here.`] };
  const local = distributions.size.values[0] === 1 ? distributions.size.counts[0] : 0;
  const figures: Figure[] = [
    {
      title: 'Duration and size of events',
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
  return { title: 'Salient events', paragraphs: [overview, ...surrogateSentence(summary)], figures };
}

const NULLS = { b: 'B surrogates', c: 'the same events at random times (C surrogates)' };

export function spectralSection(
  { meanEsm, esmFrequencies, esmTests }: SgdcSummary,
  channels: readonly Channel[],
): Section[] {
  const peak = peakFrequency(meanEsm, esmFrequencies);
  if (!meanEsm || !esmFrequencies || peak === null) return [];
  const tests = (['c', 'b'] as const).flatMap((kind) => (esmTests[kind] ? [{ kind, ...esmTests[kind] }] : []));
  const verdicts = tests.map(({ kind, z, critical, surrogates }) => {
    const [above, below] = [1, -1].map((sign) =>
      formatNumber(known(z.data).filter((score) => sign * score > critical).length),
    );
    return `Against ${NULLS[kind]}, ${above} of ${formatNumber(z.data.length)} cells are higher and ${below} lower (${surrogates} draws, |z| > ${formatNumber(critical)}).`;
  });
  const atPeak = Float64Array.from(rowsOf(meanEsm), (row) => row[esmFrequencies.indexOf(peak)]);
  const panels = [
    spectralPanel(meanEsm, esmFrequencies, channels, 'Mean over events'),
    {
      kind: 'scalp',
      title: `At ${peak} Hz`,
      sites: channels,
      values: atPeak,
      color: { label: 'Whitened power' },
    } as const,
    ...tests.map(({ kind, thresholded }) =>
      spectralPanel(
        thresholded,
        esmFrequencies,
        channels,
        `Cells that differ from ${kind.toUpperCase()} surrogates`,
        meanEsm,
      ),
    ),
  ];
  const reading = `The event spectral matrix shows which rhythms accompany events: each channel's wavelet power during the events that it joins, relative to its usual power at that frequency. Averaged over channels it peaks at ${peak} Hz, at ${formatNumber(mean(atPeak) / mean(meanEsm.data), 2)} times its mean over frequencies.`;
  return [
    {
      title: 'Rhythms during events',
      paragraphs: [reading, ...(verdicts.length ? [verdicts.join(' ')] : [])],
      figures: [
        {
          title: 'Event spectral matrix',
          caption:
            'A channel outside an event counts as zero, so channels that join more events are brighter; against B surrogates, larger events alone lift every frequency. Tests are two-tailed at 0.05, Bonferroni-corrected. Colours stop at the 99th percentile.',
          columns: 2,
          panels,
        },
      ],
    },
  ];
}
