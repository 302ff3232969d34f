import { mkdir, open, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { accessing, ifMissing } from './access';

/** Text, bytes, or bytes that come a piece at a time. */
export type FileData = string | Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** A hidden name beside a path. */
export function hiddenBeside(path: string, suffix: string): string {
  return join(dirname(path), `.${basename(path).slice(0, 60)}.${suffix}`);
}

export function partialBeside(path: string): string {
  return hiddenBeside(path, `${crypto.randomUUID().slice(-12)}.partial`);
}

/** The place that a path leads to through any links, with its parent folders made. */
export async function prepareTarget(path: string): Promise<string> {
  const target = (await realpath(path).catch(ifMissing)) ?? resolve(path);
  await mkdir(dirname(target), { recursive: true });
  return target;
}

/** Writes a new file, and waits until it is on the disk. */
export async function writeDurably(path: string, data: FileData): Promise<void> {
  const handle = await open(path, 'wx');
  try {
    await writeFile(handle, data);
    await handle.datasync();
  } finally {
    await handle.close();
  }
}

/** Writes a file under a temporary name and then renames it, so that it appears whole or not at all. Makes its folder. */
export function writeFileWhole(path: string, data: FileData): Promise<void> {
  return accessing('write', path, async () => {
    const target = await prepareTarget(path);
    const partial = partialBeside(target);
    try {
      await writeDurably(partial, data);
      await rename(partial, target);
    } finally {
      await rm(partial, { force: true });
    }
  });
}
