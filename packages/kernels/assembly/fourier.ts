// The FFT. A vector holds one complex number in double precision, so every radix and stride uses both lanes. In single
// precision it holds the same number of two signals, and a table has each of its values twice in the place of a double.
//
// Each pass is one step of Stockham's self-sorting algorithm. For p < m and q < s it takes the `radix` inputs
// x[q + s(p + jm)], transforms them, and writes output k, times twiddle k of p, to y[q + s(radix·p + k)].
// Pointers and the stride s are in bytes.

function add<T>(a: v128, b: v128): v128 {
  return v128.add<T>(a, b);
}

function sub<T>(a: v128, b: v128): v128 {
  return v128.sub<T>(a, b);
}

function mul<T>(a: v128, b: v128): v128 {
  return v128.mul<T>(a, b);
}

function swap<T>(z: v128): v128 {
  return sizeof<T>() === 8 ? v128.shuffle<f64>(z, z, 1, 0) : v128.shuffle<f32>(z, z, 1, 0, 3, 2);
}

function conjugate<T>(z: v128): v128 {
  return v128.xor(z, sizeof<T>() === 8 ? f64x2(0, -0.0) : f32x4(0, -0.0, 0, -0.0));
}

function timesMinusI<T>(z: v128): v128 {
  return conjugate<T>(swap<T>(z));
}

function scale<T>(z: v128, factor: f64): v128 {
  return mul<T>(z, v128.splat<T>(<T>factor));
}

function realPart(w: usize): v128 {
  return v128.load64_splat(w);
}

function imaginaryPart<T>(w: usize): v128 {
  return conjugate<T>(v128.load64_splat(w, 8));
}

function times<T>(z: v128, re: v128, im: v128): v128 {
  return sub<T>(mul<T>(z, re), mul<T>(swap<T>(z), im));
}

function timesAt<T>(z: v128, w: usize): v128 {
  return times<T>(z, realPart(w), imaginaryPart<T>(w));
}

function butterfly2<T>(a: usize, b: usize, y0: usize, y1: usize, re: v128, im: v128): void {
  const first = v128.load(a),
    second = v128.load(b);
  v128.store(y0, add<T>(first, second));
  v128.store(y1, times<T>(sub<T>(first, second), re, im));
}

function pass2<T>(x: usize, y: usize, m: usize, s: usize, w: usize): void {
  const gap = m * s;
  for (const last = x + gap; x < last; y += s, w += 16) {
    const re = realPart(w),
      im = imaginaryPart<T>(w),
      end = x + s;
    for (; x + 64 <= end; x += 64, y += 64) {
      const b = x + gap,
        y1 = y + s;
      butterfly2<T>(x, b, y, y1, re, im);
      butterfly2<T>(x + 16, b + 16, y + 16, y1 + 16, re, im);
      butterfly2<T>(x + 32, b + 32, y + 32, y1 + 32, re, im);
      butterfly2<T>(x + 48, b + 48, y + 48, y1 + 48, re, im);
    }
    for (; x < end; x += 16, y += 16) butterfly2<T>(x, x + gap, y, y + s, re, im);
  }
}

/** `at` is a constant, which the compiler folds into every load and store. */
function butterfly3<T>(
  x: usize,
  y: usize,
  gap: usize,
  s: usize,
  at: usize,
  re1: v128,
  im1: v128,
  re2: v128,
  im2: v128,
): void {
  const a = v128.load(x + at),
    b = v128.load(x + gap + at),
    c = v128.load(x + gap + gap + at);
  const sum = add<T>(b, c);
  const even = sub<T>(a, scale<T>(sum, 0.5));
  const odd = mul<T>(swap<T>(sub<T>(b, c)), conjugate<T>(v128.splat<T>(<T>0.8660254037844386)));
  v128.store(y + at, add<T>(a, sum));
  v128.store(y + s + at, times<T>(add<T>(even, odd), re1, im1));
  v128.store(y + s + s + at, times<T>(sub<T>(even, odd), re2, im2));
}

function pass3<T>(x: usize, y: usize, m: usize, s: usize, w: usize): void {
  const gap = m * s;
  for (const last = x + gap; x < last; y += 2 * s, w += 32) {
    const re1 = realPart(w),
      im1 = imaginaryPart<T>(w),
      re2 = realPart(w + 16),
      im2 = imaginaryPart<T>(w + 16),
      end = x + s;
    for (; x + 64 <= end; x += 64, y += 64) {
      butterfly3<T>(x, y, gap, s, 0, re1, im1, re2, im2);
      butterfly3<T>(x, y, gap, s, 16, re1, im1, re2, im2);
      butterfly3<T>(x, y, gap, s, 32, re1, im1, re2, im2);
      butterfly3<T>(x, y, gap, s, 48, re1, im1, re2, im2);
    }
    for (; x < end; x += 16, y += 16) butterfly3<T>(x, y, gap, s, 0, re1, im1, re2, im2);
  }
}

function butterfly4<T>(
  x: usize,
  y: usize,
  gap: usize,
  s: usize,
  at: usize,
  re1: v128,
  im1: v128,
  re2: v128,
  im2: v128,
  re3: v128,
  im3: v128,
): void {
  const a = v128.load(x + at),
    b = v128.load(x + gap + at),
    c = v128.load(x + gap + gap + at),
    d = v128.load(x + gap + gap + gap + at);
  const even = sub<T>(a, c),
    odd = timesMinusI<T>(sub<T>(b, d));
  v128.store(y + at, add<T>(add<T>(a, c), add<T>(b, d)));
  v128.store(y + s + s + at, times<T>(sub<T>(add<T>(a, c), add<T>(b, d)), re2, im2));
  v128.store(y + s + at, times<T>(add<T>(even, odd), re1, im1));
  v128.store(y + s + s + s + at, times<T>(sub<T>(even, odd), re3, im3));
}

/** Radix 4 comes first, so its stride is one number or a multiple of four. */
function pass4<T>(x: usize, y: usize, m: usize, s: usize, w: usize): void {
  const gap = m * s,
    last = x + gap;
  for (; s === 16 && x < last; x += 16, y += 64, w += 48) {
    butterfly4<T>(
      x,
      y,
      gap,
      16,
      0,
      realPart(w),
      imaginaryPart<T>(w),
      realPart(w + 16),
      imaginaryPart<T>(w + 16),
      realPart(w + 32),
      imaginaryPart<T>(w + 32),
    );
  }
  for (; x < last; y += 3 * s, w += 48) {
    const re1 = realPart(w),
      im1 = imaginaryPart<T>(w),
      re2 = realPart(w + 16),
      im2 = imaginaryPart<T>(w + 16),
      re3 = realPart(w + 32),
      im3 = imaginaryPart<T>(w + 32);
    for (const end = x + s; x < end; x += 64, y += 64) {
      butterfly4<T>(x, y, gap, s, 0, re1, im1, re2, im2, re3, im3);
      butterfly4<T>(x, y, gap, s, 16, re1, im1, re2, im2, re3, im3);
      butterfly4<T>(x, y, gap, s, 32, re1, im1, re2, im2, re3, im3);
      butterfly4<T>(x, y, gap, s, 48, re1, im1, re2, im2, re3, im3);
    }
  }
}

function turned<T>(z: v128, w: usize, twiddled: bool): v128 {
  return twiddled ? timesAt<T>(z, w) : z;
}

function butterfly5<T>(x: usize, y: usize, gap: usize, s: usize, w: usize, twiddled: bool): void {
  const sin1 = conjugate<T>(v128.splat<T>(<T>0.9510565162951535)),
    sin2 = conjugate<T>(v128.splat<T>(<T>0.5877852522924731));
  const a = v128.load(x),
    b = v128.load(x + gap),
    c = v128.load(x + 2 * gap),
    d = v128.load(x + 3 * gap),
    e = v128.load(x + 4 * gap);
  const sum = add<T>(add<T>(b, e), add<T>(c, d));
  // The two cosines are −1/4 ± √5/4.
  const middle = sub<T>(a, scale<T>(sum, 0.25)),
    spread = scale<T>(sub<T>(add<T>(b, e), add<T>(c, d)), 0.5590169943749475);
  const diff1 = swap<T>(sub<T>(b, e)),
    diff2 = swap<T>(sub<T>(c, d));
  const odd1 = add<T>(mul<T>(diff1, sin1), mul<T>(diff2, sin2)),
    odd2 = sub<T>(mul<T>(diff1, sin2), mul<T>(diff2, sin1));
  v128.store(y, add<T>(a, sum));
  v128.store(y + s, turned<T>(add<T>(add<T>(middle, spread), odd1), w, twiddled));
  v128.store(y + 4 * s, turned<T>(sub<T>(add<T>(middle, spread), odd1), w + 48, twiddled));
  v128.store(y + 2 * s, turned<T>(add<T>(sub<T>(middle, spread), odd2), w + 16, twiddled));
  v128.store(y + 3 * s, turned<T>(sub<T>(sub<T>(middle, spread), odd2), w + 32, twiddled));
}

/** Every twiddle of the first p is 1, and a last pass has no other p. */
function pass5<T>(x: usize, y: usize, m: usize, s: usize, w: usize): void {
  const gap = m * s,
    last = x + gap;
  for (const end = x + s; x < end; x += 16, y += 16) butterfly5<T>(x, y, gap, s, w, false);
  while (x < last) {
    y += 4 * s;
    w += 64;
    for (const end = x + s; x < end; x += 16, y += 16) butterfly5<T>(x, y, gap, s, w, true);
  }
}

function addTerm<T>(sum: v128, value: v128, root: usize): v128 {
  return add<T>(sum, mul<T>(value, v128.load64_splat(root)));
}

/** Stores outputs k and radix − k, if k is in the first half. */
function storePair<T>(y: usize, s: usize, w: usize, radix: usize, k: usize, even: v128, odd: v128): void {
  if (k * 2 > radix) return;
  v128.store(y + k * s, timesAt<T>(add<T>(even, odd), w + (k - 1) * 16));
  v128.store(y + (radix - k) * s, timesAt<T>(sub<T>(even, odd), w + (radix - k - 1) * 16));
}

/**
 * Any odd radix, four pairs of outputs at a time. For each four k, `roots` holds exp(−2πijk/radix) for every j of the
 * first half. The inputs are overwritten.
 */
function passOdd<T>(x: usize, y: usize, m: usize, s: usize, w: usize, radix: usize, roots: usize): void {
  const gap = m * s;
  for (const last = x + gap; x < last; y += (radix - 1) * s, w += 16 * (radix - 1)) {
    for (const end = x + s; x < end; x += 16, y += 16) {
      const first = v128.load(x);
      let total = first;
      for (let low = x + gap, high = x + (radix - 1) * gap; low < high; low += gap, high -= gap) {
        const a = v128.load(low),
          b = v128.load(high);
        v128.store(low, add<T>(a, b));
        v128.store(high, timesMinusI<T>(sub<T>(b, a)));
        total = add<T>(total, add<T>(a, b));
      }
      v128.store(y, total);
      for (let k: usize = 1, root = roots; k * 2 < radix; k += 4) {
        let even0 = first,
          even1 = first,
          even2 = first,
          even3 = first,
          odd0 = f64x2.splat(0),
          odd1 = odd0,
          odd2 = odd0,
          odd3 = odd0;
        for (let low = x + gap, high = x + (radix - 1) * gap; low < high; low += gap, high -= gap, root += 64) {
          const sum = v128.load(low),
            difference = v128.load(high);
          even0 = addTerm<T>(even0, sum, root);
          odd0 = addTerm<T>(odd0, difference, root + 8);
          even1 = addTerm<T>(even1, sum, root + 16);
          odd1 = addTerm<T>(odd1, difference, root + 24);
          even2 = addTerm<T>(even2, sum, root + 32);
          odd2 = addTerm<T>(odd2, difference, root + 40);
          even3 = addTerm<T>(even3, sum, root + 48);
          odd3 = addTerm<T>(odd3, difference, root + 56);
        }
        storePair<T>(y, s, w, radix, k, even0, odd0);
        storePair<T>(y, s, w, radix, k + 1, even1, odd1);
        storePair<T>(y, s, w, radix, k + 2, even2, odd2);
        storePair<T>(y, s, w, radix, k + 3, even3, odd3);
      }
    }
  }
}

function passOf<T>(x: usize, y: usize, m: usize, s: usize, w: usize, radix: usize, roots: usize): void {
  if (radix === 2) pass2<T>(x, y, m, s, w);
  else if (radix === 3) pass3<T>(x, y, m, s, w);
  else if (radix === 4) pass4<T>(x, y, m, s, w);
  else if (radix === 5) pass5<T>(x, y, m, s, w);
  else passOdd<T>(x, y, m, s, w, radix, roots);
}

export function pass(x: usize, y: usize, m: usize, s: usize, w: usize, radix: usize, roots: usize): void {
  passOf<f64>(x, y, m, s, w, radix, roots);
}

export function passOfPair(x: usize, y: usize, m: usize, s: usize, w: usize, radix: usize, roots: usize): void {
  passOf<f32>(x, y, m, s, w, radix, roots);
}

export function interleave(re: usize, im: usize, z: usize, count: usize): void {
  for (const end = z + 16 * count; z < end; z += 16, re += 8, im += 8) {
    v128.store(z, v128.load64_lane(im, v128.load64_zero(re), 1));
  }
}

export function separate(z: usize, re: usize, im: usize, count: usize, factor: f64): void {
  for (const end = z + 16 * count; z < end; z += 16, re += 8, im += 8) {
    const value = scale<f64>(v128.load(z), factor);
    v128.store64_lane(re, value, 0);
    v128.store64_lane(im, value, 1);
  }
}

/** z ← conj(z)·w if `conjugated`, else z·w. */
export function multiply(z: usize, w: usize, count: usize, conjugated: bool): void {
  const sign = conjugated ? f64x2(0, -0.0) : f64x2.splat(0);
  for (const end = z + 16 * count; z < end; z += 16, w += 16)
    v128.store(z, timesAt<f64>(v128.xor(v128.load(z), sign), w));
}

/**
 * Turns the transform of 2n real samples, packed in pairs, into their bins 0 to n, in place. `w` holds exp(−πik/n).
 */
export function unpackReal(z: usize, n: usize, w: usize): void {
  v128.store(z + 16 * n, v128.load(z));
  for (let high = z + 16 * n; z <= high; z += 16, high -= 16, w += 16) {
    const a = v128.load(z),
      b = conjugate<f64>(v128.load(high));
    const even = f64x2.add(a, b),
      odd = timesAt<f64>(timesMinusI<f64>(f64x2.sub(a, b)), w);
    v128.store(z, scale<f64>(f64x2.add(even, odd), 0.5));
    v128.store(high, scale<f64>(conjugate<f64>(f64x2.sub(even, odd)), 0.5));
  }
}

function packPair<T>(low: usize, high: usize, w: usize, first: v128, second: v128, factor: v128): void {
  const a = conjugate<T>(first);
  const even = add<T>(a, second),
    odd = timesAt<T>(timesMinusI<T>(sub<T>(a, second)), w);
  v128.store(high, mul<T>(add<T>(even, odd), conjugate<T>(factor)));
  v128.store(low, mul<T>(sub<T>(even, odd), factor));
}

/** The number at z, times the one of 1,024 roots that the highest bits of a 16-bit word choose. */
function rotated(z: usize, word: usize, roots: usize): v128 {
  return timesAt<f64>(v128.load(z), roots + 16 * ((<usize>load<u16>(word)) >> 6));
}

/**
 * Undoes `unpackReal`, scaled and in reverse order, so that a forward transform then gives the samples. With `words`,
 * every bin but the first and the last is rotated on the way.
 */
export function packReal(z: usize, n: usize, w: usize, words: usize, roots: usize): void {
  const factor = f64x2.splat(0.5 / <f64>n);
  let high = z + 16 * n;
  packPair<f64>(z, high, w, v128.load64_zero(z), v128.load64_zero(high), factor);
  z += 16;
  high -= 16;
  w += 16;
  if (words) {
    for (let up = words + 2, down = words + 2 * n - 2; z <= high; z += 16, high -= 16, w += 16, up += 2, down -= 2)
      packPair<f64>(z, high, w, rotated(z, up, roots), rotated(high, down, roots), factor);
  } else
    for (; z <= high; z += 16, high -= 16, w += 16) packPair<f64>(z, high, w, v128.load(z), v128.load(high), factor);
}

/** A bin in single precision, rotated by one word in the low lanes, and in the high ones by the word `gap` bytes on. */
function rotatedTwice(bin: usize, word: usize, gap: usize, roots: usize): v128 {
  const first = v128.load(roots + 16 * ((<usize>load<u16>(word)) >> 6)),
    second = v128.load(roots + 16 * ((<usize>load<u16>(word + gap)) >> 6));
  const im = conjugate<f32>(v128.shuffle<f64>(first, second, 1, 3));
  return times<f32>(v128.load64_splat(bin), v128.shuffle<f64>(first, second, 0, 2), im);
}

/** `packReal` for two rotations of the same bins, whose first and last have no imaginary part. */
export function packTwoRotations(
  bins: usize,
  z: usize,
  n: usize,
  w: usize,
  words: usize,
  gap: usize,
  roots: usize,
): void {
  const factor = f32x4.splat(0.5 / <f32>n);
  packPair<f32>(z, z + 16 * n, w, v128.load64_splat(bins), v128.load64_splat(bins + 8 * n), factor);
  for (let up: usize = 1, down = n - 1; up <= down; up++, down--) {
    const first = rotatedTwice(bins + 8 * up, words + 2 * up, gap, roots),
      second = rotatedTwice(bins + 8 * down, words + 2 * down, gap, roots);
    packPair<f32>(z + 16 * up, z + 16 * down, w + 16 * up, first, second, factor);
  }
}

function beyondOne(at: usize): v128 {
  return f32x4.gt(f32x4.abs(v128.load(at)), f32x4.splat(1));
}

/** Lists the places of the single-precision values beyond ±1, and returns how many there are. It reads whole sixteens. */
export function findBeyondOne(values: usize, count: i32, out: usize): i32 {
  let found = 0;
  for (let first = 0; first < count; first += 16, values += 64) {
    const low = i16x8.narrow_i32x4_s(beyondOne(values), beyondOne(values + 16)),
      high = i16x8.narrow_i32x4_s(beyondOne(values + 32), beyondOne(values + 48));
    for (let bits = i8x16.bitmask(i8x16.narrow_i16x8_s(low, high)); bits; bits &= bits - 1)
      if (first + ctz(bits) < count) store<i32>(out + found++ * 4, first + ctz(bits));
  }
  return found;
}
