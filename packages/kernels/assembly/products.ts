// Dot products of many rows with many rows, and weighted sums of rows. Both keep eight running sums in registers.
// Pointers, strides and lengths are in bytes; the caller pads rows and their count with zeros.

/** From one row of a tile to the next: a line more than its 2,048 bytes, so that rows fall into different cache sets. */
export const STRIDE: usize = 2112;

function step<T>(sum: v128, a: v128, b: v128): v128 {
  if (sizeof<T>() === 2) return i32x4.add(sum, i32x4.dot_i16x8_s(a, b));
  return v128.add<T>(sum, v128.mul<T>(a, b));
}

/** The sum of a vector's lanes, as two doubles. */
function widen<T>(sum: v128): v128 {
  if (sizeof<T>() === 8) return sum;
  const high = v128.shuffle<f64>(sum, sum, 1, 0);
  if (sizeof<T>() === 2) return f64x2.add(f64x2.convert_low_i32x4_s(sum), f64x2.convert_low_i32x4_s(high));
  return f64x2.add(f64x2.promote_low_f32x4(sum), f64x2.promote_low_f32x4(high));
}

function addPair<T>(out: usize, first: v128, second: v128): void {
  const a = widen<T>(first),
    b = widen<T>(second);
  v128.store(out, f64x2.add(v128.load(out), f64x2.add(v128.shuffle<f64>(a, b, 0, 2), v128.shuffle<f64>(a, b, 1, 3))));
}

/** Adds the products of four rows of a with two rows of b to out. */
function block<T>(a: usize, b: usize, length: usize, out: usize, outStride: usize): void {
  let s00 = i64x2.splat(0),
    s01 = s00,
    s10 = s00,
    s11 = s00,
    s20 = s00,
    s21 = s00,
    s30 = s00,
    s31 = s00;
  for (const end = a + length; a < end; a += 16, b += 16) {
    const b0 = v128.load(b),
      b1 = v128.load(b, STRIDE);
    let row = v128.load(a);
    s00 = step<T>(s00, row, b0);
    s01 = step<T>(s01, row, b1);
    row = v128.load(a, STRIDE);
    s10 = step<T>(s10, row, b0);
    s11 = step<T>(s11, row, b1);
    row = v128.load(a, 2 * STRIDE);
    s20 = step<T>(s20, row, b0);
    s21 = step<T>(s21, row, b1);
    row = v128.load(a, 3 * STRIDE);
    s30 = step<T>(s30, row, b0);
    s31 = step<T>(s31, row, b1);
  }
  addPair<T>(out, s00, s01);
  addPair<T>(out + outStride, s10, s11);
  addPair<T>(out + 2 * outStride, s20, s21);
  addPair<T>(out + 3 * outStride, s30, s31);
}

/** out[i][j] += a[i]·b[j], for values of 8 or 4 `bytes`, or integers of 2. With `upper`, the blocks below the diagonal are left out. */
export function crossProducts(
  a: usize,
  rows: usize,
  b: usize,
  columns: usize,
  length: usize,
  out: usize,
  outStride: usize,
  bytes: i32,
  upper: bool,
): void {
  for (let i: usize = 0; i < rows; i += 4) {
    for (let j: usize = upper ? i : 0; j < columns; j += 2) {
      const cell = out + i * outStride + 8 * j;
      if (bytes === 2) block<i16>(a + i * STRIDE, b + j * STRIDE, length, cell, outStride);
      else if (bytes === 4) block<f32>(a + i * STRIDE, b + j * STRIDE, length, cell, outStride);
      else block<f64>(a + i * STRIDE, b + j * STRIDE, length, cell, outStride);
    }
  }
}

function mixFourOf<T>(weights: usize, x: usize, count: usize, length: usize, out: usize): void {
  for (const end = x + length; x < end; x += 32, out += 32) {
    let s00 = i64x2.splat(0),
      s01 = s00,
      s10 = s00,
      s11 = s00,
      s20 = s00,
      s21 = s00,
      s30 = s00,
      s31 = s00;
    for (
      let w = weights, row = x, last = weights + 4 * sizeof<T>() * count;
      w < last;
      w += 4 * sizeof<T>(), row += STRIDE
    ) {
      const x0 = v128.load(row),
        x1 = v128.load(row, 16);
      let weight = v128.load_splat<T>(w);
      s00 = step<T>(s00, weight, x0);
      s01 = step<T>(s01, weight, x1);
      weight = v128.load_splat<T>(w, sizeof<T>());
      s10 = step<T>(s10, weight, x0);
      s11 = step<T>(s11, weight, x1);
      weight = v128.load_splat<T>(w, 2 * sizeof<T>());
      s20 = step<T>(s20, weight, x0);
      s21 = step<T>(s21, weight, x1);
      weight = v128.load_splat<T>(w, 3 * sizeof<T>());
      s30 = step<T>(s30, weight, x0);
      s31 = step<T>(s31, weight, x1);
    }
    v128.store(out, s00);
    v128.store(out, s01, 16);
    v128.store(out + STRIDE, s10);
    v128.store(out + STRIDE, s11, 16);
    v128.store(out + 2 * STRIDE, s20);
    v128.store(out + 2 * STRIDE, s21, 16);
    v128.store(out + 3 * STRIDE, s30);
    v128.store(out + 3 * STRIDE, s31, 16);
  }
}

/**
 * Four rows of out, as weighted sums of `count` rows of x, in values of 8 or 4 `bytes`. `weights` holds four numbers
 * for each row of x.
 */
export function mixFour(weights: usize, x: usize, count: usize, length: usize, out: usize, bytes: i32): void {
  if (bytes === 4) mixFourOf<f32>(weights, x, count, length, out);
  else mixFourOf<f64>(weights, x, count, length, out);
}
