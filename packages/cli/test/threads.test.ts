import { expect, test } from 'vitest';
import { noise, PLUGIN, workspace } from './workspace';

test('recordings on threads of their own, and methods that run at once, give the results and reports of one thread', async () => {
  const w = workspace();
  for (const seed of [1, 2, 3]) await w.record(`data/s${seed}.edf`, noise({ seed, seconds: 140 }));
  const flags = ['--plugin', PLUGIN, '--methods', 'spread,ewc', '--null-draws', '0', '--set', 'ewc.measures=pc'];
  const [one, two] = await Promise.all(
    ['1', '2'].map((jobs) => w.run('analyze', 'data', ...flags, '--jobs', jobs, '--out', jobs)),
  );
  const steps = ({ stderr }) => stderr.match(/\S+ \w+: \w+ done/g).sort();
  expect([one.code, two.code, steps(two)]).toEqual([0, 0, steps(one)]);
  expect(w.results('2')).toEqual(w.results('1'));
  expect(w.text('2/s3/report.html')).toBe(w.text('1/s3/report.html'));
  // A report that was drawn from results in memory is the one that the files give.
  expect((await w.run('report', '1', '--plugin', PLUGIN)).code).toBe(0);
  expect(w.text('1/s3/report.html')).toBe(w.text('2/s3/report.html'));
});
