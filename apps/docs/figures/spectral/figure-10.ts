import { formatNumber, sliceOf } from '@restwave/core';
import { betweenSiteFigure, scalpFigure } from '@restwave/spectral';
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
  pairIndices,
  POSTERIOR,
  spectralCohort,
  TARGETS,
} from './shared/cohort';

const ALPHA = [8, 15];

export default defineReproduction({
  title: 'Slow associations between sites',
  paperFigures: ['10', '11', '12', '13', '14'],
  summary: `Associations across 500 ms intervals from every site to Oz, Cz, AFz, T7 and T8. A column is the test frequency with which probes at 15 to 30 Hz are most associated. ${COHORT_NOTE}`,
  datasets: ['eegmmidb'],
  async compute() {
    const { group, channels } = await spectralCohort();
    const { frequencies, between } = group;
    const from = (probes: readonly string[] | 'all', tests: readonly string[]): typeof between.slow =>
      meanOf(between.slow, pairIndices(group, probes, tests));
    const columns = TARGETS.map((target) => columnOf(from(POSTERIOR, [target]), frequencies, [15, 30]));
    const alpha = columnOf(from([...ANTERIOR, ...LATERAL], TARGETS), frequencies, [8, 13]);
    const [lateral, central] = [
      ['T7', 'T8', 'AFz'],
      ['Cz', 'Oz'],
    ].map((tests) =>
      meanWhere(
        sliceOf(from(LATERAL, tests), 0),
        frequencies,
        (probe, test) => probe > 20 && test > 20 && Math.abs(probe - test) > 8,
      ),
    );
    return {
      figures: () => [
        betweenSiteFigure(group, 'slow', ['P1:Oz', 'PO8:Cz', 'P8:AFz', 'PO3:T7', 'T7:AFz', 'FT7:T8']),
        ...TARGETS.flatMap((to) => [
          scalpFigure(group, channels, 'slow', { to }),
          scalpFigure(group, channels, 'slow', { to, lines: [1, 3, 5] }),
        ]),
      ],
      claims: [
        ...TARGETS.map(
          (target, i) =>
            ({
              statement: `From posterior sites to ${target} there is an α column`,
              headline: 'Posterior power goes with α at other sites',
              paper: '8 to 15 Hz',
              ours: describePeak(columns[i]),
              holds: inBand(columns[i].at, ALPHA),
              label: target === 'Oz' ? 'not replicated' : 'replicated',
            }) as const,
        ),
        {
          statement: 'α at anterior and lateral sites is associated with α at the targets',
          paper: '8 to 15 Hz',
          ours: describePeak(alpha),
          holds: inBand(alpha.at, ALPHA),
          label: 'unspecific',
        },
        {
          statement:
            'From lateral sites, frequencies above 20 Hz are broadly associated with lateral and anterior targets',
          paper: 'at T7, T8 and AFz',
          ours: `${formatNumber(lateral, 2)}, against ${formatNumber(central, 2)} at Cz and Oz`,
          holds: lateral > 1.5 * Math.abs(central),
          label: 'unspecific',
          note: 'Beyond Δf = 8 Hz; holds if half as large again. The null meets that ratio with values near zero.',
        },
      ],
    };
  },
});
