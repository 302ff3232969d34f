import { RestwaveError } from '@restwave/core';
import { inflate } from '../bytes/inflate';
import { corrupt, memoryFile, readHead, type InputFile } from '../bytes/input-file';
import { decodeNumbers, product, widthOf, type NumberType } from '../bytes/numbers';
import { fromFortranOrder } from '../formats/npy/array';
import { decodeLoosely, quote } from '../text/decode';
import { elementsOf } from '../text/xml';

const TYPES: Partial<Record<string, NumberType>> = {
  NIFTI_TYPE_UINT8: 'u1',
  NIFTI_TYPE_INT32: 'i4',
  NIFTI_TYPE_FLOAT32: 'f4',
  NIFTI_TYPE_FLOAT64: 'f8',
};

type Attributes = Partial<Record<string, string>>;

export async function isGifti(file: InputFile): Promise<boolean> {
  return decodeLoosely(await readHead(file, 1024)).includes('<GIFTI');
}

function fromBase64(file: InputFile, text: string): Uint8Array {
  try {
    return Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
  } catch {
    throw corrupt(file, 'is damaged: an array is not valid Base64.');
  }
}

async function decodeArray(
  file: InputFile,
  { Encoding: encoding = '', DataType: typeName = '', Endian: endian }: Attributes,
  text: string,
  count: number,
): Promise<ArrayLike<number>> {
  if (encoding === 'ASCII') return text.trim().split(/\s+/).map(Number);
  const type = TYPES[typeName];
  if (!type || !encoding.endsWith('Base64Binary'))
    throw new RestwaveError(
      'unsupported-format',
      `${file.name} holds an array of ${quote(typeName)} in the encoding ${quote(encoding)}. Save it as Base64 or ASCII.`,
    );
  const stored = fromBase64(file, text);
  const container = stored[0] === 0x1f ? 'gzip' : 'deflate';
  const bytes = encoding.startsWith('GZip')
    ? await inflate({ file: memoryFile(stored, file), container }, count * widthOf(type))
    : stored;
  return decodeNumbers(bytes, type, endian === 'BigEndian');
}

/** The first array whose intent matches, row by row. */
export async function giftiArray(file: InputFile, intent: RegExp, what: string): Promise<ArrayLike<number>> {
  const xml = decodeLoosely(await readHead(file, file.size));
  for (const part of xml.split(/<DataArray\s/).slice(1)) {
    const pairs = part.split('>', 1)[0].matchAll(/(\w+)\s*=\s*["']([^"']*)/g);
    const attributes: Attributes = Object.fromEntries([...pairs].map(([, name, value]) => [name, value]));
    if (!intent.test(attributes.Intent ?? '')) continue;
    const shape = [Number(attributes.Dim0), Number(attributes.Dim1 ?? 1)];
    if (!shape.every((length) => Number.isInteger(length) && length > 0) || !part.includes('</Data>'))
      throw corrupt(file, `is truncated or damaged: its ${what} have no size or no end.`);
    const values = await decodeArray(file, attributes, elementsOf(part, 'Data')[0] ?? '', product(shape));
    if (values.length !== product(shape))
      throw corrupt(file, `is damaged: its ${what} are ${values.length} numbers, but should be ${shape.join(' × ')}.`);
    return attributes.ArrayIndexingOrder === 'ColumnMajorOrder'
      ? fromFortranOrder(Float64Array.from(values), shape)
      : values;
  }
  throw corrupt(file, `holds no ${what}.`);
}
