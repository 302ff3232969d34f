import { expect, test } from 'vitest';
import { noise, workspace } from './workspace';

test.each([
  [['avalanche', '--bootstraps', '1e9'], /needs about 64.0 GB .* Lower --bootstraps/],
  [
    ['avalanche', '--quiet-range', '0.03,1e9'],
    /at most 20000 steps of t0. Narrow --quiet-range, or raise --quiet-step/,
  ],
  [['avalanche', '--long-regime', '0.1,1e9'], /avalanche method needs about/],
  [['spectral', '--controls', '1e9'], /Lower --controls/],
])('%j is refused at once', async ([command, ...flags], message) => {
  const w = workspace();
  await w.record('a.edf');
  const { code, stderr } = await w.run(command, 'a.edf', '--memory', '1G', '--jobs', '1', ...flags);
  expect([code, stderr]).toEqual([1, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test('sgdc counts its pairs of channels against the memory', async () => {
  const w = workspace();
  await w.record('a.npy', noise({ channels: Array.from({ length: 5000 }, (_, i) => `E${i}`), seconds: 1 }));
  const { stderr } = await w.run(
    'sgdc',
    'a.npy',
    '--sample-rate',
    '128',
    '--channels-in',
    'rows',
    '--memory',
    '1G',
    '--jobs',
    '1',
  );
  expect(stderr).toMatch(/sgdc method needs about 4.\d GB/);
});

test('wavelets that are too long are named, with the time that they need', async () => {
  const w = workspace();
  await w.record('a.edf', noise({ seconds: 7 }));
  const { stderr } = await w.run(
    'synchrony',
    'a.edf',
    '--edges',
    'drop',
    '--frequencies',
    '1,10',
    '--jobs',
    '1',
    '--null-draws',
    '0',
  );
  expect(stderr).toMatch(/wavelets at 1 Hz fit in no segment.* up to 12.7 s/);
});
