import { closeSync, fstatSync, openSync, readSync, type Stats } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { RestwaveError } from '@restwave/core';
import { gatherThrough, type Folder, type InputFile, type Strided } from '../bytes/input-file';
import { accessing } from './access';

/** Below this many bytes between pieces, reading through them costs less than one call for each piece. */
const WORTH_SKIPPING = 4096;

function changed(path: string): RestwaveError {
  return new RestwaveError('file-access', [{ path }, ' has changed since it was opened. Open it again.']);
}

/** Reads are synchronous, which makes many small ones several times cheaper. Each call takes a few megabytes at most. */
async function gather(path: string, known: Stats, pieces: Strided): Promise<Uint8Array> {
  const descriptor = openSync(path, 'r');
  const fill = (into: Uint8Array, at: number, offset: number, length: number): Uint8Array => {
    for (let done = 0; done < length;) {
      const got = readSync(descriptor, into, at + done, Math.min(length - done, 2 ** 30), offset + done);
      if (got === 0) throw changed(path);
      done += got;
    }
    return into;
  };
  try {
    // A file that is still being recorded only grows, and stays readable.
    const now = fstatSync(descriptor);
    if (now.ino !== known.ino || (now.size <= known.size && now.mtimeMs !== known.mtimeMs)) throw changed(path);
    const { offset, length, stride, count } = pieces;
    if (stride - length < WORTH_SKIPPING)
      return await gatherThrough((from, size) => fill(new Uint8Array(size), 0, from, size), pieces);
    const joined = new Uint8Array(length * count);
    for (let i = 0; i < count; i++) fill(joined, i * length, offset + i * stride, length);
    return joined;
  } finally {
    closeSync(descriptor);
    await setImmediate();
  }
}

function diskFolder(path: string): Folder {
  let names: Promise<string[]> | undefined;
  return {
    list: () => (names ??= readdir(path).catch(() => [])),
    file: (name) => diskFile(join(path, name)),
    parent: () => (dirname(path) === path ? undefined : diskFolder(dirname(path))),
  };
}

export async function diskFile(given: string): Promise<InputFile> {
  const known = await accessing('read', given, () => stat(given));
  if (!known.isFile()) {
    throw new RestwaveError(
      'file-access',
      ['Cannot read ', { path: given }, `: it is ${known.isDirectory() ? 'a folder' : 'not a regular file'}.`],
    );
  }
  const path = resolve(given);
  return {
    name: basename(path),
    path,
    size: known.size,
    folder: diskFolder(dirname(path)),
    gather: (pieces) => accessing('read', given, () => gather(path, known, pieces)),
  };
}
