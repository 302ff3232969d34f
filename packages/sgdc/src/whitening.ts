import {
  countSamples,
  requireDuration,
  RestwaveError,
  zScore,
  type ComplexArray,
  type RecordingInfo,
} from '@restwave/core';
import { createMorletBank } from '@restwave/dsp';
import { fencedVariance } from '@restwave/kernels';
import { z } from 'zod';
import { innerSpans } from './members';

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

/** Shows a channel's Morlet transform one frequency at a time, with the scale of Roehri et al.'s Z_H0 whitening. */
export function createWhitener(
  recording: RecordingInfo,
  wavelets: Wavelets,
): (signal: Float64Array, channel: number, visit: RowVisitor) => void {
  const { sampleRate, segments, samples } = recording;
  const bank = createMorletBank({ sampleRate, ...wavelets, support: 3, precision: 'single' });
  const cores = innerSpans(recording, MARGIN);
  const re = new Float32Array(samples);
  const im = new Float32Array(samples);
  const outputs = segments.map(({ start, stop }) => ({ re: re.subarray(start, stop), im: im.subarray(start, stop) }));
  const parts = cores.map(({ start, stop }) => re.subarray(start, stop));
  const core = parts.length === 1 ? parts[0] : new Float32Array(countSamples(cores));

  return (signal, channel, visit) => {
    const scores = zScore(signal, segments);
    const transforms = segments.map(({ start, stop }) => bank.apply(scores.subarray(start, stop)));
    wavelets.frequencies.forEach((frequency, k) => {
      transforms.forEach((transform, i) => transform.complex(k, outputs[i]));
      if (parts.length > 1) for (let i = 0, at = 0; i < parts.length; at += parts[i++].length) core.set(parts[i], at);
      const variance = fencedVariance(core);
      if (!(variance > 1e-30)) {
        const { name } = recording.channels[channel];
        throw new RestwaveError(
          'flat-channel',
          `Channel ${name} has no background at ${frequency} Hz to whiten by: most of it is flat. Leave it out.`,
        );
      }
      visit({ re, im }, 1 / variance, k);
    });
  };
}

/** The mean of |W|² over a range of samples. */
export function meanPower({ re, im }: ComplexArray<Float32Array>, start: number, stop: number): number {
  let total = 0;
  for (let t = start; t < stop; t++) total += re[t] * re[t] + im[t] * im[t];
  return total / (stop - start);
}
