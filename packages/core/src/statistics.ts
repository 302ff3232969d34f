import { RestwaveError } from './errors';
import type { Span } from './recording';
import { countSamples } from './segments';
import { squaresAbout, sumWithin } from './sums';

type Values = ArrayLike<number>;

/** A loop that meets one kind of array alone is many times faster than one that has met several. */
function sumOfDoubles(values: Float64Array): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

function asDoubles(values: Values): Float64Array {
  return values instanceof Float64Array ? values : Float64Array.from(values);
}

/** The sum; 0 for no values. */
export function sum(values: Values): number {
  if (values instanceof Float64Array) return sumOfDoubles(values);
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

/** The arithmetic mean; NaN for no values. */
export function mean(values: Values): number {
  return sum(values) / values.length;
}

/** The mean and the standard deviation (n − 1) of all values, or of those inside the spans. */
export function meanAndSd(
  values: Values,
  spans: readonly Span[] = [{ start: 0, stop: values.length }],
): { mean: number; sd: number } {
  const count = countSamples(spans);
  const doubles = asDoubles(values);
  const centre = sumWithin(doubles, spans) / count;
  const squares = spans.reduce((total, { start, stop }) => total + squaresAbout(doubles, centre, start, stop), 0);
  return { mean: centre, sd: count > 1 ? Math.sqrt(squares / (count - 1)) : NaN };
}

/** With n − 1; NaN for fewer than two values. */
export function standardDeviation(values: Values): number {
  return meanAndSd(values).sd;
}

/** The standard error of the mean. */
export function standardError(values: Values): number {
  return standardDeviation(values) / Math.sqrt(values.length);
}

/** Values in standard deviations from the mean. With spans, only they count, and the rest becomes zero. */
export function zScore(values: Values, spans: readonly Span[] = [{ start: 0, stop: values.length }]): Float64Array {
  const doubles = asDoubles(values);
  const { mean: centre, sd } = meanAndSd(doubles, spans);
  const scores = new Float64Array(values.length);
  for (const { start, stop } of spans) writeScores(doubles, centre, sd, scores, start, stop);
  return scores;
}

function writeScores(
  values: Float64Array,
  centre: number,
  sd: number,
  into: Float64Array,
  start: number,
  stop: number,
): void {
  for (let i = start; i < stop; i++) into[i] = (values[i] - centre) / sd;
}

/** The quantile at a fraction from 0 to 1, by linear interpolation; NaN for no values, or if any is NaN. */
export function quantile(values: Values, fraction: number): number {
  if (!(fraction >= 0 && fraction <= 1))
    throw new RestwaveError('invalid-option', `A quantile lies from 0 to 1, but got ${fraction}.`);
  const sorted = Float64Array.from(values).sort();
  if (sorted.length === 0 || Number.isNaN(sorted[sorted.length - 1])) return NaN;
  const place = fraction * (sorted.length - 1);
  const below = Math.floor(place);
  return place === below ? sorted[below] : sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);
}

/** The middle value. */
export function median(values: Values): number {
  return quantile(values, 0.5);
}

/** The index of the first largest value, passing over NaN; −1 if there is none. */
export function argMax(values: Values): number {
  let best = -1;
  for (let i = 0; i < values.length; i++) if (best < 0 ? !Number.isNaN(values[i]) : values[i] > values[best]) best = i;
  return best;
}

/**
 * The places of the values that are not NaN, from the lowest value. A sort of plain integers is several times faster than
 * any other, so each place is put below the high bits of its value, and only values that share those are compared.
 */
function risingOrder(values: Float64Array): Int32Array {
  const mask = 2 ** (32 - Math.clz32(values.length)) - 1;
  const keys = new Int32Array(new Float32Array(values).buffer);
  let count = 0;
  for (let i = 0; i < keys.length; i++)
    if (!Number.isNaN(values[i])) keys[count++] = ((keys[i] < 0 ? -(keys[i] & 0x7fffffff) : keys[i]) & ~mask) | i;
  const order = keys.subarray(0, count).sort();
  for (let first = 0, next = 0; first < count; first = next) {
    for (const high = order[first] & ~mask; next < count && (order[next] & ~mask) === high;) order[next++] &= mask;
    if (next > first + 1) order.subarray(first, next).sort((a, b) => values[a] - values[b]);
  }
  return order;
}

/** Ranks from 1. Ties share their mean rank, and NaN stays NaN. */
export function ranks(values: Values): Float64Array {
  const doubles = asDoubles(values);
  const order = risingOrder(doubles);
  const result = doubles.slice();
  for (let first = 0, next = 0; first < order.length; first = next) {
    while (next < order.length && doubles[order[next]] === doubles[order[first]]) next++;
    for (let i = first; i < next; i++) result[order[i]] = (first + 1 + next) / 2;
  }
  return result;
}

/** The least-squares line through points, and their correlation. */
export function fitLine(x: Values, y: Values): { slope: number; intercept: number; r: number } {
  if (x.length !== y.length)
    throw new RestwaveError('invalid-input', `Expected pairs, but got ${x.length} and ${y.length} values.`);
  const centreX = mean(x);
  const centreY = mean(y);
  let xx = 0,
    xy = 0,
    yy = 0;
  for (let i = 0; i < x.length; i++) {
    const dx = x[i] - centreX;
    const dy = y[i] - centreY;
    xx += dx * dx;
    xy += dx * dy;
    yy += dy * dy;
  }
  const r = Math.max(-1, Math.min(1, xy / Math.sqrt(xx) / Math.sqrt(yy)));
  return { slope: xy / xx, intercept: centreY - (xy / xx) * centreX, r };
}

/** Pearson's r; NaN if either side is constant. */
export function pearson(x: Values, y: Values): number {
  return fitLine(x, y).r;
}

/** Spearman's ρ; NaN if either side is constant. */
export function spearman(x: Values, y: Values): number {
  return pearson(ranks(x), ranks(y));
}

/** Counts between ascending edges. A bin holds its lower edge, and the last bin its upper edge too. */
export function histogram(values: Values, edges: Values): Float64Array {
  const counts = new Float64Array(edges.length - 1);
  for (let i = 0; i < values.length; i++) {
    if (!(values[i] >= edges[0] && values[i] <= edges[counts.length])) continue;
    let low = 0;
    for (let high = counts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (edges[middle] <= values[i]) low = middle;
      else high = middle - 1;
    }
    counts[low]++;
  }
  return counts;
}

/** The p-value when `extreme` of `draws` random draws were at least as extreme as the data: (k + 1)/(n + 1). */
export function monteCarloP(extreme: number, draws: number): number {
  return (extreme + 1) / (draws + 1);
}

/** Evenly spaced values, both ends included. */
export function linearSpace(first: number, last: number, count: number): Float64Array {
  return new Float64Array(count).map((_, i) =>
    i === 0 ? first : i === count - 1 ? last : first + ((last - first) * i) / (count - 1),
  );
}

/** Values in a constant ratio, both ends included. */
export function logSpace(first: number, last: number, count: number): Float64Array {
  return new Float64Array(count).map((_, i) =>
    i === 0 ? first : i === count - 1 ? last : first * (last / first) ** (i / (count - 1)),
  );
}
