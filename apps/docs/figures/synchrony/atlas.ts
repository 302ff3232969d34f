import { correctedFigure, networkFigure, summaryTable } from '@restwave/synchrony';
import { defineReproduction } from '#harness';
import { recordedCohort } from './shared/cohorts';
import { byNetwork, excessFigure } from './shared/figures';
import {
  ACROSS,
  check,
  exceedsBias,
  lockingPeaksInAlpha,
  networkHas,
  noSurrogateNetwork,
  peaksAtZero,
  POSTERIOR,
  present,
  realExceedsImaginary,
} from './shared/findings';

/** The paper's anterior pairs without the thalamus. */
const ANTERIOR = [3, 4, 5];

export default defineReproduction({
  title: 'Networks and synchrony on Schaefer’s atlas',
  paperFigures: ['1', '2', '3', '6', 'Table 1'],
  summary:
    'Seven cleaned eyes-closed recordings of one minute at 64 electrodes, with two surrogates each, on [the regions that stand for the paper’s](/methods/synchrony#on-an-atlas). The template has no thalamus. ' +
    'Dipoles are normal to the folded cortex and the inverse is the minimum norm, where the paper has LAURA with dipoles turned outward. ' +
    'So the sign of a region is a convention here, and a mean over subjects of a signed measure, such as r, can cancel. The PLV cannot. ' +
    'A pair exceeds its bias if the mean does, and so do at least five subjects.',
  datasets: ['eegmmidb'],
  atlas: 'schaefer100',
  async compute() {
    const cohort = await recordedCohort({ surrogates: 2 });
    const { group } = cohort;
    const across = 'both pairs across the hemispheres';
    return {
      figures: () => [
        ...present(networkFigure(group), networkFigure(group, { surrogate: true })),
        ...byNetwork(cohort, correctedFigure),
        excessFigure(cohort),
      ],
      tables: [summaryTable(group)],
      claims: [
        { ...check(cohort, networkHas('PCC', ['IPL-L', 'IPL-R'], 'each IPL')), label: 'not replicated' },
        { ...check(cohort, networkHas('SMA', ['PFC-L', 'PFC-R'], 'each PFC')), label: 'not replicated' },
        {
          ...check(cohort, noSurrogateNetwork),
          label: 'not replicated',
          note: 'In the mean maps. Side lobes of the inverse are maxima of |r|.',
        },
        { ...check(cohort, peaksAtZero(ACROSS, across, '0.28, 0.31')), label: 'not replicated' },
        { ...check(cohort, lockingPeaksInAlpha), label: 'not replicated' },
        { ...check(cohort, realExceedsImaginary), label: 'not replicated' },
        { ...check(cohort, exceedsBias('correlation', POSTERIOR, 'the posterior pairs')), label: 'not replicated' },
        { ...check(cohort, exceedsBias('correlation', ANTERIOR, 'the anterior pairs')), label: 'not replicated' },
        { ...check(cohort, exceedsBias('plv', POSTERIOR, 'the posterior pairs')), label: 'unspecific' },
        { ...check(cohort, exceedsBias('plv', ANTERIOR, 'the anterior pairs')), label: 'replicated' },
        { ...check(cohort, exceedsBias('epochDuration', POSTERIOR, 'the posterior pairs')), label: 'not replicated' },
        { ...check(cohort, exceedsBias('epochDuration', ANTERIOR, 'the anterior pairs')), label: 'not replicated' },
      ],
    };
  },
});
