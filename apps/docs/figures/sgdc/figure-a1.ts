import { formatNumber } from '@restwave/core';
import type { Description } from '@restwave/sgdc';
import { defineReproduction } from '#harness';
import { peakOf, present } from './shared/claims';
import { analyzeEyesClosed } from './shared/cohort';
import { againstSurrogates, alongChannels } from './shared/profiles';

export default defineReproduction({
  title: 'B surrogates keep correlation, and A surrogates do not',
  paperFigures: ['A.1'],
  summary:
    'Pearson’s correlation between regions in seven eyes-closed EEG recordings, and in 50 surrogates of each kind.',
  datasets: ['eegmmidb'],
  atlas: 'desikan',
  thumbnail: [0, 2],
  async compute() {
    const { group, channels } = await analyzeEyesClosed();
    const lines = againstSurrogates<Description>(
      group,
      present(group.surrogates, 'surrogates'),
      ({ profiles }) => profiles.correlation,
    );
    const [data, b, a] = Object.values(lines);
    const drift = peakOf(b.map((value, i) => value - data[i]));
    const axis = { label: 'Channel', categories: channels.map(({ name }) => name) };
    return {
      figures: [
        {
          title: 'Correlation between regions',
          caption: 'The line of the B surrogates lies on that of the data.',
          columns: 2,
          panels: [
            alongChannels('Mean correlation', channels, lines),
            { kind: 'scalp', sites: channels, values: data, color: { label: 'Mean correlation', scheme: 'diverging' } },
            {
              kind: 'heatmap',
              x: axis,
              y: axis,
              values: group.correlation,
              color: { label: 'Correlation', scheme: 'diverging' },
            },
          ],
        },
      ],
      claims: [
        {
          statement: 'B surrogates keep the profile',
          paper: 'exactly',
          ours: `to within ${formatNumber(drift, 1)}`,
          holds: drift < 1e-10,
          label: 'unspecific',
        },
        {
          statement: 'A surrogates lose it',
          paper: 'not preserved',
          ours: `largest |r| is ${formatNumber(peakOf(a), 2)}, against ${formatNumber(peakOf(data), 2)}`,
          holds: peakOf(a) < peakOf(data) / 10,
          label: 'unspecific',
        },
      ],
    };
  },
});
