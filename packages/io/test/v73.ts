import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { pythonWith } from '#test-data';

const python = pythonWith('h5py');

function write(command: string) {
  const cwd = mkdtempSync(join(tmpdir(), 'restwave-v73-'));
  try {
    execFileSync(command, [fileURLToPath(new URL('fixtures/make-v73.py', import.meta.url))], { cwd });
    return Object.fromEntries(readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name))]));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** MAT 7.3 files by name, freshly written by h5py; undefined where no Python has it. */
export const V73 = python ? write(python) : undefined;
