import {
  createMatrix,
  createRandom,
  createRecording,
  inlineExecutor,
  parseOptions,
  selectPart,
  setMemoryLimit,
} from '@restwave/core';
import { mixSignals } from '@restwave/kernels';
import { poolFindings, testRecording } from '@restwave/surrogates';
import { expect, onTestFinished, test } from 'vitest';
import { ewc, simulateMotif } from '../index';

const RATE = 100;

/** Independent sources, each a damped rhythm of its own, mixed at zero lag in the same way for every seed. */
function mixedNoise(seed, { channels = 5, seconds = 40 } = {}) {
  const sources = Array.from({ length: channels }, (_, i) => {
    const signal = createRandom(seed, 'source', i).normals(seconds * RATE);
    const radius = 0.5 + (0.45 * i) / channels;
    const turn = 2 * radius * Math.cos((2 * Math.PI * (3 + 2 * (i % 5))) / RATE);
    for (let t = 2; t < signal.length; t++) signal[t] += turn * signal[t - 1] - radius ** 2 * signal[t - 2];
    return signal;
  });
  const mixing = createMatrix(channels, channels, (i, j) => 0.6 ** Math.abs(i - j));
  return createRecording(mixSignals(mixing, sources), { sampleRate: RATE, channels: sources.map((_, i) => `E${i}`) });
}

function withCopy(recording, delay) {
  const { data } = recording;
  return {
    ...recording,
    data: data.with(
      0,
      data[0].map((value, t) => value + (data[3][t - delay] ?? 0)),
    ),
  };
}

const outcomeOf = (recording, options = {}, settings = {}) =>
  testRecording(recording, ewc, { options: { delay: 0.03, ...options }, ...settings });
const found = (findings) => findings.filter(({ verdict }) => verdict === 'found');

async function textOf(recording, findings) {
  const options = parseOptions(ewc.options, { delay: 0.03, surrogates: 0, measures: ['pc'] });
  const result = await ewc.run(recording, options, { seed: 0, inputs: {}, preprocessing: [], warn() {} });
  return ewc
    .describe(result, recording.channels, options, findings)
    .flatMap(({ paragraphs }) => paragraphs)
    .join(' ');
}

test('a delayed copy among mixed noise is found, and the report names its sender and receiver', async () => {
  const recording = withCopy(mixedNoise(0, { seconds: 60 }), 3);
  const { findings } = await outcomeOf(recording, { threshold: 2 });
  expect(found(findings).map(({ id }) => id)).toEqual(['coupling', 'ewc-direction', 'te-direction', 'gc-direction']);
  expect(findings[3].cell).toBe('E3 → E0');
  expect(await textOf(recording, findings)).toMatch(/The clearest link is E3 → E0/);
  expect(await textOf(recording, undefined)).not.toMatch(/E\d/);
});

test.each([1, 5, 8])('a copy %i samples late is never taken for a sender, whatever delay is assumed', async (delay) => {
  const { findings } = await outcomeOf(withCopy(mixedNoise(1), delay));
  const links = findings.slice(1).flatMap(({ where }) => where.map(({ name }) => name));
  expect(links).toContain('E3 → E0');
  expect(links.filter((name) => name.startsWith('E0'))).toEqual([]);
});

test("in the paper's motif a true link is coupled, and the isolated node is not", async () => {
  const { findings } = await outcomeOf(simulateMotif({ sampleRate: 200, duration: 200 }), { delay: 0.015 });
  const names = findings.flatMap(({ where }) => where.map(({ name }) => name));
  expect(names).toContain('1:2');
  expect(names.join()).not.toMatch('4');
});

test('mixing of unequal spectra gives a finding in about one recording of twenty, and rarely in a group', async () => {
  const outcomes = [];
  for (let seed = 0; seed < 400; seed++) outcomes.push(await outcomeOf(mixedNoise(seed, { seconds: 20 })));
  // Each limit leaves out under 1% of the binomial counts.
  const count = outcomes.filter(({ findings }) => found(findings).length).length;
  expect(count).toBeGreaterThanOrEqual(10);
  expect(count).toBeLessThanOrEqual(31);
  const evidence = outcomes.map((outcome) => outcome.evidence);
  const groups = [0, 100, 200, 300].map((first) => poolFindings(evidence.slice(first, first + 100)));
  expect(groups.filter((findings) => found(findings).length).length).toBeLessThanOrEqual(2);
  const quiet = outcomes.findIndex(({ findings }) => found(findings).length === 0);
  expect(await textOf(mixedNoise(quiet, { seconds: 20 }), outcomes[quiet].findings)).not.toMatch(/E\d/);
});

test('one source with sawtooth waves, seen by all channels at once, has no direction', async () => {
  const noise = mixedNoise(2, { seconds: 60 });
  const data = noise.data.map((signal, i) => signal.map((value, t) => value + 20 * (5 - i) * 0.9 ** (t % 170)));
  const { findings } = await outcomeOf({ ...noise, data });
  expect(findings.map(({ verdict }) => verdict)).toEqual(Array(4).fill('not found'));
});

test('with many channels the cells stay few, and still name both ends', async () => {
  const recording = withCopy(mixedNoise(3, { channels: 74, seconds: 30 }), 3);
  const { findings, evidence } = await outcomeOf(recording, {}, { nullDraws: 19 });
  expect(evidence.map(({ cells }) => cells.length)).toEqual([74, 148, 148, 148]);
  expect(findings[3].where.map(({ name }) => name)).toEqual(expect.arrayContaining(['E3 → any', 'any → E0']));
});

test('a group matches its pairs whatever the order of the channels', async () => {
  const recording = withCopy(mixedNoise(4), 3);
  const [first, second] = await Promise.all(
    [recording, selectPart(recording, { channels: [4, 3, 2, 1, 0] })].map(async (own) => {
      const [{ cells, values }] = (await outcomeOf(own, { threshold: 2 })).evidence;
      return values.data[cells.indexOf('E0:E3')];
    }),
  );
  expect(Math.abs(first)).toBeGreaterThan(3);
  expect(second).toBeCloseTo(first, 9);
});

test('gaps play no part, and all that goes to a thread is plain data', async () => {
  const segments = [
    { start: 0, stop: 1500, onset: 0 },
    { start: 1600, stop: 1620, onset: 16 },
    { start: 1700, stop: 4000, onset: 17 },
  ];
  const whole = { ...mixedNoise(5), segments };
  const gapped = { ...whole, data: whole.data.map((signal) => signal.slice().fill(NaN, 1500, 1600)) };
  const executor = {
    ...inlineExecutor,
    async *run(task, shared, items) {
      for await (const item of items) yield* inlineExecutor.run(task, structuredClone(shared), [structuredClone(item)]);
    },
  };
  expect(await outcomeOf(gapped, {}, { executor })).toEqual(await outcomeOf(whole));
});

test('what cannot be tested says why', async () => {
  const reasons = async (...given) => (await outcomeOf(...given)).findings.map(({ reason }) => reason);
  const recording = mixedNoise(6);
  expect(await reasons(recording, { surrogates: 0 })).toEqual(Array(4).fill(expect.stringMatching(/surrogates is 0/)));
  expect((await reasons(recording, { detector: 'burst' })).map(Boolean)).toEqual([true, true, false, false]);
  expect(await reasons(mixedNoise(6, { seconds: 5 }))).toEqual([expect.stringMatching(/needs 8 blocks/)]);
  onTestFinished(() => setMemoryLimit(4 * 2 ** 30));
  setMemoryLimit(1000);
  expect(await reasons(recording)).toEqual([expect.stringMatching(/memory/)]);
});
