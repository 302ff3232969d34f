import { inflate, inflateHead, type Compressed } from '../../bytes/inflate';
import { corrupt, memoryFile, partOfFile, readBytes, requireWithin, type InputFile } from '../../bytes/input-file';
import { decodeNumbers, product, viewOf, widthOf, type NumberType } from '../../bytes/numbers';
import { pagedFile } from '../../bytes/paged-file';
import { decodeLoosely, fieldText } from '../../text/decode';
import { EMPTY, textValue, type MatStruct, type MatValue } from './values';

/** The data types and array classes of MathWorks' "MAT-File Format", tables 1-1 and 1-3. */
const TYPES: Partial<Record<number, NumberType>> = {
  1: 'i1',
  2: 'u1',
  3: 'i2',
  4: 'u2',
  5: 'i4',
  6: 'u4',
  7: 'f4',
  9: 'f8',
  12: 'i8',
  13: 'u8',
  16: 'u1',
  17: 'u2',
  18: 'u4',
};
const MATRIX = 14;
const COMPRESSED = 15;
const UTF8 = 16;
const CELL = 1;
const STRUCT = 2;
const OBJECT = 3;
const CHAR = 4;
const SPARSE = 5;
const LAST_NUMERIC = 15;
const COMPLEX = 0x800;

/** A tagged piece of a file. `next` is where the one after it begins. */
interface Element {
  readonly file: InputFile;
  readonly bigEndian: boolean;
  readonly type: number;
  readonly offset: number;
  readonly size: number;
  readonly next: number;
}

async function elementAt(file: InputFile, at: number, bigEndian: boolean): Promise<Element> {
  const tag = viewOf(await readBytes(file, at, 8, 'a variable'));
  const first = tag.getUint32(0, !bigEndian);
  const size = tag.getUint32(4, !bigEndian);
  // Up to four bytes share a word with their tag.
  if (first >>> 16)
    return { file, bigEndian, type: first & 0xffff, offset: at + 4, size: Math.min(4, first >>> 16), next: at + 8 };
  return {
    file,
    bigEndian,
    type: first,
    offset: at + 8,
    size,
    next: at + 8 + (first === COMPRESSED ? size : 8 * Math.ceil(size / 8)),
  };
}

const after = ({ file, next, bigEndian }: Element): Promise<Element> => elementAt(file, next, bigEndian);
const bytesOf = ({ file, offset, size }: Element): Promise<Uint8Array> => readBytes(file, offset, size, 'a variable');

function typeOf({ file, type }: Element): NumberType {
  const found = TYPES[type];
  if (!found) throw corrupt(file, `is damaged: an array has the unknown data type ${type}.`);
  return found;
}

async function valuesOf(element: Element): Promise<ArrayLike<number>> {
  return decodeNumbers(await bytesOf(element), typeOf(element), element.bigEndian);
}

async function readArrayHead(matrix: Element): Promise<{ flags: number; shape: number[]; name: Element }> {
  const first = await elementAt(matrix.file, matrix.offset, matrix.bigEndian);
  const flags = (await valuesOf(first))[0];
  const second = await after(first);
  // An object of a class has no dimensions.
  if ((flags & 255) > LAST_NUMERIC + 1) return { flags, shape: [], name: second };
  const shape = second.size <= 128 ? Array.from(await valuesOf(second)) : [];
  if (shape.length < 2 || !shape.every((length) => Number.isInteger(length) && length >= 0))
    throw corrupt(matrix.file, 'is damaged: an array has impossible dimensions.');
  return { flags, shape, name: await after(second) };
}

/** The matrices that follow an element, found as far as they are needed. */
function childrenAfter(previous: Element, count: number, end: number): (index: number) => Promise<MatValue> {
  if (8 * count > end - previous.next)
    throw corrupt(previous.file, `is damaged: an array of ${count} items does not fit its block.`);
  const children: Element[] = [];
  return async (index) => {
    if (!(index >= 0 && index < count)) return EMPTY;
    for (let i = children.length; i <= index; i++) children[i] = await after(children[i - 1] ?? previous);
    return readMatrix(children[index]);
  };
}

async function readStruct(previous: Element, length: number, end: number): Promise<MatStruct> {
  const widths = await after(previous);
  const width = (await valuesOf(widths))[0];
  const names = await after(widths);
  const bytes = await bytesOf(names);
  const fields = Array.from({ length: width >= 1 ? Math.floor(bytes.length / width) : 0 }, (_, i) =>
    fieldText(bytes.subarray(i * width, (i + 1) * width)),
  );
  const child = childrenAfter(names, length * fields.length, end);
  const field = async (name: string, index = 0): Promise<MatValue> =>
    fields.includes(name) ? child(index * fields.length + fields.indexOf(name)) : EMPTY;
  return { kind: 'struct', length: fields.length > 0 ? length : 0, fields, field };
}

async function readCharacters(data: Element, rows: number): Promise<MatValue> {
  // Octave writes UTF-8 bytes where MATLAB writes UTF-16.
  if (data.type !== UTF8 && !(widthOf(typeOf(data)) === 1 && rows === 1)) return textValue(await valuesOf(data), rows);
  const text = decodeLoosely(await bytesOf(data));
  return textValue(
    new Uint16Array(text.length).map((_, i) => text.charCodeAt(i)),
    rows,
  );
}

async function readMatrix(matrix: Element): Promise<MatValue> {
  const { file, bigEndian } = matrix;
  if (matrix.type !== MATRIX)
    throw corrupt(file, `is damaged: it has a block of type ${matrix.type} where an array should be.`);
  requireWithin(file, matrix.offset, matrix.size, 'a variable');
  if (matrix.size === 0) return EMPTY;
  const { flags, shape, name } = await readArrayHead(matrix);
  const kind = flags & 255;
  const length = product(shape);
  const end = matrix.offset + matrix.size;
  if (kind === CELL) return { kind: 'cell', length, item: childrenAfter(name, length, end) };
  if (kind === STRUCT || kind === OBJECT) return readStruct(kind === OBJECT ? await after(name) : name, length, end);
  if (kind === SPARSE) return { kind: 'other', what: 'a sparse matrix' };
  if (kind > LAST_NUMERIC) return { kind: 'other', what: 'a MATLAB object, such as a table or string' };
  if (flags & COMPLEX) return { kind: 'other', what: 'complex numbers' };
  if (length === 0) return EMPTY;
  const data = await after(name);
  if (kind === CHAR) return readCharacters(data, shape[0]);
  if (data.size !== length * widthOf(typeOf(data)) || data.offset + data.size > end)
    throw corrupt(file, `is damaged: an array of ${shape.join(' x ')} has ${data.size} bytes.`);
  return { kind: 'numbers', file, offset: data.offset, type: typeOf(data), bigEndian, shape, fortranOrder: true };
}

/** A variable's name, and how to read it. A compressed one is unpacked only then. */
async function readVariable(element: Element): Promise<[string, () => Promise<MatValue>]> {
  const { file, bigEndian } = element;
  const content = partOfFile(file, element.offset, element.size, 'a variable');
  const source: Compressed = { file: content, container: 'deflate' };
  const within = (bytes: Uint8Array): Promise<Element> => elementAt(memoryFile(bytes, file), 0, bigEndian);
  const head = element.type === COMPRESSED ? await within(await inflateHead(source, 512)) : element;
  if (head.type !== MATRIX)
    throw corrupt(file, `is damaged: it has a block of type ${head.type} where a variable should be.`);
  const name = head.size > 0 ? fieldText(await bytesOf((await readArrayHead(head)).name)) : '';
  let value: Promise<MatValue> | undefined;
  const read = async (): Promise<MatValue> =>
    readMatrix(head === element ? element : await within(await inflate(source, 8 + head.size)));
  return [name, () => (value ??= read())];
}

/** The variables of a MAT-file of version 5, 6 or 7, as the fields of a struct. */
export async function openLevel5(given: InputFile, bigEndian: boolean): Promise<MatStruct> {
  const file = pagedFile(given);
  const variables = new Map<string, () => Promise<MatValue>>();
  for (let at = 128; at < file.size;) {
    const element = await elementAt(file, at, bigEndian);
    const [name, read] = await readVariable(element);
    if (name) variables.set(name, read);
    at = element.next;
  }
  return {
    kind: 'struct',
    length: 1,
    fields: [...variables.keys()],
    field: async (name) => variables.get(name)?.() ?? EMPTY,
  };
}
