import { RestwaveError } from './errors';
import type { Annotation, Recording, RecordingInfo, Segment, Span } from './recording';

/** The number of samples inside the spans. */
export function countSamples(spans: readonly Span[]): number {
  return spans.reduce((total, { start, stop }) => total + stop - start, 0);
}

/** The samples inside the spans, end to end. With one span this is a view, so do not write to it. */
export function samplesWithin(signal: Float64Array, spans: readonly Span[]): Float64Array {
  if (spans.length === 1) return signal.subarray(spans[0].start, spans[0].stop);
  const joined = new Float64Array(countSamples(spans));
  let at = 0;
  for (const { start, stop } of spans) {
    joined.set(signal.subarray(start, stop), at);
    at += stop - start;
  }
  return joined;
}

/** The time of a sample inside a segment, in seconds from the start of the file. */
export function timeOfSample(
  { segments, sampleRate }: Pick<RecordingInfo, 'segments' | 'sampleRate'>,
  sample: number,
): number {
  const after = firstWhere(segments.length, (i) => segments[i].start > sample);
  const { onset, start } = segments[Math.max(0, after - 1)];
  return onset + (sample - start) / sampleRate;
}

/** Every run of non-zero values. No run crosses an end of the given spans. */
export function findRuns(
  mask: ArrayLike<number | boolean>,
  within: readonly Span[] = [{ start: 0, stop: mask.length }],
): Span[] {
  const runs: Span[] = [];
  for (const { start: first, stop: last } of within) {
    for (let i = first; i < last; i++) {
      if (!mask[i]) continue;
      const start = i;
      while (i < last && mask[i]) i++;
      runs.push({ start, stop: i });
    }
  }
  return runs;
}

/** The parts of the segments that the spans cover. Spans may overlap or touch, and come in any order. */
export function keepSpans({ segments, sampleRate }: RecordingInfo, spans: readonly Span[]): Segment[] {
  const merged = mergeSpans(spans);
  const kept: Segment[] = [];
  for (const segment of segments) {
    const first = firstWhere(merged.length, (i) => merged[i].stop > segment.start);
    for (let i = first; i < merged.length && merged[i].start < segment.stop; i++) {
      const start = Math.max(merged[i].start, segment.start);
      const stop = Math.min(merged[i].stop, segment.stop);
      if (start < stop) kept.push({ start, stop, onset: segment.onset + (start - segment.start) / sampleRate });
    }
  }
  return kept;
}

/** The first index at which a test holds, or `length`. Once it holds, it must hold for all later ones. */
function firstWhere(length: number, holds: (index: number) => boolean): number {
  let low = 0;
  for (let high = length; low < high;) {
    const middle = (low + high) >> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The parts of the segments that the spans do not cover. */
export function dropSpans(info: RecordingInfo, spans: readonly Span[]): Segment[] {
  const merged = mergeSpans(spans);
  const gaps = [...merged, { start: info.samples }].map(({ start }, i) => ({
    start: merged[i - 1]?.stop ?? 0,
    stop: start,
  }));
  return keepSpans(info, gaps);
}

function mergeSpans(spans: readonly Span[]): Span[] {
  const merged: { start: number; stop: number }[] = [];
  for (const { start, stop } of spans.filter((span) => span.start < span.stop).sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && start <= last.stop) last.stop = Math.max(last.stop, stop);
    else merged.push({ start, stop });
  }
  return merged;
}

/** The samples that timed spans cover, allowing for gaps between segments. Times round to the nearest sample. */
export function spansOfTimes(
  { segments, sampleRate }: RecordingInfo,
  times: readonly Pick<Annotation, 'onset' | 'duration'>[],
): Span[] {
  // Trials may overlap in time, so the search is on the latest end so far.
  const byOnset = segments.toSorted((a, b) => a.onset - b.onset);
  let latest = -Infinity;
  const ends = byOnset.map(
    ({ onset, start, stop }) => (latest = Math.max(latest, onset + (stop - start) / sampleRate)),
  );
  return times.flatMap(({ onset, duration }) => {
    const spans: Span[] = [];
    const first = firstWhere(ends.length, (i) => ends[i] > onset);
    for (let i = first; i < byOnset.length && byOnset[i].onset < onset + duration; i++) {
      const segment = byOnset[i];
      const sampleAt = (time: number): number => segment.start + Math.round((time - segment.onset) * sampleRate);
      const start = Math.max(segment.start, sampleAt(onset));
      const stop = Math.min(segment.stop, sampleAt(onset + duration));
      if (start < stop) spans.push({ start, stop });
    }
    return spans.sort((a, b) => a.start - b.start);
  });
}

/** The segments, with a break at each of these times. */
export function splitSegments(info: RecordingInfo, times: readonly number[]): Segment[] {
  const brief = times.map((onset) => ({ onset, duration: 2 / info.sampleRate }));
  const cuts = Float64Array.from(spansOfTimes(info, brief), ({ start }) => start).sort();
  let next = 0;
  return info.segments.flatMap(({ start, stop, onset }) => {
    const starts = [start];
    for (; cuts[next] < stop; next++) if (cuts[next] > starts[starts.length - 1]) starts.push(cuts[next]);
    return starts.map((from, i) => ({
      start: from,
      stop: starts[i + 1] ?? stop,
      onset: onset + (from - start) / info.sampleRate,
    }));
  });
}

/** A new recording in which each segment of each channel is replaced by an array of the same length; the rest is zero. */
export function mapSegments(
  recording: Recording,
  transform: (samples: Float64Array, channel: number, segment: number) => Float64Array,
): Recording {
  const data = recording.data.map((signal, channel) => {
    let whole: Float64Array | undefined;
    for (const [segment, { start, stop }] of recording.segments.entries()) {
      const part = transform(signal.subarray(start, stop), channel, segment);
      if (part.length !== stop - start) {
        throw new RestwaveError(
          'invalid-input',
          `A segment of ${stop - start} samples was replaced by ${part.length}.`,
        );
      }
      if (part.length === signal.length) return part;
      (whole ??= new Float64Array(signal.length)).set(part, start);
    }
    return whole ?? new Float64Array(signal.length);
  });
  return { ...recording, data };
}

/** The first of the longest, of one segment or more. */
export function longestSegment(segments: readonly Segment[]): Segment {
  return segments.reduce((best, other) => (other.stop - other.start > best.stop - best.start ? other : best));
}
