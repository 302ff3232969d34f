import { argMax, columnOf, createMatrix, elementOf, mean, rowOf, rowsOf, sum } from '@restwave/core';
import { multiply } from '@restwave/kernels';
import { expect, test } from 'vitest';
import expected from '../test/fixtures/expected.json';
import { CHANNELS, relativeError } from '../test/heads';
import { createHeadModel, createInverse, importHeadModel, localisationErrors, resolutionMatrix } from './index';
import { dipoleFields } from './inverse';
import { inner } from './vectors';

const head = createHeadModel(CHANNELS, { gridPoints: 200 });

test('LAURA and its orientation equal dense NumPy, with points in any order', () => {
  const leadfield = createMatrix(
    19,
    240,
    (i, j) => Math.sin(0.7 * i * i + 0.31 * i * j + 0.05 * j * j) * (1 + (j % 7)),
  );
  const points = expected.lattice.map((position) => ({ position }));
  const { kernel, orientations } = createInverse(importHeadModel(CHANNELS, { leadfield, points }));
  expected.lauraRows.forEach((row, i) => expect(relativeError(rowOf(kernel, 37 * i), row)).toBeLessThan(1e-9));
  expect(Math.abs(inner(orientations[0], expected.orientation))).toBeCloseTo(1, 9);
});

test.each([1e-6, 0.1])(
  'sLORETA localises every noise-free dipole exactly, at a regularisation of %f',
  (regularisation) => {
    expect(sum(localisationErrors(createInverse(head, { inverse: 'sloreta', regularisation })).data)).toBe(0);
  },
);

test('minimum norm does not: it pulls deep dipoles outward', () => {
  expect(mean(localisationErrors(createInverse(head, { inverse: 'minimum-norm' })).data)).toBeGreaterThan(0.02);
});

test.each(['laura', 'minimum-norm'])(
  'with little regularisation, the %s estimate gives back the sensors',
  (inverse) => {
    const { kernel } = createInverse(head, { inverse, regularisation: 1e-10 });
    const fields = dipoleFields(head);
    const refitted = multiply(
      { shape: [1, 600], data: columnOf(multiply(kernel, { shape: [19, 1], data: rowOf(fields, 500) }), 0) },
      fields,
    );
    expect(relativeError(refitted.data, rowOf(fields, 500))).toBeLessThan(1e-5);
  },
);

test.each(['laura', 'minimum-norm', 'sloreta'])(
  '%s ignores the reference, and its dipoles point outward',
  (inverse) => {
    const { filters, orientations } = createInverse(head, { inverse });
    for (const row of rowsOf(filters)) expect(Math.abs(sum(row)) / Math.hypot(...row)).toBeLessThan(1e-8);
    orientations.forEach((along, p) => {
      expect(Math.hypot(...along)).toBeCloseTo(1, 9);
      expect(inner(along, head.points[p].position)).toBeGreaterThan(-1e-12);
    });
  },
);

test("minimum norm's resolution matrix is symmetric, and columns can be asked for", () => {
  const inverse = createInverse(head, { inverse: 'minimum-norm' });
  const whole = resolutionMatrix(inverse);
  const part = resolutionMatrix(inverse, { points: [199, 3] });
  expect(relativeError(columnOf(whole, 3), rowOf(whole, 3))).toBeLessThan(1e-9);
  expect(relativeError(columnOf(part, 1), columnOf(whole, 3))).toBeLessThan(1e-12);
  expect(elementOf(part, argMax(columnOf(part, 0)), 0)).toBeLessThan(1);
  expect(() => resolutionMatrix(inverse, { points: [200] })).toThrow(/no point 200/);
});

test('MEG in a sphere, which sees no radial dipole, has no reference and is localised exactly too', () => {
  const sensors = CHANNELS.map(({ name, position }) => ({
    name,
    position: position.map((x) => 1.2 * x),
    type: 'mag',
    unit: 'T',
  }));
  // The radial field of a dipole is that of Biot and Savart.
  const leadfield = createMatrix(19, 600, (i, j) => {
    const s = sensors[i].position;
    const p = head.points[Math.floor(j / 3)].position;
    const k = j % 3;
    const moment = s[(k + 1) % 3] * p[(k + 2) % 3] - s[(k + 2) % 3] * p[(k + 1) % 3];
    return (1e-7 * moment) / Math.hypot(...s) / Math.hypot(...s.map((x, axis) => x - p[axis])) ** 3;
  });
  const imported = importHeadModel(sensors, { leadfield, points: head.points });
  expect(rowOf(dipoleFields(imported), 4)).toEqual(columnOf(leadfield, 4));
  const errors = localisationErrors(createInverse(imported, { inverse: 'sloreta' })).data;
  const seen = (j) => Math.hypot(...columnOf(leadfield, j)) > 1e-12;
  expect(sum(errors.filter((_, j) => seen(j)))).toBe(0);
  expect(createInverse(imported).filters.data.every(Number.isFinite)).toBe(true);
});
