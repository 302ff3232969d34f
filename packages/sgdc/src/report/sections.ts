import { formatNumber, type Channel, type Finding, type Section, type Table } from '@restwave/core';
import type { MethodOptions } from '../method/options';
import type { SgdcGroup, SgdcResult, SgdcSummary, Totals } from '../method/result';
import { clusterSection } from './cluster-sections';
import { consistencySection, pairSection } from './consistency-sections';
import { eventSection, spectralSection } from './event-sections';

const TOTALS: readonly { key: keyof Totals; label: string; factor: number }[] = [
  { key: 'rate', label: 'Events a second', factor: 1 },
  { key: 'duration', label: 'Mean duration (ms)', factor: 1000 },
  { key: 'size', label: 'Mean size (channels)', factor: 1 },
  { key: 'sgdc', label: 'Mean |SGDC(r)|', factor: 1 },
];

/** The headline numbers beside their surrogates'. `further` names and fills a further column for each kind. */
function totalsTable(summary: SgdcSummary, further: (kind: 'a' | 'b') => Table['columns'] = () => ({})): Table[] {
  const { surrogates } = summary;
  if (!surrogates) return [];
  const column = (totals: Totals): number[] => TOTALS.map(({ key, factor }) => factor * (totals[key] ?? NaN));
  const columns = {
    Measure: TOTALS.map(({ label }) => label),
    Data: column(summary.totals),
    'Shared-phase (B) surrogates': column(surrogates.b.totals),
    ...further('b'),
    'Independent-phase (A) surrogates': column(surrogates.a.totals),
    ...further('a'),
  };
  return [{ name: 'surrogates', columns }];
}

function sectionsOf(
  summary: SgdcSummary,
  channels: readonly Channel[],
  options: MethodOptions,
  findings: readonly Finding[],
  tables: Table[],
): Section[] {
  return [
    { ...eventSection(summary, channels, options, findings), tables },
    ...spectralSection(summary, channels, findings),
    consistencySection(summary, channels, options, findings),
    ...pairSection(summary, channels),
    ...clusterSection(summary, channels, findings),
  ];
}

const THRESHOLD_TITLE = 'Choice of threshold';
const THRESHOLD_MEANING =
  'The optimal threshold is the amplitude within which the pooled samples are closest to Gaussian.';

function thresholdSection({ optimalThreshold: fit, surrogates }: SgdcResult, options: MethodOptions): Section[] {
  if (!fit) return [];
  const { amplitudes, density, fits, threshold } = fit;
  const { mean, sd } = fits.find(({ halfWidth }) => halfWidth === threshold) ?? fits[0];
  const least = density.reduce((low, value) => (value > 0 ? Math.min(low, value) : low), Infinity);
  const gaussian = amplitudes.map((x) => Math.exp(-(((x - mean) / sd) ** 2) / 2) / (sd * Math.sqrt(2 * Math.PI)));
  const chance = surrogates?.b.optimalThreshold
    ? `, and ${formatNumber(surrogates.b.optimalThreshold)} in a B surrogate`
    : '';
  const figure = {
    title: 'Amplitudes against a Gaussian',
    caption: 'Dashed lines mark the optimal threshold.',
    panels: [
      {
        kind: 'chart',
        x: { label: 'Amplitude', unit: 'SD' },
        y: { label: 'Density', scale: 'log' },
        layers: [
          { mark: 'line', x: amplitudes, y: density, label: 'Data' },
          {
            mark: 'line',
            x: amplitudes,
            y: gaussian.map((value) => (value < least ? NaN : value)),
            label: 'Best Gaussian',
          },
          { mark: 'rules', axis: 'x', at: [-threshold, threshold], color: 'ink', dashed: true },
        ],
      },
      {
        kind: 'chart',
        x: { label: 'Half-width of the fitted interval', unit: 'SD' },
        y: { label: 'Weighted RMS error', scale: 'log' },
        layers: [
          { mark: 'line', x: fits.map(({ halfWidth }) => halfWidth), y: fits.map(({ error }) => error), label: 'Data' },
          { mark: 'rules', axis: 'x', at: [threshold], color: 'ink', dashed: true },
        ],
      },
    ],
  } as const;
  const paragraph = `${THRESHOLD_MEANING} It is ${formatNumber(threshold)} standard deviations here${chance}. The analysis used ${options.threshold}.`;
  return [{ title: THRESHOLD_TITLE, paragraphs: [paragraph], figures: [figure] }];
}

export function describeRecording(
  result: SgdcResult,
  channels: readonly Channel[],
  options: MethodOptions,
  findings: readonly Finding[] = [],
): Section[] {
  return [
    ...sectionsOf(result, channels, options, findings, totalsTable(result)),
    ...thresholdSection(result, options),
  ];
}

export function describeGroup(
  group: SgdcGroup,
  channels: readonly Channel[],
  options: MethodOptions,
  findings: readonly Finding[] = [],
): Section[] {
  const { subjects } = group;
  const above = (kind: 'a' | 'b', key: keyof Totals): number =>
    subjects.filter(({ totals, surrogates }) => (totals[key] ?? NaN) > (surrogates?.[kind][key] ?? NaN)).length;
  const tables = totalsTable(group, (kind) => ({
    [`Above ${kind.toUpperCase()} in`]: TOTALS.map(({ key }) => `${above(kind, key)} of ${subjects.length}`),
  }));
  const [first, ...rest] = sectionsOf(group, channels, options, findings, tables);
  const scope = `Means are taken within each of the ${subjects.length} recordings first, and then within each person, so each person counts once. Distributions and clusters pool their events.`;
  const thresholds = subjects.flatMap(({ optimalThreshold }) => optimalThreshold ?? []);
  const range = `${THRESHOLD_MEANING} It runs from ${formatNumber(Math.min(...thresholds))} to ${formatNumber(Math.max(...thresholds))} standard deviations over the recordings. The analysis used ${options.threshold}.`;
  return [
    { ...first, paragraphs: [scope, ...first.paragraphs] },
    ...rest,
    ...(thresholds.length ? [{ title: THRESHOLD_TITLE, paragraphs: [range] }] : []),
  ];
}
