import { RestwaveError, requireMemory, type Message } from '@restwave/core';

/** `count` pieces of `length` bytes, the first at `offset` and the others `stride` bytes apart. */
export interface Strided {
  readonly offset: number;
  readonly length: number;
  readonly stride: number;
  readonly count: number;
}

/** The files beside a file. Readers reach other files only through this, so no text in a file can steer a path. */
export interface Folder {
  list(): Promise<readonly string[]>;
  /** `name` comes from `list`. */
  file(name: string): Promise<InputFile>;
  parent(): Folder | undefined;
}

/** Bytes that can be read at any place, wherever they are kept. It holds nothing open. */
export interface InputFile {
  readonly name: string;
  /** The full path in Node. */
  readonly path: string;
  readonly size: number;
  readonly folder: Folder;
  /** The pieces end to end. They lie within the file. The result may be a view, so do not write to it. */
  gather(pieces: Strided): Promise<Uint8Array>;
}

/** How much a reader takes in at once. */
export const BLOCK_BYTES = 4 * 2 ** 20;

export const NO_FOLDER: Folder = {
  list: async () => [],
  file: (name) => Promise.reject(new RestwaveError('file-access', `There is no file ${name}.`)),
  parent: () => undefined,
};

/** The error for a damaged file. `problem` follows the file's name. */
export function corrupt(file: { readonly name: string }, problem: Message): RestwaveError {
  return new RestwaveError('corrupt-file', [`${file.name} `, problem].flat());
}

/** Refuses a range that the file cannot hold. */
export function requireWithin(file: InputFile, offset: number, length: number, what: string): void {
  if (offset >= 0 && length >= 0 && offset + length <= file.size) return;
  throw corrupt(
    file,
    `is truncated or damaged: ${what} should end at byte ${offset + length}, but the file has ${file.size} bytes.`,
  );
}

export async function readBytes(
  file: InputFile,
  offset: number,
  length: number,
  what = 'its content',
): Promise<Uint8Array> {
  requireWithin(file, offset, length, what);
  requireMemory(length, `Reading ${file.name}`, 'Split the file, or save it in a format such as EDF.');
  return file.gather({ offset, length, stride: length, count: 1 });
}

/** The first bytes, or all of a shorter file. */
export function readHead(file: InputFile, length: number): Promise<Uint8Array> {
  return readBytes(file, 0, Math.min(length, file.size));
}

/** Gathers pieces by reading straight through the bytes between them, a block at a time. */
export async function gatherThrough(
  read: (offset: number, length: number) => Uint8Array | Promise<Uint8Array>,
  { offset, length, stride, count }: Strided,
): Promise<Uint8Array> {
  if (count === 1 || length === stride) return read(offset, length * count);
  const joined = new Uint8Array(length * count);
  const step = Math.max(1, Math.floor(BLOCK_BYTES / stride));
  for (let first = 0; first < count; first += step) {
    const pieces = Math.min(step, count - first);
    const block = await read(offset + first * stride, (pieces - 1) * stride + length);
    for (let i = 0; i < pieces; i++) joined.set(block.subarray(i * stride, i * stride + length), (first + i) * length);
  }
  return joined;
}

/** Bytes in memory as a file. */
export function memoryFile(bytes: Uint8Array, like: Pick<InputFile, 'name' | 'path' | 'folder'>): InputFile {
  const read = (offset: number, length: number): Uint8Array =>
    new Uint8Array(bytes.buffer, bytes.byteOffset + offset, length);
  const { name, path, folder } = like;
  return { name, path, folder, size: bytes.length, gather: (pieces) => gatherThrough(read, pieces) };
}

/** Part of a file as a file. */
export function partOfFile(file: InputFile, offset: number, size: number, what: string): InputFile {
  requireWithin(file, offset, size, what);
  return { ...file, size, gather: (pieces) => file.gather({ ...pieces, offset: offset + pieces.offset }) };
}

/** What follows the last slash or backslash. */
export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** In lower case, without its dot. */
export function extensionOf(name: string): string {
  return /\.([^./\\]+)$/.exec(name)?.[1].toLowerCase() ?? '';
}

export function stemOf(name: string): string {
  return name.replace(/\.[^./\\]+$/, '');
}

/** The file of this name in the same folder, in any letter case. Folders in the name are ignored. */
export async function findBeside(file: InputFile, name: string): Promise<InputFile | undefined> {
  const names = await file.folder.list();
  const wanted = baseName(name);
  const fold = (text: string): string => text.normalize().toLowerCase();
  const found = names.includes(wanted) ? wanted : names.find((other) => fold(other) === fold(wanted));
  return found === undefined ? undefined : file.folder.file(found);
}
