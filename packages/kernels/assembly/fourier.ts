// The FFT. A vector holds one complex number in double precision, so every radix and stride uses both lanes.
//
// Each pass is one step of Stockham's self-sorting algorithm. For p < m and q < s it takes the `radix` inputs
// x[q + s(p + jm)], transforms them, and writes output k, times twiddle k of p, to y[q + s(radix·p + k)].
// Pointers and the stride s are in bytes.

function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

function swap(z: v128): v128 {
  return v128.shuffle<f64>(z, z, 1, 0);
}

function conjugate(z: v128): v128 {
  return v128.xor(z, f64x2(0, -0.0));
}

function timesMinusI(z: v128): v128 {
  return conjugate(swap(z));
}

function scale(z: v128, factor: f64): v128 {
  return mul(z, f64x2.splat(factor));
}

function realPart(w: usize): v128 {
  return v128.load64_splat(w);
}

function imaginaryPart(w: usize): v128 {
  return conjugate(v128.load64_splat(w, 8));
}

function times(z: v128, re: v128, im: v128): v128 {
  return sub(mul(z, re), mul(swap(z), im));
}

function timesAt(z: v128, w: usize): v128 {
  return times(z, realPart(w), imaginaryPart(w));
}

function butterfly2(a: usize, b: usize, y0: usize, y1: usize, re: v128, im: v128): void {
  const first = v128.load(a),
    second = v128.load(b);
  v128.store(y0, add(first, second));
  v128.store(y1, times(sub(first, second), re, im));
}

function pass2(x: usize, y: usize, m: usize, s: usize, w: usize): void {
  const gap = m * s;
  for (const last = x + gap; x < last; y += s, w += 16) {
    const re = realPart(w),
      im = imaginaryPart(w),
      end = x + s;
    for (; x + 64 <= end; x += 64, y += 64) {
      const b = x + gap,
        y1 = y + s;
      butterfly2(x, b, y, y1, re, im);
      butterfly2(x + 16, b + 16, y + 16, y1 + 16, re, im);
      butterfly2(x + 32, b + 32, y + 32, y1 + 32, re, im);
      butterfly2(x + 48, b + 48, y + 48, y1 + 48, re, im);
    }
    for (; x < end; x += 16, y += 16) butterfly2(x, x + gap, y, y + s, re, im);
  }
}

/** `at` is a constant, which the compiler folds into every load and store. */
function butterfly3(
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
  const sum = add(b, c);
  const even = sub(a, scale(sum, 0.5));
  const odd = mul(swap(sub(b, c)), conjugate(f64x2.splat(0.8660254037844386)));
  v128.store(y + at, add(a, sum));
  v128.store(y + s + at, times(add(even, odd), re1, im1));
  v128.store(y + s + s + at, times(sub(even, odd), re2, im2));
}

function pass3(x: usize, y: usize, m: usize, s: usize, w: usize): void {
  const gap = m * s;
  for (const last = x + gap; x < last; y += 2 * s, w += 32) {
    const re1 = realPart(w),
      im1 = imaginaryPart(w),
      re2 = realPart(w + 16),
      im2 = imaginaryPart(w + 16),
      end = x + s;
    for (; x + 64 <= end; x += 64, y += 64) {
      butterfly3(x, y, gap, s, 0, re1, im1, re2, im2);
      butterfly3(x, y, gap, s, 16, re1, im1, re2, im2);
      butterfly3(x, y, gap, s, 32, re1, im1, re2, im2);
      butterfly3(x, y, gap, s, 48, re1, im1, re2, im2);
    }
    for (; x < end; x += 16, y += 16) butterfly3(x, y, gap, s, 0, re1, im1, re2, im2);
  }
}

function butterfly4(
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
  const even = sub(a, c),
    odd = timesMinusI(sub(b, d));
  v128.store(y + at, add(add(a, c), add(b, d)));
  v128.store(y + s + s + at, times(sub(add(a, c), add(b, d)), re2, im2));
  v128.store(y + s + at, times(add(even, odd), re1, im1));
  v128.store(y + s + s + s + at, times(sub(even, odd), re3, im3));
}

/** Radix 4 comes first, so its stride is one number or a multiple of four. */
function pass4(x: usize, y: usize, m: usize, s: usize, w: usize): void {
  const gap = m * s,
    last = x + gap;
  for (; s === 16 && x < last; x += 16, y += 64, w += 48) {
    butterfly4(
      x,
      y,
      gap,
      16,
      0,
      realPart(w),
      imaginaryPart(w),
      realPart(w + 16),
      imaginaryPart(w + 16),
      realPart(w + 32),
      imaginaryPart(w + 32),
    );
  }
  for (; x < last; y += 3 * s, w += 48) {
    const re1 = realPart(w),
      im1 = imaginaryPart(w),
      re2 = realPart(w + 16),
      im2 = imaginaryPart(w + 16),
      re3 = realPart(w + 32),
      im3 = imaginaryPart(w + 32);
    for (const end = x + s; x < end; x += 64, y += 64) {
      butterfly4(x, y, gap, s, 0, re1, im1, re2, im2, re3, im3);
      butterfly4(x, y, gap, s, 16, re1, im1, re2, im2, re3, im3);
      butterfly4(x, y, gap, s, 32, re1, im1, re2, im2, re3, im3);
      butterfly4(x, y, gap, s, 48, re1, im1, re2, im2, re3, im3);
    }
  }
}

function turned(z: v128, w: usize, twiddled: bool): v128 {
  return twiddled ? timesAt(z, w) : z;
}

function butterfly5(x: usize, y: usize, gap: usize, s: usize, w: usize, twiddled: bool): void {
  const sin1 = conjugate(f64x2.splat(0.9510565162951535)),
    sin2 = conjugate(f64x2.splat(0.5877852522924731));
  const a = v128.load(x),
    b = v128.load(x + gap),
    c = v128.load(x + 2 * gap),
    d = v128.load(x + 3 * gap),
    e = v128.load(x + 4 * gap);
  const sum = add(add(b, e), add(c, d));
  // The two cosines are −1/4 ± √5/4.
  const middle = sub(a, scale(sum, 0.25)),
    spread = scale(sub(add(b, e), add(c, d)), 0.5590169943749475);
  const diff1 = swap(sub(b, e)),
    diff2 = swap(sub(c, d));
  const odd1 = add(mul(diff1, sin1), mul(diff2, sin2)),
    odd2 = sub(mul(diff1, sin2), mul(diff2, sin1));
  v128.store(y, add(a, sum));
  v128.store(y + s, turned(add(add(middle, spread), odd1), w, twiddled));
  v128.store(y + 4 * s, turned(sub(add(middle, spread), odd1), w + 48, twiddled));
  v128.store(y + 2 * s, turned(add(sub(middle, spread), odd2), w + 16, twiddled));
  v128.store(y + 3 * s, turned(sub(sub(middle, spread), odd2), w + 32, twiddled));
}

/** Every twiddle of the first p is 1, and a last pass has no other p. */
function pass5(x: usize, y: usize, m: usize, s: usize, w: usize): void {
  const gap = m * s,
    last = x + gap;
  for (const end = x + s; x < end; x += 16, y += 16) butterfly5(x, y, gap, s, w, false);
  while (x < last) {
    y += 4 * s;
    w += 64;
    for (const end = x + s; x < end; x += 16, y += 16) butterfly5(x, y, gap, s, w, true);
  }
}

function addTerm(sum: v128, value: v128, root: usize): v128 {
  return add(sum, mul(value, v128.load64_splat(root)));
}

/** Stores outputs k and radix − k, if k is in the first half. */
function storePair(y: usize, s: usize, w: usize, radix: usize, k: usize, even: v128, odd: v128): void {
  if (k * 2 > radix) return;
  v128.store(y + k * s, timesAt(add(even, odd), w + (k - 1) * 16));
  v128.store(y + (radix - k) * s, timesAt(sub(even, odd), w + (radix - k - 1) * 16));
}

/**
 * Any odd radix, four pairs of outputs at a time. For each four k, `roots` holds exp(−2πijk/radix) for every j of the
 * first half. The inputs are overwritten.
 */
function passOdd(x: usize, y: usize, m: usize, s: usize, w: usize, radix: usize, roots: usize): void {
  const gap = m * s;
  for (const last = x + gap; x < last; y += (radix - 1) * s, w += 16 * (radix - 1)) {
    for (const end = x + s; x < end; x += 16, y += 16) {
      const first = v128.load(x);
      let total = first;
      for (let low = x + gap, high = x + (radix - 1) * gap; low < high; low += gap, high -= gap) {
        const a = v128.load(low),
          b = v128.load(high);
        v128.store(low, add(a, b));
        v128.store(high, timesMinusI(sub(b, a)));
        total = add(total, add(a, b));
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
          even0 = addTerm(even0, sum, root);
          odd0 = addTerm(odd0, difference, root + 8);
          even1 = addTerm(even1, sum, root + 16);
          odd1 = addTerm(odd1, difference, root + 24);
          even2 = addTerm(even2, sum, root + 32);
          odd2 = addTerm(odd2, difference, root + 40);
          even3 = addTerm(even3, sum, root + 48);
          odd3 = addTerm(odd3, difference, root + 56);
        }
        storePair(y, s, w, radix, k, even0, odd0);
        storePair(y, s, w, radix, k + 1, even1, odd1);
        storePair(y, s, w, radix, k + 2, even2, odd2);
        storePair(y, s, w, radix, k + 3, even3, odd3);
      }
    }
  }
}

export function pass(x: usize, y: usize, m: usize, s: usize, w: usize, radix: usize, roots: usize): void {
  if (radix === 2) pass2(x, y, m, s, w);
  else if (radix === 3) pass3(x, y, m, s, w);
  else if (radix === 4) pass4(x, y, m, s, w);
  else if (radix === 5) pass5(x, y, m, s, w);
  else passOdd(x, y, m, s, w, radix, roots);
}

export function interleave(re: usize, im: usize, z: usize, count: usize): void {
  for (const end = z + 16 * count; z < end; z += 16, re += 8, im += 8) {
    v128.store(z, v128.load64_lane(im, v128.load64_zero(re), 1));
  }
}

export function separate(z: usize, re: usize, im: usize, count: usize, factor: f64): void {
  for (const end = z + 16 * count; z < end; z += 16, re += 8, im += 8) {
    const value = scale(v128.load(z), factor);
    v128.store64_lane(re, value, 0);
    v128.store64_lane(im, value, 1);
  }
}

/** z ← conj(z)·w if `conjugated`, else z·w. */
export function multiply(z: usize, w: usize, count: usize, conjugated: bool): void {
  const sign = conjugated ? f64x2(0, -0.0) : f64x2.splat(0);
  for (const end = z + 16 * count; z < end; z += 16, w += 16) v128.store(z, timesAt(v128.xor(v128.load(z), sign), w));
}

/**
 * Turns the transform of 2n real samples, packed in pairs, into their bins 0 to n, in place. `w` holds exp(−πik/n).
 */
export function unpackReal(z: usize, n: usize, w: usize): void {
  v128.store(z + 16 * n, v128.load(z));
  for (let high = z + 16 * n; z <= high; z += 16, high -= 16, w += 16) {
    const a = v128.load(z),
      b = conjugate(v128.load(high));
    const even = f64x2.add(a, b),
      odd = timesAt(timesMinusI(f64x2.sub(a, b)), w);
    v128.store(z, scale(f64x2.add(even, odd), 0.5));
    v128.store(high, scale(conjugate(f64x2.sub(even, odd)), 0.5));
  }
}

function packPair(low: usize, high: usize, w: usize, first: v128, second: v128, factor: v128): void {
  const a = conjugate(first);
  const even = add(a, second),
    odd = timesAt(timesMinusI(sub(a, second)), w);
  v128.store(high, mul(add(even, odd), conjugate(factor)));
  v128.store(low, mul(sub(even, odd), factor));
}

/** The number at z, times the one of 1,024 roots that the highest bits of a 16-bit word choose. */
function rotated(z: usize, word: usize, roots: usize): v128 {
  return timesAt(v128.load(z), roots + 16 * ((<usize>load<u16>(word)) >> 6));
}

/**
 * Undoes `unpackReal`, scaled and in reverse order, so that a forward transform then gives the samples. With `words`,
 * every bin but the first and the last is rotated on the way.
 */
export function packReal(z: usize, n: usize, w: usize, words: usize, roots: usize): void {
  const factor = f64x2.splat(0.5 / <f64>n);
  let high = z + 16 * n;
  packPair(z, high, w, v128.load64_zero(z), v128.load64_zero(high), factor);
  z += 16;
  high -= 16;
  w += 16;
  if (words) {
    for (let up = words + 2, down = words + 2 * n - 2; z <= high; z += 16, high -= 16, w += 16, up += 2, down -= 2)
      packPair(z, high, w, rotated(z, up, roots), rotated(high, down, roots), factor);
  } else for (; z <= high; z += 16, high -= 16, w += 16) packPair(z, high, w, v128.load(z), v128.load(high), factor);
}
