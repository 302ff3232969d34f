import { createRandom, createRecording, infoOf, mean, parseOptions, selectPart } from '@restwave/core';
import { expect, test } from 'vitest';
import { avalanche, detectAvalanches, poolDeltaP } from '../index';

/** Noise with a shared 10 Hz rhythm whose amplitude comes in bursts. */
function simulate({ seconds = 60, sampleRate = 250, seed = 0, channels = ['Cz', 'Oz', 'Pz'], ...rest } = {}) {
  const burst = (t) => 3 * Math.sin(t) ** 8 * Math.sin(20 * Math.PI * t);
  const signals = channels.map((name) =>
    createRandom(seed, name)
      .normals(seconds * sampleRate)
      .map((x, i) => x + burst(i / sampleRate)),
  );
  return createRecording(signals, { sampleRate, channels, ...rest });
}

const quick = { bootstraps: 10, correlationShuffles: 20 };

async function run(source, given = {}, inputs = {}) {
  const warnings = [];
  const options = parseOptions(avalanche.options, { ...quick, ...given });
  const result = await avalanche.run(source, options, {
    seed: 0,
    inputs,
    preprocessing: [],
    warn: (message) => warnings.push(message),
  });
  expectStorable(result);
  const text = avalanche
    .describe(result, source.channels, options)
    .flatMap(({ paragraphs }) => paragraphs)
    .join(' ');
  expect(text).not.toMatch(/n\/a|NaN|undefined|null/);
  return { result, options, text, warnings: warnings.join(' ') };
}

function expectStorable(value, path = 'result') {
  if (
    value === null ||
    value instanceof Float64Array ||
    ['string', 'boolean'].includes(typeof value) ||
    Number.isFinite(value)
  )
    return;
  expect(Array.isArray(value) || value?.constructor === Object, path).toBe(true);
  for (const [key, part] of Object.entries(value)) expectStorable(part, `${path}.${key}`);
}

test('the method finds the avalanches of the plain function, the rhythm, and bursts that surrogates lack', async () => {
  const recording = simulate();
  const { result } = await run(recording, { surrogates: 3 });
  expect(result.avalanches.size).toEqual(detectAvalanches(recording).size);
  expect(result.alphaPeak).toBe(10);
  expect(result.quiet.variation).toBeGreaterThan(1.5 * result.surrogate.quiet.variation);
  expect(result.surrogateAvalanches.segmentEnds).toHaveLength(3);
  expect(avalanche.tables(result, recording.channels)[0].columns.quietTimeAfter).toHaveLength(result.count);
});

test('a lazy source is read once, a channel at a time, and long surrogates cover every block', async () => {
  const recording = simulate({ seconds: 1200, channels: ['Cz', 'Oz'] });
  const reads = [];
  const read = async ({ channels, start, stop }) => {
    reads.push(channels);
    return channels.map((channel) => recording.data[channel].slice(start, stop));
  };
  const { result } = await run({ ...infoOf(recording), read });
  expect(reads).toEqual([[0], [1]]);
  expect(result.avalanches.start).toEqual(detectAvalanches(recording).start);
  expect(Math.max(result.surrogateAvalanches.start[0], ...result.surrogateAvalanches.quietTimes)).toBeLessThan(30);
  expect(result.surrogateAvalanches.start.at(-1)).toBeGreaterThan(1195);
});

test('the sleep form takes NREM from a hypnogram, and warns where there is none', async () => {
  const hypnogram = ['W', 'N2', 'REM', 'N3'].map((description, i) => ({ onset: 15 * i, duration: 15, description }));
  const { result, text } = await run(simulate(), { form: 'sleep' }, { hypnogram });
  expect([result.threshold, result.seconds, result.segmentEnds, result.deltaP.t0.at(-1)]).toEqual([2, 30, [30, 60], 4]);
  expect(result.avalanches.start.every((time) => (time > 15 && time < 30) || time > 45)).toBe(true);
  expect(text).toContain('30 s of NREM');
  expect((await run(simulate({ annotations: hypnogram }), { form: 'sleep' })).result.avalanches).toEqual(
    result.avalanches,
  );
  expect((await run(simulate({ seconds: 10 }), { form: 'sleep' })).warnings).toContain('No NREM stages');
});

test('a short single channel gives what it can, and says what it cannot', async () => {
  const { result, warnings } = await run(simulate({ seconds: 3, channels: ['x'] }), { threshold: 2.5 });
  expect([result.alphaPeak, result.dfaExponents, result.shapes, result.quiet.long]).toEqual([null, null, null, null]);
  for (const part of ['alpha peak', 'DFA', 'shape collapse', 'long quiet times']) expect(warnings).toContain(part);
  await expect(run(simulate({ seconds: 3 }), { threshold: 9 })).rejects.toThrow('0 avalanches beyond 9 SD');
});

test('shuffles can stand in for the exact null', async () => {
  const [exact, drawn] = await Promise.all(
    [0, 1000].map((shuffles) => run(simulate({ seconds: 20 }), { shuffles, threshold: 2, quietStep: 0.5 })),
  );
  const ratio = drawn.result.deltaP.attenuationSd[0] / exact.result.deltaP.attenuationSd[0];
  expect([ratio === 1, Math.abs(ratio - 1) < 0.1]).toEqual([false, true]);
});

test('a group pools δP over all, distributions over one bin width, and maps over shared channels', async () => {
  const orders = [
    [0, 1, 2],
    [2, 1],
    [1, 0, 2],
  ];
  const recordings = orders.map((channels, seed) =>
    selectPart(simulate({ seed, sampleRate: seed === 2 ? 160 : 250 }), { channels }),
  );
  const runs = await Promise.all(recordings.map((recording) => run(recording)));
  const results = runs.map(({ result }) => result);
  const subjects = results.map((result, s) => ({
    name: `s${s}`,
    recording: recordings[s],
    channelIndices: [1, 2].map((c) => orders[s].indexOf(c)),
    load: async () => result,
  }));
  const channels = recordings[0].channels.slice(1);
  const warnings = [];
  const group = await avalanche.group.combine({ channels, subjects }, runs[0].options, {
    seed: 0,
    warn: (message) => warnings.push(message),
  });
  expectStorable(group);
  expect(group.deltaP).toEqual(poolDeltaP(results.map(({ deltaP }) => deltaP)));
  expect([group.count, group.quiet.count]).toEqual(
    [0, 2].map((breaks) => results[0].count + results[1].count - breaks),
  );
  expect(group.omori.observed.rate.some((rate) => rate > 0)).toBe(true);
  expect(group.eventRate[0]).toBeCloseTo(
    mean([results[0].eventRate[1], results[1].eventRate[1], results[2].eventRate[0]]),
    12,
  );
  expect(warnings.join(' ')).toMatch(/s2: the bins are not 0.004 s wide.*not regressed/);
  expect(avalanche.group.describe(group, channels, runs[0].options)).toHaveLength(5);
});
