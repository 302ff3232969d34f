import { createRandom, linearSpace } from '@restwave/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compactPath } from './markup';
import { thinBand, thinLine, thinPoints } from './thinning';

const frame = { width: 50, height: 50, x: (value) => value, y: (value) => value };

test('a thinned line keeps the extremes of every pixel column, in few points', () => {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 100, max: 3000 }), (seed, count) => {
      const x = linearSpace(0, 49.9, count);
      const y = createRandom(seed, 'trace').normals(count);
      const points = thinLine(x, y, frame);
      expect(points.length).toBeLessThanOrEqual(2 * 50 + 2);
      for (let column = 0; column < 50; column += 7) {
        const all = y.filter((_, i) => Math.floor(x[i]) === column);
        const kept = points.filter(([at]) => Math.floor(at) === column).map(([, value]) => value);
        expect([Math.min(...kept), Math.max(...kept)]).toEqual([Math.min(...all), Math.max(...all)]);
      }
    }),
  );
});

test('a gap stays a gap, and a sparse line keeps every point', () => {
  expect(thinLine([0, 10, 20, 30, 5], [1, NaN, NaN, 2, 3], frame)).toEqual([
    [0, 1],
    [NaN, NaN],
    [30, 2],
    [5, 3],
  ]);
});

test('a line that enters from outside the frame keeps its slope', () => {
  expect(thinLine([-300, -200, -100, -50, 25], [9, -9, 0, 1, 2], frame).slice(-2)).toEqual([
    [-50, 1],
    [25, 2],
  ]);
});

test('a band keeps its envelope, and points keep one for each pixel', () => {
  expect(thinBand([1, 1.2, 1.4], [0, -5, 0], [1, 1, 7], frame)).toEqual([[1, -5, 7]]);
  expect(thinPoints([1, 1.1, 9, 99], [1, 1.1, 9, 9], frame)).toEqual([
    [1, 1],
    [9, 9],
  ]);
});

test('a compact path visits the same points without adding up rounding errors', () => {
  expect(compactPath('M1,1L1.04,0.5L1.08,2ZM3,3Z')).toBe('m1 1 0-.5 .1 1.5zm2 2z');
});
