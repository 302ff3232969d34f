import type { ComplexArray } from '@restwave/core';
import { kernelBackend } from './backend';
import code from './generated/spectra';
import { requireLength } from './lengths';
import { CHUNK, STRIDE } from './products-simd';
import { thinningFor } from './thinning';
import { Machine } from './wasm';

interface Exports {
  addProducts(rows: number, gap: number, count: number, length: number, unit: boolean, tile: number, out: number): void;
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

let shared: Machine<Exports> | undefined;

function addWithSimd(rows: ComplexRows, plain: Float64Array, unit: Float64Array, bandwidth: number): void {
  const machine = (shared ??= new Machine<Exports>(code));
  machine.recycle();
  const [n, { length }] = [rows.length, rows[0].re];
  const [size, gap] = [4 * Math.ceil(n / 4), 64 * (Math.ceil(length / 16) | 1)];
  const [lines, tile, out, picks, weights] = [2 * n * gap, 4 * size * STRIDE, 24 * size * size, gap, gap].map((bytes) =>
    machine.allocate(bytes),
  );
  const [samples, products] = [machine.f32(lines, (n * gap) / 2), machine.f64(out, 3 * size * size)];
  for (let line = 0, at = 0; line < 2 * n; line++, at += gap / 4) {
    samples.fill(0, at + length, at + gap / 4).set(line & 1 ? rows[line >> 1].im : rows[line >> 1].re, at);
  }

  function addTo(sums: Float64Array, count: number): void {
    products.fill(0);
    for (let done = 0; done < 4 * count; done += CHUNK)
      machine.call.addProducts(lines + done, gap, n, Math.min(CHUNK, 4 * count - done), sums === unit, tile, out);
    addParts(products, size, sums, n);
  }

  addTo(unit, length);
  const thinning = thinningFor(length, bandwidth);
  if (!thinning) return addTo(plain, length);
  const count = thinning.picks.length;
  machine
    .f32(weights, count + 3)
    .fill(0)
    .set(thinning.scales);
  machine
    .i32(picks, count + 3)
    .fill(length - 1)
    .set(thinning.picks);
  machine.call.thin(lines, gap, 2 * n, picks, weights, 4 * count);
  addTo(plain, count);
}

/**
 * Adds Σ a·conj(b) for every pair of complex rows to `plain`, and the same for their unit phasors to `unit`. Both are
 * n × n: for a ≤ b, cell [a][b] takes the real part and, off the diagonal, cell [b][a] the imaginary part. For the
 * outputs of one Morlet wavelet, `bandwidth` may give the SD of its spectrum in cycles per sample, which saves time.
 */
export function addCrossSpectra(
  rows: ComplexRows,
  plain: Float64Array,
  unit: Float64Array,
  bandwidth = Infinity,
): void {
  for (const sums of [plain, unit]) requireLength(sums, rows.length ** 2, 'Each matrix of sums');
  for (const { re, im } of rows) for (const part of [re, im]) requireLength(part, rows[0].re.length, 'Every row');
  if (rows.length === 0) return;
  if (kernelBackend() === 'simd') return addWithSimd(rows, plain, unit, bandwidth);
  addPortably(rows, plain);
  addPortably(rows.map(unitLength), unit);
}
