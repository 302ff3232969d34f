import { RestwaveError, type ComplexArray, type Span } from '@restwave/core';
import { kernelBackend } from './backend';
import { Convolutions, type Way } from './convolutions';
import { thinningOfPower } from './doubling';
import { requireLength } from './lengths';

/**
 * Single precision is about three times faster. Its error is near 10⁻⁷ of the largest output nearby, and its power
 * must stay between 10⁻³⁰ and 10³⁰, so scale very small or large signals first.
 */
export type Precision = 'single' | 'double';

/** The array that holds outputs of a precision. */
export type ArrayOf<P extends Precision> = P extends 'single' ? Float32Array : Float64Array;

/** A stretch of one signal, ready to be convolved with any kernel of a bank. Do not change the signal meanwhile. */
export interface FilteredSignal<Values> {
  /** The number of output samples. */
  readonly length: number;
  /** The squared magnitude of the output of one kernel. */
  power(kernel: number, into?: Values): Values;
  /** The output of one kernel. */
  complex(kernel: number, into?: ComplexArray<Values>): ComplexArray<Values>;
}

/** Complex kernels, prepared once for many signals. */
export interface FilterBank<Values> {
  /** The number of kernels. */
  readonly size: number;
  /** Outputs cover `range`, by default the whole signal. Samples outside the range count; beyond the ends are zeros. */
  apply(signal: Float64Array, range?: Span): FilteredSignal<Values>;
}

const STEPS = Array.from({ length: 11 }, (_, power) => 2 ** power);

/** Outputs at this many SDs of a Gaussian spectrum hold all of it. */
const RATE_FOR_BAND = 16;

/**
 * Convolution with many kernels by overlap-save. Tap ⌊(taps − 1)/2⌋ of each kernel is its centre. With a `step`, it gives
 * only every such output from the start of the range, which in single precision saves most of the time.
 *
 * For Morlet wavelets that reach 5 SDs or more, `bandwidths` may give the SD of each one's spectrum, in cycles per sample.
 * Power in single precision is then computed at the band's own rate and interpolated, which is faster. Its error is a
 * few times 10⁻⁷ of the largest power nearby.
 */
export function createFilterBank<P extends Precision = 'double'>(
  kernels: readonly ComplexArray[],
  options: { readonly precision?: P; readonly step?: number; readonly bandwidths?: readonly number[] } = {},
): FilterBank<ArrayOf<P>> {
  const { precision = 'double', step = 1, bandwidths, ...unknown } = options;
  if (!['single', 'double'].includes(precision) || !STEPS.includes(step) || Object.keys(unknown).length) {
    throw new RestwaveError(
      'invalid-option',
      `The options are a precision of "single" or "double", a step that is a power of two up to 1,024, and bandwidths, but got ${JSON.stringify(options)}.`,
    );
  }
  kernels.forEach(({ re, im }, k) => requireLength(im, re.length, `The imaginary part of kernel ${k}`));
  if (bandwidths) requireLength(bandwidths, kernels.length, 'The list of bandwidths');
  if (bandwidths?.some((bandwidth) => !(bandwidth > 0)))
    throw new RestwaveError('invalid-option', 'Every bandwidth must be a positive number of cycles per sample.');
  const wayFor = (bandwidth: number): Way => {
    const factor = thinningOfPower(step * bandwidth);
    return { step: step * factor, factor, narrow: RATE_FOR_BAND * step * factor * bandwidth <= 1 };
  };
  const exact = new Convolutions(
    kernels,
    precision,
    kernels.map(() => wayFor(Infinity)),
  );
  const thinned = bandwidths && precision === 'single' && kernelBackend() === 'simd';
  const forPower = thinned ? new Convolutions(kernels, precision, bandwidths.map(wayFor)) : exact;

  function apply(signal: Float64Array, range: Span = { start: 0, stop: signal.length }): FilteredSignal<ArrayOf<P>> {
    const samples = range.stop - range.start;
    const length = Math.ceil(samples / step);
    if (!(
      Number.isInteger(range.start) &&
      Number.isInteger(samples) &&
      range.start >= 0 &&
      samples >= 0 &&
      range.stop <= signal.length
    )) {
      throw new RestwaveError(
        'invalid-option',
        `Samples ${range.start} to ${range.stop} are not within 0 to ${signal.length}.`,
      );
    }
    const writePower = forPower.open(signal, range);
    let writeComplex = thinned ? undefined : writePower;
    const zeros = (): ArrayOf<P> =>
      (precision === 'single' ? new Float32Array(length) : new Float64Array(length)) as ArrayOf<P>;
    return {
      length,
      power(k, into = zeros()) {
        requireLength(into, length, 'The output');
        writePower(k, into);
        return into;
      },
      complex(k, into = { re: zeros(), im: zeros() }) {
        requireLength(into.re, length, 'The output');
        requireLength(into.im, length, 'The output');
        (writeComplex ??= exact.open(signal, range))(k, into);
        return into;
      },
    };
  }

  return { size: kernels.length, apply };
}
