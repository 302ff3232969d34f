// The check for artefacts that every run makes, and the recordings of a cohort that stand out in it.
import { screenArtefacts, type ArtefactScreen } from '@restwave/clean';
import { formatNumber, median, orNull, type RecordingSource, type StoredResult } from '@restwave/core';
import { withChosenSensors } from './cleaning/step';

/** Nothing for channels that are not EEG or MEG, or whose rate is too low. */
export async function screenChosen(
  source: RecordingSource,
  allChannels: boolean,
  signal?: AbortSignal,
): Promise<ArtefactScreen | null> {
  const sensors = withChosenSensors(source, allChannels);
  if (!sensors) return null;
  return orNull(() => screenArtefacts(sensors.source, { type: sensors.type, signal }), undefined, [
    'not-applicable',
    'too-short',
  ]);
}

export function artefactMeasures(screen: ArtefactScreen | null | undefined): Record<string, number | null> {
  return {
    blinksPerMinute: screen?.blinksPerMinute ?? null,
    muscleShare: screen?.muscle ?? null,
    movementShare: screen?.movement ?? null,
    badChannels: screen?.badChannels.length ?? null,
  };
}

const percent = (share: number): string => `${formatNumber(100 * share, 2)}%`;

export function describeArtefacts({ seconds, blinksPerMinute, muscle, movement, badChannels }: ArtefactScreen): string {
  const blinks = blinksPerMinute === null ? '' : `${formatNumber(blinksPerMinute, 2)} blinks a minute, `;
  const channels = badChannels.map(({ name, reason }) => ` ${name} looks bad. ${reason}`).slice(0, 6);
  return `A check of ${formatNumber(seconds)} s found ${blinks}muscle in ${percent(muscle)} of the time, and movement, pops or clipping in ${percent(movement)}.${channels.join('')}`;
}

/** `least` is the smallest difference from the median that is worth a warning. Its sign is the bad direction. */
const QUALITY = [
  {
    method: 'overview',
    measure: 'blinksPerMinute',
    least: 10,
    phrase: 'the rate of blinks a minute',
    format: formatNumber,
  },
  { method: 'overview', measure: 'muscleShare', least: 0.1, phrase: 'the time with muscle', format: percent },
  {
    method: 'overview',
    measure: 'movementShare',
    least: 0.1,
    phrase: 'the time with movement or pops',
    format: percent,
  },
  { method: 'overview', measure: 'badChannels', least: 3, phrase: 'the number of bad channels', format: formatNumber },
  { method: 'cleaning', measure: 'keptShare', least: -0.15, phrase: 'the time that cleaning kept', format: percent },
  {
    method: 'cleaning',
    measure: 'removedComponents',
    least: 4,
    phrase: 'the number of removed components',
    format: formatNumber,
  },
];
const FEWEST_RECORDINGS = 3;
/** In robust standard deviations. */
const OUTLIER_Z = 3;

/** A warning for each recording whose quality is far worse than the cohort's median. */
export function findOutliers(
  entries: readonly { readonly name: string; readonly results: readonly Pick<StoredResult, 'method' | 'measures'>[] }[],
): string[] {
  return QUALITY.flatMap(({ method, measure, least, phrase, format }) => {
    const known = entries.flatMap(({ name, results }) => {
      const value = results.find((result) => result.method === method)?.measures?.[measure];
      return typeof value === 'number' ? [{ name, value }] : [];
    });
    if (known.length < FEWEST_RECORDINGS) return [];
    const usual = median(known.map(({ value }) => value));
    const sd = 1.4826 * median(known.map(({ value }) => Math.abs(value - usual)));
    return known
      .filter(({ value }) => Math.sign(least) * (value - usual) >= Math.max(Math.abs(least), OUTLIER_Z * sd))
      .map(
        ({ name, value }) =>
          `${name} is an outlier: ${phrase} is ${format(value)}, and the cohort's median is ${format(usual)}.`,
      );
  });
}
