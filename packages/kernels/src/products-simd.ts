import { rowOf, type Matrix } from '@restwave/core';
import type { Samples } from './block-convolver';
import code from './generated/products';
import { WasmInstance } from './wasm';

interface Exports {
  crossProducts(
    a: number,
    rows: number,
    b: number,
    columns: number,
    length: number,
    out: number,
    outStride: number,
    bytes: number,
    upper: boolean,
  ): void;
  mixFour(weights: number, x: number, count: number, length: number, out: number, bytes: number): void;
}

/** Rows and bytes of a row in one tile, which fits the second-level cache. */
const TILE = 128;
export const CHUNK = 2048;
/** As in assembly/products.ts. */
export const STRIDE = CHUNK + 64;

interface Workspace extends Readonly<Record<'a' | 'b' | 'out', number>> {
  readonly wasm: WasmInstance<Exports>;
}

let shared: Workspace | undefined;

function workspace(): Workspace {
  if (shared) return shared;
  const wasm = new WasmInstance<Exports>(code);
  const [a, b, out] = [TILE * STRIDE, TILE * STRIDE, 8 * TILE * TILE].map((bytes) => wasm.allocate(bytes));
  return (shared = { wasm, a, b, out });
}

/** Copies part of each row into a tile, padded with zeros to whole vectors. */
function fillTile(tile: Samples, rows: readonly Samples[], start: number, count: number): void {
  for (let i = 0, at = 0; i < rows.length; i++, at += STRIDE / tile.BYTES_PER_ELEMENT) {
    tile.set(count === rows[i].length ? rows[i] : rows[i].subarray(start, start + count), at);
    if (count % 4) tile[at + count] = tile[at + count + 1] = tile[at + count + 2] = 0;
  }
}

function tileProducts(left: readonly Samples[], right: readonly Samples[] | undefined, single: boolean): Float64Array {
  const { wasm, a, b, out } = workspace();
  const bytes = single ? 4 : 8;
  const [tileA, tileB] = [a, b].map((at) =>
    single ? wasm.f32(at, (TILE * STRIDE) / 4) : wasm.f64(at, (TILE * STRIDE) / 8),
  );
  const sums = wasm.f64(out, TILE * TILE).fill(0, 0, left.length * TILE);
  for (let start = 0; start < left[0].length; start += CHUNK / bytes) {
    const count = Math.min(CHUNK / bytes, left[0].length - start);
    fillTile(tileA, left, start, count);
    if (right) fillTile(tileB, right, start, count);
    wasm.call.crossProducts(
      a,
      left.length,
      right ? b : a,
      (right ?? left).length,
      count * bytes,
      out,
      8 * TILE,
      bytes,
      !right,
    );
  }
  return sums;
}

/** Fills `result` with every dot product. When both lists are the same one, only its upper triangle is valid. */
export function simdCrossProducts(left: readonly Samples[], right: readonly Samples[], result: Matrix): void {
  const single = [...left, ...right].every((row) => row instanceof Float32Array);
  for (let i = 0; i < left.length; i += TILE) {
    for (let j = left === right ? i : 0; j < right.length; j += TILE) {
      const rows = left.slice(i, i + TILE);
      const columns = right.slice(j, j + TILE);
      const sums = tileProducts(rows, left === right && i === j ? undefined : columns, single);
      rows.forEach((_, r) => rowOf(result, i + r).set(sums.subarray(r * TILE, r * TILE + columns.length), j));
    }
  }
}

/** Writes the weights of `count` signals from `first` on, for each four outputs and each signal in turn. */
function packWeights({ shape, data }: Matrix, output: number, first: number, count: number, into: Samples): void {
  for (let r = 0; r < Math.min(TILE, shape[0] - output); r++) {
    for (let k = 0; k < count; k++)
      into[(r & ~3) * count + 4 * k + (r & 3)] = data[(output + r) * shape[1] + first + k];
  }
}

export function addTo(total: Samples, at: number, values: Samples, factor = 1): void {
  for (let i = 0; i < values.length; i++) total[at + i] += factor * values[i];
}

/** Sets each output to the sum of the signals, times its row of weights. */
export function simdMix(weights: Matrix, signals: readonly Samples[], outputs: readonly Samples[]): void {
  const { wasm, a, b, out } = workspace();
  const bytes = signals[0]?.BYTES_PER_ELEMENT ?? 8;
  const view = (at: number, count: number): Samples => (bytes === 4 ? wasm.f32(at, count) : wasm.f64(at, count));
  const inputs = view(a, (TILE * STRIDE) / bytes);
  for (let first = 0; first < signals.length; first += TILE) {
    const group = signals.slice(first, first + TILE);
    for (let output = 0; output < outputs.length; output += TILE) {
      const rows = outputs.slice(output, output + TILE);
      packWeights(weights, output, first, group.length, view(out, TILE * TILE));
      let results: Samples[] = [];
      for (let start = 0; start < group[0].length; start += CHUNK / bytes) {
        const count = Math.min(CHUNK / bytes, group[0].length - start);
        if (results[0]?.length !== count) results = [0, 1, 2, 3].map((r) => view(b + r * STRIDE, count));
        fillTile(inputs, group, start, count);
        for (let i = 0; i < rows.length; i++) {
          if (i % 4 === 0) wasm.call.mixFour(out + bytes * i * group.length, a, group.length, bytes * count, b, bytes);
          if (first === 0) rows[i].set(results[i % 4], start);
          else addTo(rows[i], start, results[i % 4]);
        }
      }
    }
  }
}
