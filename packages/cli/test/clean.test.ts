import { addArtefacts } from '@restwave/clean';
import { readRecording } from '@restwave/io/node';
import { simulateDemo } from '@restwave/pipeline';
import { expect, test } from 'vitest';
import { workspace } from './workspace';

const raw = addArtefacts(simulateDemo({ duration: 40 }), { glances: 0, movements: 0, dead: ['C3'] }).recording;

test('a raw file gets a hint, then cleaning, then the overrules of its user', async () => {
  const w = workspace();
  await w.record('rest.edf', raw);
  expect((await w.spread('rest.edf')).stderr).toMatch(/blinks a minute.*run again with --clean/);

  const cleaned = await w.spread('rest.edf', '--clean', '--jobs', '1');
  expect(cleaned).toMatchObject({ code: 0, stderr: expect.stringMatching(/rebuilt C3; removed 1 component \(eye\)/) });
  expect(cleaned.stderr).not.toMatch(/run again/);
  expect(w.text('out/report.html')).toMatch(/Before and after/);
  const onOneThread = w.results('out');
  await w.spread('rest.edf', '--clean', '--jobs', '2', '--force');
  expect(w.results('out')).toEqual(onOneThread);

  const [item] = /^component [^,]+(?=,eye)/m.exec(w.text('out/rest/cleaning/decisions.csv'));
  const overrules = `${w.text('out/rest/overrules.txt')}keep ${item}\n`;
  w.write('out/rest/overrules.txt', overrules);
  expect((await w.spread('rest.edf', '--clean')).stderr).toMatch(/rebuilt C3; kept.*spread done/s);
  expect(w.text('out/rest/cleaning/decisions.csv')).toContain(`${item},eye,kept by an overrule`);
  expect(w.text('out/rest/overrules.txt')).toBe(overrules);

  w.write('out/rest/overrules.txt', 'drop channel Cz');
  expect(await w.spread('rest.edf', '--clean')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/overrules.txt: Line 1/),
  });
  await w.spread('rest.edf');
  expect(w.text('out/report.html')).not.toMatch(/Before and after/);
});

test('convert keeps the cuts as annotations, and writes its decisions', async () => {
  const w = workspace();
  await w.record('rest.edf', raw);
  w.write('mine.txt', Buffer.from('\uFEFFremove span 1 to 2\r\n', 'utf16le'));
  expect((await w.run('convert', 'rest.edf', 'clean.edf', '--clean', '--overrules', 'mine.txt')).code).toBe(0);
  const { samples, annotations } = await readRecording(w.path('clean.edf'));
  expect(samples).toBe(raw.samples);
  expect(annotations).toContainEqual({ onset: 1, duration: 1, description: 'BAD_chosen' });
  expect(annotations.map(({ description }) => description)).toContain('BAD_muscle');
  expect(w.text('clean.decisions.csv')).toMatch(/channel C3,uncorrelated,removed/);
  expect((await w.run('convert', 'rest.edf', 'other.edf', '--overrules', 'mine.txt')).code).toBe(2);
});
