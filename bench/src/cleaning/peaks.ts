import { cleanRecording } from '@restwave/clean';
import { findChannels, matchNames, mean, type Recording } from '@restwave/core';
import { averageReference, bandPass } from '@restwave/dsp';

/** A kind of event: the largest peaks of a band at some electrodes. */
export interface EventKind {
  readonly sites: readonly string[];
  readonly low: number;
  readonly high: number;
  /** In volts. Without it, the largest six a minute count. */
  readonly least?: number;
}

export const EVENTS = {
  blinks: { sites: ['Fp1', 'Fpz', 'Fp2'], low: 1, high: 10, least: 75e-6 },
  alpha: { sites: ['O1', 'Oz', 'O2'], low: 8, high: 13 },
  slowWaves: { sites: ['F3', 'Fz', 'F4'], low: 0.5, high: 2 },
  spindles: { sites: ['C3', 'Cz', 'C4'], low: 11, high: 16 },
} as const satisfies Record<string, EventKind>;

/** What cleaning left of one recording's peaks. */
export interface Peaks {
  readonly count: number;
  /** The mean share of their height, over those that were not cut out. */
  readonly height: number;
  /** The share that was not cut out. */
  readonly uncut: number;
}

function traceOf(recording: Recording, { sites, low, high }: EventKind): Float64Array {
  const names = recording.channels.map(({ name }) => name);
  const present = sites.filter((_, i) => matchNames(names, sites)[i] >= 0);
  const good = findChannels(recording.channels, present).filter((i) => !recording.channels[i].bad);
  const { data, sampleRate } = averageReference(recording);
  return bandPass(
    data[0].map((_, t) => mean(good.map((i) => data[i][t]))),
    { sampleRate, low, high },
  );
}

function peaksOf(
  trace: Float64Array,
  sampleRate: number,
  least: number | undefined,
  avoid: readonly number[] = [],
): number[] {
  const size = (t: number): number => Math.abs(trace[t]);
  const candidates = [...trace.keys()].filter((t) => size(t) > Math.max(size(t - 1), size(t + 1), least ?? 0));
  const most = least ? Infinity : trace.length / (10 * sampleRate);
  const peaks: number[] = [];
  for (const t of candidates.sort((a, b) => size(b) - size(a)))
    if (
      peaks.length < most &&
      avoid.every((other) => Math.abs(other - t) > sampleRate / 2) &&
      peaks.every((other) => Math.abs(other - t) > sampleRate)
    )
      peaks.push(t);
  return peaks;
}

/** Finds the peaks before cleaning, and reads the same samples after it, both against the average of the good channels. */
export async function measurePeaks(raw: Recording, kinds: readonly EventKind[]): Promise<Peaks[]> {
  const { recording: cleaned } = await cleanRecording(raw);
  const marked = { ...raw, channels: cleaned.channels };
  const blinkKind = kinds.find(({ least }) => least);
  // The average reference carries a blink to the back of the head, where its edges would pass for alpha.
  const blinks = blinkKind ? peaksOf(traceOf(marked, blinkKind), raw.sampleRate, blinkKind.least) : [];
  return kinds.map((kind) => {
    const before = traceOf(marked, kind);
    const after = traceOf({ ...cleaned, segments: raw.segments }, kind);
    const peaks = peaksOf(before, raw.sampleRate, kind.least, kind === blinkKind ? [] : blinks);
    const uncut = peaks.filter((t) => cleaned.segments.some(({ start, stop }) => start <= t && t < stop));
    return {
      count: peaks.length,
      height: mean(uncut.map((t) => Math.abs(after[t] / before[t]))),
      uncut: uncut.length / peaks.length,
    };
  });
}
