// The inverse half of overlap-save convolution, in single precision, in place and at powers of two.
//
// A spectrum's quad holds four neighbouring bins, and the quads lie in bit-reversed order. So each lane runs its own
// decimation in time, at a quarter of the size, and only the last pass mixes the lanes. Pointers and spans are in bytes.
import { add, productIm, productRe, storeQuad, sub } from './shared/quads';

/** The early passes finish this much before they go on, so that it stays in the first-level cache. */
const CHUNK: usize = 8192;

function narrow(at: usize, scale: v128): v128 {
  const low = f32x4.demote_f64x2_zero(f64x2.mul(v128.load(at), scale)),
    high = f32x4.demote_f64x2_zero(f64x2.mul(v128.load(at, 16), scale));
  return v128.shuffle<f64>(low, high, 0, 2);
}

function reversed(lanes: v128): v128 {
  return v128.shuffle<f32>(lanes, lanes, 3, 2, 1, 0);
}

/**
 * Writes bins as quads, times a factor. `order` gives each quad's first bin. From bin `mirror` on, they are the
 * conjugates of those below it, as for a real signal.
 */
export function pack(re: usize, im: usize, order: usize, size: usize, mirror: usize, factor: f64, z: usize): void {
  const scale = f64x2.splat(factor);
  for (const end = order + size; order < end; order += 4, z += 32) {
    const bin = load<usize>(order),
      back = (size - bin - 3) * 8;
    if (bin < mirror) storeQuad(z, narrow(re + 8 * bin, scale), narrow(im + 8 * bin, scale));
    else storeQuad(z, reversed(narrow(re + back, scale)), f32x4.neg(reversed(narrow(im + back, scale))));
  }
}

/** z ← block·h, for a kernel whose spectrum is not real. */
function multiply(block: usize, h: usize, size: usize, z: usize): void {
  for (const end = z + 8 * size; z < end; block += 32, h += 32, z += 32)
    storeQuad(z, turnedRe(block, h), turnedIm(block, h));
}

/**
 * The spectrum of every `step`th output: each bin times its gain, summed with its aliases. In bit-reversed order those
 * are its neighbours, and the sums are in the order of a smaller transform.
 */
function fold(block: usize, gains: usize, size: usize, step: usize, z: usize): void {
  for (const end = gains + 4 * size; gains < end; z += 32) {
    let re = f32x4.splat(0),
      im = re;
    for (const stop = gains + 16 * step; gains < stop; gains += 32, block += 64) {
      const a = v128.load(gains),
        b = v128.load(gains, 16);
      re = add(re, add(f32x4.mul(v128.load(block), a), f32x4.mul(v128.load(block, 32), b)));
      im = add(im, add(f32x4.mul(v128.load(block, 16), a), f32x4.mul(v128.load(block, 48), b)));
    }
    storeQuad(z, re, im);
  }
}

function storeSums(
  z: usize,
  aRe: v128,
  aIm: v128,
  bRe: v128,
  bIm: v128,
  cRe: v128,
  cIm: v128,
  dRe: v128,
  dIm: v128,
): void {
  v128.store(z, add(add(aRe, bRe), add(cRe, dRe)));
  v128.store(z, sub(add(aRe, bRe), add(cRe, dRe)), 64);
  v128.store(z, add(add(aIm, bIm), add(cIm, dIm)), 16);
  v128.store(z, sub(add(aIm, bIm), add(cIm, dIm)), 80);
  v128.store(z, sub(sub(aRe, bRe), sub(cIm, dIm)), 32);
  v128.store(z, add(sub(aRe, bRe), sub(cIm, dIm)), 96);
  v128.store(z, add(sub(aIm, bIm), sub(cRe, dRe)), 48);
  v128.store(z, sub(sub(aIm, bIm), sub(cRe, dRe)), 112);
}

/** Radix 4 without twiddles, on the quads at the offsets that `picks` lists, times their real gains. */
function firstPass(block: usize, picks: usize, gains: usize, z: usize, end: usize): void {
  for (; z < end; picks += 16, z += 128, gains += 64) {
    const first = block + load<usize>(picks),
      second = block + load<usize>(picks, 4),
      third = block + load<usize>(picks, 8),
      fourth = block + load<usize>(picks, 12);
    const a = v128.load(gains),
      b = v128.load(gains, 16),
      c = v128.load(gains, 32),
      d = v128.load(gains, 48);
    const aRe = f32x4.mul(v128.load(first), a),
      aIm = f32x4.mul(v128.load(first, 16), a),
      bRe = f32x4.mul(v128.load(second), b),
      bIm = f32x4.mul(v128.load(second, 16), b),
      cRe = f32x4.mul(v128.load(third), c),
      cIm = f32x4.mul(v128.load(third, 16), c),
      dRe = f32x4.mul(v128.load(fourth), d),
      dIm = f32x4.mul(v128.load(fourth, 16), d);
    storeSums(z, aRe, aIm, bRe, bIm, cRe, cIm, dRe, dIm);
  }
}

/** The same on every quad in turn, times those of a kernel. */
function firstPassOfProducts(block: usize, h: usize, z: usize, end: usize): void {
  for (; z < end; block += 128, h += 128, z += 128) {
    const aRe = turnedRe(block, h),
      aIm = turnedIm(block, h),
      bRe = turnedRe(block + 32, h + 32),
      bIm = turnedIm(block + 32, h + 32);
    settle(z, add(aRe, bRe), add(aIm, bIm));
    const cRe = turnedRe(block + 64, h + 64),
      cIm = turnedIm(block + 64, h + 64);
    storeSums(z, aRe, aIm, bRe, bIm, cRe, cIm, turnedRe(block + 96, h + 96), turnedIm(block + 96, h + 96));
  }
}

function turnedRe(at: usize, w: usize): v128 {
  return productRe(v128.load(at), v128.load(at, 16), v128.load(w), v128.load(w, 16));
}

function turnedIm(at: usize, w: usize): v128 {
  return productIm(v128.load(at), v128.load(at, 16), v128.load(w), v128.load(w, 16));
}

/** V8 would run out of registers by putting all loads first. Storing two sums, to be overwritten, settles their terms. */
function settle(at: usize, re: v128, im: v128): void {
  storeQuad(at, re, im);
}

function butterfly(a: usize, b: usize, c: usize, d: usize, w: usize): void {
  const cRe = turnedRe(c, w),
    cIm = turnedIm(c, w),
    dRe = turnedRe(d, w + 64),
    dIm = turnedIm(d, w + 64);
  settle(c, add(cRe, dRe), add(cIm, dIm));
  const bRe = turnedRe(b, w + 32),
    bIm = turnedIm(b, w + 32),
    aRe = v128.load(a),
    aIm = v128.load(a, 16);
  storeQuad(a, add(add(aRe, bRe), add(cRe, dRe)), add(add(aIm, bIm), add(cIm, dIm)));
  storeQuad(c, sub(add(aRe, bRe), add(cRe, dRe)), sub(add(aIm, bIm), add(cIm, dIm)));
  storeQuad(b, sub(sub(aRe, bRe), sub(cIm, dIm)), add(sub(aIm, bIm), sub(cRe, dRe)));
  storeQuad(d, add(sub(aRe, bRe), sub(cIm, dIm)), sub(sub(aIm, bIm), sub(cRe, dRe)));
}

/** Joins each four transforms of a span into one. Each butterfly has three quads of twiddles. */
function passOfFour(z: usize, end: usize, span: usize, twiddles: usize): void {
  for (; z < end; z += 3 * span) {
    for (let w = twiddles, stop = z + span; z < stop; z += 128, w += 384) {
      const b = z + span,
        c = b + span,
        d = c + span;
      butterfly(z, b, c, d, w);
      butterfly(z + 32, b + 32, c + 32, d + 32, w + 96);
      butterfly(z + 64, b + 64, c + 64, d + 64, w + 192);
      butterfly(z + 96, b + 96, c + 96, d + 96, w + 288);
    }
  }
}

function passOfTwo(z: usize, span: usize, w: usize): void {
  for (const stop = z + span; z < stop; z += 32, w += 32) {
    const bRe = turnedRe(z + span, w),
      bIm = turnedIm(z + span, w),
      aRe = v128.load(z),
      aIm = v128.load(z, 16);
    storeQuad(z, add(aRe, bRe), add(aIm, bIm));
    storeQuad(z + span, sub(aRe, bRe), sub(aIm, bIm));
  }
}

/**
 * Every pass but the last, from a block into z. Without `picks`, the gains are quads. The twiddles of a span start at
 * `span` bytes into their table.
 */
function transformLanes(block: usize, picks: usize, gains: usize, z: usize, size: usize, twiddles: usize): void {
  const bytes = size * 8,
    chunk = min(bytes, CHUNK);
  let span: usize = 0;
  for (let at = z; at < z + bytes; at += chunk) {
    const done = at - z;
    if (picks) firstPass(block, picks + done / 8, gains + done / 2, at, at + chunk);
    else firstPassOfProducts(block + done, gains + done, at, at + chunk);
    for (span = 128; span * 4 <= chunk; span *= 4) passOfFour(at, at + chunk, span, twiddles + span);
  }
  for (; span * 4 <= bytes; span *= 4) passOfFour(z, z + bytes, span, twiddles + span);
  if (span < bytes) passOfTwo(z, span, twiddles + span);
}

/** Lanes 0 and 1, or 2 and 3, of two neighbouring quads' halves, in turn. */
function pairs(at: usize, high: bool): v128 {
  const a = v128.load(at),
    b = v128.load(at, 32);
  return high ? v128.shuffle<f32>(a, b, 2, 6, 3, 7) : v128.shuffle<f32>(a, b, 0, 4, 1, 5);
}

/** One lane of four neighbouring quads' halves. */
function lane(at: usize, index: i32): v128 {
  const a = pairs(at, index > 1),
    b = pairs(at + 64, index > 1);
  return index & 1 ? v128.shuffle<f64>(a, b, 1, 3) : v128.shuffle<f64>(a, b, 0, 2);
}

/** Stores the squared magnitude if T is `bool`; otherwise the real part, and `gap` bytes later the imaginary part. */
function emit<T>(out: usize, gap: usize, re: v128, im: v128): void {
  if (isBoolean<T>()) v128.store(out, add(f32x4.mul(re, re), f32x4.mul(im, im)));
  else {
    v128.store(out, re);
    v128.store(out + gap, im);
  }
}

/** Joins the four lanes into samples in their natural order. Its twiddles are quads, three for each four samples. */
function lastPass<T>(z: usize, size: usize, w: usize, out: usize, gap: usize): void {
  for (const end = out + size; out < end; out += 16, z += 128, w += 96) {
    const aRe = lane(z, 0),
      re1 = lane(z, 1),
      re2 = lane(z, 2),
      re3 = lane(z, 3),
      aIm = lane(z + 16, 0),
      im1 = lane(z + 16, 1),
      im2 = lane(z + 16, 2),
      im3 = lane(z + 16, 3);
    const cRe = productRe(re1, im1, v128.load(w), v128.load(w, 16)),
      cIm = productIm(re1, im1, v128.load(w), v128.load(w, 16)),
      dRe = productRe(re3, im3, v128.load(w, 64), v128.load(w, 80)),
      dIm = productIm(re3, im3, v128.load(w, 64), v128.load(w, 80));
    settle(z, add(cRe, dRe), add(cIm, dIm));
    const bRe = productRe(re2, im2, v128.load(w, 32), v128.load(w, 48)),
      bIm = productIm(re2, im2, v128.load(w, 32), v128.load(w, 48));
    emit<T>(out, gap, add(add(aRe, bRe), add(cRe, dRe)), add(add(aIm, bIm), add(cIm, dIm)));
    emit<T>(out + 2 * size, gap, sub(add(aRe, bRe), add(cRe, dRe)), sub(add(aIm, bIm), add(cIm, dIm)));
    emit<T>(out + size, gap, sub(sub(aRe, bRe), sub(cIm, dIm)), add(sub(aIm, bIm), sub(cRe, dRe)));
    emit<T>(out + 3 * size, gap, add(sub(aRe, bRe), sub(cIm, dIm)), sub(sub(aIm, bIm), sub(cRe, dRe)));
  }
}

/** The length of the blocks, their work space, gains of 1, and the picks of every quad in turn. */
let blockSize: usize = 0;
let work: usize = 0;
let ones: usize = 0;
let inOrder: usize = 0;

export function setUp(size: usize, z: usize, unitGains: usize, everyQuad: usize): void {
  blockSize = size;
  work = z;
  ones = unitGains;
  inOrder = everyQuad;
}

/**
 * Convolves neighbouring blocks with a kernel of `values` numbers, for `points` outputs each. The kernel is quads, or
 * real gains, or the gains of one alias of each output's quads and then their picks. Each block's outputs begin `hop`
 * bytes after the last one's, and so overwrite its wrapped end. A `gap` of 0 asks for power.
 */
export function convolve(
  block: usize,
  blocks: usize,
  kernel: usize,
  values: usize,
  points: usize,
  twiddles: usize,
  lastTwiddles: usize,
  out: usize,
  hop: usize,
  gap: usize,
): void {
  const size = blockSize,
    z = work;
  for (const end = block + 8 * size * blocks; block < end; block += 8 * size, out += hop) {
    let from = block,
      gains = kernel,
      picks = values < size ? kernel + 4 * points : inOrder;
    if (values > size && points === size) picks = 0;
    else if (values > size) {
      multiply(block, kernel, size, z);
      from = z;
      gains = ones;
    }
    if (values >= size && points < size) {
      fold(from, gains, size, size / points, z);
      from = z;
      gains = ones;
    }
    transformLanes(from, picks, gains, z, points, twiddles);
    if (gap) lastPass<u8>(z, points, lastTwiddles, out, gap);
    else lastPass<bool>(z, points, lastTwiddles, out, 0);
  }
}

/** Drops the imaginary parts of a kernel's quads, in place. */
export function keepRealParts(z: usize, size: usize): void {
  for (let at: usize = 0; at < 4 * size; at += 16) v128.store(z + at, v128.load(z + 2 * at));
}

/** Writes the gains of the strongest alias of each quad of `points` outputs, and then their picks. */
export function pickAliases(gains: usize, size: usize, points: usize, out: usize): void {
  const step = size / points;
  for (let quad: usize = 0; quad < points / 4; quad++) {
    let best = quad * step;
    for (let alias = best + 1; alias < (quad + 1) * step; alias++)
      if (abs(load<f32>(gains + 16 * alias, 8)) > abs(load<f32>(gains + 16 * best, 8))) best = alias;
    v128.store(out + 16 * quad, v128.load(gains + 16 * best));
    store<usize>(out + 4 * (points + quad), 32 * best);
  }
}
