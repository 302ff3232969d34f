import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { addArtefacts } from '@restwave/clean';
import { createRandom, createRecording, standardPositions } from '@restwave/core';
import { bandPass } from '@restwave/dsp';
import { writeRecording } from '@restwave/io/node';
import { runOurs, type Measurement } from './processes';

/** A whole command, from the file to the report, on a simulated recording. */
interface Size {
  readonly method: string;
  readonly channels: number;
  readonly sampleRate: number;
  readonly seconds: number;
  /** Adds blinks, muscle and the rest. */
  readonly artefacts?: boolean;
  readonly flags?: readonly string[];
  readonly limitBytes?: number;
}

export type SizeRow = Size & Measurement & { readonly name: string; readonly duration: number };

const scaling = (method: string): Size[] =>
  [120, 1200].map((seconds) => ({ method, channels: 19, sampleRate: 256, seconds }));

export const SIZES: Record<string, readonly Size[]> = {
  night: [{ method: 'avalanche', channels: 25, sampleRate: 256, seconds: 8 * 3600, limitBytes: 1e9 }],
  'clean-night': [
    {
      method: 'avalanche',
      channels: 25,
      sampleRate: 256,
      seconds: 8 * 3600,
      artefacts: true,
      flags: ['--clean', '--null-draws', '0'],
      limitBytes: 1.5e9,
    },
  ],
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
  scaling: ['sgdc', 'spectral', 'avalanche', 'ewc', 'synchrony'].flatMap(scaling),
};

/** Electrodes spread evenly over the upper head, with coloured noise of which a third is shared. */
async function simulate(path: string, { channels: count, sampleRate, seconds, artefacts }: Size): Promise<void> {
  const upper = [...standardPositions()].filter(([, [, , z]]) => z > -0.001).map(([name]) => name);
  const channels = Array.from({ length: count }, (_, i) => ({
    name: upper[Math.floor((i * upper.length) / count)],
    unit: 'V',
  }));
  const noise = (name: string): Float64Array =>
    bandPass(createRandom(0, name).normals(sampleRate * seconds), { sampleRate, low: 1, high: 20, order: 1 });
  const shared = noise('shared');
  const data = channels.map(({ name }, i) => {
    const signal = noise(name);
    const weight = Math.cos((2 * Math.PI * i) / count);
    for (let t = 0; t < signal.length; t++) signal[t] = 2e-5 * (signal[t] + weight * shared[t]);
    return signal;
  });
  const recording = createRecording(data, { sampleRate, channels });
  await writeRecording(path, artefacts ? addArtefacts(recording).recording : recording);
}

export async function measureSizes(name: string, folder: string): Promise<SizeRow[]> {
  const rows: SizeRow[] = [];
  for (const size of SIZES[name]) {
    const path = join(folder, 'recording.edf');
    const out = join(folder, 'out');
    await simulate(path, size);
    rows.push({
      name,
      ...size,
      duration: size.seconds,
      ...runOurs('command', size.method, path, '--out', out, '--jobs', '2', '--quiet', ...(size.flags ?? [])),
    });
    rmSync(out, { recursive: true });
  }
  return rows;
}
