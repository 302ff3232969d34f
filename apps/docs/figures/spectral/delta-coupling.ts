import { formatNumber, mean, standardError } from '@restwave/core';
import { measureCoupling } from '@restwave/spectral';
import { defineReproduction } from '#harness';
import { COHORT_NOTE, laplacians, POSTERIOR } from './shared/cohort';

const BANDS: Record<string, [number, number]> = { 'θ and α': [6, 13], β: [15, 30], γ: [30, 55] };

export default defineReproduction({
  title: 'Coupling to the phase at 3 to 4 Hz',
  paperFigures: [],
  summary: `A ridge at Δf = 3 Hz would suggest that the amplitude of θ and α follows the phase at 3 to 4 Hz. The paper looked for that, did not find it, and shows no figure. This is the Modulation Index minus that of four scrambled controls, averaged over 13 posterior sites. The paper gives no edges for θ and α; ours are 6 and 13 Hz. ${COHORT_NOTE}`,
  datasets: ['eegmmidb'],
  async compute() {
    const names = Object.keys(BANDS);
    const subjects: number[][] = [];
    for (const recording of await laplacians()) {
      const { index } = await measureCoupling(recording, {
        sites: POSTERIOR,
        phaseBands: [[3, 4]],
        amplitudeBands: Object.values(BANDS),
      });
      subjects.push(names.map((_, band) => mean(index.data.filter((_, cell) => cell % names.length === band))));
    }
    const byBand = names.map((_, band) => subjects.map((indices) => indices[band]));
    const raised = subjects.filter(([slow, ...others]) => slow > Math.max(0, ...others)).length;
    const values = names.map((name, band) => `${name} ${formatNumber(1e4 * mean(byBand[band]), 2)}`).join(', ');
    return {
      figures: [
        {
          title: 'Coupling at posterior sites',
          caption: 'Bars give one standard error over subjects.',
          panels: [
            {
              kind: 'chart',
              x: { label: 'Band of the amplitude', categories: names },
              y: { label: 'Modulation Index minus control' },
              layers: [{ mark: 'bars', x: [...names.keys()], y: byBand.map(mean), error: byBand.map(standardError) }],
            },
          ],
        },
      ],
      claims: [
        {
          statement: 'At posterior sites, θ and α amplitude is not selectively coupled to the phase at 3 to 4 Hz',
          paper: 'not selectively elevated',
          ours: `${values} (× 10⁻⁴); θ and α lead in ${raised} of ${subjects.length} subjects`,
          holds: raised < subjects.length - 1,
          label: 'unspecific',
          note: 'It fails if their index is positive, and the highest of the three, in at least six of seven subjects.',
        },
      ],
    };
  },
});
