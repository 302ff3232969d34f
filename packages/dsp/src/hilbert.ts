import { requireSignal, rescale, type ComplexArray } from '@restwave/core';
import { inverseRealFft, realFft } from '@restwave/kernels';
import { checkedSignal } from './signal';

/** The analytic signal, from a DFT at the signal's own length: `re` is the signal and `im` its Hilbert transform. */
export function hilbert(signal: ArrayLike<number>): ComplexArray {
  requireSignal(signal);
  const values = checkedSignal(signal);
  const { re, im } = realFft(values);
  rescale(re, -1);
  // Multiplying by −i leaves nothing real at DC and Nyquist.
  re[0] = im[0] = 0;
  if (values.length % 2 === 0) re[re.length - 1] = im[re.length - 1] = 0;
  return { re: values.slice(), im: inverseRealFft({ re: im, im: re }, values.length) };
}
