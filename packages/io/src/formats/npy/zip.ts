import { RestwaveError } from '@restwave/core';
import { inflate, inflateHead, type Compressed } from '../../bytes/inflate';
import { corrupt, memoryFile, partOfFile, readBytes, type InputFile } from '../../bytes/input-file';
import { viewOf } from '../../bytes/numbers';
import { decodeLoosely } from '../../text/decode';

/** A file in a zip archive. */
export interface ZipEntry {
  readonly name: string;
  /** Its content; with `most`, perhaps only so many bytes of it. A stored entry is read in place. */
  open(most?: number): Promise<InputFile>;
}

const END = 0x06054b50;
const END_64 = 0x07064b50;
const CENTRAL = 0x02014b50;
const TOO_BIG = 0xffffffff;
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 255);

const uint64 = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

async function readDirectory(file: InputFile): Promise<Uint8Array> {
  const length = Math.min(file.size, 66_000);
  const tail = viewOf(await readBytes(file, file.size - length, length));
  let at = length - 22;
  while (at >= 0 && tail.getUint32(at, true) !== END) at--;
  if (at < 0) throw corrupt(file, 'is truncated: the list of its contents, which ends a zip archive, is missing.');
  if (at < 20 || tail.getUint32(at - 20, true) !== END_64)
    return readBytes(file, tail.getUint32(at + 16, true), tail.getUint32(at + 12, true), 'its list of contents');
  const end = viewOf(await readBytes(file, uint64(tail, at - 12), 56, 'its list of contents'));
  return readBytes(file, uint64(end, 48), uint64(end, 40), 'its list of contents');
}

/** The full size, the packed size and the offset. Those of 4 GiB or more are in an extra field. */
function sizesOf(record: DataView): number[] {
  let at = 46 + record.getUint16(28, true);
  const end = at + record.getUint16(30, true);
  while (at < end && record.getUint16(at, true) !== 1) at += 4 + record.getUint16(at + 2, true);
  at -= 4;
  return [24, 20, 42]
    .map((field) => record.getUint32(field, true))
    .map((value) => (value === TOO_BIG ? uint64(record, (at += 8)) : value));
}

async function openEntry(file: InputFile, record: DataView, most = Infinity): Promise<InputFile> {
  const [size, packed, offset] = sizesOf(record);
  const method = record.getUint16(10, true);
  if (record.getUint16(8, true) & 1 || (method !== 0 && method !== 8))
    throw new RestwaveError(
      'unsupported-format',
      `${file.name} is encrypted, or packed in a way that NumPy does not use. Save it with numpy.savez.`,
    );
  const local = viewOf(await readBytes(file, offset, 30, 'an array'));
  const content = partOfFile(
    file,
    offset + 30 + local.getUint16(26, true) + local.getUint16(28, true),
    packed,
    'an array',
  );
  if (method === 0) return content;
  // As a gzip stream, the entry has its checksum verified.
  const trailer = new Uint8Array(Uint32Array.of(record.getUint32(16, true), size).buffer);
  const source: Compressed = { file: content, container: 'gzip', wrap: [GZIP_HEADER, trailer] };
  return memoryFile(await (most < size ? inflateHead(source, most) : inflate(source, size)), file);
}

export function isZip(head: Uint8Array): boolean {
  return head[0] === 0x50 && head[1] === 0x4b && (head[2] === 3 || head[2] === 5);
}

export async function readZip(file: InputFile): Promise<ZipEntry[]> {
  const directory = await readDirectory(file);
  const entries: ZipEntry[] = [];
  for (let at = 0; at < directory.length;) {
    const record = viewOf(directory.subarray(at));
    if (record.getUint32(0, true) !== CENTRAL) throw corrupt(file, 'is damaged: its list of contents cannot be read.');
    const [name, extra, comment] = [28, 30, 32].map((field) => record.getUint16(field, true));
    entries.push({
      name: decodeLoosely(directory.subarray(at + 46, at + 46 + name)),
      open: (most) => openEntry(file, record, most),
    });
    at += 46 + name + extra + comment;
  }
  return entries;
}
