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
    single: boolean,
    upper: boolean,
  ): void;
  mixFour(weights: number, x: number, count: number, length: number, out: number): void;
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
  rows.forEach((row, i) => {
    const at = (i * STRIDE) / tile.BYTES_PER_ELEMENT;
    tile.set(row.subarray(start, start + count), at);
    if (count % 4) tile.fill(0, at + count, at + count + 3);
  });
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
      single,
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

/** Sets each output to the sum of the signals, times its row of weights. */
export function simdMix(weights: Matrix, signals: readonly Float64Array[], outputs: readonly Float64Array[]): void {
  const { wasm, a, b, out } = workspace();
  const inputs = wasm.f64(a, (TILE * STRIDE) / 8);
  const results = wasm.f64(b, STRIDE / 2);
  const four = wasm.f64(out, 4 * TILE);
  for (let first = 0; first < signals.length; first += TILE) {
    const group = signals.slice(first, first + TILE);
    for (let start = 0; start < group[0].length; start += CHUNK / 8) {
      const count = Math.min(CHUNK / 8, group[0].length - start);
      fillTile(inputs, group, start, count);
      for (let i = 0; i < outputs.length; i += 4) {
        const rows = Math.min(4, outputs.length - i);
        for (let r = 0; r < rows; r++) {
          for (let k = 0; k < group.length; k++) four[4 * k + r] = weights.data[(i + r) * signals.length + first + k];
        }
        wasm.call.mixFour(out, a, group.length, 8 * count, b);
        for (let r = 0; r < rows; r++) {
          const output = outputs[i + r];
          const at = (r * STRIDE) / 8;
          if (first === 0) output.set(results.subarray(at, at + count), start);
          else for (let t = 0; t < count; t++) output[start + t] += results[at + t];
        }
      }
    }
  }
}
