import { parseOptions, requireBelowNyquist, requireMemory, RestwaveError, type ComplexArray } from '@restwave/core';
import { createFilterBank, dot, type ArrayOf, type FilterBank, type Precision } from '@restwave/kernels';
import { z } from 'zod';
import { hertz } from './signal';

/** A family of Morlet wavelets. */
export interface MorletOptions<P extends Precision = Precision> {
  /** In hertz. */
  readonly sampleRate: number;
  /** In hertz. */
  readonly frequencies: ArrayLike<number>;
  /** One number, or one for each frequency. A wavelet's Gaussian has σ = cycles/(2π·frequency) seconds. */
  readonly cycles: number | ArrayLike<number>;
  /** Taps lie within this many σ of the centre. Default 5. */
  readonly support?: number;
  /** Default `double`. `single` is faster and gives `Float32Array`s; scale values as small as tesla first. */
  readonly precision?: P;
  /** A power of two: only every such output is given, from the start of the range. Default 1. */
  readonly step?: number;
  /**
   * Computes power at each wavelet's own rate and interpolates it, in single precision and with a `support` of 5 or
   * more. That is up to 2.5 times as fast, and errs by a few times 10⁻⁷ of the largest power nearby. Default false.
   */
  readonly interpolate?: boolean;
}

/** Wavelets, prepared once for many signals. `apply(signal, range?)` gives their outputs one frequency at a time. */
export interface MorletBank<Values = Float64Array> extends FilterBank<Values> {
  /** In hertz. */
  readonly frequencies: Float64Array;
  /** The most samples on either side of an output that affect it: the margin to read around a block. */
  readonly reach: number;
  /** The taps of each wavelet: an odd number, around the centre. */
  readonly wavelets: readonly ComplexArray[];
}

const positives = z.preprocess(
  (list) => (ArrayBuffer.isView(list) ? Array.from(list as Float64Array) : list),
  z.array(hertz).min(1),
);
const morletOptions = z.strictObject({
  sampleRate: hertz,
  frequencies: positives,
  cycles: z.union([z.number().positive(), positives]),
  support: z.number().positive().default(5),
  precision: z.enum(['single', 'double']).default('double'),
  step: z.int().default(1),
  interpolate: z.boolean().default(false),
});

/** With a squared norm of 2, as in MNE. The frequency is in cycles per sample and σ in samples. */
function wavelet(frequency: number, sigma: number, reach: number): ComplexArray {
  const re = new Float64Array(2 * reach + 1);
  const im = new Float64Array(re.length);
  fillGaussian(re, sigma, reach);
  modulate(re, im, frequency, reach, Math.sqrt(2 / dot(re, re)));
  return { re, im };
}

function fillGaussian(taps: Float64Array, sigma: number, reach: number): void {
  for (let t = 0; t <= reach; t++) taps[reach - t] = taps[reach + t] = Math.exp(-(t * t) / (2 * sigma * sigma));
}

function modulate(re: Float64Array, im: Float64Array, frequency: number, reach: number, scale: number): void {
  for (let t = 0; t <= reach; t++) {
    const height = scale * re[reach + t];
    const angle = 2 * Math.PI * frequency * t;
    im[reach - t] = -(im[reach + t] = height * Math.sin(angle));
    re[reach - t] = re[reach + t] = height * Math.cos(angle);
  }
}

/**
 * The Morlet transform: centred, zero-padded, and equal to MNE's `tfr_array_morlet` with `zero_mean=False`. It does not
 * check samples, and knows no segments: give it one segment at a time.
 */
export function createMorletBank<P extends Precision = 'double'>(options: MorletOptions<P>): MorletBank<ArrayOf<P>> {
  const { sampleRate, frequencies, cycles, support, precision, step, interpolate } = parseOptions(
    morletOptions,
    options,
  );
  const counts = typeof cycles === 'number' ? frequencies.map(() => cycles) : cycles;
  if (counts.length !== frequencies.length) {
    throw new RestwaveError(
      'invalid-option',
      `There are ${counts.length} cycle counts for ${frequencies.length} frequencies. Give one, or one for each.`,
    );
  }
  for (const frequency of frequencies) requireBelowNyquist(frequency, sampleRate, "A wavelet's frequency");
  const sigmas = frequencies.map((frequency, k) => (counts[k] * sampleRate) / (2 * Math.PI * frequency));
  const reaches = sigmas.map((sigma) => Math.ceil(support * sigma) - 1);
  requireMemory(
    256 * reaches.reduce((a, b) => a + b),
    'The wavelets',
    'Raise the lowest frequency, or use fewer cycles.',
  );
  const kernels = frequencies.map((frequency, k) => wavelet(frequency / sampleRate, sigmas[k], reaches[k]));
  const bandwidths = interpolate && support >= 5 ? sigmas.map((sigma) => 1 / (2 * Math.PI * sigma)) : undefined;
  return {
    ...createFilterBank(kernels, { precision: precision as P, step, bandwidths }),
    frequencies: Float64Array.from(frequencies),
    reach: Math.max(...reaches),
    wavelets: kernels,
  };
}
