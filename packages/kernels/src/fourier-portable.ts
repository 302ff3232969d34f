import FFT from 'fft.js';
import { bluesteinChirps, type ComplexPlan } from './fourier-plan';

/** z ← z·w, or conj(z)·w with a sign of −1, on interleaved numbers. */
function multiply(z: Float64Array, w: Float64Array, sign: 1 | -1): void {
  for (let i = 0; i < w.length; i += 2) {
    const re = z[i];
    const im = sign * z[i + 1];
    z[i] = re * w[i] - im * w[i + 1];
    z[i + 1] = re * w[i + 1] + im * w[i];
  }
}

/** The transform on fft.js, which knows only powers of two; other lengths go by Bluestein's identity. */
export function portableComplexPlan(length: number): ComplexPlan {
  const direct = length > 1 && (length & (length - 1)) === 0;
  const size = direct ? length : 2 ** Math.ceil(Math.log2(2 * length));
  const engine = new FFT(size);
  const a = new Float64Array(2 * size);
  const b = new Float64Array(2 * size);
  const chirps = direct ? undefined : bluesteinChirps(length, size);
  const response = new Float64Array(chirps ? 2 * size : 0);
  if (chirps) engine.transform(response, chirps.kernel);
  for (let i = 1; i < response.length; i += 2) response[i] *= -1;

  function transform(): Float64Array {
    if (chirps) multiply(a.fill(0, 2 * length), chirps.chirp, 1);
    engine.transform(b, a);
    if (!chirps) return b;
    multiply(b, response, -1);
    engine.transform(a, b);
    multiply(a, chirps.chirp, -1);
    return a;
  }

  return (input, output, factor) => {
    for (let i = 0; i < length; i++) {
      a[2 * i] = input.re[i];
      a[2 * i + 1] = input.im[i];
    }
    const z = transform();
    for (let i = 0; i < length; i++) {
      output.re[i] = z[2 * i] * factor;
      output.im[i] = z[2 * i + 1] * factor;
    }
  };
}
