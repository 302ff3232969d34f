// Hermitian products of complex rows in single precision, as three real products in place of four (Gauss's trick): for
// a = p + iq and b = r + is, the real part of a·conj(b) is pr + qs, and the imaginary part (p + q)(r − s) − pr + qs.
// Pointers, strides and lengths are in bytes.
import { crossProducts, STRIDE } from './products';

function spread<T>(at: usize, part: usize, re: v128, im: v128): void {
  v128.store(at, re);
  v128.store(at + part, im);
  v128.store(at + part + part, v128.add<T>(re, im));
  v128.store(at + part + part + part, v128.sub<T>(re, im));
}

/** What takes each sample to a length. Zero stays zero. */
function scaleOf(re: v128, im: v128, length: v128): v128 {
  const power = f32x4.add(f32x4.mul(re, re), f32x4.mul(im, im));
  return v128.and(f32x4.div(length, f32x4.sqrt(power)), f32x4.gt(power, f32x4.splat(0)));
}

/** Fills one row of each of the tile's four parts, with every sample scaled to unit length if asked. */
function fillRow(from: usize, gap: usize, length: usize, unit: bool, at: usize, part: usize): void {
  const end = from + length;
  for (; !unit && from < end; from += 16, at += 16) spread<f32>(at, part, v128.load(from), v128.load(from + gap));
  for (; from < end; from += 16, at += 16) {
    const re = v128.load(from),
      im = v128.load(from + gap),
      scale = scaleOf(re, im, f32x4.splat(1));
    spread<f32>(at, part, f32x4.mul(re, scale), f32x4.mul(im, scale));
  }
}

/** Adding 1.5 × 2²³ rounds a number into the low bits of the sum. */
const ROUNDER = memory.data<f32>([12582912]);

function rounded(at: usize, early: v128, late: v128, rounder: v128): v128 {
  const first = f32x4.add(f32x4.mul(v128.load(at), early), rounder),
    second = f32x4.add(f32x4.mul(v128.load(at, 16), late), rounder);
  return i16x8.narrow_i32x4_s(i32x4.sub(first, rounder), i32x4.sub(second, rounder));
}

/** The same with samples scaled to a radius, as integers of 16 bits. It reads whole eights. */
function fillRounded(from: usize, gap: usize, length: usize, radius: f32, at: usize, part: usize): void {
  const rounder = v128.load32_splat(ROUNDER),
    radii = f32x4.splat(radius);
  for (const end = from + length; from < end; from += 32, at += 16) {
    const early = scaleOf(v128.load(from), v128.load(from + gap), radii),
      late = scaleOf(v128.load(from, 16), v128.load(from + gap, 16), radii);
    spread<i16>(at, part, rounded(from, early, late, rounder), rounded(from + gap, early, late, rounder));
  }
}

/**
 * Adds pr, qs and (p + q)(r − s) to the upper triangles of three matrices of doubles, over up to 512 samples. The rows'
 * real and imaginary parts alternate, `gap` apart. The matrices and the tile have `count` rounded up to four. A
 * `radius` scales every sample to that length, and one above 1 rounds it to integers.
 */
export function addProducts(
  rows: usize,
  gap: usize,
  count: usize,
  length: usize,
  radius: f32,
  tile: usize,
  out: usize,
): void {
  const size = (count + 3) & ~3,
    part = size * STRIDE,
    line = size * 8;
  for (let i: usize = 0; i < count; i++) {
    if (radius > 1) fillRounded(rows + 2 * i * gap, gap, length, radius, tile + i * STRIDE, part);
    else fillRow(rows + 2 * i * gap, gap, length, radius > 0, tile + i * STRIDE, part);
  }
  if (radius > 1) length /= 2;
  for (let k: usize = 0; k < 3; k++, tile += part, out += size * line)
    crossProducts(tile, count, k < 2 ? tile : tile + part, count, length, out, line, radius > 1 ? 2 : 4, true);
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
