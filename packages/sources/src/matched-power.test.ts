import { addScaled, createMatrix, rowOf } from '@restwave/core';
import { dot } from '@restwave/kernels';
import { expect, test } from 'vitest';
import { createHeadModel, matchIndependentSources, simulateRestingEeg } from './index';
import { dipoleFields } from './inverse';

const { channels } = simulateRestingEeg({ duration: 1 });
const head = createHeadModel(channels);
const n = channels.length;

/** The field of a tilted dipole that lies on no point of the grid. */
function fieldAt(position) {
  const fields = dipoleFields(createHeadModel(channels, { points: [{ position }] }));
  return addScaled(rowOf(fields, 2), rowOf(fields, 1), 0.7);
}

const left = fieldAt([-0.045, -0.03, 0.035]);
const right = fieldAt([0.045, -0.03, 0.035]);
const covarianceOf = (...fields) =>
  createMatrix(n, n, (i, j) => fields.reduce((total, field) => total + field[i] * field[j], 0));

function relativeError(covariance) {
  const error = addScaled(matchIndependentSources(covariance, head).data, covariance.data, -1);
  return Math.sqrt(dot(error, error) / dot(covariance.data, covariance.data));
}

test('two independent dipoles are matched, and two that move together are not', () => {
  expect(relativeError(covarianceOf(left, right))).toBeLessThan(0.15);
  expect(relativeError(covarianceOf(addScaled(left.slice(), right)))).toBeGreaterThan(0.25);
});

test('the match follows the scale of the covariance, and not its reference', () => {
  const plain = matchIndependentSources(covarianceOf(left, right), head).data;
  const offset = 3 * left[0];
  const other = [left, right].map((field) => field.map((value) => 1e-6 * (value + offset)));
  const error = addScaled(plain.slice(), matchIndependentSources(covarianceOf(...other), head).data, -1e12);
  expect(dot(error, error) / dot(plain, plain)).toBeLessThan(1e-12);
});

test('a covariance of another size is refused', () => {
  expect(() => matchIndependentSources(createMatrix(3, 3), head)).toThrow(/3 × 3.*64 channels/);
});
