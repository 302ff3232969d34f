// Hermitian products of complex rows in single precision, as three real products in place of four (Gauss's trick): for
// a = p + iq and b = r + is, the real part of a·conj(b) is pr + qs, and the imaginary part (p + q)(r − s) − pr + qs.
// Pointers, strides and lengths are in bytes.
import { crossProducts, STRIDE } from './products';

function spread(at: usize, part: usize, re: v128, im: v128): void {
  v128.store(at, re);
  v128.store(at + part, im);
  v128.store(at + part + part, f32x4.add(re, im));
  v128.store(at + part + part + part, f32x4.sub(re, im));
}

/** Fills one row of each of the tile's four parts, with every sample scaled to unit length if asked. Zero stays zero. */
function fillRow(from: usize, gap: usize, length: usize, unit: bool, at: usize, part: usize): void {
  const end = from + length;
  for (; !unit && from < end; from += 16, at += 16) spread(at, part, v128.load(from), v128.load(from + gap));
  for (; from < end; from += 16, at += 16) {
    const re = v128.load(from),
      im = v128.load(from + gap),
      power = f32x4.add(f32x4.mul(re, re), f32x4.mul(im, im));
    const scale = v128.and(f32x4.div(f32x4.splat(1), f32x4.sqrt(power)), f32x4.gt(power, f32x4.splat(0)));
    spread(at, part, f32x4.mul(re, scale), f32x4.mul(im, scale));
  }
}

/**
 * Adds pr, qs and (p + q)(r − s) to the upper triangles of three matrices of doubles, over up to 512 samples. The rows'
 * real and imaginary parts alternate, `gap` apart. The matrices and the tile have `count` rounded up to four.
 */
export function addProducts(
  rows: usize,
  gap: usize,
  count: usize,
  length: usize,
  unit: bool,
  tile: usize,
  out: usize,
): void {
  const size = (count + 3) & ~3,
    part = size * STRIDE,
    line = size * 8;
  for (let i: usize = 0; i < count; i++) fillRow(rows + 2 * i * gap, gap, length, unit, tile + i * STRIDE, part);
  for (let k: usize = 0; k < 3; k++, tile += part, out += size * line)
    crossProducts(tile, count, k < 2 ? tile : tile + part, count, length, out, line, true, true);
}

/** Moves the samples that `picks` lists to the start of each of `count` lines, times their weights. Picks must rise. */
export function thin(lines: usize, gap: usize, count: usize, picks: usize, weights: usize, length: usize): void {
  for (const end = lines + count * gap; lines < end; lines += gap) {
    for (let i: usize = 0; i < length; i += 16) {
      const at = picks + i;
      let four = v128.load32_zero(lines + 4 * load<u32>(at));
      four = v128.load32_lane(lines + 4 * load<u32>(at, 4), four, 1);
      four = v128.load32_lane(lines + 4 * load<u32>(at, 8), four, 2);
      four = v128.load32_lane(lines + 4 * load<u32>(at, 12), four, 3);
      v128.store(lines + i, f32x4.mul(four, v128.load(weights + i)));
    }
  }
}
