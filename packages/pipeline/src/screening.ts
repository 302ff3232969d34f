import {
  countSamples,
  dropSpans,
  findRuns,
  formatNumber,
  listNames,
  readSamples,
  requireUsableChannel,
  RestwaveError,
  spansOfTimes,
  splitSegments,
  type RecordingInfo,
  type RecordingSource,
  type Segment,
  type Span,
} from '@restwave/core';
import { counted, type PreparationLog } from './log';

/** MNE's convention, which BIDS shares: `BAD_blink`, `bad segment`. */
const BAD_LABEL = /^bad(?![a-z])/i;
/** Live signals do not all stand still for this long. */
const PADDING_SECONDS = 0.1;
const PADDING_SAMPLES = 16;

function secondsLost(before: RecordingInfo, after: readonly Segment[]): string {
  return `${formatNumber((countSamples(before.segments) - countSamples(after)) / before.sampleRate)} s`;
}

/** A bad annotation without a duration, such as a boundary, is a break. */
function dropBadSpans(source: RecordingSource, log: PreparationLog): RecordingSource {
  const bad = source.annotations.filter(({ description }) => BAD_LABEL.test(description));
  const cut = { ...source, segments: dropSpans(source, spansOfTimes(source, bad)) };
  const segments = splitSegments(
    cut,
    bad.map(({ onset }) => onset),
  );
  if (segments.length === source.segments.length && countSamples(segments) === countSamples(source.segments))
    return source;
  if (segments.length === 0) throw new RestwaveError('too-short', 'The whole of the chosen time is annotated as bad.');
  log.applied.push({
    kind: 'select',
    description: `Left out ${secondsLost(source, segments)} annotated as bad, which leaves ${counted(segments.length, 'segment')}.`,
  });
  return { ...source, segments };
}

/** Clears `still` wherever the signal moves, and counts those places. */
function markChanges(signal: Float64Array, spans: readonly Span[], still: Uint8Array): number {
  let changes = 0;
  for (const { start, stop } of spans) {
    for (let i = start + 1; i < stop; i++) {
      if (signal[i] === signal[i - 1]) continue;
      still[i] = 0;
      changes++;
    }
  }
  return changes;
}

/** Zero for a channel that is constant within each segment, or NaN throughout. */
async function countChanges(source: RecordingSource, channel: number, still: Uint8Array): Promise<number> {
  const [signal] = await readSamples(source, { channels: [channel] });
  const empty = source.segments.every(({ start, stop }) => signal.subarray(start, stop).every(Number.isNaN));
  const changes = empty ? 0 : markChanges(signal, source.segments, still);
  if (changes > 0) requireUsableChannel(source, channel, signal);
  return changes;
}

function findPadding({ segments, sampleRate }: RecordingInfo, still: Uint8Array): Span[] {
  const least = Math.max(PADDING_SAMPLES, PADDING_SECONDS * sampleRate);
  // A run of unchanged samples begins one after the first sample of the constant stretch.
  return findRuns(
    still,
    segments.map(({ start, stop }) => ({ start: start + 1, stop })),
  )
    .map(({ start, stop }) => ({ start: start - 1, stop }))
    .filter(({ start, stop }) => stop - start >= least);
}

/**
 * Takes bad spans and constant padding out of the segments, and marks flat channels as bad. It reads one channel at a
 * time. Other NaN is an error, since only the user can say whether the channel or the time should go.
 */
export async function screenRecording(
  whole: RecordingSource,
  log: PreparationLog,
  signal?: AbortSignal,
): Promise<RecordingSource> {
  const source = dropBadSpans(whole, log);
  const still = new Uint8Array(source.samples).fill(1);
  const changes: number[] = [];
  for (const [index, channel] of source.channels.entries()) {
    signal?.throwIfAborted();
    changes.push(channel.bad ? Infinity : await countChanges(source, index, still));
  }
  const padding = changes.some((count) => count > 0 && count < Infinity) ? findPadding(source, still) : [];
  const trimmed = { ...source, segments: dropSpans(source, padding) };
  if (padding.length)
    log.applied.push({
      kind: 'select',
      description: `Left out ${secondsLost(source, trimmed.segments)} of constant padding.`,
    });
  for (const [index, count] of changes.entries()) {
    // A dead channel moves only into and out of the padding.
    if (count > 0 && count <= 2 * padding.length) changes[index] = await countChanges(trimmed, index, still);
  }
  const flat = source.channels.filter((_, index) => changes[index] === 0);
  const marked = source.channels.filter(({ bad }) => bad);
  const problems = [
    flat.length && `flat or wholly NaN: ${listNames(flat)}`,
    marked.length && `marked bad in the file: ${listNames(marked)}`,
  ].filter(Boolean);
  if (flat.length + marked.length === source.channels.length) {
    throw new RestwaveError('flat-channel', `No channel is left to analyse. Every one is ${problems.join('; or ')}.`);
  }
  log.warnings.push(...problems.map((problem) => `Channels that are ${problem}. Their samples were not used.`));
  return {
    ...trimmed,
    channels: source.channels.map((channel) => (flat.includes(channel) ? { ...channel, bad: true } : channel)),
  };
}
