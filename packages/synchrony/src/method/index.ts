import { defineMethod, loadRecording, type PreprocessingStep } from '@restwave/core';
import { sourceInputs } from '@restwave/sources';
import { version } from '../../package.json';
import { describeProcedure } from '../report/procedure';
import { describeGroup, describeResult } from '../report/sections';
import { groupTablesOf, measuresOf, tablesOf } from '../report/tables';
import { analyzeSynchrony, memoryOf } from './analysis';
import { testSynchrony } from './findings';
import { combineSynchrony } from './group';
import { MAP_KEYS, mapsOf } from './maps';
import { methodOptions, PASSBAND } from './options';
import type { SynchronyGroup, SynchronyResult } from './result';

/** Seeber and Michel as a whole, for a host such as `@restwave/pipeline`. */
export const synchrony = defineMethod({
  name: 'synchrony',
  title: 'Zero-lag synchrony',
  summary: 'Which distant regions fluctuate in step, beyond what the spread of their fields explains.',
  version,
  citation: {
    authors: 'Seeber and Michel',
    year: 2021,
    title: 'Synchronous brain dynamics establish brief states of communality in distant neuronal populations',
    journal: 'eNeuro 8(3)',
    doi: '10.1523/ENEURO.0005-21.2021',
  },
  options: methodOptions,
  inputs: sourceInputs,
  estimatesSources: true,
  preprocessing: (modality): PreprocessingStep[] => [
    { kind: 'filter', ...PASSBAND },
    ...(modality === 'eeg' ? ([{ kind: 'interpolate' }, { kind: 'average-reference' }] as const) : []),
    { kind: 'resample', sampleRate: 125 },
  ],
  memory: memoryOf,
  run: async (source, options, context): Promise<SynchronyResult> =>
    analyzeSynchrony(await loadRecording(source), options, context),
  test: async (source, options, context) => testSynchrony(await loadRecording(source), options, context),
  describe: (result: SynchronyResult, channels, _, findings = []) => describeResult(result, channels, findings),
  procedure: describeProcedure,
  tables: (result: SynchronyResult) => tablesOf(result),
  measures: measuresOf,
  units: { epochDuration: 's', epochDurationExcess: 's' },
  maps: mapsOf,
  mapKeys: MAP_KEYS,
  group: {
    byPerson: true,
    combine: ({ subjects }, { prominence }, { warn }) => combineSynchrony(subjects, { prominence, onWarning: warn }),
    describe: (group: SynchronyGroup, channels, _, findings = []) => describeGroup(group, channels, findings),
    tables: groupTablesOf,
  },
});
