import type { ComplexArray } from '@restwave/core';
import { cacheLength, type BlockConvolver, type Convolve, type Outputs } from './block-convolver';
import { unitRoots } from './fourier-plan';
import code from './generated/convolution';
import { dot } from './products';
import { WasmInstance } from './wasm';

interface Exports {
  pack(re: number, im: number, order: number, size: number, mirror: number, factor: number, z: number): void;
  setUp(size: number, z: number, ones: number, inOrder: number): void;
  keepRealParts(z: number, size: number): void;
  pickAliases(gains: number, size: number, points: number, out: number): void;
  convolve(
    block: number,
    blocks: number,
    kernel: number,
    values: number,
    points: number,
    twiddles: number,
    lastTwiddles: number,
    out: number,
    hop: number,
    gap: number,
  ): void;
}

/** The twiddles of the passes within lanes and of the last pass, as assembly/convolution.ts reads them. */
function twiddlesFor(size: number): Float32Array[] {
  const lanes = new Float32Array(2 * size);
  const last = new Float32Array(1.5 * size);
  const roots = unitRoots(0.75 * size, size, (k) => size - k);
  // The quads of one butterfly: in each lane, the powers of the root at `first` plus the lane's number times `step`.
  const put = (quads: Float32Array, at: number, radix: number, first: number, step: number): void => {
    for (let i = 8; i < 8 * radix; i++) quads[at++] = roots[2 * (i >> 3) * (first + (i & 3) * step) + ((i >> 2) & 1)];
  };
  for (let span = 4; span < size / 4; span *= 4) {
    const radix = Math.min(4, size / 4 / span);
    for (let j = 0; j < span; j++) put(lanes, 8 * (span + j * (radix - 1)), radix, (j * size) / span / radix, 0);
  }
  for (let t = 0; t < size / 4; t += 4) put(last, 6 * t, 4, t, 1);
  return [lanes, last];
}

/** The first bin of each quad. */
function reversedOrder(size: number): Int32Array {
  const order = new Int32Array(size / 4);
  for (let i = 1; i < order.length; i++) order[i] = order[i >> 1] / 2 + ((i & 1) * size) / 2;
  return order;
}

/** True for a wavelet, whose real part is even and whose imaginary part is odd. Its product then costs a third. */
function isReal({ re, im }: ComplexArray): boolean {
  return dot(im, im) <= 1e-28 * dot(re, re);
}

/** Outputs are copied out once there are about this many, while they are still in the cache. */
const OUTPUTS_AT_ONCE = 4096;

/** A kernel as assembly/convolution.ts reads it, and the addresses of its twiddles. */
interface Kernel extends Readonly<Record<'points' | 'twiddles' | 'lastTwiddles', number>> {
  readonly words: Int32Array;
}

/** In single precision, four lanes at a time. The size is a power of two, at least 16. */
export class SimdConvolver implements BlockConvolver {
  readonly cache: Float32Array;
  private readonly wasm = new WasmInstance<Exports>(code);
  private readonly at: Record<'z' | 'h' | 're' | 'im' | 'order' | 'cache', number>;
  private readonly twiddles = new Map<number, number[]>();
  private readonly words: Int32Array;
  private readonly floats: Float32Array;
  private readonly doubles: Float64Array;

  constructor(readonly size: number) {
    const { wasm } = this;
    // One growth serves the twiddles of this size and of all smaller ones too, which are added without losing the views.
    wasm.reserve(4 * cacheLength(size) + 8 * OUTPUTS_AT_ONCE + 66 * size + 16_384);
    // The odd spacing keeps the buffers from competing for the same cache sets.
    const [z, h, re, im] = [0, 0, 1, 1].map((line) => wasm.allocate(8 * size + 4 * line * OUTPUTS_AT_ONCE + 1280));
    const ones = wasm.place(new Float32Array(size).fill(1));
    wasm.call.setUp(size, z, ones, wasm.place(new Int32Array(size / 4).map((_, quad) => 32 * quad)));
    const order = wasm.place(reversedOrder(size));
    const cache = wasm.allocate(4 * cacheLength(size));
    this.at = { z, h, re, im, order, cache };
    this.cache = wasm.f32(cache, cacheLength(size));
    this.words = wasm.i32(0, order >> 2);
    this.floats = wasm.f32(0, order >> 2);
    this.doubles = wasm.f64(0, order >> 3);
  }

  private packAt(spectrum: ComplexArray, into: number): void {
    const { size, doubles } = this;
    const { re, im, order } = this.at;
    doubles.set(spectrum.re, re >> 3);
    doubles.set(spectrum.im, im >> 3);
    // Each of the two spectra carries the root of the inverse transform's 1/n.
    this.wasm.call.pack(re, im, order, size, spectrum.re.length < size ? size >> 1 : size, 1 / Math.sqrt(size), into);
  }

  pack(spectrum: ComplexArray, place: number): void {
    this.packAt(spectrum, this.at.cache + 8 * this.size * place);
  }

  prepare(spectrum: ComplexArray, step: number, narrow: boolean): Convolve {
    const { wasm, size } = this;
    const { z, h } = this.at;
    const points = size / step;
    const tables = this.twiddles.get(points) ?? twiddlesFor(points).map((table) => wasm.place(table));
    this.twiddles.set(points, tables);
    this.packAt(spectrum, z);
    const real = isReal(spectrum);
    const picked = real && narrow && step > 1;
    if (real) wasm.call.keepRealParts(z, size);
    if (picked) wasm.call.pickAliases(z, size, points, h);
    const words = (picked ? wasm.i32(h, 1.25 * points) : wasm.i32(z, real ? size : 2 * size)).slice();
    const kernel = { words, points, twiddles: tables[0], lastTwiddles: tables[1] };
    return (place, hop, into, at, stop) => this.convolve(kernel, place, hop, into, at, stop);
  }

  private convolve(kernel: Kernel, place: number, hop: number, into: Outputs, at: number, stop: number): void {
    const { words, points, twiddles, lastTwiddles } = kernel;
    const { floats, size } = this;
    const { h, re, im, cache } = this.at;
    const gap = 're' in into ? im - re : 0;
    this.words.set(words, h >> 2);
    while (at < stop) {
      const blocks = Math.ceil(Math.min(OUTPUTS_AT_ONCE, stop - at) / hop);
      const count = Math.min(blocks * hop, stop - at);
      const block = cache + 8 * size * place;
      this.wasm.call.convolve(block, blocks, h, words.length, points, twiddles, lastTwiddles, re, 4 * hop, gap);
      ('re' in into ? into.re : into).set(floats.subarray(re >> 2, (re >> 2) + count), at);
      if ('re' in into) into.im.set(floats.subarray(im >> 2, (im >> 2) + count), at);
      at += count;
      place += blocks;
    }
  }
}
