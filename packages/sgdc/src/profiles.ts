import { sum, type RecordingInfo } from '@restwave/core';
import type { SalientEvent } from './events';

/** One value for each channel. A mean over no events is NaN. */
export interface EventProfiles {
  /** The mean duration in seconds of the events that it joins (section 2.4). */
  readonly duration: Float64Array;
  /** The mean size of the events that it joins. */
  readonly size: Float64Array;
  /** Its relative co-activation: the off-diagonal sum of its row over the diagonal, which is its mean size less one. */
  readonly coactivation: Float64Array;
  /** The share of all events in whose first time bin it is active (section 2.7). */
  readonly starting: Float64Array;
  /** The same, for the first time bin that has the most active channels. */
  readonly peak: Float64Array;
  /** The same, for the last time bin. */
  readonly ending: Float64Array;
}

/** The first sample at which the most channels are active. The count only ever rises at the start of an activation. */
function peakSample({ activations }: SalientEvent): number {
  const stops = activations.map(({ stop }) => stop).sort((a, b) => a - b);
  let most = 0;
  let peak = 0;
  let ended = 0;
  activations.forEach(({ start }, i) => {
    while (stops[ended] <= start) ended++;
    if (i + 1 - ended > most) [most, peak] = [i + 1 - ended, start];
  });
  return peak;
}

/** The spatial profiles and propagation modes of events. */
export function eventProfiles(
  events: readonly SalientEvent[],
  recording: Pick<RecordingInfo, 'channels' | 'sampleRate'>,
): EventProfiles {
  const zeros = (): Float64Array => new Float64Array(recording.channels.length);
  const [joined, samples, sizes, starting, peak, ending] = Array.from({ length: 6 }, zeros);
  for (const event of events) {
    for (const channel of event.channels) {
      joined[channel]++;
      samples[channel] += event.stop - event.start;
      sizes[channel] += event.channels.length;
    }
    const fullest = peakSample(event);
    for (const { channel, start, stop } of event.activations) {
      if (start === event.start) starting[channel]++;
      if (start <= fullest && fullest < stop) peak[channel]++;
      if (stop === event.stop) ending[channel]++;
    }
  }
  const share = (counts: Float64Array): Float64Array => counts.map((count) => count / events.length);
  return {
    duration: samples.map((total, i) => total / joined[i] / recording.sampleRate),
    size: sizes.map((total, i) => total / joined[i]),
    coactivation: sizes.map((total, i) => total / joined[i] - 1),
    starting: share(starting),
    peak: share(peak),
    ending: share(ending),
  };
}

/** How often each value occurs. */
export interface Distribution {
  /** Ascending. */
  readonly values: number[];
  readonly counts: number[];
}

/** The durations in seconds and the sizes of a set of events. */
export interface EventDistributions {
  readonly duration: Distribution;
  readonly size: Distribution;
}

function tally(values: readonly number[], weights?: readonly number[]): Distribution {
  const counts = new Map<number, number>();
  values.forEach((value, i) => counts.set(value, (counts.get(value) ?? 0) + (weights?.[i] ?? 1)));
  const sorted = [...counts].sort(([a], [b]) => a - b);
  return { values: sorted.map(([value]) => value), counts: sorted.map(([, count]) => count) };
}

/** The distributions of duration and size, without binning. */
export function eventDistributions(
  events: readonly SalientEvent[],
  recording: Pick<RecordingInfo, 'sampleRate'>,
): EventDistributions {
  return {
    duration: tally(events.map(({ start, stop }) => (stop - start) / recording.sampleRate)),
    size: tally(events.map(({ channels }) => channels.length)),
  };
}

export function poolDistributions(parts: readonly EventDistributions[]): EventDistributions {
  const pool = (key: keyof EventDistributions): Distribution =>
    tally(
      parts.flatMap((part) => part[key].values),
      parts.flatMap((part) => part[key].counts),
    );
  return { duration: pool('duration'), size: pool('size') };
}

export function meanOf({ values, counts }: Distribution): number {
  return sum(values.map((value, i) => value * counts[i])) / sum(counts);
}
