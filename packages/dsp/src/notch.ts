import {
  mean,
  parseOptions,
  requireBelowNyquist,
  requireRecording,
  requireSignal,
  RestwaveError,
  type Recording,
} from '@restwave/core';
import { dot } from '@restwave/kernels';
import { z } from 'zod';
import { filterBothWays, settlingSamples, type Biquad } from './biquad';
import { checkedSignal, hertz, mapSignals } from './signal';

/** A second-order notch, as SciPy's `iirnotch`. */
export interface NotchOptions {
  /** In hertz. */
  readonly frequency: number;
  /** The frequency over the width of the notch. Default 30. */
  readonly quality?: number;
}

const notchOptions = z.strictObject({ frequency: hertz, quality: z.number().min(1).max(1000).default(30) });
const signalOptions = notchOptions.extend({ sampleRate: hertz });

/** The least-squares amplitudes of a cosine and a sine, beside a constant. Zero where too few samples tell them apart. */
function fitTone(values: Float64Array, angle: number): [cosine: number, sine: number] {
  const [cosine, sine] = [Math.cos, Math.sin].map((wave) => {
    const samples = values.map((_, i) => wave(angle * i));
    const level = mean(samples);
    return samples.map((value) => value - level);
  });
  const cc = dot(cosine, cosine);
  const cs = dot(cosine, sine);
  const ss = dot(sine, sine);
  const cy = dot(cosine, values);
  const sy = dot(sine, values);
  const determinant = cc * ss - cs * cs;
  if (determinant < values.length ** 2 / 40) return [0, 0];
  return [(cy * ss - sy * cs) / determinant, (sy * cc - cy * cs) / determinant];
}

/**
 * What comes before `values[0]`, nearest sample first: the hum carries on in phase and the rest is mirrored. Mirrored
 * hum would jump in phase, and a burst of it would pass the notch at each end of the signal.
 */
function continuation(values: Float64Array, length: number, angle: number, fitted: number): Float64Array {
  const [cosine, sine] = fitTone(values.subarray(0, fitted), angle);
  const hum = (i: number): number => cosine * Math.cos(angle * i) + sine * Math.sin(angle * i);
  return new Float64Array(length).map((_, i) => {
    const folded = i % (2 * values.length);
    const source = Math.min(folded, 2 * values.length - 1 - folded);
    return values[source] - hum(source) + hum(-1 - i);
  });
}

function createNotch(options: z.output<typeof signalOptions>): (values: Float64Array) => Float64Array {
  const { sampleRate, frequency, quality } = options;
  requireBelowNyquist(frequency, sampleRate, 'The notch frequency');
  const angle = (2 * Math.PI * frequency) / sampleRate;
  const gain = 1 / (1 + Math.tan(angle / quality / 2));
  const middle = -2 * gain * Math.cos(angle);
  const sections: Biquad[] = [[gain, middle, gain, middle, 2 * gain - 1]];
  const padding = settlingSamples(sections);
  if (padding > 1e7) {
    throw new RestwaveError(
      'invalid-option',
      `A notch at ${frequency} Hz is too narrow for ${sampleRate} samples a second. Lower its quality.`,
    );
  }
  // Three time constants: long enough to measure the hum, and too short for it to wander.
  const fitted = Math.ceil((6 * quality) / angle);
  return (values) => {
    const before = continuation(values, padding, angle, fitted).reverse();
    const after = continuation(values.slice(-padding).reverse(), padding, angle, fitted);
    filterBothWays(sections, before, values, after);
    return values;
  };
}

/** Removes one frequency without shifting phases, right up to the ends of the signal. */
export function notch(
  signal: ArrayLike<number>,
  options: NotchOptions & { readonly sampleRate: number },
): Float64Array {
  requireSignal(signal);
  return createNotch(parseOptions(signalOptions, options))(checkedSignal(signal).slice());
}

/** Applies {@link notch} to each segment of each channel but the triggers. */
export function notchRecording(recording: Recording, options: NotchOptions): Recording {
  requireRecording(recording);
  const { sampleRate } = recording;
  return mapSignals(recording, createNotch({ ...parseOptions(notchOptions, options), sampleRate }));
}
