// The signals around a sample of events, stored so that a report can show them without the recording.
import {
  argMax,
  createMatrix,
  matrixFromRows,
  mean,
  readSamples,
  rescale,
  samplesWithin,
  spansOfTimes,
  stack,
  standardDeviation,
  timeOfSample,
  type Channel,
  type EventExcerpts,
  type EventList,
  type RecordingSource,
  type Span,
} from '@restwave/core';

const MOST_EVENTS = 24;
const MOST_TRACES = 16;
const SECONDS = 3;
/** Faster signals are thinned to at most this rate, in hertz. */
const HIGHEST_RATE = 256;

/** Half from the top of the ranking and half spread evenly over the rest, in ascending order. */
function strongestAndSpread(ranked: readonly number[], most: number): number[] {
  const strongest = ranked.slice(0, most / 2);
  const rest = ranked.slice(most / 2).sort((a, b) => a - b);
  const count = Math.min(rest.length, most / 2);
  const spread = Array.from({ length: count }, (_, k) => rest[Math.floor(((k + 0.5) * rest.length) / count)]);
  return [...strongest, ...spread].sort((a, b) => a - b);
}

function rank(values: ArrayLike<number>): number[] {
  return Array.from(values, (_, i) => i).sort((a, b) => values[b] - values[a]);
}

/** The samples around one event. */
interface Window {
  readonly event: number;
  /** The event's own samples. */
  readonly span: Span;
  readonly segment: Span;
  /** It may lie before the segment. */
  readonly start: number;
}

function windowsOf(source: RecordingSource, { start, duration, size }: EventList, length: number): Window[] {
  return strongestAndSpread(rank(size), MOST_EVENTS).flatMap((event) => {
    const time = { onset: start[event], duration: Math.max(duration[event], 1 / source.sampleRate) };
    const [span] = spansOfTimes(source, [time]);
    const segment = span && source.segments.find(({ stop }) => span.start < stop);
    return segment ? [{ event, span, segment, start: Math.floor((span.start + span.stop - length) / 2) }] : [];
  });
}

/** A window's samples without their mean. Each step keeps its most extreme sample, so that thinning loses no peak. */
function cut(signal: Float64Array, { segment, start }: Window, length: number, step: number): Float64Array {
  const from = Math.max(segment.start, start);
  const to = Math.min(segment.stop, start + length);
  const level = mean(signal.subarray(from, to));
  const trace = new Float64Array(length / step).fill(NaN);
  for (let i = from; i < to; i++) {
    const at = Math.floor((i - start) / step);
    if (!(Math.abs(trace[at]) >= Math.abs(signal[i] - level))) trace[at] = signal[i] - level;
  }
  return trace;
}

/** The step within the event at which the z-scores have the most power. */
function peakOf(traces: readonly Float64Array[], sds: readonly number[], window: Window, step: number): number {
  const first = Math.max(0, Math.floor((window.span.start - window.start) / step));
  const stop = Math.ceil((window.span.stop - window.start) / step);
  const power = traces[0]
    .slice(first, stop)
    .map((_, i) => traces.reduce((total, trace, channel) => total + (trace[first + i] / sds[channel]) ** 2, 0));
  return first + Math.max(0, argMax(power));
}

function frontToBack(indices: readonly number[], channels: readonly Channel[]): number[] {
  const forward = (channel: number): number => channels[channel].position?.[1] ?? -1;
  return indices.toSorted((a, b) => forward(b) - forward(a));
}

/**
 * Cuts out the largest events and as many spread over the rest. Each gets the channels that are most extreme at its
 * peak, and as many spread over the others.
 */
export async function cutExcerpts(
  source: RecordingSource,
  list: EventList,
  signal?: AbortSignal,
): Promise<EventExcerpts | undefined> {
  const { sampleRate, channels, segments } = source;
  const step = Math.ceil(sampleRate / HIGHEST_RATE);
  const length = step * Math.ceil((SECONDS * sampleRate) / step);
  const windows = windowsOf(source, list, length);
  if (windows.length === 0) return undefined;
  const oneUnit = channels.every(({ unit }) => unit === channels[0].unit);
  const sds: number[] = [];
  const traces = windows.map((): Float64Array[] => []);
  for (const channel of channels.keys()) {
    signal?.throwIfAborted();
    // A lazy source filters a whole channel for any read, and keeps it if only a part was asked for.
    const [samples] = await readSamples(source, { channels: [channel] });
    const sd = standardDeviation(samplesWithin(samples, segments)) || 1;
    const scale = oneUnit ? 1 : sd;
    sds.push(sd / scale);
    windows.forEach((window, k) => traces[k].push(rescale(cut(samples, window, length, step), 1 / scale)));
  }
  const peaks = windows.map((window, k) => peakOf(traces[k], sds, window, step));
  const shown = traces.map((own, k) => {
    const extremes = own.map((trace, channel) => Math.abs(trace[peaks[k]]) / sds[channel]);
    return frontToBack(strongestAndSpread(rank(extremes), MOST_TRACES), channels);
  });
  const onsets = windows.map(({ span, start }) => timeOfSample(source, span.start) - (span.start - start) / sampleRate);
  return {
    events: windows.map(({ event }) => event),
    sampleRate: sampleRate / step,
    unit: oneUnit ? channels[0].unit : 'SD',
    onsets,
    channels: shown,
    traces: stack(shown.map((own, k) => matrixFromRows(own.map((channel) => traces[k][channel])))),
    peaks: peaks.map((peak, k) => onsets[k] + (peak * step) / sampleRate),
    maps: createMatrix(windows.length, channels.length, (k, channel) => traces[k][channel][peaks[k]]),
  };
}
