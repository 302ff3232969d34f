// The excursions of four phase surrogates at once, one in each lane, in single precision.
//
// The inverse transform works in place, by decimation in frequency. Its outputs stay in digit-reversed order, since only
// the few beyond the limit are wanted. Pointers and spans are in bytes.
import { add, productIm, productRe, storeQuad, sub } from './shared/quads';

/** A block of up to this size takes all its remaining passes within the first-level cache. */
const CHUNK: usize = 16384;

/** The 1,024 steps of the circle. */
const STEPS = memory.data(8192, 16);

export function placeOfSteps(): usize {
  return STEPS;
}

/**
 * Draws words from four generators, as core's random.ts does from one. `states` holds each of their four words as a
 * vector. The highest 10 bits of each half of a word choose a step, whose offset is written: four for each bin.
 */
export function chooseSteps(states: usize, words: usize, out: usize): void {
  const one = i32x4.splat(1);
  let a = v128.load(states),
    b = v128.load(states, 16),
    c = v128.load(states, 32),
    counter = v128.load(states, 48);
  for (const end = out + 16 * words; out < end; out += 16) {
    const word = i32x4.add(i32x4.add(a, counter), b);
    counter = i32x4.add(counter, one);
    a = v128.xor(b, i32x4.shr_u(b, 9));
    b = i32x4.add(c, i32x4.shl(c, 3));
    c = i32x4.add(v128.or(i32x4.shl(c, 21), i32x4.shr_u(c, 11)), word);
    const halves = i16x8.narrow_i32x4_s(i32x4.shr_u(i32x4.shl(word, 16), 22), i32x4.shr_u(word, 22));
    v128.store(out, i16x8.shl(halves, 3));
  }
  storeQuad(states, a, b);
  storeQuad(states + 32, c, counter);
}

/** The cosines and then the sines of two steps. */
function twoSteps(offsets: usize): v128 {
  const first = v128.load64_zero(<usize>load<u16>(offsets), STEPS),
    second = v128.load64_zero(<usize>load<u16>(offsets, 2), STEPS);
  return v128.shuffle<f32>(first, second, 0, 4, 1, 5);
}

function turnedRe(re: v128, im: v128, w: usize): v128 {
  return productRe(re, im, v128.load32_splat(w), v128.load32_splat(w, 4));
}

function turnedIm(re: v128, im: v128, w: usize): v128 {
  return productIm(re, im, v128.load32_splat(w), v128.load32_splat(w, 4));
}

function storeTurned(at: usize, re: v128, im: v128, w: usize): void {
  storeQuad(at, turnedRe(re, im, w), turnedIm(re, im, w));
}

function storeRotations(at: usize, bin: usize, offsets: usize): void {
  const low = twoSteps(offsets),
    high = twoSteps(offsets + 4);
  storeTurned(at, v128.shuffle<f64>(low, high, 0, 2), v128.shuffle<f64>(low, high, 1, 3), bin);
}

/**
 * Rotates bins 0 to n of 2n real samples, and packs them so that a transform of n points gives 2n times each pair of
 * samples. `w` holds exp(πik/n).
 */
export function rotate(bins: usize, offsets: usize, n: usize, w: usize, z: usize): void {
  let high = z + 32 * n;
  for (let down: usize = 8 * n, up: usize = 0; z <= high; z += 32, high -= 32, up += 8, down -= 8) {
    storeRotations(z, bins + up, offsets + up);
    storeRotations(high, bins + down, offsets + down);
    const aRe = v128.load(z),
      aIm = v128.load(z, 16),
      bRe = v128.load(high),
      bIm = v128.load(high, 16);
    const re = turnedRe(sub(aRe, bRe), add(aIm, bIm), w + up),
      im = turnedIm(sub(aRe, bRe), add(aIm, bIm), w + up);
    storeQuad(z, sub(add(aRe, bRe), im), add(sub(aIm, bIm), re));
    storeQuad(high, add(add(aRe, bRe), im), sub(re, sub(aIm, bIm)));
  }
}

function passOfTwo(z: usize, end: usize, span: usize, twiddles: usize): void {
  for (; z < end; z += span) {
    for (let w = twiddles, stop = z + span; z < stop; z += 32, w += 8) {
      const aRe = v128.load(z),
        aIm = v128.load(z, 16),
        bRe = v128.load(z + span),
        bIm = v128.load(z + span, 16);
      storeQuad(z, add(aRe, bRe), add(aIm, bIm));
      storeTurned(z + span, sub(aRe, bRe), sub(aIm, bIm), w);
    }
  }
}

/** Stores even + i·odd and even − i·odd, each times its twiddle. */
function storeMirrored(
  low: usize,
  high: usize,
  evenRe: v128,
  evenIm: v128,
  oddRe: v128,
  oddIm: v128,
  wLow: usize,
  wHigh: usize,
): void {
  storeTurned(low, sub(evenRe, oddIm), add(evenIm, oddRe), wLow);
  storeTurned(high, add(evenRe, oddIm), sub(evenIm, oddRe), wHigh);
}

function sumOf(a: usize, b: usize): v128 {
  return add(v128.load(a), v128.load(b));
}

function differenceOf(a: usize, b: usize): v128 {
  return sub(v128.load(a), v128.load(b));
}

/** The cosine and sine of a third of the circle; −1/4, √5/4, and the sines of one and two fifths. */
const THIRD = memory.data<f32>([-0.5, 0.8660254037844386]);
const FIFTHS = memory.data<f32>([-0.25, 0.5590169943749475, 0.9510565162951535, 0.5877852522924731]);

function scaled(values: v128, factor: usize): v128 {
  return f32x4.mul(values, v128.load32_splat(factor));
}

function passOfThree(z: usize, end: usize, span: usize, twiddles: usize): void {
  for (; z < end; z += 2 * span) {
    for (let w = twiddles, stop = z + span; z < stop; z += 32, w += 16) {
      const b = z + span,
        c = b + span;
      const aRe = v128.load(z),
        aIm = v128.load(z, 16),
        sumRe = sumOf(b, c),
        sumIm = sumOf(b + 16, c + 16),
        oddRe = scaled(differenceOf(b, c), THIRD + 4),
        oddIm = scaled(differenceOf(b + 16, c + 16), THIRD + 4);
      storeQuad(z, add(aRe, sumRe), add(aIm, sumIm));
      storeMirrored(b, c, add(aRe, scaled(sumRe, THIRD)), add(aIm, scaled(sumIm, THIRD)), oddRe, oddIm, w, w + 8);
    }
  }
}

function butterfly(a: usize, b: usize, c: usize, d: usize, w: usize, twiddled: bool): void {
  const firstRe = sumOf(a, c),
    evenRe = differenceOf(a, c),
    secondRe = sumOf(b, d),
    oddRe = differenceOf(b, d);
  v128.store(a, add(firstRe, secondRe));
  const firstIm = sumOf(a + 16, c + 16),
    evenIm = differenceOf(a + 16, c + 16),
    secondIm = sumOf(b + 16, d + 16),
    oddIm = differenceOf(b + 16, d + 16);
  v128.store(a, add(firstIm, secondIm), 16);
  if (twiddled) {
    storeTurned(c, sub(firstRe, secondRe), sub(firstIm, secondIm), w + 8);
    storeMirrored(b, d, evenRe, evenIm, oddRe, oddIm, w, w + 16);
  } else {
    storeQuad(c, sub(firstRe, secondRe), sub(firstIm, secondIm));
    storeQuad(b, sub(evenRe, oddIm), add(evenIm, oddRe));
    storeQuad(d, add(evenRe, oddIm), sub(evenIm, oddRe));
  }
}

/** Radix 4 comes last, so its span is one quad or a multiple of four. */
function passOfFour(z: usize, end: usize, span: usize, twiddles: usize): void {
  for (; span === 32 && z < end; z += 128) butterfly(z, z + 32, z + 64, z + 96, 0, false);
  for (; span === 128 && z < end; z += 512) {
    butterfly(z, z + 128, z + 256, z + 384, 0, false);
    butterfly(z + 32, z + 160, z + 288, z + 416, twiddles + 24, true);
    butterfly(z + 64, z + 192, z + 320, z + 448, twiddles + 48, true);
    butterfly(z + 96, z + 224, z + 352, z + 480, twiddles + 72, true);
  }
  for (; z < end; z += 3 * span) {
    for (let w = twiddles, stop = z + span; z < stop; z += 128, w += 96) {
      const b = z + span,
        c = b + span,
        d = c + span;
      butterfly(z, b, c, d, w, true);
      butterfly(z + 32, b + 32, c + 32, d + 32, w + 24, true);
      butterfly(z + 64, b + 64, c + 64, d + 64, w + 48, true);
      butterfly(z + 96, b + 96, c + 96, d + 96, w + 72, true);
    }
  }
}

/** One part of five quads. It becomes output 0, the even terms of outputs 1 and 2, and the odd terms of 2 and 1. */
function fiveTerms(a: usize, b: usize, c: usize, d: usize, e: usize): void {
  const first = v128.load(a),
    outer = sumOf(b, e),
    inner = sumOf(c, d),
    outerOdd = differenceOf(b, e),
    innerOdd = differenceOf(c, d);
  const middle = add(first, scaled(add(outer, inner), FIFTHS)),
    spread = scaled(sub(outer, inner), FIFTHS + 4);
  v128.store(a, add(first, add(outer, inner)));
  v128.store(b, add(middle, spread));
  v128.store(c, sub(middle, spread));
  v128.store(d, sub(scaled(outerOdd, FIFTHS + 12), scaled(innerOdd, FIFTHS + 8)));
  v128.store(e, add(scaled(outerOdd, FIFTHS + 8), scaled(innerOdd, FIFTHS + 12)));
}

function mirror(even: usize, odd: usize, wLow: usize, wHigh: usize): void {
  storeMirrored(even, odd, v128.load(even), v128.load(even, 16), v128.load(odd), v128.load(odd, 16), wLow, wHigh);
}

function passOfFive(z: usize, end: usize, span: usize, twiddles: usize): void {
  for (; z < end; z += 4 * span) {
    for (let w = twiddles, stop = z + span; z < stop; z += 32, w += 32) {
      const b = z + span,
        c = b + span,
        d = c + span,
        e = d + span;
      fiveTerms(z, b, c, d, e);
      fiveTerms(z + 16, b + 16, c + 16, d + 16, e + 16);
      mirror(b, e, w, w + 24);
      mirror(c, d, w + 8, w + 16);
    }
  }
}

const TERMS = memory.data(32 * 96, 16);

/** Any odd radix up to 97. The twiddles follow its roots of unity. */
function passOfOdd(z: usize, end: usize, span: usize, roots: usize, radix: usize): void {
  const last = TERMS + 32 * (radix - 1),
    circle: usize = 8 * radix;
  for (; z < end; z += (radix - 1) * span) {
    for (let w = roots + circle - 8, stop = z + span; z < stop; z += 32, w += circle - 8) {
      const aRe = v128.load(z),
        aIm = v128.load(z, 16);
      for (let term = TERMS, low = z + span, high = z + (radix - 1) * span; low < high; term += 64) {
        storeQuad(term, sumOf(low, high), sumOf(low + 16, high + 16));
        storeQuad(term + 32, differenceOf(low, high), differenceOf(low + 16, high + 16));
        storeQuad(z, sumOf(z, term), sumOf(z + 16, term + 16));
        low += span;
        high -= span;
      }
      for (let k: usize = 1; k * 2 < radix; k++) {
        let evenRe = aRe,
          evenIm = aIm,
          oddRe = f32x4.splat(0),
          oddIm = oddRe;
        for (let term = TERMS, root: usize = 0; term < last; term += 64) {
          root += 8 * k;
          root = select<usize>(root - circle, root, root >= circle);
          evenRe = add(evenRe, scaled(v128.load(term), roots + root));
          evenIm = add(evenIm, scaled(v128.load(term, 16), roots + root));
          oddRe = add(oddRe, scaled(v128.load(term, 32), roots + root + 4));
          oddIm = add(oddIm, scaled(v128.load(term, 48), roots + root + 4));
        }
        storeMirrored(
          z + k * span,
          z + (radix - k) * span,
          evenRe,
          evenIm,
          oddRe,
          oddIm,
          w + 8 * k,
          w + circle - 8 * k,
        );
      }
    }
  }
}

/** The first quad of the transform, the first sample of each quad's pair, the marks of each lane, and their bytes. */
let start: usize = 0;
let order: usize = 0;
let marks: usize = 0;
let markBytes: usize = 0;

export function setUp(z: usize, samples: usize, bits: usize, bytes: usize): void {
  start = z;
  order = samples;
  marks = bits;
  markBytes = bytes;
}

function beyond(at: usize, limit: v128): v128 {
  return f32x4.gt(f32x4.abs(v128.load(at)), limit);
}

/** A bit for each value of two quads. */
function bitsBeyond(at: usize, limit: v128): u64 {
  const first = i16x8.narrow_i32x4_s(beyond(at, limit), beyond(at + 16, limit)),
    second = i16x8.narrow_i32x4_s(beyond(at + 32, limit), beyond(at + 48, limit));
  return <u64>(<u32>i8x16.bitmask(i8x16.narrow_i16x8_s(first, second)));
}

/** Marks the samples beyond the limit. It reads whole eights of quads. */
function mark(z: usize, end: usize, limit: f32): void {
  const limits = f32x4.splat(limit);
  for (; z < end; z += 256) {
    let bits = bitsBeyond(z, limits) | (bitsBeyond(z + 64, limits) << 16);
    // A store keeps V8 from loading all 64 values first.
    store<u32>(TERMS, <u32>bits);
    bits |= (bitsBeyond(z + 128, limits) << 32) | (bitsBeyond(z + 192, limits) << 48);
    for (; bits; bits &= bits - 1) {
      const at = z + 4 * <usize>ctz(bits);
      if (at >= end) return;
      const place = at - start,
        sample = load<usize>(order + 4 * (place >> 5)) + ((place >> 4) & 1),
        word = marks + ((place >> 2) & 3) * markBytes + 4 * (sample >> 5);
      store<u32>(word, load<u32>(word) | (1 << (<u32>sample)));
    }
  }
}

/** Takes a block through the `passes`, each a radix and the address of its twiddles, and marks its excursions. */
export function transform(z: usize, bytes: usize, passes: usize, limit: f32): void {
  const end = z + bytes;
  for (let span = bytes; span > 32; passes += 8) {
    const radix = load<usize>(passes),
      twiddles = load<usize>(passes, 4);
    span /= radix;
    if (radix === 2) passOfTwo(z, end, span, twiddles);
    else if (radix === 3) passOfThree(z, end, span, twiddles);
    else if (radix === 4) passOfFour(z, end, span, twiddles);
    else if (radix === 5) passOfFive(z, end, span, twiddles);
    else passOfOdd(z, end, span, twiddles, radix);
    if (bytes <= CHUNK) continue;
    for (; z < end; z += span) transform(z, span, passes + 8, limit);
    return;
  }
  mark(z, end, limit);
}

/** Lists the marked samples of a lane, clears its marks, and returns their number. */
export function takeMarks(lane: usize, out: usize): usize {
  let next = out;
  for (let at = marks + lane * markBytes, first = 0, end = at + markBytes; at < end; at += 8, first += 64) {
    for (let bits = load<u64>(at); bits; bits &= bits - 1, next += 4) store<i32>(next, first + <i32>ctz(bits));
    store<u64>(at, 0);
  }
  return (next - out) >> 2;
}
