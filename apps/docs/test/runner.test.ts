import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createRecording } from '@restwave/core';
import { writeRecording } from '@restwave/io/node';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { filesOf } from '../harness/datasets';
import { DOCS, figureIds, methodsWithFigures } from '../harness/files';
import { failuresOf, openRunner, type RunnerOptions } from '../harness/runner';
import { fixture, scratch } from './scratch';

afterEach(() => void vi.unstubAllEnvs());

async function open(root: string, options: RunnerOptions = {}) {
  const runner = await openRunner('toy', { root, cache: join(root, '.outputs'), ...options });
  onTestFinished(runner.close);
  return runner;
}

test('modules are found in natural order, apart from shared files and tests', () => {
  const root = scratch({
    'toy/f-10.ts': '',
    'toy/f-2.ts': '',
    'toy/f-2.test.ts': '',
    'toy/shared/a.ts': '',
    'bare/shared/a.ts': '',
  });
  expect(methodsWithFigures(root)).toEqual(['toy']);
  expect(figureIds('toy', root)).toEqual(['f-2', 'f-10']);
});

test("the README's example passes and is drawn, beside a module that does not compile", async () => {
  const [, code] = /```ts\n(.*?)```/s.exec(readFileSync(join(DOCS, 'README.md'), 'utf8')) ?? [];
  const runner = await open(scratch({ 'toy/a.ts': code, 'toy/b.ts': 'export {{' }), { ids: ['a'] });
  const output = await runner.compute('a');
  expect(output).toMatchObject({ problems: [], claims: [{ holds: true }] });
  expect(output.html).toContain('SD of the mean');
  expect(output.thumbnail).toMatch(/^<svg/);
});

test('a wrong label, an error or a crash fails its own figure and no other', async () => {
  const runner = await open(
    scratch({
      'toy/label.ts': fixture({ label: 'not replicated' }),
      'toy/error.ts': fixture({ ours: 'JSON.parse("{")' }),
      'toy/crash.ts': fixture({ ours: 'process.exit(3)' }),
      'toy/stray.ts': 'export const helper = 1;',
      'toy/undeclared.ts': fixture({ ours: 'await harness.loadCohort("eegmat")' }),
      'toy/good.ts': fixture(),
    }),
  );
  expect(failuresOf(await runner.compute('label'))).toEqual([expect.stringMatching(/but holds/)]);
  await expect(runner.compute('error')).rejects.toThrow(/SyntaxError.*error\.ts/s);
  await expect(runner.compute('crash')).rejects.toThrow(/code 3/);
  await expect(runner.compute('stray')).rejects.toThrow(/default-export/);
  await expect(runner.compute('undeclared')).rejects.toThrow(/Add 'eegmat'/);
  expect(failuresOf(await runner.compute('good'))).toEqual([]);
});

test('an output is cached until a source that it imports changes', async () => {
  const imports = "import { value } from './shared/value';";
  const root = scratch({
    'toy/a.ts': fixture({ imports, ours: 'value' }),
    'toy/b.ts': fixture(),
    'toy/shared/value.ts': 'export const value = 1;',
  });
  const first = await open(root);
  expect(first.cached('a')).toBeUndefined();
  const outputs = [await first.compute('a'), await first.compute('b')];
  expect(first.cached('a')).toEqual(outputs[0]);
  writeFileSync(join(root, 'toy/shared/value.ts'), 'export const value = 2;');
  const second = await open(root);
  expect([second.cached('a'), second.cached('b')]).toEqual([undefined, outputs[1]]);
  expect(second.sourcesOf('b')).toContain('packages/core/src/options.ts');
  expect(second.sourcesOf('b').filter((path) => path.startsWith('packages/sgdc'))).toEqual([]);
});

/** One channel with a spike, in place of each eegmat recording. */
async function writeCohort() {
  const signal = Float64Array.from({ length: 800 }, (_, i) => 1e-5 * (Math.sin(i) + (i === 400 ? 50 : 0)));
  for (const { path } of filesOf('eegmat')) {
    mkdirSync(dirname(path), { recursive: true });
    await writeRecording(path, createRecording([signal], { sampleRate: 160, channels: [{ name: 'Oz', unit: 'V' }] }));
  }
}

test('a claim on recordings is computed on their null too, with memoised results of its own', async () => {
  const onPeak = (least: number, label: string) =>
    fixture({
      imports: `const peak = () => harness.memoise('peak', async () =>
        Math.round(1e5 * Math.max(...(await harness.loadCohort('eegmat'))[0].recording.data[0])));`,
      fields: "datasets: ['eegmat'],",
      ours: 'await peak()',
      holds: `(await peak()) > ${least}`,
      label,
    });
  const root = scratch({
    'toy/spike.ts': onPeak(20, 'replicated'),
    'toy/any.ts': onPeak(1, 'replicated'),
    'toy/honest.ts': onPeak(1, 'unspecific'),
  });
  vi.stubEnv('RESTWAVE_DATA', join(root, '.data'));
  await writeCohort();
  const runner = await open(root);
  expect(await runner.compute('spike')).toMatchObject({
    problems: [],
    claims: [{ ours: '49', onNull: { holds: false } }],
  });
  expect(failuresOf(await runner.compute('any'))).toEqual([expect.stringMatching(/holds on the null too/)]);
  expect(failuresOf(await runner.compute('honest'))).toEqual([]);
});

const COUNTING_METHOD = `import { defineMethod } from '@restwave/core'; import { z } from 'zod';
  let runs = 0;
  export const toy = defineMethod({ name: 'toy', options: z.strictObject({ gain: z.number().default(1) }), preprocessing: () => [],
    run: async (_, { gain }) => gain * ++runs, measures: () => ({}),
    group: { combine: async ({ subjects }) => Promise.all(subjects.map((subject) => subject.load())) } });`;

test('a cohort is analysed once for equal options, and skipped without its files', async () => {
  const onCohort = (options: string) =>
    fixture({
      imports: "import { toy } from './shared/toy';",
      fields: "datasets: ['eegmat'],",
      ours: `(await harness.analyzeCohort('eegmat', toy, ${options})).group.results`,
    });
  const root = scratch({
    'toy/a.ts': onCohort('{}'),
    'toy/b.ts': onCohort('{ gain: 1 }'),
    'toy/c.ts': onCohort('{ gain: 10 }'),
    'toy/shared/toy.ts': COUNTING_METHOD,
  });
  vi.stubEnv('RESTWAVE_DATA', join(root, '.data'));
  vi.stubEnv('RESTWAVE_REQUIRE_DATA', '');
  const runner = await open(root);
  const skipped = await runner.compute('a');
  expect(skipped.skipped).toMatch(/Subject00_1\.edf is missing: run restwave fetch eegmat$/);
  expect(failuresOf(skipped)).toEqual([]);
  const failures = ['1', 'nrem,eegmat', 'eegmmidb', '0'].map((required) => {
    vi.stubEnv('RESTWAVE_REQUIRE_DATA', required);
    return failuresOf(skipped).length;
  });
  expect(failures).toEqual([1, 1, 0, 0]);

  await writeCohort();
  const ours = async (id: string) => (await runner.compute(id)).claims[0].ours.split(',')[0];
  expect([await ours('a'), await ours('b'), await ours('c')]).toEqual(['1', '1', '130']);
  expect(runner.cached('a')).toBeDefined();
  vi.stubEnv('RESTWAVE_DATA', '');
  expect(runner.cached('a')).toBeUndefined();
});
