import { createMatrix, createRandom } from '@restwave/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finishLouvain, firstLevel, runLouvain } from './louvain';

const AFFINITIES = {
  dense: (distance) => Math.exp(-distance / 4),
  sparse: (distance) => Math.max(0, 1 - distance),
  tied: (distance) => Math.max(0, 2 - Math.floor(distance)) / 2,
  none: () => 0,
};

test('levels on the matrix give the partition that graphology finds alone', () => {
  const kind = fc.constantFrom(...Object.keys(AFFINITIES));
  const resolution = fc.constantFrom(0.5, 1, 1.1, 1.5, 3);
  fc.assert(
    fc.property(fc.integer({ min: 33, max: 130 }), kind, resolution, fc.nat(), (nodes, kind, resolution, seed) => {
      const places = createRandom(seed, 'places').normals(2 * nodes);
      const level = firstLevel(
        createMatrix(nodes, nodes, (i, j) =>
          AFFINITIES[kind](Math.hypot(places[2 * i] - places[2 * j], places[2 * i + 1] - places[2 * j + 1])),
        ),
      );
      expect(runLouvain(level, resolution, createRandom(seed))).toEqual(
        finishLouvain(level, resolution, createRandom(seed)),
      );
    }),
    { numRuns: 60 },
  );
});
