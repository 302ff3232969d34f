import { standardPosition } from '@restwave/core';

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
