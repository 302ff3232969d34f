import { sum, type ComplexArray, type RecordingInfo, type Span } from '@restwave/core';
import { createMorletBank, type MorletBank } from '@restwave/dsp';
import { convolveOddAt, createFilterBank } from '@restwave/kernels';
import type { Wavelets } from './whitening';

/** The outputs of one wavelet after another, from the first. The arrays are reused. */
export type Transform = (frequency: number) => ComplexArray<Float32Array>;

export function bankOf(sampleRate: number, wavelets: Wavelets): MorletBank<Float32Array> {
  return createMorletBank({ sampleRate, ...wavelets, support: 3, precision: 'single' });
}

/** One kernel whose two parts are the real parts of two wavelets. */
function joinRealParts(first: ComplexArray, second = first): ComplexArray {
  const length = Math.max(first.re.length, second.re.length);
  const [re, im] = [first, second].map((wavelet) => {
    const taps = new Float64Array(length);
    taps.set(wavelet.re, (length - wavelet.re.length) / 2);
    return taps;
  });
  return { re, im };
}

/** The samples that some spans cover, each once. The spans are starts and stops, in turn. */
function samplesIn(rows: readonly Int32Array[], most: number): Int32Array | undefined {
  const samples = new Set<number>();
  for (const spans of rows)
    for (let i = 0; i < spans.length; i += 2)
      for (let t = spans[i]; t < spans[i + 1]; t++) if (samples.add(t).size > most) return undefined;
  return Int32Array.from(samples).sort();
}

function scatter(values: Float32Array, samples: Int32Array, into: Float32Array): void {
  for (let i = 0; i < samples.length; i++) into[samples[i]] = values[i];
}

/** Half of one wavelet's transform costs about as much, for each sample, as this many taps at a single sample. */
const TAPS_SAVED = 12;

/**
 * Prepares a channel's Morlet transform, whose imaginary part may be right only within some spans. Where those are short,
 * it is summed there tap by tap, and one convolution gives the real parts of two wavelets.
 */
export function createTransformer(
  { sampleRate, segments, samples }: RecordingInfo,
  wavelets: Wavelets,
): (signal: Float64Array, rows: readonly Int32Array[]) => Transform {
  const bank = bankOf(sampleRate, wavelets);
  const taps = bank.wavelets;
  const pairs = createFilterBank(
    taps.flatMap((wavelet, k) => (k % 2 ? [] : [joinRealParts(wavelet, taps[k + 1])])),
    { precision: 'single' },
  );
  const halves = taps.map(({ im }) => im.subarray((im.length + 1) / 2));
  // Each of a pair gets the other's rounding error, so they must be alike.
  const alike = bank.frequencies.every((f, k, all) => k % 2 === 0 || Math.abs(Math.log2(f / all[k - 1])) <= 1);
  const most = alike ? (TAPS_SAVED * taps.length * samples) / sum(halves.map(({ length }) => length + 8)) : 0;
  const [re, second, im] = [0, 1, 2].map(() => new Float32Array(samples));
  const within = (values: Float32Array, { start, stop }: Span): Float32Array => values.subarray(start, stop);
  const outputs = segments.map((segment) => ({ re: within(re, segment), im: within(second, segment) }));
  const imaginary = segments.map((segment) => within(im, segment));

  return (signal, rows) => {
    const parts = segments.map(({ start, stop }) => signal.subarray(start, stop));
    const wanted = samplesIn(rows, most);
    const filtered = parts.map((part) => (wanted ? pairs : bank).apply(part));
    const convolve = (k: number): void => filtered.forEach((part, i) => part.complex(k, outputs[i]));
    if (!wanted) {
      return (k) => {
        convolve(k);
        return { re, im: second };
      };
    }
    const points = segments.map(({ start, stop }) =>
      wanted.filter((t) => t >= start && t < stop).map((t) => t - start),
    );
    const values = parts.map((part, i) => convolveOddAt(part, halves, points[i]));
    return (k) => {
      if (k % 2 === 0) convolve(k / 2);
      values.forEach((own, i) => scatter(own[k], points[i], imaginary[i]));
      return { re: k % 2 ? second : re, im };
    };
  };
}
