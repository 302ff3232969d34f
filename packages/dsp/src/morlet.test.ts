import { createRandom } from '@restwave/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import expected from '../test/fixtures/expected.json';
import { chirps, every, largestError } from '../test/signals';
import { createMorletBank } from './morlet';

const options = { sampleRate: 160, frequencies: [6, 31.5], cycles: [3, 7] };

test.each([
  ['double', 1e-11],
  ['single', 1e-5],
] as const)('%s precision equals tfr_array_morlet', (precision, tolerance) => {
  const transform = createMorletBank({ ...options, precision }).apply(chirps(400));
  for (const k of [0, 1]) {
    const re = expected.morlet.re[k];
    const im = expected.morlet.im[k];
    expect(largestError(every(transform.complex(k).re, 21), re)).toBeLessThan(tolerance);
    expect(largestError(every(transform.complex(k).im, 21), im)).toBeLessThan(tolerance);
    expect(
      largestError(
        every(transform.power(k), 21),
        re.map((value, i) => value ** 2 + im[i] ** 2),
      ),
    ).toBeLessThan(10 * tolerance);
  }
});

test('a range is that part of the whole transform', () => {
  const bank = createMorletBank(options);
  const whole = bank.apply(chirps(400)).power(0);
  expect(largestError(bank.apply(chirps(400), { start: 90, stop: 210 }).power(0), whole.slice(90, 210))).toBeLessThan(
    1e-10,
  );
});

test('wavelets that cannot be made are refused', () => {
  expect(() => createMorletBank({ ...options, frequencies: [6, 80] })).toThrow(/Nyquist/);
  expect(() => createMorletBank({ ...options, cycles: [3] })).toThrow(/1 cycle counts for 2 frequencies/);
});

test('interpolated power is that of every sample, at any rate, step and range', () => {
  const rate = fc.constantFrom(128, 160, 512, 5000);
  fc.assert(
    fc.property(
      rate,
      fc.constantFrom(1, 2),
      fc.integer({ min: 1, max: 12_000 }),
      fc.nat(),
      (sampleRate, step, n, cut) => {
        const family = { sampleRate, step, frequencies: [3, 4.5, 10, 23, 60], cycles: [3, 4, 6, 9, 16] };
        const signal = createRandom(n).normals(n);
        const range = { start: cut % n, stop: n - ((cut % 3) % (n - (cut % n))) };
        const exact = createMorletBank(family).apply(signal, range);
        const quick = createMorletBank({ ...family, precision: 'single', interpolate: true }).apply(signal, range);
        for (const k of family.frequencies.keys()) {
          // The power of white noise has a mean of 2, and peaks of ten times that.
          const [got, right] = [quick.power(k), exact.power(k)];
          expect(right.reduce((most, value, t) => Math.max(most, Math.abs(got[t] - value)), 0)).toBeLessThan(4e-5);
          expect(got.every((value) => value >= 0)).toBe(true);
        }
        const plain = createMorletBank({ ...family, precision: 'single' }).apply(signal, range);
        expect(quick.complex(2)).toEqual(plain.complex(2));
      },
    ),
    { numRuns: 25 },
  );
});

test('wavelets that are cut short have no narrow band, and are not interpolated', () => {
  const [plain, asked] = [false, true].map((interpolate) =>
    createMorletBank({ ...options, support: 3, precision: 'single', interpolate })
      .apply(chirps(400))
      .power(0),
  );
  expect(asked).toEqual(plain);
});

test('interpolated power is above zero in a gap of the signal, as rounding leaves the plain one', () => {
  const signal = createRandom(1).normals(2000).fill(0, 800, 1200);
  const bank = createMorletBank({
    sampleRate: 512,
    frequencies: [60],
    cycles: 16,
    precision: 'single',
    interpolate: true,
  });
  expect(Math.min(...bank.apply(signal).power(0))).toBeGreaterThan(0);
});
