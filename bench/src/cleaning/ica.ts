import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fitIca } from '@restwave/clean';
import { columnOf, createRecording, pearson, rowsOf, samplesWithin, type Recording } from '@restwave/core';
import { filterRecording } from '@restwave/dsp';
import { encodeNpy } from '@restwave/io';
import { readMatrix, readRecording } from '@restwave/io/node';
import { prepareRecording } from '@restwave/pipeline';
import { runPython } from '../processes';

/** One fit of ours beside MNE's, in seconds of processor time and nats a sample. */
export interface IcaRace {
  readonly components: number;
  readonly samples: number;
  readonly seconds: number;
  readonly likelihood: number;
  readonly mneSeconds: number;
  readonly mneLikelihood: number;
}

function save(path: string, rows: readonly Float64Array[]): void {
  writeFileSync(path, encodeNpy(createRecording(rows, { sampleRate: 1 })).bytes);
}

/** Both fit the same number of components to the same EEG, high-passed at 1 Hz, with their default settings. */
export async function raceIca(raw: Recording, python: string, folder: string): Promise<IcaRace> {
  const filtered = (await prepareRecording(raw, { steps: [{ kind: 'filter', low: 1 }] })).source as Recording;
  const before = process.cpuUsage();
  const { filters } = fitIca(filtered);
  const { user, system } = process.cpuUsage(before);
  const signals = filtered.data.map((signal) => samplesWithin(signal, filtered.segments));
  save(join(folder, 'signals.npy'), signals);
  save(join(folder, 'filters.npy'), rowsOf(filters));
  const theirs = runPython<Pick<IcaRace, 'likelihood' | 'mneSeconds' | 'mneLikelihood'>>(
    python,
    'infomax.py',
    [folder],
    folder,
  );
  return { components: filters.shape[0], samples: signals[0].length, seconds: (user + system) / 1e6, ...theirs };
}

/** For each map of EEGLAB's published decomposition that peaks at an eye, how well the closest of ours correlates with it. */
export async function matchEeglab(path: string): Promise<{ number: number; peak: string; r: number }[]> {
  const epochs = await readRecording(path);
  const published = await readMatrix(path, { variable: 'EEG.icawinv' });
  const ours = rowsOf(fitIca(filterRecording(epochs, { low: 1 })).maps);
  return epochs.channels.flatMap((_, k) => {
    const map = columnOf(published, k);
    const sizes = map.map(Math.abs);
    const { name: peak } = epochs.channels[sizes.indexOf(Math.max(...sizes))];
    if (!/^(FPz|EOG)/i.test(peak)) return [];
    return [{ number: k + 1, peak, r: Math.max(...ours.map((own) => Math.abs(pearson(own, map)))) }];
  });
}
