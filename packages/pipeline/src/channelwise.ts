import {
  addScaled,
  infoOf,
  loadPart,
  loadRecording,
  mapSegments,
  readSamples,
  type LazyRecording,
  type Recording,
  type RecordingSource,
} from '@restwave/core';
import { averageReference } from '@restwave/dsp';

/**
 * Applies a transform that treats each channel alone. A lazy source stays lazy: each channel is read and transformed
 * when asked for, so a whole night needs the memory of a few channels.
 */
export function transformChannels(
  source: RecordingSource,
  transform: (recording: Recording) => Recording,
): RecordingSource {
  if ('data' in source) return transform(source);
  const kept = new Map<number, Float64Array>();
  const read: LazyRecording['read'] = async ({ channels, start, stop }) => {
    const signals: Float64Array[] = [];
    for (const channel of channels) {
      const signal = kept.get(channel) ?? transform(await loadRecording(source, { channels: [channel] })).data[0];
      // A filter needs the whole channel. Whoever reads part of it will be back for the rest.
      if (stop - start < source.samples) kept.set(channel, signal);
      signals.push(signal.subarray(start, stop));
    }
    return signals;
  };
  return { ...infoOf(source), read };
}

/** The average reference of an all-EEG source. A lazy one is read through once for the average, and stays lazy. */
export async function subtractAverage(source: RecordingSource): Promise<RecordingSource> {
  if ('data' in source) return averageReference(source);
  const average = new Float64Array(source.samples);
  for (const channel of source.channels.keys()) {
    const [signal] = await readSamples(source, { channels: [channel] });
    addScaled(average, signal);
  }
  for (let i = 0; i < average.length; i++) average[i] /= source.channels.length;
  const read: LazyRecording['read'] = async (selection) => {
    const part = await loadPart(source, selection);
    const own = part.segments.map(({ start, stop }) =>
      average.subarray(selection.start + start, selection.start + stop),
    );
    return [...mapSegments(part, (samples, _, segment) => addScaled(samples.slice(), own[segment], -1)).data];
  };
  return { ...infoOf(source), read };
}
