import { createRandom, createRecording, elementOf, parseOptions, sliceOf, withStandardPositions } from '@restwave/core';
import { expect, test } from 'vitest';
import { atlasDefaults } from '../atlas-places';
import { synchrony } from '../index';

const NAMES = ['F3', 'F4', 'C3', 'C4', 'P3', 'P4'];

function noise(seconds, sampleRate = 100) {
  const data = NAMES.map((name) => createRandom(0, name).normals(seconds * sampleRate));
  const recording = createRecording(data, { sampleRate, channels: NAMES });
  return { ...recording, channels: withStandardPositions(recording.channels) };
}

async function run(recording, given) {
  const warnings = [];
  const options = parseOptions(synchrony.options, given);
  const context = { seed: 0, inputs: {}, preprocessing: [], warn: (message) => warnings.push(message) };
  return { result: await synchrony.run(recording, options, context), options, warnings: warnings.join(' ') };
}

test('too few electrodes fall back to the sensors, which are drawn and described as such', async () => {
  const recording = noise(40);
  const { result, options, warnings } = await run(recording, { frequencies: [10] });
  expect(warnings).toMatch(/measured at the sensors.*Sources need 16 electrodes/);
  expect(synchrony.procedure(result, options, [])).toMatch(/between the channels, with no correction/);
  const figures = synchrony.describe(result, recording.channels, options).flatMap((section) => section.figures);
  const [, map] = figures.find(({ title }) => title === 'Volume conduction at the sensors').panels;
  expect([map.title, map.values[4], map.marked]).toEqual(['Correlation with P3', expect.closeTo(1, 6), [4]]);
  await expect(run(recording, { space: 'source' })).rejects.toMatchObject({ code: 'missing-positions' });
});

test.each([
  [40, { frequencies: [20, 50] }, /Left out the 1 wavelets.*No wavelet lies between 8 and 12 Hz/],
  [3, { frequencies: [1, 10], edges: 'drop' }, /With only 3 s.*wavelets at 1 Hz fit in no segment/],
])('%i s with %o says what is missing', async (seconds, given, message) => {
  expect((await run(noise(seconds), { space: 'sensor', ...given })).warnings).toMatch(message);
});

test("a comparison's map of the PLV is the mean over the band alone", async () => {
  const recording = noise(40);
  const { result } = await run(recording, { space: 'sensor', frequencies: [5, 9, 11] });
  const map = synchrony.maps(result, recording.channels).find(({ name }) => name === 'plvByPair');
  const plv = (k) => elementOf(sliceOf(result.plv, k), 0, 3);
  expect(elementOf(map.values, 0, 3)).toBeCloseTo((plv(1) + plv(2)) / 2, 12);
});

test('the need of memory covers the samples, and grows with time and threads', () => {
  const options = parseOptions(synchrony.options);
  const bytes = (seconds, threads) => synchrony.memory(noise(seconds), options, threads);
  expect(bytes(20, 1) - bytes(10, 1)).toBeGreaterThan(8 * NAMES.length * 1000);
  expect(bytes(10, 2)).toBeGreaterThan(bytes(10, 1));
});

test("an atlas gives those of the paper's pairs and seeds that its regions allow", () => {
  expect(atlasDefaults('desikan', ['inferiorparietal-rh', 'isthmuscingulate-lh', 'cuneus-lh'])).toEqual({
    pairs: ['inferiorparietal-rh:isthmuscingulate-lh'],
    seedRegions: ['isthmuscingulate-lh'],
  });
  expect(atlasDefaults('schaefer100', ['cuneus-lh'])).toEqual({});
});
