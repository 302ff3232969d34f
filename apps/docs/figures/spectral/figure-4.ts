import { formatNumber, sliceOf, type Tensor } from '@restwave/core';
import { scalpFigure, withinSiteFigure } from '@restwave/spectral';
import { defineReproduction } from '#harness';
import {
  ANTERIOR,
  COHORT_NOTE,
  columnOf,
  describePeak,
  inBand,
  LATERAL,
  meanOf,
  meanWhere,
  POSTERIOR,
  rootMeanSquare,
  siteIndices,
  spectralCohort,
} from './shared/cohort';

export default defineReproduction({
  title: 'Slow associations within a site',
  paperFigures: ['4'],
  summary: `Associations across 500 ms intervals, minus those of four scrambled controls. A column is the test frequency with which probes at 15 to 30 Hz are most associated. ${COHORT_NOTE}`,
  datasets: ['eegmmidb'],
  async compute() {
    const { group, channels } = await spectralCohort();
    const [poz, posterior, lateral, anterior] = [['POz'], POSTERIOR, LATERAL, ANTERIOR].map((names) =>
      meanOf(group.within.slow, siteIndices(group, names)),
    );
    const [example, column] = [poz, posterior].map((slow) => columnOf(slow, group.frequencies, [15, 30]));
    const square = (slow: Tensor): number =>
      meanWhere(sliceOf(slow, 0), group.frequencies, (probe, test) => probe > 20 && test > 20);
    const [front, back] = [anterior, posterior].map(rootMeanSquare);
    return {
      figures: () => [
        withinSiteFigure(group, 'slow', ['POz', 'FC6', 'AFz']),
        scalpFigure(group, channels, 'slow'),
        ...Object.entries({ 'θ and α': [0, 1], β: [2, 3, 4], γ: [5, 6] }).map(([name, lines]) => ({
          ...scalpFigure(group, channels, 'slow', { lines }),
          title: `Slices of ${name} probes at every site`,
        })),
      ],
      claims: [
        {
          statement: 'POz has a column in the α band',
          paper: '8 to 15 Hz',
          ours: describePeak(example),
          holds: inBand(example.at, [8, 15]),
          label: 'replicated',
        },
        {
          statement: 'Posterior sites share that column',
          headline: 'Posterior sites have a slow α column',
          paper: '8 to 15 Hz',
          ours: describePeak(column),
          holds: inBand(column.at, [8, 15]),
          label: 'replicated',
        },
        {
          statement: 'Frequencies above 20 Hz are broadly associated at lateral sites',
          headline: 'Lateral sites have slow associations above 20 Hz',
          paper: 'a square, at lateral sites',
          ours: `${formatNumber(square(lateral), 2)}, against ${formatNumber(square(posterior), 2)} at posterior sites`,
          holds: square(lateral) > 1.5 * square(posterior),
          label: 'not replicated',
          note: 'Holds if half as large again as the posterior value.',
        },
        {
          statement: 'Anterior sites have no notable associations',
          headline: 'Anterior sites have weak associations',
          paper: 'flat, near zero',
          ours: `RMS ${formatNumber(front, 2)}, against ${formatNumber(back, 2)} at posterior sites`,
          holds: front < back / 2,
          label: 'not replicated',
          note: 'Holds if below half of the posterior value.',
        },
      ],
    };
  },
});
