import { createMatrix, createRandom, median, rowsOf, sum } from '@restwave/core';
import { multiply } from '@restwave/kernels';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ANATOMY, cache, CAP, CENTRE, RADII, surfaceOf } from '../test/anatomy';
import { differences, relativeError } from '../test/heads';
import { solveDense } from './algebra';
import { boundaryLeadfield, transferMatrix } from './bem';
import { boundariesOf } from './boundaries';
import { icosphere } from './mesh';
import { shellLeadfield } from './shells';
import { solidAngles } from './solid-angles';
import { moved, spiralDirections } from './vectors';

const CONDUCTIVITIES = [0.3, 0.006, 0.3] as const;

async function errorsInSpheres(boundaries, depth) {
  const electrodes = CAP.map(({ position }) => moved(CENTRE, position, 1));
  const points = spiralDirections(100, -0.3).map((direction) => moved(CENTRE, direction, RADII[0] - depth));
  const leadfield = boundaryLeadfield(
    boundaries,
    await transferMatrix(boundaries, CONDUCTIVITIES, cache),
    electrodes,
    points,
  );
  const shells = electrodes.map((position) => ({ position, radii: RADII }));
  const { shape, size } = differences(
    { leadfield, channels: CAP },
    shellLeadfield(shells, points, CENTRE, CONDUCTIVITIES),
  );
  return { shape: median(shape), size: Math.abs(median(size) - 1) };
}

it.each([0.01, 0.02, 0.06])('matches the series for three spheres, %f m below the skull', async (depth) => {
  const { shape, size } = await errorsInSpheres(boundariesOf(ANATOMY), depth);
  expect(shape).toBeLessThan(0.05);
  expect(size).toBeLessThan(0.1);
});

it("owes its error to the triangles' size, since halving that more than halves it", async () => {
  const { vertices, triangles } = icosphere(2);
  const [innerSkull, outerSkull, scalp] = RADII.map((radius) => ({
    vertices: vertices.map((ray) => moved(CENTRE, ray, radius)),
    triangles,
  }));
  const coarse = await errorsInSpheres({ centre: CENTRE, innerSkull, outerSkull, scalp }, 0.03);
  const fine = await errorsInSpheres(boundariesOf(ANATOMY), 0.03);
  expect(Math.max(fine.shape / coarse.shape, fine.size / coarse.size)).toBeLessThan(0.5);
});

it('keeps one solution for each head and set of conductivities', async () => {
  const keys = new Set();
  const spy = { get: (key) => (keys.add(key), createMatrix(1, 1)), set: expect.fail };
  const boundaries = boundariesOf(ANATOMY);
  for (const head of [boundaries, boundariesOf(ANATOMY), { ...boundaries, outerSkull: boundaries.scalp }])
    for (const skull of [0.006, 0.01]) await transferMatrix(head, [0.3, skull, 0.3], spy);
  expect(keys.size).toBe(4);
});

it('sees a closed surface fill all of the view from inside, and none from outside', () => {
  const sphere = icosphere(1);
  const coordinate = fc.double({ min: -0.5, max: 0.5, noNaN: true });
  const property = fc.property(fc.tuple(coordinate, coordinate, coordinate), (point) => {
    const vertices = [point, moved(point, [2, 0, 0], 1)];
    const [inside, outside] = rowsOf(solidAngles({ vertices, triangles: [] }, sphere));
    expect(sum(inside)).toBeCloseTo(1, 10);
    expect(sum(outside)).toBeCloseTo(0, 10);
  });
  fc.assert(property);
});

it('solves a system that spans several blocks', () => {
  const values = createRandom(0, 'system').normals(200 * 203);
  const matrix = createMatrix(200, 200, (i, j) => values[203 * i + j] + 40 * +(i === j));
  const truth = createMatrix(200, 3, (i, j) => values[203 * i + 200 + j]);
  expect(relativeError(solveDense(matrix, multiply(matrix, truth)).data, truth.data)).toBeLessThan(1e-12);
});

it('puts a missing outer skull 6 mm outside the inner, or halfway to the scalp', () => {
  const { vertices, triangles } = icosphere(3);
  const scalp = surfaceOf({ vertices: vertices.map((ray) => moved(CENTRE, ray, ray[2] > 0 ? 0.084 : 0.1)), triangles });
  const { outerSkull } = boundariesOf({ ...ANATOMY, scalp, outerSkull: undefined });
  const radii = outerSkull.vertices.map((vertex) => Math.hypot(...moved(vertex, CENTRE, -1)).toFixed(4));
  expect(new Set(radii)).toEqual(new Set(['0.0820', '0.0860']));
});

it('refuses surfaces that are swapped or open', () => {
  const { scalp, innerSkull } = ANATOMY;
  expect(() => boundariesOf({ ...ANATOMY, scalp: innerSkull, innerSkull: scalp })).toThrow(/not lie inside its scalp/);
  const open = { ...scalp, triangles: scalp.triangles.subarray(600) };
  expect(() => boundariesOf({ ...ANATOMY, scalp: open })).toThrow(/scalp has a hole/);
});
