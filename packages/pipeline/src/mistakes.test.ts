// The mistakes of a new user without types: each gets our own error, with its remedy.
import * as avalanche from '@restwave/avalanche';
import { createRandom, createRecording, infoOf, matrixFromRows, RestwaveError, toNestedArrays } from '@restwave/core';
import * as dsp from '@restwave/dsp';
import * as ewc from '@restwave/ewc';
import * as sgdc from '@restwave/sgdc';
import * as spectral from '@restwave/spectral';
import * as surrogates from '@restwave/surrogates';
import * as synchrony from '@restwave/synchrony';
import { expect, test } from 'vitest';
import { prepareRecording } from './prepare';
import { runMethod } from './run';

const rows = [0, 1, 2].map((channel) => [...createRandom(0, channel).normals(3000)]);
const bySample = rows[0].map((_, t) => rows.map((row) => row[t]));
const recording = createRecording(rows, { sampleRate: 100, channels: ['Fz', 'Cz', 'Pz'] });
const lazy = { ...infoOf(recording), read: async () => [] };

async function refusal(attempt, name) {
  const error = await (async () => attempt())().then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error, name).toBeInstanceOf(RestwaveError);
  return error.message;
}

const takingRecordings = [avalanche, dsp, ewc, sgdc, spectral, surrogates, synchrony]
  .flatMap(Object.entries)
  .filter(([, value]) => typeof value === 'function' && /^[^(]*\((recording|source)\b/.test(String(value)));

test('every function of a recording names a plain array and a missing await', async () => {
  expect(takingRecordings.length).toBeGreaterThan(45);
  for (const [name, call] of takingRecordings) {
    expect(await refusal(() => call(rows, {}), name), name).toContain('createRecording(signals, { sampleRate })');
    expect(await refusal(() => call(Promise.resolve(recording), {}), name), name).toContain('"await"');
  }
});

test.each([
  ['samples in rows', () => createRecording(bySample, { sampleRate: 100 }), 'one for each sample'],
  [
    'named samples in rows',
    () => createRecording(bySample, { sampleRate: 100, channels: ['a', 'b', 'c'] }),
    'transpose',
  ],
  ['one flat signal', () => createRecording(rows[0], { sampleRate: 100 }), '[signal]'],
  ['a matrix as signals', () => createRecording(matrixFromRows(rows), { sampleRate: 100 }), 'rowsOf(matrix)'],
  ['no options', () => createRecording(rows), '{ sampleRate }'],
  ['a bare rate', () => createRecording(rows, 100), '{ sampleRate }'],
  ["MNE's name for the rate", () => createRecording(rows, { sfreq: 100 }), 'sampleRate'],
  ['a path', () => sgdc.detectSalientEvents('recording.edf'), 'readRecording'],
  ['an opened file', () => sgdc.detectSalientEvents(lazy), 'loadRecording'],
  ['a recording written by hand', () => dsp.averageReference({ ...recording, data: rows }), 'createRecording'],
  ['a prepared recording', async () => sgdc.channelMoments(await prepareRecording(recording)), '"source"'],
  ['a bare option', () => sgdc.detectSalientEvents(recording, 3), 'one object'],
  ['a bare option of long work', () => ewc.transferEntropy(recording, 0.015), 'one object'],
  ['a recording as a signal', () => dsp.bandPass(recording, { sampleRate: 100, low: 1 }), 'recording.data[0]'],
  ['all channels as a signal', () => dsp.welch(rows, { sampleRate: 100 }), 'signals[0]'],
  [
    'nested arrays as a matrix',
    () =>
      ewc.netOutflow([
        [0, 1],
        [1, 0],
      ]),
    'matrixFromRows',
  ],
  ['a recording as avalanches', () => avalanche.measureDeltaP(recording), 'detectAvalanches'],
  ['a recording as a raster', () => avalanche.findAvalanches(recording), 'rasterOfRecording'],
  ['arrays in place of a recording', () => runMethod(rows, sgdc.sgdc), 'createRecording'],
  [
    'one count under two names',
    () => surrogates.permutationTest([1], [2], { surrogates: 9, permutations: 9 }),
    'Give one',
  ],
])('%s', async (_, attempt, remedy) => {
  expect(await refusal(attempt)).toContain(remedy);
});

test('the packages agree on names of channels, warnings and counts of null data', async () => {
  const warnings = [];
  const entropy = await ewc.transferEntropy(recording, { onWarning: (text) => warnings.push(text) });
  expect(warnings).toEqual(entropy.warnings);
  expect(warnings).toHaveLength(1);
  const results = [
    entropy,
    sgdc.groupDelayConsistency(recording),
    avalanche.rasterOfRecording(recording),
    await synchrony.measureEpochs(recording),
  ];
  expect(results.map(({ channels }) => String(channels))).toEqual(Array(4).fill('Fz,Cz,Pz'));
  const few = { wavelets: 4, band: [5, 20] };
  expect(await spectral.associateWithinSites(recording, { ...few, surrogates: 1 })).toEqual(
    await spectral.associateWithinSites(recording, { ...few, controls: 1 }),
  );
  expect(toNestedArrays(matrixFromRows(rows))).toEqual(rows);
  expect(toNestedArrays({ shape: [2, 1, 2], data: Float64Array.of(1, 2, 3, 4) })).toEqual([[[1, 2]], [[3, 4]]]);
});
