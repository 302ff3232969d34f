import { createRandom } from '@restwave/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeBoth, largestError } from '../test/backends';
import { createFilterBank } from './filter-bank';

function convolve(signal, taps) {
  const centre = (taps.length - 1) >> 1;
  const full = new Float64Array(signal.length + taps.length);
  for (let t = 0; t < signal.length; t++) for (let j = 0; j < taps.length; j++) full[t + j] += signal[t] * taps[j];
  return full.subarray(centre, centre + signal.length);
}

describeBoth('a filter bank', () => {
  test.each([
    ['double', 1e-12],
    ['single', 3e-6],
  ] as const)('in %s precision equals direct convolution over any range', (precision, tolerance) => {
    const taps = fc.array(fc.oneof(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: 700 })), {
      minLength: 1,
      maxLength: 3,
    });
    const size = fc.oneof(fc.integer({ min: 1, max: 60 }), fc.integer({ min: 1, max: 3000 }));
    fc.assert(
      fc.property(taps, size, fc.nat(), fc.nat(), (lengths, n, a, b) => {
        const random = createRandom(n);
        const kernels = lengths.map((m) => ({
          re: random.normals(m).map((v) => v / Math.sqrt(m)),
          im: random.normals(m).map((v) => v / Math.sqrt(m)),
        }));
        const signal = random.normals(n);
        const [start, stop] = a % 3 ? [a % n, b % (n + 1)].sort((p, q) => p - q) : [0, n];
        const filtered = createFilterBank(kernels, { precision }).apply(signal, { start, stop });
        kernels.forEach((kernel, k) => {
          const [re, im] = [kernel.re, kernel.im].map((part) => convolve(signal, part).subarray(start, stop));
          expect(largestError(filtered.complex(k).re, re)).toBeLessThan(tolerance);
          expect(largestError(filtered.complex(k).im, im)).toBeLessThan(tolerance);
          expect(
            largestError(
              filtered.power(k),
              re.map((v, t) => v * v + im[t] ** 2),
            ),
          ).toBeLessThan(10 * tolerance);
        });
      }),
      { numRuns: 30 },
    );
  });

  test.each(['single', 'double'] as const)('in %s precision gives every few outputs of the whole', (precision) => {
    const step = fc.constantFrom(2, 4, 8, 64);
    fc.assert(
      fc.property(step, fc.integer({ min: 1, max: 5000 }), fc.nat(150), (step, n, reach) => {
        const random = createRandom(n);
        const wave = (part) =>
          new Float64Array(2 * reach + 1).map((_, j) => part(j - reach) / (1 + Math.abs(j - reach)));
        const kernels = [
          { re: wave(Math.cos), im: wave(Math.sin) },
          { re: random.normals(6), im: random.normals(6) },
        ];
        const signal = random.normals(n);
        const range = { start: n >> 3, stop: n };
        const few = createFilterBank(kernels, { precision, step }).apply(signal, range);
        const all = createFilterBank(kernels).apply(signal, range);
        const thin = (values) => values.filter((_, t) => t % step === 0);
        for (const k of [0, 1]) expect(largestError(few.complex(k).im, thin(all.complex(k).im))).toBeLessThan(1e-5);
        expect(largestError(few.power(0), thin(all.power(0)))).toBeLessThan(1e-4);
      }),
      { numRuns: 15 },
    );
  });

  test.each([9, 301, 1201, 4801])('in single precision equals direct convolution with a wavelet of %i taps', (taps) => {
    const [re, im] = [Math.cos, Math.sin].map((wave) =>
      new Float64Array(taps).map((_, j) => wave(j - (taps >> 1)) / (1 + Math.abs(j - (taps >> 1)))),
    );
    const signal = createRandom(taps).normals(12_000);
    const got = createFilterBank([{ re, im }], { precision: 'single' }).apply(signal).complex(0);
    expect(largestError(got.re, convolve(signal, re))).toBeLessThan(3e-6);
    expect(largestError(got.im, convolve(signal, im))).toBeLessThan(3e-6);
  });

  test('in single precision loses nothing to a large offset that the kernel rejects', () => {
    const signal = createRandom(1)
      .normals(4000)
      .map((value) => value + 1e6);
    const kernel = { re: Float64Array.of(1, -2, 1), im: new Float64Array(3) };
    const { re } = createFilterBank([kernel], { precision: 'single' }).apply(signal).complex(0);
    expect(largestError(re.subarray(1500, 1600), convolve(signal, kernel.re).subarray(1500, 1600))).toBeLessThan(1e-5);
  });

  test.each(['single', 'double'] as const)('in %s precision lets banks and signals take turns', (precision) => {
    const random = createRandom(5);
    const kernels = [5, 7, 201].map((taps) => ({ re: random.normals(taps), im: random.normals(taps) }));
    const signals = [900, 900, 1500].map((length) => random.normals(length));
    const open = (bank) => signals.map((signal) => createFilterBank(bank, { precision }).apply(signal));
    const banks = [kernels, kernels.toReversed()];
    const alone = banks.map((bank) => open(bank).map((filtered) => bank.map((_, k) => filtered.power(k))));
    const turns = fc.array(fc.tuple(fc.nat(1), fc.nat(2), fc.nat(2)), { minLength: 20, maxLength: 30 });
    fc.assert(
      fc.property(turns, (order) => {
        const filtered = banks.map((bank) => {
          const { apply } = createFilterBank(bank, { precision });
          return signals.map((signal) => apply(signal));
        });
        for (const [b, s, k] of order) expect(largestError(filtered[b][s].power(k), alone[b][s][k])).toBe(0);
      }),
      { numRuns: 10 },
    );
  });

  test('keeps signals apart that take turns and together go round the cache, or overfill it', () => {
    const random = createRandom(7);
    const kernels = [{ re: random.normals(5), im: random.normals(5) }];
    const signals = [170_000, 90_000, 210_000, 130_000].map((length) => random.normals(length));
    const expected = signals.map((signal) => convolve(signal, kernels[0].re));
    const { apply } = createFilterBank(kernels, { precision: 'single' });
    for (const group of [
      [0, 1],
      [2, 3],
      [1, 2],
      [3, 0],
      [0, 1, 2, 3],
    ]) {
      const filtered = group.map((s) => apply(signals[s]));
      for (let turn = 0; turn < 3; turn++)
        group.forEach((s, i) => expect(largestError(filtered[i].complex(0).re, expected[s])).toBeLessThan(1e-5));
    }
  });

  test('equals direct convolution on a signal whose blocks fill the cache twice over', () => {
    const random = createRandom(6);
    const signal = random.normals(1_100_000);
    const kernel = { re: random.normals(5), im: random.normals(5) };
    const filtered = createFilterBank([kernel], { precision: 'single' }).apply(signal);
    const expected = convolve(signal, kernel.re);
    for (let turn = 0; turn < 3; turn++) expect(largestError(filtered.complex(0).re, expected)).toBeLessThan(1e-5);
  });

  test('refuses a range, a kernel or an option that does not exist', () => {
    const bank = createFilterBank([{ re: Float64Array.of(1), im: Float64Array.of(0) }]);
    expect(() => bank.apply(new Float64Array(4), { start: 2, stop: 5 })).toThrow(/not within 0 to 4/);
    expect(() => bank.apply(new Float64Array(4)).power(1)).toThrow(/no kernel 1/);
    expect(() => createFilterBank([], { precision: 'half' })).toThrow(/"single" or "double"/);
    const kernels = [{ re: Float64Array.of(1), im: Float64Array.of(0) }];
    expect(() => createFilterBank(kernels, { bandwidths: [] })).toThrow(/list of bandwidths/);
    expect(() => createFilterBank(kernels, { bandwidths: [NaN] })).toThrow(/positive number/);
  });
});
