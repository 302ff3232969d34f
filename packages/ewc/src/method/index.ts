import { defineMethod, loadRecording, type PreprocessingStep } from '@restwave/core';
import { version } from '../../package.json';
import { analyzeEwc, measuresFor, methodInputs, methodOptions, type EwcResult } from './analysis';
import { combineEwc } from './group';
import { describeGroup, describeResult, groupTables, measuresOf, resultTables } from '../report/sections';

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
  memory({ channels: { length: n }, samples, sampleRate }, options, threads) {
    const [epochs, measures] = [samples / sampleRate / options.epoch, measuresFor(n, options).length];
    return (
      32 * n * samples +
      8 * n * n * (8 * measures * epochs + 8 * threads * (options.surrogates + 1)) +
      threads * 48 * n * options.epoch * sampleRate
    );
  },
  run: async (source, options, context): Promise<EwcResult> =>
    analyzeEwc(await loadRecording(source), options, context),
  describe: describeResult,
  tables: resultTables,
  measures: measuresOf,
  group: {
    combine: (cohort, _, { signal }) => combineEwc(cohort, signal),
    describe: describeGroup,
    tables: groupTables,
  },
});
