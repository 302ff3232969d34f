// How good the data are, from the measures of the overview and of cleaning.
import { formatNumber, median, type StoredResult, type Table } from '@restwave/core';
import type { Summary } from '@restwave/plot';

type Results = readonly Pick<StoredResult, 'method' | 'measures'>[];

const QUALITY = [
  { method: 'overview', measure: 'channels', label: 'Channels' },
  { method: 'overview', measure: 'duration', label: 'Signal', unit: 's' },
  { method: 'overview', measure: 'sampleRate', label: 'Sample rate', unit: 'Hz' },
  { method: 'overview', measure: 'badChannels', label: 'Bad channels' },
  { method: 'overview', measure: 'blinksPerMinute', label: 'Blinks a minute' },
  { method: 'overview', measure: 'muscleShare', label: 'Muscle', unit: '%' },
  { method: 'overview', measure: 'movementShare', label: 'Movement', unit: '%' },
  { method: 'cleaning', measure: 'keptShare', label: 'Kept by cleaning', unit: '%' },
  { method: 'cleaning', measure: 'removedComponents', label: 'Components removed' },
  { method: 'atlas', measure: 'regions', label: 'Regions' },
];

/** Each measure that some recording has, with NaN for the others. */
function qualityOf(recordings: readonly Results[]): { label: string; unit?: string; values: number[] }[] {
  return QUALITY.map(({ method, measure, label, unit }) => {
    const values = recordings.map(
      (results) => results.find((own) => own.method === method)?.measures?.[measure] ?? NaN,
    );
    return { label, unit, values: values.map((value) => (unit === '%' ? 100 * value : value)) };
  }).filter(({ values }) => values.some(Number.isFinite));
}

function withUnit(value: number, unit = ''): string {
  if (unit === 's' && value >= 7200) return `${formatNumber(value / 3600)} h`;
  return unit === '%' ? `${formatNumber(value, 2)}%` : `${formatNumber(value)} ${unit}`.trim();
}

/** One recording's numbers, or the medians of several. */
export function qualityFacts(recordings: readonly Results[]): NonNullable<Summary['facts']> {
  const facts = qualityOf(recordings).map(({ label, unit, values }) => ({
    label,
    value: withUnit(median(values.filter(Number.isFinite)), unit),
  }));
  const isCleaned = recordings.flat().some(({ method }) => method === 'cleaning');
  return isCleaned || facts.length === 0 ? facts : [...facts, { label: 'Cleaned', value: 'No' }];
}

/** One row for each recording. */
export function qualityColumns(recordings: readonly Results[]): Table['columns'] {
  return Object.fromEntries(
    qualityOf(recordings).map(({ label, unit, values }) => [unit ? `${label} (${unit})` : label, values]),
  );
}
