import { elementOf, parseOptions, selectPart } from '@restwave/core';
import { expect, test } from 'vitest';
import { ewc, simulateMotif } from '../index';

async function run(recording, given = {}, inputs = {}) {
  const warnings = [];
  const options = parseOptions(ewc.options, { surrogates: 9, ...given });
  return {
    options,
    warnings,
    result: await ewc.run(recording, options, {
      seed: 0,
      inputs,
      preprocessing: [],
      warn: (message) => warnings.push(message),
    }),
  };
}

const motif = (seed = 0) => simulateMotif({ sampleRate: 200, duration: 40, seed });

test('centroids give the delays and the groups, and a file of events the events', async () => {
  const centroids = ['4', '3', '2', '1'].map((name, i) => ({
    name,
    position: [0.1 * i, 0, 0],
    label: i ? 'chain' : 'alone',
  }));
  const { result, options } = await run(
    motif(),
    { groups: 'labels', measures: ['pc', 'plv', 'te'] },
    { centroids, events: [{ onset: 14, duration: 0, description: '3' }] },
  );
  expect([...result.delays.data.subarray(0, 4)]).toEqual([NaN, 0.01, 0.02, NaN]);
  expect([[...result.events.time], result.gc, Object.keys(result.levels)]).toEqual([[14], null, ['pc', 'plv', 'te']]);
  expect(ewc.describe(result, motif().channels, options)[0].paragraphs[1]).toMatch(
    /1 events in 4 epochs, with delays of 10 to 20 ms/,
  );
});

test('epochs too short for Granger models cost only that measure', async () => {
  const { result, warnings } = await run(motif(), { delay: 0.01, epoch: 1, window: 0.2 });
  expect([result.gc, result.te.shape]).toEqual([null, [4, 4]]);
  expect(warnings).toEqual([expect.stringMatching(/Granger causality was left out/)]);
});

test('a group averages each pair, wherever a subject keeps its channels', async () => {
  const orders = [
    [0, 1, 2],
    [2, 1, 0],
  ];
  const recordings = orders.map((channels, seed) => selectPart(motif(seed), { channels }));
  const runs = await Promise.all(recordings.map((recording) => run(recording, { delay: 0.015, order: 1 })));
  const subjects = runs.map(({ result }, s) => ({
    name: `s${s}`,
    recording: recordings[s],
    channelIndices: orders[s],
    load: async () => result,
  }));
  const group = await ewc.group.combine({ channels: recordings[0].channels, subjects }, runs[0].options, {
    seed: 0,
    warn() {},
  });
  const own = [elementOf(runs[0].result.pc, 0, 1), elementOf(runs[1].result.pc, 2, 1)];
  expect(own[0]).not.toBe(0);
  expect(elementOf(group.pc, 0, 1)).toBeCloseTo((own[0] + own[1]) / 2, 12);
  expect(elementOf(group.levels.pc.magnitude, 0, 1)).toBeCloseTo((Math.abs(own[0]) + Math.abs(own[1])) / 2, 12);
  expect(ewc.group.tables(group, recordings[0].channels)[0].columns.source).toHaveLength(6);
});

test('a group says which subject lacks a measure that the others have', async () => {
  const { result, options } = await run(motif(), { delay: 0.015, order: 1 });
  const subjects = [result, { ...result, gc: null }].map((own, s) => ({
    name: `s${s}`,
    channelIndices: [0, 1, 2, 3],
    load: async () => own,
  }));
  const warnings = [];
  const group = await ewc.group.combine({ subjects }, options, { seed: 0, warn: (text) => warnings.push(text) });
  expect(group.gc).toBeNull();
  expect(warnings).toEqual([expect.stringMatching(/measure gc.*missing for s1/)]);
});

test('centroids without the names are taken in order, and inputs that contradict each other are refused', async () => {
  const placed = (names) => names.map((name, i) => ({ name, position: [0.1 * i, 0, 0] }));
  const few = { measures: ['te'] };
  const { result, warnings } = await run(motif(), few, { centroids: placed(['a', 'b', 'c', 'd']) });
  expect(elementOf(result.delays, 0, 3)).toBeCloseTo(0.03, 9);
  expect(warnings).toContainEqual(expect.stringContaining('taken in order'));
  const delays = { shape: [4, 4], data: new Float64Array(16).fill(-0.01) };
  for (const [options, inputs, cause] of [
    [{}, { centroids: placed(['1', 'b', 'c', 'd']) }, /name 1 of the 4 channels/],
    [{ groups: 'labels' }, { centroids: placed(['1', '2', '3', '4']) }, /a label for each/],
    [{ delay: 0.01 }, { delays }, /not both/],
    [{}, { delays }, /from 1 to 2 is negative/],
    [{ groups: 'hemispheres' }, {}, /need a position/],
  ])
    await expect(run(motif(), { ...few, ...options }, inputs)).rejects.toThrow(cause);
  await expect(run(selectPart(motif(), { channels: [0] }), few)).rejects.toThrow(/needs a pair/);
});

test('the tables, the measures and the methods text hold what was computed', async () => {
  const recording = motif();
  const { result, options } = await run(recording, { measures: ['pc', 'te'], delay: 0.015 });
  const [pairs, outflow, events] = ewc.tables(result, recording.channels);
  expect([pairs.columns.source[3], pairs.columns.target[3], pairs.columns.te[3]]).toEqual([
    '2',
    '1',
    elementOf(result.te, 1, 0),
  ]);
  expect(outflow.columns.te.reduce((a, b) => a + b)).toBeCloseTo(0, 12);
  expect(ewc.measures(result, recording.channels).eventsPerEpoch * 4 * result.epochOnsets.length).toBeCloseTo(
    events.columns.time.length,
    9,
  );
  expect(ewc.procedure(result, options, [])).toMatch(/was 0.015 s\..*partial correlation, transfer entropy\.$/);
  expect(ewc.procedure(result, options, ['events'])).toContain('Events were read from a file');
});
