// Which stored results form a cohort. Runs and `restwave report` both decide it here, from the folder alone.
import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { RestwaveError, type Method } from '@restwave/core';
import {
  fingerprintOf,
  leaveOut,
  readGroupFolder,
  readRecordingFolder,
  readStatus,
  RECORDS,
  type Contents,
  type Header,
  type HeaderReader,
} from './store';
import type { Terminal } from './terminal';

/** A recording of a cohort, with those of its results that agree with the others'. */
export interface Member extends Contents {
  readonly name: string;
  /** Its subject, where the last cohort's design names another than the recording. */
  readonly person?: string;
}

async function subfolders(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => {
    throw new RestwaveError(
      'file-access',
      `Cannot read the folder ${folder}. Give the --out folder of an earlier run.`,
    );
  });
  return entries
    .filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'))
    .map(({ name }) => name)
    .sort();
}

/** Each recording in an output folder, and the methods that were attempted on it. */
async function findAttempts(out: string): Promise<Map<string, string[]>> {
  const attempts = new Map<string, string[]>();
  for (const name of (await subfolders(out)).filter((folder) => folder !== 'group')) {
    const folder = join(out, name);
    const hasResult = (method: string): boolean => existsSync(join(folder, method, 'result.json'));
    if (!existsSync(join(folder, 'status.json')) && !hasResult('overview')) continue;
    const stored = (await subfolders(folder)).filter(hasResult);
    const methods = [...stored, ...Object.keys((await readStatus(folder)).missing)];
    if (methods.length) attempts.set(name, methods);
  }
  return attempts;
}

/** The recordings of a folder that must hold some, with a warning for each method that is not loaded. */
export async function findResults(out: string, methods: readonly Method[], terminal: Terminal): Promise<string[]> {
  const attempts = await findAttempts(out);
  if (attempts.size === 0)
    throw new RestwaveError('file-access', `${out} holds no results. Give the --out folder of an earlier run.`);
  for (const name of new Set([...attempts.values()].flat())) {
    if (![...RECORDS, ...methods].some((method) => method.name === name))
      terminal.warn(`The results of "${name}" are left out; load its method with --plugin.`);
  }
  return [...attempts.keys()];
}

/** The recordings of the last cohort that was run, or all of them where none was. */
export async function findCohort(out: string, methods: readonly Method[]): Promise<string[]> {
  const present = [...(await findAttempts(out)).keys()];
  const { recordings } = await readStatus(join(out, 'group'));
  if (Array.isArray(recordings)) return recordings.filter((name) => present.includes(name));
  // The first release kept no such list, but its group results name their subjects.
  const groups = (await readGroupFolder(out, methods)).results;
  const kept = new Set(groups.flatMap(({ subjects = [] }) => subjects.filter((name) => present.includes(name))));
  for (const name of present) {
    const { missing } = await readStatus(join(out, name));
    if (groups.every(({ method, subjects }) => subjects?.includes(name) || missing[method])) kept.add(name);
    else kept.delete(name);
  }
  return [...kept];
}

/** The names of the settings in which two results of one method differ. The first release stored no `settings`. */
function differences(header: Header, other: Header): string[] {
  const compared = header.settings && other.settings;
  const [own, theirs] = [header, other].map(({ version, seed, options, settings }): Record<string, unknown> => ({
    ...(compared && settings),
    ...options,
    seed,
    version,
  }));
  return Object.keys({ ...own, ...theirs }).filter((key) => JSON.stringify(own[key]) !== JSON.stringify(theirs[key]));
}

/** The first of the results whose settings most share. */
function commonest(headers: readonly Header[]): Header {
  const kinds: { header: Header; count: number }[] = [];
  for (const header of headers) {
    const kind = kinds.find((other) => differences(header, other.header).length === 0);
    if (kind) kind.count++;
    else kinds.push({ header, count: 1 });
  }
  return kinds.reduce((best, kind) => (kind.count > best.count ? kind : best)).header;
}

/** Reads the recordings' headers, and leaves out each result whose settings are not those of most. */
export async function readMembers(
  out: string,
  names: readonly string[],
  methods: readonly Method[],
  read?: HeaderReader,
): Promise<Member[]> {
  const folders: Contents[] = [];
  for (const name of names) folders.push(await readRecordingFolder(join(out, name), methods, read));
  const all = folders.flatMap(({ results }) => results);
  const usual = new Map<string, Header>();
  for (const method of new Set(all.map((header) => header.method)))
    usual.set(method, commonest(all.filter((header) => header.method === method)));
  const reasonAgainst = (header: Header): string | undefined => {
    const differing = differences(header, usual.get(header.method) ?? header).join(', ');
    return differing && `It is left out of the cohort, since it differs from the other recordings in: ${differing}.`;
  };
  const { design = [] } = await readStatus(join(out, 'group'));
  return names.map((name, i) => ({
    ...leaveOut(folders[i], reasonAgainst),
    name,
    person: design.find(({ recording, subject }) => recording === name && subject !== name)?.subject,
  }));
}

/** The members' results of one method. */
export function subjectsOf(
  members: readonly Member[],
  method: string,
): { name: string; person?: string; stored: Header }[] {
  return members.flatMap(({ name, person, results }) =>
    results.filter((header) => header.method === method).map((stored) => ({ name, person, stored })),
  );
}

/** The fingerprint that a group result of these members has. */
export function groupFingerprint(members: readonly Member[], method: string): string {
  return fingerprintOf(
    subjectsOf(members, method).map(({ name, person, stored }) => [
      name,
      stored.fingerprint,
      ...(person ? [person] : []),
    ]),
  );
}

/** The group results that were computed from these very members. */
export async function readGroups(
  out: string,
  members: readonly Member[],
  methods: readonly Method[],
): Promise<Contents> {
  return leaveOut(await readGroupFolder(out, methods), ({ method, fingerprint }) =>
    fingerprint === groupFingerprint(members, method)
      ? undefined
      : "The recordings' results have changed since the group was analysed. Run the whole cohort again.",
  );
}
