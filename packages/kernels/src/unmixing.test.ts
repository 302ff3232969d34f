import { createMatrix, createRandom, mean } from '@restwave/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describeBoth, largestError } from '../test/backends';
import { prepareUnmixing } from './unmixing';

describeBoth('prepareUnmixing', () => {
  it('gives the means of their definitions, for any number of signals and samples', () => {
    const sizes = [fc.integer({ min: 1, max: 9 }), fc.integer({ min: 100, max: 1300 })] as const;
    const property = fc.property(...sizes, (count, samples) => {
      const random = createRandom(count, samples);
      const signals = Array.from({ length: count }, () => random.normals(samples));
      // Far beyond the range in which cosh fits a float.
      signals[0][0] = 120;
      const measure = prepareUnmixing(signals);
      measure(createMatrix(count, count, () => 1));
      const unmixing = createMatrix(count, count, () => random.normal() / 2);
      const sources = signals.map((first, i) =>
        first.map((_, t) => signals.reduce((total, signal, k) => total + unmixing.data[i * count + k] * signal[t], 0)),
      );
      const { logCosh, tanhSquared, products } = measure(unmixing);
      const expected = createMatrix(count, count, (i, j) =>
        mean(sources[i].map((y, t) => Math.tanh(y) * sources[j][t])),
      );
      const meanOf = (f: (y: number) => number) => sources.map((source) => mean(source.map(f)));
      expect(
        largestError(
          logCosh,
          meanOf((y) => Math.log(Math.cosh(y))),
        ),
      ).toBeLessThan(2e-6);
      expect(
        largestError(
          tanhSquared,
          meanOf((y) => Math.tanh(y) ** 2),
        ),
      ).toBeLessThan(2e-6);
      expect(largestError(products.data, expected.data)).toBeLessThan(5e-6);
    });
    fc.assert(property, { seed: 1, numRuns: 25 });
  });

  it('refuses signals of unequal length, and a matrix of another size', () => {
    expect(() => prepareUnmixing([new Float64Array(3), new Float64Array(4)])).toThrow(/Signal 1/);
    expect(() => prepareUnmixing([new Float64Array(3)])(createMatrix(2, 2))).toThrow(/unmixing matrix/);
  });
});
