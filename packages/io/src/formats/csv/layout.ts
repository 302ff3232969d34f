import { RestwaveError } from '@restwave/core';
import { corrupt } from '../../bytes/input-file';
import { requireChannelCount, type ReadContext } from '../../recording/format';
import { giveOneOf } from '../../recording/options';
import { isUnitRow, parseTitle, unitOfCell, type Title } from '../../text/columns';
import { parseNumber } from '../../text/numbers';
import { allRows, commonest, isBlank, type Row, type TextTable } from '../../text/rows';
import { parseClock } from '../../text/clock';

export type CellKind = 'number' | 'clock' | 'text' | 'empty';

/** A table with one column for each channel, and where its samples begin. */
export interface Layout {
  readonly table: TextTable;
  /** The index in `table.first` of the first row of samples. */
  readonly start: number;
  /** What each column mostly holds. */
  readonly kinds: readonly CellKind[];
  /** Empty where there is no header. */
  readonly titles: readonly Title[];
  /** The text of the comments and titles above the samples. */
  readonly notes: string;
}

function kindOf(table: TextTable, cell = ''): CellKind {
  const value = parseNumber(cell, table.mark);
  if (value !== undefined) return Number.isNaN(value) ? 'empty' : 'number';
  return Number.isNaN(parseClock(cell)) ? 'text' : 'clock';
}

function columnKinds(table: TextTable, rows: readonly Row[]): CellKind[] {
  const width = commonest(rows.map(({ cells }) => cells.length));
  const alike = rows.filter(({ cells }) => cells.length >= width);
  return Array.from({ length: width }, (_, column) => {
    const kinds = alike.map(({ cells }) => kindOf(table, cells[column])).filter((kind) => kind !== 'empty');
    // A column with a fair share of numbers is a signal with bad cells, which must not be passed over as text.
    if (kinds.filter((kind) => kind === 'number').length > kinds.length / 5) return 'number';
    return kinds.length > 0 ? commonest(kinds) : 'empty';
  });
}

/** A header of `0,1,2` or `time,1,2,3`, which the next row does not resemble. */
function isNumberedHeader(table: TextTable, row: Row, next: Row | undefined): boolean {
  const cells = row.cells.map((cell) => cell.trim());
  const numbers = kindOf(table, cells[0]) === 'number' ? cells : cells.slice(1);
  const counts =
    numbers.length > 1 &&
    /^[01]$/.test(numbers[0]) &&
    numbers.every((cell, i) => cell === String(Number(numbers[0]) + i));
  return counts && (numbers !== cells || numbers.length > 4 || !!next?.cells.some((cell) => /[.,]\d/.test(cell)));
}

function isSampleRow(table: TextTable, { cells, comment }: Row, kinds: readonly CellKind[]): boolean {
  if (comment || cells.length < kinds.length / 2) return false;
  const found = kinds.flatMap((kind, column) =>
    kind === 'number' || kind === 'clock' ? [kindOf(table, cells[column])] : [],
  );
  const texts = found.filter((kind) => kind === 'text').length;
  const values = found.filter((kind) => kind === 'number' || kind === 'clock').length;
  // `Sample rate,250` is a note; a row with one bad cell is a row of samples, and will be refused as such.
  return values > texts || (values === texts && values > 0 && found[0] !== 'text');
}

/** Between spaces, a unit in brackets belongs to the name before it. */
function titleCells(table: TextTable, { cells }: Row): string[] {
  const joined: string[] = [];
  for (const cell of cells.map((each) => each.trim())) {
    if (table.spaced && /^[[(]/.test(cell) && /^[^[(]/.test(joined[joined.length - 1] ?? ''))
      joined[joined.length - 1] += ` ${cell}`;
    else joined.push(cell);
  }
  return joined;
}

/** The last row above the samples that has a name for most columns, and a row of units under it. */
function findHeader(
  table: TextTable,
  above: readonly Row[],
  kinds: readonly CellKind[],
): { titles: Title[]; notes: Row[] } {
  const needed = kinds.findLastIndex((kind) => kind === 'number') + 1;
  const rows = above.filter((row) => !isBlank(row));
  const unitRow = rows.length > 0 && isUnitRow(rows[rows.length - 1].cells) ? rows.pop() : undefined;
  const fits = (row: Row): boolean => {
    const cells = titleCells(table, row);
    const filled = cells.filter(Boolean).length;
    if (row.comment && cells.some((cell) => /[:=]/.test(cell))) return false;
    if (row.comment || table.spaced)
      return cells.length === kinds.length || (!row.comment && cells.length === kinds.length - 1);
    return (
      cells.length >= needed - 1 &&
      filled > kinds.filter((kind) => kind === 'number').length / 2 &&
      (filled > 1 || needed <= 2)
    );
  };
  const header = rows.findLast((row) => !row.comment && fits(row)) ?? rows.slice(-1).find(fits);
  const cells = header ? titleCells(table, header) : [];
  // R leaves out the title of its column of row names.
  if (header && cells.length === needed - 1) cells.unshift('');
  const units = unitRow?.cells.map(unitOfCell) ?? [];
  if (table.spaced && unitRow && units.length === kinds.length - 1) units.unshift('');
  const titles = Array.from({ length: Math.max(cells.length, units.length) }, (_, i): Title => {
    const title = parseTitle(cells[i] ?? '');
    return { name: title.name, unit: units[i] || title.unit };
  });
  return { titles, notes: rows.filter((row) => row !== header) };
}

function describe(table: TextTable): Layout & { readonly ignored?: Row } {
  const filled = table.first.filter((row) => !row.comment && !isBlank(row));
  const numbered = filled.slice(0, 400).filter(({ cells }) => cells.some((cell) => kindOf(table, cell) === 'number'));
  const kinds =
    numbered.length > 0 ? columnKinds(table, numbered.slice(-Math.min(40, Math.ceil(numbered.length / 2)))) : [];
  let start = table.first.findIndex((row) => isSampleRow(table, row, kinds));
  if (start < 0)
    throw new RestwaveError('unsupported-format', `${table.file.name} is text, but holds no table of numbers.`);
  if (isNumberedHeader(table, table.first[start], table.first[start + 1])) start++;
  const { titles, notes } = findHeader(table, table.first.slice(0, start), kinds);
  const ignored = titles.some(({ name }) => name) ? undefined : notes.findLast(({ comment }) => !comment);
  return {
    table,
    start,
    kinds,
    titles,
    notes: notes.map(({ cells }) => cells.join(' ').slice(0, 500)).join('\n'),
    ignored,
  };
}

function hasChannelsInRows({ table, start, kinds, titles }: Layout, { options }: ReadContext): boolean {
  if (options.channelsIn) return options.channelsIn === 'rows';
  const rows = table.first.slice(start).filter((row) => !row.comment && !isBlank(row)).length;
  const named = titles.filter(({ name }) => /\p{L}/u.test(name)).length > kinds.length / 2;
  if (named && (kinds[0] !== 'text' || kinds.length <= rows)) return false;
  if (table.share < 1) return kinds.length > rows / table.share;
  if (rows !== kinds.length || kinds[0] === 'text') return kinds.length > rows;
  throw new RestwaveError('ambiguous-file', [
    `${table.file.name} holds a square table of ${rows} x ${rows}, so either axis could be time.`,
    ...giveOneOf('channelsIn', 'rows', 'columns'),
  ]);
}

/** The same table with rows and columns exchanged. Short rows above it stay above it. */
async function transposed({ table, kinds }: Layout): Promise<TextTable> {
  const rows = await allRows(table);
  const filled = ({ cells }: Row): number => cells.filter(Boolean).length;
  const top = rows.findIndex((row) => !row.comment && filled(row) > Math.max(1, kinds.length / 2));
  const body = rows.slice(Math.max(0, top)).filter(({ comment }) => !comment);
  requireChannelCount(table.file, body.length, true);
  const uneven = body.find(({ cells }) => cells.length !== body[0].cells.length);
  if (uneven)
    throw corrupt(
      table.file,
      `has ${uneven.cells.length} cells in row ${uneven.line}, but ${body[0].cells.length} in row ${body[0].line}.`,
    );
  const notes = rows
    .slice(0, Math.max(0, top))
    .map((row) => ({ ...row, cells: [row.cells.join(' '), ':'], comment: true }));
  const columns = body[0].cells.map((_, i) => ({
    line: i + 1,
    comment: false,
    cells: body.map(({ cells }) => cells[i]),
  }));
  return {
    ...table,
    spaced: false,
    first: [...notes, ...columns],
    rest: [],
    place: (line, column) => table.place(body[column]?.line, line - 1),
  };
}

/** Finds the header and the samples, and turns a table whose channels lie in rows. */
export async function findLayout(table: TextTable, context: ReadContext): Promise<Layout> {
  const upright = describe(table);
  const layout = hasChannelsInRows(upright, context) ? describe(await transposed(upright)) : upright;
  requireChannelCount(table.file, Math.max(layout.kinds.length, layout.titles.length), true);
  if (layout.ignored)
    context.warn(
      `Row ${layout.ignored.line} does not name the ${layout.kinds.length} columns, and was taken for a title.`,
    );
  return layout;
}
