import { biasFigure } from '@restwave/synchrony';
import { defineReproduction } from '#harness';
import { recordedCohort, RECORDINGS_NOTE } from './shared/cohorts';
import { byNetwork } from './shared/figures';
import {
  ANTERIOR,
  biasFallsWithDistance,
  check,
  POSTERIOR,
  thalamusLeaksMost,
  zeroPhaseExcess,
} from './shared/findings';

export default defineReproduction({
  title: 'Synchrony beside its bias, in recordings',
  paperFigures: ['4', '5'],
  summary: RECORDINGS_NOTE,
  datasets: ['eegmmidb'],
  async compute() {
    const cohort = await recordedCohort();
    return {
      figures: byNetwork(cohort, biasFigure),
      claims: [
        { ...check(cohort, biasFallsWithDistance), label: 'not replicated' },
        { ...check(cohort, thalamusLeaksMost), label: 'unspecific' },
        { ...check(cohort, zeroPhaseExcess(POSTERIOR, 'the posterior pairs')), label: 'not replicated' },
        { ...check(cohort, zeroPhaseExcess(ANTERIOR, 'the anterior pairs')), label: 'not replicated' },
      ],
    };
  },
});
