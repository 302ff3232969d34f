import { columnOf, createMatrix, distance, HEAD_RADIUS, rowOf } from '@restwave/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import expected from '../test/fixtures/expected.json';
import { CHANNELS, eeg, relativeError } from '../test/heads';
import { createHeadModel, findNeighbours, importHeadModel } from './index';
import { inner, moved } from './vectors';

const at = (positions) => positions.map((position) => ({ position }));
const coordinate = fc.integer({ min: -47, max: 47 }).map((millimetres) => millimetres / 1000);

/** A dipole in a homogeneous sphere, seen on its surface (Frank 1952). */
function closedForm(electrode, dipole, conductivity) {
  const apart = moved(electrode, dipole, -1);
  const d = Math.hypot(...apart);
  const r = Math.hypot(...electrode);
  return [0, 1, 2].map(
    (k) =>
      ((2 * apart[k]) / d ** 3 + (d * electrode[k] + r * apart[k]) / (r * d * (r * d + inner(electrode, apart)))) /
      (4 * Math.PI * conductivity),
  );
}

describe('the forward model', () => {
  test('with equal conductivities it is the closed form for a homogeneous sphere', () => {
    fc.assert(
      fc.property(fc.tuple(coordinate, coordinate, coordinate), (dipole) => {
        const { leadfield } = createHeadModel(CHANNELS, { points: at([dipole]), conductivities: [0.2, 0.2, 0.2] });
        const exact = CHANNELS.flatMap(({ position }) => closedForm(position, dipole, 0.2));
        expect(relativeError(leadfield.data, exact)).toBeLessThan(1e-9);
      }),
      { examples: [[[0, 0, 0]], [[0, 0, 0.082]]], numRuns: 40 },
    );
  });

  test("with three shells it is MNE's, within 1%: MNE fits three equivalent dipoles in place of the series", () => {
    const channels = expected.names.map((name, i) => eeg(name, expected.electrodes[i]));
    const { leadfield } = createHeadModel(channels, { points: at(expected.points) });
    const homogeneous = createHeadModel(channels, { points: at(expected.points), conductivities: [0.33, 0.33, 0.33] });
    for (let column = 0; column < 12; column++) {
      const theirs = expected.leadfield.map((row) => row[column]);
      expect(relativeError(columnOf(leadfield, column), theirs)).toBeLessThan(0.01);
      expect(relativeError(columnOf(homogeneous.leadfield, column), theirs)).toBeGreaterThan(0.1);
    }
  });

  test('radii for one electrode change its row alone, to that of a head with those shells', () => {
    const points = at([[0.02, 0.01, 0.05]]);
    const radii = CHANNELS.map((_, i) => [i === 9 ? 0.8 : 0.87, 0.92, 1].map((share) => share * HEAD_RADIUS));
    const [local, usual, thick] = [{ radii }, {}, { shells: [0.8, 0.92] }].map(
      (options) => createHeadModel(CHANNELS, { points, ...options }).leadfield,
    );
    CHANNELS.forEach((_, i) =>
      expect(relativeError(rowOf(local, i), rowOf(i === 9 ? thick : usual, i))).toBeLessThan(1e-9),
    );
    expect(relativeError(rowOf(local, 9), rowOf(usual, 9))).toBeGreaterThan(0.1);
  });

  test('on a head that is not round, a farther electrode sees less, unless all share the sphere', () => {
    const channels = CHANNELS.map(({ name, position: [x, y, z] }) => eeg(name, [x, 1.2 * y, z]));
    const { centre } = createHeadModel(channels, { gridPoints: 20 }).sphere;
    const ratio = (headShape) => {
      const { leadfield } = createHeadModel(channels, { points: at([centre]), headShape });
      return Math.hypot(...rowOf(leadfield, 0)) / Math.hypot(...rowOf(leadfield, 7));
    };
    expect(ratio('sphere')).toBeCloseTo(1, 9);
    expect(ratio('local')).toBeCloseTo(
      (distance(channels[7].position, centre) / distance(channels[0].position, centre)) ** 2,
      9,
    );
  });
});

describe('points', () => {
  test.each([20, 301, 708])('a grid has exactly %i, all in the brain, with up to 26 neighbours', (gridPoints) => {
    const points = createHeadModel(CHANNELS, { gridPoints }).points.map(({ position }) => position);
    expect(points).toHaveLength(gridPoints);
    expect(Math.max(...points.map((point) => Math.hypot(...point)))).toBeLessThan(0.87 * HEAD_RADIUS);
    const { spacing, neighbours } = findNeighbours(points);
    points.forEach((point, i) => {
      const inCube = (other, j) => j !== i && other.every((value, k) => Math.abs(value - point[k]) < 1.01 * spacing);
      expect(neighbours[i].toSorted((a, b) => a - b)).toEqual([...points.keys()].filter((j) => inCube(points[j], j)));
    });
  });

  test('a few outside the brain are a warning; millimetres and repeats are refused', () => {
    const points = [
      [0, 0, 0.01],
      [0, 0.02, 0],
      [0, 0, 0.09],
    ];
    expect(createHeadModel(CHANNELS, { points: at(points) }).warnings).toEqual([
      expect.stringMatching(/1 of 3 source/),
    ]);
    expect(() => createHeadModel(CHANNELS, { points: at([[10, 20, 30]]) })).toThrow(/in metres/);
    expect(() => findNeighbours([...points, points[1]])).toThrow(/Points 2 and 4 are at one place/);
  });
});

test('electrodes that cannot be placed, and leadfields that do not fit, are refused by name', () => {
  expect(() => createHeadModel([...CHANNELS, eeg('X1')])).toThrow(/X1 has no position/);
  expect(() => createHeadModel(CHANNELS.map((channel) => ({ ...channel, type: 'mag' })))).toThrow(
    /leadfield made elsewhere/,
  );
  expect(() =>
    createHeadModel(
      CHANNELS.map(({ name, position }) =>
        eeg(
          name,
          position.map((x) => 1000 * x),
        ),
      ),
    ),
  ).toThrow(/radius 95.0 m/);
  expect(() => createHeadModel(CHANNELS, { radii: [[0.07, 0.08, 0.09]] })).toThrow(/1 sets of radii for 19/);
  const points = at([
    [0, 0, 0.05],
    [0, 0, -0.05],
  ]);
  expect(() => importHeadModel(CHANNELS, { leadfield: createMatrix(19, 2), points })).toThrow(/need 19 × 6/);
  expect(() => importHeadModel(CHANNELS, { leadfield: createMatrix(19, 6, () => NaN), points })).toThrow(
    /leadfield is NaN/,
  );
});
