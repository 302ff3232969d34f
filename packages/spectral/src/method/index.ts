import { defineMethod, isLong, type PreprocessingStep } from '@restwave/core';
import { version } from '../../package.json';
import { analyzeSpectral } from './analysis';
import { compactResult } from './compact';
import { testSpectral } from './findings';
import { MAP_KEYS, mapsOf } from './maps';
import { methodOptions } from './options';
import { combineSpectral } from './group';
import { PASS_BAND } from '../preprocessing';
import { describeProcedure } from '../report/procedure';
import { describeGroup, describeResult } from '../report/sections';
import { measuresOf, tablesOf } from '../report/tables';

/** Menceloglu et al. as a whole, for a host such as `@restwave/pipeline`. */
export const spectral = defineMethod({
  name: 'spectral',
  title: 'Spectral-power associations',
  summary:
    'Which frequencies rise and fall together, within half a second and over seconds, at one site and between sites.',
  version,
  citation: {
    authors: 'Menceloglu, Grabowecky and Suzuki',
    year: 2020,
    title:
      'Spectral-power associations reflect amplitude modulation and within-frequency interactions on the sub-second timescale and cross-frequency interactions on the seconds timescale',
    journal: 'PLoS ONE 15(5), e0228365',
    doi: '10.1371/journal.pone.0228365',
  },
  options: methodOptions,
  preprocessing(modality): PreprocessingStep[] {
    return [
      { kind: 'filter', ...PASS_BAND },
      { kind: 'notch' },
      ...(modality === 'eeg' ? [{ kind: 'laplacian' } as const] : []),
    ];
  },
  memory(recording, { sites, pairs, to, wavelets, interval }, threads) {
    const { channels, samples, sampleRate } = recording;
    const count = sites?.length ?? channels.length;
    const matrices = count + (pairs?.length ?? 0) + count * (to?.length ?? (pairs ? 0 : 1));
    const means = (wavelets * samples) / (interval * sampleRate);
    const results = 32 * matrices * wavelets ** 2;
    // A few channels, and the means of a batch of sites.
    if (isLong(recording)) return results + 80 * samples + 60 * means + threads * 2e8;
    return results + 24 * channels.length * samples + threads * (2e8 + 200 * samples + 9 * 24 * means);
  },
  run: analyzeSpectral,
  test: testSpectral,
  describe: describeResult,
  procedure: describeProcedure,
  compact: compactResult,
  tables: tablesOf,
  measures: measuresOf,
  units: { fastStateDuration: 's', slowStateDuration: 's' },
  maps: mapsOf,
  mapKeys: MAP_KEYS,
  group: {
    byPerson: true,
    combine: (cohort, _, context) => combineSpectral(cohort, context),
    describe: describeGroup,
    tables: tablesOf,
  },
});
