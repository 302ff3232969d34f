import {
  createMatrix,
  defineTask,
  findChannels,
  forWholeChannels,
  infoOf,
  parseOptions,
  readSamples,
  requireChannels,
  requireMemory,
  requireRecording,
  requireResultOf,
  requireSource,
  requireUsableChannel,
  RestwaveError,
  rowOf,
  streamLoaded,
  takeControls,
  withChannelNames,
  type ChannelNames,
  type Controls,
  type Matrix,
  type Recording,
  type RecordingInfo,
  type RecordingSource,
  type Span,
} from '@restwave/core';
import { z } from 'zod';
import { countMembers, forEachMember, segmentsOf, type EventExtent, type MemberTable } from './members';
import {
  createWhitener,
  meanPower,
  waveletOptions,
  waveletsFor,
  type WaveletOptions,
  type Wavelets,
} from './whitening';

/** The spectral matrices of single events, without their rows of zeros. Its `values` are member × frequency. */
export interface EventSpectra extends MemberTable {
  /** In hertz. */
  readonly frequencies: Float64Array;
  /** Channel × frequency: the mean over all events, in which a channel outside an event counts as zero. */
  readonly mean: Matrix;
}

interface ChannelWork {
  readonly channel: number;
  readonly signal: Float64Array;
  /** For each output row, the events whose power it sums: their starts and stops, in turn. */
  readonly rows: readonly Int32Array[];
}

/** Row × frequency for one channel: the sum over each row's events of their mean whitened power. */
export function createPowerSummer(recording: RecordingInfo, wavelets: Wavelets): (work: ChannelWork) => Matrix {
  const whiten = createWhitener(recording, wavelets);
  const width = wavelets.frequencies.length;
  return ({ channel, signal, rows }) => {
    const sums = createMatrix(rows.length, width);
    if (rows.every((spans) => spans.length === 0)) return sums;
    whiten(signal, channel, rows, (transform, scale, k) =>
      rows.forEach((spans, row) => {
        let total = 0;
        for (let i = 0; i < spans.length; i += 2) total += meanPower(transform, spans[i], spans[i + 1]);
        sums.data[row * width + k] = scale * total;
      }),
    );
    return sums;
  };
}

export const powerTask = defineTask({
  id: 'sgdc/event-power',
  module: import.meta.url,
  prepare({ recording, wavelets }: { recording: RecordingInfo; wavelets: Wavelets }) {
    const sumPower = createPowerSummer(recording, wavelets);
    return (work: ChannelWork) => {
      requireUsableChannel(recording, work.channel, work.signal);
      return sumPower(work);
    };
  },
});

/** For each channel, the events that it joins, as a row of {@link ChannelWork}. */
export function spansByChannel(events: readonly EventExtent[], channels: number): Int32Array[] {
  const spans = Array.from({ length: channels }, (): number[] => []);
  for (const { start, stop, channels: members } of events)
    for (const channel of members) spans[channel].push(start, stop);
  return spans.map((list) => Int32Array.from(list));
}

/** Channel × frequency: the mean spectral matrix of the events in a table. NaN without events. */
export function meanSpectralMatrix({ events, values }: MemberTable, channels: number): Matrix {
  const width = values.shape[1];
  const { shape, data } = createMatrix(channels, width);
  forEachMember(events, (member, _, channel) => {
    for (let k = 0; k < width; k++) data[channel * width + k] += values.data[member * width + k];
  });
  return { shape, data: data.map((total) => total / events.length) };
}

/** Each event's whitened wavelet power on its own channels, averaged over its samples (section 2.5). */
export async function eventSpectralMatrices(
  recording: RecordingSource,
  events: readonly EventExtent[],
  options: WaveletOptions & Controls = {},
): Promise<EventSpectra & ChannelNames> {
  requireSource(recording);
  const [controls, own] = takeControls(options);
  const wavelets = waveletsFor(recording, parseOptions(waveletOptions, own));
  requireChannels(recording);
  segmentsOf(events, recording);
  const shape = [countMembers(events), wavelets.frequencies.length] as const;
  requireMemory(
    8 * shape[0] * shape[1],
    'The event spectral matrices',
    'Raise the threshold, or use fewer frequencies.',
  );
  const spans = recording.channels.map((): Int32Array[] => []);
  const members = recording.channels.map((): number[] => []);
  forEachMember(events, (member, event, channel) => {
    spans[channel].push(Int32Array.of(events[event].start, events[event].stop));
    members[channel].push(member);
  });
  const values = createMatrix(...shape);
  async function load(rows: Int32Array[], channel: number): Promise<ChannelWork> {
    const [signal] = await readSamples(recording, { channels: [channel] });
    return { channel, signal, rows };
  }
  const shared = { recording: infoOf(recording), wavelets };
  let channel = 0;
  for await (const rows of streamLoaded(powerTask, shared, spans, load, forWholeChannels(recording, controls))) {
    members[channel++].forEach((member, row) => rowOf(values, member).set(rowOf(rows, row)));
  }
  const mean = meanSpectralMatrix({ events, values }, recording.channels.length);
  return withChannelNames({ events, values, frequencies: Float64Array.from(wavelets.frequencies), mean }, recording);
}

/** Channel × frequency: the spectral matrix of one event, by its index. */
export function spectralMatrixOf(spectra: EventSpectra, event: number): Matrix {
  requireResultOf(spectra, 'events', 'the spectra of events', 'eventSpectralMatrices');
  if (!spectra.events[event])
    throw new RestwaveError('invalid-option', `There is no event ${event} among ${spectra.events.length}.`);
  const matrix = createMatrix(...spectra.mean.shape);
  const first = countMembers(spectra.events.slice(0, event));
  spectra.events[event].channels.forEach((channel, i) => rowOf(matrix, channel).set(rowOf(spectra.values, first + i)));
  return matrix;
}

const mapOptions = waveletOptions.extend({
  channel: z.string(),
  range: z.object({ start: z.int().min(0), stop: z.int() }),
});

/** Frequency × sample: the whitened power of a named channel over a range of samples. Zero outside the segments. */
export function whitenedPower(
  recording: Recording,
  options: WaveletOptions & { readonly channel: string; readonly range: Span },
): { frequencies: Float64Array; power: Matrix } {
  requireRecording(recording);
  const { channel: name, range, ...rest } = parseOptions(mapOptions, options);
  const [channel] = findChannels(recording.channels, [name]);
  const wavelets = waveletsFor(recording, rest);
  if (range.start >= range.stop || range.stop > recording.samples) {
    throw new RestwaveError(
      'invalid-option',
      `Samples ${range.start} to ${range.stop} are not within 0 to ${recording.samples}.`,
    );
  }
  requireUsableChannel(recording, channel, recording.data[channel]);
  requireMemory(
    8 * wavelets.frequencies.length * (range.stop - range.start),
    'The map of power',
    'Choose a shorter range.',
  );
  const power = createMatrix(wavelets.frequencies.length, range.stop - range.start);
  const rows = [Int32Array.of(range.start, range.stop)];
  createWhitener(recording, wavelets)(recording.data[channel], channel, rows, (transform, scale, k) => {
    const row = rowOf(power, k);
    for (let t = range.start; t < range.stop; t++) row[t - range.start] = scale * meanPower(transform, t, t + 1);
  });
  return { frequencies: Float64Array.from(wavelets.frequencies), power };
}
