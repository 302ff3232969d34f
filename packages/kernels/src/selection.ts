import { RestwaveError } from '@restwave/core';

/** Moves the value of rank k to index k, with none larger before it and none smaller after (Floyd and Rivest 1975). */
function select(values: Float64Array, k: number, left: number, right: number): void {
  while (left < right) {
    const count = right - left + 1;
    if (count > 600) {
      // Selecting within a small sample first gives a pivot that is almost the answer.
      const share = (k - left) / count;
      const sample = 0.5 * count ** (2 / 3);
      const lean = 0.5 * Math.sqrt(Math.log(count) * sample) * Math.sign(share - 0.5);
      const from = Math.max(left, Math.min(k, Math.floor(k - share * sample + lean)));
      const to = Math.min(right, Math.max(k, Math.floor(k + (1 - share) * sample + lean)));
      // Signals are smooth, so neighbours are a poor sample: gather it from the whole range.
      for (let i = from, step = count / (to - from + 1); i <= to; i++)
        exchange(values, i, left + Math.floor((i - from) * step));
      select(values, k, from, to);
    }
    const pivot = values[k];
    let i = left;
    let j = right;
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i <= j) exchange(values, i++, j--);
    }
    if (j < k) left = i;
    if (k < i) right = j;
  }
}

function exchange(values: Float64Array, i: number, j: number): void {
  const value = values[i];
  values[i] = values[j];
  values[j] = value;
}

/** Quantiles at fractions from 0 to 1, by linear interpolation and in linear time. NaN if any value is, or for none. */
export function quantiles(values: Float64Array | Float32Array, fractions: readonly number[]): number[] {
  if (!fractions.every((fraction) => fraction >= 0 && fraction <= 1)) {
    throw new RestwaveError('invalid-option', `Quantiles lie from 0 to 1, but got ${fractions.join(', ')}.`);
  }
  const copy = new Float64Array(values);
  const last = copy.length - 1;
  let valid = last >= 0;
  for (let i = 0; i <= last; i++) if (Number.isNaN(copy[i])) valid = false;
  if (!valid) return fractions.map(() => NaN);
  const places = fractions.map((fraction) => fraction * last);
  let left = 0;
  for (const rank of [...new Set(places.flatMap((place) => [Math.floor(place), Math.ceil(place)]))].sort(
    (a, b) => a - b,
  )) {
    select(copy, rank, left, last);
    left = rank + 1;
  }
  return places.map((place) => {
    const low = copy[Math.floor(place)];
    const high = copy[Math.ceil(place)];
    return low === high ? low : low + (place % 1) * (high - low);
  });
}
