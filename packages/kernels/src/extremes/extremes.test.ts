import { createRandom, mean, sum } from '@restwave/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeBoth, largestError } from '../../test/backends';
import { contrastExtremes, markExtremes } from './index';

/** Sorting is stable, so the earliest of tied samples come first. */
function extremesOf(window, count) {
  return [-1, 1].map((sign) => [...window.keys()].sort((a, b) => sign * (window[a] - window[b])).slice(0, count));
}

const power = (length, seed, levels = 1e6) =>
  Float32Array.from(createRandom(seed).normals(length), (v) => Math.round(levels * v * v + 1) / levels);

describeBoth('extremes', () => {
  test('are the samples that a stable sort finds, ties included', () => {
    fc.assert(
      fc.property(fc.integer({ min: 2, max: 140 }), fc.nat(), fc.constantFrom(1, 3, 1e6), (width, n, levels) => {
        const values = power(3 * width + 1, n, levels);
        const count = 1 + (n % (width >> 1));
        const expected = new Int8Array(3 * width);
        for (const first of [0, width, 2 * width]) {
          extremesOf(values.subarray(first, first + width), count).forEach((chosen, side) =>
            chosen.forEach((i) => (expected[first + i] = side ? -1 : 1)),
          );
        }
        expect(markExtremes(values, width, count)).toEqual(expected);
      }),
      { numRuns: 200 },
    );
  });

  test.each([64, 256, 1000, 4001, 40_000])('are those of a sort in a smooth window of %i samples', (width) => {
    const values = Float32Array.from({ length: width }, (_, t) => Math.sin(t / 40) ** 2 * (2 + Math.cos(t / 7)));
    const count = Math.round(0.15 * width);
    const expected = new Int8Array(width);
    extremesOf(values, count).forEach((chosen, side) => chosen.forEach((i) => (expected[i] = side ? -1 : 1)));
    expect(markExtremes(values, width, count)).toEqual(expected);
  });

  test('give the mean log ratio of their definition', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 26 }),
        fc.integer({ min: 4, max: 40 }),
        fc.array(fc.integer({ min: 1, max: 20 }), { minLength: 1, maxLength: 3 }),
        (rows, width, blocks) => {
          const windows = sum(blocks);
          const count = width >> 2;
          const pairs = [
            [0, 0],
            [1, 0],
          ];
          const lines = [0, 1].map((s) =>
            Array.from({ length: rows }, (_, row) => power(windows * width, 100 * s + row)),
          );
          const fill = (block, s, row, into) =>
            into.set(lines[s][row].subarray(sum(blocks.slice(0, block)) * width).subarray(0, into.length));
          const { logRatios, means } = contrastExtremes({ series: 2, rows, width, count, blocks, pairs, fill });
          const split = (line) => Array.from({ length: windows }, (_, w) => line.subarray(w * width, (w + 1) * width));
          const logRatio = (probe, tested) =>
            extremesOf(probe, count).reduce(
              (total, chosen, side) => total + (side ? -1 : 1) * Math.log(sum(chosen.map((i) => tested[i]))),
              0,
            );
          const expected = pairs.flatMap(([p, t]) =>
            lines[p].flatMap((probe) =>
              lines[t].map((tested) => mean(split(probe).map((window, w) => logRatio(window, split(tested)[w])))),
            ),
          );
          expect(largestError(logRatios.data, expected)).toBeLessThan(2e-5);
          expect(
            largestError(
              means.data,
              lines.flat().flatMap((line) => split(line).map(mean)),
            ),
          ).toBeLessThan(1e-5);
        },
      ),
      { numRuns: 8 },
    );
  });

  test('survive a long run of large ratios, and give NaN for a sum of zero', () => {
    const fill = (_, __, row, into) => into.forEach((_, i) => (into[i] = i % 2 ? 2 ** 30 : row));
    const { logRatios } = contrastExtremes({
      series: 1,
      rows: 2,
      width: 2,
      count: 1,
      blocks: [500],
      pairs: [[0, 0]],
      fill,
    });
    expect(logRatios.data[0]).toBeNaN();
    expect(logRatios.data[1]).toBeCloseTo(30 * Math.LN2, 6);
  });

  test.each([1, 1e3, 1e5, 1e8])(
    'keep the faint samples of a window that also has one of %d times their size',
    (peak) => {
      const rows = [0, 1].map((row) => power(80, row));
      rows[1][40] *= peak;
      const fill = (_, __, row, into) => into.set(rows[row]);
      const job = { series: 1, rows: 2, width: 80, count: 12, blocks: [1], pairs: [[0, 0]], fill };
      const [top, bottom] = extremesOf(rows[1], 12).map((chosen) => sum(chosen.map((i) => rows[1][i])));
      expect(Math.abs(contrastExtremes(job).logRatios.data[3] - Math.log(top / bottom))).toBeLessThan(5e-4);
    },
  );

  test('must fit their window', () => {
    expect(() => markExtremes(new Float32Array(8), 4, 3)).toThrow(/cannot have 3 highest/);
  });
});
