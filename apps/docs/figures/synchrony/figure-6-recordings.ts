import { defineReproduction } from '#harness';
import { recordedCohort, RECORDINGS_NOTE } from './shared/cohorts';
import { figureSix } from './shared/figures';
import { check, noSurrogateNetwork } from './shared/findings';

export default defineReproduction({
  title: 'No networks in surrogate data, in recordings',
  paperFigures: ['6'],
  summary: RECORDINGS_NOTE,
  datasets: ['eegmmidb'],
  async compute() {
    const cohort = await recordedCohort();
    return {
      figures: figureSix(cohort),
      claims: [{ ...check(cohort, noSurrogateNetwork), label: 'unspecific' }],
    };
  },
});
