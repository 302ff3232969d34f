import { rescale, type ComplexArray } from '@restwave/core';
import { kernelBackend } from '../backend';
import code from '../generated/spectra';
import { requireLength } from '../lengths';
import { CHUNK, STRIDE } from '../products-simd';
import { thinningFor, type Thinning } from './thinning';
import { WasmInstance } from '../wasm';

interface Exports {
  addProducts(
    rows: number,
    gap: number,
    count: number,
    length: number,
    radius: number,
    tile: number,
    out: number,
  ): void;
  thin(lines: number, gap: number, count: number, picks: number, weights: number, length: number): void;
}

type ComplexRows = readonly ComplexArray<Float32Array>[];

function addPortably(rows: ComplexRows, sums: Float64Array): void {
  const n = rows.length;
  rows.forEach(({ re: p, im: q }, a) => {
    for (let b = a; b < n; b++) {
      const { re: r, im: s } = rows[b];
      let real = 0,
        imaginary = 0;
      for (let t = 0; t < p.length; t++) {
        real += p[t] * r[t] + q[t] * s[t];
        imaginary += q[t] * r[t] - p[t] * s[t];
      }
      sums[a * n + b] += real;
      if (b > a) sums[b * n + a] += imaginary;
    }
  });
}

function unitLength({ re, im }: ComplexArray<Float32Array>): ComplexArray<Float32Array> {
  const sizes = re.map((value, t) => Math.sqrt(value * value + im[t] * im[t]) || 1);
  return { re: re.map((value, t) => value / sizes[t]), im: im.map((value, t) => value / sizes[t]) };
}

/** Turns the kernel's three matrices of `size` × `size` into the real and imaginary parts, and adds those to the sums. */
function addParts(products: Float64Array, size: number, sums: Float64Array, n: number): void {
  for (let a = 0; a < n; a++) {
    for (let b = a, at = a * size + a; b < n; b++, at++) {
      sums[a * n + b] += products[at] + products[size * size + at];
      if (b > a) sums[b * n + a] += products[2 * size * size + at] - products[at] + products[size * size + at];
    }
  }
}

/** The kernel's memory, laid out for `n` rows of a length. */
class Workspace {
  private readonly size: number;
  private readonly gap: number;
  private readonly at: Record<'lines' | 'tile' | 'out' | 'picks' | 'weights', number>;
  private readonly samples: Float32Array;
  private readonly products: Float64Array;

  constructor(
    readonly wasm: WasmInstance<Exports>,
    readonly n: number,
    readonly length: number,
  ) {
    const size = (this.size = 4 * Math.ceil(n / 4));
    const gap = (this.gap = 64 * (Math.ceil(length / 16) | 1));
    wasm.recycle();
    const [lines, tile, out, picks, weights] = [2 * n * gap, 4 * size * STRIDE, 24 * size * size, gap, gap].map(
      (bytes) => wasm.allocate(bytes),
    );
    this.at = { lines, tile, out, picks, weights };
    this.samples = wasm.f32(lines, (n * gap) / 2).fill(0);
    this.products = wasm.f64(out, 3 * size * size);
  }

  load(rows: ComplexRows): void {
    for (let i = 0; i < this.n; i++) {
      this.samples.set(rows[i].re, (i * this.gap) / 2);
      this.samples.set(rows[i].im, ((2 * i + 1) * this.gap) / 4);
    }
  }

  /** Thins the rows, and returns their new length. Picks are padded with weights of zero, to whole vectors. */
  thin({ picks, scales }: Thinning): number {
    const { wasm, at } = this;
    wasm
      .f32(at.weights, picks.length + 3)
      .fill(0)
      .set(scales);
    wasm
      .i32(at.picks, picks.length + 3)
      .fill(this.length - 1)
      .set(picks);
    wasm.call.thin(at.lines, this.gap, 2 * this.n, at.picks, at.weights, 4 * picks.length);
    return picks.length;
  }

  /** With a radius, it adds the products of unit phasors. */
  addTo(sums: Float64Array, count: number, radius = 0): void {
    const { wasm, at, gap, n, products } = this;
    products.fill(0);
    for (let done = 0; done < 4 * count; done += CHUNK)
      wasm.call.addProducts(at.lines + done, gap, n, Math.min(CHUNK, 4 * count - done), radius, at.tile, at.out);
    if (radius > 1) rescale(products, 1 / radius ** 2);
    addParts(products, this.size, sums, n);
  }
}

/** The length of a phasor in integers, at which a chunk's 128 products in a lane, each up to twice its square, fit 31 bits. */
const RADIUS = 2890;
/** With this many phasors, rounding errs by about 5 × 10⁻⁶ of their number. */
const LEAST_ROUNDED = 1000;

let latest: Workspace | undefined;

function addWithSimd(rows: ComplexRows, plain: Float64Array, unit: Float64Array, bandwidth: number): void {
  const { length } = rows[0].re;
  if (latest?.n !== rows.length || latest.length !== length) {
    const wasm = latest?.wasm ?? new WasmInstance<Exports>(code);
    // If the new layout does not fit, the old one is gone all the same.
    latest = undefined;
    latest = new Workspace(wasm, rows.length, length);
  }
  const thinning = thinningFor(length, bandwidth);
  latest.load(rows);
  latest.addTo(unit, length, bandwidth < Infinity && length >= LEAST_ROUNDED ? RADIUS : 1);
  latest.addTo(plain, thinning ? latest.thin(thinning) : length);
}

/**
 * Adds Σ a·conj(b) for every pair of complex rows to `plain`, and the same for their unit phasors to `unit`. Both are
 * n × n: for a ≤ b, cell [a][b] takes the real part and, off the diagonal, cell [b][a] the imaginary part. For the
 * outputs of one Morlet wavelet, `bandwidth` may give the SD of its spectrum in cycles per sample, which saves time: from
 * 1,000 samples on, unit phasors may then be rounded, which errs by about 10⁻⁴ times the root of their number.
 */
export function addCrossSpectra(
  rows: ComplexRows,
  plain: Float64Array,
  unit: Float64Array,
  bandwidth = Infinity,
): void {
  for (const sums of [plain, unit]) requireLength(sums, rows.length ** 2, 'Each matrix of sums');
  for (const { re, im } of rows) {
    requireLength(re, rows[0].re.length, 'Every row');
    requireLength(im, re.length, 'Every row');
  }
  if (rows.length === 0) return;
  if (kernelBackend() === 'simd') return addWithSimd(rows, plain, unit, bandwidth);
  addPortably(rows, plain);
  addPortably(rows.map(unitLength), unit);
}
