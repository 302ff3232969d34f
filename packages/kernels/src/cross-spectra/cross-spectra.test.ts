import { createRandom } from '@restwave/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeBoth, largestError } from '../../test/backends';
import { addCrossSpectra } from './index';
import { createFilterBank } from '../filter-bank';

describeBoth('cross-spectra', () => {
  test('they add the sums of a·conj(b), and of its unit vector, to what is there', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 8 }), fc.integer({ min: 1, max: 1100 }), (n, length) => {
        const random = createRandom(n, length);
        const part = () => Float32Array.from(random.normals(length));
        const rows = Array.from({ length: n }, () => ({ re: part(), im: part() }));
        rows[0].re[0] = rows[0].im[0] = 0;
        const [plain, unit] = [0, 1].map(() => new Float64Array(n * n).fill(1));
        addCrossSpectra(rows, plain, unit);
        for (let cell = 0; cell < n * n; cell++) {
          const i = Math.floor(cell / n);
          const j = cell % n;
          const a = rows[Math.min(i, j)];
          const b = rows[Math.max(i, j)];
          const expected = [1, 1];
          for (let t = 0; t < length; t++) {
            const re = a.re[t] * b.re[t] + a.im[t] * b.im[t];
            const im = a.im[t] * b.re[t] - a.re[t] * b.im[t];
            expected[0] += i <= j ? re : im;
            expected[1] += (i <= j ? re : im) / (Math.hypot(re, im) || 1);
          }
          expect(Math.abs(plain[cell] - expected[0])).toBeLessThan(2e-6 * (length + 5));
          expect(Math.abs(unit[cell] - expected[1])).toBeLessThan(2e-6 * (length + 5));
        }
      }),
      { numRuns: 25 },
    );
  });

  test('a known bandwidth changes no sum beyond rounding, up to the ends of the rows', () => {
    fc.assert(
      fc.property(fc.integer({ min: 3, max: 30 }), fc.integer({ min: 100, max: 1500 }), (sigma, length) => {
        const [re, im] = [Math.cos, Math.sin].map((wave) =>
          new Float64Array(10 * sigma + 1).map((_, i) => Math.exp(-((i / sigma - 5) ** 2) / 2) * wave(i - 5 * sigma)),
        );
        const bank = createFilterBank([{ re, im }], { precision: 'single' });
        const rows = [0, 1, 2].map((i) =>
          bank.apply(createRandom(length, i).normals(length + 400), { start: 200, stop: 200 + length }).complex(0),
        );
        const [all, thinned] = [Infinity, 1 / (2 * Math.PI * sigma)].map((bandwidth) => {
          const plain = new Float64Array(9);
          addCrossSpectra(rows, plain, new Float64Array(9), bandwidth);
          return plain;
        });
        expect(largestError(thinned, all)).toBeLessThan(1e-6 * all[0]);
      }),
      { numRuns: 25 },
    );
  });

  test('a known bandwidth moves the sums of unit phasors by no more than their rounding, even at the largest sums', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1000, max: 3000 }), (length) => {
        const part = (seed) => Float32Array.from(createRandom(length, seed).normals(length));
        const level = (value) => new Float32Array(length).fill(value);
        const rows = [
          { re: part(0), im: part(1) },
          { re: part(2).fill(0, 0, 9), im: part(3).fill(0, 0, 9) },
          { re: level(3), im: level(3) },
          { re: level(1), im: level(-1) },
        ];
        const [exact, rounded] = [Infinity, 0.2].map((bandwidth) => {
          const unit = new Float64Array(16);
          addCrossSpectra(rows, new Float64Array(16), unit, bandwidth);
          return unit;
        });
        // A constant phase is rounded the same way every time.
        expect(largestError(rounded, exact)).toBeLessThan(5e-4 * length);
        for (const cell of [0, 1, 4, 5])
          expect(Math.abs(rounded[cell] - exact[cell])).toBeLessThan(1e-3 * length ** 0.5);
      }),
      { numRuns: 25 },
    );
  });

  test('rows of unequal length are refused', () => {
    const row = (length) => ({ re: new Float32Array(length), im: new Float32Array(length) });
    expect(() => addCrossSpectra([row(3), row(4)], new Float64Array(4), new Float64Array(4))).toThrow(/Every row/);
  });
});
