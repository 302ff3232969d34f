import { cleanRecording } from '@restwave/clean';
import { defineMethod, takeControls } from '@restwave/core';
import { version } from '../../package.json';
import { resultOf, type CleaningResult } from './result';
import { decisionTable, describeCleaning } from './sections';
import { cleanOptionsOf, cleanSettings } from './settings';

/** The record of cleaning. It is stored like a method's result, so that a report can be rebuilt without the recording. */
export const cleaning = defineMethod({
  name: 'cleaning',
  title: 'Cleaning',
  summary: 'What was removed before the methods ran, and why.',
  version,
  citation: {
    authors: 'Ablin, Cardoso and Gramfort',
    year: 2018,
    title: 'Faster independent component analysis by preconditioning with Hessian approximations',
  },
  options: cleanSettings,
  preprocessing: () => [],
  async run(source, settings, context): Promise<CleaningResult> {
    const [controls] = takeControls(context);
    return resultOf(source, await cleanRecording(source, { ...cleanOptionsOf(settings), ...controls }));
  },
  describe: describeCleaning,
  tables: (result) => [decisionTable(result)],
  measures: ({ keptSeconds, seconds, stretches, channels, components, rank }) => ({
    keptShare: keptSeconds / seconds,
    segments: stretches.length,
    badChannels: channels.filter(({ removed }) => removed).length,
    removedComponents: components.filter(({ removed }) => removed).length,
    rank,
  }),
});
