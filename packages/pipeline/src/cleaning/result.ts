import type { Cleaned, Cleaning, ComponentDecision } from '@restwave/clean';
import {
  argMax,
  loadRecording,
  matrixFromRows,
  spansOfTimes,
  type Matrix,
  type RecordingSource,
  type Span,
} from '@restwave/core';

const TRACE_SECONDS = 10;
const TRACE_CHANNELS = 12;

/** Some seconds of some channels, before and after cleaning. */
export interface Traces {
  readonly channels: readonly number[];
  readonly onset: number;
  readonly before: Matrix;
  readonly after: Matrix;
}

/** Only a component that was removed or overruled keeps its time course. */
export type StoredComponent = Omit<ComponentDecision, 'timeCourse' | 'frequencies' | 'power'> & {
  readonly timeCourse: ComponentDecision['timeCourse'] | null;
};

/** What `cleaning/result.json` holds under `results`. */
export interface CleaningResult extends Omit<Cleaning, 'components' | 'warnings'> {
  readonly components: readonly StoredComponent[];
  readonly frequencies: Float64Array;
  /** Component × frequency. */
  readonly spectra: Matrix;
  readonly sampleRate: number;
  /** The duration in seconds of each segment that is left. */
  readonly stretches: readonly number[];
  /** The first and last time, in seconds from the start of the file. */
  readonly extent: readonly [number, number];
  readonly traces: Traces;
}

/** Around the largest value of the largest removed component, or else around the longest cut. */
function tellingTime({ components, spans }: Cleaning): number | undefined {
  const course = components.find(({ removed }) => removed)?.timeCourse;
  if (course) return course.onset + argMax(course.values.map(Math.abs)) / course.sampleRate;
  const cuts = spans.filter(({ removed, label }) => removed && label !== 'padding');
  const longest = cuts[argMax(cuts.map(({ duration }) => duration))];
  return longest && longest.onset + Math.min(longest.duration, TRACE_SECONDS) / 2;
}

function spanAround(raw: RecordingSource, time: number | undefined): Span {
  const [at] = time === undefined ? [] : spansOfTimes(raw, [{ onset: time, duration: 1 }]);
  const middle = (at ?? raw.segments[0]).start;
  const segment = raw.segments.find(({ stop }) => middle < stop) ?? raw.segments[0];
  const length = Math.round(TRACE_SECONDS * raw.sampleRate);
  const start = Math.max(segment.start, Math.min(middle - (length >> 1), segment.stop - length));
  return { start, stop: Math.min(segment.stop, start + length) };
}

/** The channels that cleaning changed most come first, and the rest are spread over the others. */
function tellingChannels({ channels }: RecordingSource, cleaning: Cleaning): number[] {
  const sensors = [...channels.keys()].filter((i) => channels[i].type === cleaning.type);
  const peaks = cleaning.components.filter(({ removed }) => removed).map(({ peak }) => peak);
  const named = [...peaks.slice(0, 3), ...cleaning.channels.slice(0, 3).map(({ name }) => name)];
  const changed = sensors.filter((i) => named.includes(channels[i].name));
  const others = sensors.filter((i) => !changed.includes(i));
  const count = Math.min(others.length, TRACE_CHANNELS - changed.length);
  const spread = Array.from({ length: count }, (_, k) => others[Math.floor(((k + 0.5) * others.length) / count)]);
  return [...changed, ...spread].sort((a, b) => a - b);
}

/** The decisions, with what a report needs to show them without the recording. */
export async function resultOf(raw: RecordingSource, { recording, cleaning }: Cleaned): Promise<CleaningResult> {
  const { warnings, components, ...decisions } = cleaning;
  const { sampleRate, segments } = raw;
  const selection = { channels: tellingChannels(raw, cleaning), ...spanAround(raw, tellingTime(cleaning)) };
  const before = await loadRecording(raw, selection);
  const after = await loadRecording(recording, selection);
  const last = segments[segments.length - 1];
  return {
    ...decisions,
    components: components.map(({ frequencies, power, timeCourse, ...component }) => ({
      ...component,
      timeCourse: component.removed || component.overruled ? timeCourse : null,
    })),
    frequencies: components[0]?.frequencies ?? new Float64Array(),
    spectra: matrixFromRows(components.map(({ power }) => power)),
    sampleRate,
    stretches: recording.segments.map(({ start, stop }) => (stop - start) / sampleRate),
    extent: [segments[0].onset, last.onset + (last.stop - last.start) / sampleRate],
    traces: {
      channels: selection.channels,
      onset: before.segments[0].onset,
      before: matrixFromRows(before.data),
      after: matrixFromRows(after.data),
    },
  };
}
