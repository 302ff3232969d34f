import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { readRecording } from '@restwave/io/node';
import { expect, test } from 'vitest';
import { publicData } from '#test-data';
import { noise, workspace } from './workspace';

const template = publicData('fsaverage/fsaverage-head.fif');
const closed = publicData('eegmmidb/S001R02.edf');
const neuromag = publicData('formats/fif/141027_cropped_90Hz_raw.fif');
const ctf = publicData('vendor/ctf/testdata_ctf_short_discontinuous.ds');

function withTemplate() {
  const w = workspace();
  Object.assign(w.env, { RESTWAVE_DATA: dirname(dirname(template)), XDG_CACHE_HOME: w.path('cache') });
  return w;
}

test('without the template, --atlas says how to get it, and writes nothing', async () => {
  const w = workspace();
  w.env.RESTWAVE_DATA = w.path('data');
  await w.record('rest.edf');
  expect(await w.spread('rest.edf', '--atlas', 'desikan')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/has not been fetched.*restwave fetch fsaverage/),
  });
  expect(w.has('out')).toBe(false);
  expect(await w.spread('rest.edf', '--atlas-inverse', 'dspm')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/--atlas-inverse needs --atlas/),
  });
  expect(await w.run('convert', 'rest.edf', 'a.edf', '--atlas', 'desikan', '--laplacian')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/--laplacian is for sensors/),
  });
});

test.skipIf(!template || !closed)(
  'alpha lies at the back of the cortex, and converted regions come back whole',
  async () => {
    const w = withTemplate();
    const run = await w.spread(closed, '--clean', '--atlas', 'desikan', '--jobs', '1');
    expect(run).toMatchObject({ code: 0, stderr: expect.stringMatching(/63 independent signals, too few to tell 68/) });
    const [header, ...rows] = w
      .text('out/S001R02/atlas/regions.csv')
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split(','));
    const share = header.indexOf('alphaShare');
    for (const [name, , lobe] of rows.sort((a, b) => b[share] - a[share]).slice(0, 8))
      expect(`${name} ${lobe}`).toMatch(/occipital|parietal|isthmus/);
    expect(w.text('out/report.html')).toMatch(/over the cortex.*--clean --atlas desikan/s);
    expect((await w.spread(closed, '--clean', '--atlas', 'desikan')).stderr).toMatch(/spread is up to date/);
    const { channels, results } = await w.result('out/S001R02/spread');

    expect((await w.run('convert', closed, 'regions.edf', '--clean', '--atlas', 'desikan')).code).toBe(0);
    expect((await w.spread('regions.edf', '--atlas', 'desikan')).stderr).toMatch(/68 channels were taken as regions/);
    const again = await w.result('out/regions/spread');
    expect(again.channels).toEqual(channels);
    // This method's SD also counts the 0.9 s of padding, which the converted file lacks.
    again.results.sd.forEach((sd, i) => expect(sd / results.sd[i]).toBeCloseTo(1, 1));
  },
);

test.skipIf(!template || !neuromag || !ctf).each([
  ['Neuromag', neuromag],
  ['CTF', ctf],
])('a %s file gives regions', async (_, path) => {
  const w = withTemplate();
  expect(
    await w.run('convert', path, 'regions.csv', '--atlas', 'schaefer100', '--atlas-inverse', 'dspm'),
  ).toMatchObject({ code: 0, stderr: expect.stringMatching(/MEG sensors by dSPM, with overlapping spheres/) });
  const { channels, data } = await readRecording(w.path('regions.csv'));
  expect([channels.length, channels[0].name]).toEqual([100, '7Networks_LH_Vis_1-lh']);
  expect(data.every((signal) => new Set(signal).size > 10)).toBe(true);
});

test.skipIf(!template)('a cohort of regions is compared on the cortex', async () => {
  const w = withTemplate();
  const channels = ['cuneus', 'lingual', 'insula'].flatMap((stem) => [`${stem}-lh`, `${stem}-rh`]);
  const names = ['a', 'b', 'c', 'd'];
  for (const [seed, name] of names.entries()) await w.record(`${name}.edf`, noise({ seconds: 30, channels, seed }));
  w.write('design.csv', 'recording,subject,group\na,a,x\nb,b,x\nc,c,y\nd,d,y\n');
  const flags = [
    '--atlas',
    'desikan',
    '--null-draws',
    '0',
    '--surrogates',
    '0',
    '--measures',
    'pc',
    '--alpha',
    '0.9',
    '--out',
    'out',
  ];
  expect((await w.run('ewc', ...names.map((name) => `${name}.edf`), ...flags)).code).toBe(0);
  expect((await w.run('compare', 'out', '--by', 'group', '--design', 'design.csv')).code).toBe(0);
  for (const report of ['out/report.html', 'out/compare/group/report.html']) {
    expect(w.text(report)).toContain('over the cortex');
    expect(w.text(report)).not.toContain('over the scalp');
  }
});

test.skipIf(!template || !neuromag)('a BIDS recording finds its empty room, or says that it is missing', async () => {
  const w = withTemplate();
  const room = 'sub-emptyroom/meg/sub-emptyroom_task-noise_meg.fif';
  const rest = 'bids/sub-01/meg/sub-01_task-rest_meg';
  w.write(`${rest}.fif`, readFileSync(neuromag));
  w.write(`${rest}.json`, `\uFEFF${JSON.stringify({ AssociatedEmptyRoom: `bids::${room}` })}`);
  const convert = () => w.run('convert', `${rest}.fif`, 'regions.npy', '--atlas', 'desikan', '--atlas-points', '642');
  expect(await convert()).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/not in the dataset.*--atlas-empty-room/),
  });
  w.write(`bids/${room}`, readFileSync(neuromag));
  expect(await convert()).toMatchObject({ code: 0, stderr: expect.stringMatching(/the noise of an empty room/) });
});
