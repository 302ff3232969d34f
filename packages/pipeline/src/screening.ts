import {
  countSamples,
  dropSpans,
  findRuns,
  formatNumber,
  listNames,
  readSamples,
  requireUsableChannel,
  RestwaveError,
  samplesWithin,
  spansOfTimes,
  splitSegments,
  type Channel,
  type PreprocessingStep,
  type RecordingInfo,
  type RecordingSource,
  type Segment,
  type Span,
} from '@restwave/core';
import { FEWEST_ELECTRODES, modalityOf } from './channels';
import { counted, wasCleaned, type PreparationLog } from './log';
import { describeStandstill, findSpectralEdge, roundingStep } from './signal-checks';

/** MNE's convention, which BIDS shares: `BAD_blink`, `bad segment`. */
const BAD_LABEL = /^bad(?![a-z])/i;
/** Live signals do not all stand still for this long. */
const PADDING_SECONDS = 0.1;
const PADDING_SAMPLES = 16;
/** Nor does a single live signal for this long. */
const STANDSTILL_SECONDS = 0.25;
/** In hertz: how far the methods look where they have no low-pass of their own. */
const HIGHEST_ANALYSED = 60;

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

/** How one channel moves inside the segments. */
interface Movement {
  /** Zero for a channel that is constant within each segment, or NaN throughout. */
  readonly changes: number;
  /** The most samples in a row without a change. */
  readonly longestStill: number;
}

/** Clears `still` wherever the signal moves. */
function markChanges(signal: Float64Array, spans: readonly Span[], still: Uint8Array): Movement {
  let changes = 0;
  let longestStill = 0;
  for (const { start, stop } of spans) {
    for (let i = start + 1, run = 0; i < stop; i++) {
      if (signal[i] === signal[i - 1]) {
        longestStill = Math.max(longestStill, ++run);
        continue;
      }
      still[i] = 0;
      run = 0;
      changes++;
    }
  }
  return { changes, longestStill };
}

async function measureMovement(source: RecordingSource, channel: number, still: Uint8Array): Promise<Movement> {
  const [signal] = await readSamples(source, { channels: [channel] });
  const empty = source.segments.every(({ start, stop }) => signal.subarray(start, stop).every(Number.isNaN));
  const movement = empty ? { changes: 0, longestStill: 0 } : markChanges(signal, source.segments, still);
  if (movement.changes > 0) requireUsableChannel(source, channel, signal);
  return movement;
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

/** Whether the steps give the electrodes a new reference, after which the old one is flat no more. */
function restoresReference(channels: readonly Channel[], steps: readonly PreprocessingStep[]): boolean {
  const has = (wanted: PreprocessingStep['kind']): boolean => steps.some(({ kind }) => kind === wanted);
  const usable = has('average-reference') ? channels : channels.filter(({ position }) => position && has('laplacian'));
  return (
    modalityOf(channels) === 'eeg' &&
    usable.length >= Math.max(FEWEST_ELECTRODES, channels.length / 2) &&
    usable.some(({ isReference }) => isReference)
  );
}

async function warnOfStandstills(
  source: RecordingSource,
  movements: readonly Movement[],
  log: PreparationLog,
): Promise<void> {
  const least = Math.max(PADDING_SAMPLES, STANDSTILL_SECONDS * source.sampleRate);
  const found: string[] = [];
  for (const [channel, { changes, longestStill }] of movements.entries()) {
    if (changes === 0 || longestStill < least) continue;
    const [signal] = await readSamples(source, { channels: [channel] });
    found.push(...describeStandstill(source, channel, signal, least));
  }
  if (found.length === 0) return;
  log.warnings.push(
    `Some channels stand still, as at the end of their range: ${listNames(found, 6)}. ` +
      'Their steps make false events, and reach the other channels through a reference. Leave out those channels or times.',
  );
}

async function warnOfLowPass(
  source: RecordingSource,
  steps: readonly PreprocessingStep[],
  log: PreparationLog,
): Promise<void> {
  const edges = steps.flatMap((step) => (step.kind === 'filter' && step.high ? [step.high] : []));
  const edge = await findSpectralEdge(source, edges.length ? Math.min(...edges) : HIGHEST_ANALYSED);
  if (edge)
    log.warnings.push(
      `The signals end at about ${edge} Hz, as after a low-pass filter. Results above that describe only noise.`,
    );
}

/** Rounding hides a loss of rank, so orthogonalisation is told its step, which filters would blur. */
export async function withResolutions(source: RecordingSource): Promise<RecordingSource> {
  const channels: Channel[] = [];
  for (const [index, channel] of source.channels.entries()) {
    const [signal] = await readSamples(source, { channels: [index] });
    const resolution = channel.resolution ?? roundingStep(samplesWithin(signal, source.segments));
    channels.push(resolution ? { ...channel, resolution } : channel);
  }
  return { ...source, channels };
}

/**
 * Takes bad spans and constant padding out of the segments, and marks flat channels as bad. It reads one channel at a
 * time. Other NaN is an error, since only the user can say whether the channel or the time should go. `steps` are those
 * that will follow.
 */
export async function screenRecording(
  whole: RecordingSource,
  log: PreparationLog,
  signal?: AbortSignal,
  steps: readonly PreprocessingStep[] = [],
): Promise<RecordingSource> {
  const source = dropBadSpans(whole, log);
  const still = new Uint8Array(source.samples).fill(1);
  const movements: Movement[] = [];
  for (const [index, channel] of source.channels.entries()) {
    signal?.throwIfAborted();
    movements.push(channel.bad ? { changes: Infinity, longestStill: 0 } : await measureMovement(source, index, still));
  }
  const padding = movements.some(({ changes }) => changes > 0 && changes < Infinity) ? findPadding(source, still) : [];
  const trimmed = { ...source, segments: dropSpans(source, padding) };
  if (padding.length)
    log.applied.push({
      kind: 'select',
      description: `Left out ${secondsLost(source, trimmed.segments)} of constant padding.`,
    });
  for (const [index, { changes }] of movements.entries()) {
    // A dead channel moves only into and out of the padding.
    if (changes > 0 && changes <= 2 * padding.length) movements[index] = await measureMovement(trimmed, index, still);
  }
  const constant = source.channels.filter((_, index) => movements[index].changes === 0);
  const live = source.channels.filter(
    (channel) => !channel.bad && (channel.isReference || !constant.includes(channel)),
  );
  const restored = restoresReference(live, steps) ? constant.filter(({ isReference }) => isReference) : [];
  const flat = constant.filter((channel) => !restored.includes(channel));
  const marked = source.channels.filter(({ bad }) => bad);
  const problems = [
    flat.length && `flat or wholly NaN: ${listNames(flat)}`,
    marked.length && `marked bad ${wasCleaned(log) ? 'by cleaning or ' : ''}in the file: ${listNames(marked)}`,
  ].filter(Boolean);
  if (flat.length + marked.length === source.channels.length) {
    throw new RestwaveError('flat-channel', `No channel is left to analyse. Every one is ${problems.join('; or ')}.`);
  }
  log.warnings.push(...problems.map((problem) => `Channels that are ${problem}. Their samples were not used.`));
  if (restored.length)
    log.applied.push({ kind: 'select', description: `Kept the reference electrode ${listNames(restored)}.` });
  const screened = {
    ...trimmed,
    channels: source.channels.map((channel) => (flat.includes(channel) ? { ...channel, bad: true } : channel)),
  };
  await warnOfStandstills(screened, movements, log);
  await warnOfLowPass(screened, steps, log);
  return steps.some(({ kind }) => kind === 'orthogonalise') ? withResolutions(screened) : screened;
}
