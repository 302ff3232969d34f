import { RestwaveError } from '@restwave/core';
import { corrupt, type InputFile } from '../bytes/input-file';
import { secondsIn, underHeader, type NamedColumns } from '../text/columns';
import { quote } from '../text/decode';
import { isNumeric } from '../text/numbers';
import { allRows, numberAt, openTable, type Row, type TextTable } from '../text/rows';
import { inputContext, type InputOptions } from './options';

/** How a table of avalanches is written. */
export interface AvalancheTableOptions extends InputOptions {
  /** The width of the bins in which they were found, in seconds. */
  readonly binWidth: number;
}

/** Avalanches in order of time, as `@restwave/avalanche` takes them. Times are in seconds. */
export interface AvalancheTable {
  readonly start: Float64Array;
  readonly duration: Float64Array;
  readonly size: Float64Array;
  /** One fewer, and NaN across a break. */
  readonly quietTimes: Float64Array;
  readonly binWidth: number;
  readonly segmentEnds: readonly number[];
}

const START = ['start', 'onset', 'starttime'];
const FIRST_BIN = ['firstbin', 'startbin'];
const TIME = ['time', 'times', 'spiketime', 'spiketimes', 'timestamp', 't'];
/** A time may be this far from a whole number of bins, since it was rounded for the file. */
const BIN_TOLERANCE = 0.2;

/** The named columns or, without a header, the rows from the first that holds a number. */
async function openColumns(
  file: InputFile,
  keys: readonly string[],
  options?: InputOptions,
): Promise<{ table: TextTable; columns: NamedColumns }> {
  const table = await openTable(file, inputContext(file, options));
  const all = await allRows(table);
  const rows = all.filter(({ comment }) => !comment);
  const columns = underHeader(all, (find) => find(...keys) >= 0) ?? { titles: [], rows, find: () => -1 };
  if (columns.rows.length === 0) throw corrupt(file, 'has no rows below its header.');
  if (columns.titles.length === 0 && !rows[0].cells.some(isNumeric))
    throw corrupt(file, `has no column named ${keys[0]}. Its first row begins with ${quote(rows[0].cells[0])}.`);
  return { table, columns };
}

function finiteAt(table: TextTable, row: Row, column: number): number {
  const value = numberAt(table, row, column);
  if (Number.isFinite(value)) return value;
  throw corrupt(table.file, `has no number in ${table.place(row.line, column)}.`);
}

function secondsPerUnit({ file }: TextTable, { titles }: NamedColumns, column: number): number {
  const unit = titles[column]?.unit ?? 's';
  const seconds = secondsIn(unit);
  if (seconds === undefined) throw corrupt(file, `gives times in ${quote(unit)}, but they must be in s, ms or min.`);
  return seconds;
}

/** Gives a row's start and end in seconds. */
function spanReader(table: TextTable, columns: NamedColumns, binWidth: number): (row: Row) => [number, number] {
  const { find, titles } = columns;
  const lacking = (names: string): RestwaveError => corrupt(table.file, `has no column named ${names}.`);
  const start = find(...START);
  if (start >= 0) {
    const other = find('duration', 'end', 'stop', 'offset');
    if (other < 0) throw lacking('duration or end');
    return (row) => {
      const [from, value] = [start, other].map((at) => finiteAt(table, row, at) * secondsPerUnit(table, columns, at));
      return [from, other === find('duration') ? from + value : value];
    };
  }
  const places = titles.length ? [find(...FIRST_BIN), find('lastbin', 'endbin')] : [0, 1];
  if (places[1] < 0) throw lacking('last bin');
  return (row) => {
    const [first, last] = places.map((column) => finiteAt(table, row, column));
    if (Number.isInteger(first) && Number.isInteger(last)) return [first * binWidth, (last + 1) * binWidth];
    throw corrupt(
      table.file,
      `has no whole bins in row ${row.line}. For seconds, add the header start, duration, size.`,
    );
  };
}

export async function avalanchesOf(file: InputFile, given: AvalancheTableOptions): Promise<AvalancheTable> {
  const { binWidth, ...options } = { ...given };
  if (!(binWidth > 0 && binWidth < Infinity))
    throw new RestwaveError('invalid-option', [
      'A table of avalanches needs the width of its bins in seconds, as ',
      { option: 'binWidth' },
      '.',
    ]);
  const { table, columns } = await openColumns(file, [...START, ...FIRST_BIN], options);
  const { rows, titles, find } = columns;
  const sizeColumn = titles.length ? find('size') : 2;
  if (sizeColumn < 0) throw corrupt(file, 'has no column named size.');
  const spans = rows.map(spanReader(table, columns, binWidth));

  function onGrid(seconds: number, what: string, { line }: Row): number {
    const bins = seconds / binWidth;
    if (bins > 0.5 && Math.abs(bins - Math.round(bins)) < BIN_TOLERANCE + 1e-4 * bins)
      return Math.round(bins) * binWidth;
    throw corrupt(file, [
      `has a ${what} of ${Number(bins.toPrecision(4))} bins in row ${line}, but it must be a whole number from 1. Check the order of the rows, and `,
      { option: 'binWidth' },
      '.',
    ]);
  }

  // Restwave's own table leaves the quiet time empty before a break.
  const quietColumn = find('quiettimeafter');
  const endsSegment = rows.map(
    (row, i) => i === rows.length - 1 || (quietColumn >= 0 && Number.isNaN(numberAt(table, row, quietColumn))),
  );
  const size = Float64Array.from(rows, (row) => finiteAt(table, row, sizeColumn));
  const empty = size.findIndex((value) => value <= 0);
  if (empty >= 0)
    throw corrupt(file, `has a size of ${size[empty]} in row ${rows[empty].line}, but sizes are positive.`);
  return {
    start: Float64Array.from(spans, ([from]) => from),
    duration: Float64Array.from(spans, ([from, to], i) => onGrid(to - from, 'duration', rows[i])),
    size,
    quietTimes: Float64Array.from(spans.slice(1), ([from], i) =>
      endsSegment[i] ? NaN : onGrid(from - spans[i][1], 'quiet time', rows[i + 1]),
    ),
    binWidth,
    segmentEnds: spans.flatMap(([, to], i) => (endsSegment[i] ? [to] : [])),
  };
}

export async function spikeTimesOf(file: InputFile, options?: InputOptions): Promise<Float64Array> {
  const { table, columns } = await openColumns(file, TIME, options);
  const { rows, titles, find } = columns;
  // Without a header, the numbers of the units are whole and the times are not.
  const isFraction = (column: number): boolean =>
    rows.some((row) => isNumeric(row.cells[column] ?? '') && numberAt(table, row, column) % 1 !== 0);
  const candidates = titles.length ? [find(...TIME)] : [...rows[0].cells.keys()].filter(isFraction);
  if (candidates.length !== 1)
    throw new RestwaveError(
      'ambiguous-file',
      `In ${file.name}, no one column holds seconds. Add a header that names it time, or time (ms).`,
    );
  const seconds = secondsPerUnit(table, columns, candidates[0]);
  return Float64Array.from(rows, (row) => finiteAt(table, row, candidates[0]) * seconds);
}
