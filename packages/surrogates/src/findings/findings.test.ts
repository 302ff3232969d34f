import { createRandom, createRecording, describeFinding, meanAndSd, standardDeviation } from '@restwave/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { periodicExcerpt } from '../periodic';
import { runNullTest } from './draw';
import { poolFindings } from './pool';
import { studentise } from './scores';

const SITES = ['Fp1', 'T3', 'Cz', ...Array.from({ length: 27 }, (_, i) => `E${i}`)];
const asked = (id, more = {}) => ({ id, statement: id, measure: id, nullKind: 'normal', ...more });

/** A skewed number, a normal one with both tails, and a map whose cells differ in scale. */
function normalTest(seed, { shift = 0, site = 0, sites = SITES, more = {} } = {}) {
  const row = (index) => {
    const random = createRandom(seed, index);
    const map = random
      .normals(sites.length)
      .map((value, cell) => (value + (index < 0 && cell === 1 ? site : 0)) * (1 + cell));
    return {
      skewed: Math.exp(random.normal()),
      level: random.normal() + (index < 0 ? shift : 0),
      map,
      aside: 10 + random.normal(),
    };
  };
  const related = [{ id: 'aside', measure: 'aside' }];
  return {
    questions: [asked('skewed'), asked('level', { tail: 'both', related, ...more }), asked('map', { cells: sites })],
    observed: row(-1),
    async *draws(count) {
      for (let index = 0; index < count; index++) yield row(index);
    },
  };
}

const anyFound = (findings) => findings.some(({ verdict }) => verdict === 'found');
const many = (count, make) => Promise.all(Array.from({ length: count }, (_, seed) => make(seed)));

test('a score is the distance from the other values in their SDs', () => {
  fc.assert(
    fc.property(fc.integer(), fc.integer({ min: 3, max: 30 }), (seed, count) => {
      const values = createRandom(seed).normals(count);
      const { mean, sd } = meanAndSd(values.subarray(1));
      const expected = (values[0] - mean) / sd / Math.sqrt(1 + 1 / (count - 1));
      expect(studentise(values, 'upper')[0] / expected).toBeCloseTo(1, 5);
    }),
    { seed: 1 },
  );
});

test('on noise, one recording in twenty has any finding, with early stopping, and one group in twenty', async () => {
  const outcomes = await many(1200, (seed) => runNullTest(normalTest(seed)));
  // 60 are expected, with an SD of 7.5.
  const found = outcomes.filter(({ findings }) => anyFound(findings)).length;
  expect(Math.abs(found - 60)).toBeLessThan(23);
  expect(outcomes.filter(({ findings }) => findings[0].null.draws === 19).length).toBeGreaterThan(780);
  const groups = Array.from({ length: 200 }, (_, i) =>
    poolFindings(
      outcomes.slice(6 * i, 6 * i + 6).map(({ evidence }) => evidence),
      { seed: i },
    ),
  );
  // 10 are expected, with an SD of 3.1.
  expect(Math.abs(groups.filter(anyFound).length - 10)).toBeLessThan(9.3);
});

test('a planted cell is named, alone, and a clear effect stops at 39 draws', async () => {
  const { findings, evidence } = await runNullTest(normalTest(1, { site: 30 }));
  expect(findings.map(({ verdict }) => verdict)).toEqual(['not found', 'not found', 'found']);
  expect(findings[2]).toMatchObject({ cell: 'T3', p: 1 / 40, null: { draws: 39 }, where: [{ name: 'T3' }] });
  expect(findings[2].value).toBeGreaterThan(findings[2].null.high);
  expect(describeFinding(findings, 'map')).toMatch(/^Found: .* at T3\. Null: .*\(p ≤ 0\.025\)/);
  expect(evidence[2].values.shape).toEqual([20, 30]);
  const [{ value, low, high }] = findings[1].related;
  expect([value, low, high].map((number) => Math.abs(number - 10) < 4)).toEqual([true, true, true]);
});

test('the most extreme cell of noise is not named in a sentence', async () => {
  const { findings } = await runNullTest(normalTest(1));
  expect(describeFinding(findings, 'map')).not.toContain(findings[2].cell);
});

test('an effect counts only beyond the least effect, in a recording and in a group', async () => {
  const run = (leastEffect) => many(4, (seed) => runNullTest(normalTest(seed, { shift: 8, more: { leastEffect } })));
  for (const [leastEffect, verdict] of [
    [1, 'found'],
    [9, 'not found'],
  ]) {
    const outcomes = await run(leastEffect);
    const group = poolFindings(outcomes.map(({ evidence }) => evidence));
    expect(outcomes[0].findings[1].verdict).toBe(verdict);
    expect(group[1]).toMatchObject({ verdict, leastEffect, recordings: 4 });
    expect(group[1].value).toBeGreaterThan(6);
    expect(group[1].null.high).toBeLessThan(2);
  }
});

test('a group finds what no recording shows alone, and matches old and new names of electrodes', async () => {
  const sites = (seed) => (seed % 2 ? SITES.with(1, 'T7') : SITES);
  const outcomes = await many(12, (seed) => runNullTest(normalTest(seed, { site: 1.5, sites: sites(seed) })));
  expect(outcomes.filter(({ findings }) => findings[2].verdict === 'found').length).toBeLessThan(4);
  expect(poolFindings(outcomes.map(({ evidence }) => evidence))[2]).toMatchObject({ verdict: 'found', cell: 'T3' });
});

test('one extreme recording does not decide for its group', async () => {
  const outcomes = await many(8, (seed) => runNullTest(normalTest(seed, { shift: seed ? 0 : 1000 })));
  expect(poolFindings(outcomes.map(({ evidence }) => evidence))[1].p).toBeGreaterThan(0.02);
});

test('what cannot be tested says why', async () => {
  const plain = normalTest(0);
  const none = await runNullTest(plain, { nullDraws: 0 });
  expect(none.findings[1]).toMatchObject({ verdict: 'untested', value: plain.observed.level, p: null });
  const missing = await runNullTest({ ...plain, observed: { ...plain.observed, level: NaN } });
  expect(missing.findings.map(({ reason }) => reason)).toEqual([
    undefined,
    expect.stringContaining('too little data'),
    undefined,
  ]);
  expect(poolFindings([none.evidence, missing.evidence])[0].reason).toMatch(/two tested recordings, but has 1/);
  await expect(runNullTest(plain, { nullDraws: 10 })).rejects.toThrow(/at least 19/);
  await expect(runNullTest({ ...plain, observed: { ...plain.observed, map: [1] } })).rejects.toThrow(/"map" needs 30/);
});

test('the ends of a periodic excerpt meet, and its variance is even', async () => {
  const random = createRandom(0);
  const walks = Array.from({ length: 400 }, () => {
    let level = 4 * random.normal();
    return random.normals(1000).map((step) => (level = 0.97 * level + step));
  });
  const { data, samples } = await periodicExcerpt(createRecording(walks, { sampleRate: 100 }));
  const spread = (pick) => standardDeviation(data.map(pick));
  expect(spread((signal) => signal[0] - signal[samples - 1])).toBeLessThan(1.15);
  expect(spread((signal) => signal[50]) / spread((signal) => signal[500])).toBeCloseTo(1, 0.5);
});

test('an excerpt leaves out short segments, and takes a spread of a long recording', async () => {
  const signal = createRandom(0).normals(40_000);
  const warnings = [];
  const long = await periodicExcerpt(createRecording([signal], { sampleRate: 10 }), {
    onWarning: (text) => warnings.push(text),
  });
  expect(Math.abs(long.samples / 10 - 1200)).toBeLessThan(150);
  expect(long.segments.at(-1).onset).toBeGreaterThan(3000);
  expect(warnings).toEqual([expect.stringContaining('spread evenly')]);
  const segments = [
    { start: 0, stop: 150 },
    { start: 200, stop: 600 },
  ];
  const cut = await periodicExcerpt(createRecording([signal], { sampleRate: 100, segments }));
  expect(cut.segments.map(({ onset }) => onset)).toEqual([2]);
});
