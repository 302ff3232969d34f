import { RestwaveError } from './errors';
import type { Recording, RecordingInfo, Span } from './recording';
import { timeOfSample } from './segments';
import { sumWithin } from './sums';

/** A finite sum rules out NaN and infinity far faster than a test of each sample. */
function sumIsFinite(values: Float64Array, spans: readonly Span[]): boolean {
  return Number.isFinite(sumWithin(values, spans));
}

/** Refuses NaN and infinity. `name` starts the message: "The signal", "Channel Cz". */
export function requireFinite(values: ArrayLike<number>, name: string): void {
  if (values instanceof Float64Array && sumIsFinite(values, [{ start: 0, stop: values.length }])) return;
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) {
      throw new RestwaveError('not-finite', `${name} is ${values[i]} at index ${i}, but must be finite throughout.`);
    }
  }
}

/** Refuses a channel that is flat, or holds NaN or infinity, inside the segments. */
export function requireUsableChannel(info: RecordingInfo, channel: number, signal: Float64Array): void {
  const { name } = info.channels[channel];
  if (info.segments.length === 0) throw new RestwaveError('too-short', 'The recording has no usable samples.');
  const first = signal[info.segments[0].start];
  for (const { start, stop } of sumIsFinite(signal, info.segments) ? [] : info.segments) {
    const i = start + signal.subarray(start, stop).findIndex((value) => !Number.isFinite(value));
    if (i < start) continue;
    const where = `Channel ${name} is ${signal[i]} at ${timeOfSample(info, i).toFixed(3)} s`;
    throw new RestwaveError('not-finite', `${where}, but samples must be finite. Leave out that channel or that time.`);
  }
  const varies = info.segments.some(({ start, stop }) => signal.subarray(start, stop).some((value) => value !== first));
  if (!varies)
    throw new RestwaveError('flat-channel', `Channel ${name} is flat: every sample is ${first}. Leave it out.`);
}

/** Refuses a recording without channels, for a caller that checks each channel when it comes to it. */
export function requireChannels({ channels }: RecordingInfo): void {
  if (channels.length === 0) throw new RestwaveError('invalid-input', 'The recording has no channels.');
}

/** Refuses a recording without channels, or with one that is flat or not finite. */
export function requireUsable(recording: Recording): void {
  requireChannels(recording);
  recording.data.forEach((signal, channel) => requireUsableChannel(recording, channel, signal));
}

/** Refuses a recording in which no segment lasts this long. `purpose` ends the phrase "too short for". */
export function requireDuration({ segments, sampleRate }: RecordingInfo, seconds: number, purpose: string): void {
  const longest = segments.reduce((most, { start, stop }) => Math.max(most, stop - start), 0);
  if (longest >= Math.round(seconds * sampleRate) && longest > 0) return;
  const [needed, found] = [seconds, longest / sampleRate].map((time) => Number(time.toPrecision(4)));
  throw new RestwaveError(
    'too-short',
    `The recording is too short for ${purpose}: it needs an unbroken stretch of ${needed} s, but the longest is ${found} s.`,
  );
}

/** Refuses a frequency at or above half the sample rate. `name` starts the message: "The band's upper edge". */
export function requireBelowNyquist(frequency: number, sampleRate: number, name: string): void {
  if (frequency < sampleRate / 2) return;
  throw new RestwaveError(
    'above-nyquist',
    `${name} is ${frequency} Hz, but must be below the Nyquist frequency of ${sampleRate / 2} Hz. Choose a lower one.`,
  );
}
