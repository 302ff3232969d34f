import {
  countSamples,
  requireDuration,
  RestwaveError,
  zScore,
  type ComplexArray,
  type RecordingInfo,
} from '@restwave/core';
import { fencedVariance } from '@restwave/kernels';
import { z } from 'zod';
import { innerSpans } from './members';
import { createTransformer } from './transforms';

/** The wavelets behind an event spectral matrix. */
export interface WaveletOptions {
  /** In hertz. Default 1 to 50 in steps of 1, as far as they are below the Nyquist frequency. */
  readonly frequencies?: ArrayLike<number>;
  /** Default 7. */
  readonly cycles?: number;
}

export const waveletOptions = z.strictObject({
  frequencies: z.preprocess(
    (list) => (ArrayBuffer.isView(list) ? Array.from(list as Float64Array) : list),
    z.array(z.number().positive()).min(1).optional(),
  ),
  cycles: z.number().positive().default(7),
});

/** All that decides whitened power, as plain data. */
export interface Wavelets {
  readonly frequencies: readonly number[];
  readonly cycles: number;
}

/** Seconds at each end of a segment that the variance leaves out, and the least that must remain. */
const MARGIN = 1;
const LEAST_CORE = 1;

export function waveletsFor(
  recording: RecordingInfo,
  { frequencies, cycles }: z.output<typeof waveletOptions>,
): Wavelets {
  requireDuration(recording, 2 * MARGIN + LEAST_CORE, 'whitened wavelet power');
  const usual = Array.from({ length: 50 }, (_, k) => k + 1).filter(
    (frequency) => frequency === 1 || frequency < recording.sampleRate / 2,
  );
  return { frequencies: frequencies ?? usual, cycles };
}

/** Whitened power is `scale` × |W|². The arrays are reused for the next frequency. */
export type RowVisitor = (transform: ComplexArray<Float32Array>, scale: number, frequency: number) => void;

/**
 * Shows a channel's Morlet transform one frequency at a time, with the scale of Roehri et al.'s Z_H0 whitening. It holds
 * within the spans of the rows, which are starts and stops in turn.
 */
export function createWhitener(
  recording: RecordingInfo,
  wavelets: Wavelets,
): (signal: Float64Array, channel: number, rows: readonly Int32Array[], visit: RowVisitor) => void {
  const open = createTransformer(recording, wavelets);
  const cores = innerSpans(recording, MARGIN);
  const joined = new Float32Array(cores.length > 1 ? countSamples(cores) : 0);

  function coreOf(values: Float32Array): Float32Array {
    const parts = cores.map(({ start, stop }) => values.subarray(start, stop));
    if (parts.length === 1) return parts[0];
    for (let i = 0, at = 0; i < parts.length; at += parts[i++].length) joined.set(parts[i], at);
    return joined;
  }

  return (signal, channel, rows, visit) => {
    const transform = open(zScore(signal, recording.segments), rows);
    wavelets.frequencies.forEach((frequency, k) => {
      const outputs = transform(k);
      const variance = fencedVariance(coreOf(outputs.re));
      if (!(variance > 1e-30)) {
        const { name } = recording.channels[channel];
        throw new RestwaveError(
          'flat-channel',
          `Channel ${name} has no background at ${frequency} Hz to whiten by: most of it is flat. Leave it out.`,
        );
      }
      visit(outputs, 1 / variance, k);
    });
  };
}

/** The mean of |W|² over a range of samples. */
export function meanPower({ re, im }: ComplexArray<Float32Array>, start: number, stop: number): number {
  let total = 0;
  for (let t = start; t < stop; t++) total += re[t] * re[t] + im[t] * im[t];
  return total / (stop - start);
}
