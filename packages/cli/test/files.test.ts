import { createServer } from 'node:http';
import { createHash } from 'node:crypto';
import { mean, pearson, standardDeviation } from '@restwave/core';
import { readRecording } from '@restwave/io/node';
import { expect, onTestFinished, test } from 'vitest';
import { noise, workspace } from './workspace';

test('info gives every channel in SI units', async () => {
  const w = workspace();
  const recording = noise();
  await w.record('a.edf', { ...recording, annotations: [{ onset: 1, duration: 0.5, description: 'blink' }] });
  const info = JSON.parse((await w.run('info', 'a.edf', '--json')).stdout);
  expect(info).toMatchObject({
    sampleRate: 128,
    samples: 512,
    annotations: [{ onset: 1, duration: 0.5, description: 'blink' }],
    warnings: [],
  });
  expect(info.channels[1]).toEqual({
    name: 'Cz',
    type: 'eeg',
    unit: 'V',
    sampleRate: 128,
    mean: expect.closeTo(mean(recording.data[1]), 8),
    sd: expect.closeTo(standardDeviation(recording.data[1]), 8),
  });
  expect((await w.run('info', 'a.edf')).stdout).toMatch(/Annotations {2}1 \(blink\)/);
});

/** An EDF+ file of one record of a second, from each signal's label and bytes. */
function oneRecord(signals: Record<string, string>) {
  const labels = Object.keys(signals);
  const pad = (width) => (text) => String(text).padEnd(width);
  const each = (width, text) => pad(width)(text).repeat(labels.length);
  return [
    pad(168)(0) + `01.01.2000.00.00${pad(8)(256 * (labels.length + 1))}${pad(44)('EDF+C')}`,
    pad(8)(1) + pad(8)(1) + pad(4)(labels.length),
    ...labels.map(pad(16)),
    each(80, '') + ['uV', -32768, 32767, -32768, 32767].map((text) => each(8, text)).join('') + each(80, ''),
    ...labels.map((label) => pad(8)(signals[label].length / 2)),
    each(32, ''),
    ...Object.values(signals),
  ].join('');
}

test('info shows channels at every rate, and a file of annotations alone', async () => {
  const w = workspace();
  const notes = { 'EDF Annotations': '+0\x14\x14\0+0\x1530\x14W\x14\0'.padEnd(20, '\0') };
  w.write('rates.edf', oneRecord({ Cz: 'a\0b\0c\0d\0', EMG: 'a\0c\0', Pz: 'd\0c\0b\0a\0', ...notes }));
  w.write('stages.edf', oneRecord(notes));
  const info = async (...args) => JSON.parse((await w.run('info', ...args, '--json')).stdout);
  for (const flags of [[], ['--sample-rate', '2']]) {
    const { channels, warnings } = await info('rates.edf', ...flags);
    expect(channels.map(({ name, sampleRate }) => `${name} ${sampleRate}`)).toEqual(['Cz 4', 'EMG 2', 'Pz 4']);
    expect(warnings).toEqual([]);
  }
  expect(await info('stages.edf')).toMatchObject({
    format: 'annotations',
    annotations: [{ onset: 0, duration: 30, description: 'W' }],
  });
});

test('convert keeps the samples, or applies what it is asked to', async () => {
  const w = workspace();
  await w.record('a.edf', noise({ channels: 'Fp1 Fp2 C3 Cz C4 P3 P4 Oz'.split(' ') }));
  expect((await w.run('convert', 'a.edf', 'same.npy')).code).toBe(0);
  expect((await readRecording(w.path('same.npy'), { sampleRate: 128 })).data).toEqual(
    (await readRecording(w.path('a.edf'))).data,
  );
  expect(
    (await w.run('convert', 'a.edf', 'b.csv', '--low-pass', '20', '--resample', '64', '--reference', 'average')).code,
  ).toBe(0);
  const { data, sampleRate, samples } = await readRecording(w.path('b.csv'));
  expect([sampleRate, samples]).toEqual([64, 256]);
  expect(mean(data.map((signal) => signal[100]))).toBeCloseTo(0, 12);
  expect(standardDeviation(data[0])).toBeLessThan(1.3e-5);
});

test.each([
  [['a.edf', 'a.edf'], 2, /is the input/],
  [['a.edf', 'b.txt'], 2, /must end in \.edf, \.npy or \.csv/],
  [['a.edf', 'b.npy', '--low-pass', '70'], 1, /--low-pass is 70 Hz, but must be below/],
  [['a.edf', 'b.npy', '--laplacian'], 1, /laplacian step cannot be applied/],
])('convert refuses %j', async (args, code, message) => {
  const w = workspace();
  await w.record('a.edf');
  expect(await w.run('convert', ...args)).toMatchObject({ code, stderr: expect.stringMatching(message) });
  expect(w.has('b.npy')).toBe(false);
});

test('surrogate writes numbered draws that keep the variance and lose the waveform', async () => {
  const w = workspace();
  await w.record('a.edf');
  expect((await w.run('surrogate', 'a.edf', 's.npy', '--kind', 'a', '--count', '2')).code).toBe(0);
  const [real, first, second] = await Promise.all(
    ['a.edf', 's-1.npy', 's-2.npy'].map(
      async (name) => (await readRecording(w.path(name), { sampleRate: 128 })).data[0],
    ),
  );
  expect(standardDeviation(first) / standardDeviation(real)).toBeCloseTo(1, 10);
  expect(Math.max(Math.abs(pearson(real, first)), Math.abs(pearson(first, second)))).toBeLessThan(0.2);
});

test('fetch downloads from a mirror once, and prints the credit', async () => {
  const w = workspace();
  const files = {
    '/Subject03_1.edf': 'samples',
    '/SHA256SUMS.txt': `${createHash('sha256').update('samples').digest('hex')} Subject03_1.edf\n`,
  };
  const server = createServer((request, response) => response.end(files[request.url]));
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  onTestFinished(() => server.close());
  const args = [
    'fetch',
    'eegmat',
    '--subjects',
    '3',
    '--folder',
    'data',
    '--base-url',
    `http://127.0.0.1:${server.address().port}/`,
  ];
  expect(await w.run(...args)).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/Zyma/),
    stderr: expect.stringMatching(/Downloaded 1 of 1/),
  });
  expect(w.text('data/eegmat/Subject03_1.edf')).toBe('samples');
  expect((await w.run(...args)).stderr).toMatch(/Downloaded 0 of 1/);
});

test('a cap gives positions once its layout has been fetched, and the run says what it took', async () => {
  const w = workspace();
  w.env.RESTWAVE_DATA = w.path('data');
  await w.record('a.edf', noise({ channels: ['A1', 'C3'] }));
  const run = (cap) => w.spread('a.edf', '--jobs', '1', '--cap', cap);
  expect((await run('biosemi12')).stderr).toMatch(/no cap named "biosemi12".*biosemi128/);
  expect(await run('biosemi128')).toMatchObject({ code: 2, stderr: expect.stringMatching(/restwave fetch caps/) });
  w.write('data/caps/biosemi128.txt', 'Site\tTheta\tPhi\nA1\t0\t0\nC3\t90\t0\n');
  expect((await run('BioSemi128')).stderr).toMatch(/Took 2 eeg channels \(A1, C3\), and left out none/);
  const { channels } = (await w.result('out/a/spread')).recording;
  expect(channels[1].position[0]).toBeCloseTo(0.095, 9);
});
