import { filterBothWays, powerGain, settlingSamples, type Biquad } from './biquad';
import { dct, inverseDct } from './dct';

/** One filter meets every channel at the same length, so its last gains are kept. */
const lastGains = new WeakMap<readonly Biquad[], Float64Array>();

function gainsOf(sections: readonly Biquad[], length: number): Float64Array {
  const known = lastGains.get(sections);
  if (known?.length === length) return known;
  const gains = new Float64Array(length).map((_, k) => powerGain(sections, (Math.PI * k) / length));
  lastGains.set(sections, gains);
  return gains;
}

/**
 * Zero-phase filtering of a signal that continues as its own mirror image, without end. The input is overwritten.
 *
 * A filter that outlasts the signal would need many mirror images. They are what the cosine transform assumes, so
 * there the same result comes from scaling its coefficients.
 */
export function filterMirrored(sections: readonly Biquad[], values: Float64Array): Float64Array {
  const padding = settlingSamples(sections);
  if (padding > values.length) {
    const coefficients = dct(values);
    const gains = gainsOf(sections, values.length);
    for (let k = 0; k < gains.length; k++) coefficients[k] *= gains[k];
    return inverseDct(coefficients);
  }
  filterBothWays(sections, values.slice(0, padding).reverse(), values, values.slice(-padding).reverse());
  return values;
}

/** Zero-phase filtering with the short, point-reflected padding of SciPy's `sosfiltfilt`. The input is overwritten. */
export function filterOddPadded(sections: readonly Biquad[], values: Float64Array): Float64Array {
  const poles = sections.reduce((count, section) => count + (section[2] === 0 ? 1 : 2), 0);
  const last = values.length - 1;
  const padding = Math.min(3 * (poles + 1), last);
  const before = new Float64Array(padding).map((_, i) => 2 * values[0] - values[padding - i]);
  const after = new Float64Array(padding).map((_, i) => 2 * values[last] - values[last - 1 - i]);
  filterBothWays(sections, before, values, after);
  return values;
}
