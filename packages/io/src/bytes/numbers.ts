const ARRAYS = {
  i1: Int8Array,
  u1: Uint8Array,
  i2: Int16Array,
  u2: Uint16Array,
  i4: Int32Array,
  u4: Uint32Array,
  i8: BigInt64Array,
  u8: BigUint64Array,
  f2: Uint16Array,
  f4: Float32Array,
  f8: Float64Array,
};

/** A kind of binary number, as NumPy names it: a letter and a count of bytes. */
export type NumberType = keyof typeof ARRAYS;

export function isNumberType(text: string): text is NumberType {
  return Object.hasOwn(ARRAYS, text);
}

export function widthOf(type: NumberType): number {
  return Number(type[1]);
}

function halfFloat(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const fraction = (bits & 1023) / 1024;
  const size =
    exponent === 31
      ? fraction
        ? NaN
        : Infinity
      : exponent
        ? (1 + fraction) * 2 ** (exponent - 15)
        : fraction / 2 ** 14;
  return bits >> 15 ? -size : size;
}

function swapped(bytes: Uint8Array, width: number): Uint8Array {
  const copy = new Uint8Array(bytes.length);
  for (let i = 0; i < copy.length; i++) copy[i] = bytes[i ^ (width - 1)];
  return copy;
}

/** The numbers that the bytes hold: a view where that is possible. Typed arrays are taken to be little-endian. */
export function decodeNumbers(bytes: Uint8Array, type: NumberType, bigEndian = false): ArrayLike<number> {
  const width = widthOf(type);
  const ready =
    bigEndian && width > 1 ? swapped(bytes, width) : bytes.byteOffset % width ? new Uint8Array(bytes) : bytes;
  const values = new ARRAYS[type](ready.buffer as ArrayBuffer, ready.byteOffset, Math.floor(ready.length / width));
  if (values instanceof BigInt64Array || values instanceof BigUint64Array)
    return Float64Array.from<bigint>(values, Number);
  return type === 'f2' ? Float32Array.from(values, halfFloat) : values;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function joinBytes(chunks: Iterable<Uint8Array>): Uint8Array<ArrayBuffer> {
  const list = [...chunks];
  const joined = new Uint8Array(list.reduce((size, chunk) => size + chunk.length, 0));
  let at = 0;
  for (const chunk of list) {
    joined.set(chunk, at);
    at += chunk.length;
  }
  return joined;
}

export function product(lengths: readonly number[]): number {
  return lengths.reduce((size, length) => size * length, 1);
}
