import type { ComplexArray } from '@restwave/core';
import { inverseFft } from './fourier';
import { complexZeros } from './fourier-plan';

export type Samples = Float32Array | Float64Array;

/** Circular convolution of blocks at one size, from spectra in whatever layout suits it. */
export interface BlockConvolver {
  readonly size: number;
  /** Room for the spectra of some blocks, each of twice `size` values. */
  readonly cache: Samples;
  /** Puts a real block's bins, from DC to Nyquist, in a place in the cache. */
  pack(spectrum: ComplexArray, place: number): void;
  /** Stores a kernel's whole spectrum. */
  packKernel(spectrum: ComplexArray): Samples;
  /** Prepares for one kernel, and an output every `step` samples. Each call of the result convolves one block in the cache. */
  withKernel(kernel: Samples, step: number): (place: number) => void;
  /** Copies `count` outputs of the last block, from its output `from`. */
  takePower(from: number, count: number, into: Samples, at: number): void;
  takeComplex(from: number, count: number, into: ComplexArray<Samples>, at: number): void;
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
  return {
    size,
    cache,
    pack: (spectrum, place) => pack(spectrum, cache.subarray(2 * size * place)),
    packKernel: (spectrum) => pack(spectrum, new Float64Array(2 * size)),
    withKernel: (kernel, step) => (place) => {
      const block = cache.subarray(2 * size * place);
      for (let k = 0; k < size; k++) {
        re[k] = block[k] * kernel[k] - block[size + k] * kernel[size + k];
        im[k] = block[k] * kernel[size + k] + block[size + k] * kernel[k];
      }
      inverseFft(work, work);
      for (let i = 1; step > 1 && i < size / step; i++) {
        re[i] = re[i * step];
        im[i] = im[i * step];
      }
    },
    takePower(from, count, into, at) {
      for (let i = 0; i < count; i++) into[at + i] = re[from + i] * re[from + i] + im[from + i] * im[from + i];
    },
    takeComplex(from, count, into, at) {
      into.re.set(re.subarray(from, from + count), at);
      into.im.set(im.subarray(from, from + count), at);
    },
  };
}
