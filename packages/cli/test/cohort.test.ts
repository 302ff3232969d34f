import { expect, test } from 'vitest';
import { noise, PLUGIN, workspace } from './workspace';

async function cohort(w) {
  await w.record('data/one/rest.edf', noise({ seed: 1, channels: ['Fz', 'T3', 'Pz'] }));
  await w.record('data/two/rest.edf', noise({ seed: 2, channels: ['T7', 'FZ'], seconds: 5 }));
  await w.record('data/zed.edf', noise({ seed: 3, channels: ['Pz', 'T7', 'Fz'], seconds: 6 }));
}

const computed = ({ stderr }) => [...stderr.matchAll(/\] (\S+): spread done/g)].map(([, name]) => name);

test('a folder is a cohort: equal stems stay apart, channels are reconciled, and the table has a row each', async () => {
  const w = workspace();
  await cohort(w);
  expect(await w.spread('data')).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/group leaves out Pz: missing from two-rest/),
  });
  const [group, ...subjects] = await Promise.all(
    ['group', 'one-rest', 'two-rest', 'zed'].map((name) => w.result(`out/${name}/spread`)),
  );
  expect(group).toMatchObject({ channels: ['Fz', 'T3'], subjects: ['one-rest', 'two-rest', 'zed'] });
  expect(group.results.sd[1] * 3).toBeCloseTo(
    subjects[0].results.sd[1] + subjects[1].results.sd[0] + subjects[2].results.sd[1],
    15,
  );
  const [header, ...rows] = w
    .text('out/group/subjects.csv')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  expect(rows.map((row) => Number(row[header.indexOf('spread_mean')]))).toEqual(
    subjects.map(({ measures }) => measures.mean),
  );
  expect(w.text('out/report.html')).toContain('href="two-rest/report.html"');
  expect(w.has('out/two-rest/report.html')).toBe(true);
});

test('one bad file loses nothing else, shows in the exit code, and is all that a rerun retries', async () => {
  const w = workspace();
  await cohort(w);
  w.write('data/bad.edf', '0       not really');
  const first = await w.spread('data');
  expect(first).toMatchObject({ code: 1, stderr: expect.stringMatching(/error: bad: .*1 of 4 recordings failed/s) });
  expect((await w.result('out/group/spread')).subjects).toHaveLength(3);
  expect(w.text('out/group/subjects.csv')).toMatch(/\nbad,,false/i);
  const report = w.text('out/report.html');
  expect(report).toMatch(/bad: /);
  w.remove('out/report.html');
  expect((await w.run('report', 'out', '--plugin', PLUGIN)).code).toBe(0);
  expect(w.text('out/report.html')).toBe(report);

  await w.record('data/bad.edf', noise({ channels: ['Fz'] }));
  const second = await w.spread('data');
  expect([second.code, computed(second)]).toEqual([0, ['bad']]);
  expect((await w.result('out/group/spread')).subjects).toHaveLength(4);
});

test('a rerun computes again only for another input, option or seed', async () => {
  const w = workspace();
  await cohort(w);
  await w.spread('data');
  expect(computed(await w.spread('data', '--jobs', '1', '--gain-factor', '1'))).toEqual([]);
  await w.record('data/zed.edf', noise({ seed: 9, channels: ['Fz'] }));
  expect(computed(await w.spread('data'))).toEqual(['zed']);
  for (const flags of [['--force'], ['--seed', '1'], ['--seed', '1', '--gain-factor', '2']])
    expect(computed(await w.spread('data', ...flags))).toHaveLength(3);
});

test('a killed run loses only the work in progress', async () => {
  const w = workspace();
  const whole = workspace();
  for (const each of [w, whole]) await cohort(each);
  w.write('fuse', String(5 * 128));
  expect((await w.spread('data')).code).toBe('SIGKILL');
  expect([w.has('out/one-rest/spread/result.json'), w.has('out/two-rest/spread')]).toEqual([true, false]);
  w.remove('fuse');
  expect(computed(await w.spread('data'))).toEqual(['two-rest', 'zed']);
  await whole.spread('data');
  expect(w.results('out')).toEqual(whole.results('out'));
});
