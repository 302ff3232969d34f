import { parseOptions, requireFinite, requireMemory, requireSignal, RestwaveError } from '@restwave/core';
import { realFft } from '@restwave/kernels';
import { z } from 'zod';

/** Cosines, A·cos(2πft + φ), in rising order of frequency (Eq. A.11). */
export interface Tones {
  /** In hertz. */
  readonly frequencies: ArrayLike<number>;
  readonly amplitudes: ArrayLike<number>;
  /** In radians, at time zero. */
  readonly phases: ArrayLike<number>;
}

/** Two adjacent tones, written as one amplitude-modulated carrier (Eq. A.13). */
export interface BasebandPair {
  /** The carrier's, in hertz: midway between the tones. */
  readonly frequency: number;
  /** −Δφ/Δω in seconds: a time at which the envelope peaks. */
  readonly groupDelay: number;
  /** The modulus of the complex envelope, at each time. */
  readonly envelope: Float64Array;
  /** The modulated carrier, at each time. */
  readonly signal: Float64Array;
}

export function requireTones({
  frequencies,
  phases,
  amplitudes = phases,
}: Omit<Tones, 'amplitudes'> & Partial<Tones>): void {
  if (phases.length !== frequencies.length || amplitudes.length !== frequencies.length) {
    throw new RestwaveError(
      'invalid-input',
      `Each of the ${frequencies.length} tones needs one amplitude and one phase.`,
    );
  }
  for (const [name, values] of Object.entries({ frequencies, amplitudes, phases }))
    requireFinite(values, `The list of ${name}`);
  for (let k = 1; k < frequencies.length; k++) {
    if (frequencies[k] <= frequencies[k - 1]) {
      throw new RestwaveError(
        'invalid-input',
        `Frequencies must rise, but ${frequencies[k]} Hz follows ${frequencies[k - 1]} Hz.`,
      );
    }
  }
}

/** The sum of the tones at the given times in seconds. */
export function sumTones(tones: Tones, times: ArrayLike<number>): Float64Array {
  requireTones(tones);
  const { frequencies, amplitudes, phases } = tones;
  const signal = new Float64Array(times.length);
  for (let k = 0; k < frequencies.length; k++) {
    for (let t = 0; t < signal.length; t++)
      signal[t] += amplitudes[k] * Math.cos(2 * Math.PI * frequencies[k] * times[t] + phases[k]);
  }
  return signal;
}

/** The tones of a signal's DFT, from DC to Nyquist. Time zero is its first sample. */
export function tonesOf(signal: ArrayLike<number>, options: { readonly sampleRate: number }): Tones {
  requireSignal(signal);
  const { sampleRate } = parseOptions(z.strictObject({ sampleRate: z.number().positive() }), options);
  requireFinite(signal, 'The signal');
  const { length } = signal;
  const { re, im } = realFft(Float64Array.from(signal));
  return {
    frequencies: re.map((_, k) => (k * sampleRate) / length),
    amplitudes: re.map((x, k) => (Math.hypot(x, im[k]) * (k === 0 || 2 * k === length ? 1 : 2)) / length),
    phases: re.map((x, k) => Math.atan2(im[k], x)),
  };
}

/**
 * The pairwise complex baseband form, at the given times in seconds (Appendix A.2). The pairs' signals add up to the sum
 * of the tones. A last tone without a partner has a flat envelope, and NaN for its group delay.
 */
export function basebandPairs(tones: Tones, times: ArrayLike<number>): BasebandPair[] {
  requireTones(tones);
  const { frequencies, amplitudes, phases } = tones;
  requireMemory(8 * frequencies.length * times.length, 'The baseband pairs', 'Give fewer tones or fewer times.');
  return Array.from({ length: Math.ceil(frequencies.length / 2) }, (_, pair) => {
    const lower = 2 * pair;
    const upper = Math.min(2 * pair + 1, frequencies.length - 1);
    const a = amplitudes[lower];
    const b = upper === lower ? 0 : amplitudes[upper];
    const frequency = (frequencies[lower] + frequencies[upper]) / 2;
    const phase = (phases[lower] + phases[upper]) / 2;
    const spacing = 2 * Math.PI * (frequencies[upper] - frequencies[lower]);
    const step = phases[upper] - phases[lower];
    const envelope = new Float64Array(times.length);
    const signal = new Float64Array(times.length);
    for (let t = 0; t < times.length; t++) {
      const beat = (spacing * times[t] + step) / 2;
      const carrier = 2 * Math.PI * frequency * times[t] + phase;
      // With equal amplitudes the envelope is 2A·cos, where Eq. A.17 prints A/2.
      const re = (a + b) * Math.cos(beat);
      const im = (b - a) * Math.sin(beat);
      envelope[t] = Math.hypot(re, im);
      signal[t] = re * Math.cos(carrier) - im * Math.sin(carrier);
    }
    return { frequency, groupDelay: -step / spacing, envelope, signal };
  });
}
