import { listNames, RestwaveError, type DesignRow } from '@restwave/core';
import { corrupt, type InputFile } from '../bytes/input-file';
import { keyOf, underHeader, type NamedColumns } from '../text/columns';
import { quote } from '../text/decode';
import { unguard } from '../text/encode-table';
import { parseNumber, type DecimalMark } from '../text/numbers';
import { allRows, openTable, type Row } from '../text/rows';
import { inputContext, type InputOptions } from './options';

const RECORDING = ['recording', 'recordings', 'file', 'filename'];
const SUBJECT = ['subject', 'participantid', 'subjectid', 'participant', 'subjects'];
/** Narrower than for numbers, since `none` can be a level. */
const MISSING = /^(|nan|na|n\/a|#n\/?a|#nv)$/i;

function textAt({ cells }: Row, column: number): string | undefined {
  const text = unguard(cells[column] ?? '')
    .normalize('NFKC')
    .replace(/\s+/g, ' ');
  return MISSING.test(text) ? undefined : text;
}

/** `Patient` and `patient` are one level, under its first spelling. */
function oneSpelling(texts: readonly (string | undefined)[]): (string | undefined)[] {
  const first = new Map(texts.toReversed().map((text) => [text?.toLowerCase(), text]));
  return texts.map((text) => first.get(text?.toLowerCase()));
}

function valuesOf(texts: readonly (string | undefined)[], mark: DecimalMark): (string | number | null)[] {
  const numbers = texts.map((text) => parseNumber(text ?? '', mark));
  const hasWords = numbers.includes(undefined) || !numbers.some(Number.isFinite);
  return oneSpelling(texts).map((text, i) => {
    const number = numbers[i];
    if (number !== undefined && Number.isFinite(number)) return number;
    return hasWords ? (text ?? null) : null;
  });
}

function requireFit(file: InputFile, { titles, rows }: NamedColumns, spaced: boolean): void {
  const names = titles.map(({ name }) => name).filter(Boolean);
  const twice = names.find((name, i) => names.findIndex((other) => keyOf(other) === keyOf(name)) < i);
  if (twice) throw corrupt(file, `has two columns named ${quote(twice)}.`);
  if (rows.length === 0) throw corrupt(file, 'has no rows below its header.');
  // Between spaces, an empty cell would shift those after it.
  const uneven = rows.find(
    ({ cells }) => cells.slice(titles.length).some(Boolean) || (spaced && cells.length < titles.length),
  );
  if (uneven)
    throw corrupt(file, `has ${uneven.cells.length} cells in row ${uneven.line}, but ${titles.length} in its header.`);
}

export async function designOf(file: InputFile, options?: InputOptions): Promise<DesignRow[]> {
  const table = await openTable(file, inputContext(file, options));
  const all = await allRows(table);
  const columns = underHeader(all, (find) => find(...RECORDING, ...SUBJECT) >= 0);
  if (!columns) {
    throw new RestwaveError(
      'unsupported-format',
      `${file.name} has no column named recording or subject. Its first row is: ${listNames(all[0].cells.map(quote))}.`,
    );
  }
  requireFit(file, columns, table.spaced);
  const { titles, rows, find } = columns;
  const textsOf = (column: number): (string | undefined)[] => rows.map((row) => textAt(row, column));
  const recordingColumn = find(...RECORDING);
  const subjectColumn = find(...SUBJECT);
  for (const column of [recordingColumn, subjectColumn].filter((at) => at >= 0)) {
    const empty = rows.find(({ cells }) => !cells[column] || cells[column] === 'n/a');
    if (empty) throw corrupt(file, `has no ${titles[column].name} in row ${empty.line}.`);
  }
  // Initials such as NA are names here.
  const namesOf = (column: number): string[] => rows.map(({ cells }) => unguard(cells[column] ?? '').normalize());
  const recordings = namesOf(recordingColumn);
  const subjects = oneSpelling(namesOf(subjectColumn));
  const variables = titles.flatMap(({ name }, column) =>
    name && column !== recordingColumn && column !== subjectColumn
      ? [{ name: name.replace(/(?<=\S) ?\(.*\)$/, ''), values: valuesOf(textsOf(column), table.mark) }]
      : [],
  );
  return rows.map(({ line }, i) => ({
    ...(recordings[i] && { recording: recordings[i] }),
    ...(subjects[i] && { subject: subjects[i] }),
    variables: Object.fromEntries(variables.map(({ name, values }) => [name, values[i]])),
    place: `row ${line} of ${file.name}`,
  }));
}
