import { mkdir, readdir, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { RestwaveError, type StoredResult, type Table } from '@restwave/core';
import {
  checkResultFiles,
  decodeResult,
  decodeResultHeader,
  filesOfResult,
  type ResultHeader,
} from '../results/decode';
import { RESULT_FILE, resultFiles } from '../results/encode';
import { accessing, ifMissing } from './access';
import { diskFile } from './disk-file';
import { startSha256 } from './hash';
import { hiddenBeside, partialBeside, prepareTarget, writeDurably } from './write-file';

const HOUR = 3_600_000;
const FILES_AT_ONCE = 4;

/** Deletes a replaced result. Whatever else its folder held moves to the new one. */
async function retire(old: string, target: string): Promise<void> {
  const owned = await diskFile(join(old, RESULT_FILE))
    .then(filesOfResult)
    .catch(() => []);
  const dropped = new Set([...owned, ...(await readdir(target))]);
  for (const name of await readdir(old)) {
    if (!dropped.has(name)) await rename(join(old, name), join(target, name));
    // result.json goes last: it tells a later run which files are the result's own.
    else if (name !== RESULT_FILE) await rm(join(old, name), { recursive: true, force: true });
  }
  await rm(old, { recursive: true, force: true });
}

/** Clears up after a writer that was killed. */
async function recover(old: string, target: string): Promise<void> {
  if (await stat(old).catch(ifMissing))
    await ((await stat(target).catch(ifMissing)) ? retire(old, target) : rename(old, target));
  const prefix = basename(hiddenBeside(target, ''));
  for (const name of await readdir(dirname(target))) {
    if (!name.startsWith(prefix) || !/^[\da-f]{12}\.partial$/.test(name.slice(prefix.length))) continue;
    const path = join(dirname(target), name);
    const changed = (await stat(path).catch(ifMissing))?.mtimeMs ?? Infinity;
    if (Date.now() - changed > HOUR) await rm(path, { recursive: true, force: true });
  }
}

/** A few at a time, since each waits for the disk. A fault is thrown only when no file is being written any more. */
async function writeAll(folder: string, files: ReadonlyMap<string, Uint8Array[]>): Promise<void> {
  const left = files.entries();
  const writers = Array.from({ length: FILES_AT_ONCE }, async () => {
    for (const [name, bytes] of left) await writeDurably(join(folder, name), bytes);
  });
  await Promise.allSettled(writers);
  await Promise.all(writers);
}

async function swapIn(partial: string, target: string, old: string): Promise<void> {
  const existing = await stat(target).catch(ifMissing);
  if (!existing) return rename(partial, target);
  if (!existing.isDirectory())
    throw new RestwaveError('file-access', `Cannot write a result to ${target}: it is a file, not a folder.`);
  await rename(target, old);
  await rename(partial, target).catch(async (error: unknown) => {
    await rename(old, target);
    throw error;
  });
  await retire(old, target);
}

/**
 * Stores a result in a folder: `result.json`, its arrays as NPY and its tables as CSV.
 *
 * They are written beside the folder and renamed into place, so the folder never holds part of a result or a mix of
 * two. An older result there is replaced; other files are kept.
 */
export async function writeResult(folder: string, stored: StoredResult, tables: readonly Table[] = []): Promise<void> {
  const files = resultFiles(stored, tables);
  await accessing('write', folder, async () => {
    const target = await prepareTarget(folder);
    const tag = (await startSha256()).update(basename(target)).digest('hex').slice(0, 8);
    const partial = partialBeside(target);
    const old = hiddenBeside(target, `${tag}.replaced`);
    await recover(old, target);
    try {
      await mkdir(partial);
      await writeAll(partial, files);
      await swapIn(partial, target, old);
    } finally {
      await rm(partial, { recursive: true, force: true });
    }
  });
}

/**
 * The result that {@link writeResult} stored in a folder, with its arrays loaded. With `keys`, such as `within.slices`,
 * only the arrays under those keys of `results` are loaded, and all others are `null`.
 */
export async function readResult<Results = unknown>(
  folder: string,
  { keys }: { readonly keys?: readonly string[] } = {},
): Promise<StoredResult<Results>> {
  return decodeResult<Results>(await diskFile(join(folder, RESULT_FILE)), keys);
}

/** All of a stored result but its `results`, whose arrays are not loaded. */
export async function readResultHeader(folder: string): Promise<ResultHeader> {
  return decodeResultHeader(await diskFile(join(folder, RESULT_FILE)));
}

/** Refuses a stored result that lacks a key or an array, without loading the arrays. It lists any missing CSV tables. */
export async function checkResult(folder: string): Promise<{ header: ResultHeader; missingTables: string[] }> {
  return checkResultFiles(await diskFile(join(folder, RESULT_FILE)));
}
