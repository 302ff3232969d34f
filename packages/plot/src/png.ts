import { strFromU8, zlibSync } from 'fflate';

/** Red, green, blue and opacity, each from 0 to 255. */
export type Rgba = readonly [number, number, number, number];

/** Indices into a colour table, row by row from the top. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array;
  /** Replaces the table's opacity for each pixel, at the price of a larger file. */
  readonly opacity?: Uint8Array;
}

const SIGNATURE = Uint8Array.of(137, 80, 78, 71, 13, 10, 26, 10);
let crcTable: Uint32Array | undefined;

function crc32(bytes: Uint8Array): number {
  crcTable ??= new Uint32Array(256).map((_, value) => {
    for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
    return value;
  });
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = crcTable[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

function bigEndian(value: number): number[] {
  return [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
}

function chunk(type: string, data: ArrayLike<number>): Uint8Array {
  const bytes = new Uint8Array(data.length + 12);
  bytes.set([...bigEndian(data.length), ...Array.from(type, (letter) => letter.charCodeAt(0))]);
  bytes.set(data, 8);
  bytes.set(bigEndian(crc32(bytes.subarray(4, -4))), data.length + 8);
  return bytes;
}

/** Writes rows behind their filter's byte, and returns how many bytes repeat those of the last pixel. */
function filterRows(bytes: Uint8Array, stride: number, pixelBytes: number, filter: number, rows: Uint8Array): number {
  let repeats = 0;
  for (let from = 0, to = 0; from < bytes.length;) {
    rows[to++] = filter;
    const differs = filter > 0 && from > 0;
    for (const end = from + stride; from < end; from++, to++) {
      rows[to] = differs ? bytes[from] - bytes[from - stride] : bytes[from];
      // The sign bit spares a branch that could not be predicted.
      if (to >= pixelBytes) repeats += ((rows[to] ^ rows[to - pixelBytes]) - 1) >>> 31;
    }
  }
  return repeats;
}

/** Compressed rows, as they are or as differences from the row above, whichever repeats its last pixel more often. */
function compress(bytes: Uint8Array, stride: number, pixelBytes: number): Uint8Array {
  const [plain, differences] = [0, 2].map((filter) => {
    const rows = new Uint8Array(bytes.length + bytes.length / stride);
    return { rows, repeats: filterRows(bytes, stride, pixelBytes, filter, rows) };
  });
  return zlibSync((plain.repeats >= differences.repeats ? plain : differences).rows, { level: 4 });
}

/** A raster as the data URL of a PNG. */
export function pngUrl({ width, height, pixels, opacity }: Raster, table: readonly Rgba[]): string {
  const parts = [SIGNATURE, chunk('IHDR', [...bigEndian(width), ...bigEndian(height), 8, opacity ? 6 : 3, 0, 0, 0])];
  if (opacity) {
    const bytes = new Uint8Array(4 * pixels.length).map((_, i) =>
      i % 4 === 3 ? opacity[i >> 2] : table[pixels[i >> 2]][i % 4],
    );
    parts.push(chunk('IDAT', compress(bytes, 4 * width, 4)));
  } else {
    const colors = table.flatMap((color) => color.slice(0, 3));
    const alphas = table.slice(0, table.findLastIndex((color) => color[3] < 255) + 1).map((color) => color[3]);
    parts.push(chunk('PLTE', colors), chunk('tRNS', alphas), chunk('IDAT', compress(pixels, width, 1)));
  }
  const binary = [...parts, chunk('IEND', [])].map((part) => strFromU8(part, true)).join('');
  return `data:image/png;base64,${btoa(binary)}`;
}
