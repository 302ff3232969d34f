import {
  dropSpans,
  listNames,
  RestwaveError,
  spansOfTimes,
  splitSegments,
  withStandardPositions,
  type Channel,
  type ChannelType,
  type RecordingSource,
} from '@restwave/core';

/** The kinds of sensor that can be cleaned. */
export const SENSOR_TYPES = ['eeg', 'grad', 'mag'] as const;

/** EEG, MEG's planar gradiometers, or its other sensors. */
export type SensorType = (typeof SENSOR_TYPES)[number];

/** Below this rate in hertz, the band from 1 Hz up is too narrow to tell artefacts from brain activity. */
const LOWEST_RATE = 30;

/** The indices of a type's channels, without those marked bad and without a flat reference electrode. */
export function goodChannels(channels: readonly Channel[], type: ChannelType): number[] {
  return channels.flatMap((channel, i) => (channel.type === type && !channel.bad && !channel.isReference ? [i] : []));
}

/** The given kind of sensor, or else the most numerous. */
export function sensorTypeOf({ channels }: RecordingSource, given?: SensorType): SensorType {
  const count = (type: SensorType): number => channels.filter((channel) => channel.type === type).length;
  const type = given ?? SENSOR_TYPES.reduce((best, other) => (count(other) > count(best) ? other : best));
  if (count(type) > 0) return type;
  throw new RestwaveError(
    'not-applicable',
    `Cleaning needs ${given ?? 'EEG or MEG'} channels, but there are only ${listNames(channels)}.`,
  );
}

/** The source without its spans annotated as bad, and with standard positions if it has none of its own. */
export function usablePart<Source extends RecordingSource>(source: Source): Source {
  if (source.sampleRate < LOWEST_RATE) {
    const message = `Cleaning needs a sample rate of ${LOWEST_RATE} Hz or more, but it is ${source.sampleRate} Hz.`;
    throw new RestwaveError('not-applicable', message);
  }
  const marked = source.annotations.filter(({ description }) => /^bad(?![a-z])/i.test(description));
  const segments = splitSegments(
    { ...source, segments: dropSpans(source, spansOfTimes(source, marked)) },
    marked.map(({ onset }) => onset),
  );
  if (segments.length === 0)
    throw new RestwaveError('too-short', 'Nothing is left to clean: the chosen time is empty, or annotated as bad.');
  const placed = source.channels.some(({ type, position }) => type === 'eeg' && position);
  return { ...source, segments, channels: placed ? source.channels : withStandardPositions(source.channels) };
}
