const LARGEST_INSERTION_SORT = 24;

function sortRange(order: Int32Array, values: Float64Array, start: number, stop: number): void {
  if (stop - start > LARGEST_INSERTION_SORT) {
    order.subarray(start, stop).sort((a, b) => values[a] - values[b] || a - b);
    return;
  }
  for (let i = start + 1; i < stop; i++) {
    const index = order[i];
    let j = i;
    for (; j > start && values[order[j - 1]] > values[index]; j--) order[j] = order[j - 1];
    order[j] = index;
  }
}

/** The indices of finite values in rising order, ties by index. Buckets make it linear in time for a smooth histogram. */
export function risingOrder(values: Float64Array): Int32Array {
  const { length } = values;
  let low = Infinity,
    high = -Infinity;
  for (let i = 0; i < length; i++) {
    if (values[i] < low) low = values[i];
    if (values[i] > high) high = values[i];
  }
  const scale = (length - 1) / (high - low);
  const buckets = new Int32Array(length);
  const ends = new Int32Array(length + 1);
  const order = new Int32Array(length);
  for (let i = 0; i < length; i++) ends[(buckets[i] = ((values[i] - low) * scale) | 0) + 1]++;
  for (let i = 0; i < length; i++) ends[i + 1] += ends[i];
  for (let i = 0; i < length; i++) order[ends[buckets[i]]++] = i;
  for (let i = 0, start = 0; i < length; start = ends[i++])
    if (ends[i] - start > 1) sortRange(order, values, start, ends[i]);
  return order;
}

/** Writes the sorted values in the rank order of `pattern`, and tells whether that changed `into`. */
export function arrangeLike(pattern: Float64Array, sorted: Float64Array, into: Float64Array): boolean {
  const order = risingOrder(pattern);
  let changed = false;
  for (let rank = 0; rank < order.length; rank++) {
    if (into[order[rank]] !== sorted[rank]) changed = true;
    into[order[rank]] = sorted[rank];
  }
  return changed;
}
