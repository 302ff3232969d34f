import { RestwaveError, requireMemory, sum, type Tensor } from '@restwave/core';
import { corrupt, readBytes, requireWithin, type InputFile } from '../../bytes/input-file';
import { decodeNumbers, isNumberType, product, viewOf, widthOf, type NumberType } from '../../bytes/numbers';
import { decodeLoosely, decodeWestern, quote } from '../../text/decode';

const MAGIC = '\x93NUMPY';

export interface NpyHeader {
  /** NumPy's name for the type, without the byte order: `f8`, `U12`. */
  readonly dtype: string;
  readonly bigEndian: boolean;
  readonly fortranOrder: boolean;
  readonly shape: readonly number[];
  readonly offset: number;
}

export function isNpy(head: Uint8Array): boolean {
  return head[0] === 0x93 && decodeWestern(head.subarray(1, 6)) === 'NUMPY';
}

export async function readNpyHeader(file: InputFile): Promise<NpyHeader> {
  const start = await readBytes(file, 0, 12, 'its header');
  if (!isNpy(start)) throw corrupt(file, 'is not an NPY file.');
  const [from, length] =
    start[6] === 1 ? [10, viewOf(start).getUint16(8, true)] : [12, viewOf(start).getUint32(8, true)];
  const text = decodeLoosely(await readBytes(file, from, Math.min(length, 65536), 'its header'));
  const [, order, dtype] = /['"]descr['"]:\s*(?:['"]([<>|=]?)([^'"]+)['"]|\[)/.exec(text) ?? [];
  const fortran = /['"]fortran_order['"]:\s*(True|False)/.exec(text)?.[1];
  const shape = /['"]shape['"]:\s*\(([\d\sL,]*)\)/.exec(text)?.[1];
  if (!text.includes('descr') || !fortran || shape === undefined)
    throw corrupt(file, `has a damaged NPY header: ${quote(text.trim())}.`);
  return {
    dtype: dtype === 'b1' ? 'u1' : (dtype ?? 'records'),
    bigEndian: order === '>',
    fortranOrder: fortran === 'True',
    shape: shape.match(/\d+/g)?.map(Number) ?? [],
    offset: from + length,
  };
}

/** The type of an array of real numbers that its file holds in full. */
export function requireNumbers(file: InputFile, { dtype, shape, offset }: NpyHeader): NumberType {
  if (!isNumberType(dtype)) {
    const kind = { c: 'complex numbers', O: 'pickled Python objects', U: 'text', S: 'text', r: 'named fields' }[
      dtype[0]
    ];
    throw new RestwaveError(
      'unsupported-format',
      `${file.name} holds ${kind ?? `values of type ${quote(dtype)}`}, but real numbers are needed. Save it with numpy.save(name, array.astype(float)).`,
    );
  }
  requireWithin(file, offset, product(shape) * widthOf(dtype), `its ${shape.join(' x ')} values`);
  return dtype;
}

/** Values stored first index fastest, put last index fastest. */
export function fromFortranOrder(values: ArrayLike<number>, shape: readonly number[]): Float64Array {
  const data = new Float64Array(values.length);
  const strides = shape.map((_, axis) => product(shape.slice(0, axis)));
  for (let i = 0; i < data.length; i++) {
    let rest = i;
    let at = 0;
    for (let axis = shape.length - 1; axis >= 0; axis--) {
      at += (rest % shape[axis]) * strides[axis];
      rest = Math.floor(rest / shape[axis]);
    }
    data[i] = values[at];
  }
  return data;
}

/** A whole array of any number of dimensions. */
export async function readNpyArray(file: InputFile): Promise<Tensor> {
  const header = await readNpyHeader(file);
  const type = requireNumbers(file, header);
  const { shape } = header;
  requireMemory(product(shape) * (8 + widthOf(type)), `Reading ${file.name}`, 'Use a smaller array.');
  const values = decodeNumbers(
    await readBytes(file, header.offset, product(shape) * widthOf(type)),
    type,
    header.bigEndian,
  );
  return { shape, data: header.fortranOrder ? fromFortranOrder(values, shape) : new Float64Array(values) };
}

/** An NPY 1.0 file of doubles, last index fastest. The parts, end to end, are its values. */
export function npyChunks(shape: readonly number[], parts: readonly Float64Array[]): Uint8Array[] {
  const text = `{'descr': '<f8', 'fortran_order': False, 'shape': (${shape.join(', ')}${shape.length === 1 ? ',' : ''}), }`;
  const length = 64 * Math.ceil((text.length + 11) / 64) - 10;
  const header = `${MAGIC}\x01\0${String.fromCharCode(length & 255, length >> 8)}${text.padEnd(length - 1)}\n`;
  return [
    Uint8Array.from(header, (char) => char.charCodeAt(0)),
    ...parts.map((part) => new Uint8Array(part.buffer, part.byteOffset, part.byteLength)),
  ];
}

/** The sign bit of a NaN depends on how the engine computed it, so every NaN is written as this one. */
const QUIET_NAN = Uint8Array.of(0, 0, 0, 0, 0, 0, 0xf8, 0x7f);

/** A file in pieces. Without NaN, the last is a view of the data. */
export function npyArrayChunks({ shape, data }: Tensor): Uint8Array[] {
  const chunks = npyChunks(shape, [data]);
  if (!Number.isNaN(sum(data))) return chunks;
  const bytes = chunks[1].slice();
  for (let i = 0; i < data.length; i++) if (Number.isNaN(data[i])) bytes.set(QUIET_NAN, 8 * i);
  return [chunks[0], bytes];
}
