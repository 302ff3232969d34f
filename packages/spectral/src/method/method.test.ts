import { mean, parseOptions, pearson, selectPart, sliceOf, standardError } from '@restwave/core';
import { expect, test } from 'vitest';
import { simulateAssociations, spectral } from '../index';

async function run(recording, given = {}) {
  const warnings = [];
  const options = parseOptions(spectral.options, { wavelets: 12, controls: 1, stateWavelets: 2, ...given });
  const result = await spectral.run(recording, options, {
    seed: 0,
    inputs: {},
    preprocessing: [],
    warn: (message) => warnings.push(message),
  });
  return { result, options, warnings };
}

const sites = ['Cz', 'Oz', 'Pz'];

test('without pairs, every site is a probe for Oz', async () => {
  const recording = simulateAssociations({ sites, duration: 40 });
  const { result, options, warnings } = await run(recording);
  expect(result.pairs).toEqual([
    { probe: 'Cz', test: 'Oz' },
    { probe: 'Pz', test: 'Oz' },
  ]);
  expect(warnings).toEqual([]);
  expect(spectral.describe(result, recording.channels, options).map(({ title }) => title)).toHaveLength(3);
  expect(spectral.measures(result, recording.channels).fastStateDuration).toBeGreaterThan(0.15);
});

test('a low rate and a single short channel give what they can, and say what they cannot', async () => {
  const recording = simulateAssociations({ sites: ['x'], sampleRate: 100, duration: 6 });
  const { result, options, warnings } = await run(recording);
  expect(result.frequencies).toHaveLength(11);
  expect(result.coupling).toBeNull();
  expect(warnings.join(' ')).toMatch(/Left out the 1 wavelets.*coupling part was left out.*only 11 intervals/);
  expect(spectral.describe(result, recording.channels, options)).toHaveLength(2);
});

test('a group is the mean and standard error over the sites that all have, wherever each keeps them', async () => {
  const orders = [
    [0, 1, 2],
    [2, 1],
    [1, 0, 2],
  ];
  const recordings = orders.map((channels, seed) =>
    selectPart(simulateAssociations({ sites, duration: 20, seed }), { channels }),
  );
  const runs = await Promise.all(recordings.map((recording) => run(recording)));
  const subjects = runs.map(({ result }, s) => ({
    name: `s${s}`,
    recording: recordings[s],
    channelIndices: [1, 2].map((c) => orders[s].indexOf(c)),
    load: async () => result,
  }));
  const group = await spectral.group.combine({ channels: recordings[0].channels.slice(1), subjects }, runs[0].options, {
    seed: 0,
    warn() {},
  });
  expect([group.sites, group.pairs]).toEqual([['Oz', 'Pz'], [{ probe: 'Pz', test: 'Oz' }]]);
  const own = runs.map(({ result }) => sliceOf(result.within.slow, result.sites.indexOf('Pz')).data);
  expect(sliceOf(group.within.slow, 1).data[17]).toBeCloseTo(mean(own.map((cells) => cells[17])), 12);
  expect(sliceOf(group.sem.within.slow, 1).data[17]).toBeCloseTo(standardError(own.map((cells) => cells[17])), 12);
  expect(group.oddEven.within.slow[1]).toBeCloseTo(
    pearson(
      own[0].map((value, i) => value + own[2][i]),
      own[1],
    ),
    10,
  );
  expect(spectral.group.describe(group, recordings[0].channels, runs[0].options).at(-1).paragraphs[0]).toMatch(
    /means of 3 subjects/,
  );
});

test("the tables name each site's features, and their means are the measures", async () => {
  const recording = simulateAssociations({ sites, duration: 10 });
  const { result, options, warnings } = await run(recording, { wavelets: 40, controls: 0, parts: ['coupling'] });
  const [bySite, byPair, profiles] = spectral.tables(result, recording.channels);
  expect(bySite.columns.site).toEqual(sites);
  expect(mean(bySite.columns.ridge10)).toBeCloseTo(spectral.measures(result).ridge10, 12);
  expect(mean(byPair.columns.fastDiagonal)).toBeCloseTo(spectral.measures(result).betweenDiagonal, 12);
  expect([profiles.columns.site.at(-1), profiles.columns.difference.at(-1)]).toEqual(['Pz', 24]);
  expect(warnings).toEqual([expect.stringContaining('only 19 intervals'), expect.stringContaining('No control')]);
  expect(spectral.procedure(result, options, [])).toMatch(/40 Morlet wavelets from 3 to 60 Hz.*2 pairs of sites\.$/);
});

test('a group says which part its first subject lacks, and refuses other wavelets', async () => {
  const recording = simulateAssociations({ sites, duration: 10 });
  const combine = async (...choices) => {
    const warnings = [];
    const subjects = choices.map((given, i) => ({
      name: `s${i}`,
      recording,
      channelIndices: [0, 1, 2],
      load: async () => (await run(recording, { parts: [], ...given })).result,
    }));
    const context = { seed: 0, warn: (message) => warnings.push(message) };
    return { group: await spectral.group.combine({ channels: recording.channels, subjects }, {}, context), warnings };
  };
  const { group, warnings } = await combine({}, { parts: ['coupling'] });
  expect(group.coupling).toBeNull();
  expect(warnings).toEqual([expect.stringMatching(/no coupling part.*s0/)]);
  await expect(combine({}, { wavelets: 8 })).rejects.toThrow(/s1 has other wavelets/);
  await expect(run(recording, { band: [900, 1000] })).rejects.toThrow(/well below the Nyquist/);
});

test('a compact result has thinner matrices, but the same tables and measures, alone and in a group', async () => {
  const recording = simulateAssociations({ sites, duration: 10 });
  const { result, options } = await run(recording, { wavelets: 60, controls: 0, parts: [] });
  const compact = spectral.compact(result);
  expect([compact.within.fast.shape, compact.axes.matrixFrequencies[1]]).toEqual([[3, 30, 30], result.frequencies[3]]);
  expect(compact.between.slow.data[31]).toBe(result.between.slow.data[3 * 60 + 3]);
  expect(spectral.tables(compact)).toEqual(spectral.tables(result));
  const subject = { recording, channelIndices: [0, 1, 2], load: async () => compact };
  const subjects = ['a', 'b'].map((name) => ({ name, ...subject }));
  const group = await spectral.group.combine({ channels: recording.channels, subjects }, options, { warn() {} });
  expect(spectral.measures(group)).toEqual(spectral.measures(result));
  const [map] = spectral.group.describe(group, recording.channels, options)[0].figures[1].panels;
  expect([map.x.values.length, map.values.shape]).toEqual([30, [30, 30]]);
});
