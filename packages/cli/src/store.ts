import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isTypedArray } from 'node:util/types';
import { RestwaveError, wordMessage, type DesignEntry, type Method, type StoredResult } from '@restwave/core';
import { checkResult, readResult, writeResult } from '@restwave/io/node';
import { atlasRecord, attemptMethod, cleaning, overview, type MissingResult, type Outcome } from '@restwave/pipeline';
import { moveAsideIfForeign, readOwn, writeOwn } from './outputs';
import { FLAGS_AND_NAMES } from './usage';

/** What is stored like a method's result, and is none of the analyses. */
export const RECORDS: readonly Method[] = [overview, cleaning, atlasRecord];

export type Header = Omit<StoredResult, 'results'>;

/** For each method without a result, why. */
export type MissingResults = Record<string, MissingResult & { readonly fingerprint?: string }>;

/** The content of a `status.json`. */
export interface Status {
  /** The methods whose last attempt gave no result. In the file this key is `setbacks`. */
  readonly missing: MissingResults;
  /** The SHA-256 of the recording that was last analysed into this folder. */
  readonly input?: string;
  /** A digest of the results that the folder's report shows. */
  readonly reported?: string;
  /** In the group's folder, the recordings of the last cohort. */
  readonly recordings?: readonly string[];
  /** And their subjects and variables. */
  readonly design?: readonly DesignEntry[];
}

/** What a recording's or the group's folder holds. */
export interface Contents {
  /** The sound results, which belong together. */
  readonly results: readonly Header[];
  readonly missing: MissingResults;
  /** The methods among those whose stored result cannot be read. */
  readonly damaged: readonly string[];
}

/** A digest of plain data. */
export function fingerprintOf(value: unknown): string {
  const hash = (content: string | NodeJS.ArrayBufferView): string => createHash('sha256').update(content).digest('hex');
  // An anatomy's arrays would make a hundred megabytes of text.
  return hash(JSON.stringify(value, (_, part) => (isTypedArray(part) ? hash(part) : part)));
}

/** The status of a folder. A damaged one counts as none, since each result says for itself what it is. */
export async function readStatus(folder: string): Promise<Status> {
  try {
    const { setbacks, ...rest } = JSON.parse((await readOwn(join(folder, 'status.json'))) ?? '{}');
    return { ...rest, missing: { ...setbacks } };
  } catch {
    return { missing: {} };
  }
}

/** Changes a folder's status. A method that is given as `undefined` is no longer missing; the others stay. */
export async function updateStatus(
  folder: string,
  changes: Partial<Omit<Status, 'missing'>> & { readonly missing?: Partial<MissingResults> },
): Promise<void> {
  const earlier = await readStatus(folder);
  const { missing, ...rest } = { ...earlier, ...changes };
  const status = { format: 1, setbacks: { ...earlier.missing, ...missing }, ...rest };
  await writeOwn(join(folder, 'status.json'), `${JSON.stringify(status, null, 2)}\n`);
}

/** Writes a recording's or a group's result, with its tables. */
export async function storeResult(folder: string, method: Method, stored: StoredResult): Promise<void> {
  const tables = (stored.subjects ? method.group : method)?.tables?.(stored.results, stored.recording.channels);
  await moveAsideIfForeign(join(folder, method.name, 'result.json'));
  await writeResult(join(folder, method.name), stored, tables && [...tables]);
}

/** Whether a folder holds this very result, with all its files. One of a later format is an error, so that it is kept. */
export async function isStored(folder: string, method: string, fingerprint: string): Promise<boolean> {
  try {
    const { header, missingTables } = await checkResult(join(folder, method));
    return header.fingerprint === fingerprint && missingTables.length === 0;
  } catch (error) {
    if (error instanceof RestwaveError && error.code !== 'unsupported-format') return false;
    throw error;
  }
}

/** Like `attemptMethod`, with a reason in the command line's words. */
export function attempt(method: Method, work: () => Promise<StoredResult>): Promise<Outcome> {
  return attemptMethod(method, () =>
    work().catch((error: unknown) => {
      throw error instanceof RestwaveError
        ? new RestwaveError(error.code, wordMessage(error.parts, FLAGS_AND_NAMES))
        : error;
    }),
  );
}

export function damagedResult(detail: string): MissingResult {
  return { status: 'failed', reason: `Its stored result cannot be read. ${detail}` };
}

/** Reads the header of the result in a folder. */
export type HeaderReader = (folder: string) => Promise<Header>;

const checkedHeader: HeaderReader = async (folder) => (await checkResult(folder)).header;

async function readHeaders(
  folder: string,
  methods: readonly Method[],
  status: Status,
  read = checkedHeader,
): Promise<Contents> {
  const results: Header[] = [];
  const missing: MissingResults = {};
  const damaged: string[] = [];
  for (const { name } of methods) {
    if (status.missing[name]) missing[name] = status.missing[name];
    if (missing[name] || !existsSync(join(folder, name))) continue;
    try {
      results.push(await read(join(folder, name)));
    } catch (error) {
      if (!(error instanceof RestwaveError)) throw error;
      missing[name] = damagedResult(wordMessage(error.parts, FLAGS_AND_NAMES));
      damaged.push(name);
    }
  }
  return { results, missing, damaged };
}

/** The contents without the results against which there is a reason. */
export function leaveOut(contents: Contents, reasonAgainst: (header: Header) => string | undefined): Contents {
  const missing = { ...contents.missing };
  for (const header of contents.results) {
    const reason = reasonAgainst(header);
    if (reason) missing[header.method] = { status: 'skipped', reason };
  }
  return { ...contents, missing, results: contents.results.filter(({ method }) => !missing[method]) };
}

export async function readGroupFolder(out: string, methods: readonly Method[]): Promise<Contents> {
  const folder = join(out, 'group');
  return readHeaders(folder, methods, await readStatus(folder));
}

/** What a folder holds for the recording that was last analysed into it, the overview first. */
export async function readRecordingFolder(
  folder: string,
  methods: readonly Method[],
  read?: HeaderReader,
): Promise<Contents & { readonly input?: string }> {
  const status = await readStatus(folder);
  const own = await readHeaders(folder, [overview, ...methods], status, read);
  // The record of an earlier cleaning or atlas belongs to no result that is left.
  const steps = own.results.flatMap(({ preprocessing }) => preprocessing.map(({ kind }) => kind));
  const records = [...(steps.includes('clean') ? [cleaning] : []), ...(steps.includes('atlas') ? [atlasRecord] : [])];
  const contents = records.length ? await readHeaders(folder, [overview, ...records, ...methods], status, read) : own;
  const input = status.input ?? contents.results[0]?.input.sha256;
  const reason = 'Its stored result is of another file with the same name, or of an earlier version of this file.';
  return { ...leaveOut(contents, (header) => (header.input.sha256 === input ? undefined : reason)), input };
}

/** Loads a result whose header was read before. */
export async function loadResult(folder: string, { method, fingerprint }: Header): Promise<StoredResult> {
  const stored = await readResult(join(folder, method));
  if (stored.fingerprint === fingerprint) return stored;
  throw new RestwaveError('file-access', `Another run has just replaced a result of ${method}. Run this again.`);
}

/**
 * The contents with their arrays, in the order of the methods. One that was never attempted is left out, and one that is
 * at hand is not read again.
 */
export async function loadOutcomes(
  folder: string,
  contents: Contents,
  methods: readonly Method[],
  atHand: readonly Outcome[] = [],
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const method of methods) {
    const header = contents.results.find((other) => other.method === method.name);
    const same = atHand.find((own) => own.status === 'done' && own.stored.fingerprint === header?.fingerprint);
    if (header) outcomes.push(same ?? (await attempt(method, () => loadResult(folder, header))));
    else if (contents.missing[method.name]) outcomes.push({ method, ...contents.missing[method.name] });
  }
  return outcomes;
}

/** One line for each distinct reason among the named methods. */
export function describeMissing(
  missing: MissingResults,
  methods: readonly string[],
): (MissingResult & { readonly text: string })[] {
  const affected = methods.filter((name) => missing[name]);
  return [...new Set(affected.map((name) => missing[name].reason))].map((reason) => {
    const names = affected.filter((name) => missing[name].reason === reason);
    const { status } = missing[names[0]];
    return {
      status,
      reason,
      text: names.length === methods.length ? reason : `${names.join(', ')} ${status}. ${reason}`,
    };
  });
}
