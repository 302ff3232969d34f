/** The distinct values of a sample in ascending order, and how often each occurs. */
export interface Tally {
  readonly values: Float64Array;
  readonly counts: Float64Array;
}

/** The range of a sample of whole numbers that is narrow enough to count into a table; otherwise `null`. */
function narrowRange(sample: Float64Array): { low: number; span: number } | null {
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < sample.length; i++) {
    const value = sample[i];
    if (value !== Math.floor(value)) return null;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return sample.length && high - low < 4 * sample.length ? { low, span: high - low + 1 } : null;
}

function countInto(sample: Float64Array, low: number, span: number): Float64Array {
  const table = new Float64Array(span);
  for (let i = 0; i < sample.length; i++) table[sample[i] - low]++;
  return table;
}

export function tallyOf(sample: Float64Array): Tally {
  const range = narrowRange(sample);
  const values = range ? new Float64Array(range.span) : sample.slice().sort();
  const counts = range ? countInto(sample, range.low, range.span) : new Float64Array(values.length).fill(1);
  let last = -1;
  for (let i = 0; i < values.length; i++) {
    const value = range ? range.low + i : values[i];
    if (last >= 0 && value === values[last]) counts[last] += counts[i];
    else if (counts[i] > 0) {
      values[++last] = value;
      counts[last] = counts[i];
    }
  }
  return { values: values.subarray(0, last + 1), counts: counts.subarray(0, last + 1) };
}

/** The number of ascending values that are at most `limit`. */
export function countUpTo(ascending: ArrayLike<number>, limit: number): number {
  let low = 0;
  for (let high = ascending.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Ranks with ties averaged. Whole numbers are ranked by counting, in linear time, which shuffles depend on. */
export function tiedRanks(sample: Float64Array): Float64Array {
  const range = narrowRange(sample);
  const { values, counts } = range
    ? { values: null, counts: countInto(sample, range.low, range.span) }
    : tallyOf(sample);
  for (let i = 0, below = 0; i < counts.length; i++) {
    const count = counts[i];
    counts[i] = below + (count + 1) / 2;
    below += count;
  }
  const result = new Float64Array(sample.length);
  const low = range?.low ?? 0;
  for (let i = 0; i < sample.length; i++)
    result[i] = counts[values ? countUpTo(values, sample[i]) - 1 : sample[i] - low];
  return result;
}
