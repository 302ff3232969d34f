import { crc32, inflateSync } from 'node:zlib';
import { expect } from 'vitest';

/** The content of each text element. */
export function textsOf(svg: string) {
  return [...svg.matchAll(/<text[^>]*>(.*?)<\/text>/g)].map(([, text]) => text.replace(/<[^>]*>/g, ''));
}

/** Decodes the n-th embedded PNG with Node's own zlib, checking its sums, to rows of `r,g,b,a`. */
export function imageOf(svg: string, index = 0) {
  const bytes = Buffer.from([...svg.matchAll(/base64,([^"]+)/g)][index][1], 'base64');
  const chunks: Record<string, Buffer> = {};
  for (let at = 8, end; at < bytes.length; at = end + 4) {
    end = at + 8 + bytes.readUInt32BE(at);
    expect(bytes.readUInt32BE(end)).toBe(crc32(bytes.subarray(at + 4, end)));
    chunks[bytes.toString('latin1', at + 4, at + 8)] = bytes.subarray(at + 8, end);
  }
  const width = chunks.IHDR.readUInt32BE(0);
  const height = chunks.IHDR.readUInt32BE(4);
  const indexed = chunks.IHDR[9] === 3;
  const data = inflateSync(chunks.IDAT);
  const stride = width * (indexed ? 1 : 4) + 1;
  return Array.from({ length: height }, (_, y) => {
    const row = data.subarray(y * stride + 1, (y + 1) * stride);
    if (data[y * stride] === 2 && y) row.forEach((_, i) => (row[i] += data[(y - 1) * stride + 1 + i]));
    return Array.from({ length: width }, (_, x) =>
      String(
        indexed
          ? [...chunks.PLTE.subarray(3 * row[x], 3 * row[x] + 3), chunks.tRNS[row[x]] ?? 255]
          : [...row.subarray(4 * x, 4 * x + 4)],
      ),
    );
  });
}

/** The ends of viridis, and a missing value. */
export const LOWEST = '68,1,84,255';
export const HIGHEST = '253,231,37,255';
export const NEUTRAL = '128,128,128,115';
