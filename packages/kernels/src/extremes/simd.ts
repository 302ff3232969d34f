import type { ContrastJob, Contrasts } from './job';
import code from '../generated/extremes';
import { WasmInstance } from '../wasm';

interface Exports {
  prepareRows(
    rows: number,
    rowCount: number,
    stride: number,
    width: number,
    count: number,
    lines: number,
    lists: number,
    listBytes: number,
    tables: number,
    totals: number,
  ): void;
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
const TABLE_ROWS = 24;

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

function allocateLines(wasm: WasmInstance<Exports>, width: number): number {
  return wasm.allocate(48 * width + 1024);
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
    const lines = allocateLines(wasm, width);
    const lists = wasm.allocate(2 * windows * listBytes);
    const padded = wasm.f32(rows, (windows + 7) * width);
    padded.set(values);
    // Spare windows of a constant would hold up the search, which could never split them.
    for (let window = windows; window % 8; window++) padded.copyWithin(window * width, 0, width);
    wasm.call.prepareRows(rows, windows, 4 * width, width, count, lines, lists, listBytes, 0, 0);
    const edges = wasm.i32(lists, (windows * listBytes) / 2);
    for (let list = 0; list < 2 * windows; list++)
      markRuns(edges, (list * listBytes) / 4, marks, (list >> 1) * width, list % 2 ? -1 : 1);
  });
}

function sumOverRuns(window: Float32Array, edges: Int32Array, list: number): number {
  let total = 0;
  for (let run = list + 1; run <= list + 2 * edges[list]; run += 2)
    for (let i = edges[run], stop = edges[run + 1]; i < stop; i++) total += window[i];
  return total;
}

function addRow(into: Float64Array, at: number, values: Float32Array, from: number, count: number): void {
  for (let i = 0; i < count; i++) into[at + i] += values[from + i];
}

/** One series in the kernel's memory, by address. */
interface Series extends Readonly<Record<'power' | 'lists' | 'tables', number>> {
  /** The indices of the pairs in which it is the probe. */
  readonly probed: readonly number[];
}

/** The kernel's memory for one job. */
class Contrast {
  private readonly listBytes: number;
  private readonly stride: number;
  private readonly tableCount: number;
  private readonly series: Series[];
  private readonly probes: (Series & Record<'tested' | 'products', number>)[];
  private readonly at: Record<'lines' | 'totals' | 'products' | 'exponents', number>;
  private readonly products: Float32Array;
  private readonly totals: Float32Array;
  private done = 0;

  constructor(
    private readonly wasm: WasmInstance<Exports>,
    private readonly job: ContrastJob,
    private readonly outputs: Contrasts,
  ) {
    const { rows, width, blocks, pairs } = job;
    const tableCount = (this.tableCount = Math.ceil(rows / TABLE_ROWS));
    const tableBytes = 4 * TABLE_ROWS * (width + 1);
    const pairCells = rows * tableCount * TABLE_ROWS;
    const cells = pairCells * pairs.length;
    this.listBytes = listBytesFor(job.count);
    // An odd number of cache lines, so that rows that are read together fall into different sets.
    this.stride = 64 * (Math.ceil((blocks.reduce((a, b) => Math.max(a, b)) * width) / 16) | 1);
    const bytes = {
      power: (rows + 7) * this.stride,
      lists: 2 * rows * this.listBytes,
      tables: tableCount * tableBytes,
    };
    wasm.reserve(job.series * (bytes.power + bytes.lists + bytes.tables) + 8 * cells);
    this.series = Array.from({ length: job.series }, (_, index) => {
      const probed = [...pairs.keys()].filter((pair) => pairs[pair][0] === index);
      const lists = probed.length && wasm.allocate(bytes.lists);
      return { probed, lists, power: wasm.allocate(bytes.power), tables: wasm.allocate(bytes.tables) };
    });
    this.at = {
      lines: allocateLines(wasm, width),
      totals: wasm.allocate(4 * (rows + 7)),
      products: wasm.allocate(4 * cells),
      exponents: wasm.allocate(4 * cells),
    };
    let before = 0;
    this.probes = this.series
      .filter(({ lists }) => lists)
      .map((probe) => {
        const tested = Int32Array.from(
          { length: probe.probed.length * tableCount },
          (_, i) =>
            this.series[pairs[probe.probed[Math.floor(i / tableCount)]][1]].tables + (i % tableCount) * tableBytes,
        );
        const products = this.at.products + 4 * pairCells * before;
        before += probe.probed.length;
        return { ...probe, products, tested: wasm.place(tested) };
      });
    this.products = wasm.f32(this.at.products, cells).fill(1);
    this.totals = wasm.f32(this.at.totals, rows);
    wasm.i32(this.at.exponents, cells).fill(0);
  }

  addBlock(block: number): void {
    const { wasm, job, stride } = this;
    const samples = job.blocks[block] * job.width;
    this.series.forEach(({ power }, index) => {
      for (let row = 0; row < job.rows; row++) job.fill(block, index, row, wasm.f32(power + row * stride, samples));
      for (let row = job.rows; row % 8; row++) wasm.f32(power + row * stride, samples).set(wasm.f32(power, samples));
    });
    for (let start = 0; start < samples; start += job.width) this.addWindow(4 * start);
  }

  private addWindow(offset: number): void {
    const { at, totals, listBytes, stride, tableCount } = this;
    const { rows, width, count } = this.job;
    const { prepareRows, multiplyRatios, moveExponents } = this.wasm.call;
    const { data: means, shape } = this.outputs.means;
    const faint: { series: number; row: number }[] = [];
    for (let series = 0; series < this.series.length; series++) {
      const { power, lists, tables } = this.series[series];
      prepareRows(power + offset, rows, stride, width, count, at.lines, lists, listBytes, tables, at.totals);
      for (let row = 0; row < rows; row++) {
        means[(series * rows + row) * shape[2] + this.done] = Math.abs(totals[row]) / width;
        if (!(totals[row] > 0)) faint.push({ series, row });
      }
    }
    for (const { lists, tested, probed, products } of this.probes)
      multiplyRatios(lists, listBytes, rows, tested, probed.length * tableCount, products);
    for (const { series, row } of faint) this.addExactly(series, row, offset);
    if (++this.done % WINDOWS_PER_PRODUCT === 0) moveExponents(at.products, at.exponents, this.products.length);
  }

  /** A faint test row's part in one window, in double precision. */
  private addExactly(series: number, row: number, offset: number): void {
    const { wasm, listBytes } = this;
    const { rows, width, pairs } = this.job;
    const window = wasm.f32(this.series[series].power + row * this.stride + offset, width);
    pairs.forEach(([probe, test], pair) => {
      if (test !== series) return;
      const edges = wasm.i32(this.series[probe].lists, (rows * listBytes) / 2);
      for (let i = 0; i < rows; i++) {
        const top = sumOverRuns(window, edges, (i * listBytes) / 2);
        const value = Math.log(top / sumOverRuns(window, edges, ((2 * i + 1) * listBytes) / 4));
        this.outputs.logRatios.data[(pair * rows + i) * rows + row] += Number.isFinite(value) ? value : NaN;
      }
    });
  }

  finish(): void {
    const { at, products } = this;
    const { rows } = this.job;
    this.wasm.call.moveExponents(at.products, at.exponents, products.length);
    this.wasm.call.takeLogarithms(at.products, at.exponents, products.length);
    let from = 0;
    for (const { probed } of this.probes) {
      for (let row = 0; row < rows; row++) {
        for (const pair of probed) {
          addRow(this.outputs.logRatios.data, (pair * rows + row) * rows, products, from, rows);
          from += this.tableCount * TABLE_ROWS;
        }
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
