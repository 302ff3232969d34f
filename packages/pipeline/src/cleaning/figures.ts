import type { SpanDecision } from '@restwave/clean';
import {
  findChannels,
  formatNumber,
  rowOf,
  type Channel,
  type ChartPanel,
  type Figure,
  type Layer,
  type Panel,
  type ScalpPanel,
} from '@restwave/core';
import { describeSpacing, spacingOf, tracePanel } from '../traces';
import type { CleaningResult } from './result';

const HIGHEST_FREQUENCY = 80;

function shade(spans: readonly SpanDecision[], label: string, [first, last]: readonly [number, number]): Layer[] {
  const shown = spans.filter(({ onset, duration, removed }) => removed && onset < last && onset + duration > first);
  const from = shown.map(({ onset }) => Math.max(first, onset));
  const to = shown.map(({ onset, duration }) => Math.min(last, onset + duration));
  return shown.length ? [{ mark: 'spans', label, from, to }] : [];
}

export function tracesFigure({ traces, sampleRate, spans }: CleaningResult, channels: readonly Channel[]): Figure {
  const names = traces.channels.map((i) => channels[i].name);
  const times = new Float64Array(traces.before.shape[1]).map((_, i) => traces.onset + i / sampleRate);
  const spacing = spacingOf(traces.after);
  const cuts = shade(spans, 'Left out', [times[0], times[times.length - 1]]);
  const panel = (title: string, samples: typeof traces.before): ChartPanel => {
    const { layers, y, ...rest } = tracePanel(samples, names, times, spacing);
    return { ...rest, title, y: { ...y, domain: [-1, names.length + 1] }, layers: [...cuts, ...layers] };
  };
  return {
    title: 'Before and after',
    excerpt: true,
    caption: `The same seconds, unfiltered and without their means, ${describeSpacing(spacing, channels[traces.channels[0]].unit)} apart.`,
    columns: 1,
    panels: [panel('As stored', traces.before), panel('Cleaned', traces.after)],
  };
}

/** One row for each cause of a cut. */
export function cutsFigure({ spans, extent }: CleaningResult): Figure[] {
  const cuts = spans.filter(({ removed }) => removed);
  const labels = [...new Set(cuts.map(({ label }) => label))];
  if (cuts.length === 0) return [];
  const layers = labels.map((label, row): Layer => {
    const x = cuts.flatMap((span) => (span.label === label ? [span.onset, span.onset + span.duration, NaN] : []));
    const edge = (offset: number): number[] => x.map((time) => (Number.isNaN(time) ? NaN : row + offset));
    return { mark: 'band', color: 'ink', x, low: edge(-0.35), high: edge(0.35) };
  });
  const x = { label: 'Time', unit: 's', domain: extent };
  const y = { label: 'Cause', categories: labels };
  return [
    {
      title: 'The spans that were left out',
      columns: 1,
      panels: [{ kind: 'chart', aspect: 0.1 + 0.03 * labels.length, x, y, layers }],
    },
  ];
}

function mapPanel({ ica, components }: CleaningResult, channels: readonly Channel[], index: number): ScalpPanel[] {
  if (!ica) return [];
  const { number, label, peak } = components[index];
  const map = rowOf(ica.maps, index);
  const largest = map[ica.channels.indexOf(peak)];
  return [
    {
      kind: 'scalp',
      title: `${number} at ${peak}${label === 'other' ? '' : `: ${label}`}`,
      sites: findChannels(channels, ica.channels).map((i) => channels[i]),
      values: map.map((value) => value / largest),
      color: { label: 'Share of the largest weight', scheme: 'diverging', domain: [-1, 1] },
    },
  ];
}

/** The map, spectrum and time course of each component that was removed or overruled. */
export function componentFigures(result: CleaningResult, channels: readonly Channel[]): Figure[] {
  const { frequencies, spectra } = result;
  return result.components.flatMap(({ number, label, reason, removed, overruled, timeCourse }, index) => {
    if (!timeCourse) return [];
    const shown = (_: number, k: number): boolean => frequencies[k] >= 1 && frequencies[k] <= HIGHEST_FREQUENCY;
    const times = timeCourse.values.map((_, i) => timeCourse.onset + i / timeCourse.sampleRate);
    const panels: Panel[] = [
      ...mapPanel(result, channels, index),
      {
        kind: 'chart',
        title: 'Spectrum',
        x: { label: 'Frequency', unit: 'Hz' },
        y: { label: 'Share of the power', unit: '1/Hz', scale: 'log' },
        layers: [{ mark: 'line', color: 'ink', x: frequencies.filter(shown), y: rowOf(spectra, index).filter(shown) }],
      },
      {
        kind: 'chart',
        title: 'Around its largest value',
        x: { label: 'Time', unit: 's' },
        y: { label: 'Amplitude', unit: 'SD' },
        layers: [{ mark: 'line', color: 'ink', x: times, y: timeCourse.values }],
      },
    ];
    const share = formatNumber(100 * (result.ica?.shares[index] ?? NaN), 2);
    const title = `Component ${number} (${label}), ${removed ? 'removed' : 'kept'}${overruled ? ' by an overrule' : ''}`;
    return [{ title, excerpt: true, caption: `${reason} It holds ${share}% of the variance above 1 Hz.`, panels }];
  });
}

/** The largest of the kept components, so that a person can find an artefact that the rules missed. */
export function keptFigure(result: CleaningResult, channels: readonly Channel[]): Figure[] {
  const kept = [...result.components.keys()].filter((index) => !result.components[index].timeCourse).slice(0, 12);
  const panels = kept.flatMap((index) => mapPanel(result, channels, index));
  const caption = 'The table decisions.csv has the numbers behind every component.';
  return panels.length ? [{ title: 'The largest components that were kept', caption, columns: 4, panels }] : [];
}
