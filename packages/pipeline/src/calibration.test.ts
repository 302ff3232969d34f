// A small, seeded part of `npm run calibrate`, on this project's own simulation.
import { selectPart } from '@restwave/core';
import { simulateRestingEeg } from '@restwave/sources';
import { poolFindings } from '@restwave/surrogates';
import { expect, test } from 'vitest';
import { methods } from './methods';
import { runMethod } from './run';

const electrodes = 'Fp1 Fp2 F7 F3 Fz F4 F8 T7 C3 Cz C4 T8 P7 P3 Pz P4 P8 O1 O2'.split(' ');
const recordings = Array.from({ length: 12 }, (_, seed) =>
  selectPart(simulateRestingEeg({ electrodes, seed, duration: 40 }), { stop: 32 * 125 }),
);
const isFound = ({ verdict }) => verdict === 'found';

test.each(methods)('on mixed noise with an alpha peak, $name finds about as much as chance allows', async (method) => {
  const testOnly = { ...method, run: async () => null, measures: () => ({}), events: undefined };
  const results = [];
  for (const [seed, recording] of recordings.entries()) results.push(await runMethod(recording, testOnly, { seed }));
  expect(results.every(({ findings }) => findings.some(({ p }) => p !== null))).toBe(true);
  // At 5% a run, four or more of twelve have a chance of 0.002.
  expect(results.filter(({ findings }) => findings.some(isFound)).length).toBeLessThan(4);
  const group = poolFindings(results.map(({ evidence }) => evidence));
  expect(Math.min(...group.map(({ p }) => p ?? 1))).toBeGreaterThan(0.005);
});
