// The two promises: what a release offered keeps working, and what it stored keeps opening.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { flagsIn, keysBelow, RUNS } from './released/contents.mjs';
import { workspace } from './workspace';

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));
const METHODS = ['sgdc', 'spectral', 'avalanche', 'ewc', 'synchrony'];
const lost = (before, now) => before.filter((item) => !now.includes(item));
const releases = readdirSync(pathOf('released')).flatMap((name) => /^(\w+)\.tar\.gz$/.exec(name)?.[1] ?? []);

describe.each(releases)('release %s', (commit) => {
  const archive = pathOf(`released/${commit}.tar.gz`);
  const released = JSON.parse(execFileSync('tar', ['-xzOf', archive, 'names.json'], { encoding: 'utf8' }));

  function unpacked() {
    const w = workspace();
    execFileSync('tar', ['-xzf', archive], { cwd: w.path('') });
    return w;
  }

  test('its stored cohort opens whole and unchanged, and gives every report', async () => {
    const w = unpacked();
    const { 'group/subjects.csv': _, ...stored } = w.results('cohort');
    const table = w.text('cohort/group/subjects.csv');
    const { code, stderr } = await w.run('report', 'cohort');
    expect([code, stderr]).toEqual([0, expect.not.stringMatching(/warning|error/)]);
    expect(w.results('cohort')).toMatchObject(stored);
    for (const [row, line] of table.trim().split('\n').entries())
      expect(lost(line.split(','), w.text('cohort/group/subjects.csv').split('\n')[row].split(','))).toEqual([]);
    for (const [folder, report] of [
      ['s1', 's1/report.html'],
      ['s2', 's2/report.html'],
      ['group', 'report.html'],
    ]) {
      const html = w.text(`cohort/${report}`).split('<script>')[0];
      expect(html).not.toMatch(/Skipped\.|Failed\.|\bundefined\b|\bNaN\b/);
      for (const method of METHODS) {
        expect(await w.result(`cohort/${folder}/${method}`)).toMatchObject({ format: 1, method });
        expect(html.split(`id="${method}"`)[1].split(/<h2/)[1]).toContain('<svg');
      }
    }
  });

  test.each(Object.keys(RUNS))('the results of %s still have every key and column', async (out) => {
    const w = unpacked();
    expect((await w.run(...RUNS[out], '--out', 'now', '--null-draws', '0')).code).toBe(0);
    expect(lost(released.keys[out], keysBelow(w.path('now')))).toEqual([]);
  });

  test('every command still has its flags and their choices', async () => {
    const w = workspace();
    for (const [command, flags] of Object.entries(released.flags))
      expect(lost(flags, flagsIn((await w.run(command, '--help')).stdout)), command).toEqual([]);
  });

  // Another test holds these lists to the sources.
  test('every export is still listed', () => {
    for (const [entry, lines] of Object.entries(released.exports)) {
      const list = readFileSync(pathOf(`../../../tools/exports/lists/${entry.split('/')[1]}.txt`), 'utf8');
      const now = list.split(`# ${entry}\n`)[1]?.split('#')[0].split('\n') ?? [];
      expect(lost(lines, now), entry).toEqual([]);
    }
  });
});
