// The highest and lowest samples of windows of power, as runs.
//
// Values are single-precision and not negative, so their bits order as integers do. A list of runs is their count,
// then the first and the past-the-end index of each. Pointers and strides are in bytes.
//
// Windows are short, so eight of them are worked on side by side, one in each lane. A line is their eight samples at one
// time: 32 bytes of values, or 16 of keys.

function laneSum(v: v128): i32 {
  const halves = i32x4.add(v, v128.shuffle<i32>(v, v, 2, 3, 0, 1));
  return i32x4.extract_lane(halves, 0) + i32x4.extract_lane(halves, 1);
}

/** The number of keys above a limit, among whole pairs of vectors. */
function countAbove(keys: usize, end: usize, limit: i32): i32 {
  const limits = i32x4.splat(limit);
  let even = i32x4.splat(0),
    odd = even;
  for (; keys < end; keys += 32) {
    even = i32x4.sub(even, i32x4.gt_s(v128.load(keys), limits));
    odd = i32x4.sub(odd, i32x4.gt_s(v128.load(keys, 16), limits));
  }
  return laneSum(i32x4.add(even, odd));
}

/** Lists the runs of keys above a limit. */
function listRuns(keys: usize, width: i32, limit: i32, runs: usize): void {
  const limits = i32x4.splat(limit);
  let edge = runs + 4,
    before: u32 = 0;
  for (let first = 0; first <= width; first += 16, keys += 64) {
    const low = i16x8.narrow_i32x4_s(i32x4.gt_s(v128.load(keys), limits), i32x4.gt_s(v128.load(keys, 16), limits));
    const high = i16x8.narrow_i32x4_s(i32x4.gt_s(v128.load(keys, 32), limits), i32x4.gt_s(v128.load(keys, 48), limits));
    const mask = <u32>i8x16.bitmask(i8x16.narrow_i16x8_s(low, high));
    for (let changes = (mask ^ ((mask << 1) | before)) & 0xffff; changes; changes &= changes - 1, edge += 4) {
      store<i32>(edge, first + ctz(changes));
    }
    before = mask >> 15;
  }
  store<i32>(runs, <i32>((edge - runs) >> 3));
}

/**
 * The runs of the `count` largest keys, which lie above `low` and up to `high`. Bisection stops at any limit that leaves
 * exactly that many; if ties allow none, the earliest of them are raised.
 */
function largestRuns(keys: usize, width: i32, count: i32, low: i32, high: i32, runs: usize): void {
  const end = keys + 4 * <usize>width;
  let above = 0;
  while (high - low > 1 && above !== count) {
    const middle = low + ((high - low) >>> 1),
      found = countAbove(keys, end, middle);
    if (found > count) low = middle;
    else {
      high = middle;
      above = found;
    }
  }
  for (let key = keys; above < count && key < end; key += 4) {
    if (load<i32>(key) !== high) continue;
    store<i32>(key, high + 1);
    above++;
  }
  listRuns(keys, width, high, runs);
}

/** Fills the 16 keys after a window with one that no limit is below. */
function pad(end: usize): void {
  for (let i: usize = 0; i < 64; i += 16) v128.store(end + i, i32x4.splat(i32.MIN_VALUE));
}

/** Of the eight windows last given to `measure`: the lowest sample of each, the highest, and the total. */
const LOWEST = memory.data(32, 16);
const HIGHEST = memory.data(32, 16);
export const TOTALS = memory.data(32, 16);

/** Writes four windows into one half of the lines. It reads and writes up to three samples too many. */
function transposeFour(rows: usize, stride: usize, width: i32, lines: usize): void {
  for (const end = rows + 4 * <usize>width; rows < end; rows += 16, lines += 128) {
    const a = v128.load(rows),
      b = v128.load(rows + stride),
      c = v128.load(rows + 2 * stride),
      d = v128.load(rows + 3 * stride);
    const early = v128.shuffle<f32>(a, b, 0, 4, 1, 5),
      earlyRest = v128.shuffle<f32>(c, d, 0, 4, 1, 5),
      late = v128.shuffle<f32>(a, b, 2, 6, 3, 7),
      lateRest = v128.shuffle<f32>(c, d, 2, 6, 3, 7);
    v128.store(lines, v128.shuffle<f64>(early, earlyRest, 0, 2));
    v128.store(lines, v128.shuffle<f64>(early, earlyRest, 1, 3), 32);
    v128.store(lines, v128.shuffle<f64>(late, lateRest, 0, 2), 64);
    v128.store(lines, v128.shuffle<f64>(late, lateRest, 1, 3), 96);
  }
}

export function interleave(rows: usize, stride: usize, width: i32, lines: usize): void {
  transposeFour(rows, stride, width, lines);
  transposeFour(rows + 4 * stride, stride, width, lines + 16);
}

export function measure(lines: usize, width: i32): void {
  let low = v128.load(lines),
    lowRest = v128.load(lines, 16),
    high = low,
    highRest = lowRest,
    total = f32x4.splat(0),
    totalRest = total;
  for (const end = lines + 32 * <usize>width; lines < end; lines += 32) {
    const first = v128.load(lines),
      rest = v128.load(lines, 16);
    low = i32x4.min_s(low, first);
    high = i32x4.max_s(high, first);
    total = f32x4.add(total, first);
    lowRest = i32x4.min_s(lowRest, rest);
    highRest = i32x4.max_s(highRest, rest);
    totalRest = f32x4.add(totalRest, rest);
  }
  v128.store(LOWEST, low);
  v128.store(LOWEST, lowRest, 16);
  v128.store(HIGHEST, high);
  v128.store(HIGHEST, highRest, 16);
  v128.store(TOTALS, total);
  v128.store(TOTALS, totalRest, 16);
}

function keyScale(half: usize): v128 {
  const range = f32x4.convert_i32x4_s(i32x4.sub(v128.load(HIGHEST + half), v128.load(LOWEST + half)));
  return f32x4.div(f32x4.splat(65532), f32x4.add(range, f32x4.splat(1)));
}

/** Adding 1.5 × 2²³ rounds a number into the low bits of the sum. Keys run from −32,766 to 32,766. */
function keysOf(values: v128, low: v128, scale: v128): v128 {
  const scaled = f32x4.mul(f32x4.convert_i32x4_s(i32x4.sub(values, low)), scale);
  return i32x4.sub(f32x4.add(scaled, f32x4.splat(12582912)), i32x4.splat(0x4b400000 + 32766));
}

/** Maps each window's range onto 16 bits, in order, and adds 16 lines of a key that no limit is below. */
function writeKeys(lines: usize, width: i32, keys: usize): void {
  const low = v128.load(LOWEST),
    lowRest = v128.load(LOWEST, 16),
    scale = keyScale(0),
    scaleRest = keyScale(16);
  for (const end = lines + 32 * <usize>width; lines < end; lines += 32, keys += 16) {
    const first = keysOf(v128.load(lines), low, scale);
    v128.store(keys, i16x8.narrow_i32x4_s(first, keysOf(v128.load(lines, 16), lowRest, scaleRest)));
  }
  for (const end = keys + 256; keys < end; keys += 16) v128.store(keys, i16x8.splat(i16.MIN_VALUE));
}

/** Two lines of keys in one of bytes: their distance above a base, shifted right and held within 8 bits. */
function bytesOf(keys: usize, base: v128, shift: i32): v128 {
  const first = i16x8.sub_sat_s(v128.load(keys), base),
    second = i16x8.sub_sat_s(v128.load(keys, 16), base);
  return i8x16.narrow_i16x8_s(i16x8.shr_s(first, shift), i16x8.shr_s(second, shift));
}

/** Minus the number of bytes above a limit among four vectors, in each lane. */
function tally(bytes: usize, limit: v128): v128 {
  const first = i8x16.add(i8x16.gt_s(v128.load(bytes), limit), i8x16.gt_s(v128.load(bytes, 16), limit));
  return i8x16.add(first, i8x16.add(i8x16.gt_s(v128.load(bytes, 32), limit), i8x16.gt_s(v128.load(bytes, 48), limit)));
}

function bothHalves(counts: v128): v128 {
  return i16x8.add(i16x8.extend_low_i8x16_u(counts), i16x8.extend_high_i8x16_u(counts));
}

/** A step up where too many keys are above the limit, and down where too few are. */
function moved(limit: v128, lacking: v128, step: v128): v128 {
  const zero = i16x8.splat(0);
  const up = v128.and(i16x8.lt_s(lacking, zero), step);
  return i16x8.sub(i16x8.add(limit, up), v128.and(i16x8.gt_s(lacking, zero), step));
}

/** The upper limit of each window, then the lower. */
const LIMITS = memory.data(32, 16);

/** No byte overflows in counting this many bytes of lines. */
const COUNTABLE: usize = 63 * 64;

/**
 * Bisects eight bits of the limits, which start in the middle of their range. `shift` is the place of the lowest, and
 * the bytes for the upper limit lie `gap` before those for the lower. Returns a bit for each limit that is found.
 */
function bisect(bytes: usize, gap: usize, width: i32, count: i32, shift: i32): i32 {
  const end = bytes + 8 * <usize>width,
    zero = i16x8.splat(0),
    one = i16x8.splat(1);
  let upper = i16x8.splat(-1),
    lower = upper,
    high = zero,
    low = zero,
    found = 0;
  for (let step = 128; step && found !== 0xffff; step >>= 1) {
    upper = moved(upper, high, i16x8.splat(<i16>step));
    lower = moved(lower, low, i16x8.splat(<i16>step));
    high = i16x8.splat(<i16>count);
    low = i16x8.splat(<i16>(width - count));
    const top = i8x16.narrow_i16x8_s(upper, upper),
      bottom = i8x16.narrow_i16x8_s(lower, lower);
    for (let at = bytes; at < end;) {
      let overTop = zero,
        overBottom = zero;
      for (const stop = min(end, at + COUNTABLE); at < stop; at += 64) {
        overTop = i8x16.sub(overTop, tally(at, top));
        overBottom = i8x16.sub(overBottom, tally(at + gap, bottom));
      }
      high = i16x8.sub(high, bothHalves(overTop));
      low = i16x8.sub(low, bothHalves(overBottom));
    }
    found = i8x16.bitmask(i8x16.narrow_i16x8_s(i16x8.eq(high, zero), i16x8.eq(low, zero)));
  }
  const half = i16x8.splat(shift ? 128 : 0);
  v128.store(LIMITS, moved(i16x8.add(v128.load(LIMITS), i16x8.shl(i16x8.add(upper, one), shift)), high, half));
  v128.store(LIMITS, moved(i16x8.add(v128.load(LIMITS, 16), i16x8.shl(i16x8.add(lower, one), shift)), low, half), 16);
  return found;
}

/**
 * Finds limits with `count` keys above the upper, and as many up to the lower. Returns a bit for each found. The keys'
 * high bytes are searched first, and then their distances from that limit, so that a vector holds sixteen.
 */
function findLimits(keys: usize, width: i32, count: i32, bytes: usize): i32 {
  const gap: usize = 8 * ((width + 7) & ~7),
    one = i16x8.splat(1);
  v128.store(LIMITS, i16x8.splat(-1));
  v128.store(LIMITS, i16x8.splat(-1), 16);
  for (let at: usize = 0; at < gap; at += 16) v128.store(bytes + at, bytesOf(keys + 2 * at, i16x8.splat(0), 8));
  bisect(bytes, 0, width, count, 8);
  const upper = i16x8.add(v128.load(LIMITS), one),
    lower = i16x8.add(v128.load(LIMITS, 16), one);
  for (let at: usize = 0; at < gap; at += 16) {
    v128.store(bytes + at, bytesOf(keys + 2 * at, upper, 0));
    v128.store(bytes + gap + at, bytesOf(keys + 2 * at, lower, 0));
  }
  return bisect(bytes, gap, width, count, 0);
}

/** Shifts the bits of four lines into each lane, the earliest last. */
function withBits(bits: v128, keys: usize, limit: v128): v128 {
  bits = i16x8.sub(i16x8.add(bits, bits), i16x8.gt_s(v128.load(keys, 48), limit));
  bits = i16x8.sub(i16x8.add(bits, bits), i16x8.gt_s(v128.load(keys, 32), limit));
  bits = i16x8.sub(i16x8.add(bits, bits), i16x8.gt_s(v128.load(keys, 16), limit));
  return i16x8.sub(i16x8.add(bits, bits), i16x8.gt_s(v128.load(keys), limit));
}

/** Overwrites the keys with two lines for each 16 of theirs: a bit for every key above the upper limit, and up to the lower. */
function markKeys(keys: usize, width: i32): void {
  const upper = v128.load(LIMITS),
    lower = v128.load(LIMITS, 16);
  for (let from = keys, end = keys + 16 * <usize>width; from < end; from += 256, keys += 32) {
    let high = i16x8.splat(0),
      low = high;
    for (let at = from + 192; at >= from; at -= 64) {
      high = withBits(high, at, upper);
      low = withBits(low, at, lower);
    }
    v128.store(keys, high);
    v128.store(keys, v128.not(low), 16);
  }
}

/** The marks of 64 samples of one window. */
function wordAt(marks: usize): u64 {
  const early = load<u16>(marks) | (u64(load<u16>(marks, 32)) << 16);
  return early | (u64(load<u16>(marks, 64)) << 32) | (u64(load<u16>(marks, 96)) << 48);
}

/** Lists the runs of one window's marks. To spare branches, it writes edges in fours, and so up to four too many. */
function listMarks(marks: usize, width: i32, runs: usize): void {
  let edge = runs + 4,
    before: u64 = 0;
  for (let first = 0; first <= width; first += 64, marks += 128) {
    const word = width - first < 64 ? wordAt(marks) & ((u64(1) << u64(width - first)) - 1) : wordAt(marks);
    let changes = word ^ ((word << 1) | before),
      at = edge;
    edge += 4 * <usize>popcnt(changes);
    before = word >> 63;
    do {
      store<i32>(at, first + <i32>ctz(changes));
      changes &= changes - 1;
      store<i32>(at, first + <i32>ctz(changes), 4);
      changes &= changes - 1;
      store<i32>(at, first + <i32>ctz(changes), 8);
      changes &= changes - 1;
      store<i32>(at, first + <i32>ctz(changes), 12);
      changes &= changes - 1;
      at += 16;
    } while (changes);
  }
  store<i32>(runs, <i32>((edge - runs) >> 3));
}

/** The slow way, for a window whose limit falls between samples that share a key. `sign` is −1 for the lowest. */
function findRunsExactly(lines: usize, width: i32, count: i32, lane: usize, sign: i32, keys: usize, runs: usize): void {
  const bytes = <usize>width * 4,
    low = sign * load<i32>(LOWEST + 4 * lane),
    high = sign * load<i32>(HIGHEST + 4 * lane);
  for (let at: usize = 0; at < bytes; at += 4) store<i32>(keys + at, sign * load<i32>(lines + 8 * at + 4 * lane));
  pad(keys + bytes);
  largestRuns(keys, width, count, min(low, high) - 1, max(low, high), runs);
}

/**
 * Lists the highest and then the lowest runs of the measured windows that have a bit in `lanes`. `keys` is scratch, of
 * 32 bytes a sample and 512 more.
 */
export function findRuns(
  lines: usize,
  lanes: i32,
  width: i32,
  count: i32,
  keys: usize,
  lists: usize,
  listBytes: usize,
): void {
  const spare = keys + 16 * <usize>width + 256;
  writeKeys(lines, width, keys);
  // In a wider window, the counts overflow.
  const found = width <= i16.MAX_VALUE ? findLimits(keys, width, count, spare) : 0;
  markKeys(keys, width);
  for (; lanes; lanes &= lanes - 1) {
    const lane = <usize>ctz(lanes),
      top = lists + 2 * lane * listBytes;
    if (found & (1 << (<i32>lane))) listMarks(keys + 2 * lane, width, top);
    else findRunsExactly(lines, width, count, lane, 1, spare, top);
    if (found & (256 << (<i32>lane))) listMarks(keys + 2 * lane + 16, width, top + listBytes);
    else findRunsExactly(lines, width, count, lane, -1, spare, top + listBytes);
  }
}
