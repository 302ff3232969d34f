import { expect, test } from 'vitest';
import { z } from 'zod';
import { matchNames, parseOptions, standardPosition, withStandardPositions, wordMessage } from './index';

const placed = (names) =>
  withStandardPositions(names.map((name) => ({ name, type: 'eeg', unit: 'V' }))).map(({ position }) => position);

test('one rule matches names by spelling, then by electrode, and never guesses between two', () => {
  expect(matchNames(['FP1-REF', 'T7', 'EEG 001', 'EEG.O1'], ['Fp1', 't3', 'E1', 'O1', 'Oz'])).toEqual([0, 1, 2, 3, -1]);
  expect(matchNames(['Fz-CPz', 'Cz-CPz'], ['Cz'])).toEqual([1]);
  expect(matchNames(['C3-A1', 'C3-A2'], ['C3', 'c3-a2'])).toEqual([-1, 1]);
  expect(matchNames(['Fp1-F7', 'F7-T7'], ['Fp1'])).toEqual([-1]);
});

test('a shared reference hides no position, and a lettered cap or a bipolar chain gets none', () => {
  expect(placed(['Fz-CPz', 'T3-CPz'])).toEqual([standardPosition('Fz'), standardPosition('T7')]);
  expect(placed(['Fp1-F7', 'F7-T7'])).toEqual([undefined, undefined]);
  const lettered = [...'ABCDEFGH'].flatMap((letter) => Array.from({ length: 32 }, (_, i) => `${letter}${i + 1}`));
  expect(placed(lettered).filter(Boolean)).toEqual([]);
  expect(placed(['C3', 'C4', 'A1', 'A2', 'X1']).filter(Boolean)).toHaveLength(2);
});

test('a host words the options of an error in its own way', () => {
  expect.assertions(2);
  try {
    parseOptions(z.strictObject({ maxLag: z.number() }), { maxLag: 'long' });
  } catch (error) {
    expect(error.message).toMatch(/^Option "maxLag": expected number/);
    expect(wordMessage(error.parts, { option: ({ option }) => `<${option}>` })).toMatch(/^<maxLag>: expected number/);
  }
});
