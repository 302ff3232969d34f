import { argMax, findRuns, formatNumber, timeOfSample, type RecordingInfo, type Span } from '@restwave/core';
import { quantiles } from '@restwave/kernels';
import { FRAME_SECONDS, medianOf, MUSCLE_EDGE } from './levels';
import type { BlockScan, Level } from './scan';
import { findPadding } from './stuck';

/** What is wrong with a span. Where several causes overlap, the first of these names it. */
const LABELS = ['padding', 'flat', 'clipped', 'movement', 'muscle', 'pop', 'blink'] as const;

/** What is wrong with a span. */
export type SpanLabel = (typeof LABELS)[number];

/** A time that should not be used, in seconds from the start of the file. */
export interface BadSpan {
  readonly onset: number;
  readonly duration: number;
  readonly label: SpanLabel;
  readonly reason: string;
}

/** The same, in samples. */
export interface FoundSpan extends Span, Pick<BadSpan, 'label' | 'reason'> {
  /** How far it passes its limit, where it has one. */
  readonly score?: number;
}

/** Limits on a frame's power, as multiples of the channel's usual power. Gaussian noise reaches none of them. */
const LIMIT = { muscle: 6, narrowMuscle: 10, residual: 25, huge: 100 };
/** Below this sample rate, the band above 30 Hz is narrow, and its power varies more by chance. */
const NARROW_RATE = 150;
/** To matter, muscle or a residual must also reach this multiple of the usual power below 30 Hz. */
const SIZE = { muscle: 1, residual: 8 };
/** A brain event is large on its neighbours too. A fault leaves more than this share of the frame unexplained. */
const UNEXPLAINED = 0.3;
/** Of the residual of a pop or a movement, at least this share is slow. A rhythm under one electrode is not. */
const SLOW_SHARE = 0.4;
/** An artefact lasts for as long as its score stays above this. It begins where the score passes 1. */
const TAIL = 0.3;
/** A fault is a movement if the median channel has this multiple of its usual power. */
const WIDESPREAD = 4;
const MARGIN_SECONDS = 0.125;
/** Less than this between two bad spans is of no use to any method. */
const SHORTEST_GAP_SECONDS = 1;
/** The most that a level's median can exceed its 15th percentile, unless artefacts fill half of the time. */
const SPREAD: Record<Level, number> = { low: 8, high: 2, residual: 8 };
/** Levels change over a night, so what is usual is found anew after about this long. */
const USUAL_SECONDS = 300;

type Usual = Record<Level, number[]>;

function liveFrames({ frames, stuck, power }: BlockScan): number[] {
  const padding = findPadding(stuck, power.low.length);
  return [...frames.keys()].filter(
    (k) => !padding.some(({ start, stop }) => start < frames[k].stop && frames[k].start < stop),
  );
}

function usualLevels(scans: readonly BlockScan[]): Usual {
  const live = scans.map(liveFrames);
  const pooled = new Float64Array(live.flat().length);
  const usual = (level: Level): number[] =>
    scans[0].power[level].map((_, channel) => {
      let at = 0;
      scans.forEach(({ power }, b) => live[b].forEach((k) => (pooled[at++] = power[level][channel][k])));
      const [lower, middle] = quantiles(pooled, [0.15, 0.5]);
      return Math.min(middle, SPREAD[level] * lower) || middle;
    });
  return { low: usual('low'), high: usual('high'), residual: usual('residual') };
}

/** A run of frames in which one channel's score is raised, and the frame in which it is highest. */
interface Excursion extends Span {
  readonly channel: number;
  readonly frame: number;
  readonly score: number;
}

function excursionsOf(frames: readonly Span[], channel: number, score: (frame: number) => number): Excursion[] {
  const scores = frames.map((_, k) => score(k) || 0);
  if (!scores.some((value) => value > 1)) return [];
  return findRuns(scores.map((value) => value > TAIL)).flatMap(({ start, stop }) => {
    const frame = start + argMax(scores.slice(start, stop));
    return scores[frame] > 1
      ? [{ start: frames[start].start, stop: frames[stop - 1].stop, channel, frame, score: scores[frame] }]
      : [];
  });
}

function judgeBlock({ frames, power }: BlockScan, usual: Usual, { channels, sampleRate }: RecordingInfo): FoundSpan[] {
  const { low, high, residual, slowResidual } = power;
  const muscleLimit = sampleRate < NARROW_RATE ? LIMIT.narrowMuscle : LIMIT.muscle;
  const muscleScore = (i: number, k: number): number =>
    high[i][k] / Math.max(muscleLimit * usual.high[i], SIZE.muscle * usual.low[i]);
  const faultScore = (i: number, k: number): number => {
    const slow = Math.min(residual[i][k], slowResidual[i][k] / SLOW_SHARE);
    // Where the neighbours explain little at the best of times, a large residual is only a large signal.
    if (usual.residual[i] > usual.low[i] / 2) return slow / (LIMIT.huge * usual.low[i]);
    return slow / Math.max(LIMIT.residual * usual.residual[i], SIZE.residual * usual.low[i], UNEXPLAINED * low[i][k]);
  };
  const inEachChannel = (score: typeof faultScore): Excursion[] =>
    channels.flatMap((_, i) => excursionsOf(frames, i, (k) => score(i, k)));
  const overall = frames.map((_, k) => medianOf(Float64Array.from(low, (values, i) => values[k] / usual.low[i] || 0)));
  const times = (ratio: number): string => `${formatNumber(Math.sqrt(ratio), 2)} times its usual amplitude`;
  // The step of a pop has power above 30 Hz too, but more below.
  const isStep = ({ channel, frame }: Excursion): boolean =>
    faultScore(channel, frame) > 1 && residual[channel][frame] > high[channel][frame];
  return [
    ...inEachChannel(muscleScore).map((excursion): FoundSpan => {
      const { start, stop, score, channel, frame } = excursion;
      const reason = `Above ${MUSCLE_EDGE} Hz, ${channels[channel].name} has ${times(high[channel][frame] / usual.high[channel])}.`;
      return { start, stop, score, label: isStep(excursion) ? 'pop' : 'muscle', reason };
    }),
    ...inEachChannel(faultScore).map(({ start, stop, score, channel, frame }): FoundSpan => {
      const size = times(residual[channel][frame] / usual.residual[channel]);
      const reason = `The part of ${channels[channel].name} that its neighbours do not share has ${size}.`;
      return { start, stop, score, label: overall[frame] > WIDESPREAD ? 'movement' : 'pop', reason };
    }),
    ...excursionsOf(frames, 0, (k) => overall[k] / LIMIT.huge).map(({ start, stop, score, frame }): FoundSpan => {
      return { start, stop, score, label: 'movement', reason: `The median channel has ${times(overall[frame])}.` };
    }),
  ];
}

function stuckSpans({ stuck }: BlockScan, names: readonly string[]): FoundSpan[] {
  const padding = findPadding(stuck, names.length);
  return [
    ...padding.map((span): FoundSpan => ({
      ...span,
      label: 'padding',
      reason: 'Every channel is constant or missing.',
    })),
    ...stuck.map(({ start, stop, channel, label }): FoundSpan => {
      const state = label === 'flat' ? 'constant or missing' : 'at its highest or lowest value';
      return { start, stop, label, reason: `${names[channel]} is ${state}.` };
    }),
  ];
}

/** Padding, and the spans in which a channel is flat or clipped. No method can repair them. */
export function findStuck(scans: readonly BlockScan[], { channels }: RecordingInfo): FoundSpan[] {
  const names = channels.map(({ name }) => name);
  return scans.flatMap((scan) => stuckSpans(scan, names));
}

/** Muscle, electrode pops and movement. None is found by the amplitude that a brain event can have. */
export function findDisturbances(scans: readonly BlockScan[], info: RecordingInfo): FoundSpan[] {
  const spans: FoundSpan[] = [];
  const frames = scans.reduce((total, scan) => total + scan.frames.length, 0);
  const groups = Math.min(scans.length, Math.max(1, Math.round((frames * FRAME_SECONDS) / USUAL_SECONDS)));
  for (let group = 0; group < groups; group++) {
    const part = scans.slice(
      Math.round((group * scans.length) / groups),
      Math.round(((group + 1) * scans.length) / groups),
    );
    const usual = usualLevels(part);
    for (const scan of part) spans.push(...judgeBlock(scan, usual, info));
  }
  return spans;
}

export function blinkSpans(scans: readonly BlockScan[]): FoundSpan[] {
  const reason = 'A large, slow deflection is confined to the electrodes near the eyes.';
  return scans.flatMap(({ blinks }) => blinks.map((span): FoundSpan => ({ ...span, label: 'blink', reason })));
}

/** Adds a margin to each span, joins those that are close, and gives their times. None crosses a segment's end. */
export function joinSpans(found: readonly FoundSpan[], info: RecordingInfo): BadSpan[] {
  const margin = Math.round(MARGIN_SECONDS * info.sampleRate);
  const gap = SHORTEST_GAP_SECONDS * info.sampleRate;
  const sorted = [...found].sort((a, b) => a.start - b.start);
  const joined: FoundSpan[] = [];
  let next = 0;
  for (const segment of info.segments) {
    for (; next < sorted.length && sorted[next].start < segment.stop; next++) {
      const span = sorted[next];
      const start = span.start - margin < segment.start + gap ? segment.start : span.start - margin;
      const stop = span.stop + margin > segment.stop - gap ? segment.stop : span.stop + margin;
      const last = joined.at(-1);
      if (!last || last.start < segment.start || start - last.stop >= gap) joined.push({ ...span, start, stop });
      else {
        const precedence =
          LABELS.indexOf(last.label) - LABELS.indexOf(span.label) || (span.score ?? 0) - (last.score ?? 0);
        const cause = precedence > 0 ? span : last;
        joined[joined.length - 1] = { ...cause, start: last.start, stop: Math.max(last.stop, stop) };
      }
    }
  }
  return joined.map(({ start, stop, label, reason }) => ({
    onset: timeOfSample(info, start),
    duration: (stop - start) / info.sampleRate,
    label,
    reason,
  }));
}
