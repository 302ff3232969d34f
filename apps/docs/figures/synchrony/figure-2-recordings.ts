import { correctedFigure } from '@restwave/synchrony';
import { defineReproduction } from '#harness';
import { recordedCohort, RECORDINGS_NOTE } from './shared/cohorts';
import { byNetwork } from './shared/figures';
import {
  ACROSS,
  acrossIsHighest,
  ANTERIOR,
  check,
  lockingPeaksInAlpha,
  peaksAtZero,
  POSTERIOR,
  realExceedsImaginary,
} from './shared/findings';

export default defineReproduction({
  title: 'Synchrony after subtracting the bias, in recordings',
  paperFigures: ['2', '3'],
  summary: RECORDINGS_NOTE,
  datasets: ['eegmmidb'],
  async compute() {
    const cohort = await recordedCohort();
    return {
      figures: byNetwork(cohort, correctedFigure),
      claims: [
        {
          ...check(cohort, peaksAtZero(POSTERIOR, 'the posterior pairs', '0.20, 0.28, 0.10')),
          label: 'not replicated',
        },
        {
          ...check(cohort, peaksAtZero(ANTERIOR, 'the anterior pairs', '0.24, 0.31, 0.26, 0.32')),
          label: 'not replicated',
        },
        {
          ...check(cohort, lockingPeaksInAlpha),
          label: 'not replicated',
          headline: 'The synchrony is strongest in alpha',
        },
        { ...check(cohort, realExceedsImaginary), label: 'replicated' },
        {
          ...check(cohort, peaksAtZero(ACROSS, 'both pairs across the hemispheres', '0.28, 0.31')),
          headline: 'The two hemispheres agree best at zero lag',
          label: 'replicated',
        },
        { ...check(cohort, acrossIsHighest), label: 'unspecific' },
      ],
    };
  },
});
