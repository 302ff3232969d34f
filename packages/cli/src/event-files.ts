// A recording's events, in the formats that viewers open.
import { join } from 'node:path';
import type { Table } from '@restwave/core';
import { removeOwn, writeOwn } from './outputs';

export const EVENT_FILES = ['events.tsv', 'annotations.txt'] as const;

/** Numbers are rounded to a microsecond, or a millionth, and a missing one is as BIDS writes it. */
function rowsOf(columns: readonly Table['columns'][string][]): (string | number | boolean)[][] {
  return Array.from(columns[0], (_, row) =>
    columns.map(({ [row]: cell }) => (typeof cell === 'number' ? Number(cell.toFixed(6)) : (cell ?? 'n/a'))),
  );
}

function toBids({ columns }: Table): string {
  return [Object.keys(columns), ...rowsOf(Object.values(columns))].map((row) => `${row.join('\t')}\n`).join('');
}

/** The text format of `mne.read_annotations`. */
function toMne({ columns: { onset, duration, trial_type: type } }: Table): string {
  const rows = rowsOf([onset, duration, type]).map((row) => `${row.join(',')}\n`);
  return `# MNE-Annotations\n# Made by Restwave\n# onset, duration, description\n${rows.join('')}`;
}

/** Without events, this removes the files of an earlier run. */
export async function writeEventFiles(folder: string, events: Table | undefined): Promise<void> {
  const [bids, mne] = EVENT_FILES.map((name) => join(folder, name));
  await (events ? writeOwn(bids, toBids(events)) : removeOwn(bids));
  await (events ? writeOwn(mne, toMne(events)) : removeOwn(mne));
}
