import { RestwaveError, type ComplexArray, type Random } from '@restwave/core';
import { findExcursions } from './excursions';
import { complexZeros, phaseWordCount, realPlanOver, rotateBins } from './fourier-plan';
import { portableComplexPlan } from './fourier-portable';
import { simdComplexPlan, simdRealPlan } from './fourier-simd';
import { requireLength } from './lengths';
import { planCache } from './plan-cache';
import { simdRotatedExcursions } from './rotated-excursions';

const complexPlan = planCache({ simd: simdComplexPlan, portable: portableComplexPlan });
const realPlan = planCache({
  simd: simdRealPlan,
  portable: (length) => realPlanOver(portableComplexPlan(length), length),
});
const rotationPlan = planCache({ simd: simdRotatedExcursions, portable: () => undefined }, 4);

function transformLength(length: number): number {
  if (Number.isInteger(length) && length > 0) return length;
  throw new RestwaveError(
    'too-short',
    `A Fourier transform needs a whole number of samples, at least one, but got ${length}.`,
  );
}

function requireBins({ re, im }: ComplexArray, count: number, name: string): void {
  requireLength(re, count, `The real part of ${name}`);
  requireLength(im, count, `The imaginary part of ${name}`);
}

function transform(input: ComplexArray, output: ComplexArray, factor: number): void {
  const length = transformLength(input.re.length);
  requireBins(input, length, 'the input');
  requireBins(output, length, 'the output');
  complexPlan(length)(input, output, factor);
}

/** The discrete Fourier transform, at the input's own length. `into` may be the input itself. */
export function fft(signal: ComplexArray, into: ComplexArray = complexZeros(signal.re.length)): ComplexArray {
  transform(signal, into, 1);
  return into;
}

/** The inverse of {@link fft}, with its factor of 1/n. */
export function inverseFft(
  spectrum: ComplexArray,
  into: ComplexArray = complexZeros(spectrum.re.length),
): ComplexArray {
  // Exchanging the two parts before and after a forward transform reverses its direction.
  transform({ re: spectrum.im, im: spectrum.re }, { re: into.im, im: into.re }, 1 / spectrum.re.length);
  return into;
}

/** The bins from DC to Nyquist of a real signal: ⌊n/2⌋ + 1 of them. */
export function realFft(
  signal: Float64Array,
  into: ComplexArray = complexZeros((signal.length >> 1) + 1),
): ComplexArray {
  requireBins(into, (transformLength(signal.length) >> 1) + 1, 'the output');
  realPlan(signal.length).forward(signal, into);
  return into;
}

/** The inverse of {@link realFft}. The imaginary parts of DC and Nyquist play no part. */
export function inverseRealFft(spectrum: ComplexArray, length: number, into?: Float64Array): Float64Array {
  requireBins(spectrum, (transformLength(length) >> 1) + 1, 'the spectrum');
  const signal = outputOf(length, into);
  realPlan(length).inverse(spectrum, signal);
  return signal;
}

function outputOf(length: number, into: Float64Array = new Float64Array(length)): Float64Array {
  requireLength(into, length, 'The output');
  return into;
}

/**
 * Prepares to add a random phase to each bin of a real signal but DC and Nyquist, many times. The phases are 1,024 equal
 * steps of the circle, so their first 1,023 circular moments vanish, as those of a continuous phase do. Equal streams
 * give equal phases.
 */
export function createPhaseRotator(signal: Float64Array): (random: Random, into?: Float64Array) => Float64Array {
  const length = transformLength(signal.length);
  const bins = realPlan(length).interleavedSpectrum(signal).slice();
  return (random, into) => {
    const output = outputOf(length, into);
    // The output has room for the words, and is written only after they are read.
    const words = new Int32Array(output.buffer, output.byteOffset, phaseWordCount(length));
    realPlan(length).inverseWithPhases(bins, random.words(words.length, words), output);
    return output;
  };
}

/**
 * The first `bins` of the spectrum of {@link createPhaseRotator}'s signals, without a transform for each. Each call
 * overwrites the arrays of the last.
 */
export function createSpectrumRotator(signal: Float64Array, bins: number): (random: Random) => ComplexArray {
  const { re, im } = realFft(signal);
  const spectrum = { re: re.slice(0, bins), im: im.slice(0, bins) };
  const rotated = complexZeros(spectrum.re.length);
  const words = new Int32Array((rotated.re.length + 1) >> 1);
  return (random) => {
    rotateBins(spectrum, random.words(words.length, words), signal.length, rotated);
    return rotated;
  };
}

/**
 * For each stream, what {@link findExcursions} finds in the signal of {@link createPhaseRotator}. It may work in single
 * precision, so a sample within about 10⁻⁶ of the limit can fall on its other side.
 */
export function findRotatedExcursions(
  signal: Float64Array,
  centre: number,
  limit: number,
  streams: readonly Random[],
): number[][] {
  const length = transformLength(signal.length);
  const states = streams.flatMap(({ state }) => (state ? [state] : []));
  // Other scales leave the range of single precision.
  const find = states.length === streams.length && limit > 1e-20 && limit < 1e20 && rotationPlan(length);
  if (find) {
    const bins = realPlan(length).interleavedSpectrum(signal);
    bins[0] -= centre * length;
    bins[1] = bins[length + 1] = 0;
    return find(bins, limit, states);
  }
  const rotate = createPhaseRotator(signal);
  const rotated = new Float64Array(length);
  return streams.map((random) => findExcursions(rotate(random, rotated), centre, limit));
}
