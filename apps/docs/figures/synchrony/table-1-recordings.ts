import { summaryTable } from '@restwave/synchrony';
import { defineReproduction } from '#harness';
import { recordedCohort, RECORDINGS_NOTE } from './shared/cohorts';
import { excessFigure } from './shared/figures';
import { ACROSS, ANTERIOR, check, epochsLastAsLong, exceedsBias, POSTERIOR } from './shared/findings';

export default defineReproduction({
  title: 'Seven pairs against their bias, in recordings',
  paperFigures: ['Table 1'],
  summary: `${RECORDINGS_NOTE} Seven subjects cannot give a corrected p below 0.055, so a claim holds if the mean is above the bias, and so are at least five subjects.`,
  datasets: ['eegmmidb'],
  async compute() {
    const cohort = await recordedCohort();
    return {
      figures: [excessFigure(cohort)],
      tables: [summaryTable(cohort.group)],
      claims: [
        {
          ...check(cohort, exceedsBias('correlation', POSTERIOR, 'the posterior pairs')),
          headline: 'Correlation exceeds the bias throughout both networks',
          label: 'replicated',
        },
        {
          ...check(cohort, exceedsBias('correlation', ANTERIOR, 'the anterior pairs')),
          headline: 'Correlation exceeds the bias throughout both networks',
          label: 'not replicated',
        },
        {
          ...check(cohort, exceedsBias('plv', POSTERIOR, 'the posterior pairs')),
          headline: 'Alpha phase locking exceeds the bias in the posterior network',
          label: 'replicated',
        },
        {
          ...check(cohort, exceedsBias('plv', ANTERIOR, 'the anterior pairs')),
          headline: 'Alpha phase locking exceeds the bias in the anterior network',
          label: 'replicated',
        },
        { ...check(cohort, exceedsBias('epochDuration', POSTERIOR, 'the posterior pairs')), label: 'not replicated' },
        { ...check(cohort, exceedsBias('epochDuration', ANTERIOR, 'the anterior pairs')), label: 'not replicated' },
        {
          ...check(cohort, exceedsBias('correlation', ACROSS, 'both pairs across the hemispheres')),
          headline: 'Correlation between the hemispheres exceeds the bias',
          label: 'unspecific',
        },
        {
          ...check(cohort, epochsLastAsLong),
          headline: 'Epochs of synchrony last 54 to 80 ms',
          label: 'not replicated',
          note: "Durations depend on the spectrum as well as on coupling; the surrogates' are short too.",
        },
      ],
    };
  },
});
