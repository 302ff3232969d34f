import { createRandom, mean, standardDeviation, sum } from '@restwave/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeBoth, largestError } from '../../test/backends';
import { prepareWindows } from './index';

function covariance(a, b) {
  const meanA = mean(a);
  const meanB = mean(b);
  return sum(a.map((value, i) => (value - meanA) * (b[i] - meanB)));
}

function definition(rows, lag, windows) {
  return windows.flatMap(([source, from, target, to, size]) => {
    const x = rows[source].subarray(from, from + size);
    const y = rows[target].subarray(to, to + size);
    const z = rows[target].subarray(to - lag, to - lag + size);
    return [
      [x, y],
      [x, z],
      [y, z],
      [x, x],
      [y, y],
      [z, z],
    ].map(([a, b]) => covariance(a, b));
  });
}

describeBoth('window covariances', () => {
  test('equal their definition for any window and lag, whatever the offset of the rows', () => {
    fc.assert(
      fc.property(fc.oneof(fc.integer({ min: 2, max: 40 }), fc.integer({ min: 2, max: 12_000 })), (length) => {
        const random = createRandom(length);
        const rows = [0, 1, 2].map((i) => random.normals(length).map((value) => value + 1e4 * i));
        const lag = random.integer(length >> 1);
        const windows = [length - lag, 1 + random.integer(length - lag), 1].map((size) => [
          random.integer(3),
          random.integer(length - size + 1),
          random.integer(3),
          lag + random.integer(length - size - lag + 1),
          size,
        ]);
        const expected = definition(rows, lag, windows);
        expect(
          largestError(prepareWindows(rows, lag).covariances(Int32Array.from(windows.flat())), expected),
        ).toBeLessThan(1e-8);
      }),
    );
  });

  test('equal their definition where many targets share a source at a lag of one', () => {
    fc.assert(
      fc.property(fc.integer({ min: 40, max: 1700 }), fc.integer({ min: 1, max: 11 }), (length, count) => {
        const random = createRandom(length);
        const rows = [0, 1, 2].map(() => random.normals(length));
        const windows = Array.from({ length: count }, (_, w) => {
          const delay = 1 + random.integer(30);
          return [w < 9 ? 0 : 1, 0, random.integer(3), delay, length - delay];
        });
        const got = prepareWindows(rows, 1).covariances(Int32Array.from(windows.flat()));
        expect(largestError(got, definition(rows, 1, windows))).toBeLessThan(1e-9);
      }),
      { numRuns: 30 },
    );
  });

  test('give each row its SD and excursions, also after other rows were prepared', () => {
    const row = createRandom(1)
      .normals(1003)
      .map((value) => value + 50);
    const prepared = prepareWindows([row, row.with(7, Infinity)], 5);
    prepareWindows([createRandom(2).normals(2000)], 0);
    expect(prepared.sds).toEqual([expect.closeTo(standardDeviation(row), 12), NaN]);
    expect(prepared.excursions(0, 2)).toEqual([...row.keys()].filter((t) => Math.abs(row[t] - mean(row)) > 2));
  });

  test('refuse a window that leaves its row', () => {
    expect(() => prepareWindows([new Float64Array(8)], 2).covariances(Int32Array.of(0, 0, 0, 1, 4))).toThrow(
      /lie within 1 rows of 8/,
    );
  });
});
