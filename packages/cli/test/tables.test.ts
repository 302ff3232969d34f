import { createRandom } from '@restwave/core';
import { expect, test } from 'vitest';
import { workspace } from './workspace';

const QUICK = ['--bin-width', '1/250', '--bootstraps', '0', '--jobs', '1', '--out', 'out'];

test('a table of avalanches, and the spikes that make them, give the same avalanches and a report', async () => {
  const w = workspace();
  const random = createRandom(0);
  const size = new Float64Array(300).map(() => 1 + random.integer(9));
  const bins = Array.from(size, (_, i) => 1 + 40 * i + random.integer(39));
  const quietTimes = bins.slice(1).map((bin, i) => (bin - bins[i] - 1) / 250);
  w.write('bins.dat', bins.map((bin, i) => `${bin} ${bin} ${size[i]}`).join('\n'));
  w.write('spikes.csv', ['time', ...bins.flatMap((bin, i) => Array(size[i]).fill((bin + 0.5) / 250))].join('\n'));
  expect(await w.run('avalanche', 'bins.dat', '--table', 'avalanches', ...QUICK)).toMatchObject({ code: 0 });
  expect(await w.run('avalanche', 'spikes.csv', '--table', 'spikes', '--stop', '61', ...QUICK)).toMatchObject({
    code: 0,
  });
  for (const name of ['bins', 'spikes']) {
    const { results, findings } = await w.result(`out/${name}/avalanche`);
    expect(results.avalanches.size).toEqual(size);
    expect([...results.quietTimes]).toEqual(Array.from(quietTimes, (time) => expect.closeTo(time, 9)));
    expect(findings.map(({ verdict }) => verdict)).toEqual(Array(6).fill('untested'));
    expect(w.text(`out/${name}/report.html`).split('<script>')[0]).not.toMatch(/Failed\.|\bundefined\b|\bNaN\b/);
  }
});
