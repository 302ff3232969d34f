import { RestwaveError, requireMemory } from '@restwave/core';
import Papa from 'papaparse';
import { corrupt, type InputFile } from '../bytes/input-file';
import { giveOneOf } from '../recording/options';
import { quote } from './decode';
import { TEXT_BLOCK, readLines, type TextContext } from './lines';
import { detectDecimalMark, isNumeric, parseNumber, type DecimalMark } from './numbers';

export interface Row {
  /** From 1. */
  readonly line: number;
  /** Not trimmed. A comment's cells are those after its sign. */
  readonly cells: readonly string[];
  readonly comment: boolean;
}

/** A table of text, read as far as is needed to tell how it is written. */
export interface TextTable {
  readonly file: InputFile;
  readonly mark: DecimalMark;
  /** Its cells are set apart by spaces, so an empty cell leaves no trace. */
  readonly spaced: boolean;
  readonly first: readonly Row[];
  /** About how much of the file `first` covers. It is 1 for all of it. */
  readonly share: number;
  readonly rest: AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>;
  /** Where a cell is, for a message. */
  place(line: number, column: number): string;
}

/** Excel's error values begin with `#` too. */
const COMMENT = /^\s*"?(#(?!N\/?A\b|NV\b|[A-Z/0]+[!?])|%|\/\/)/;
const DELIMITERS = ['\t', ';', '|', ',', ' '];
/** Stands for a file of one column. */
const NO_DELIMITER = '\n';

export function isBlank({ cells }: Row): boolean {
  return cells.every((cell) => cell.trim() === '');
}

function split(line: string, delimiter: string): string[] {
  if (delimiter === ' ') {
    const cells = line.includes('"')
      ? (line.match(/"[^"]*"|\S+/g) ?? []).map((cell) => cell.replace(/^"|"$/g, ''))
      : line.trim().split(/\s+/);
    return cells.length > 0 ? cells : [''];
  }
  if (!line.includes('"')) return line.split(delimiter);
  if (delimiter === NO_DELIMITER) return [line.trim().replace(/^"|"$/g, '')];
  const tight = line.trimEnd().replaceAll(`${delimiter} "`, `${delimiter}"`);
  return Papa.parse<string[]>(tight, { delimiter, newline: '\r' }).data[0] ?? [''];
}

export function commonest<Value>(values: readonly Value[]): Value {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return values.reduce(
    (best, value) => ((counts.get(value) ?? 0) >= (counts.get(best) ?? 0) ? value : best),
    values[0],
  );
}

/** `12,5` on every line is one column with decimal commas, or two of whole numbers. */
function isOneCommaColumn(name: string, lines: readonly string[], { options }: TextContext): boolean {
  const values = lines.map((line) => line.trim()).filter((line) => /^[+-]?\d/.test(line));
  if (values.length === 0 || !values.every((line) => /^[+-]?\d+(,\d+)?(e[+-]?\d+)?$/i.test(line))) return false;
  if (options.decimalMark) return options.decimalMark === 'comma';
  const title = lines.findLast((line) => !/^\s*[+-]?\d/.test(line));
  if (title !== undefined) return !title.includes(',');
  if (values.some((line) => /,0\d|^-0,/.test(line))) return true;
  if (!values.some((line) => line.includes(',')) || !values.some((line) => line.startsWith('-'))) return false;
  throw new RestwaveError('ambiguous-file', [
    `In ${name}, ${quote(values[0])} could be one number or two.`,
    ...giveOneOf('decimalMark', 'comma', 'point'),
  ]);
}

/** Of the delimiters that cut most lines alike, the one that leaves most of the text as numbers. */
function detectDelimiter(name: string, lines: readonly string[], context: TextContext): string {
  if (isOneCommaColumn(name, lines, context)) return NO_DELIMITER;
  const withDigits = lines.filter((line) => /\d/.test(line));
  const body = (withDigits.length > lines.length / 2 ? withDigits : lines).slice(-50);
  const scores = DELIMITERS.map((delimiter) => {
    const rows = body.map((line) => split(line, delimiter));
    if (rows.filter((cells) => cells.length > 1).length <= rows.length / 2) return 0;
    // Tabs that only align a table leave rows of uneven length, which spaces would cut evenly.
    const width = commonest(rows.map((cells) => cells.length));
    const uneven =
      delimiter === '\t' &&
      rows.some((cells) => cells.length !== width) &&
      rows.every((cells) => !/\S +\S/.test(cells.join('\t')));
    const aligned = uneven && new Set(body.map((line) => split(line, ' ').length)).size === 1;
    const digits = rows.flat().reduce((sum, cell) => sum + (isNumeric(cell) ? cell.replace(/\D/g, '').length : 0), 0);
    return aligned ? 0 : (1 + digits) * (delimiter === ' ' ? 0.7 : 1);
  });
  const best = Math.max(...scores);
  return best > 0 ? DELIMITERS[scores.indexOf(best)] : NO_DELIMITER;
}

/** Turns lines into rows. A quoted cell may span a few lines. */
function rowMaker(delimiter: string): (lines: readonly string[]) => Row[] {
  const isOpen = (text: string): boolean => text.split('"').length % 2 === 0;
  let before = 0;
  return (lines) => {
    const rows: Row[] = [];
    for (let i = 0; i < lines.length; i++) {
      const line = before + i + 1;
      const comment = COMMENT.test(lines[i]);
      let text = comment ? lines[i].replace(/^(\s*"?)(#+|%+|\/\/) */, '$1') : lines[i];
      if (!comment && text.includes('"') && isOpen(text) && (text.startsWith('"') || text.includes(`${delimiter}"`))) {
        const more = lines.slice(i + 1, i + 20).findIndex(isOpen) + 1;
        text = lines.slice(i, (i += more) + 1).join('\n');
      }
      rows.push({ line, comment, cells: split(text, delimiter) });
    }
    before += lines.length;
    return rows;
  };
}

/** BIDS splits on tabs alone, has no comments, and quotes only a cell that holds a tab. */
function bidsRowMaker(): (lines: readonly string[]) => Row[] {
  const cellsOf = (line: string): string[] =>
    Array.from(`\t${line}`.matchAll(/\t(?:"((?:[^"]|"")*)"(?=\t|$)|([^\t]*))/g), ([, quoted, plain]) =>
      quoted === undefined ? plain : quoted.replaceAll('""', '"'),
    );
  let line = 0;
  return (lines) => lines.map((text) => ({ line: ++line, comment: false, cells: cellsOf(text) }));
}

/** Opens CSV, TSV or a table set apart by spaces, whatever its encoding, delimiter and decimal mark. */
export async function openTable(file: InputFile, context: TextContext): Promise<TextTable> {
  const batches = readLines(file, context);
  let lines: string[] = [];
  let blocks = 0;
  for (let next; lines.length < 300 && !(next = await batches.next()).done; blocks++) lines = lines.concat(next.value);
  const filled = lines.slice(0, 2000).filter((line) => /[^\s,;|"]/.test(line) && !COMMENT.test(line));
  if (filled.length === 0) throw corrupt(file, 'is empty: it has no rows.');
  // Very long lines are judged by their start.
  const starts = filled.slice(0, 300).map((line) => line.slice(0, 2000));
  const isBids =
    /(^|_)(channels|electrodes|events|participants)\.tsv$/.test(file.name) &&
    lines[0] === filled[0] &&
    lines[0].includes('\t');
  const delimiter = isBids ? '\t' : detectDelimiter(file.name, starts, context);
  const toRows = isBids ? bidsRowMaker() : rowMaker(delimiter);
  const first = toRows(lines);
  const cells = first.slice(0, 2000).flatMap((row) => (row.comment ? [] : row.cells.slice(0, 50)));
  const usualMark = isBids && !cells.some((cell) => /^-?\d+,(\d\d?|\d{4,})$/.test(cell)) ? 'point' : undefined;
  async function* rest(): AsyncGenerator<Row[]> {
    for await (const batch of batches) yield toRows(batch);
  }
  return {
    file,
    mark: context.options.decimalMark ?? usualMark ?? detectDecimalMark(file.name, cells),
    spaced: delimiter === ' ',
    first,
    share: Math.min(1, (blocks * TEXT_BLOCK) / file.size),
    rest: rest(),
    place: (line, column) => `row ${line}, column ${column + 1}`,
  };
}

/** Every row that is not blank, with its cells trimmed. */
export async function allRows({ file, first, rest }: TextTable): Promise<Row[]> {
  requireMemory(16 * file.size, `Reading ${file.name}`, 'Save it as NPY.');
  const batches = [first];
  for await (const batch of rest) batches.push(batch);
  return batches
    .flat()
    .flatMap((row) => (isBlank(row) ? [] : [{ ...row, cells: row.cells.map((cell) => cell.trim()) }]));
}

/** The number in a cell, or NaN where it is missing. Other text is an error that says where it is. */
export function numberAt(table: TextTable, { line, cells }: Row, column: number): number {
  const value = parseNumber(cells[column] ?? '', table.mark);
  if (value !== undefined) return value;
  const remedy = isNumeric(cells[column]) ? [' If it is one, give ', { option: 'decimalMark' }, '.'] : [];
  throw corrupt(table.file, [
    `has ${quote(cells[column].trim())} in ${table.place(line, column)}, where a number should be.`,
    ...remedy,
  ]);
}
