import { addScaled, createMatrix, distance, rowOf } from '@restwave/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ANATOMY, CENTRE, helmet, RADII, RISE } from '../test/anatomy';
import { relativeError } from '../test/heads';
import { boundariesOf } from './boundaries';
import { coilPoints } from './coils';
import { localCentre, magneticLeadfield } from './magnetic-spheres';
import { megLeadfield } from './meg';
import { cross, directionOf, inner, moved, ORIGIN, scaled, spiralDirections } from './vectors';

const AXES = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
] as const;
const boundaries = boundariesOf(ANATOMY);
const POINTS = [moved(CENTRE, [0.03, 0.02, 0.04], 1), moved(CENTRE, [-0.05, 0, 0.01], 1)];
const fieldOf = (position, normal, source) =>
  magneticLeadfield([{ coil: [{ position, weight: 1 }], normal, centre: ORIGIN }], [source]).data;

function leadfieldOf({ channels, ...details }, anatomy = ANATOMY) {
  const warnings = [];
  const head = { anatomy, boundaries, overlapping: true };
  return { ...megLeadfield(details, channels, head, POINTS, (text) => warnings.push(text)), warnings };
}

it('has the closed forms of a sphere', () => {
  const coordinate = fc.integer({ min: 1, max: 40 }).map((millimetres) => millimetres / 1000);
  const directions = fc.constantFrom(...spiralDirections(20, -1));
  const property = fc.property(
    fc.tuple(coordinate, coordinate, coordinate),
    directions,
    directions,
    (source, outward, normal) => {
      const sensor = scaled(outward, 0.11);
      // The radial field is that of the dipole alone, by Biot and Savart.
      const offset = moved(sensor, source, -1);
      const primary = scaled(cross(offset, outward), 1e-7 / distance(sensor, source) ** 3);
      expect(relativeError(fieldOf(sensor, outward, source), primary)).toBeLessThan(1e-10);
      // Any other component is the slope of the scalar potential, and a radial dipole is silent.
      const potential = (r) => {
        const a = distance(r, source);
        return scaled(cross(source, r), 1e-7 / (a * (Math.hypot(...r) * a + inner(r, moved(r, source, -1)))));
      };
      const slope = scaled(
        moved(potential(moved(sensor, normal, 1e-6)), potential(moved(sensor, normal, -1e-6)), -1),
        5e5,
      );
      const field = fieldOf(sensor, normal, source);
      expect(relativeError(field, slope)).toBeLessThan(1e-6);
      expect(Math.abs(inner(field, directionOf(source, ORIGIN)))).toBeLessThan(1e-12 * Math.hypot(...field));
    },
  );
  fc.assert(property);
});

it.each([
  [2000, 1],
  [3024, 1],
  [4001, 1],
  [3012, 2],
  [4002, -3 * 0.05],
  [5001, -3 * 0.05],
  [5004, 2 * 0.0786],
])('reads the field 1 + 2x + 3z with coil type %i as %f', (coilType, expected) => {
  const points = coilPoints({ name: 'M', coilType, position: ORIGIN, axes: AXES });
  const reading = points.reduce((total, { position: [x, , z], weight }) => total + weight * (1 + 2 * x + 3 * z), 0);
  expect(reading).toBeCloseTo(expected, 10);
});

it('fits the sphere that lies under a sensor', () => {
  const cap = (x) => spiralDirections(200, 0.3).map((direction) => moved([x, 0, 0], direction, 0.04));
  expect(distance(localCentre([...cap(-0.2), ...cap(0.2)], [0.2, 0, 0.05]), [0.2, 0, 0])).toBeLessThan(0.005);
});

it('scales a template to the digitised head, but not a person', () => {
  const small = {
    ...helmet(0.8),
    headShape: {
      points: spiralDirections(80, -0.2).map((direction) => scaled(moved([0, 0, RISE], direction, RADII[2]), 0.8)),
    },
  };
  const usual = leadfieldOf(helmet());
  const fitted = leadfieldOf(small);
  expect([usual.warnings, fitted.warnings]).toEqual([[expect.stringMatching(/not digitised/)], []]);
  expect(relativeError(fitted.places.flat(), usual.places.flat())).toBeLessThan(0.005);
  // In a head that is 0.8 times as large, a magnetometer is that much nearer.
  expect(
    relativeError(
      rowOf(fitted.leadfield, 0).map((value) => value * 0.8 ** 2),
      rowOf(usual.leadfield, 0),
    ),
  ).toBeLessThan(0.02);
  const [first, , third] = leadfieldOf(small, { ...ANATOMY, isTemplate: false }).places;
  expect(distance(first, third)).toBeCloseTo(
    distance(small.meg.sensors[0].position, small.meg.sensors[2].position),
    10,
  );
});

it('takes the weighted reference sensors from the leadfield, as compensation does from the samples', () => {
  const { channels, meg } = helmet();
  const compensation = {
    grade: 3,
    sensors: [channels[2].name],
    references: [channels[4].name],
    weights: createMatrix(1, 1, () => 0.25),
  };
  const plain = leadfieldOf({ channels, meg }).leadfield;
  const { leadfield } = leadfieldOf({
    channels: channels.slice(0, 3),
    meg: { ...meg, compensationGrade: 3, compensations: [compensation] },
  });
  expect(rowOf(leadfield, 0)).toEqual(rowOf(plain, 0));
  expect(relativeError(rowOf(leadfield, 2), addScaled(rowOf(plain, 2), rowOf(plain, 4), -0.25))).toBeLessThan(1e-12);
});

it.each([
  [{ compensationGrade: 2 }, /lacks its weights/],
  [{ deviceToHead: undefined }, /where the head was/],
  [{ deviceToHead: { rotation: AXES, translation: [0, 0, -0.05] } }, /inside the head/],
  [{ sensors: helmet().meg.sensors.map((sensor) => ({ ...sensor, coilType: 9999 })) }, /coil type 9999/],
])('refuses a system that it cannot model: %#', (change, message) => {
  const { channels, meg } = helmet();
  expect(() => leadfieldOf({ channels, meg: { ...meg, ...change } })).toThrow(message);
});
