import { requireSource } from './arguments';
import { RestwaveError } from './errors';
import { requireMemory } from './memory';
import { infoOf, type Recording, type RecordingInfo, type Segment } from './recording';
import { keepSpans } from './segments';
import { sensorDetailsOf } from './sensors';

/** Channels by index, and a range of samples. Whatever is left out means all. */
export interface Selection {
  readonly channels?: readonly number[];
  readonly start?: number;
  readonly stop?: number;
}

/** A recording whose samples are fetched on demand, so that a whole night need never be in memory. */
export interface LazyRecording extends RecordingInfo {
  /** One array for each channel asked for, in the order asked. Callers must not write to them. */
  read(selection: Required<Selection>): Promise<Float64Array[]>;
}

/** Anything that samples can be read from. */
export type RecordingSource = Recording | LazyRecording;

function complete(info: RecordingInfo, selection: Selection): Required<Selection> {
  requireSource(info);
  const { channels = info.channels.map((_, i) => i), start = 0, stop = info.samples } = selection;
  if (!(Number.isInteger(start) && Number.isInteger(stop) && 0 <= start && start <= stop && stop <= info.samples)) {
    throw new RestwaveError(
      'invalid-option',
      `Samples ${start} to ${stop} are not whole numbers within 0 to ${info.samples}.`,
    );
  }
  for (const index of channels) {
    if (!info.channels[index]) {
      throw new RestwaveError(
        'unknown-channel',
        `There is no channel ${index}: they run from 0 to ${info.channels.length - 1}.`,
      );
    }
  }
  return { channels, start, stop };
}

/** The selected samples, one array for each channel. They may be views, so do not write to them. */
export async function readSamples(source: RecordingSource, selection: Selection = {}): Promise<Float64Array[]> {
  const { channels, start, stop } = complete(source, selection);
  if ('data' in source) return channels.map((index) => source.data[index].subarray(start, stop));
  requireMemory(
    8 * channels.length * (stop - start),
    'Reading these samples',
    'Choose fewer channels or a shorter time.',
  );
  return source.read({ channels, start, stop });
}

/** Part of a source, without reading anything. Times still count from the start of the file. */
export function selectPart(source: Recording, selection: Selection): Recording;
export function selectPart(source: RecordingSource, selection: Selection): RecordingSource;
export function selectPart(source: RecordingSource, selection: Selection): RecordingSource {
  const { channels, start, stop } = complete(source, selection);
  const shift = (segment: Segment): Segment => ({
    ...segment,
    start: segment.start - start,
    stop: segment.stop - start,
  });
  const info: RecordingInfo = {
    ...infoOf(source),
    ...sensorDetailsOf(source),
    samples: stop - start,
    channels: channels.map((index) => source.channels[index]),
    segments: keepSpans(source, [{ start, stop }]).map(shift),
  };
  if ('data' in source) return { ...info, data: channels.map((index) => source.data[index].subarray(start, stop)) };
  return {
    ...info,
    read: (part) =>
      source.read({
        channels: part.channels.map((i) => channels[i]),
        start: start + part.start,
        stop: start + part.stop,
      }),
  };
}

/** Brings a source, or part of it, into memory. */
export async function loadRecording(source: RecordingSource, selection: Selection = {}): Promise<Recording> {
  const part = selectPart(source, selection);
  return { ...infoOf(part), ...sensorDetailsOf(part), data: await readSamples(part) };
}
