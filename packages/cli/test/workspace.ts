import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createRandom, createRecording } from '@restwave/core';
import { readResult, writeRecording } from '@restwave/io/node';
import { onTestFinished } from 'vitest';

const BIN = fileURLToPath(new URL('../bin/restwave.js', import.meta.url));
export const PLUGIN = fileURLToPath(new URL('./fixtures/plugin.js', import.meta.url));

export function noise({ seconds = 4, channels = ['Fz', 'Cz', 'Pz'], seed = 0, sampleRate = 128 } = {}) {
  const data = channels.map((name) =>
    createRandom(seed, name)
      .normals(seconds * sampleRate)
      .map((value) => 2e-5 * value),
  );
  return createRecording(data, { sampleRate, channels: channels.map((name) => ({ name, unit: 'V' })) });
}

/** A scratch folder in which the built command runs, as a user would run it. */
export function workspace(prefix = 'restwave-') {
  const root = mkdtempSync(join(tmpdir(), prefix));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (name) => join(root, name);
  const prepare = (name) => (mkdirSync(dirname(path(name)), { recursive: true }), path(name));
  const env = { ...process.env, SPREAD_DIES_AT: path('fuse') };
  const run = (...args) =>
    new Promise((resolve) => {
      const options = { cwd: root, env };
      execFile(process.execPath, [BIN, ...args], options, (error, stdout, stderr) =>
        resolve({ code: error?.signal ?? error?.code ?? 0, stdout, stderr }),
      );
    });
  return {
    path,
    env,
    run,
    spread: (...args) => run('spread', '--plugin', PLUGIN, '--out', 'out', ...args),
    has: (name) => existsSync(path(name)),
    text: (name) => readFileSync(path(name), 'utf8'),
    write: (name, content) => writeFileSync(prepare(name), content),
    remove: (name) => rmSync(path(name), { recursive: true }),
    record: (name, recording = noise()) => writeRecording(prepare(name), recording),
    result: (folder) => readResult(path(folder)),
    /** The content of every stored result below a folder, by its path. */
    results: (folder) =>
      Object.fromEntries(
        readdirSync(path(folder), { recursive: true })
          .filter((name) => /result\.json$|\.npy$|\.csv$/.test(name))
          .map((name) => [name, readFileSync(join(path(folder), name)).toString('base64')]),
      ),
  };
}
