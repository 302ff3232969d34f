import { readFileSync } from 'node:fs';
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { noise, PLUGIN, workspace } from './workspace';

const METHODS = ['sgdc', 'spectral', 'avalanche', 'ewc', 'synchrony'];

test('the demo runs all five methods, and gives the same bytes on one thread as on two', async () => {
  const w = workspace();
  const flags = ['--stop', '21', '--channels', 'Fp1,Fp2,F3,F4,T7,Cz,T8,P3,P4,O1,O2', '--set', 'spectral.wavelets=30'];
  for (const jobs of ['1', '2'])
    expect(await w.run('demo', '--out', jobs, '--jobs', jobs, ...flags)).toMatchObject({ code: 0, stdout: '' });
  expect(w.results('2')).toEqual(w.results('1'));
  const report = w.text('2/report.html');
  for (const method of METHODS) {
    expect(await w.result(`2/demo/${method}`)).toMatchObject({ format: 1, method, input: { name: 'demo.edf' } });
    expect(report).toContain(`id="${method}"`);
  }
  expect(report).not.toMatch(/<script[^>]|(src|href)="https?:(?!\/\/doi)/);
  w.remove('2/report.html');
  expect((await w.run('report', '2')).code).toBe(0);
  expect(w.text('2/report.html')).toBe(report);
});

test('a method that cannot apply is skipped, and the report says why', async () => {
  const w = workspace();
  await w.record('short.edf', noise({ seconds: 6 }));
  const { code, stderr } = await w.run('analyze', 'short.edf', '--out', 'out', '--methods', 'ewc,spectral');
  expect(code).toBe(0);
  expect(stderr).toMatch(/ewc skipped\. The recording is too short/);
  expect(w.text('out/report.html')).toMatch(/Skipped\. The recording is too short/);
  expect(w.text('out/report.html')).toMatch(/laplacian step was left out/);
});

test('a result names its input, channels in file order, options and times', async () => {
  const w = workspace();
  await w.record('a.edf');
  w.write('w.csv', '1,10\n');
  const flags = [
    '--channels',
    'pz,FZ',
    '--start',
    '1',
    '--stop',
    '3',
    '--band',
    '-1,5.5',
    '--no-tidy',
    '--weights',
    'w.csv',
  ];
  expect((await w.spread('a.edf', ...flags)).code).toBe(0);
  const stored = await w.result('out/a/spread');
  expect(stored).toMatchObject({
    input: {
      name: 'a.edf',
      sha256: createHash('sha256')
        .update(readFileSync(w.path('a.edf')))
        .digest('hex'),
    },
    channels: ['Fz', 'Pz'],
    options: { gainFactor: 1, band: [-1, 5.5], tidy: false },
    recording: { samples: 256, segments: [{ start: 0, stop: 256, onset: 1 }] },
  });
  expect(stored.results.sd[1] / stored.results.sd[0]).toBeGreaterThan(7);
});

test('flags win over a config file, whose paths count from its own folder', async () => {
  const w = workspace();
  await w.record('a.edf');
  w.write(
    'study/c.json',
    Buffer.from(
      '\uFEFF{ "out": "results", "seed": 4, "channels": "Cz,Pz", "spread": { "gain-factor": 2, "band": [3, 4] } }',
      'utf16le',
    ),
  );
  expect(
    (
      await w.run(
        'analyze',
        'a.edf',
        '--plugin',
        PLUGIN,
        '--config',
        'study/c.json',
        '--methods',
        'spread',
        '--set',
        'spread.band=5,6',
      )
    ).code,
  ).toBe(0);
  expect(await w.result('study/results/a/spread')).toMatchObject({
    seed: 4,
    channels: ['Cz', 'Pz'],
    options: { gainFactor: 2, band: [5, 6] },
  });
});

test('a positions file replaces the standard places, and says whom it lacks', async () => {
  const w = workspace();
  await w.record('a.edf');
  w.write('p.tsv', 'name\tx\ty\tz\nFZ\t0\t60\t70\nCz\t0\t0\t100\n');
  expect((await w.spread('a.edf', '--positions', 'p.tsv')).stderr).toMatch(/no place for Pz/);
  const { channels } = (await w.result('out/a/spread')).recording;
  expect(channels.map(({ position }) => position?.[2])).toEqual([
    expect.closeTo(0.07, 9),
    expect.closeTo(0.1, 9),
    undefined,
  ]);
});

test('a flat channel is left out by name', async () => {
  const w = workspace();
  const recording = noise();
  recording.data[1].fill(0);
  await w.record('a.edf', recording);
  expect((await w.spread('a.edf')).stderr).toMatch(/warning: a: Channels that are flat.*: Cz/);
  expect((await w.result('out/a/spread')).channels).toEqual(['Fz', 'Pz']);
});

const withChange = (change) => (w) => {
  const recording = noise();
  change(recording.data);
  return w.record('x.npy', recording);
};

test.each([
  ['a missing file', () => undefined, ['x.edf'], /x\.edf/],
  ['an empty file', (w) => w.write('x.edf', ''), ['x.edf'], /empty/],
  [
    'a truncated file',
    async (w) => (await w.record('x.edf'), w.write('x.edf', readFileSync(w.path('x.edf')).subarray(0, 600))),
    ['x.edf'],
    /truncated|cut short/,
  ],
  ['an unknown channel', (w) => w.record('x.edf'), ['x.edf', '--channels', 'Oz'], /no channel named "Oz"/],
  [
    'a flat channel, as stored',
    withChange((data) => data[2].fill(1)),
    ['x.npy', '--sample-rate', '128', '--no-preprocess'],
    /ch3 is flat/,
  ],
  ['NaN', withChange((data) => (data[0][64] = NaN)), ['x.npy', '--sample-rate', '128'], /ch1 is NaN at 0\.500 s/],
  ['too short a recording', (w) => w.record('x.edf'), ['x.edf', '--stop', '0.2'], /too short/],
  [
    'a job that cannot fit',
    (w) => w.record('x.edf'),
    ['x.edf', '--memory', '0.001M'],
    /needs about .* of memory.* Choose fewer channels/,
  ],
])('%s is named, with no stack trace and nothing written', async (_, prepare, args, message) => {
  const w = workspace();
  await prepare(w);
  const { code, stderr } = await w.run('analyze', ...args, '--out', 'out');
  expect([code, w.has('out')]).toEqual([1, false]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test.each([
  [['sgdc', 'x.edf', '--threshold', 'high'], /--threshold: expected number/],
  [['sgdc', 'x.edf', '--treshold', '3'], /unknown option '--treshold'/],
  [['analyze', 'x.edf', '--set', 'sgdc.colour=red'], /sgdc: Unknown option "colour"/],
  [['analyze', 'x.edf', '--config', 'c.json'], /unknown setting "sead"/],
  [['analyze', 'x.edf', '--plugin', 'no-such-package'], /Cannot load the plugin no-such-package/],
  [['analyze'], /missing required argument/],
])('wrong usage exits with 2: %j', async (args, message) => {
  const w = workspace();
  w.write('c.json', '{ "sead": 1 }');
  expect(await w.run(...args)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
});
