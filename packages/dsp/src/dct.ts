import { requireSignal, type ComplexArray } from '@restwave/core';
import { inverseRealFft, realFft } from '@restwave/kernels';
import { checkedSignal } from './signal';

const LONGEST_CACHED = 2 ** 20;

/** The cosine and sine of πk/2n, and room to work in. */
interface Tables extends Readonly<Record<'turns' | 'bins', ComplexArray>> {
  readonly samples: Float64Array;
}

let cached: Tables | undefined;

function fillTurns({ re, im }: ComplexArray, length: number): void {
  for (let k = 0; k < re.length; k++) {
    re[k] = Math.cos((Math.PI * k) / (2 * length));
    im[k] = Math.sin((Math.PI * k) / (2 * length));
  }
}

/** Signals come in runs of one length, so the last tables are kept. */
function tablesFor(length: number): Tables {
  if (cached?.samples.length === length) return cached;
  const half = (): ComplexArray => ({
    re: new Float64Array((length >> 1) + 1),
    im: new Float64Array((length >> 1) + 1),
  });
  const tables = { turns: half(), bins: half(), samples: new Float64Array(length) };
  fillTurns(tables.turns, length);
  if (length <= LONGEST_CACHED) cached = tables;
  return tables;
}

/** Makhoul's (1980) order, in which one real FFT gives the transform: even samples, then odd ones backward. */
function placeOf(index: number, length: number): number {
  return index & 1 ? length - 1 - (index >> 1) : index >> 1;
}

function reorder(values: Float64Array, into: Float64Array): Float64Array {
  for (let i = 0; i < values.length; i++) into[placeOf(i, values.length)] = values[i];
  return into;
}

function restoreOrder(values: Float64Array, into: Float64Array): Float64Array {
  for (let i = 0; i < values.length; i++) into[i] = values[placeOf(i, values.length)];
  return into;
}

function toCoefficients(
  { re, im }: ComplexArray,
  { re: cos, im: sin }: ComplexArray,
  into: Float64Array,
): Float64Array {
  const { length } = into;
  const scale = Math.sqrt(2 / length);
  into[0] = re[0] / Math.sqrt(length);
  for (let k = 1; k < re.length; k++) {
    into[length - k] = scale * (re[k] * sin[k] - im[k] * cos[k]);
    into[k] = scale * (re[k] * cos[k] + im[k] * sin[k]);
  }
  return into;
}

function toBins(values: Float64Array, { re: cos, im: sin }: ComplexArray, { re, im }: ComplexArray): void {
  const { length } = values;
  const scale = Math.sqrt(length / 2);
  re[0] = values[0] * Math.sqrt(length);
  im[0] = 0;
  for (let k = 1; k < re.length; k++) {
    re[k] = scale * (values[k] * cos[k] + values[length - k] * sin[k]);
    im[k] = scale * (values[k] * sin[k] - values[length - k] * cos[k]);
  }
}

/** The orthonormal type II discrete cosine transform, at any length: SciPy's `dct` with `norm='ortho'`. */
export function dct(signal: ArrayLike<number>): Float64Array {
  requireSignal(signal);
  const values = checkedSignal(signal);
  const { turns, bins, samples } = tablesFor(values.length);
  return toCoefficients(realFft(reorder(values, samples), bins), turns, new Float64Array(values.length));
}

/** The inverse of {@link dct}. */
export function inverseDct(coefficients: ArrayLike<number>): Float64Array {
  requireSignal(coefficients);
  const values = checkedSignal(coefficients);
  const { turns, bins, samples } = tablesFor(values.length);
  toBins(values, turns, bins);
  return restoreOrder(inverseRealFft(bins, values.length, samples), new Float64Array(values.length));
}
