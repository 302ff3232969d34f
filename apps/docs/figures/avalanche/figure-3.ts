import type { DeltaP } from '@restwave/avalanche';
import { argMax, columnOf, formatNumber, type Panel } from '@restwave/core';
import { defineReproduction } from '#harness';
import { avalancheCohorts, COHORT_NOTE, DATASETS, inMs, isAlphaCycle, known, onEach } from './shared/cohorts';

/** The most extreme δP/σ* at s0 = −10, upward or downward, among some t0. */
function extreme({ s0, t0, value, nullSd }: DeltaP, sign: 1 | -1, among: (time: number) => boolean): [string, boolean] {
  const [values, sds] = [value, nullSd].map((matrix) => columnOf(matrix, s0.indexOf(-10)));
  const scores = values.map((own, row) => (among(t0[row]) ? (sign * own) / sds[row] : NaN));
  const row = argMax(scores);
  return [`${formatNumber(sign * scores[row], 2)}σ at ${inMs(t0[row])}`, scores[row] > 2];
}

export default defineReproduction({
  title: 'From attenuation to amplification',
  paperFigures: ['3'],
  summary: `$\\delta P$ against the exact null, pooled by pair counts. The paper selected its 73 MEG subjects, of 103, for a dominant alpha peak and a transition; we select none. ${COHORT_NOTE}`,
  datasets: DATASETS,
  thumbnail: [0, 2],
  async compute() {
    const cohorts = await avalancheCohorts();
    const scatter = (): Panel[] =>
      cohorts.map((cohort) => ({
        ...cohort.figure('Time of least |δP| and alpha peak of each subject').panels[0],
        title: cohort.name,
      }));
    return {
      figures: () => [
        ...cohorts.map((cohort) => cohort.figure('Increments of size against shuffled sizes')),
        { title: 'Transition and alpha peak of each subject', panels: scatter() },
      ],
      claims: [
        ...onEach(
          cohorts,
          {
            statement: 'Below 100 ms there is attenuation: δP at s₀ = −10 is positive',
            paper: 'beyond 2σ',
            note: 'With a third of the channels, eegmat has few falls as large as 10. Its attenuation lies at smaller ones.',
            labels: ['replicated', 'not replicated', 'unspecific'],
          },
          ({ group }) => extreme(group.deltaP, 1, (time) => time < 0.1),
        ),
        ...onEach(
          cohorts,
          {
            statement: 'Above 100 ms there is amplification: it is negative',
            paper: 'beyond −2σ',
            labels: ['unspecific', 'replicated', 'replicated'],
          },
          ({ group }) => extreme(group.deltaP, -1, (time) => time > 0.1),
        ),
        ...onEach(
          cohorts,
          {
            statement: 'One turns into the other at an alpha cycle',
            headline: 'Attenuation turns into amplification at an alpha cycle',
            paper: '70 to 130 ms',
            labels: ['not replicated', 'not replicated', 'not replicated'],
          },
          ({ group: { transition } }) => [
            `${inMs(known(transition.candidate))}, ${transition.significant ? 'significant' : 'not significant'}`,
            transition.significant && isAlphaCycle(known(transition.time)),
          ],
        ),
        ...onEach(
          cohorts,
          {
            statement: "A subject's transition frequency follows their alpha peak",
            headline: "Each person's transition follows their alpha peak",
            paper: 'slope 0.96, r² = 0.80',
            note: "Over every subject's t0 of least Σ|δP|, as in the paper. Holds if the slope is positive at p < 0.05. Recordings this short place a transition poorly.",
            labels: ['not replicated', 'not replicated', 'not replicated'],
          },
          ({ group }) => {
            const { slope, r, p, count } = known(group.candidateRegression);
            const significant = group.subjects.filter(({ transitionTime }) => transitionTime !== null).length;
            return [
              `slope ${formatNumber(slope, 2)}, r² = ${formatNumber(r * r, 2)}, p = ${formatNumber(p, 2)} over ${count}; ${significant} significant on their own`,
              slope > 0 && p < 0.05,
            ];
          },
        ),
      ],
    };
  },
});
