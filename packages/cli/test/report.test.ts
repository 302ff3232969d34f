import { findRecordings } from '@restwave/io/node';
import { expect, test } from 'vitest';
import { noise, workspace } from './workspace';

const FLAGS = '--exclude Pz --start 1 --null-draws 0 --no-preprocess --threshold 2.5 --bootstraps 0'.split(' ');

async function analysed() {
  const w = workspace();
  const recording = noise({ seconds: 20, channels: ['Fz', 'Cz', 'Pz', 'Oz'] });
  await w.record('a.edf', recording);
  const { code, stderr } = await w.run('avalanche', 'a.edf', '--out', 'out', ...FLAGS);
  expect(code).toBe(0);
  return { w, stderr, stored: await w.result('out/a/avalanche') };
}

test("the report's command gives the same result, and routine notes stay out of the terminal", async () => {
  const { w, stderr, stored } = await analysed();
  const report = w.text('out/report.html');
  const [, command] = /\nrestwave (analyze [^<]*)<\/pre>/.exec(report);
  expect((await w.run(...command.split(' '), '--out', 'again')).code).toBe(0);
  expect(w.results('again')).toEqual(w.results('out'));
  expect(report).toContain(
    'The signals were not preprocessed. Events were the peaks of excursions beyond 2.5 standard',
  );

  expect(stored.routineWarnings.length).toBeGreaterThan(0);
  for (const warning of stored.warnings)
    expect(stderr.includes(warning)).toBe(!stored.routineWarnings.includes(warning));
  expect(report).toContain(`Routine notes (${stored.routineWarnings.length})`);
});

test('events are written for viewers, and excerpts can be left out without a new analysis', async () => {
  const { w, stored } = await analysed();
  const { start, duration, size } = stored.results.avalanches;
  const rows = w.text('out/a/events.tsv').trim().split('\n');
  expect(rows).toHaveLength(1 + start.length);
  const times = [start[0], duration[0]].map((time) => Number(time.toFixed(6)));
  expect(rows.slice(0, 2)).toEqual(['onset\tduration\ttrial_type\tsize', [...times, 'avalanche', size[0]].join('\t')]);
  expect(w.text('out/a/annotations.txt')).toContain(`# onset, duration, description\n${times},avalanche\n`);
  const skipped = [];
  expect(await findRecordings([w.path('')], { onSkipped: (path) => skipped.push(path) })).toEqual([w.path('a.edf')]);
  expect(skipped).toEqual([]);

  const excerpts = (name) => w.text(name).match(/data-events="|The signals as stored|holds short excerpts/g) ?? [];
  expect(new Set(excerpts('out/report.html')).size).toBe(3);
  expect((await w.run('report', 'out', '--no-excerpts')).stderr).not.toMatch(/moved/);
  expect([...excerpts('out/report.html'), ...excerpts('out/a/report.html')]).toEqual([]);
  const rerun = (...flags) => w.run('avalanche', 'a.edf', '--out', 'out', ...FLAGS, ...flags);
  await rerun();
  expect(new Set(excerpts('out/report.html')).size).toBe(3);
  expect((await rerun('--no-excerpts')).stderr).toMatch(/up to date/);
  expect(excerpts('out/report.html')).toEqual([]);
});
