import { defineMethod, isLong, type PreprocessingStep } from '@restwave/core';
import { version } from '../../package.json';
import { analyzeRecording } from './analysis';
import { DEFAULT_SAMPLE } from './cluster-analysis';
import { BYTES_PER_EDGE } from '../clustering';
import { testSgdc } from './findings';
import { combineCohort } from './group';
import { MAP_KEYS, mapsOf } from './maps';
import { BLOCK_SAMPLES, EXCERPT_VALUES } from './observation';
import { methodOptions } from './options';
import { describeProcedure } from '../report/procedure';
import { describeGroup, describeRecording } from '../report/sections';
import { groupTables, headlineMeasures, recordingTables } from '../report/tables';

/** The whole analysis of Dellavale et al., for a host such as the command line. */
export const sgdc = defineMethod({
  name: 'sgdc',
  title: 'Salient events and group delay consistency',
  summary: 'Finds brief, large events, the rhythms that accompany them, and the phase structure that makes them.',
  version,
  citation: {
    authors: 'Dellavale D, Troisi Lopez E, Romano A, Rabuffo G, Sorrentino P',
    year: 2026,
    journal: 'Imaging Neuroscience',
    doi: '10.1162/IMAG.a.1193',
    title:
      'Linking local and large-scale salient events with oscillatory and broadband arrhythmic activities in the resting human brain',
  },
  options: methodOptions,
  preprocessing: (modality): PreprocessingStep[] => [
    { kind: 'filter', low: 0.5, high: 48, order: 4 },
    ...(modality === 'eeg' ? [{ kind: 'average-reference' } as const] : []),
  ],
  memory(recording, { surrogates, clusterRuns, clusterSample = DEFAULT_SAMPLE.recording }, threads) {
    const { channels } = recording;
    const long = isLong(recording);
    const samples = long ? Math.max(2 * BLOCK_SAMPLES, EXCERPT_VALUES / channels.length) : recording.samples;
    // The samples and their pooled z-scores; on each thread, the samples, their spectra, a surrogate and its z-scores.
    const copies = 2.5 + (surrogates > 0 ? 4.5 * threads : 0);
    const wavelets = (long ? 1 : threads) * 80 * recording.samples;
    // The matrices of channel pairs, their tables and their plots.
    const pairs = (100 + 60 * threads) * channels.length ** 2;
    return (
      pairs +
      8 * samples * channels.length * copies +
      wavelets +
      (clusterRuns > 0 ? (threads * BYTES_PER_EDGE * clusterSample ** 2) / 2 : 0)
    );
  },
  run: analyzeRecording,
  test: testSgdc,
  describe: describeRecording,
  events: ({ events }) => ({ name: 'salient event', ...events }),
  procedure: describeProcedure,
  tables: recordingTables,
  measures: headlineMeasures,
  units: {
    eventRate: '1/s',
    meanDuration: 's',
    meanDurationB: 's',
    meanSize: 'channels',
    meanSizeB: 'channels',
    esmPeakFrequency: 'Hz',
    optimalThreshold: 'SD',
  },
  maps: mapsOf,
  mapKeys: MAP_KEYS,
  group: { byPerson: true, combine: combineCohort, describe: describeGroup, tables: groupTables },
});
