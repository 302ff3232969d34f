import { defineMethod, median } from '@restwave/core';
import { version } from '../../package.json';
import { loadOpening, measureSpectra } from '../spectra';
import type { AtlasResult } from './result';
import { describeAtlas, regionTable } from './sections';
import { atlasSettings } from './settings';

/** The record of the step from sensors to regions. Like that of cleaning, it is stored as a method's result. */
export const atlasRecord = defineMethod({
  name: 'atlas',
  title: 'Regions',
  summary: 'The signals that the methods took.',
  version,
  citation: {
    authors: 'Fischl, Sereno, Tootell and Dale',
    year: 1999,
    title: 'High-resolution intersubject averaging and a coordinate system for the cortical surface',
  },
  options: atlasSettings,
  preprocessing: () => [],
  run: async (regions): Promise<AtlasResult> => ({ estimate: null, ...measureSpectra(await loadOpening(regions)) }),
  describe: describeAtlas,
  tables: (result, channels) => [regionTable(result, channels)],
  measures: ({ estimate }, channels) => ({
    regions: channels.length,
    rank: estimate?.rank ?? null,
    crossTalk: estimate && median(estimate.crossTalk),
  }),
});
