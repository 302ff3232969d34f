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
