import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { addArtefacts } from '@restwave/clean';
import { createRandom, createRecording, standardPositions } from '@restwave/core';
import { bandPass } from '@restwave/dsp';
import { writeRecording } from '@restwave/io/node';

export interface Simulation {
  readonly channels: number;
  readonly sampleRate: number;
  readonly seconds: number;
  /** Adds blinks, muscle and the rest. */
  readonly artefacts?: boolean;
  /** Default 1. */
  readonly subjects?: number;
}

/** Electrodes spread evenly over the upper head, with coloured noise of which a third is shared. */
async function simulate(
  path: string,
  { channels: count, sampleRate, seconds, artefacts }: Simulation,
  seed: number,
): Promise<void> {
  const upper = [...standardPositions()].filter(([, [, , z]]) => z > -0.001).map(([name]) => name);
  const channels = Array.from({ length: count }, (_, i) => ({
    name: upper[Math.floor((i * upper.length) / count)],
    unit: 'V',
  }));
  const noise = (name: string): Float64Array =>
    bandPass(createRandom(seed, name).normals(sampleRate * seconds), { sampleRate, low: 1, high: 20, order: 1 });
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

/** Writes an EDF file for each subject into a folder, and returns their paths. */
export async function simulateFiles(folder: string, simulation: Simulation): Promise<string[]> {
  mkdirSync(folder, { recursive: true });
  const paths = Array.from({ length: simulation.subjects ?? 1 }, (_, subject) => join(folder, `s${subject + 1}.edf`));
  for (const [seed, path] of paths.entries()) await simulate(path, simulation, seed);
  return paths;
}
