import {
  createMatrix,
  findChannels,
  logSpace,
  parseOptions,
  requireBelowNyquist,
  requireMemory,
  requireRecording,
  rowOf,
  type Matrix,
  type Recording,
} from '@restwave/core';
import { createMorletBank, type MorletBank } from '@restwave/dsp';
import { z } from 'zod';
import { signalOptions, waveletOptions, type WaveletOptions } from './options';
import { temporalDerivative } from './preprocessing';
import { isolate } from './site';

/** Wavelets as plain data. */
export interface Wavelets {
  /** In hertz. */
  readonly frequencies: Float64Array;
  readonly cycles: Float64Array;
}

/** The cycles of wavelets at any frequencies, by the rule that log-spaces them over the band. */
export function waveletsAt(
  frequencies: Float64Array,
  { band, cycles }: Pick<z.output<typeof waveletOptions>, 'band' | 'cycles'>,
): Wavelets {
  const exponent = Math.log(cycles[1] / cycles[0]) / Math.log(band[1] / band[0]);
  return { frequencies, cycles: frequencies.map((frequency) => cycles[0] * (frequency / band[0]) ** exponent) };
}

export function waveletsFor({ band, wavelets, cycles }: z.output<typeof waveletOptions>, sampleRate: number): Wavelets {
  requireBelowNyquist(band[1], sampleRate, 'The highest wavelet');
  return { frequencies: logSpace(...band, wavelets), cycles: logSpace(...cycles, wavelets) };
}

export function fastBank(
  { frequencies, cycles }: Wavelets,
  sampleRate: number,
  { step = 1, interpolate = true } = {},
): MorletBank<Float32Array> {
  return createMorletBank({ sampleRate, frequencies, cycles, step, interpolate, precision: 'single' });
}

/** The wavelets, each with its SD in time, in seconds, and its full width at half maximum, in hertz. */
export function describeWavelets(
  options: WaveletOptions = {},
): Wavelets & { readonly sigma: Float64Array; readonly width: Float64Array } {
  const { frequencies, cycles } = waveletsFor(parseOptions(waveletOptions, options), Infinity);
  const sigma = cycles.map((count, k) => count / (2 * Math.PI * frequencies[k]));
  return { frequencies, cycles, sigma, width: sigma.map((seconds) => Math.sqrt(2 * Math.LN2) / (Math.PI * seconds)) };
}

const powerOptions = waveletOptions.extend({
  site: z.string().describe('The channel'),
  derivative: signalOptions.shape.derivative,
});

/** The `site`, the wavelets, and whether to take the `derivative` first, which is the default. */
export type PowerOptions = z.input<typeof powerOptions>;

/** One site's power against frequency and time. */
export interface TimeFrequencyPower {
  readonly frequencies: Float64Array;
  /** In seconds from the start of the file. NaN outside the segments, as is the power. */
  readonly times: Float64Array;
  /** Frequency × time. */
  readonly power: Matrix;
}

/** The whole wavelet map of one site, in double precision. It takes 8 bytes for each wavelet and sample. */
export function timeFrequencyPower(recording: Recording, options: PowerOptions): TimeFrequencyPower {
  requireRecording(recording);
  const { site: name, derivative, ...family } = parseOptions(powerOptions, options);
  const site = isolate(recording, findChannels(recording.channels, [name])[0]);
  const { data, samples, segments, sampleRate } = derivative ? temporalDerivative(site) : site;
  const { frequencies, cycles } = waveletsFor(family, sampleRate);
  requireMemory(8 * samples * frequencies.length, 'This wavelet map', 'Choose a shorter part or fewer wavelets.');
  const bank = createMorletBank({ sampleRate, frequencies, cycles });
  const power = createMatrix(frequencies.length, samples, () => NaN);
  const times = new Float64Array(samples).fill(NaN);
  for (const { start, stop, onset } of segments) {
    const filtered = bank.apply(data[0].subarray(start, stop));
    frequencies.forEach((_, k) => filtered.power(k, rowOf(power, k).subarray(start, stop)));
    for (let i = start; i < stop; i++) times[i] = onset + (i - start) / sampleRate;
  }
  return { frequencies, times, power };
}
