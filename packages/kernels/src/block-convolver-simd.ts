import type { ComplexArray } from '@restwave/core';
import { cacheLength, type BlockConvolver, type Samples } from './block-convolver';
import { unitRoots } from './fourier-plan';
import code from './generated/convolution';
import { dot } from './products';
import { WasmInstance } from './wasm';

interface Exports {
  pack(re: number, im: number, order: number, size: number, mirror: number, factor: number, z: number): void;
  multiply(block: number, h: number, size: number, z: number): void;
  fold(block: number, gains: number, size: number, step: number, z: number): void;
  transformLanes(block: number, z: number, gains: number, size: number, twiddles: number): void;
  finishAsPower(z: number, size: number, twiddles: number, out: number): void;
  finishAsParts(z: number, size: number, twiddles: number, re: number, im: number): void;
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

/** In single precision, four lanes at a time. The size is a power of two, at least 16. */
export function simdConvolver(size: number): BlockConvolver {
  const wasm = new WasmInstance<Exports>(code);
  const { call } = wasm;
  // The odd spacing keeps the buffers from competing for the same cache sets.
  const [z, h, re, im] = [0, 1, 2, 3].map(() => wasm.allocate(8 * size + 1280));
  const order = wasm.place(reversedOrder(size));
  const ones = wasm.place(new Float32Array(size).fill(1));
  const cache = wasm.allocate(4 * cacheLength(size));
  // The twiddles of this size and of all smaller ones can then be added without losing the views.
  wasm.reserve(28 * size + 8192);
  const twiddles = new Map<number, number[]>();
  let latest = { points: size, lastTwiddles: 0 };
  const [quads, kernelView, reView, imView] = [z, h, re, im].map((at) => wasm.f32(at, 2 * size));
  let loaded: Samples | undefined;

  function pack(spectrum: ComplexArray, into: number): void {
    wasm.f64(re, size).set(spectrum.re);
    wasm.f64(im, size).set(spectrum.im);
    // Each of the two spectra carries the root of the inverse transform's 1/n.
    call.pack(re, im, order, size, spectrum.re.length < size ? size / 2 : size, 1 / Math.sqrt(size), into);
  }

  return {
    size,
    cache: wasm.f32(cache, cacheLength(size)),
    pack: (spectrum, place) => pack(spectrum, cache + 8 * size * place),
    packKernel(spectrum) {
      pack(spectrum, z);
      if (!isReal(spectrum)) return quads.slice();
      for (let k = 0; k < size; k++) quads[k] = quads[2 * k - (k & 3)];
      return quads.slice(0, size);
    },
    withKernel(kernel, step) {
      if (kernel !== loaded) kernelView.set((loaded = kernel));
      const points = size / step;
      const own = twiddles.get(points) ?? twiddlesFor(points).map((table) => wasm.place(table));
      twiddles.set(points, own);
      latest = { points, lastTwiddles: own[1] };
      const real = kernel.length === size;
      const gains = real ? h : ones;
      return (place) => {
        const block = cache + 8 * size * place;
        if (!real) call.multiply(block, h, size, z);
        if (step === 1) return call.transformLanes(real ? block : z, z, gains, size, own[0]);
        call.fold(real ? block : z, gains, size, step, z);
        call.transformLanes(z, z, ones, points, own[0]);
      };
    },
    takePower(from, count, into, at) {
      call.finishAsPower(z, latest.points, latest.lastTwiddles, re);
      into.set(reView.subarray(from, from + count), at);
    },
    takeComplex(from, count, into, at) {
      call.finishAsParts(z, latest.points, latest.lastTwiddles, re, im);
      into.re.set(reView.subarray(from, from + count), at);
      into.im.set(imView.subarray(from, from + count), at);
    },
  };
}
