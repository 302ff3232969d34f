// Who each recording is of, and under which conditions: from its name, and from a table.
import {
  listNames,
  RestwaveError,
  type DesignEntry,
  type DesignRow,
  type Variables,
  type WarningOptions,
} from '@restwave/core';

const BIDS_ENTITIES = { session: 'ses', task: 'task', acquisition: 'acq', run: 'run' };

/** A recording as its name describes it. A BIDS name gives the subject, session, task, acquisition and run. */
export function designOfName(recording: string): DesignEntry {
  const subject = /(?:^|-)(sub-[a-z\d]+)_/i.exec(recording)?.[1];
  const entities = Object.entries(BIDS_ENTITIES).flatMap(([variable, key]) => {
    const value = subject && new RegExp(`_${key}-([a-zA-Z\\d]+)`).exec(recording)?.[1];
    return value ? [[variable, value]] : [];
  });
  return { recording, subject: subject ?? recording, variables: Object.fromEntries(entities) };
}

/** Letter case does not count, nor do the leading zeros that a spreadsheet drops from a number. */
function fold(name: string): string {
  return name
    .normalize()
    .toLowerCase()
    .replace(/^0+(?=\d+$)/, '');
}

/** The name that a table uses for a variable, in any letter case. */
export function findVariable(variables: Variables, name: string): string | undefined {
  return Object.keys(variables).find((key) => fold(key) === fold(name));
}

/** A path names the recording of its stem, or of the stem with as many folders in front as make it unique. */
function recordingsNamed(entries: readonly DesignEntry[], name: string): DesignEntry[] {
  const steps = name.replace(/\.[a-z]\w*(\.gz)?$/i, '').split(/[/\\]/);
  for (const key of [name, ...steps.map((_, i) => steps.slice(i).join('-'))].map(fold)) {
    const named = entries.filter(({ recording, partOf = recording }) => [recording, partOf].map(fold).includes(key));
    if (named.length) return named;
  }
  return [];
}

function recordingsOf(entries: readonly DesignEntry[], subject: string): DesignEntry[] {
  const keyOf = (name: string): string => fold(name.replace(/^sub-/i, ''));
  return entries.filter((entry) => keyOf(entry.subject) === keyOf(subject));
}

function withRow(entry: DesignEntry, { recording, subject, variables, place }: DesignRow): DesignEntry {
  const kept = Object.entries(entry.variables).filter(([name]) => !findVariable(variables, name));
  return {
    ...entry,
    subject: (recording && subject) ?? entry.subject,
    variables: { ...Object.fromEntries(kept), ...variables },
    place,
  };
}

/**
 * The recordings that a table lists, in its order, with its subjects and variables over those that they had. An unknown
 * or repeated recording is an error. A table of subjects alone, such as `participants.tsv`, may list further people.
 */
export function applyDesign(
  entries: readonly DesignEntry[],
  rows: readonly DesignRow[],
  { onWarning }: WarningOptions = {},
): DesignEntry[] {
  const applied = new Map<DesignEntry, DesignEntry>();
  const absent: string[] = [];
  for (const [i, { place = `row ${i + 1} of the design`, ...row }] of rows.entries()) {
    const name = row.recording ?? row.subject ?? '';
    const named = row.recording ? recordingsNamed(entries, name) : recordingsOf(entries, name);
    if (named.length === 0 && row.recording) {
      const known = listNames(entries.map(({ recording }) => recording));
      throw new RestwaveError('invalid-input', `The recording "${name}" in ${place} is unknown. There are ${known}.`);
    }
    if (named.length === 0) absent.push(`${name} (${place})`);
    for (const entry of named) {
      const earlier = applied.get(entry)?.place;
      if (earlier)
        throw new RestwaveError('invalid-input', `"${name}" is listed twice: in ${earlier}, and in ${place}.`);
      applied.set(entry, withRow(entry, { ...row, place }));
    }
  }
  if (applied.size === 0) {
    const known = listNames([...new Set(entries.map(({ subject }) => subject))]);
    throw new RestwaveError(
      'invalid-input',
      `The design has no column named recording, and none of its subjects is known: ${listNames(absent, 3)}. There are ${known}.`,
    );
  }
  if (rows.every(({ subject }) => !subject) && entries.every(({ recording, subject }) => subject === recording))
    onWarning?.('The design has no column named subject, so each recording counts as another person.');
  if (absent.length) onWarning?.(`There is no recording of ${listNames(absent)}.`);
  return [...applied.values()];
}
