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

/** A kernel's spectrum, with the centre tap at time zero. The next call overwrites it. */
export function responseOf(kernel: ComplexArray, size: number): ComplexArray {
  const { block } = scratchFor(size);
  const centre = (kernel.re.length - 1) >> 1;
  for (const part of ['re', 'im'] as const) {
    block[part].fill(0).set(kernel[part].subarray(centre));
    block[part].set(kernel[part].subarray(0, centre), size - centre);
  }
  return fft(block, block);
}

/** As many neighbouring blocks as fit in a convolver's cache. */
export interface Batch {
  /** The samples before its first output. */
  readonly offset: number;
  readonly blocks: number;
  /** Makes sure that they are in the cache, and gives the place of the first. */
  load(): number;
}

/** For each convolver: who holds each place of its cache, and the place after those filled last. */
const caches = new WeakMap<BlockConvolver, { readonly holders: symbol[]; next: number }>();

/**
 * Ways to keep spectra, each costlier than the one before: always at the start of the cache, which is quickest to read;
 * one after another around it; or with a copy. A bank takes the next way when it must transform some blocks again.
 */
const ALONE = 0;
const SIDE_BY_SIDE = 1;
const COPIED = 2;

/** Copies `count` samples from `first` on, with zeros beyond the signal's ends. */
function copyPadded(signal: Float64Array, first: number, count: number, into: Float64Array, at: number): void {
  const samples = signal.subarray(Math.max(first, 0), Math.max(first + count, 0));
  if (samples.length < count) into.fill(0, at, at + count);
  if (samples.length) into.set(samples, at + Math.max(-first, 0));
}

/**
 * A block whose first output is that of sample `first`: the `reach` samples before it wrap round to the end. It is
 * transformed in double precision, so an offset costs no accuracy.
 */
function spectrumOf(signal: Float64Array, first: number, reach: number, size: number): ComplexArray {
  const { block, spectrum } = scratchFor(size);
  copyPadded(signal, first, size - reach, block.re, 0);
  copyPadded(signal, first - reach, reach, block.re, size - reach);
  return realFft(block.re, spectrum);
}

/** Cuts the signals of one bank into overlap-save blocks, and keeps their spectra at hand. */
export function createSplitter(): (
  signal: Float64Array,
  range: Span,
  reach: number,
  convolver: BlockConvolver,
) => Batch[] {
  let way = ALONE;
  return (signal, { start, stop }, reach, convolver) => {
    const { size } = convolver;
    const hop = size - 2 * reach;
    const room = convolver.cache.length / size / 2;
    const count = Math.ceil((stop - start) / hop);
    const within = signal.subarray(0, stop + reach);
    const cache = caches.get(convolver) ?? { holders: Array<symbol>(room), next: 0 };
    caches.set(convolver, cache);

    function batchFrom(first: number): Batch {
      const own = Symbol();
      const blocks = Math.min(room, count - first);
      let copy: Samples | undefined;
      let lastWay = ALONE - 1;
      let base = 0;

      function transform(): number {
        lastWay = way = Math.min(COPIED, Math.max(way, lastWay + 1));
        base = way === SIDE_BY_SIDE && cache.next + blocks <= room ? cache.next : 0;
        cache.holders.fill(own, base, (cache.next = base + blocks));
        if (copy) convolver.cache.set(copy);
        for (let i = 0; i < blocks && !copy; i++)
          convolver.pack(spectrumOf(within, start + (first + i) * hop, reach, size), base + i);
        if (way === COPIED) copy ??= convolver.cache.slice(0, 2 * size * blocks);
        return base;
      }

      // Places are filled in rising order, so a batch loses its first place before any other.
      return { offset: first * hop, blocks, load: () => (cache.holders[base] === own ? base : transform()) };
    }

    return Array.from({ length: Math.ceil(count / room) }, (_, i) => batchFrom(i * room));
  };
}
