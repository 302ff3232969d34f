import { createRandom } from '@restwave/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeBoth, largestError } from '../test/backends';
import { findExcursions } from './excursions';
import { createPhaseRotator, fft, findRotatedExcursions, inverseFft, inverseRealFft, realFft } from './fourier';

function definition({ re, im }) {
  const n = re.length;
  const out = { re: new Float64Array(n), im: new Float64Array(n) };
  for (let k = 0; k < n; k++) {
    for (let t = 0; t < n; t++) {
      const angle = (-2 * Math.PI * ((k * t) % n)) / n;
      out.re[k] += re[t] * Math.cos(angle) - im[t] * Math.sin(angle);
      out.im[k] += re[t] * Math.sin(angle) + im[t] * Math.cos(angle);
    }
  }
  return out;
}

const noise = (n, seed = 0) => createRandom(seed, n).normals(n);
const lengths = [...Array.from({ length: 36 }, (_, i) => i + 1), 49, 97, 101, 122, 202, 240, 256, 303, 509, 1018, 1155];

describeBoth('Fourier transforms', () => {
  test('equal their definition at every kind of length', () => {
    for (const n of lengths) {
      const z = { re: noise(n), im: noise(n, 1) };
      const got = fft(z);
      const expected = definition(z);
      expect(largestError([...got.re, ...got.im], [...expected.re, ...expected.im]), `complex ${n}`).toBeLessThan(
        1e-11,
      );
      const half = realFft(z.re);
      const whole = definition({ re: z.re, im: new Float64Array(n) });
      expect(largestError(half.re, whole.re.subarray(0, (n >> 1) + 1)), `real ${n}`).toBeLessThan(1e-11);
      expect(largestError(half.im, whole.im.subarray(0, (n >> 1) + 1)), `real ${n}`).toBeLessThan(1e-11);
    }
  });

  test('are undone by their inverses, and leave their input alone', () => {
    fc.assert(
      fc.property(fc.oneof(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 1, max: 5000 })), (n) => {
        const z = { re: noise(n), im: noise(n, 1) };
        const back = inverseFft(fft(z));
        expect(largestError([...back.re, ...back.im], [...noise(n), ...noise(n, 1)])).toBeLessThan(1e-12);
        expect(largestError(inverseRealFft(realFft(z.re), n), z.re)).toBeLessThan(1e-12);
        expect(z.re).toEqual(noise(n));
      }),
    );
  });

  test('put a tone in its one bin at a large prime length', () => {
    const n = 100_003;
    const { re, im } = realFft(new Float64Array(n).map((_, t) => Math.cos((2 * Math.PI * ((777 * t) % n)) / n)));
    expect(
      largestError(
        re,
        re.map((_, k) => (k === 777 ? n / 2 : 0)),
      ),
    ).toBeLessThan(1e-8);
    expect(largestError(im, new Float64Array(im.length))).toBeLessThan(1e-8);
  });

  test.each([2, 7, 64, 90, 202])('rotate every bin of %i samples but DC and Nyquist', (n) => {
    const spectrum = realFft(noise(n));
    const words = new Uint16Array(createRandom(2).words(n).buffer, 0, spectrum.re.length);
    const got = realFft(createPhaseRotator(noise(n))(createRandom(2)));
    words.forEach((word, k) => {
      const angle = k === 0 || 2 * k === n ? 0 : (2 * Math.PI * Math.floor(word / 2 ** 6)) / 1024;
      expect(got.re[k]).toBeCloseTo(spectrum.re[k] * Math.cos(angle) - spectrum.im[k] * Math.sin(angle), 11);
      expect(got.im[k]).toBeCloseTo(spectrum.re[k] * Math.sin(angle) + spectrum.im[k] * Math.cos(angle), 11);
    });
  });

  test('give the same bins when lengths take turns in one workspace', () => {
    const turns = [514, 1018, 960, 1009, 514, 1009, 960, 1018];
    const spectra = turns.map((n) => realFft(noise(n)));
    turns.forEach((n, i) => expect(spectra[i]).toEqual(spectra[turns.indexOf(n)]));
  });

  test.each([2, 7, 28, 90, 154, 202, 960, 9760, 15360])(
    'find the excursions of %i rotated samples, in tesla and with an offset',
    (n) => {
      const signal = noise(n).map((value) => 1e-13 * (value + 1e4));
      const streams = () => [0, 1, 2, 3, 4].map((draw) => createRandom(draw));
      const expected = streams().map((random) => findExcursions(createPhaseRotator(signal)(random), 1e-9, 5e-14));
      expect(expected.flat().length).toBeGreaterThan(0);
      expect(findRotatedExcursions(signal, 1e-9, 5e-14, streams())).toEqual(expected);
    },
  );

  test('refuse lengths that do not fit', () => {
    expect(() => realFft(new Float64Array(0))).toThrow(/at least one/);
    expect(() => fft({ re: noise(4), im: noise(3) })).toThrow(/has 3 values, but must have 4/);
    expect(() => inverseRealFft(realFft(noise(8)), 12)).toThrow(/has 5 values, but must have 7/);
  });
});
