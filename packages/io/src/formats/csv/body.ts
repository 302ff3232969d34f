import { requireMemory } from '@restwave/core';
import { corrupt } from '../../bytes/input-file';
import { quote } from '../../text/decode';
import { unguard } from '../../text/encode-table';
import { GrowingArray } from '../../text/growing-array';
import { parseNumber } from '../../text/numbers';
import { isBlank, numberAt, type Row } from '../../text/rows';
import { DAY, parseClock } from '../../text/clock';
import type { Layout } from './layout';
import type { Column } from './column';

/** A run of rows with one mark. */
export interface Mark {
  readonly start: number;
  stop: number;
  readonly description: string;
}

/** The rows of samples, as columns. */
export interface Body {
  /** One array for each column; empty for those that hold no numbers. */
  readonly values: readonly Float64Array[];
  /** The line of each sample. */
  readonly lines: Float64Array;
  readonly marks: readonly Mark[];
  /** Rows of empty cells that were passed over between samples. */
  readonly blanks: number;
}

class Collector {
  readonly values: GrowingArray[];
  readonly lines = new GrowingArray();
  readonly marks: Mark[] = [];
  blanks = 0;
  readonly #layout: Layout;
  readonly #signals: number[];
  readonly #counts: number[];
  readonly #markers: number[];
  readonly #time: number;
  readonly #width: number;
  readonly #openMarks = new Map<number, Mark>();
  #pending: Row[] = [];
  #lastTime = NaN;

  constructor(layout: Layout, columns: readonly Column[]) {
    const having = (...roles: string[]): number[] =>
      columns.flatMap(({ role }, at) => (roles.includes(role) ? [at] : []));
    [this.#layout, this.#width, this.values] = [layout, columns.length, columns.map(() => new GrowingArray())];
    [this.#signals, this.#counts, this.#markers] = [having('signal'), having('counter', 'trial'), having('marker')];
    this.#time = having('time')[0] ?? -1;
  }

  add(row: Row): void {
    if (row.comment) return;
    if (isBlank(row)) return void this.#pending.push(row);
    // In a table of one column, an empty cell is an empty line.
    if (this.#width === 1) for (const blank of this.#pending) this.#addSample(blank);
    else this.blanks += this.#pending.filter(({ cells }) => cells.length > 1).length;
    if (this.#pending.length > 0) this.#pending = [];
    const { table } = this.#layout;
    if (row.cells.length > this.#width && row.cells.slice(this.#width).some((cell) => cell.trim()))
      throw corrupt(table.file, `has ${row.cells.length} cells in row ${row.line}, but only ${this.#width} columns.`);
    // A row that holds only a mark lies between two samples.
    if (!this.#addMarks(row) || this.#time < 0 || this.#signals.some((at) => row.cells[at]?.trim()))
      this.#addSample(row);
  }

  #addMarks({ cells }: Row): boolean {
    let marked = false;
    for (const at of this.#markers) {
      const value = parseNumber(cells[at] ?? '', this.#layout.table.mark);
      if (value === 0 || Number.isNaN(value)) continue;
      const description = String(value ?? unguard(cells[at].trim()));
      const sample = this.lines.length;
      const open = this.#openMarks.get(at);
      marked = true;
      if (open?.description === description && open.stop === sample) open.stop++;
      else this.#openMarks.set(at, this.marks[this.marks.push({ start: sample, stop: sample + 1, description }) - 1]);
    }
    return marked;
  }

  #addSample(row: Row): void {
    const { table, kinds } = this.#layout;
    // Where cells are lacking, there is no telling which ones.
    const short =
      row.cells.length < kinds.length && this.#signals.some((at) => at >= row.cells.length && kinds[at] === 'number');
    for (const at of this.#signals) {
      const value = numberAt(table, row, at);
      this.values[at].push(short ? NaN : value);
    }
    for (const at of this.#counts) this.values[at].push(parseNumber(row.cells[at] ?? '', table.mark) ?? NaN);
    if (this.#time >= 0) this.values[this.#time].push(short ? NaN : this.#timeOf(row));
    this.lines.push(row.line);
  }

  #timeOf(row: Row): number {
    const { table, kinds } = this.#layout;
    const cell = row.cells[this.#time] ?? '';
    if (kinds[this.#time] !== 'clock' || !cell.trim()) return numberAt(table, row, this.#time);
    const clock = parseClock(cell);
    if (Number.isNaN(clock))
      throw corrupt(table.file, `has ${quote(cell)} in ${table.place(row.line, this.#time)}, where a time should be.`);
    return (this.#lastTime = clock + DAY * (Math.round((this.#lastTime - clock) / DAY) || 0));
  }
}

export async function readBody(layout: Layout, columns: readonly Column[]): Promise<Body> {
  const { table, start } = layout;
  const collector = new Collector(layout, columns);
  const take = (rows: readonly Row[]): void => {
    const cells = (collector.lines.length + rows.length) * columns.length;
    if (cells > 4 * table.file.size + 1e6)
      throw corrupt(table.file, `is not a table: most rows lack most of its ${columns.length} columns.`);
    requireMemory(12 * cells, `Reading ${table.file.name}`, 'Split the file, or save it as EDF or NPY.');
    for (const row of rows) collector.add(row);
  };
  take(table.first.slice(start));
  for await (const rows of table.rest) take(rows);
  const { values, lines, marks, blanks } = collector;
  return { values: values.map((column) => column.values()), lines: lines.values(), marks, blanks };
}
