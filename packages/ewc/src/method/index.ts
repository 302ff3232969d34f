import { defineMethod, isLong, loadRecording, type PreprocessingStep, type RecordingSource } from '@restwave/core';
import { version } from '../../package.json';
import { describeProcedure } from '../report/procedure';
import { describeGroup, describeResult } from '../report/sections';
import { groupTables, measuresOf, resultTables } from '../report/tables';
import { analyzeEwc, memoryOf } from './analysis';
import { testEwc } from './findings';
import { combineEwc, type EwcGroup } from './group';
import { MAP_KEYS, mapsOf } from './maps';
import { methodInputs, methodOptions } from './options';
import type { EwcResult } from './result';

/** A long recording is read an epoch at a time. */
async function loadUnlessLong(source: RecordingSource): Promise<RecordingSource> {
  return isLong(source) ? source : loadRecording(source);
}

/** Madan Mohan et al. as a whole, for a host such as `@restwave/pipeline`. */
export const ewc = defineMethod({
  name: 'ewc',
  title: 'Event-marked windowed communication',
  summary: 'Where activity goes after a brief, large deflection, beside transfer entropy and Granger causality.',
  version,
  citation: {
    authors: 'Madan Mohan, Varley, Cash, Seguin and Zalesky',
    year: 2025,
    title: 'Event-marked windowed communication: inferring activity propagation from neural time series',
    journal: 'Human Brain Mapping 46(8), e70223',
    doi: '10.1002/hbm.70223',
  },
  options: methodOptions,
  inputs: methodInputs,
  preprocessing: (): PreprocessingStep[] => [
    { kind: 'filter', low: 0.3 },
    { kind: 'notch' },
    { kind: 'orthogonalise' },
  ],
  memory: memoryOf,
  run: async (source, options, context): Promise<EwcResult> =>
    analyzeEwc(await loadUnlessLong(source), options, context),
  test: async (source, options, context) => testEwc(await loadUnlessLong(source), options, context),
  describe: (result: EwcResult, channels, _, findings = []) => describeResult(result, channels, findings),
  procedure: describeProcedure,
  tables: resultTables,
  measures: measuresOf,
  units: { cmi: 'nats', te: 'nats', mi: 'nats' },
  maps: mapsOf,
  mapKeys: MAP_KEYS,
  group: {
    byPerson: true,
    combine: (cohort, _, context) => combineEwc(cohort, context),
    describe: (group: EwcGroup, channels, _, findings = [], subjects) =>
      describeGroup(group, channels, findings, subjects),
    tables: groupTables,
  },
});
