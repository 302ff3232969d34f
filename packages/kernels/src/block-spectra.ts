import type { ComplexArray, Span } from '@restwave/core';
import type { BlockConvolver, Samples } from './block-convolver';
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
  const { block } = scratchFor(convolver.size);
  const centre = (kernel.re.length - 1) >> 1;
  for (const part of ['re', 'im'] as const) {
    block[part].fill(0).set(kernel[part].subarray(centre));
    block[part].set(kernel[part].subarray(0, centre), convolver.size - centre);
  }
  return convolver.packKernel(fft(block, block));
}

/** Shows each block's place in the convolver's cache, and the first of the outputs that it gives. */
export type EachBlock = (visit: (place: number, at: number) => void) => void;

/** For each convolver: who holds each place of its cache, and the place after those filled last. */
const caches = new WeakMap<BlockConvolver, { readonly holders: symbol[]; next: number }>();

/**
 * Ways to keep spectra, each costlier than the one before: always at the start of the cache, which is quickest to read;
 * one after another around it; or with a copy. A bank takes the next way when it must transform some blocks again.
 */
const ALONE = 0;
const SIDE_BY_SIDE = 1;
const COPIED = 2;

/** A block of a signal, with zeros beyond its ends. It is transformed in double precision, so an offset costs no accuracy. */
function spectrumOf(signal: Float64Array, first: number, size: number): ComplexArray {
  const { block, spectrum } = scratchFor(size);
  const samples = signal.subarray(Math.max(first, 0), first + size);
  if (samples.length < size) block.re.fill(0).set(samples, Math.max(-first, 0));
  return realFft(samples.length < size ? block.re : samples, spectrum);
}

/** Cuts the signals of one bank into overlap-save blocks, and keeps their spectra at hand. */
export function createSplitter(): (
  signal: Float64Array,
  range: Span,
  reach: number,
  convolver: BlockConvolver,
) => EachBlock {
  let way = ALONE;
  return (signal, { start, stop }, reach, convolver) => {
    const { size } = convolver;
    const step = size - 2 * reach;
    const room = convolver.cache.length / size / 2;
    const count = Math.ceil((stop - start) / step);
    const within = signal.subarray(0, stop + reach);
    const cache = caches.get(convolver) ?? { holders: Array<symbol>(room), next: 0 };
    caches.set(convolver, cache);

    /** As many blocks as fit in the cache. */
    function batchFrom(first: number): EachBlock {
      const own = Symbol();
      const places = Math.min(room, count - first);
      let copy: Samples | undefined;
      let lastWay = ALONE - 1;
      let base = 0;

      function load(): void {
        lastWay = way = Math.min(COPIED, Math.max(way, lastWay + 1));
        base = way === SIDE_BY_SIDE && cache.next + places <= room ? cache.next : 0;
        cache.holders.fill(own, base, (cache.next = base + places));
        if (copy) return convolver.cache.set(copy);
        for (let i = 0; i < places; i++)
          convolver.pack(spectrumOf(within, start - reach + (first + i) * step, size), base + i);
        if (way === COPIED) copy = convolver.cache.slice(0, 2 * size * places);
      }

      return (visit) => {
        // Places are filled in rising order, so a batch loses its first place before any other.
        if (cache.holders[base] !== own) load();
        for (let i = 0; i < places; i++) visit(base + i, (first + i) * step);
      };
    }

    const batches = Array.from({ length: Math.ceil(count / room) }, (_, i) => batchFrom(i * room));
    return (visit) => batches.forEach((eachBlock) => eachBlock(visit));
  };
}
