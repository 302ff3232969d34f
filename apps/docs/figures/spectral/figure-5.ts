import { argMax, distance, formatNumber, mean, rowOf, sliceOf, spearman, standardPosition } from '@restwave/core';
import { betweenSiteFigure, scalpFigure } from '@restwave/spectral';
import { defineReproduction } from '#harness';
import {
  COHORT_NOTE,
  inBand,
  meanOf,
  meanWhere,
  pairIndices,
  POSTERIOR,
  spectralCohort,
  TARGETS,
} from './shared/cohort';

/** θ and α, β, and γ, as the paper's discussion divides them. */
const RANGES = [
  [3, 15],
  [15, 30],
  [30, 60],
];

export default defineReproduction({
  title: 'Fast associations between sites',
  paperFigures: ['5', '6', '7', '8', '9'],
  summary: `Associations within 500 ms from every site to Oz, Cz, AFz, T7 and T8. A pair is dominated by the range (3 to 15, 15 to 30 or 30 to 60 Hz) that holds the highest point of its diagonal. FT8 stands for the paper's FC8. ${COHORT_NOTE}`,
  datasets: ['eegmmidb'],
  async compute() {
    const { group, channels } = await spectralCohort();
    const { frequencies, between, pairs } = group;
    const all = sliceOf(meanOf(between.fast, [...pairs.keys()]), 0);
    const on = meanWhere(all, frequencies, (probe, test) => probe === test);
    const off = meanWhere(all, frequencies, (probe, test) => Math.abs(probe - test) > 8);
    const diagonals = pairs.map((_, pair) => rowOf(between.diagonal, pair));
    const apart = pairs.map(({ probe, test }) =>
      distance(standardPosition(probe) ?? [NaN, NaN, NaN], standardPosition(test) ?? [NaN, NaN, NaN]),
    );
    const fall = spearman(apart, diagonals.map(mean));
    const byBeta = diagonals.filter((diagonal) => inBand(frequencies[argMax(diagonal)], RANGES[1])).length;
    const toCz =
      frequencies[
        argMax(frequencies.map((_, k) => mean(pairIndices(group, POSTERIOR, ['Cz']).map((pair) => diagonals[pair][k]))))
      ];
    const lateral = sliceOf(meanOf(between.fast, pairIndices(group, ['T7', 'T8'], ['Oz'])), 0);
    const [beta, gamma] = RANGES.slice(1).map((range) =>
      meanWhere(lateral, frequencies, (probe, test) => probe === test && inBand(probe, range)),
    );
    return {
      figures: () => [
        betweenSiteFigure(group, 'fast', ['P4:Cz', 'Oz:T7', 'P6:T8', 'FT8:AFz']),
        ...TARGETS.flatMap((to) => [
          scalpFigure(group, channels, 'fast', { to }),
          scalpFigure(group, channels, 'fast', { to, lines: true }),
        ]),
      ],
      claims: [
        {
          statement: 'Fast associations between sites lie on the diagonal',
          headline: 'Fast associations between sites stay within a frequency',
          paper: 'within frequency only',
          ours: `${formatNumber(on, 2)} on it, ${formatNumber(off, 2)} beyond Δf = 8 Hz`,
          holds: on > 4 * Math.max(off, 0),
          label: 'unspecific',
          note: `The mean of ${pairs.length} pairs; holds if four times as large. A slightly negative value is the measure's bias, and counts as zero.`,
        },
        {
          statement: 'They diminish with distance',
          paper: 'generally',
          ours: `ρ = ${formatNumber(fall, 2)}`,
          holds: fall < -0.3,
          label: 'unspecific',
        },
        {
          statement: 'From posterior sites to Cz they are dominated by α',
          paper: '8 to 15 Hz',
          ours: `peak at ${formatNumber(toCz)} Hz`,
          holds: inBand(toCz, [8, 15]),
          label: 'not replicated',
          note: 'The diagonal rises smoothly towards the highest frequencies, in surrogates too.',
        },
        {
          statement: 'From T7 and T8 to Oz, γ is stronger than β',
          paper: 'γ stays strong',
          ours: `γ ${formatNumber(gamma, 2)}, β ${formatNumber(beta, 2)}`,
          holds: gamma > beta,
          label: 'not replicated',
        },
        {
          statement: 'No pair is dominated by β',
          paper: 'none',
          ours: `${byBeta} of ${pairs.length}`,
          holds: byBeta <= 0.05 * pairs.length,
          label: 'unspecific',
          note: 'Holds up to 5% of the pairs, to allow for noise.',
        },
      ],
    };
  },
});
