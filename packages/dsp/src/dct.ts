import { requireSignal, type ComplexArray } from '@restwave/core';
import { inverseRealFft, realFft } from '@restwave/kernels';
import { checkedSignal } from './signal';

const LONGEST_CACHED = 2 ** 20;
let cached: { length: number; turns: ComplexArray } | undefined;

/** The cosine and sine of πk/2n. Signals come in runs of one length, so the last table is kept. */
function quarterTurns(length: number): ComplexArray {
  if (cached?.length === length) return cached.turns;
  const angles = new Float64Array((length >> 1) + 1).map((_, k) => (Math.PI * k) / (2 * length));
  const turns = { re: angles.map(Math.cos), im: angles.map(Math.sin) };
  if (length <= LONGEST_CACHED) cached = { length, turns };
  return turns;
}

/** Makhoul's (1980) order, in which one real FFT gives the transform: even samples, then odd ones backward. */
function placeOf(index: number, length: number): number {
  return index & 1 ? length - 1 - (index >> 1) : index >> 1;
}

/** The orthonormal type II discrete cosine transform, at any length: SciPy's `dct` with `norm='ortho'`. */
export function dct(signal: ArrayLike<number>): Float64Array {
  requireSignal(signal);
  const values = checkedSignal(signal);
  const { length } = values;
  const result = new Float64Array(length);
  for (let i = 0; i < length; i++) result[placeOf(i, length)] = values[i];
  const { re, im } = realFft(result);
  const { re: cos, im: sin } = quarterTurns(length);
  const scale = Math.sqrt(2 / length);
  result[0] = re[0] / Math.sqrt(length);
  for (let k = 1; k < re.length; k++) {
    result[length - k] = scale * (re[k] * sin[k] - im[k] * cos[k]);
    result[k] = scale * (re[k] * cos[k] + im[k] * sin[k]);
  }
  return result;
}

/** The inverse of {@link dct}. */
export function inverseDct(coefficients: ArrayLike<number>): Float64Array {
  requireSignal(coefficients);
  const values = checkedSignal(coefficients);
  const { length } = values;
  const { re: cos, im: sin } = quarterTurns(length);
  const re = new Float64Array(cos.length);
  const im = new Float64Array(cos.length);
  const scale = Math.sqrt(length / 2);
  re[0] = values[0] * Math.sqrt(length);
  for (let k = 1; k < re.length; k++) {
    re[k] = scale * (values[k] * cos[k] + values[length - k] * sin[k]);
    im[k] = scale * (values[k] * sin[k] - values[length - k] * cos[k]);
  }
  const reordered = inverseRealFft({ re, im }, length);
  const result = new Float64Array(length);
  for (let i = 0; i < length; i++) result[i] = reordered[placeOf(i, length)];
  return result;
}
