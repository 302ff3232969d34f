import { RestwaveError, type ComplexArray, type Span } from '@restwave/core';
import { plainConvolver, type BlockConvolver, type Samples } from './block-convolver';
import { simdConvolver } from './block-convolver-simd';
import { createLayoutPlanner, type BlockLayout } from './block-layout';
import { createSplitter, responseOf, type EachBlock } from './block-spectra';
import { requireLength } from './lengths';
import { planCache } from './plan-cache';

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

const convolvers = {
  single: planCache({ simd: simdConvolver, portable: plainConvolver }),
  double: planCache({ simd: plainConvolver, portable: plainConvolver }),
};

const STEPS = Array.from({ length: 11 }, (_, power) => 2 ** power);

/**
 * Convolution with many kernels by overlap-save. Tap ⌊(taps − 1)/2⌋ of each kernel is its centre. With a `step`, it gives
 * only every such output from the start of the range, which in single precision saves most of the time.
 */
export function createFilterBank<P extends Precision = 'double'>(
  kernels: readonly ComplexArray[],
  options: { readonly precision?: P; readonly step?: number } = {},
): FilterBank<ArrayOf<P>> {
  const { precision = 'double', step = 1, ...unknown } = options;
  if (!Object.hasOwn(convolvers, precision) || !STEPS.includes(step) || Object.keys(unknown).length) {
    throw new RestwaveError(
      'invalid-option',
      `The options are a precision of "single" or "double", and a step that is a power of two up to 1,024, but got ${JSON.stringify(options)}.`,
    );
  }
  kernels.forEach(({ re, im }, k) => requireLength(im, re.length, `The imaginary part of kernel ${k}`));
  const planLayouts = createLayoutPlanner(
    kernels.map(({ re }) => re.length),
    step,
  );
  let latest: { samples: number; layoutOf: (kernel: number) => BlockLayout } | undefined;
  const responses = new WeakMap<BlockConvolver, Samples[]>();
  const split = createSplitter();

  function kernelFor(k: number, convolver: BlockConvolver): Samples {
    const known = responses.get(convolver) ?? [];
    responses.set(convolver, known);
    return (known[k] ??= responseOf(kernels[k], convolver));
  }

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
    if (latest?.samples !== samples) latest = { samples, layoutOf: planLayouts(samples) };
    const { layoutOf } = latest;
    const byReach = new Map<number, { convolver: BlockConvolver; eachBlock: EachBlock }>();
    const zeros = (): ArrayOf<P> =>
      (precision === 'single' ? new Float32Array(length) : new Float64Array(length)) as ArrayOf<P>;

    function convolve(
      k: number,
      take: (convolver: BlockConvolver, from: number, count: number, at: number) => void,
    ): void {
      if (!kernels[k])
        throw new RestwaveError('invalid-option', `There is no kernel ${k} in a bank of ${kernels.length}.`);
      const { reach, size } = layoutOf(k);
      let blocks = byReach.get(reach);
      if (!blocks) {
        const convolver = convolvers[precision](size);
        byReach.set(reach, (blocks = { convolver, eachBlock: split(signal, range, reach, convolver) }));
      }
      const { convolver, eachBlock } = blocks;
      const run = convolver.withKernel(kernelFor(k, convolver), step);
      eachBlock((place, at) => {
        run(place);
        take(convolver, reach / step, Math.min((size - 2 * reach) / step, length - at / step), at / step);
      });
    }

    return {
      length,
      power(k, into = zeros()) {
        requireLength(into, length, 'The output');
        convolve(k, (convolver, from, count, at) => convolver.takePower(from, count, into, at));
        return into;
      },
      complex(k, into = { re: zeros(), im: zeros() }) {
        for (const part of [into.re, into.im]) requireLength(part, length, 'The output');
        convolve(k, (convolver, from, count, at) => convolver.takeComplex(from, count, into, at));
        return into;
      },
    };
  }

  return { size: kernels.length, apply };
}
