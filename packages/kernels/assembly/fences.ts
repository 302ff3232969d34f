// Passes over single-precision values, from which src/fenced-variance finds quartiles and a variance.
// Lengths are in bytes. The caller pads the values with a huge one, to a multiple of 256 bytes.

const SCRATCH = memory.data(4);

/** V8 would move a plain splat into the loop that uses it, but leaves a load where it is. */
function held(value: f32): v128 {
  store<f32>(SCRATCH, value);
  return v128.load32_splat(SCRATCH);
}

function total(lanes: v128): i32 {
  return (
    i32x4.extract_lane(lanes, 0) +
    i32x4.extract_lane(lanes, 1) +
    i32x4.extract_lane(lanes, 2) +
    i32x4.extract_lane(lanes, 3)
  );
}

function widen(lanes: v128): f64 {
  return (
    f64(f32x4.extract_lane(lanes, 0)) +
    f32x4.extract_lane(lanes, 1) +
    f32x4.extract_lane(lanes, 2) +
    f32x4.extract_lane(lanes, 3)
  );
}

/** Minus the number of 16 values below a level, in each lane: a true comparison is −1. */
function tally(at: usize, level: v128): v128 {
  const first = i32x4.add(f32x4.lt(v128.load(at), level), f32x4.lt(v128.load(at, 16), level));
  return i32x4.add(first, i32x4.add(f32x4.lt(v128.load(at, 32), level), f32x4.lt(v128.load(at, 48), level)));
}

export function countBelow(values: usize, length: usize, level: f32): i32 {
  const levels = held(level);
  let counts = i32x4.splat(0);
  for (const end = values + length; values < end; values += 128)
    counts = i32x4.sub(counts, i32x4.add(tally(values, levels), tally(values + 64, levels)));
  return total(counts);
}

function within(at: usize, a: v128, b: v128, c: v128, d: v128): v128 {
  const values = v128.load(at);
  return v128.or(
    v128.xor(f32x4.lt(values, a), f32x4.lt(values, b)),
    v128.xor(f32x4.lt(values, c), f32x4.lt(values, d)),
  );
}

/** One bit for each of 16 values. */
function bitsWithin(at: usize, a: v128, b: v128, c: v128, d: v128): u16 {
  const first = i16x8.narrow_i32x4_s(within(at, a, b, c, d), within(at + 16, a, b, c, d)),
    second = i16x8.narrow_i32x4_s(within(at + 32, a, b, c, d), within(at + 48, a, b, c, d));
  return <u16>i8x16.bitmask(i8x16.narrow_i16x8_s(first, second));
}

/**
 * Copies the values of two ranges, each from a level up to, but not including, the next, and returns their number. It
 * stores the numbers of values below the two at `counts`. `bits` is scratch, with one for each value.
 */
export function gather(
  values: usize,
  length: usize,
  low: f32,
  high: f32,
  nextLow: f32,
  nextHigh: f32,
  out: usize,
  counts: usize,
  bits: usize,
): usize {
  const a = held(low),
    b = held(high),
    c = held(nextLow),
    d = held(nextHigh);
  let first = i32x4.splat(0),
    second = first;
  for (let at = values, next = bits, end = values + length; at < end; at += 64, next += 2) {
    first = i32x4.sub(first, tally(at, a));
    second = i32x4.sub(second, tally(at, c));
    store<u16>(next, bitsWithin(at, a, b, c, d));
  }
  store<i32>(counts, total(first));
  store<i32>(counts, total(second), 4);
  return copyMarked(values, length, bits, out);
}

function copyMarked(values: usize, length: usize, marks: usize, out: usize): usize {
  let next = out;
  for (const end = values + length; values < end; values += 256, marks += 8) {
    for (let bits = load<u64>(marks); bits; bits &= bits - 1, next += 4)
      store<f32>(next, load<f32>(values + 4 * <usize>ctz(bits)));
  }
  return (next - out) >> 2;
}

function inside(at: usize, low: v128, high: v128): v128 {
  return v128.and(f32x4.ge(v128.load(at), low), f32x4.le(v128.load(at), high));
}

/**
 * Of the values from `low` to `high`, among eight in every `step` bytes: stores the sum and the sum of squares about
 * `centre`, and returns their number. The sums are NaN if any value looked at is not finite.
 */
export function moments(values: usize, length: usize, step: usize, low: f32, high: f32, centre: f32, out: usize): i32 {
  const lows = held(low),
    highs = held(high),
    centres = held(centre),
    ones = held(1);
  let counts = i32x4.splat(0);
  let sum: f64 = 0,
    squares: f64 = 0;
  for (const end = values + length; values < end;) {
    // Single-precision sums stay short, so that rounding does not build up.
    let partSum = f32x4.splat(0),
      partSquares = partSum;
    for (const stop = min(end, values + 32 * step); values < stop; values += step) {
      const first = inside(values, lows, highs),
        second = inside(values + 16, lows, highs);
      const a = f32x4.mul(f32x4.sub(v128.load(values), centres), v128.and(first, ones)),
        b = f32x4.mul(f32x4.sub(v128.load(values, 16), centres), v128.and(second, ones));
      counts = i32x4.sub(counts, i32x4.add(first, second));
      partSum = f32x4.add(partSum, f32x4.add(a, b));
      partSquares = f32x4.add(partSquares, f32x4.add(f32x4.mul(a, a), f32x4.mul(b, b)));
    }
    sum += widen(partSum);
    squares += widen(partSquares);
  }
  store<f64>(out, sum);
  store<f64>(out, squares, 8);
  return total(counts);
}
