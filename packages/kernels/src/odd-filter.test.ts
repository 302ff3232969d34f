import { createRandom } from '@restwave/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeBoth } from '../test/backends';
import { createFilterBank } from './filter-bank';
import { convolveOddAt } from './odd-filter';

describeBoth('convolution at single samples', () => {
  test('it equals the filter bank, also at the ends and for kernels longer than the signal', () => {
    const lengths = fc.array(fc.integer({ min: 0, max: 90 }), { maxLength: 4 });
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 200 }), lengths, fc.nat(11), (length, reaches, count) => {
        const random = createRandom(length, count);
        const signal = random.normals(length);
        const halves = reaches.map((reach) => random.normals(reach));
        const samples = Int32Array.of(0, length - 1, ...random.permutation(length).subarray(0, count));
        const found = convolveOddAt(signal, halves, samples);
        halves.forEach((half, k) => {
          const re = Float64Array.of(...half.toReversed().map((tap) => -tap), 0, ...half);
          const bank = createFilterBank([{ re, im: re.map(() => 0) }]);
          const expected = bank.apply(signal).complex(0).re;
          samples.forEach((sample, i) => expect(found[k][i]).toBeCloseTo(expected[sample], 4));
        });
      }),
    );
  });

  test('a sample outside the signal is refused', () => {
    expect(() => convolveOddAt(new Float64Array(5), [], Int32Array.of(5))).toThrow(/within 0 to 4/);
  });
});
