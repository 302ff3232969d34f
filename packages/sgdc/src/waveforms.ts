import { createMatrix, parseOptions, requireRecording, rowsOf, type Matrix, type Recording } from '@restwave/core';
import { z } from 'zod';
import { meanAcross } from './averages';
import { levelsOf, type Level } from './levels';
import { countMembers, forEachMember, meanByChannel, segmentsOf, type EventExtent, type MemberTable } from './members';

/** The epoch around each event's start. */
export interface WaveformOptions {
  /** Its length in seconds. Default 0.2. */
  readonly window?: number;
  /** Seconds between lags, by default one sample. Between samples the signal is interpolated linearly. */
  readonly step?: number;
}

/** |z| around the start of events. Its `values` are member × lag, and NaN beyond the event's segment. */
export interface EventWaveforms extends MemberTable {
  /** Seconds from the event's start. */
  readonly lags: Float64Array;
  /** Channel × lag: the mean over the events that the channel joins. */
  readonly byChannel: Matrix;
  /** The mean of that over channels. */
  readonly mean: Float64Array;
}

const waveformOptions = z.strictObject({
  window: z.number().positive().default(0.2),
  step: z.number().positive().optional(),
});

/** In seconds from an event's start. */
export function waveformLags({ window, step }: Required<WaveformOptions>): Float64Array {
  const half = Math.floor(window / step / 2 + 1e-9);
  return new Float64Array(2 * half + 1).map((_, i) => (i - half) * step);
}

/** Member × lag. */
export function waveformsAt(
  recording: Recording,
  events: readonly EventExtent[],
  lags: Float64Array,
  levels: readonly Level[],
): Matrix {
  const { sampleRate, data } = recording;
  const segments = segmentsOf(events, recording);
  const values = createMatrix(countMembers(events), lags.length);
  forEachMember(events, (member, event, channel) => {
    const signal = data[channel];
    const { mean, sd } = levels[channel];
    lags.forEach((lag, k) => {
      // Rounding keeps a whole number of samples whole, so that a segment's last sample counts as inside.
      const place = events[event].start + Math.round(lag * sampleRate * 1e6) / 1e6;
      const before = Math.floor(place);
      const after = Math.ceil(place);
      const value = signal[before] + (place - before) * (signal[after] - signal[before]);
      const inside = before >= segments[event].start && after < segments[event].stop;
      values.data[member * lags.length + k] = inside ? Math.abs(value - mean) / sd : NaN;
    });
  });
  return values;
}

/** The waveform shape of events (section 2.6). */
export function eventWaveforms(
  recording: Recording,
  events: readonly EventExtent[],
  options: WaveformOptions = {},
): EventWaveforms {
  requireRecording(recording);
  const { window, step = 1 / recording.sampleRate } = parseOptions(waveformOptions, options);
  const lags = waveformLags({ window, step });
  const values = waveformsAt(recording, events, lags, levelsOf(recording));
  const byChannel = meanByChannel({ events, values }, recording.data.length);
  return { events, values, lags, byChannel, mean: meanAcross(rowsOf(byChannel)) };
}
