import { standardDeviation } from '@restwave/core';
import code from '../generated/fences';
import { planCache } from '../plan-cache';
import { quantiles } from '../selection';
import { WasmInstance } from '../wasm';

interface Exports {
  countBelow(values: number, bytes: number, level: number): number;
  gather(
    values: number,
    bytes: number,
    low: number,
    high: number,
    nextLow: number,
    nextHigh: number,
    out: number,
    counts: number,
    marks: number,
  ): number;
  moments(values: number, bytes: number, step: number, low: number, high: number, centre: number, out: number): number;
}

type Estimator = (values: Float32Array) => number;

/** Pads the values: beyond any fence, but far enough from infinity to be subtracted from. */
const PADDING = Math.fround(1e37);
/** Counting stops once this few values are left to sort, or after this many passes. */
const FEW = 32;
const MOST_PASSES = 10;
/** Counting a value costs so much less than gathering it that a round aims to keep one in this many. */
const NARROWING = 64;

function fencesOf([first, third]: readonly number[]): number[] {
  return [first - 1.5 * (third - first), third + 1.5 * (third - first)].map(Math.fround);
}

function portableEstimator(values: Float32Array): number {
  if (!values.every(Number.isFinite)) return NaN;
  const [low, high] = fencesOf(quantiles(values, [0.25, 0.75]));
  return standardDeviation(values.filter((value) => value >= low && value <= high)) ** 2;
}

interface Probe {
  readonly level: number;
  /** The number of values under the level. */
  readonly below: number;
}

/** Where a quantile is expected, and the number of values for each unit there. */
interface Guess {
  readonly level: number;
  readonly density: number;
}

/**
 * Two levels that enclose the values of `rank` and the next rank, and about `few` others. This is a secant search on the
 * count. A poor guess only costs time.
 */
function enclose(
  count: number,
  rank: number,
  few: number,
  { level, density }: Guess,
  countBelow: (level: number) => number,
): Probe[] {
  let low = { level: -Infinity, below: 0 };
  let high = { level: PADDING, below: count };
  let last: Probe | undefined;
  for (let pass = 0; pass < MOST_PASSES && high.below - low.below > few; pass++) {
    level = Math.fround(level > low.level && level < high.level ? level : (low.level + high.level) / 2);
    if (!Number.isFinite(level)) break;
    const probe = { level, below: countBelow(level) };
    if (probe.below <= rank) low = probe;
    else if (probe.below > rank + 1) high = probe;
    if (last && Math.abs(probe.below - last.below) > few / 4)
      density = (probe.below - last.below) / (level - last.level);
    last = probe;
    const aim = rank + (rank - low.below > high.below - rank ? -few : few) / 6;
    level += (aim - probe.below) / density;
  }
  return [low, high];
}

function simdEstimator(capacity: number): Estimator {
  const wasm = new WasmInstance<Exports>(code);
  const { call } = wasm;
  const data = wasm.allocate(4 * capacity);
  const spare = wasm.allocate(4 * capacity);
  const near = wasm.allocate(4 * capacity);
  const marks = wasm.allocate(capacity / 8);
  const counts = wasm.i32(wasm.allocate(8), 2);
  const floats = wasm.f32(0, marks >> 2);
  const sums = wasm.f64(spare, 2);

  /** Pads the values at an address, and returns their bytes. */
  function pad(at: number, count: number): number {
    const padded = 64 * Math.ceil(count / 64);
    floats.fill(PADDING, (at >> 2) + count, (at >> 2) + padded);
    return 4 * padded;
  }

  /** The value at a fractional rank. Each round gathers fewer values around it, until they are few enough to sort. */
  function valueAt(place: number, at: number, count: number, guess: Guess): number {
    const rank = Math.floor(place);
    const bytes = pad(at, count);
    const [low, high] = enclose(count, rank, Math.max(FEW, count / NARROWING), guess, (level) =>
      call.countBelow(at, bytes, level),
    );
    const kept = call.gather(at, bytes, low.level, high.level, 0, 0, spare, counts.byteOffset, marks);
    const within = place - low.below;
    if (kept > FEW && kept < count / 2) {
      const density = kept / (high.level - low.level);
      return valueAt(within, spare, kept, { level: low.level + within / density, density });
    }
    const sorted = floats.subarray(spare >> 2, (spare >> 2) + kept).sort();
    const i = rank - low.below;
    return sorted[i] + (place - rank) * (sorted[i + 1] - sorted[i]);
  }

  /** One count corrects each guess, and one pass gathers the values around both. Where that misses, the search goes on. */
  function quartilesOf(count: number, bytes: number, mean: number, sd: number): number[] {
    const density = (0.33 * count) / sd;
    const [first, third] = [0.25, 0.75].map((fraction) => {
      const place = fraction * (count - 1);
      // This is a little inside a Gaussian's quartile, since tails are seldom lighter.
      const start = mean + 2.6 * (fraction - 0.5) * sd;
      const miss = place - call.countBelow(data, bytes, start);
      const [level, reach] = [start + miss / density, (0.3 * Math.abs(miss) + 0.4 * Math.sqrt(count)) / density];
      return { place, level, low: level - reach, high: level + reach };
    });
    const apart = first.high < third.low;
    const kept = apart
      ? call.gather(data, bytes, first.low, first.high, third.low, third.high, near, counts.byteOffset, marks)
      : 0;
    const edges = [0, call.countBelow(near, pad(near, kept), third.low), kept];
    const offsets = [first.place - counts[0], third.place - counts[1]];
    return [first, third].map(({ place, level, low, high }, i) => {
      const size = edges[i + 1] - edges[i];
      if (!(offsets[i] >= 0 && offsets[i] < size - 1)) return valueAt(place, data, count, { level, density });
      const own = size / (high - low);
      return valueAt(edges[i] + offsets[i], near, kept, { level: low + offsets[i] / own, density: own });
    });
  }

  function momentsWithin(
    bytes: number,
    step: number,
    low: number,
    high: number,
    centre: number,
  ): Record<'mean' | 'variance', number> {
    const inside = call.moments(data, bytes, step, low, high, centre, spare);
    return { mean: centre + sums[0] / inside, variance: Math.max(0, sums[1] - sums[0] ** 2 / inside) / (inside - 1) };
  }

  return (values) => {
    const count = values.length;
    floats.set(values, data >> 2);
    const bytes = pad(data, count);
    const { mean, variance } = momentsWithin(bytes, count > 4096 ? 352 : 32, -PADDING, PADDING / 2, values[0]);
    const [low, high] = fencesOf(quartilesOf(count, bytes, mean, Math.sqrt(variance)));
    const middle = Math.fround((low + high) / 2);
    const within = momentsWithin(bytes, 32, low, high, middle);
    // Squares about a centre far from the mean would lose the variance to rounding.
    if (!((within.mean - middle) ** 2 > within.variance)) return within.variance;
    return momentsWithin(bytes, 32, low, high, Math.fround(within.mean)).variance;
  };
}

const estimators = planCache<Estimator>({ simd: simdEstimator, portable: () => portableEstimator });

/**
 * The variance (n − 1) of the values within Tukey's fences, 1.5 interquartile ranges beyond the quartiles, to single
 * precision. The quartiles are exact, by linear interpolation. NaN for fewer than two values, or if any is not finite.
 */
export function fencedVariance(values: Float32Array): number {
  return values.length < 2 ? NaN : estimators(2 ** Math.ceil(Math.log2(values.length + 64)))(values);
}
