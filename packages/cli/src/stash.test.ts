import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createRandom, createRecording, readSamples } from '@restwave/core';
import { expect, onTestFinished, test } from 'vitest';
import { withStash } from './stash';
import { Terminal } from './terminal';

test('a stash gives any part of the same samples, and leaves no file even if the work fails', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'restwave-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const recording = createRecording(
    [0, 1, 2].map((channel) => createRandom(channel).normals(500)),
    { sampleRate: 100 },
  );
  const part = { channels: [2, 0], start: 17, stop: 480 };
  let got;
  const failing = withStash(folder, new Terminal(), async (stash) => {
    got = await readSamples(await stash(recording), part);
    throw new Error('later work');
  });
  await expect(failing).rejects.toThrow('later work');
  expect([got, readdirSync(folder)]).toEqual([await readSamples(recording, part), []]);
});
