import {
  addScaled,
  createMatrix,
  elementOf,
  mean,
  type ComplexArray,
  type Matrix,
  type Recording,
} from '@restwave/core';
import { crossProducts, gram, realFft } from '@restwave/kernels';
import { z } from 'zod';

/**
 * Which phase differences count. `disjoint` takes non-overlapping pairs from the lowest frequency (section 2.10).
 * `overlapping` takes every difference, after a leading zero (Appendix A.3).
 */
export type Pairing = 'disjoint' | 'overlapping';

export const pairingOption = z.enum(['disjoint', 'overlapping']).default('disjoint');

/** The two components behind each difference. A pair of one component with itself is the leading zero. */
export function pairsOf(components: number, pairing: Pairing): [lower: number, upper: number][] {
  if (components < 2) return [];
  return pairing === 'disjoint'
    ? Array.from({ length: components >> 1 }, (_, k) => [2 * k, 2 * k + 1])
    : Array.from({ length: components }, (_, k) => [Math.max(0, k - 1), k]);
}

/** The pairs of DFT bins of one length that lie in a band, ends included, and the frequency midway between each. */
export function binPairs(
  length: number,
  sampleRate: number,
  [low, high]: readonly [number, number],
  pairing: Pairing,
): { pairs: [number, number][]; frequencies: Float64Array } {
  const first = Math.ceil((low * length) / sampleRate - 1e-9);
  const last = Math.floor((high * length) / sampleRate + 1e-9);
  const pairs = pairsOf(last - first + 1, pairing).map(([a, b]): [number, number] => [first + a, first + b]);
  return { pairs, frequencies: Float64Array.from(pairs, ([a, b]) => ((a + b) * sampleRate) / (2 * length)) };
}

/** exp(−iΔφ) for each pair of DFT bins. An empty bin has no phase, and gives zero. */
export function delayPhasors(spectrum: ComplexArray, pairs: readonly (readonly [number, number])[]): ComplexArray {
  const re = new Float64Array(pairs.length);
  const im = new Float64Array(pairs.length);
  for (let k = 0; k < pairs.length; k++) {
    const lower = pairs[k][0];
    const upper = pairs[k][1];
    const x = spectrum.re[lower] * spectrum.re[upper] + spectrum.im[lower] * spectrum.im[upper];
    const y = spectrum.im[lower] * spectrum.re[upper] - spectrum.re[lower] * spectrum.im[upper];
    const size = Math.sqrt(x * x + y * y) || 1;
    re[k] = x / size;
    im[k] = y / size;
  }
  return { re, im };
}

/** The DFT of one channel in one segment. The next call may overwrite it. */
export type Spectra = (channel: number, segment: number) => ComplexArray;

export function spectraOf({ data, segments }: Recording): Spectra {
  let scratch: ComplexArray | undefined;
  return (channel, segment) => {
    const { start, stop } = segments[segment];
    const fits = scratch?.re.length === ((stop - start) >> 1) + 1;
    return (scratch = realFft(data[channel].subarray(start, stop), fits ? scratch : undefined));
  };
}

export function magnitudes({ re, im }: ComplexArray): Float64Array {
  const sizes = new Float64Array(re.length);
  for (let i = 0; i < sizes.length; i++) sizes[i] = Math.sqrt(re[i] * re[i] + im[i] * im[i]);
  return sizes;
}

/** Eq. 1: the mean of each channel's phasors. */
export function meanOverFrequency(phasors: readonly ComplexArray[]): ComplexArray {
  return { re: Float64Array.from(phasors, ({ re }) => mean(re)), im: Float64Array.from(phasors, ({ im }) => mean(im)) };
}

/** Eq. 2: the mean of each frequency's phasors. */
export function meanOverChannels(phasors: readonly ComplexArray[]): ComplexArray {
  const re = new Float64Array(phasors[0].re.length);
  const im = new Float64Array(phasors[0].re.length);
  for (const channel of phasors) {
    addScaled(re, channel.re, 1 / phasors.length);
    addScaled(im, channel.im, 1 / phasors.length);
  }
  return { re, im };
}

/** Eq. 3: the mean of two channels' consistencies, times the mean of one's phasors over the other's. */
export function pairwiseProduct(phasors: readonly ComplexArray[], byChannel: ComplexArray): ComplexArray<Matrix> {
  const real = phasors.map(({ re }) => re);
  const imaginary = phasors.map(({ im }) => im);
  const realReal = gram(real);
  const imaginaryImaginary = gram(imaginary);
  const mixed = crossProducts(imaginary, real);
  const count = phasors.length;
  const re = createMatrix(count, count);
  const im = createMatrix(count, count);
  const scale = 1 / (2 * real[0].length);
  for (let a = 0, at = 0; a < count; a++) {
    for (let b = 0; b < count; b++, at++) {
      const x = realReal.data[at] + imaginaryImaginary.data[at];
      const y = mixed.data[at] - elementOf(mixed, b, a);
      const u = scale * (byChannel.re[a] + byChannel.re[b]);
      const v = scale * (byChannel.im[a] + byChannel.im[b]);
      re.data[at] = u * x - v * y;
      im.data[at] = u * y + v * x;
    }
  }
  return { re, im };
}

/** Values on other frequencies, each averaged into the nearest of an ascending grid. NaN where none is nearest. */
export function poolOnGrid(
  grid: Float64Array,
  parts: readonly { frequencies: Float64Array; values: Float64Array }[],
): Float64Array {
  const totals = new Float64Array(grid.length);
  const counts = new Float64Array(grid.length);
  for (const { frequencies, values } of parts) {
    let nearest = 0;
    frequencies.forEach((frequency, k) => {
      while (Math.abs(grid[nearest + 1] - frequency) < Math.abs(grid[nearest] - frequency)) nearest++;
      if (Number.isNaN(values[k])) return;
      totals[nearest] += values[k];
      counts[nearest]++;
    });
  }
  return totals.map((total, k) => total / counts[k]);
}
