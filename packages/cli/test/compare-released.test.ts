import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { combineResults, methods } from '@restwave/pipeline';
import { expect, test } from 'vitest';
import { workspace } from './workspace';

/** The first release's stored cohort, of the two recordings s1 and s2. */
function released() {
  const w = workspace();
  execFileSync('tar', ['-xzf', fileURLToPath(new URL('released/9c46aec.tar.gz', import.meta.url))], {
    cwd: w.path(''),
  });
  return w;
}

test("the first release's results are compared, with every measure and the maps of every method", async () => {
  const w = released();
  const copies = { s3: 's1', s4: 's1', s5: 's2' };
  for (const [copy, name] of Object.entries(copies))
    cpSync(w.path(`cohort/${name}`), w.path(`cohort/${copy}`), { recursive: true });
  w.write('design.csv', 'recording,subject,group\ns1,1,a\ns3,2,a\ns2,3,b\ns4,4,b\ns5,5,b\n');
  expect(await w.run('compare', 'cohort', '--by', 'group', '--design', 'design.csv')).toMatchObject({ code: 0 });
  const [names, first, second] = w
    .text('cohort/group/subjects.csv')
    .split('\n')
    .map((line) => line.split(',').slice(3));
  const { measures, maps } = (await w.result('cohort/compare/group')).results;
  expect(measures.map(({ name }) => name)).toEqual(names);
  const rate = names.indexOf('sgdc_eventRate');
  expect(measures[rate].effect.contrasts[0].difference).toBeCloseTo((2 / 3) * (second[rate] - first[rate]), 12);
  expect([...new Set(maps.filter(({ effect }) => effect).map(({ method }) => method))]).toEqual(
    methods.map(({ name }) => name),
  );
  expect(w.text('cohort/compare/group/report.html').split('<script>')[0]).not.toMatch(/\bundefined\b|\bNaN\b/);
});

const OF_PEOPLE = {
  sgdc: ({ totals, profiles, coactivation, meanEsm }) => [
    totals.rate,
    ...profiles.sgdc,
    ...coactivation.data,
    ...meanEsm.data,
  ],
  spectral: ({ subjects, within, sem }) => [subjects, ...within.slices.data, ...sem.within.slices.data],
  avalanche: ({ subjects, eventRate, incrementCorrelation }) => [
    subjects.length,
    ...eventRate,
    incrementCorrelation.shuffled.negative.p,
  ],
  ewc: ({ subjects, pc, levels }) => [subjects, ...pc.data, ...levels.pc.sem.data, ...levels.pc.netOutflow.data],
  synchrony: ({ subjects, correlation, sem }) => [subjects.length, ...correlation.data, ...sem.real.correlation.data],
};

test('three equal runs of one person count as one in the means and errors of every group', async () => {
  const w = released();
  for (const method of methods) {
    const [one, other] = await Promise.all(['s1', 's2'].map((name) => w.result(`cohort/${name}/${method.name}`)));
    const runs = ['x', 'y', 'z'].map((name) => ({ name, person: 's1', stored: one }));
    const group = await combineResults(method, [...runs, { name: 's2', stored: other }]);
    const [ours, stored] = [group, await w.result(`cohort/group/${method.name}`)].map(({ results }) =>
      OF_PEOPLE[method.name](results),
    );
    expect(group.people).toEqual(['s1', 's2']);
    expect(ours).toHaveLength(stored.length);
    expect(ours.filter((value, i) => !Object.is(value, stored[i]) && !(Math.abs(value - stored[i]) < 1e-9))).toEqual(
      [],
    );
  }
});
