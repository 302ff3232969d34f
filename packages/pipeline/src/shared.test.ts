import { addArtefacts } from '@restwave/clean';
import { defineMethod, loadRecording, pearson, samplesWithin, selectPart } from '@restwave/core';
import { expect, it } from 'vitest';
import { z } from 'zod';
import {
  analyzeRecording,
  overview,
  reportCohort,
  reportRecording,
  runMethod,
  runOverview,
  shareRecording,
  simulateDemo,
} from '.';

const eeg = simulateDemo({ duration: 40 });
const raw = addArtefacts(eeg, { glances: 0, movements: 0, dead: ['C3'] }).recording;

/** The largest correlation between two channels, after these steps. */
function probe(name, steps = []) {
  return defineMethod({
    ...overview,
    name,
    options: z.strictObject({}),
    preprocessing: () => steps,
    async run(source) {
      const signals = (await loadRecording(source)).data.map((signal) => samplesWithin(signal, source.segments));
      return Math.max(...signals.flatMap((a, i) => signals.slice(0, i).map((b) => Math.abs(pearson(a, b)))));
    },
    describe: () => [],
    measures: () => ({}),
  });
}

it('cleans once for all methods, and reports what it did', async () => {
  const methods = [probe('plain'), probe('orthogonal', [{ kind: 'orthogonalise' }])];
  const outcomes = await analyzeRecording(raw, { clean: true, methods });
  const [first, record, plain, orthogonal] = outcomes.map(({ stored }) => stored);
  expect(first.warnings.join()).not.toMatch(/blinks/);
  expect(first.measures.blinksPerMinute).toBeGreaterThan(10);
  expect(record).toMatchObject({ method: 'cleaning', measures: { badChannels: 1, removedComponents: 1, rank: 30 } });
  expect(plain.preprocessing[0]).toBe(orthogonal.preprocessing[0]);
  expect(plain.channels).toHaveLength(32);
  // The rank that cleaning took does not cost ewc its remedy for leakage.
  expect(orthogonal.channels).toHaveLength(30);
  expect(orthogonal.results).toBeLessThan(1e-6);
  expect(orthogonal.warnings.join()).toMatch(/Left out .*C3.*rank 30/);
  expect(reportRecording('rest', outcomes)).toMatch(/Before and after.*channel C3.*Component \d+ \(eye\), removed/s);
  expect((await runMethod(raw, methods[0], { clean: true })).results).toBe(plain.results);
});

it('names artefacts and suggests cleaning, but not on clean data', async () => {
  expect((await runOverview(raw)).warnings[0]).toMatch(/blinks a minute.*C3 is uncorrelated.*option "clean"/);
  expect((await runOverview(eeg)).warnings).toEqual([]);
});

it('refuses what it cannot clean, and settings without effect', async () => {
  const channels = eeg.channels.map((channel) => ({ ...channel, type: 'ieeg' as const }));
  await expect(shareRecording({ ...eeg, channels }, { clean: true })).rejects.toThrow(/scalp EEG or MEG.*ieeg/);
  await expect(shareRecording(eeg, { cleanAsr: true })).rejects.toThrow(/"cleanAsr" needs option "clean"/);
  await expect(shareRecording(selectPart(raw, { stop: 1600 }), { clean: true, cleanMinKept: 1 })).rejects.toThrow(
    /"cleanMinKept"/,
  );
});

it('points out the outliers of a cohort', () => {
  const entry = (keptShare, i) => ({
    name: `s${i}`,
    problems: [],
    results: [{ method: 'cleaning', input: { name: '', sha256: '' }, measures: { keptShare } }],
  });
  expect(reportCohort([0.9, 0.95, 0.55, 0.93].map(entry), []).match(/s\d is an outlier/g)).toEqual([
    's2 is an outlier',
  ]);
  expect(reportCohort([0.9, 0.9, 0.85, 0.9].map(entry), [])).not.toMatch(/outlier/);
});
