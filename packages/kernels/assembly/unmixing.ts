// One pass of ICA over a tile of 512 samples, in single precision: the sources y = W·x, tanh(y), and their sums.
// Pointers are in bytes. The caller pads the samples, and the rows to a multiple of four, with zeros.
import { crossProducts, mixFour, STRIDE } from './products';

const LENGTH: usize = 2048;

function step(sum: v128, a: v128, b: v128): v128 {
  return f32x4.add(sum, f32x4.mul(a, b));
}

/** Where the constants of `decay` lie. V8 builds a constant vector anew at each use, but loads one in a single step. */
const CONSTANTS: usize = memory.data(176, 16);

function constant(index: usize): v128 {
  return v128.load(CONSTANTS + 16 * index);
}

function setConstant(index: usize, value: f32): void {
  v128.store(CONSTANTS + 16 * index, f32x4.splat(value));
}

export function initialise(): void {
  // The Taylor series of 2^f, whose terms are ln(2)^k / k!.
  let term: f64 = 1;
  for (let k: usize = 0; k < 7; k++) {
    setConstant(k, <f32>term);
    term *= Math.LN2 / <f64>(k + 1);
  }
  setConstant(7, <f32>(-2 / Math.LN2));
  setConstant(8, -60);
  setConstant(9, 12582912);
}

/** exp(−2a) for a ≥ 0, as 2^k · 2^f. Adding 1.5 · 2^23 rounds to k, and leaves k in the lowest bits. */
function decay(a: v128): v128 {
  const power = f32x4.pmax(f32x4.mul(a, constant(7)), constant(8));
  const shifted = f32x4.add(power, constant(9));
  const f = f32x4.sub(power, f32x4.sub(shifted, constant(9)));
  let series = step(constant(5), f, constant(6));
  series = step(constant(4), f, series);
  series = step(constant(3), f, series);
  series = step(constant(2), f, series);
  series = step(constant(1), f, series);
  series = step(constant(0), f, series);
  return i32x4.add(series, i32x4.shl(shifted, 23));
}

function lane(values: v128, index: i32): f64 {
  v128.store(CONSTANTS + 160, values);
  return <f64>load<f32>(CONSTANTS + 160 + 4 * index);
}

/**
 * Writes tanh(y) for 256 samples, and adds their log cosh(y) and tanh²(y) to two doubles. With e = exp(−2|y|),
 * log cosh(y) = |y| + log(1 + e) − log 2, so one logarithm of a product serves them all.
 */
function score(y: usize, out: usize, sums: usize): void {
  const one = constant(0);
  let sizes = i64x2.splat(0),
    squares = sizes,
    product = one;
  for (const end = y + LENGTH / 2; y < end; y += 16, out += 16) {
    const value = v128.load(y);
    const size = f32x4.abs(value);
    const e = decay(size);
    const more = f32x4.add(one, e);
    const tanh = f32x4.div(f32x4.sub(one, e), more);
    v128.store(out, v128.or(tanh, v128.xor(value, size)));
    sizes = f32x4.add(sizes, size);
    squares = step(squares, tanh, tanh);
    product = f32x4.mul(product, more);
  }
  let logCosh = -256 * Math.LN2,
    total: f64 = 0,
    whole: f64 = 1;
  for (let k = 0; k < 4; k++) {
    logCosh += lane(sizes, k);
    total += lane(squares, k);
    whole *= lane(product, k);
  }
  store<f64>(sums, load<f64>(sums) + logCosh + Math.log(whole));
  store<f64>(sums, load<f64>(sums, 8) + total, 8);
}

/** Adds one tile to `sums`, two doubles a source, and to `products`, the padded matrix of tanh(y_i)·y_j. */
export function addTile(
  weights: usize,
  x: usize,
  count: usize,
  y: usize,
  tanh: usize,
  sums: usize,
  products: usize,
): void {
  const padded = (count + 3) & ~3;
  for (let i: usize = 0; i < count; i += 4) mixFour(weights + 4 * i * count, x, count, LENGTH, y + i * STRIDE, 4);
  for (let i: usize = 0; i < count; i++) {
    score(y + i * STRIDE, tanh + i * STRIDE, sums + 16 * i);
    score(y + i * STRIDE + LENGTH / 2, tanh + i * STRIDE + LENGTH / 2, sums + 16 * i);
  }
  crossProducts(tanh, count, y, count, LENGTH, products, 8 * padded, 4, false);
}
