import { RestwaveError, createMatrix, requireMemory, type Matrix, type NamedMatrix, type Tensor } from '@restwave/core';
import { corrupt, readHead, type InputFile } from '../bytes/input-file';
import { product } from '../bytes/numbers';
import { forwardOf } from '../formats/fif/forward';
import { isFif } from '../formats/fif/tree';
import { isMat, openMatFile } from '../formats/mat/file';
import { numbersOf, requireArray } from '../formats/mat/values';
import { chooseVariable } from '../formats/mat/variables';
import { fromFortranOrder, isNpy, readNpyArray } from '../formats/npy/array';
import { guardBounds } from '../recording/open';
import { looksLikeText, quote } from '../text/decode';
import { unguard } from '../text/encode-table';
import { parseNumber } from '../text/numbers';
import { allRows, numberAt, openTable, type Row, type TextTable } from '../text/rows';
import { inputContext, type InputOptions } from './options';

function counts(cells: readonly string[]): boolean {
  return cells.length > 1 && /^[01]$/.test(cells[0]) && cells.every((cell, i) => cell === String(Number(cells[0]) + i));
}

const SUMMARY = /^((grand|row|column) )?(totals?|sums?|means?|averages?|all):?$/i;

/** Spreadsheets and pivot tables end in rows and columns of totals, which would pass for one more channel. */
function withoutSummaries(table: TextTable, rows: readonly Row[], warn: (message: string) => void): readonly Row[] {
  const isSummary = (cell = ''): boolean => SUMMARY.test(cell.trim());
  const leaveOut = (kind: string, label: string): void =>
    warn(`The ${kind} ${quote(label)} at the end of ${table.file.name} was taken for a summary and left out.`);
  const kept = rows.slice(0, Math.max(1, rows.findLastIndex(({ cells }) => !isSummary(cells[0])) + 1));
  for (const { cells } of rows.slice(kept.length)) leaveOut('row', cells[0]);
  const header = kept.findIndex(({ cells }) => cells.length > 1 && isSummary(cells.at(-1)));
  if (header < 0) return kept;
  const titles = kept[header].cells;
  const extra = titles.slice(Math.max(1, titles.findLastIndex((title) => !isSummary(title)) + 1));
  for (const title of extra) leaveOut('column', title);
  return kept.map((row, i) => (i < header ? row : { ...row, cells: row.cells.slice(0, -extra.length) }));
}

/** The rows of numbers, and how many columns of labels come before the numbers. */
function findBody(table: TextTable, rows: readonly Row[]): { body: readonly Row[]; skip: number } {
  const isText = (cell: string): boolean => parseNumber(cell, table.mark) === undefined;
  const isTitle = ({ cells }: Row): boolean =>
    cells.some(isText) && cells.slice(1).every((cell) => !cell || isText(cell));
  const first = rows.findIndex((row) => !isTitle(row));
  if (first < 0) throw corrupt(table.file, 'holds no row of numbers.');
  const body = rows.slice(first);
  const [corner, ...across] = body[0].cells;
  const down = body.slice(1).map(({ cells }) => cells[0]);
  // pandas and R number the rows and columns. An empty diagonal is no such frame.
  const framed =
    counts(across) &&
    (isText(corner) ? !down.every(isText) : !corner && (across[0] === '0' || body[1]?.cells[1] !== ''));
  if (framed && (counts(down) || down.every(isText))) return { body: body.slice(1), skip: 1 };
  if (first === 0 && counts(body[0].cells) && down.length === across.length + 1)
    return { body: body.slice(1), skip: 0 };
  const numbered = rows[first - 1]?.cells[0] === '' && counts([corner, ...down]);
  return { body, skip: numbered || [corner, ...down].every(isText) ? 1 : 0 };
}

/** Running numbers name nothing. */
function asNames(table: TextTable, cells: readonly (string | undefined)[]): string[] | undefined {
  const names = cells.map((cell = '') => unguard(cell));
  return names.every((name) => parseNumber(name, table.mark) === undefined) ? names : undefined;
}

async function matrixOfTable(table: TextTable, warn: (message: string) => void): Promise<NamedMatrix> {
  const rows = withoutSummaries(
    table,
    (await allRows(table)).filter(({ comment }) => !comment),
    warn,
  );
  const { body, skip } = findBody(table, rows);
  const uneven = body.find(({ cells }) => cells.length !== body[0].cells.length);
  if (uneven) {
    throw corrupt(
      table.file,
      `has ${uneven.cells.length} cells in row ${uneven.line}, but ${body[0].cells.length} in row ${body[0].line}.`,
    );
  }
  // Delimiters at the end of every line add no column, nor do those at the start.
  const isUsed = (column: number): boolean => body.some(({ cells }) => cells[column] !== '');
  const columns = body[0].cells.map((_, column) => column).slice(skip);
  const square = columns.length === body.length;
  const used = square ? columns : columns.slice(columns.findIndex(isUsed), columns.findLastIndex(isUsed) + 1);
  requireMemory(8 * body.length * used.length, `Reading ${table.file.name}`, 'Use a smaller matrix.');
  // R leaves out the title of its column of row names.
  const titles = rows[rows.indexOf(body[0]) - 1]?.cells ?? [];
  const shift = titles.length === body[0].cells.length - skip ? skip : 0;
  const columnNames = asNames(
    table,
    used.map((column) => titles[column - shift]),
  );
  const rowNames = skip
    ? asNames(
        table,
        body.map(({ cells }) => cells[0]),
      )
    : undefined;
  // A square matrix that names one axis has the same order along the other.
  const either = body.length === used.length ? (rowNames ?? columnNames) : undefined;
  const names = { rowNames: rowNames ?? either, columnNames: columnNames ?? either };
  return {
    ...createMatrix(body.length, used.length, (i, j) => numberAt(table, body[i], used[j])),
    ...Object.fromEntries(Object.entries(names).filter(([, value]) => value)),
  };
}

function asMatrix(file: InputFile, { shape, data }: Tensor): Matrix {
  if (shape.length === 1 || shape.length === 2) return { shape: [shape[0], shape[1] ?? 1], data };
  throw new RestwaveError(
    'invalid-input',
    `${file.name} holds an array of ${shape.length} dimensions, but a matrix has two.`,
  );
}

async function matrixOfMat(file: InputFile, variable: string | undefined): Promise<Matrix> {
  const { name, value } = await chooseVariable(file, await openMatFile(file), variable, () => undefined);
  const { shape } = requireArray(value, `The variable ${name} of ${file.name}`);
  requireMemory(16 * product(shape), `Reading ${file.name}`, 'Use a smaller matrix.');
  return asMatrix(file, { shape, data: fromFortranOrder(await numbersOf(value), shape) });
}

export async function matrixOf(file: InputFile, options?: InputOptions): Promise<NamedMatrix> {
  const context = inputContext(file, options);
  const head = await readHead(file, 8192);
  if (isFif(head) || /\.fif\.gz$/i.test(file.name)) return forwardOf(file);
  if (isMat(head)) return guardBounds(file, () => matrixOfMat(file, context.options.variable));
  if (!isNpy(head)) {
    if (looksLikeText(head)) return matrixOfTable(await openTable(file, context), context.warn);
    throw new RestwaveError(
      'unsupported-format',
      `${file.name} is not NPY, MAT or a table of text. Save the matrix as .npy or .csv.`,
    );
  }
  return asMatrix(file, await readNpyArray(file));
}
