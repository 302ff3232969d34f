import type { ComplexArray } from '@restwave/core';
import { inverseFft } from './fourier';
import { complexZeros } from './fourier-plan';

export type Samples = Float32Array | Float64Array;

/** Squared magnitudes, or complex values. */
export type Outputs = Samples | ComplexArray<Samples>;

/** Writes outputs `at` to `stop`: the first `hop` of each block in the cache, from a `place` on. */
export type Convolve = (place: number, hop: number, into: Outputs, at: number, stop: number) => void;

/** Circular convolution of blocks at one size, from spectra in whatever layout suits it. */
export interface BlockConvolver {
  readonly size: number;
  /** Room for the spectra of some blocks, each of twice `size` values. */
  readonly cache: Samples;
  /** Puts a real block's bins, from DC to Nyquist, in a place in the cache. */
  pack(spectrum: ComplexArray, place: number): void;
  /**
   * Prepares a kernel from its whole spectrum, for an output every `step` samples. With `narrow`, the spectrum is
   * negligible but for a band that the outputs' rate can hold.
   */
  prepare(spectrum: ComplexArray, step: number, narrow: boolean): Convolve;
}

/** The values in a cache: enough for minutes of one signal or seconds of many, and for one block at least. */
export function cacheLength(size: number): number {
  return 2 * Math.max(size, 2 ** 19);
}

/** In double precision, on whichever FFT is in use. Spectra are stored as their real parts, then their imaginary. */
export function plainConvolver(size: number): BlockConvolver {
  const work = complexZeros(size);
  const { re, im } = work;
  const cache = new Float64Array(cacheLength(size));
  function pack(spectrum: ComplexArray, packed: Float64Array): Float64Array {
    packed.set(spectrum.re);
    packed.set(spectrum.im, size);
    for (let k = spectrum.re.length; k < size; k++) {
      packed[k] = spectrum.re[size - k];
      packed[size + k] = -spectrum.im[size - k];
    }
    return packed;
  }
  function convolveBlock(block: Float64Array, kernel: Float64Array): void {
    for (let k = 0; k < size; k++) {
      re[k] = block[k] * kernel[k] - block[size + k] * kernel[size + k];
      im[k] = block[k] * kernel[size + k] + block[size + k] * kernel[k];
    }
    inverseFft(work, work);
  }
  function take(step: number, into: Outputs, at: number, stop: number): void {
    if ('re' in into) {
      for (let i = 0; at < stop; at++, i += step) {
        into.re[at] = re[i];
        into.im[at] = im[i];
      }
    } else for (let i = 0; at < stop; at++, i += step) into[at] = re[i] * re[i] + im[i] * im[i];
  }
  return {
    size,
    cache,
    pack: (spectrum, place) => pack(spectrum, cache.subarray(2 * size * place)),
    prepare(spectrum, step) {
      const kernel = pack(spectrum, new Float64Array(2 * size));
      return (place, hop, into, at, stop) => {
        for (; at < stop; at += hop, place++) {
          convolveBlock(cache.subarray(2 * size * place), kernel);
          take(step, into, at, Math.min(stop, at + hop));
        }
      };
    },
  };
}
