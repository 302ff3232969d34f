import code from '../generated/windows';
import { WasmInstance } from '../wasm';
import type { Kernel } from './rows';

interface Exports {
  prepareRow(row: number, length: number, lag: number, sums: number): number;
  findExcursions(samples: number, count: number, first: number, centre: number, limit: number, out: number): number;
  addTile(
    rows: number,
    stride: number,
    lag: number,
    windows: number,
    count: number,
    from: number,
    to: number,
    out: number,
  ): void;
  centreWindows(
    rows: number,
    stride: number,
    sums: number,
    sumsStride: number,
    lag: number,
    windows: number,
    count: number,
    out: number,
    scratch: number,
  ): void;
}

/**
 * Products are taken a tile of bytes at a time for all windows, so that the rows in use stay in the cache. At a lag of
 * one, windows span whole rows, which needs small tiles; other windows are short, and best taken whole.
 */
const tileFor = (lag: number): number => (lag === 1 ? 4096 : 32_768);
/** Windows in one call. */
const BATCH = 4096;

let shared: WasmInstance<Exports> | undefined;
/** Whose rows the one instance holds. Any other user loads its own again. */
let holder: symbol | undefined;

function longestOf(windows: Int32Array): number {
  let longest = 0;
  for (let w = 4; w < windows.length; w += 5) longest = Math.max(longest, windows[w]);
  return longest;
}

/** The kernels' side of `prepareWindows`. */
export function simdWindows(rows: readonly Float64Array[], lag: number): Kernel {
  const wasm = (shared ??= new WasmInstance<Exports>(code));
  const { call } = wasm;
  const length = rows[0]?.length ?? 0;
  // Each row has zeros for `lag` before it and for a block after it, and an odd number of cache lines in all.
  const before = 8 * Math.ceil(lag / 8);
  const stride = 64 * (Math.ceil((before + length + 18) / 8) | 1);
  const sumsStride = 24 * ((length >> 4) + 1);
  wasm.recycle();
  const [lines, sums, list, out, scratch] = [
    stride * rows.length,
    sumsStride * rows.length,
    20 * BATCH,
    48 * BATCH,
    72 + 4 * length,
  ].map((bytes) => wasm.allocate(bytes));
  const data = lines + 8 * before;
  const own = Symbol();

  function load(): number[] {
    holder = own;
    return rows.map((row, i) => {
      wasm
        .f64(lines + i * stride, stride / 8)
        .fill(0, 0, before)
        .fill(0, before + length)
        .set(row, before);
      return Math.sqrt(call.prepareRow(data + i * stride, 8 * length, 8 * lag, sums + i * sumsStride) / (length - 1));
    });
  }

  function batchOf(windows: Int32Array): Float64Array {
    const count = windows.length / 5;
    const result = wasm.f64(out, 6 * count).fill(0);
    const longest = 8 * longestOf(windows);
    wasm.i32(list, windows.length).set(windows);
    for (let from = 0, tile = tileFor(lag); from < longest; from += tile)
      call.addTile(data, stride, 8 * lag, list, count, from, from + tile, out);
    call.centreWindows(data, stride, sums, sumsStride, 8 * lag, list, count, out, scratch);
    return result;
  }

  return {
    sds: load(),
    excursions(row, limit) {
      if (holder !== own) load();
      return Array.from(wasm.i32(scratch, call.findExcursions(data + row * stride, length, 0, 0, limit, scratch)));
    },
    covariances(windows, result) {
      if (holder !== own) load();
      for (let w = 0; w < windows.length / 5; w += BATCH)
        result.set(batchOf(windows.subarray(5 * w, 5 * (w + BATCH))), 6 * w);
      return result;
    },
  };
}
