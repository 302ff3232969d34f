import { addScaled, mapSegments, type Recording, type RecordingInfo, type Span } from '@restwave/core';
import { bandPass, detectLineFrequency, notch } from '@restwave/dsp';
import { quantiles } from '@restwave/kernels';

export const FRAME_SECONDS = 0.25;
/** In hertz. Brain activity lies mostly below it, and muscle above. */
export const MUSCLE_EDGE = 30;
/** With a lower sample rate, too little is left above the edge to measure. */
const LOWEST_MUSCLE_RATE = 90;

/** A working copy on each side of 30 Hz. */
export interface Bands {
  readonly low: readonly Float64Array[];
  /** Without the mains' hum. It is zero where the rate is too low. */
  readonly high: readonly Float64Array[];
}

/** The mains frequency, if there is hum. */
export function findHum(copy: Recording, { lineFrequency }: RecordingInfo): number | undefined {
  return lineFrequency ?? detectLineFrequency(copy) ?? undefined;
}

export function splitBands(copy: Recording, hum: number | undefined): Bands {
  const { sampleRate } = copy;
  if (sampleRate < LOWEST_MUSCLE_RATE)
    return { low: copy.data, high: copy.data.map(() => new Float64Array(copy.samples)) };
  const low = mapSegments(copy, (samples) => bandPass(samples, { sampleRate, high: MUSCLE_EDGE })).data;
  const high = mapSegments(copy, (samples, channel, segment) => {
    const { start, stop } = copy.segments[segment];
    const rest = addScaled(samples.slice(), low[channel].subarray(start, stop), -1);
    return hum && hum < sampleRate / 2 ? notch(rest, { sampleRate, frequency: hum }) : rest;
  }).data;
  return { low, high };
}

/** Every segment in equal frames of about this length. */
export function framesOf({ segments, sampleRate }: RecordingInfo, seconds = FRAME_SECONDS): Span[] {
  return segments.flatMap(({ start, stop }) => {
    const count = Math.max(1, Math.round((stop - start) / (seconds * sampleRate)));
    const edge = (i: number): number => start + Math.round((i * (stop - start)) / count);
    return Array.from({ length: count }, (_, i) => ({ start: edge(i), stop: edge(i + 1) }));
  });
}

/** The mean square in each frame. */
export function framePower(signal: Float64Array, frames: readonly Span[]): Float64Array {
  const power = new Float64Array(frames.length);
  for (let k = 0; k < frames.length; k++) {
    const { start, stop } = frames[k];
    let total = 0;
    for (let i = start; i < stop; i++) total += signal[i] * signal[i];
    power[k] = total / (stop - start);
  }
  return power;
}

export function medianOf(values: Float64Array): number {
  return quantiles(values, [0.5])[0];
}

/** The median, and the standard deviation that the median absolute deviation implies for a Gaussian. */
export function robustSpread(values: Float64Array): { centre: number; sd: number } {
  const centre = medianOf(values);
  return { centre, sd: 1.4826 * medianOf(values.map((value) => Math.abs(value - centre))) };
}
