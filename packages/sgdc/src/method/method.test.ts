import { inlineExecutor, rowOf, selectPart, takeAlong } from '@restwave/core';
import { expect, test } from 'vitest';
import { bursting, largestError, noise, run } from '../../test/recordings';
import { detectSalientEvents, eventsOf, sgdc } from '../index';

/** Results may hold NaN only inside arrays, and never `undefined`, infinity or another typed array. */
function expectStorable(value, path = 'result') {
  if (value instanceof Float64Array)
    return expect(
      value.some((x) => Math.abs(x) === Infinity),
      path,
    ).toBe(false);
  if (typeof value === 'number') return expect(Number.isFinite(value), path).toBe(true);
  expect(value === undefined || ArrayBuffer.isView(value), path).toBe(false);
  if (value && typeof value === 'object')
    for (const [key, part] of Object.entries(value)) expectStorable(part, `${path}.${key}`);
}

function expectReadable(sections) {
  expect(sections.flatMap(({ paragraphs }) => paragraphs).join(' ')).not.toMatch(/NaN|undefined|n\/a|Infinity/);
  return sections.map(({ title }) => title);
}

async function checked(recording, given) {
  const outcome = await run(recording, given);
  const { result, options } = outcome;
  expectStorable(result);
  expectStorable(sgdc.measures(result, recording.channels));
  for (const { columns } of sgdc.tables(result, recording.channels))
    expect(new Set(Object.values(columns).map(({ length }) => length)).size).toBe(1);
  return { ...outcome, titles: expectReadable(sgdc.describe(result, recording.channels, options)) };
}

test('planted bursts beat both kinds of surrogate, and form the larger cluster', async () => {
  const segments = [
    { start: 0, stop: 2500, onset: 100 },
    { start: 2500, stop: 2520, onset: 200 },
    { start: 2600, stop: 6000, onset: 300 },
  ];
  const recording = bursting(6, 6000, { segments });
  const { result, warnings, titles } = await checked(recording, { surrogates: 39 });
  expect(warnings).toEqual([]);
  expect(titles).toHaveLength(6);
  expect(eventsOf(result)).toEqual(detectSalientEvents(recording));
  expect([result.events.start[0] >= 100, result.events.start.at(-1) >= 300]).toEqual([true, true]);
  for (const { p, totals } of Object.values(result.surrogates)) {
    expect(p.size).toBe(0.025);
    expect(result.totals.size).toBeGreaterThan(totals.size);
  }
  const [small, large] = result.clustering.clusters.map(({ meanEsm }) => rowOf(meanEsm, 0)[1]);
  expect(large).toBeGreaterThan(2 * small);
});

test('noise does not differ from its surrogates', async () => {
  const { result } = await checked(noise(6, 6000), { surrogates: 39, clusterRuns: 0 });
  expect(Math.min(...Object.values(result.surrogates.b.p))).toBeGreaterThan(0.025);
  expect(result.clustering).toBeNull();
});

test('one channel works, and surrogates can be skipped', async () => {
  const { result } = await checked(bursting(1, 3000), { surrogates: 0 });
  expect(result).toMatchObject({
    surrogates: null,
    esmTests: { b: null, c: null },
    eventSgdcOfSurrogates: null,
    totals: { size: 1 },
  });
});

test('without events, or with too little time for wavelets, the rest is still reported', async () => {
  const quiet = await checked(noise(3, 2000), { threshold: 9 });
  expect(quiet.warnings).toEqual([expect.stringMatching(/no events/)]);
  expect(quiet.result.totals).toMatchObject({ rate: 0, duration: null });
  const brief = await checked(noise(3, 200), { threshold: 2 });
  expect(brief.warnings).toEqual([expect.stringMatching(/spectral matrices are left out.*3 s/)]);
  expect(brief.result.meanEsm).toBeNull();
  await expect(run(noise(3, 10))).rejects.toThrow(/too short/);
});

test('the result does not depend on which prepared task takes an item', async () => {
  const afresh = {
    ...inlineExecutor,
    async *run(task, shared, items) {
      for await (const item of items)
        yield structuredClone(task.prepare(structuredClone(shared))(structuredClone(item)));
    },
  };
  const { result, recording, options, context } = await run(bursting(3, 2000));
  const progress = [];
  expect(
    await sgdc.run(recording, options, { ...context, executor: afresh, onProgress: (done) => progress.push(done) }),
  ).toEqual(result);
  expect(progress.every((done, i) => done >= (progress[i - 1] ?? 0) - 1e-12)).toBe(true);
});

async function combine(runs, names) {
  const channels = names.map((name) => ({ name, type: 'eeg', unit: 'unknown' }));
  const subjects = runs.map(({ result, recording }, i) => ({
    name: `s${i}`,
    recording,
    channelIndices: names.map((name) => recording.channels.findIndex((channel) => channel.name === name)),
    load: async () => result,
  }));
  const warnings = [];
  const group = await sgdc.group.combine({ channels, subjects }, runs[0].options, {
    seed: 0,
    warn: (message) => warnings.push(message),
  });
  expectStorable(group);
  expectReadable(sgdc.group.describe(group, channels, runs[0].options));
  return { group, warnings, tables: sgdc.group.tables(group, channels) };
}

test('a cohort of one is that subject, in the order of the channels of the cohort', async () => {
  const subject = await run(bursting(4, 4000));
  const { group } = await combine([subject], ['ch4', 'ch3', 'ch2', 'ch1']);
  const { result } = subject;
  expect(group.coactivation).toEqual(takeAlong(result.coactivation, [3, 2, 1, 0], [0, 1]));
  expect(group.clustering.labels).toEqual(result.clustering.labels);
  expect(group.clustering.clusters[1].waveform).toEqual(
    takeAlong(result.clustering.clusters[1].waveform, [3, 2, 1, 0], [0]),
  );
  expect(largestError(group.esmTests.c.z.data, takeAlong(result.esmTests.c.z, [3, 2, 1, 0], [0]).data)).toBeLessThan(
    1e-9,
  );
});

test('subjects count once each, whatever their length, rate and channels', async () => {
  const given = { frequencies: undefined, surrogates: 2 };
  const runs = [
    await run(bursting(3, 1000, { sampleRate: 64 }), given),
    await run(selectPart(bursting(4, 3000), { channels: [3, 1, 0] }), given),
    await run(noise(3, 900), { ...given, threshold: 9 }),
  ];
  const { group, warnings, tables } = await combine(runs, ['ch1', 'ch2']);
  expect(group.totals.size).toBeCloseTo((runs[0].result.totals.size + runs[1].result.totals.size) / 2, 12);
  expect(group.profiles.duration[0]).toBeCloseTo(
    (runs[0].result.profiles.duration[0] + runs[1].result.profiles.duration[2]) / 2,
    12,
  );
  expect(group.meanEsm.shape).toEqual([2, 31]);
  expect(group.esmTests.b).not.toBeNull();
  expect(tables[1].columns.subject).toHaveLength(group.clustering.labels.length);
  expect(warnings).toEqual([expect.stringMatching(/channels differ/)]);
});
