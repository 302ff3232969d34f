import { sum } from '@restwave/core';
import type { ContrastJob, Contrasts } from './job';
import code from '../generated/extremes';
import { WasmInstance } from '../wasm';

interface Exports {
  interleaveWindows(rows: number, stride: number, width: number, windows: number, lines: number, gap: number): void;
  listWindows(
    row: number,
    windows: number,
    width: number,
    count: number,
    lines: number,
    keys: number,
    lists: number,
    listBytes: number,
  ): void;
  prepareRows(
    lines: number,
    gap: number,
    eights: number,
    width: number,
    count: number,
    probes: number,
    keys: number,
    lists: number,
    listBytes: number,
    tables: number,
    totals: number,
  ): number;
  multiplyRatios(
    lists: number,
    listBytes: number,
    probes: number,
    tables: number,
    tableCount: number,
    products: number,
  ): void;
  takeLogarithms(products: number, exponents: number, count: number): void;
  moveExponents(products: number, exponents: number, count: number): void;
}

/** No row that is summed in the kernel is faint, so its ratios stay within 2^±20, and six of them within a single. */
const WINDOWS_PER_PRODUCT = 6;
/** The rows of one table of running sums, as in assembly/extremes.ts. */
const TABLE_ROWS = 12;

let idle: WasmInstance<Exports> | undefined;

/** Lends the one instance, or a new one if that is in use further up the stack. */
function withInstance(use: (wasm: WasmInstance<Exports>) => void): void {
  const wasm = idle ?? new WasmInstance<Exports>(code);
  idle = undefined;
  use(wasm);
  wasm.recycle();
  idle = wasm;
}

/** The most bytes in a list of runs: every chosen sample may be a run of its own, and four edges may be spare. */
function listBytesFor(count: number): number {
  return 20 + 8 * count;
}

/** The bytes of eight interleaved windows, which are written in whole fours of samples. */
function lineBytesFor(width: number): number {
  return 128 * Math.ceil(width / 4);
}

function keyBytesFor(width: number): number {
  return 32 * width + 512;
}

function markRuns(edges: Int32Array, list: number, marks: Int8Array, first: number, mark: number): void {
  for (let run = list + 1; run <= list + 2 * edges[list]; run += 2)
    for (let i = first + edges[run], stop = first + edges[run + 1]; i < stop; i++) marks[i] = mark;
}

/** Writes 1 over the highest samples of each whole window and −1 over the lowest. */
export function simdMarks(values: Float32Array, width: number, count: number, marks: Int8Array): void {
  withInstance((wasm) => {
    const windows = marks.length / width;
    const listBytes = listBytesFor(count);
    const rows = wasm.allocate(4 * (windows + 7) * width);
    const lines = wasm.allocate(lineBytesFor(width));
    const keys = wasm.allocate(keyBytesFor(width));
    const lists = wasm.allocate(2 * windows * listBytes);
    const padded = wasm.f32(rows, (windows + 7) * width);
    padded.set(values);
    // Spare windows of a constant would hold up the search, which could never split them.
    for (let window = windows; window % 8; window++) padded.copyWithin(window * width, 0, width);
    wasm.call.listWindows(rows, windows, width, count, lines, keys, lists, listBytes);
    const edges = wasm.i32(lists, (windows * listBytes) / 2);
    for (let list = 0; list < 2 * windows; list++)
      markRuns(edges, (list * listBytes) / 4, marks, (list >> 1) * width, list % 2 ? -1 : 1);
  });
}

/** Of the first of eight interleaved windows. */
function sumOverRuns(lines: Float32Array, edges: Int32Array, list: number): number {
  let total = 0;
  for (let run = list + 1; run <= list + 2 * edges[list]; run += 2)
    for (let i = edges[run], stop = edges[run + 1]; i < stop; i++) total += lines[8 * i];
  return total;
}

function addRow(into: Float64Array, at: number, values: Float32Array, from: number, count: number): void {
  for (let i = 0; i < count; i++) into[at + i] += values[from + i];
}

/** One window's column of the means, whose rows are `windows` long. */
function writeMeans(
  totals: Float32Array,
  pitch: number,
  rows: number,
  width: number,
  means: Float64Array,
  at: number,
  windows: number,
): void {
  for (let first = 0; at < means.length; first += pitch)
    for (let row = first; row < first + rows; row++, at += windows) means[at] = Math.abs(totals[row]) / width;
}

/** A series that is the probe of some pairs. */
interface Probe {
  readonly pairs: readonly number[];
  /** The addresses of its runs, of the list of the tables that it is compared with, and of its products. */
  readonly lists: number;
  readonly tested: number;
  readonly products: number;
  readonly tableCount: number;
}

/**
 * The kernel's memory for one job. Each series is padded to whole tables, and all their rows are taken in eights. Each
 * eight is interleaved as soon as it is filled, so that a window's lines lie together and are read in one sweep.
 */
class Contrast {
  private readonly listBytes: number;
  private readonly lineBytes: number;
  private readonly stride: number;
  /** The rows from one series to the next. */
  private readonly pitch: number;
  private readonly eights: number;
  private readonly probes: Probe[] = [];
  private readonly at: Record<
    'rows' | 'lines' | 'keys' | 'lanes' | 'lists' | 'tables' | 'totals' | 'products' | 'exponents',
    number
  >;
  private readonly products: Float32Array;
  private readonly totals: Float32Array;
  private done = 0;

  constructor(
    private readonly wasm: WasmInstance<Exports>,
    private readonly job: ContrastJob,
    private readonly outputs: Contrasts,
  ) {
    const { series, rows, width, blocks, pairs } = job;
    const tables = Math.ceil(rows / TABLE_ROWS);
    const tableBytes = 4 * TABLE_ROWS * (width + 1);
    const pitch = (this.pitch = tables * TABLE_ROWS);
    const eights = (this.eights = Math.ceil(((series - 1) * pitch + rows) / 8));
    const windows = blocks.reduce((a, b) => Math.max(a, b));
    this.listBytes = listBytesFor(job.count);
    this.lineBytes = lineBytesFor(width);
    // An odd number of cache lines, so that rows that are read together fall into different sets.
    this.stride = 64 * (Math.ceil((windows * width) / 16) | 1);
    const probed = Array.from({ length: series }, (): number[] => []);
    pairs.forEach(([probe], pair) => probed[probe].push(pair));
    const tableCounts = probed.map(({ length }) => 2 * Math.ceil((length * tables) / 2));
    const cells = rows * TABLE_ROWS * sum(tableCounts);
    const bytes = {
      rows: 8 * this.stride,
      lines: windows * eights * this.lineBytes,
      keys: keyBytesFor(width),
      lanes: eights + 3,
      lists: 16 * eights * this.listBytes,
      tables: (series * tables + 1) * tableBytes,
      totals: 32 * eights,
      products: 4 * cells,
      exponents: 4 * cells,
      tested: 4 * sum(tableCounts),
    };
    wasm.reserve(sum(Object.values(bytes)) + 2048);
    const at = (this.at = Object.fromEntries(
      Object.entries(bytes).map(([name, size]) => [name, wasm.allocate(size)]),
    ) as typeof bytes);
    const lanes = wasm.i32(at.lanes, Math.ceil(eights / 4)).fill(0);
    const tested = wasm.i32(at.tested, sum(tableCounts)).fill(at.tables);
    let before = 0;
    probed.forEach((own, probe) => {
      if (own.length === 0) return;
      for (let row = probe * pitch; row < probe * pitch + rows; row++) lanes[row >> 5] |= 1 << (row & 31);
      for (let i = 0; i < own.length * tables; i++)
        tested[before + i] += (pairs[own[Math.floor(i / tables)]][1] * tables + (i % tables)) * tableBytes;
      this.probes.push({
        pairs: own,
        lists: at.lists + 2 * probe * pitch * this.listBytes,
        tested: at.tested + 4 * before,
        products: at.products + 4 * rows * TABLE_ROWS * before,
        tableCount: tableCounts[probe],
      });
      before += tableCounts[probe];
    });
    this.products = wasm.f32(at.products, cells).fill(1);
    this.totals = wasm.f32(at.totals, 8 * eights);
    wasm.i32(at.exponents, cells).fill(0);
  }

  addBlock(block: number): void {
    const { wasm, job, at, stride, pitch, eights, lineBytes } = this;
    const windows = job.blocks[block];
    const lanes = Array.from({ length: 8 }, (_, lane) => wasm.f32(at.rows + lane * stride, windows * job.width));
    for (let row = 0; row < 8 * eights; row++) {
      const series = Math.floor(row / pitch);
      // A spare row of a constant would hold up the search, which could never split it.
      if (series < job.series && row % pitch < job.rows) job.fill(block, series, row % pitch, lanes[row & 7]);
      else lanes[row & 7].set(lanes[(row - 1) & 7]);
      if ((row & 7) < 7) continue;
      wasm.call.interleaveWindows(
        at.rows,
        stride,
        job.width,
        windows,
        at.lines + (row >> 3) * lineBytes,
        eights * lineBytes,
      );
    }
    for (let window = 0; window < windows; window++) this.addWindow(at.lines + window * eights * lineBytes);
  }

  private addWindow(lines: number): void {
    const { at, listBytes, lineBytes, eights } = this;
    const { rows, width, count } = this.job;
    const { prepareRows, multiplyRatios, moveExponents } = this.wasm.call;
    if (
      prepareRows(lines, lineBytes, eights, width, count, at.lanes, at.keys, at.lists, listBytes, at.tables, at.totals)
    )
      this.addFaintRows(lines);
    for (const { lists, tested, tableCount, products } of this.probes)
      multiplyRatios(lists, listBytes, rows, tested, tableCount, products);
    writeMeans(this.totals, this.pitch, rows, width, this.outputs.means.data, this.done, this.outputs.means.shape[2]);
    if (++this.done % WINDOWS_PER_PRODUCT === 0) moveExponents(at.products, at.exponents, this.products.length);
  }

  /** The part of the faint test rows in one window, in double precision. */
  private addFaintRows(lines: number): void {
    const { wasm, listBytes, pitch } = this;
    const { rows, width, pairs } = this.job;
    pairs.forEach(([probe, test], pair) => {
      for (let row = 0, own = test * pitch; row < rows; row++, own++) {
        if (this.totals[own] > 0) continue;
        const window = wasm.f32(lines + (own >> 3) * this.lineBytes + 4 * (own & 7), 8 * width);
        const edges = wasm.i32(this.at.lists + 2 * probe * pitch * listBytes, (rows * listBytes) / 2);
        for (let i = 0; i < rows; i++) {
          const top = sumOverRuns(window, edges, (i * listBytes) / 2);
          const value = Math.log(top / sumOverRuns(window, edges, ((2 * i + 1) * listBytes) / 4));
          this.outputs.logRatios.data[(pair * rows + i) * rows + row] += Number.isFinite(value) ? value : NaN;
        }
      }
    });
  }

  finish(): void {
    const { at, products, pitch } = this;
    const { rows } = this.job;
    this.wasm.call.moveExponents(at.products, at.exponents, products.length);
    this.wasm.call.takeLogarithms(at.products, at.exponents, products.length);
    for (const { pairs, tableCount, products: first } of this.probes) {
      for (let row = 0, from = (first - at.products) / 4; row < rows; row++, from += tableCount * TABLE_ROWS) {
        for (let i = 0; i < pairs.length; i++)
          addRow(this.outputs.logRatios.data, (pairs[i] * rows + row) * rows, products, from + i * pitch, rows);
      }
    }
  }
}

/** Fills the outputs, with the logarithms summed and not yet averaged. */
export function simdContrasts(job: ContrastJob, outputs: Contrasts): void {
  withInstance((wasm) => {
    const contrast = new Contrast(wasm, job, outputs);
    for (const block of job.blocks.keys()) contrast.addBlock(block);
    contrast.finish();
  });
}
