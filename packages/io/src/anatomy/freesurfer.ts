// FreeSurfer's own files are big-endian, and in millimetres. It also writes surfaces and values as GIFTI.
import { RestwaveError, type Surface } from '@restwave/core';
import { unzipped } from '../bytes/inflate';
import { corrupt, readHead, requireWithin, type InputFile } from '../bytes/input-file';
import { decodeNumbers } from '../bytes/numbers';
import { fieldText } from '../text/decode';
import { giftiArray, isGifti } from './gifti';
import { MILLIMETRE, surfaceOf } from './surface';

/** The last of three bytes, after two of 0xff. */
const MAGIC = { surface: 0xfe, curvature: 0xff };
const NEWLINE = 10;

/** An atlas on one hemisphere. */
export interface Parcellation {
  readonly names: readonly string[];
  /** For each vertex, an index into `names`, or -1. */
  readonly labels: Int32Array;
}

class Cursor {
  at = 0;

  constructor(
    private readonly file: InputFile,
    readonly bytes: Uint8Array,
  ) {}

  private take(length: number): Uint8Array {
    requireWithin(this.file, this.at, length, 'its content');
    return this.bytes.subarray(this.at, (this.at += length));
  }

  numbers(type: 'i4' | 'f4', count: number): ArrayLike<number> {
    return decodeNumbers(this.take(4 * count), type, true);
  }

  integer(): number {
    return this.numbers('i4', 1)[0];
  }

  text(): string {
    return fieldText(this.take(this.integer()));
  }
}

async function cursorAfterMagic(file: InputFile, kind: keyof typeof MAGIC): Promise<Cursor> {
  const cursor = new Cursor(file, await readHead(file, file.size));
  if (![0xff, 0xff, MAGIC[kind]].every((byte, i) => cursor.bytes[i] === byte))
    throw new RestwaveError('unsupported-format', `${file.name} is neither GIFTI nor a FreeSurfer ${kind} file.`);
  cursor.at = 3;
  return cursor;
}

/** A mesh of triangles, such as `lh.white`. */
export async function meshOf(given: InputFile): Promise<Surface> {
  const file = await unzipped(given);
  if (await isGifti(file)) {
    const coordinates = await giftiArray(file, /POINTSET/, 'vertices');
    return surfaceOf(file, coordinates, await giftiArray(file, /TRIANGLE/, 'triangles'), MILLIMETRE);
  }
  const cursor = await cursorAfterMagic(file, 'surface');
  // Two lines of comment come first.
  cursor.at = cursor.bytes.indexOf(NEWLINE, cursor.bytes.indexOf(NEWLINE) + 1) + 1;
  const vertices = cursor.integer();
  const triangles = cursor.integer();
  return surfaceOf(file, cursor.numbers('f4', 3 * vertices), cursor.numbers('i4', 3 * triangles), MILLIMETRE);
}

/** One value for each vertex, such as `lh.sulc`. */
export async function vertexValuesOf(given: InputFile): Promise<Float64Array> {
  const file = await unzipped(given);
  if (await isGifti(file)) return Float64Array.from(await giftiArray(file, /SHAPE|NONE/, 'values'));
  const cursor = await cursorAfterMagic(file, 'curvature');
  const [vertices] = Array.from(cursor.numbers('i4', 3));
  return Float64Array.from(cursor.numbers('f4', vertices));
}

/** The name of each colour. A negative count marks the second version, which numbers its entries. */
function readColourTable(cursor: Cursor): Map<number, string> {
  const first = cursor.integer();
  const numbered = first < 0;
  if (numbered) cursor.integer();
  cursor.text();
  const table = new Map<number, string>();
  for (let left = numbered ? cursor.integer() : first; left > 0; left--) {
    if (numbered) cursor.integer();
    const name = cursor.text();
    const [red, green, blue] = Array.from(cursor.numbers('i4', 4));
    table.set(red + (green << 8) + (blue << 16), name);
  }
  return table;
}

/** An annotation, such as `lh.aparc.annot`: pairs of a vertex and its colour, and then a table that names the colours. */
export async function parcellationOf(file: InputFile): Promise<Parcellation> {
  const cursor = new Cursor(file, await readHead(file, file.size));
  const pairs = cursor.numbers('i4', 2 * cursor.integer());
  if (cursor.at === file.size || cursor.integer() === 0) throw corrupt(file, 'has no table that names its regions.');
  const table = readColourTable(cursor);
  const indices = new Map([...table.keys()].map((colour, i) => [colour, i]));
  const labels = new Int32Array(pairs.length / 2).fill(-1);
  for (let at = 0; at < pairs.length; at += 2) labels[pairs[at]] = indices.get(pairs[at + 1]) ?? -1;
  return { names: [...table.values()], labels };
}
