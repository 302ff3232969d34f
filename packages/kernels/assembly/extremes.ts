// Sums of series over the runs of highest and lowest power in a window. Pointers and strides are in bytes.
import { findRuns, interleave, measure, TOTALS } from './extremes/runs';

/** A table of running sums holds 12 rows, in `width` + 1 lines. */
const TABLE_LINE: usize = 48;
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

/** Turns the windows of eight rows into lines, each window's `gap` bytes after the last one's. */
export function interleaveWindows(
  rows: usize,
  stride: usize,
  width: i32,
  windows: i32,
  lines: usize,
  gap: usize,
): void {
  for (; windows > 0; windows--, rows += 4 * <usize>width, lines += gap) interleave(rows, stride, width, lines);
}

/** Lists the runs of neighbouring windows of one row, of which whole eights must be readable. */
export function listWindows(
  row: usize,
  windows: i32,
  width: i32,
  count: i32,
  lines: usize,
  keys: usize,
  lists: usize,
  listBytes: usize,
): void {
  for (; windows > 0; windows -= 8, row += 32 * <usize>width, lists += 16 * listBytes) {
    interleave(row, 4 * <usize>width, width, lines);
    measure(lines, width);
    findRuns(lines, (1 << min(8, windows)) - 1, width, count, keys, lists, listBytes);
  }
}

function columnOf(tables: usize, row: usize, width: i32): usize {
  return tables + (row / 12) * TABLE_LINE * <usize>(width + 1) + 4 * (row % 12);
}

/**
 * Prepares one window of some eights of rows, whose lines are `gap` apart. Each eight has a byte in `probes`, with a
 * bit for each row whose two kinds of runs are to be listed, `listBytes` apart. It writes running sums, and each row's
 * total. A faint row's total gets a minus sign, and its sums are made to give ratios of 1. Returns whether any is faint.
 */
export function prepareRows(
  lines: usize,
  gap: usize,
  eights: usize,
  width: i32,
  count: i32,
  probes: usize,
  keys: usize,
  lists: usize,
  listBytes: usize,
  tables: usize,
  totals: usize,
): bool {
  let anyFaint = false;
  for (let row: usize = 0; row < 8 * eights; row += 8, lines += gap) {
    measure(lines, width);
    let faint = sumFour(lines, width, count, v128.load(TOTALS), columnOf(tables, row, width));
    faint |= sumFour(lines + 16, width, count, v128.load(TOTALS, 16), columnOf(tables, row + 4, width)) << 4;
    v128.store(totals + 4 * row, v128.load(TOTALS));
    v128.store(totals + 4 * row, v128.load(TOTALS, 16), 16);
    for (; faint; faint &= faint - 1) {
      const own = row + <usize>ctz(faint),
        column = columnOf(tables, own, width);
      anyFaint = true;
      store<f32>(totals + 4 * own, -load<f32>(totals + 4 * own));
      for (let t = 0; t <= width; t++) store<i32>(column + TABLE_LINE * <usize>t, t);
    }
    const lanes = <i32>load<u8>(probes + row / 8);
    if (lanes) findRuns(lines, lanes, width, count, keys, lists + 2 * row * listBytes, listBytes);
  }
  return anyFaint;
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
 * lists their addresses, an even number of them.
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
    for (let next = tables, end = tables + 4 * tableCount; next < end; next += 8, products += 2 * TABLE_LINE) {
      const table = load<usize>(next),
        apart = load<usize>(next, 4) - table;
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
        t3 = i32x4.add(t3, runSum(first + apart, last + apart, 0));
        t4 = i32x4.add(t4, runSum(first + apart, last + apart, 16));
        t5 = i32x4.add(t5, runSum(first + apart, last + apart, 32));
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
        b3 = i32x4.add(b3, runSum(first + apart, last + apart, 0));
        b4 = i32x4.add(b4, runSum(first + apart, last + apart, 16));
        b5 = i32x4.add(b5, runSum(first + apart, last + apart, 32));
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
