import type { ComplexArray, Span } from '@restwave/core';
import type { BlockConvolver, Samples } from './block-convolver';
import type { BlockLayout } from './block-layout';
import { fft, realFft } from './fourier';
import { complexZeros } from './fourier-plan';
import { planCache } from './plan-cache';

const makeScratch = (size: number): { block: ComplexArray; spectrum: ComplexArray } => ({
  block: complexZeros(size),
  spectrum: complexZeros(size / 2 + 1),
});
const scratchFor = planCache({ simd: makeScratch, portable: makeScratch });

/** A kernel's spectrum as a convolver takes it, with the centre tap at time zero. */
export function responseOf(kernel: ComplexArray, convolver: BlockConvolver): Samples {
  const [{ block }, centre] = [scratchFor(convolver.size), (kernel.re.length - 1) >> 1];
  for (const part of ['re', 'im'] as const) {
    block[part].fill(0).set(kernel[part].subarray(centre));
    block[part].set(kernel[part].subarray(0, centre), convolver.size - centre);
  }
  return convolver.packKernel(fft(block, block));
}

/** Shows each block's place on the convolver's shelf, and the first of the outputs that it gives. */
export type EachBlock = (visit: (place: number, at: number) => void) => void;

/** Whose blocks each convolver's shelf holds. */
const holders = new WeakMap<BlockConvolver, symbol>();

/**
 * Cuts signals into overlap-save blocks, and transforms them in double precision, so that an offset or a strong band
 * costs no accuracy. A signal that is used alone leaves its spectra on the shelf, and so allocates and copies nothing.
 * Once signals are seen to take turns, each keeps a copy.
 */
export function createSplitter(): (
  signal: Float64Array,
  range: Span,
  layout: BlockLayout,
  convolver: BlockConvolver,
) => EachBlock {
  let inTurns = false;
  return (signal, { start, stop }, { reach, size }, convolver) => {
    const [step, room] = [size - 2 * reach, convolver.shelf.length / size / 2];
    const count = Math.ceil((stop - start) / step);

    function transform(index: number): ComplexArray {
      const [{ block, spectrum }, first] = [scratchFor(size), start - reach + index * step];
      const samples = signal.subarray(Math.max(first, 0), Math.min(first + size, stop + reach));
      if (samples.length < size) block.re.fill(0).set(samples, Math.max(-first, 0));
      return realFft(samples.length < size ? block.re : samples, spectrum);
    }

    function shelfFrom(first: number): EachBlock {
      const [own, places] = [Symbol(), Math.min(room, count - first)];
      let [copy, madeBefore] = [undefined as Samples | undefined, false];
      function load(): void {
        holders.set(convolver, own);
        if (copy) return convolver.shelf.set(copy);
        for (let place = 0; place < places; place++) convolver.pack(transform(first + place), place);
        inTurns ||= madeBefore;
        madeBefore = true;
        if (inTurns) copy = convolver.shelf.slice(0, 2 * size * places);
      }
      return (visit) => {
        if (holders.get(convolver) !== own) load();
        for (let place = 0; place < places; place++) visit(place, (first + place) * step);
      };
    }

    const shelves = Array.from({ length: Math.ceil(count / room) }, (_, i) => shelfFrom(i * room));
    return (visit) => shelves.forEach((eachBlock) => eachBlock(visit));
  };
}
