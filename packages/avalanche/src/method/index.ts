import { defineMethod, isLong, type PreprocessingStep } from '@restwave/core';
import { version } from '../../package.json';
import { analyzeAvalanches, INPUTS } from './analysis';
import { testAvalanches } from './findings';
import { combineAvalanches } from './group';
import { MAP_KEYS, mapsOf } from './maps';
import { methodOptions, timescalesOf } from './options';
import { binningOf } from '../raster';
import { describeProcedure } from '../report/procedure';
import { describeAvalanches } from '../report/sections';
import { measuresOf, resultTables, sharedTables } from '../report/tables';
import type { AvalancheGroup, AvalancheResult } from './result';

/** Lombardi et al. as a whole, for a host such as `@restwave/pipeline`. */
export const avalanche = defineMethod<typeof methodOptions, AvalancheResult, AvalancheGroup, typeof INPUTS>({
  name: 'avalanche',
  title: 'Avalanches and attenuation-amplification',
  summary: 'Cascades of large deflections: how their sizes and the pauses between them follow the alpha rhythm.',
  version,
  citation: {
    authors: 'Lombardi, Herrmann, Parrino, Plenz, Scarpetta, Vaudano, de Arcangelis and Shriki',
    year: 2023,
    title:
      'Beyond pulsed inhibition: Alpha oscillations modulate attenuation and amplification of neural activity in the awake resting state',
    journal: 'Cell Reports 42(10), 113162',
    doi: '10.1016/j.celrep.2023.113162',
  },
  options: methodOptions,
  inputs: INPUTS,
  preprocessing(modality, { form }): PreprocessingStep[] {
    // A high-pass at 1 Hz would take out the slow waves of sleep, which the paper leaves on their recorded reference.
    const filter = { kind: 'filter', low: form === 'sleep' ? 0.3 : 1, high: modality === 'meg' ? 80 : 60 } as const;
    const average = modality === 'eeg' && form === 'wake';
    return [filter, { kind: 'notch' }, ...(average ? [{ kind: 'average-reference' } as const] : [])];
  },
  memory(recording, options, threads) {
    const { samples, sampleRate, channels } = recording;
    const { form, binSamples } = binningOf(options, sampleRate);
    const rasters = (8 * (1 + options.surrogates) * samples) / binSamples;
    // In the sleep form about one sample in twenty is active.
    const events = (form === 'sleep' ? 0.2 : 0.02) * channels.length * samples;
    const { grid, long } = timescalesOf(options);
    // The table of δP, and the lags of C(t).
    const tables = 64 * grid.s0.length * grid.t0.length + (48 * long[1] * sampleRate) / binSamples;
    return (
      1e8 + tables + rasters + events + 64 * samples * (isLong(recording) ? 1 : threads) + 32 * channels.length ** 2
    );
  },
  run: analyzeAvalanches,
  test: testAvalanches,
  describe: describeAvalanches,
  events: ({ avalanches }) => ({ name: 'avalanche', ...avalanches }),
  procedure: describeProcedure,
  tables: resultTables,
  measures: measuresOf,
  units: { avalanchesPerSecond: '1/s', alphaPeak: 'Hz', transitionTime: 's', transitionCandidate: 's' },
  maps: mapsOf,
  mapKeys: MAP_KEYS,
  group: { byPerson: true, combine: combineAvalanches, describe: describeAvalanches, tables: sharedTables },
});
