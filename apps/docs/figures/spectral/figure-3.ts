import { formatNumber } from '@restwave/core';
import { scalpFigure, withinSiteFigure } from '@restwave/spectral';
import { defineReproduction } from '#harness';
import {
  ANTERIOR,
  COHORT_NOTE,
  describePeak,
  inBand,
  LATERAL,
  meanOf,
  POSTERIOR,
  ridgeOf,
  rootMeanSquare,
  siteIndices,
  spectralCohort,
} from './shared/cohort';

export default defineReproduction({
  title: 'Fast associations within a site',
  paperFigures: ['3'],
  summary: `Associations within 500 ms, minus those of four scrambled controls. A ridge is the highest point of a band's profile from Δf = 0 to 24 Hz. ${COHORT_NOTE}`,
  datasets: ['eegmmidb'],
  async compute() {
    const { group, channels } = await spectralCohort();
    const [po8, posterior, lateral, anterior] = [['PO8'], POSTERIOR, LATERAL, ANTERIOR].map((names) =>
      meanOf(group.within.fast, siteIndices(group, names)),
    );
    const [example, beta] = [po8, posterior].map((fast) => ridgeOf(fast, group.frequencies, [20, 45]));
    const alpha = ridgeOf(posterior, group.frequencies, [6, 13]);
    const gamma = ridgeOf(lateral, group.frequencies, [42, 60]);
    const [front, back] = [anterior, posterior].map(rootMeanSquare);
    return {
      figures: () => [
        withinSiteFigure(group, 'fast', ['PO8', 'C6', 'AFz']),
        scalpFigure(group, channels, 'fast'),
        ...Object.entries({ 'θ and α': [0, 1], β: [2, 3, 4], γ: [5, 6] }).map(([name, lines]) => ({
          ...scalpFigure(group, channels, 'fast', { lines }),
          title: `Δf profiles of ${name} at every site`,
        })),
      ],
      claims: [
        {
          statement: 'At PO8, β and γ have a ridge near Δf = 10 Hz',
          paper: '8 to 12 Hz',
          ours: describePeak(example),
          holds: inBand(example.at, [8, 12]) && example.height > 0,
          label: 'replicated',
        },
        {
          statement: 'Posterior sites share that ridge',
          headline: 'Posterior sites have a ridge at Δf = 10 Hz',
          paper: '8 to 12 Hz',
          ours: describePeak(beta),
          holds: inBand(beta.at, [8, 12]) && beta.height > 0,
          label: 'replicated',
        },
        {
          statement: 'At posterior sites, θ and α have a ridge near Δf = 3 Hz',
          paper: 'about 3 Hz',
          ours: describePeak(alpha),
          holds: inBand(alpha.at, [2, 4.5]) && alpha.height > 0,
          label: 'not replicated',
        },
        {
          statement: 'At lateral sites, high γ has a ridge near Δf = 16 Hz',
          headline: 'Lateral sites have a ridge at Δf = 16 Hz',
          paper: '13 to 17 Hz',
          ours: describePeak(gamma),
          holds: inBand(gamma.at, [13, 17]) && gamma.height > 0,
          label: 'replicated',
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
