import { createRandom, elementOf, parseOptions, standardDeviation } from '@restwave/core';
import { filterRecording } from '@restwave/dsp';
import { simulateRestingEeg } from '@restwave/sources';
import { poolFindings, testRecording } from '@restwave/surrogates';
import { expect, test } from 'vitest';
import { combineSynchrony, synchrony } from '../index';
import { createLeakageSampler } from '../matched-draws';

const electrodes = 'Fp1 Fp2 F7 F3 Fz F4 F8 T7 C3 Cz C4 T8 P7 P3 Pz P4 P8 O1 O2'.split(' ');
const QUICK = { gridPoints: 400, surrogates: 1, frequencies: [10], seedRegions: [] };
const preprocessing = [{ kind: 'filter', low: 1, high: 40 }];

const simulate = (network, seed = 0) =>
  filterRecording(simulateRestingEeg({ electrodes, seed, networks: [{ moment: 60e-9, ...network }] }), {
    low: 1,
    high: 40,
  });
const outcomeOf = (recording, options = {}) =>
  testRecording(recording, synchrony, { options: { ...QUICK, ...options }, preprocessing });
const run = (recording) =>
  synchrony.run(recording, parseOptions(synchrony.options, QUICK), { seed: 0, inputs: {}, preprocessing, warn() {} });
const textOf = (sections) => sections.flatMap(({ paragraphs }) => paragraphs).join(' ');
const pairsFound = (findings) => findings.map(({ where }) => where.map(({ name }) => name));

const together = simulate({ places: ['IPL-L', 'IPL-R'], share: 0.8 });
const result = await run(together);
const { findings } = await outcomeOf(together);

test('a pair in zero-lag synchrony is found first, and nothing in the frontal network', () => {
  expect(pairsFound(findings).map(([first]) => first)).toEqual(['IPL-L:IPL-R', 'IPL-L:IPL-R']);
  expect(pairsFound(findings).join()).not.toMatch(/PFC|SMA/);
  expect(findings[0].value).toBe(result.matchedPower.broadband.correlation[1]);
  expect(findings[0].value).toBeCloseTo(elementOf(result.correlation, 2, 3), 6);
  expect(textOf(synchrony.describe(result, together.channels, {}, findings))).toMatch(/For IPL-L:IPL-R, the clearest/);
});

test("one focal source beats the paper's surrogate, but not the matched sources, even in a group", async () => {
  const recordings = [0, 1, 2, 3, 4, 5].map((seed) => simulate({ places: [[0, -0.05, 0.03]], moment: 150e-9 }, seed));
  const { corrected, matchedPower } = await run(recordings[0]);
  expect(elementOf(corrected.correlation, 2, 0)).toBeGreaterThan(0.05);
  expect(Math.abs(matchedPower.broadband.correlation[0] - matchedPower.broadband.leakage[0])).toBeLessThan(0.05);
  const outcomes = await Promise.all(recordings.map((recording) => outcomeOf(recording)));
  expect(pairsFound(poolFindings(outcomes.map(({ evidence }) => evidence)))).toEqual([[], []]);
});

test('without preprocessing, drifts are no synchrony', async () => {
  const { data, ...rest } = simulate({ places: ['IPL-L', 'IPL-R'], share: 0 });
  const drifting = data.map((signal, i) =>
    signal.map((value, t) => value + (/^[PF][34]$/.test(electrodes[i]) ? 1e-7 * t : 0)),
  );
  const outcome = await testRecording({ ...rest, data: drifting }, synchrony, { options: QUICK });
  expect(pairsFound(outcome.findings)).toEqual([[], []]);
});

test("draws scatter as a correlation of the pair's number of samples does", () => {
  const covariance = { shape: [3, 3], data: Float64Array.of(1, 0.6, 1, 0.6, 1, 0.6, 1, 0.6, 1) };
  const draw = createLeakageSampler({ covariance, leakage: [0.6, 1], samples: [200, 200] }, [
    [0, 1],
    [0, 2],
  ]);
  const draws = Array.from({ length: 500 }, (_, i) => draw(createRandom(0, i)));
  expect(standardDeviation(draws.map(([r]) => r)) / ((1 - 0.6 ** 2) / Math.sqrt(200))).toBeCloseTo(1, 1);
  expect(draws[0][1]).toBeCloseTo(1, 9);
});

test('the sensors, no surrogates and an empty band are untested', async () => {
  const reasons = async (options) => (await outcomeOf(together, options)).findings.map(({ reason }) => reason);
  expect(await reasons({ space: 'sensor' })).toEqual(Array(2).fill(expect.stringMatching(/volume conduction/)));
  expect(await reasons({ surrogates: 0 })).toEqual(Array(2).fill(expect.stringMatching(/surrogates is 0/)));
  expect(await reasons({ band: [70, 80] })).toEqual([undefined, expect.stringMatching(/too little data/)]);
});

test('results stored without findings still combine and render, and assert nothing', async () => {
  const { matchedPower, ...stored } = result;
  const combine = (...all) => combineSynchrony(all.map((own, i) => ({ name: `S${i}`, load: () => own })));
  expect((await combine(result, result)).matchedPower).toEqual(matchedPower);
  const group = await combine(result, stored);
  expect(group.matchedPower).toBeNull();
  for (const sections of [
    synchrony.describe(stored, together.channels),
    synchrony.group.describe(group, together.channels),
  ]) {
    expect(textOf(sections)).toMatch(/holds no test against noise/);
    expect(textOf(sections)).not.toMatch(/clearest|Found/);
  }
});
