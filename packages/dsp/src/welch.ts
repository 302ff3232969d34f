import {
  mean,
  parseOptions,
  requireFinite,
  requireSignal,
  RestwaveError,
  sum,
  type ComplexArray,
  type Span,
} from '@restwave/core';
import { realFft } from '@restwave/kernels';
import { z } from 'zod';
import { hertz } from './signal';

/** How {@link welch} cuts a signal. */
export interface WelchOptions {
  /** In hertz. */
  readonly sampleRate: number;
  /** The length of a window in seconds. By default 2 s, or the longest span if that is shorter. */
  readonly window?: number;
  /** The stretches to use, such as a recording's segments. No window crosses their ends. By default the whole signal. */
  readonly spans?: readonly Span[];
}

/** A one-sided power spectral density. */
export interface PowerSpectrum {
  /** In hertz, from 0 to the Nyquist frequency. */
  readonly frequencies: Float64Array;
  /** In the signal's unit squared, per hertz. */
  readonly power: Float64Array;
  /** The number of windows averaged. */
  readonly windows: number;
}

const welchOptions = z.strictObject({
  sampleRate: hertz,
  window: z.number().positive().optional(),
  spans: z.array(z.object({ start: z.int().min(0), stop: z.int().min(0) })).optional(),
});

function applyTaper(samples: Float64Array, level: number, taper: Float64Array, into: Float64Array): Float64Array {
  for (let i = 0; i < into.length; i++) into[i] = (samples[i] - level) * taper[i];
  return into;
}

function addPower(total: Float64Array, { re, im }: ComplexArray): void {
  for (let k = 0; k < total.length; k++) total[k] += re[k] * re[k] + im[k] * im[k];
}

/** Welch's spectrum with SciPy's defaults: Hann windows that overlap by half, each without its mean. */
export function welch(signal: ArrayLike<number>, options: WelchOptions): PowerSpectrum {
  requireSignal(signal);
  const { sampleRate, window, spans = [{ start: 0, stop: signal.length }] } = parseOptions(welchOptions, options);
  if (spans.some(({ stop }) => stop > signal.length)) {
    throw new RestwaveError('invalid-option', `A span reaches past the signal's ${signal.length} samples.`);
  }
  const longest = spans.reduce((most, { start, stop }) => Math.max(most, stop - start), 0);
  const width = Math.max(2, window ? Math.round(window * sampleRate) : Math.min(longest, Math.round(2 * sampleRate)));
  if (width > longest) {
    throw new RestwaveError(
      'too-short',
      `A spectrum needs an unbroken window of ${width} samples, but the longest stretch has ${longest}.`,
    );
  }
  const values = signal instanceof Float64Array ? signal : Float64Array.from(signal);
  const taper = new Float64Array(width).map((_, i) => Math.sin((Math.PI * i) / width) ** 2);
  const tapered = new Float64Array(width);
  const total = new Float64Array((width >> 1) + 1);
  const spectrum = { re: total.slice(), im: total.slice() };
  let windows = 0;
  for (const { start, stop } of spans) {
    for (let at = start; at + width <= stop; at += width - (width >> 1), windows++) {
      const part = values.subarray(at, at + width);
      const level = mean(part);
      if (!Number.isFinite(level)) requireFinite(part, `The window that starts at sample ${at}`);
      addPower(total, realFft(applyTaper(part, level, taper, tapered), spectrum));
    }
  }
  const scale = 1 / (windows * sampleRate * sum(taper.map((weight) => weight * weight)));
  return {
    frequencies: total.map((_, k) => (k * sampleRate) / width),
    power: total.map((value, k) => value * scale * (k === 0 || 2 * k === width ? 1 : 2)),
    windows,
  };
}
