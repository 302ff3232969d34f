import { formatNumber, mean } from '@restwave/core';
import type { Description } from '@restwave/sgdc';
import { defineReproduction } from '#harness';
import { correlate, correlationClaim, list, present } from './shared/claims';
import { analyzeEyesClosed } from './shared/cohort';
import { againstSurrogates, alongChannels } from './shared/profiles';

const MEASURES = {
  coactivation: 'Relative co-activation',
  pairwiseSgdc: 'Mean |pSGDC|',
  cokurtosis: 'Mean cokurtosis',
} as const;
const NAMES = Object.keys(MEASURES) as (keyof typeof MEASURES)[];

export default defineReproduction({
  title: 'pSGDC and cokurtosis predict which regions burst together',
  paperFigures: ['7'],
  summary:
    'Co-activation in salient events, against two measures of the whole series: pSGDC in 8 to 13 Hz, and cokurtosis. Each profile is a region’s mean with all others, averaged over seven eyes-closed EEG recordings. Neighbouring regions leak into each other, so the 68 points are far from independent.',
  datasets: ['eegmmidb'],
  atlas: 'desikan',
  thumbnail: [0, 6],
  async compute() {
    const { group, channels, figure } = await analyzeEyesClosed();
    const { profiles } = group;
    const surrogates = present(group.surrogates, 'surrogates');
    const withCoactivation = (name: keyof typeof profiles): number => correlate(profiles.coactivation, profiles[name]);
    const pairwise = (['pairwiseSgdc', 'cokurtosis'] as const).map(withCoactivation);
    const local = (['sgdc', 'kurtosis'] as const).map(withCoactivation);
    const excess = NAMES.map((name) => mean(profiles[name]) / mean(surrogates.b.profiles[name]));
    const panels = NAMES.map((name) => ({
      ...alongChannels(
        MEASURES[name],
        channels,
        againstSurrogates<Description>(group, surrogates, (part) => part.profiles[name]),
      ),
      span: 1,
      aspect: 0.25,
    }));
    return {
      figures: () => [
        figure('Co-activation, pSGDC and cokurtosis'),
        { title: 'The profiles against surrogates', columns: 1, panels },
      ],
      claims: [
        {
          ...correlationClaim('Co-activation follows pSGDC', 0.881, pairwise[0], 'unspecific'),
          headline: 'pSGDC predicts which regions burst together',
        },
        correlationClaim('Co-activation follows cokurtosis', 0.937, pairwise[1], 'unspecific'),
        correlationClaim(
          'Cokurtosis follows pSGDC',
          0.848,
          correlate(profiles.cokurtosis, profiles.pairwiseSgdc),
          'unspecific',
        ),
        {
          statement: 'Plain correlation predicts co-activation less well',
          paper: 'r = 0.612',
          ours: `r = ${formatNumber(withCoactivation('correlation'), 2)}`,
          holds: withCoactivation('correlation') < Math.min(...pairwise),
          label: 'unspecific',
          note: 'This judges the order alone. The sign of a region is a convention, which its mean correlation depends on.',
        },
        {
          statement: 'Plain correlation still predicts it moderately',
          paper: 'r = 0.612',
          ours: `r = ${formatNumber(withCoactivation('correlation'), 2)}`,
          holds: Math.abs(withCoactivation('correlation') - 0.612) < 0.15,
          label: 'not replicated',
          note: 'Holds within 0.15 of the paper’s r.',
        },
        {
          statement: 'Measures of single regions predict it less well too',
          paper: 'SGDC(r) and kurtosis fail',
          ours: `r = ${list(local)}`,
          holds: Math.max(...local) < Math.min(...pairwise),
          label: 'unspecific',
        },
        {
          statement: 'B surrogates fall short of all three profiles',
          paper: 'lost in surrogates',
          ours: `the data are ${list(excess)} times as high; the co-activation profiles still correlate at r = ${formatNumber(correlate(profiles.coactivation, surrogates.b.profiles.coactivation), 2)}`,
          holds: Math.min(...excess) > 1.05,
          label: 'replicated',
          note: 'This judges the level, which must be 5% higher. The shape of the profile is largely that of the surrogates.',
        },
      ],
    };
  },
});
