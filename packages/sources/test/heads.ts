import { rescale, rowsOf, standardPosition } from '@restwave/core';
import { dipoleFields } from '../src/inverse';

export const NAMES = 'Fp1 Fp2 F7 F3 Fz F4 F8 T7 C3 Cz C4 T8 P7 P3 Pz P4 P8 O1 O2'.split(' ');

export const eeg = (name, position = standardPosition(name)) => ({ name, position, type: 'eeg', unit: 'V' }) as const;

export const CHANNELS = NAMES.map((name) => eeg(name));

/** The size of the difference, relative to the size of what was expected. */
export function relativeError(actual, expected) {
  const differences = Array.from(actual, (value: number, i) => value - expected[i]);
  const values = Array.from<number>(expected);
  const norm = (list) => Math.sqrt(list.reduce((total, value) => total + value * value, 0));
  return actual.length === expected.length ? norm(differences) / norm(values) : NaN;
}

/** For each point, over its three axes: the relative difference measure of two leadfields, and their ratio in size. */
export function differences({ leadfield, channels }, expected) {
  const fieldsOf = (matrix) =>
    rowsOf({
      shape: [matrix.shape[1] / 3, 3 * channels.length],
      data: dipoleFields({ leadfield: matrix, channels }).data,
    });
  const theirs = fieldsOf(expected);
  const pairs = fieldsOf(leadfield).map((field, p) => {
    const size = Math.hypot(...field) / Math.hypot(...theirs[p]);
    return { size, shape: relativeError(rescale(field, 1 / size), theirs[p]) };
  });
  return { shape: pairs.map(({ shape }) => shape), size: pairs.map(({ size }) => size) };
}
