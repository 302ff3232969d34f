/** A sample at which time jumps, and the steps that are missing before it. */
export interface Jump {
  readonly at: number;
  readonly missing: number;
}

/** What a column of times shows, in its own unit. */
export interface TimeAxis {
  /** NaN where time does not advance. */
  readonly step: number;
  /** How far the step may be off, as a share of it. */
  readonly doubt: number;
  readonly jumps: readonly Jump[];
}

function quantile(sorted: Float64Array, share: number): number {
  return sorted[Math.floor(share * (sorted.length - 1))] ?? NaN;
}

/** Missing times, filled in along a straight line. */
function filledIn(times: Float64Array): Float64Array {
  const known: number[] = [];
  times.forEach((time, i) => Number.isFinite(time) && known.push(i));
  if (known.length === times.length || known.length < 2) return times;
  let next = 1;
  return times.map((time, i) => {
    while (next < known.length - 1 && known[next] < i) next++;
    const a = known[next - 1];
    const b = known[next];
    return Number.isFinite(time) ? time : times[a] + ((times[b] - times[a]) * (i - a)) / (b - a);
  });
}

/**
 * Evenly stamped samples show even one that is missing. Where stamps are coarse, or are those of packets that arrive in
 * bursts, only a jump far beyond the usual counts. A late stamp that the next ones make up for is no jump.
 */
function findJumps(times: Float64Array, shortestGap: number): number[] {
  const steps = times.slice(1).map((time, i) => time - times[i]);
  const sorted = steps.toSorted();
  const middle = quantile(sorted, 0.5);
  const near = steps.filter((step) => Math.abs(step - middle) <= 0.501 * middle).length;
  // No loss of samples makes a step short, so short steps show that the clock itself wavers.
  const short = steps.filter((step) => step < 0.499 * middle && step > -4 * middle).length;
  const even = middle > 0 && near >= 0.9 * steps.length - 2 && short < Math.max(3, steps.length / 500);
  const usual = even
    ? 0.501 * middle
    : 5 *
      quantile(
        sorted.filter((step) => step > 0),
        0.95,
      );
  const inexact = steps.filter((step) => Math.abs(step / middle - 1) > 0.05 && step < 1.5 * middle).length;
  const tolerance = Math.max(usual, inexact > steps.length / 100 + 1 ? shortestGap : 0);
  const isOdd = (i: number): boolean => Math.abs(steps[i] - middle) > tolerance;
  const jumps: number[] = [];
  for (let i = 0; i < steps.length; i++) {
    if (!isOdd(i)) continue;
    let last = i;
    while (last + 1 < steps.length && last - i < 32 && (isOdd(last + 1) || isOdd(last + 2))) last++;
    const lasting = Math.abs(times[last + 1] - times[i] - (last + 1 - i) * middle) > tolerance;
    for (; i <= last; i++) if (lasting && isOdd(i)) jumps.push(i + 1);
    i--;
  }
  return withoutDelays(times, jumps, tolerance);
}

/** How many samples a delayed stream is given to catch up. */
const CATCH_UP = 128;

/**
 * Drops the jumps that later stamps make up for. A packet can be late but never early, so the earliest stamps follow
 * the true clock, and only lost samples shift those.
 */
function withoutDelays(times: Float64Array, jumps: readonly number[], tolerance: number): number[] {
  const lag = Math.max(1, Math.min(2 * CATCH_UP, times.length >> 3));
  const step = quantile(
    times
      .slice(lag)
      .map((time, i) => (time - times[i]) / lag)
      .sort(),
    0.5,
  );
  const earliest = (from: number, to: number): number =>
    times.subarray(from, to).reduce((least, time, i) => Math.min(least, time - (from + i) * step), Infinity);
  const kept: number[] = [];
  for (const at of jumps) {
    const delay = Math.abs(times[at] - times[at - 1]) / step;
    const reach = Math.min(32 * CATCH_UP, Math.max(CATCH_UP, Math.ceil(8 * delay) || 0));
    const from = Math.max(kept.at(-1) ?? 0, at - reach);
    const near = times.subarray(from, at + reach);
    const hurries = near.some((time, i) => time - near[i - 1] < 0.499 * step);
    if (!hurries || !(Math.abs(earliest(at, at + reach) - earliest(from, at)) <= tolerance)) kept.push(at);
  }
  return kept;
}

/** Finds the jumps, and then the one slope that best fits the stretches between them. `shortestGap` holds where stamps waver. */
export function fitTimeAxis(given: Float64Array, shortestGap = 0): TimeAxis {
  const times = filledIn(given);
  const starts = [0, ...findJumps(times, shortestGap)];
  const lines = starts.map((start, k) => {
    const part = times.subarray(start, starts[k + 1]);
    return {
      start,
      part,
      centre: (part.length - 1) / 2,
      mean: part.reduce((sum, time) => sum + (time - part[0]), 0) / part.length,
    };
  });
  let products = 0;
  let squares = 0;
  let scatter = 0;
  let longest = 0;
  for (const { part, centre, mean } of lines) {
    for (let i = 0; i < part.length; i++) {
      products += (i - centre) * (part[i] - part[0] - mean);
      squares += (i - centre) ** 2;
    }
  }
  const step = products > 0 ? products / squares : NaN;
  for (const { part, centre, mean } of lines) {
    for (let i = 0; i < part.length; i++)
      scatter = Math.max(scatter, Math.abs(part[i] - part[0] - mean - step * (i - centre)));
    longest = Math.max(longest, part.length - 1);
  }
  const origins = lines.map(({ start, part, centre, mean }) => (part[0] - times[0] + mean) / step - centre - start);
  const jumps = starts.slice(1).map((at, k) => ({ at, missing: Math.max(0, origins[k + 1] - origins[k]) }));
  return { step, doubt: (2 * scatter) / (longest * step), jumps };
}

/** Where a count of samples skips. It may wrap around, as the one byte of a wireless packet does. */
export function findSkips(counts: Float64Array): Jump[] {
  const steps = counts.slice(1).map((count, i) => count - counts[i]);
  const step = quantile(steps.toSorted(), 0.5);
  const low = counts.reduce((a, b) => Math.min(a, b));
  const high = counts.reduce((a, b) => Math.max(a, b));
  const period = steps.some((each) => each < 0) ? high - low + step : 0;
  const jumps: Jump[] = [];
  steps.forEach((each, i) => {
    const missing = (each < 0 ? each + period : each) / step - 1;
    if (missing > 0) jumps.push({ at: i + 1, missing });
  });
  return step > 0 && jumps.length < counts.length / 5 ? jumps : [];
}
