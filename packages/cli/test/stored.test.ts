import { chmodSync, readFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { noise, PLUGIN, workspace } from './workspace';

async function cohort() {
  const w = workspace();
  for (const [seed, name] of ['a', 'b', 'c'].entries()) await w.record(`data/${name}.edf`, noise({ seed }));
  const spread = (...args) => w.spread(...args, '--jobs', '1');
  expect((await spread('data')).code).toBe(0);
  return { ...w, spread, report: () => w.run('report', 'out', '--plugin', PLUGIN) };
}

/** The number of each recording in the cohort's table. */
function tableOf(w) {
  const [header, ...rows] = w
    .text('out/group/subjects.csv')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  return Object.fromEntries(rows.map((row) => [row[0], row[header.indexOf('spread_mean')]]));
}

const shows = async (w, name) =>
  w.text(`out/${name}/report.html`).includes(`${(await w.result(`out/${name}/spread`)).measures.mean}`);

test('one recording with another option leaves the cohort until the others follow, and no report is stale', async () => {
  const w = await cohort();
  const { stderr } = await w.spread('data/a.edf', '--gain-factor', '2');
  expect(stderr).toMatch(/a: It is left out of the cohort.*gainFactor.*Report: out\/a\/report.html/s);
  expect([tableOf(w).a, await shows(w, 'a')]).toEqual(['', true]);
  const report = w.text('out/report.html');
  expect(report).toMatch(/results have changed since the group was analysed/);
  expect(report).not.toMatch(/The mean SD is/);
  await w.report();
  expect(w.text('out/report.html')).toBe(report);

  await w.spread('data', '--gain-factor', '2');
  for (const name of ['a', 'b']) expect(await shows(w, name)).toBe(true);
  expect(Number(tableOf(w).a)).toBe((await w.result('out/a/spread')).measures.mean);
  expect(w.text('out/report.html')).toMatch(/The mean SD is/);
});

test('a recording analysed over another time is not mixed into the table either', async () => {
  const w = await cohort();
  expect((await w.spread('data/b.edf', '--stop', '2')).stderr).toMatch(/b: It is left out.*stop/);
  expect(tableOf(w).b).toBe('');
});

test('a recording that was dropped from the cohort stays out of its table', async () => {
  const w = await cohort();
  await w.spread('data/a.edf', 'data/b.edf');
  expect((await w.report()).stderr).toMatch(/Not part of the last cohort.*: c\./);
  expect(Object.keys(tableOf(w))).toEqual(['a', 'b']);
});

test('results of two files with one stem never share a report', async () => {
  const w = workspace();
  await w.record('one/rest.edf', noise({ seed: 1 }));
  await w.record('two/rest.edf', noise({ seed: 2 }));
  await w.spread('one/rest.edf', '--jobs', '1');
  const second = await w.run('avalanche', 'two/rest.edf', '--out', 'out', '--jobs', '1', '--bootstraps', '0');
  expect(second.stderr).toMatch(/held results of another file/);
  await w.run('report', 'out', '--plugin', PLUGIN);
  expect(w.text('out/report.html')).toMatch(/stored result is of another file/);
  expect(w.text('out/report.html')).not.toMatch(/The mean SD is/);
});

test('a damaged result costs only its own chapter, and a rerun restores every lost file', async () => {
  const w = await cohort();
  const before = w.results('out');
  w.remove('out/a/spread/sd.npy');
  w.write('out/b/spread/result.json', w.text('out/b/spread/result.json').replace('"sd":', '"other":'));
  const { code, stderr } = await w.report();
  expect([code, await shows(w, 'c')]).toEqual([1, true]);
  expect(stderr).toMatch(/error: a: spread: .*sd\.npy.*error: b: spread: /s);
  expect(w.text('out/report.html')).toMatch(/a: Its stored result cannot be read/);
  expect(w.text('out/report.html')).not.toContain(w.path(''));

  w.write('out/b/spread/result.json', w.text('out/b/spread/result.json').slice(0, 300));
  w.write('out/group/spread/sd.npy', readFileSync(w.path('out/group/spread/sd.npy')).subarray(0, -8));
  w.write('out/c/status.json', '{ "format": 1, "setbacks": {');
  expect((await w.spread('data')).code).toBe(0);
  expect([w.results('out'), await shows(w, 'a')]).toEqual([before, true]);
});

test('a second run into one folder waits for the first, but not for one that has died', async () => {
  const w = await cohort();
  w.write('out/.group.lock', `${process.pid} ${hostname()}`);
  const before = tableOf(w);
  const runs = Promise.all(['2', '3'].map((gain) => w.spread('data', '--gain-factor', gain)));
  expect(await Promise.race([runs, sleep(2000, 'waiting')])).toBe('waiting');
  w.write('out/.group.lock', `${2 ** 30} ${hostname()}`);
  expect((await runs).map(({ code }) => code)).toEqual([0, 0]);
  const { gainFactor } = (await w.result('out/group/spread')).options;
  for (const [name, value] of Object.entries(tableOf(w))) expect(value / before[name]).toBeCloseTo(gainFactor, 9);
  expect(w.has('out/.group.lock')).toBe(false);
});

test("a user's own files are moved aside, and a rerun replaces only what it wrote", async () => {
  const w = workspace();
  for (const name of ['report.html', 'demo.edf']) w.write(`out/${name}`, `my ${name}`);
  const demo = (seed) =>
    w.run('demo', '--plugin', PLUGIN, '--methods', 'spread', '--out', 'out', '--jobs', '1', '--seed', seed);
  expect((await demo('1')).stderr).toMatch(/moved to out\/demo.edf.bak.*moved to out\/report.html.bak/s);
  expect([w.text('out/report.html.bak'), w.text('out/demo.edf.bak')]).toEqual(['my report.html', 'my demo.edf']);
  expect((await demo('2')).stderr).not.toMatch(/moved/);
});

test('convert destroys neither a recording nor its positions file', async () => {
  const w = workspace();
  for (const [seed, name] of ['a.edf', 'b.edf'].entries()) await w.record(name, noise({ seed }));
  const b = w.text('b.edf');
  expect((await w.run('convert', 'a.edf', 'b.edf', '--quiet')).stderr).toMatch(/moved to b.edf.bak/);
  expect((await w.run('convert', 'a.edf', 'b.edf', '--stop', '2')).stderr).not.toMatch(/moved/);
  expect(w.text('b.edf.bak')).toBe(b);
  w.write('p.csv', 'name,x,y,z\nFz,0,60,70\nCz,0,0,100\n');
  expect((await w.run('convert', 'a.edf', 'p.csv', '--positions', 'p.csv')).code).toBe(2);
  expect(w.text('p.csv')).toMatch(/^name/);
});

test('a search passes over results alone, and points out what it leaves and what is there twice', async () => {
  const w = workspace();
  await w.record('data/group/a.edf');
  await w.record('data/site/b.edf');
  await w.record('data/p3_stim.csv', noise({ seed: 1 }));
  w.write('data/site/result.json', '{ "score": 3 }');
  w.write('data/notes.txt', 'All went well.');
  const run = () => w.run('spread', 'data', 'gone/x.edf', '--plugin', PLUGIN, '--out', 'data', '--jobs', '1');
  await run();
  const { stderr } = await run();
  expect((await w.result('data/group/spread')).subjects).toEqual(['a', 'p3_stim', 'b']);
  expect(stderr).toMatch(/Not analysed, since it does not look like a table of signals: data\/notes.txt\./);
  expect(stderr).toMatch(/a, b are identical files/);
  expect(w.text('data/report.html')).toMatch(/Cannot read x.edf/);
  expect(w.text('data/report.html')).not.toContain(w.path(''));
});

test('the command line names the flag that a reader asks for', async () => {
  const w = workspace();
  await w.record('a.npy');
  w.write('b.csv', `time,Cz\n${Array.from({ length: 400 }, (_, i) => `${4 * i},${(i * i) % 17}`).join('\n')}`);
  expect((await w.spread('a.npy')).stderr).toMatch(/Give it in hertz with --sample-rate\./);
  expect((await w.run('info', 'a.npy')).stderr).toMatch(/with --sample-rate\./);
  expect((await w.run('info', 'b.csv')).stdout).toMatch(/give --time-unit\./);
});

test('a job that waits in the queue is seen there, whatever SQUEUE_PARTITION says', async () => {
  const w = workspace();
  await w.record('a.edf');
  w.write('bin/sbatch', '#!/bin/sh\necho 41\n');
  w.write('bin/squeue', '#!/bin/sh\n[ "${SQUEUE_PARTITION:-short}" = short ] && echo 41\nexit 0\n');
  for (const name of ['sbatch', 'squeue']) chmodSync(w.path(`bin/${name}`), 0o755);
  Object.assign(w.env, { PATH: `${w.path('bin')}:${process.env.PATH}`, SQUEUE_PARTITION: 'gpu' });
  const submit = () => w.spread('a.edf', '--executor', 'slurm', '--detach');
  expect((await submit()).code).toBe(0);
  expect((await submit()).stderr).toMatch(/Slurm is still working on this folder/);
});

test('a config file that is nested too deeply is refused', async () => {
  const w = workspace();
  w.write('c.json', `{ "seed": ${'['.repeat(20_000)}${']'.repeat(20_000)} }`);
  const { code, stderr } = await w.run('analyze', 'a.edf', '--config', 'c.json');
  expect([code, stderr]).toEqual([2, expect.stringMatching(/^error: .*nested more than 100 levels deep\.\n$/)]);
});

test('a cohort that goes through a scheduler gives the same results and reports as one that does not', async () => {
  const w = await cohort();
  // This scheduler runs each job at once.
  w.write(
    'bin/sbatch',
    '#!/bin/sh\nfor script; do :; done\ncase "$*" in *--array*) tasks="0 1 2";; *) tasks=0;; esac\nfor n in $tasks; do SLURM_ARRAY_TASK_ID=$n sh "$script" >&2; done\necho 41\n',
  );
  w.write('bin/squeue', '#!/bin/sh\n');
  for (const name of ['sbatch', 'squeue']) chmodSync(w.path(`bin/${name}`), 0o755);
  w.env.PATH = `${w.path('bin')}:${process.env.PATH}`;
  const submit = () => w.run('spread', 'data', '--plugin', PLUGIN, '--out', 'cluster', '--executor', 'slurm');
  expect(await submit()).toMatchObject({ code: 0, stderr: expect.stringMatching(/Submitted 3 of 3/) });
  expect(w.results('cluster')).toEqual(w.results('out'));
  for (const report of ['report.html', 'a/report.html'])
    expect(w.text(`cluster/${report}`)).toBe(w.text(`out/${report}`));
  expect((await submit()).stderr).toMatch(/nothing was submitted/);
});
