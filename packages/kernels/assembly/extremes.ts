// The highest and lowest samples of windows of power, as runs, and sums of other series over those runs.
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

/** Of the eight windows last given to `interleave`: the lowest sample of each, the highest, and the total. */
const LOWEST = memory.data(32, 16);
const HIGHEST = memory.data(32, 16);
const TOTALS = memory.data(32, 16);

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

function interleave(rows: usize, stride: usize, width: i32, lines: usize): void {
  transposeFour(rows, stride, width, lines);
  transposeFour(rows + 4 * stride, stride, width, lines + 16);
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

/** Minus the number of four lines' keys above a limit, in each lane. */
function tally(keys: usize, limit: v128): v128 {
  const first = i16x8.add(i16x8.gt_s(v128.load(keys), limit), i16x8.gt_s(v128.load(keys, 16), limit));
  return i16x8.add(first, i16x8.add(i16x8.gt_s(v128.load(keys, 32), limit), i16x8.gt_s(v128.load(keys, 48), limit)));
}

/** A step up where too many keys are above the limit, and down where too few are. */
function moved(limit: v128, lacking: v128, step: v128): v128 {
  const zero = i16x8.splat(0);
  const up = v128.and(i16x8.lt_s(lacking, zero), step);
  return i16x8.sub(i16x8.add(limit, up), v128.and(i16x8.gt_s(lacking, zero), step));
}

/** The upper limit of each window, then the lower. */
const LIMITS = memory.data(32, 16);

/** Bisects for limits with `count` keys above the upper, and as many up to the lower. Returns a bit for each found. */
function findLimits(keys: usize, width: i32, count: i32): i32 {
  const end = keys + 16 * <usize>width,
    zero = i16x8.splat(0);
  let upper = zero,
    lower = zero,
    found = 0;
  for (let step = 1 << 14, pass = 0; pass < 16 && found !== 0xffff; pass++, step >>= 1) {
    let high = i16x8.splat(<i16>count),
      low = i16x8.splat(<i16>(width - count));
    for (let at = keys; at < end; at += 64) {
      high = i16x8.add(high, tally(at, upper));
      low = i16x8.add(low, tally(at, lower));
    }
    upper = moved(upper, high, i16x8.splat(<i16>step));
    lower = moved(lower, low, i16x8.splat(<i16>step));
    found = i8x16.bitmask(i8x16.narrow_i16x8_s(i16x8.eq(high, zero), i16x8.eq(low, zero)));
  }
  v128.store(LIMITS, upper);
  v128.store(LIMITS, lower, 16);
  return found;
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
function findRunsExactly(window: usize, width: i32, count: i32, lane: usize, sign: i32, keys: usize, runs: usize): void {
  const bytes = <usize>width * 4,
    low = sign * load<i32>(LOWEST + 4 * lane),
    high = sign * load<i32>(HIGHEST + 4 * lane);
  for (let at: usize = 0; at < bytes; at += 16)
    v128.store(keys + at, i32x4.mul(v128.load(window + at), i32x4.splat(sign)));
  pad(keys + bytes);
  largestRuns(keys, width, count, min(low, high) - 1, max(low, high), runs);
}

/** Lists the highest and then the lowest runs of `used` interleaved windows. It overwrites the lines. */
function findRuns(
  rows: usize,
  used: usize,
  stride: usize,
  width: i32,
  count: i32,
  lines: usize,
  lists: usize,
  listBytes: usize,
): void {
  const keys = lines + 32 * <usize>width + 128;
  writeKeys(lines, width, keys);
  // In a wider window, the counts overflow.
  const found = width <= i16.MAX_VALUE ? findLimits(keys, width, count) : 0;
  markKeys(keys, width);
  for (let lane: usize = 0; lane < used; lane++, rows += stride, lists += 2 * listBytes) {
    if (found & (1 << (<i32>lane))) listMarks(keys + 2 * lane, width, lists);
    else findRunsExactly(rows, width, count, lane, 1, lines, lists);
    if (found & (256 << (<i32>lane))) listMarks(keys + 2 * lane + 16, width, lists + listBytes);
    else findRunsExactly(rows, width, count, lane, -1, lines, lists + listBytes);
  }
}

/** A table of running sums holds 24 rows, in `width` + 1 lines. */
const TABLE_LINE: usize = 96;
/** A sample is faint below this many steps, of which its window's total has nearly 2³¹. */
const FAINT = 4096;

/**
 * Writes running sums of four windows as integers, whose differences are exact. Returns a bit for each window with so many
 * faint samples that a sum of `count` of them could be off by more than 1/FAINT.
 */
function sumFour(lines: usize, width: i32, count: i32, total: v128, table: usize): i32 {
  const scale = f32x4.pmin(f32x4.div(f32x4.splat(2e9), total), f32x4.splat(1e38));
  let sum = i32x4.splat(0),
    faint = sum;
  v128.store(table, sum);
  for (const end = lines + 32 * <usize>width; lines < end; lines += 32) {
    const steps = i32x4.trunc_sat_f32x4_s(f32x4.add(f32x4.mul(v128.load(lines), scale), f32x4.splat(0.5)));
    faint = i32x4.sub(faint, i32x4.gt_s(i32x4.splat(FAINT), steps));
    sum = i32x4.add(sum, steps);
    v128.store((table += TABLE_LINE), sum);
  }
  return i32x4.bitmask(i32x4.gt_s(faint, i32x4.splat(count >> 1)));
}

/**
 * Prepares one window of each row, of which whole eights must be readable. `lines` is scratch, of 48 bytes a sample and
 * 1,024 more. With `lists`, it lists each row's two kinds of runs, `listBytes` apart. With `tables`, it writes running
 * sums, and each row's total. A faint row's total gets a minus sign, and its sums are made to give ratios of 1.
 */
export function prepareRows(
  rows: usize,
  rowCount: usize,
  stride: usize,
  width: i32,
  count: i32,
  lines: usize,
  lists: usize,
  listBytes: usize,
  tables: usize,
  totals: usize,
): void {
  for (let row: usize = 0; row < rowCount; row += 8, rows += 8 * stride) {
    interleave(rows, stride, width, lines);
    if (tables) {
      const table = tables + (row / 24) * TABLE_LINE * <usize>(width + 1) + 4 * (row % 24);
      let faint = sumFour(lines, width, count, v128.load(TOTALS), table);
      faint |= sumFour(lines + 16, width, count, v128.load(TOTALS, 16), table + 16) << 4;
      v128.store(totals + 4 * row, v128.load(TOTALS));
      v128.store(totals + 4 * row, v128.load(TOTALS, 16), 16);
      for (; faint; faint &= faint - 1) {
        const at = <usize>ctz(faint) * 4;
        store<f32>(totals + 4 * row + at, -load<f32>(TOTALS + at));
        for (let t = 0; t <= width; t++) store<i32>(table + at + TABLE_LINE * <usize>t, t);
      }
    }
    if (lists) findRuns(rows, min(8, rowCount - row), stride, width, count, lines, lists + 2 * row * listBytes, listBytes);
  }
}

function runSum(first: usize, last: usize, at: usize): v128 {
  return i32x4.sub(v128.load(last + at), v128.load(first + at));
}

function multiplyBy(product: usize, top: v128, bottom: v128): void {
  const ratio = f32x4.div(f32x4.convert_i32x4_s(top), f32x4.convert_i32x4_s(bottom));
  v128.store(product, f32x4.mul(v128.load(product), ratio));
}

/**
 * Multiplies products[probe][table][row] by the row's sum over the probe's top runs, over that at its bottom. `tables`
 * lists their addresses.
 */
export function multiplyRatios(
  lists: usize,
  listBytes: usize,
  probes: i32,
  tables: usize,
  tableCount: usize,
  products: usize,
): void {
  for (let probe = 0; probe < probes; probe++, lists += 2 * listBytes) {
    const topEnd = lists + 8 * load<u32>(lists),
      bottom = lists + listBytes,
      bottomEnd = bottom + 8 * load<u32>(bottom);
    for (let next = tables, end = tables + 4 * tableCount; next < end; next += 4, products += TABLE_LINE) {
      const table = load<usize>(next);
      let t0 = i32x4.splat(0),
        t1 = t0,
        t2 = t0,
        t3 = t0,
        t4 = t0,
        t5 = t0;
      for (let run = lists; run < topEnd; run += 8) {
        const first = table + TABLE_LINE * load<u32>(run, 4),
          last = table + TABLE_LINE * load<u32>(run, 8);
        t0 = i32x4.add(t0, runSum(first, last, 0));
        t1 = i32x4.add(t1, runSum(first, last, 16));
        t2 = i32x4.add(t2, runSum(first, last, 32));
        t3 = i32x4.add(t3, runSum(first, last, 48));
        t4 = i32x4.add(t4, runSum(first, last, 64));
        t5 = i32x4.add(t5, runSum(first, last, 80));
      }
      let b0 = i32x4.splat(0),
        b1 = b0,
        b2 = b0,
        b3 = b0,
        b4 = b0,
        b5 = b0;
      for (let run = bottom; run < bottomEnd; run += 8) {
        const first = table + TABLE_LINE * load<u32>(run, 4),
          last = table + TABLE_LINE * load<u32>(run, 8);
        b0 = i32x4.add(b0, runSum(first, last, 0));
        b1 = i32x4.add(b1, runSum(first, last, 16));
        b2 = i32x4.add(b2, runSum(first, last, 32));
        b3 = i32x4.add(b3, runSum(first, last, 48));
        b4 = i32x4.add(b4, runSum(first, last, 64));
        b5 = i32x4.add(b5, runSum(first, last, 80));
      }
      multiplyBy(products, t0, b0);
      multiplyBy(products + 16, t1, b1);
      multiplyBy(products + 32, t2, b2);
      multiplyBy(products + 48, t3, b3);
      multiplyBy(products + 64, t4, b4);
      multiplyBy(products + 80, t5, b5);
    }
  }
}

/** Moves each product's power of two into `exponents`, before it can overflow. */
export function moveExponents(products: usize, exponents: usize, count: usize): void {
  for (const end = products + 4 * count; products < end; products += 16, exponents += 16) {
    const values = v128.load(products),
      powers = i32x4.sub(i32x4.shr_u(values, 23), i32x4.splat(127));
    v128.store(exponents, i32x4.add(v128.load(exponents), powers));
    v128.store(products, i32x4.sub(values, i32x4.shl(powers, 23)));
  }
}

/** Replaces each product, by now from 1 to 2, with its whole logarithm: ln m = ln √2 + 2 artanh((m − √2)/(m + √2)). */
export function takeLogarithms(products: usize, exponents: usize, count: usize): void {
  const root = f32x4.splat(Mathf.SQRT2);
  for (const end = products + 4 * count; products < end; products += 16, exponents += 16) {
    const values = v128.load(products);
    const z = f32x4.div(f32x4.sub(values, root), f32x4.add(values, root)),
      square = f32x4.mul(z, z);
    const series = horner(horner(horner(f32x4.splat(2.0 / 7), square, 2.0 / 5), square, 2.0 / 3), square, 2);
    const powers = f32x4.add(f32x4.convert_i32x4_s(v128.load(exponents)), f32x4.splat(0.5));
    v128.store(products, f32x4.add(f32x4.mul(series, z), f32x4.mul(powers, f32x4.splat(Mathf.LN2))));
  }
}

function horner(sum: v128, square: v128, coefficient: f32): v128 {
  return f32x4.add(f32x4.mul(sum, square), f32x4.splat(coefficient));
}
