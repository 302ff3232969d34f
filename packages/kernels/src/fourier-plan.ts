import type { ComplexArray } from '@restwave/core';

/** The forward transform at one length, times a factor. */
export type ComplexPlan = (input: ComplexArray, output: ComplexArray, factor: number) => void;

/** The transforms of a real signal of one length. */
export interface RealPlan {
  forward(signal: Float64Array, spectrum: ComplexArray): void;
  inverse(spectrum: ComplexArray, signal: Float64Array): void;
  /** The bins of `forward`, with their real and imaginary parts in turn. The next transform may overwrite them. */
  interleavedSpectrum(signal: Float64Array): Float64Array;
  /** Rotates each of such bins but DC and Nyquist, by the step that the highest 10 bits of its half of a word choose. */
  inverseWithPhases(bins: Float64Array, words: Int32Array, signal: Float64Array): void;
}

/** The words that hold the phases of one signal. */
export function phaseWordCount(length: number): number {
  return (length >> 2) + 1;
}

export function complexZeros(length: number): ComplexArray {
  return { re: new Float64Array(length), im: new Float64Array(length) };
}

/** exp(−2πik·step/order) for each k, interleaved. */
function rootsByAngle(count: number, step: number, order: number): Float64Array {
  const roots = new Float64Array(2 * count);
  for (let k = 0; k < count; k++) {
    const angle = (-2 * Math.PI * k * step) / order;
    roots[2 * k] = Math.cos(angle);
    roots[2 * k + 1] = Math.sin(angle);
  }
  return roots;
}

/**
 * exp(−2πi·power(k)/order) for each k, interleaved. Powers are whole numbers from 0 to the order. Each root is a
 * product of entries in two short tables, at a fifth of the cost of a sine and a cosine.
 */
export function unitRoots(count: number, order: number, power: (k: number) => number): Float64Array {
  const shift = Math.ceil(Math.log2(order) / 2);
  const coarse = rootsByAngle((order >> shift) + 1, 1 << shift, order);
  const fine = rootsByAngle(1 << shift, 1, order);
  const roots = new Float64Array(2 * count);
  for (let k = 0; k < count; k++) {
    const exponent = power(k);
    const high = 2 * (exponent >> shift);
    const low = 2 * (exponent & ((1 << shift) - 1));
    roots[2 * k] = coarse[high] * fine[low] - coarse[high + 1] * fine[low + 1];
    roots[2 * k + 1] = coarse[high] * fine[low + 1] + coarse[high + 1] * fine[low];
  }
  return roots;
}

let steps: Float64Array | undefined;

/** The circle in 1,024 equal steps, anticlockwise and interleaved. */
export function phaseSteps(): Float64Array {
  return (steps ??= rootsByAngle(1024, -1, 1024));
}

/** Rotates the first bins of a real signal, each by the step that its half of a word chooses. */
export function rotateBins({ re, im }: ComplexArray, words: Int32Array, length: number, into: ComplexArray): void {
  const roots = phaseSteps();
  for (let k = 0; k < re.length; k++) {
    const step = k === 0 || 2 * k === length ? 0 : (words[k >> 1] >>> (k & 1 ? 22 : 6)) & 1023;
    const real = re[k];
    into.re[k] = real * roots[2 * step] - im[k] * roots[2 * step + 1];
    into.im[k] = real * roots[2 * step + 1] + im[k] * roots[2 * step];
  }
}

/**
 * Bluestein's identity turns a transform of any length into a convolution. This gives its chirp exp(−πik²/length), and
 * the conjugate wrapped around `size` points and divided by `size`, both interleaved.
 */
export function bluesteinChirps(length: number, size: number): { chirp: Float64Array; kernel: Float64Array } {
  const chirp = unitRoots(length, 2 * length, (k) => k * k - 2 * length * Math.floor((k * k) / (2 * length)));
  const kernel = new Float64Array(2 * size);
  for (let k = 0; k < length; k++) {
    const mirror = k && size - k;
    kernel[2 * k] = kernel[2 * mirror] = chirp[2 * k] / size;
    kernel[2 * k + 1] = kernel[2 * mirror + 1] = -chirp[2 * k + 1] / size;
  }
  return { chirp, kernel };
}

/** Real transforms by way of the complex one at full length. */
export function realPlanOver(transform: ComplexPlan, length: number): RealPlan {
  const bins = (length >> 1) + 1;
  const { re, im } = complexZeros(length);
  const half = { re: re.subarray(0, bins), im: im.subarray(0, bins) };
  const forward = (signal: Float64Array): void => transform({ re: signal, im: im.fill(0) }, { re, im }, 1);

  /** From the bins in the first half of `re` and `im`. */
  function invert(signal: Float64Array): void {
    im[0] = 0;
    if (length % 2 === 0) im[length / 2] = 0;
    for (let k = 1; 2 * k < length; k++) {
      re[length - k] = re[k];
      im[length - k] = im[k];
      im[k] = -im[k];
    }
    transform({ re, im }, { re: signal, im }, 1 / length);
  }

  return {
    forward(signal, spectrum) {
      forward(signal);
      spectrum.re.set(half.re);
      spectrum.im.set(half.im);
    },
    inverse(spectrum, signal) {
      re.set(spectrum.re);
      im.set(spectrum.im);
      invert(signal);
    },
    interleavedSpectrum(signal) {
      forward(signal);
      const values = new Float64Array(2 * bins);
      for (let k = 0; k < bins; k++) {
        values[2 * k] = re[k];
        values[2 * k + 1] = im[k];
      }
      return values;
    },
    inverseWithPhases(values, words, signal) {
      for (let k = 0; k < bins; k++) {
        re[k] = values[2 * k];
        im[k] = values[2 * k + 1];
      }
      rotateBins(half, words, length, half);
      invert(signal);
    },
  };
}
