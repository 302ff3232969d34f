import { RestwaveError, type Annotation } from '@restwave/core';
import { corrupt, type InputFile } from '../bytes/input-file';
import { parseClock, secondsBetween } from '../text/clock';
import { secondsIn, underHeader, type NamedColumns } from '../text/columns';
import { quote } from '../text/decode';
import { unguard } from '../text/encode-table';
import type { TextContext } from '../text/lines';
import { isNumeric } from '../text/numbers';
import { allRows, numberAt, openTable, type Row, type TextTable } from '../text/rows';
import { listedStages, withStageNames } from './hypnogram';

const ONSET = ['onset', 'start', 'starttime', 'begin', 'time', 'clocktime'];
const DESCRIPTION = [
  'trialtype',
  'description',
  'label',
  'stage',
  'sleepstage',
  'annotation',
  'event',
  'type',
  'name',
  'value',
];

/** MNE writes `onset, duration, description`, with or without a header. */
function withoutHeader(file: InputFile, rows: readonly Row[]): NamedColumns {
  const body = rows.filter(({ comment }) => !comment);
  if (
    body.length === 0 ||
    !body.every(({ cells }) => cells.length === 3 && isNumeric(cells[0]) && isNumeric(cells[1]) && !isNumeric(cells[2]))
  ) {
    throw new RestwaveError(
      'unsupported-format',
      `${file.name} has no column named onset. Annotations are a table of onset, duration and description, or a list of sleep stages.`,
    );
  }
  return { titles: [], rows: body, find: (key) => ['onset', 'duration', 'description'].indexOf(key) };
}

function secondsAt(table: TextTable, { titles }: NamedColumns, row: Row, column: number): number {
  const unit = titles[column]?.unit;
  const factor = unit === undefined ? 1 : secondsIn(unit);
  if (factor === undefined)
    throw corrupt(table.file, `gives times in ${quote(unit ?? '')}, but they must be in s, ms or min.`);
  return column < 0 ? NaN : numberAt(table, row, column) * factor;
}

/** Reads times that are seconds, or times of day. Those count from the recording's start, or else from the first. */
function timeReader(
  table: TextTable,
  columns: NamedColumns,
  { warn, startTime }: AnnotationContext,
): (row: Row, column: number) => number {
  let origin = parseClock(startTime ?? '');
  return (row, column) => {
    const cell = row.cells[column] ?? '';
    const clock = parseClock(cell);
    if (Number.isNaN(clock)) return secondsAt(table, columns, row, column);
    // MNE writes times from the start as dates in 1970, where the recording has no date.
    if (cell.startsWith('1970-01-01') || /^\d+:\d\d([.,]\d+)?$/.test(cell)) return clock;
    if (Number.isNaN(origin)) {
      origin = clock;
      warn(
        `${table.file.name} gives times of day, but the recording's start is unknown. Its first row was taken for that start.`,
      );
    }
    return secondsBetween(origin, clock);
  };
}

/** How to read a table, and when the recording that it belongs to begins. */
export interface AnnotationContext extends TextContext {
  readonly startTime?: string;
}

/** A BIDS `events.tsv`, a list of stages, or any table with an onset, a duration or an end, and a description. */
export async function readEventTable(file: InputFile, context: AnnotationContext): Promise<Annotation[]> {
  const table = await openTable(file, context);
  const rows = await allRows(table);
  const headed = underHeader(
    rows,
    (find) => find(...ONSET) >= 0 && find('duration', 'end', 'stop', ...DESCRIPTION) >= 0,
  );
  const stages = headed ? undefined : listedStages(file, rows, context);
  if (stages) return withStageNames(file, stages, context);
  const columns = headed ?? withoutHeader(file, rows);
  const start = columns.find(...ONSET);
  const length = columns.find('duration');
  const end = columns.find('end', 'stop', 'endtime', 'offset');
  const timeAt = timeReader(table, columns, context);
  const described = DESCRIPTION.map((key) => columns.find(key)).filter((column) => column >= 0);
  const annotations = columns.rows.flatMap((row): Annotation[] => {
    const onset = timeAt(row, start);
    const duration = (length >= 0 ? secondsAt(table, columns, row, length) : timeAt(row, end) - onset) || 0;
    if (duration < 0 || duration === Infinity)
      throw corrupt(file, `has a duration of ${duration} s in row ${row.line}.`);
    // Between spaces, the last column takes the rest of its line.
    const textAt = (column: number): string =>
      table.spaced && column === columns.titles.length - 1
        ? row.cells.slice(column).join(' ')
        : (row.cells[column] ?? '');
    const description = described.map(textAt).find((text) => text && text !== 'n/a') ?? '';
    return Number.isFinite(onset) ? [{ onset, duration, description: unguard(description).normalize() }] : [];
  });
  const skipped = columns.rows.length - annotations.length;
  if (skipped > 0) context.warn(`${skipped} rows of ${file.name} have no onset and were left out.`);
  annotations.sort((a, b) => a.onset - b.onset);
  // A spreadsheet turns a date into days since 1900, which would crowd whole stages into one second.
  const [first] = annotations;
  const last = annotations.at(-1);
  if (
    last &&
    annotations.length > 2 &&
    first.onset > 25_000 &&
    last.onset - first.onset < Math.min(1, first.duration / 10)
  )
    throw corrupt(file, "has onsets that look like a spreadsheet's days. Save them as seconds or as times of day.");
  // Numbers in other tables may be trigger codes.
  const areStages =
    columns.find('stage', 'sleepstage') >= 0 ||
    (annotations.length > 1 &&
      annotations.every(({ onset, duration }) => duration % 30 === 0 && (onset - annotations[0].onset) % 30 === 0));
  return areStages ? withStageNames(file, annotations, context) : annotations;
}
