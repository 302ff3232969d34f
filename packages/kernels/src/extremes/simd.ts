import type { ContrastJob, Contrasts } from './job';
import code from '../generated/extremes';
import { WasmInstance } from '../wasm';

interface Exports {
  findRunsOfRows(
    rows: number,
    rowCount: number,
    stride: number,
    width: number,
    count: number,
    keys: number,
    lists: number,
    listBytes: number,
  ): void;
  runningSums(rows: number, eights: number, stride: number, width: number, sums: number): void;
  multiplyRatios(
    lists: number,
    listBytes: number,
    probes: number,
    sums: number,
    eights: number,
    width: number,
    products: number,
  ): void;
  takeLogarithms(products: number, exponents: number, count: number): void;
  moveExponents(products: number, exponents: number, count: number): void;
}

/** Running sums lose what is below 10⁻¹⁶ of their total, so ratios stay within 10^±19, and 16 of them within a double. */
const WINDOWS_PER_PRODUCT = 16;

let idle: WasmInstance<Exports> | undefined;

/** Lends the one instance, or a new one if that is in use further up the stack. */
function withInstance(use: (wasm: WasmInstance<Exports>) => void): void {
  const wasm = idle ?? new WasmInstance<Exports>(code);
  idle = undefined;
  use(wasm);
  wasm.recycle();
  idle = wasm;
}

/** The most bytes in a list of runs: every chosen sample may be a run of its own. */
function listBytesFor(count: number): number {
  return 4 + 8 * count;
}

/** Writes 1 over the highest samples of each whole window and −1 over the lowest. */
export function simdMarks(values: Float32Array, width: number, count: number, marks: Int8Array): void {
  withInstance((wasm) => {
    const windows = marks.length / width;
    const listBytes = listBytesFor(count);
    const rows = wasm.place(values);
    const keys = wasm.allocate(4 * width + 1024);
    const lists = wasm.allocate(2 * windows * listBytes);
    wasm.call.findRunsOfRows(rows, windows, 4 * width, width, count, keys, lists, listBytes);
    const edges = wasm.i32(lists, (windows * listBytes) / 2);
    for (let list = 0; list < 2 * windows; list++) {
      const at = (list * listBytes) / 4;
      const first = (list >> 1) * width;
      for (let run = at + 1; run <= at + 2 * edges[at]; run += 2) {
        for (let i = first + edges[run]; i < first + edges[run + 1]; i++) marks[i] = list % 2 ? -1 : 1;
      }
    }
  });
}

/** Copies each row's total over the window, from the last line of its table, to every `step`th place from `at`. */
function takeMeans(
  table: Float64Array,
  rows: number,
  width: number,
  into: Float64Array,
  at: number,
  step: number,
): void {
  for (let row = 0; row < rows; row++)
    into[at + row * step] = table[8 * ((row >> 3) * (width + 1) + width) + (row & 7)] / width;
}

function contrastOn(wasm: WasmInstance<Exports>, job: ContrastJob, { logRatios, means }: Contrasts): void {
  const { series, rows, width, count, blocks, pairs } = job;
  const { findRunsOfRows, runningSums, multiplyRatios, moveExponents } = wasm.call;
  const eights = Math.ceil(rows / 8);
  const listBytes = listBytesFor(count);
  // An odd number of cache lines, so that eight rows read together fall into different sets.
  const stride = 64 * (Math.ceil((blocks.reduce((a, b) => Math.max(a, b)) * width) / 16) | 1);
  const each = (bytes: number): number[] => Array.from({ length: series }, () => wasm.allocate(bytes));
  const power = each(8 * eights * stride);
  const lists = each(2 * rows * listBytes);
  const sums = each(64 * eights * (width + 1));
  const cells = rows * 8 * eights;
  const [keys, products, exponents] = [4 * width + 1024, 8 * cells * pairs.length, 4 * cells * pairs.length].map(
    (bytes) => wasm.allocate(bytes),
  );
  const mantissas = wasm.f64(products, cells * pairs.length).fill(1);
  wasm.i32(exponents, mantissas.length).fill(0);
  const probes = new Set(pairs.map(([probe]) => probe));
  const tables = sums.map((at) => wasm.f64(at, 8 * eights * (width + 1)));
  for (const at of power) wasm.f32(at + rows * stride, ((8 * eights - rows) * stride) / 4).fill(1);

  let done = 0;
  blocks.forEach((windows, block) => {
    power.forEach((at, s) => {
      for (let row = 0; row < rows; row++) job.fill(block, s, row, wasm.f32(at + row * stride, windows * width));
    });
    for (let offset = 0; offset < 4 * windows * width; offset += 4 * width) {
      for (let s = 0; s < series; s++) {
        if (probes.has(s)) findRunsOfRows(power[s] + offset, rows, stride, width, count, keys, lists[s], listBytes);
        runningSums(power[s] + offset, eights, stride, width, sums[s]);
        takeMeans(tables[s], rows, width, means.data, s * rows * means.shape[2] + done, means.shape[2]);
      }
      pairs.forEach(([probe, test], pair) =>
        multiplyRatios(lists[probe], listBytes, rows, sums[test], eights, width, products + 8 * cells * pair),
      );
      if (++done % WINDOWS_PER_PRODUCT === 0) moveExponents(products, exponents, mantissas.length);
    }
  });
  moveExponents(products, exponents, mantissas.length);
  wasm.call.takeLogarithms(products, exponents, mantissas.length);
  for (let line = 0; line < pairs.length * rows; line++)
    logRatios.data.set(mantissas.subarray(8 * eights * line, 8 * eights * line + rows), line * rows);
}

/** Fills the outputs, with the logarithms summed and not yet averaged. */
export function simdContrasts(job: ContrastJob, outputs: Contrasts): void {
  withInstance((wasm) => contrastOn(wasm, job, outputs));
}
