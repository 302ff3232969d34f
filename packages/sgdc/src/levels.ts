import {
  meanAndSd,
  readSamples,
  requireChannels,
  requireUsableChannel,
  type Recording,
  type RecordingInfo,
  type RecordingSource,
} from '@restwave/core';

/** What makes a channel's z-scores. Its phase surrogates share it, and so do the blocks of a long recording. */
export type Level = Readonly<Record<'mean' | 'sd', number>>;

/** Checks a channel, and measures it inside the segments. */
export function levelOf(recording: RecordingInfo, channel: number, signal: Float64Array): Level {
  requireUsableChannel(recording, channel, signal);
  return meanAndSd(signal, recording.segments);
}

export function levelsOf(recording: Recording): Level[] {
  requireChannels(recording);
  return recording.data.map((signal, channel) => levelOf(recording, channel, signal));
}

/** The same, reading one channel at a time. */
export async function readLevels(source: RecordingSource): Promise<Level[]> {
  requireChannels(source);
  const levels: Level[] = [];
  for (const channel of source.channels.keys()) {
    const [signal] = await readSamples(source, { channels: [channel] });
    levels.push(levelOf(source, channel, signal));
  }
  return levels;
}
