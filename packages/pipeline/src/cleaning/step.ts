import { cleanRecording, type SensorType } from '@restwave/clean';
import { loadRecording, RestwaveError, takeControls, type Channel, type RecordingSource } from '@restwave/core';
import { chooseChannels } from '../channels';
import { emptyLog } from '../log';
import { isSmall } from '../prepare';
import { withResolutions } from '../screening';
import type { SharedStep } from '../shared';
import { recordStep } from '../step-record';
import { cleaning } from '.';
import { resultOf } from './result';
import { summarise } from './sections';
import { cleanOptionsOf, cleanSettings, renameOptions } from './settings';

const SENSOR_TYPES: readonly string[] = ['eeg', 'grad', 'mag'] satisfies SensorType[];

/** The source with the sensors that the methods will take, placed as they place them; nothing if they are not EEG or MEG. */
export function withChosenSensors(
  source: RecordingSource,
  allChannels: boolean,
): { source: RecordingSource; type?: SensorType } | undefined {
  const chosen = chooseChannels(source, allChannels, emptyLog()).channels;
  if (!chosen.some(({ type }) => SENSOR_TYPES.includes(type))) return undefined;
  const type = allChannels ? undefined : (chosen[0].type as SensorType);
  const channels = source.channels.map(
    (channel): Channel =>
      chosen.find(({ name }) => name === channel.name) ??
      (channel.type === type ? { ...channel, type: 'misc' } : channel),
  );
  return { source: { ...source, channels }, type };
}

/** Cleans the recording, and keeps its channels as they were described, but for the marks of bad ones. */
export const cleanStep: SharedStep = async (recording, settings) => {
  if (!settings.clean) return recording;
  const [controls] = takeControls(settings);
  const { source } = recording;
  const sensors = withChosenSensors(source, settings.allChannels);
  if (!sensors) {
    const types = [...new Set(source.channels.map(({ type }) => type))].join(', ');
    throw new RestwaveError('not-applicable', [
      `Cleaning needs scalp EEG or MEG, but the channels are ${types}. Leave out `,
      { option: 'clean' },
      '.',
    ]);
  }
  const raw = isSmall(source) ? { ...sensors.source, ...(await loadRecording(sensors.source)) } : sensors.source;
  const options = { ...cleanOptionsOf(settings), ...controls, type: sensors.type, overrules: settings.overrules };
  const cleaned = await cleanRecording(raw, options).catch(renameOptions);
  const results = await resultOf(raw, cleaned);
  const step = { kind: 'clean', rebuilt: results.rebuilt, description: summarise(results) } as const;
  // Mixing the channels blurs the steps of their rounding, by which orthogonalisation judges their rank.
  const rounded =
    'data' in raw
      ? await withResolutions({ ...raw, segments: cleaned.recording.segments, channels: source.channels })
      : source;
  const channels = rounded.channels.map(({ bad, ...channel }, i) =>
    cleaned.recording.channels[i].bad ? { ...channel, bad: true } : channel,
  );
  const { read, data, ...details } = source as RecordingSource & { read?: unknown; data?: unknown };
  const outcome = recordStep(cleaning, settings, cleaned.recording, {
    preprocessing: [step],
    options: cleanSettings.strip().parse(settings),
    warnings: cleaned.cleaning.warnings,
    results,
  });
  return {
    source: { ...details, ...cleaned.recording, channels },
    applied: [...recording.applied, step],
    outcomes: [...recording.outcomes, outcome],
    cleaning: cleaned.cleaning,
  };
};
