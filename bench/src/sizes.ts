import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { sum } from '@restwave/core';
import { runOurs, type Measurement } from './processes';
import { simulateFiles, type Simulation } from './simulate';
import { storeStudy } from './study';

/** A whole command, from the file to the report, on simulated recordings. */
interface Size extends Simulation {
  readonly method: string;
  readonly flags?: readonly string[];
  readonly limitBytes?: number;
}

export type SizeRow = Size &
  Measurement & { readonly name: string; readonly duration: number; readonly storedBytes: number };

const NIGHT = { channels: 25, sampleRate: 256, seconds: 8 * 3600 };
const MINUTE = { channels: 64, sampleRate: 160, seconds: 61 };

const scaling = (method: string): Size[] =>
  [120, 1200].map((seconds) => ({ method, channels: 19, sampleRate: 256, seconds }));

export const SIZES: Record<string, readonly Size[]> = {
  night: [{ method: 'avalanche', ...NIGHT, limitBytes: 1e9 }],
  'clean-night': [
    { method: 'avalanche', ...NIGHT, artefacts: true, flags: ['--clean', '--null-draws', '0'], limitBytes: 1.5e9 },
  ],
  'sgdc-night': [{ method: 'sgdc', ...NIGHT, limitBytes: 2e9 }],
  'spectral-night': [{ method: 'spectral', ...NIGHT, limitBytes: 2e9 }],
  'ewc-night': [{ method: 'ewc', ...NIGHT, limitBytes: 2e9 }],
  'spectral-paper': [{ method: 'spectral', channels: 60, sampleRate: 512, seconds: 300, limitBytes: 1.5e9 }],
  'synchrony-paper': [
    {
      method: 'synchrony',
      channels: 204,
      sampleRate: 125,
      seconds: 300,
      flags: ['--grid-points', '5004', '--surrogates', '1'],
      limitBytes: 2e9,
    },
  ],
  'synchrony-memory': [{ method: 'synchrony', channels: 19, sampleRate: 256, seconds: 1200, limitBytes: 6e8 }],
  compact: [[], ['--compact']].map((flags) => ({ method: 'analyze', ...MINUTE, flags })),
  subjects: [2, 20].map((subjects) => ({ method: 'analyze', channels: 16, sampleRate: 128, seconds: 30, subjects })),
  study: [{ method: 'compare', ...MINUTE, subjects: 200, flags: ['--covariates', 'age,sex'], limitBytes: 1e9 }],
  scaling: ['sgdc', 'spectral', 'avalanche', 'ewc', 'synchrony'].flatMap(scaling),
};

function bytesBelow(folder: string): number {
  const entries = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) =>
    statSync(join(folder, name)),
  );
  return sum(entries.map((entry) => (entry.isFile() ? entry.size : 0)));
}

export async function measureSizes(name: string, folder: string): Promise<SizeRow[]> {
  const rows: SizeRow[] = [];
  for (const size of SIZES[name]) {
    const out = join(folder, 'out');
    const args =
      size.method === 'compare'
        ? await storeStudy(folder, out, size)
        : [...(await simulateFiles(folder, size)), '--out', out, '--jobs', '2'];
    const measured = runOurs('command', size.method, ...args, '--quiet', ...(size.flags ?? []));
    rows.push({ name, ...size, duration: size.seconds, ...measured, storedBytes: bytesBelow(out) });
    rmSync(out, { recursive: true });
  }
  return rows;
}
