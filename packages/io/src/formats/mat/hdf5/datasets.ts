import { requireMemory } from '@restwave/core';
import { inflate } from '../../../bytes/inflate';
import { corrupt, gatherThrough, memoryFile, partOfFile, readBytes, type InputFile } from '../../../bytes/input-file';
import { product } from '../../../bytes/numbers';
import { MESSAGES, isDefined, readLeaves, uint, unsupported, type Messages } from './objects';

const DEFLATE = 1;
const SHUFFLE = 2;
const FLETCHER = 3;

/** An array's extent, slowest axis first, and the bytes in one of its values. */
export interface Extent {
  readonly shape: readonly number[];
  readonly width: number;
}

interface Chunk {
  readonly file: InputFile;
  /** A bit for each filter that was not applied. */
  readonly skipped: number;
  readonly corner: readonly number[];
}

/** The filters in the order in which they were applied (IV.A.2.l). */
function filtersOf(messages: Messages): number[] {
  const [bytes] = messages(MESSAGES.filters);
  let at = bytes?.[0] === 1 ? 8 : 2;
  return Array.from({ length: bytes?.[1] ?? 0 }, () => {
    const id = uint(bytes, at, 2);
    const named = bytes[0] === 1 || id > 255;
    const values = uint(bytes, at + (named ? 6 : 4), 2);
    at += (named ? 8 + uint(bytes, at + 2, 2) : 6) + 4 * (values + (bytes[0] === 1 ? values % 2 : 0));
    return id;
  });
}

/** What a chunk that was never written holds (IV.A.2.f). Empty stands for zeros. */
function fillValueOf(messages: Messages, width: number): Uint8Array {
  const [bytes = new Uint8Array()] = messages(MESSAGES.fillValue);
  const sizeAt = bytes[0] === 3 ? 2 : 4;
  const defined = bytes[0] === 3 ? bytes[1] & 32 : bytes[3];
  return defined && uint(bytes, sizeAt, 4) === width
    ? bytes.subarray(sizeAt + 4, sizeAt + 4 + width)
    : new Uint8Array();
}

async function unpack(
  { file, skipped }: Chunk,
  filters: readonly number[],
  size: number,
  width: number,
): Promise<Uint8Array> {
  const applied = filters.filter((_, i) => !(skipped & (1 << i)));
  let bytes = await readBytes(file, 0, file.size);
  for (let filter = applied.pop(); filter !== undefined; filter = applied.pop()) {
    const before = bytes;
    if (filter === DEFLATE)
      bytes = await inflate(
        { file: memoryFile(before, file), container: 'deflate' },
        size + (applied.includes(FLETCHER) ? 4 : 0),
      );
    else if (filter === SHUFFLE)
      bytes = before.map((byte, i) => (i < size ? before[(i % width) * (size / width) + Math.floor(i / width)] : byte));
    else if (filter === FLETCHER) bytes = before.subarray(0, -4);
    else throw unsupported(file, `the HDF5 filter ${filter}`);
  }
  if (bytes.length !== size)
    throw corrupt(file, `is damaged: a chunk has ${bytes.length} bytes, but should have ${size}.`);
  return bytes;
}

/** Copies a chunk into an array, one run along the fastest axis at a time. A chunk at an edge overhangs the array. */
function paste(
  bytes: Uint8Array,
  chunk: readonly number[],
  corner: readonly number[],
  into: Uint8Array,
  { shape, width }: Extent,
): void {
  const copy = (axis: number, from: number, to: number): void => {
    const count = Math.min(chunk[axis], shape[axis] - corner[axis]);
    const source = from * chunk[axis];
    const target = to * shape[axis] + corner[axis];
    if (axis === shape.length - 1) into.set(bytes.subarray(source * width, (source + count) * width), target * width);
    else for (let i = 0; i < count; i++) copy(axis + 1, source + i, target + i);
  };
  copy(0, 0, 0);
}

/** The chunks by their place along the slowest axis. */
async function findChunks(
  file: InputFile,
  tree: number,
  chunk: readonly number[],
  { shape }: Extent,
): Promise<Chunk[][]> {
  const leaves = await readLeaves(file, tree, 16 + 8 * shape.length);
  const corners = leaves.map(({ key }) => shape.map((_, axis) => uint(key, 8 + 8 * axis)));
  const fits = corners.every((corner) => corner.every((at, axis) => at < shape[axis] && at % chunk[axis] === 0));
  if (!fits || new Set(corners.map(String)).size !== leaves.length)
    throw corrupt(
      file,
      `is damaged: the chunks of an array of ${shape.toReversed().join(' x ')} overlap or lie outside it.`,
    );
  const slabs: Chunk[][] = [];
  leaves.forEach(({ key, address }, i) =>
    (slabs[corners[i][0] / chunk[0]] ??= []).push({
      file: partOfFile(file, address, uint(key, 0, 4), 'a chunk'),
      skipped: uint(key, 4, 4),
      corner: corners[i],
    }),
  );
  return slabs;
}

/** The one slab that each file last unpacked. */
const lastSlab = new WeakMap<InputFile, { readonly chunks: readonly Chunk[]; readonly bytes: Uint8Array }>();

/** A chunked array as if it were stored in one piece. It unpacks a slab of chunks at a time. */
async function chunkedFile(
  file: InputFile,
  tree: number,
  chunk: readonly number[],
  extent: Extent,
  messages: Messages,
): Promise<InputFile> {
  const { shape, width } = extent;
  const filters = filtersOf(messages);
  const fill = fillValueOf(messages, width);
  const slabs = await findChunks(file, tree, chunk, extent);
  const size = product(shape) * width;
  const slabShape = shape.with(0, Math.min(chunk[0], shape[0]));
  const slabBytes = product(slabShape) * width;
  if (size > 1100 * file.size)
    throw corrupt(file, `is damaged: it cannot hold an array of ${shape.toReversed().join(' x ')}.`);
  const slabOf = async (chunks: readonly Chunk[]): Promise<Uint8Array> => {
    const last = lastSlab.get(file);
    if (last?.chunks === chunks) return last.bytes;
    requireMemory(slabBytes, `Unpacking ${file.name}`, 'Save it with -nocompression.');
    const bytes = new Uint8Array(slabBytes);
    if (fill.some(Boolean)) for (let at = 0; at < slabBytes; at += width) bytes.set(fill, at);
    for (const each of chunks)
      paste(await unpack(each, filters, product(chunk) * width, width), chunk, each.corner.with(0, 0), bytes, {
        shape: slabShape,
        width,
      });
    lastSlab.set(file, { chunks, bytes });
    return bytes;
  };
  const read = async (offset: number, length: number): Promise<Uint8Array> => {
    const bytes = new Uint8Array(length);
    for (let done = 0; done < length;) {
      const from = (offset + done) % slabBytes;
      const part = (await slabOf(slabs[Math.floor((offset + done) / slabBytes)] ?? [])).subarray(
        from,
        from + length - done,
      );
      bytes.set(part, done);
      done += part.length;
    }
    return bytes;
  };
  return { ...file, size, gather: (pieces) => gatherThrough(read, pieces) };
}

/** The values of a dataset, last index fastest, wherever its layout message puts them (IV.A.2.i). */
export async function contentOf(file: InputFile, messages: Messages, extent: Extent): Promise<InputFile> {
  const [layout = new Uint8Array()] = messages(MESSAGES.layout);
  const version = uint(layout, 0, 1);
  const size = product(extent.shape) * extent.width;
  const [kind, addressAt] = version < 3 ? [layout[2], 8] : [layout[1], layout[1] === 2 ? 3 : 2];
  if (kind === 0) return partOfFile(memoryFile(layout, file), version < 3 ? 12 + 4 * layout[1] : 4, size, 'an array');
  if (kind > 2 || (kind === 2 && version > 3)) throw unsupported(file, 'a storage layout of HDF5 1.10');
  const address = uint(layout, addressAt);
  if (!isDefined(address)) throw corrupt(file, 'is incomplete: an array was never written.');
  if (kind === 1) return partOfFile(file, address, size, 'an array');
  const chunk = extent.shape.map((_, axis) => uint(layout, addressAt + 8 + 4 * axis, 4));
  return chunkedFile(file, address, chunk, extent, messages);
}
