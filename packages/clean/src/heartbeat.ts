import { median, type Recording } from '@restwave/core';

/** In standard deviations of the component. */
const BEAT_THRESHOLD = 3;
/** In seconds: 150 to 40 beats a minute. */
const INTERVAL = { shortest: 0.4, longest: 1.5 };
const FEWEST_BEATS = 15;
/** An interval is regular if it is within this share of the median. */
const JITTER = 0.15;

/** The sharp peaks of a signal, read as heartbeats. */
export interface Rhythm {
  readonly perMinute: number;
  /** The share of the time that regular intervals fill. */
  readonly regularity: number;
}

function intervalsOf(signal: Float64Array, { segments, sampleRate }: Recording, sign: number): number[] {
  return segments.flatMap(({ start, stop }) => {
    const beats: number[] = [];
    for (let i = start; i < stop; i++) {
      if (sign * signal[i] < BEAT_THRESHOLD) continue;
      const last = beats.length - 1;
      if (last < 0 || i - beats[last] > 0.75 * INTERVAL.shortest * sampleRate) beats.push(i);
      else if (sign * signal[i] > sign * signal[beats[last]]) beats[last] = i;
    }
    return beats.slice(1).map((beat, k) => (beat - beats[k]) / sampleRate);
  });
}

/** The rhythm of a component of unit variance, in the direction of its skew; nothing if no heart could have it. */
export function rhythmOf(signal: Float64Array, recording: Recording, skewness: number): Rhythm | undefined {
  const intervals = intervalsOf(signal, recording, Math.sign(skewness));
  const usual = median(intervals);
  if (intervals.length < FEWEST_BEATS || usual < INTERVAL.shortest || usual > INTERVAL.longest) return undefined;
  const regular = intervals.filter((interval) => Math.abs(interval / usual - 1) < JITTER);
  const total = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);
  return { perMinute: 60 / usual, regularity: total(regular) / total(intervals) };
}
