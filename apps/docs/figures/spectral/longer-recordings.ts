import { formatNumber, mean, rowOf, sliceOf } from '@restwave/core';
import { betweenSiteFigure, spectral, withinSiteFigure } from '@restwave/spectral';
import { analyzeCohort, defineReproduction } from '#harness';
import { columnOf, describePeak, inBand, meanOf, ridgeOf, rootMeanSquare, siteIndices } from './shared/cohort';

/** Those of the other pages' posterior and anterior sites that this cap has. */
const POSTERIOR = ['P3', 'Pz', 'P4', 'O1', 'O2'];
const ANTERIOR = ['AF3', 'AFz', 'AF4', 'Fz'];

export default defineReproduction({
  title: 'A second cohort, with longer recordings',
  paperFigures: ['2', '3', '4', '10'],
  summary:
    'The main claims, with the criteria of the other pages, on ten waking recordings of 2 to 4.5 minutes. ' +
    'Their power falls steeply above 50 Hz, so we use 60 wavelets up to there, and leave out the ridge of high γ. A Laplacian of 30 channels is coarser than that of the 64 in the paper.',
  datasets: ['nrem'],
  async compute() {
    const { group: stored } = await analyzeCohort('nrem', spectral, {
      sites: [...POSTERIOR, ...ANTERIOR],
      pairs: POSTERIOR.map((site) => `${site}:Cz`),
      band: [3, 50],
      bandEdges: [3, 8, 13, 18, 24, 30, 42],
      wavelets: 60,
      parts: ['states'],
      stateIntervals: [0.5],
    });
    const group = stored.results;
    const { frequencies, within, between, states } = group;
    const [posterior, anterior] = [POSTERIOR, ANTERIOR].map((names) => siteIndices(group, names));
    const ridge = ridgeOf(meanOf(within.fast, posterior), frequencies, [20, 45]);
    const column = columnOf(meanOf(within.slow, posterior), frequencies, [15, 30]);
    const toCz = columnOf(meanOf(between.slow, [...group.pairs.keys()]), frequencies, [15, 30]);
    const [front, back] = [anterior, posterior].map((sites) => rootMeanSquare(meanOf(within.slow, sites)));
    const slow = mean(group.sites.flatMap((_, site) => (states ? [...rowOf(sliceOf(states.slow, site), 0)] : [])));
    return {
      figures: () => [
        withinSiteFigure(group, 'fast', ['O2', 'Pz', 'AFz']),
        withinSiteFigure(group, 'slow', ['O2', 'Pz', 'AFz']),
        betweenSiteFigure(group, 'slow', ['O2:Cz', 'P3:Cz']),
      ],
      claims: [
        {
          statement: 'A long tail raises the mean of slow states',
          paper: 'mean 5.44 s',
          ours: `mean ${formatNumber(slow)} s`,
          holds: Math.abs(slow / 5.44 - 1) < 0.15,
          note: 'Within 15%.',
          label: 'replicated',
        },
        {
          statement: 'At posterior sites, β and γ have a ridge near Δf = 10 Hz',
          headline: 'Posterior sites have a ridge at Δf = 10 Hz',
          paper: '8 to 12 Hz',
          ours: describePeak(ridge),
          holds: inBand(ridge.at, [8, 12]) && ridge.height > 0,
          label: 'replicated',
        },
        {
          statement: 'Posterior sites have a slow column in the α band',
          headline: 'Posterior sites have a slow α column',
          paper: '8 to 15 Hz',
          ours: describePeak(column),
          holds: inBand(column.at, [8, 15]),
          label: 'replicated',
        },
        {
          statement: 'Anterior sites have no notable slow associations',
          headline: 'Anterior sites have weak associations',
          paper: 'flat, near zero',
          ours: `RMS ${formatNumber(front, 2)}, against ${formatNumber(back, 2)} at posterior sites`,
          holds: front < back / 2,
          note: 'Holds if below half of the posterior value.',
          label: 'not replicated',
        },
        {
          statement: 'The column from posterior sites to Cz is in the α band',
          paper: '8 to 15 Hz',
          ours: describePeak(toCz),
          holds: inBand(toCz.at, [8, 15]),
          label: 'not replicated',
        },
      ],
    };
  },
});
