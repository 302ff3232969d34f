import { formatNumber, median, type Figure } from '@restwave/core';
import { betweenSiteFigure, withinSiteFigure, type SpectralGroup } from '@restwave/spectral';
import { defineReproduction } from '#harness';
import {
  COHORT_NOTE,
  columnOf,
  describePeak,
  inBand,
  meanOf,
  pairIndices,
  POSTERIOR,
  ridgeOf,
  siteIndices,
  spectralCohort,
  type Peak,
} from './shared/cohort';

function interleave<Item>([odd, even]: Item[][]): Item[] {
  return odd.flatMap((item, i) => [item, even[i]]);
}

export default defineReproduction({
  title: 'Odd and even subjects',
  paperFigures: ['S1', 'S2', 'S3'],
  summary: `The paper checks its patterns in two halves of its subjects, in place of significance tests. Our halves have four and three. ${COHORT_NOTE}`,
  datasets: ['eegmmidb'],
  async compute() {
    const { group, halves } = await spectralCohort();
    const both = await halves();
    const { frequencies, oddEven } = group;
    const posterior = siteIndices(group, POSTERIOR);
    const ridges = both.map(({ within }) => ridgeOf(meanOf(within.fast, posterior), frequencies, [20, 45]));
    const columns = both.map(({ within }) => columnOf(meanOf(within.slow, posterior), frequencies, [15, 30]));
    const toCz = both.map(({ between }) =>
      columnOf(meanOf(between.slow, pairIndices(group, POSTERIOR, ['Cz'])), frequencies, [15, 30]),
    );
    const sideBySide = (title: string, draw: (half: SpectralGroup) => Figure): Figure => ({
      title,
      columns: 4,
      panels: interleave(
        both.map((half, i) =>
          draw(half)
            .panels.filter(({ kind }) => kind === 'heatmap')
            .map((panel) => ({ ...panel, title: `${panel.title}, ${i ? 'even' : 'odd'}` })),
        ),
      ),
    });
    const inBoth = (statement: string, peaks: readonly Peak[], band: readonly number[]) =>
      ({
        statement,
        paper: `${band.join(' to ')} Hz in both halves`,
        ours: peaks.map(describePeak).join('; '),
        holds: peaks.every(({ at }) => inBand(at, band)),
      }) as const;
    return {
      figures: () => [
        sideBySide('Fast, within a site', (half) => withinSiteFigure(half, 'fast', ['PO8', 'C6'])),
        sideBySide('Slow, within a site', (half) => withinSiteFigure(half, 'slow', ['POz', 'FC6'])),
        sideBySide('Fast, between sites', (half) => betweenSiteFigure(half, 'fast', ['POz:Cz', 'Oz:T7'])),
        sideBySide('Slow, between sites', (half) => betweenSiteFigure(half, 'slow', ['PO8:Cz', 'FT7:T8'])),
      ],
      tables: [
        {
          name: 'Median correlation of the odd and even matrices',
          columns: {
            Associations: ['Within a site', 'Between sites'],
            Fast: [median(oddEven.within.fast), median(oddEven.between.fast)],
            Slow: [median(oddEven.within.slow), median(oddEven.between.slow)],
          },
        },
      ],
      claims: [
        { ...inBoth('The posterior ridge is at Δf near 10 Hz', ridges, [8, 12]), label: 'replicated' },
        { ...inBoth('The posterior column is in the α band', columns, [8, 15]), label: 'replicated' },
        { ...inBoth('The column from posterior sites to Cz is in the α band', toCz, [8, 15]), label: 'replicated' },
        {
          statement: 'Fast patterns between sites agree',
          paper: 'the same conclusions',
          ours: `median r = ${formatNumber(median(oddEven.between.fast), 2)}`,
          holds: median(oddEven.between.fast) > 0.3,
          label: 'not replicated',
          note: 'Holds above 0.3. Most cells of a matrix lie off its diagonal, and are noise.',
        },
      ],
    };
  },
});
