import { defineReproduction } from '#harness';
import { agreementClaims, measureAgreement } from './shared/agreement';

export default defineReproduction({
  title: 'Agreement with transfer entropy, in scalp EEG',
  paperFigures: ['4', 'S5B'],
  summary:
    'The paper had source-level MEG at 2035 Hz. These are orthogonalised scalp electrodes at 160, 500 and 250 Hz, with delays from their distances, and pairs within a hemisphere as in the paper. ' +
    'Recordings that have lost rank to ICA, as many in eegmat and nrem have, are not orthogonalised; their null has full rank, and is. ' +
    'Cleaning lowers the rank of eegmmidb, so the channels that orthogonalisation cannot use are left out, and so are epochs that touch a cut. ' +
    'Many of those delays are shorter than a sample, so we also give the agreement over all pairs at one delay, of 12.5, 10 and 12 ms. ' +
    "Granger orders go up to 20, which spans more time at these rates than the paper's 40. A claim of agreement holds within 0.15 of the paper's r.",
  datasets: ['eegmmidb', 'eegmat', 'nrem'],
  thumbnail: [1, 0],
  async compute() {
    const cohorts = Object.entries({
      eegmmidb: await measureAgreement('eegmmidb'),
      eegmat: await measureAgreement('eegmat'),
      nrem: await measureAgreement('nrem'),
    });
    return {
      figures: cohorts.map(([, { figure }]) => figure),
      claims: cohorts.flatMap(([dataset, agreement]) =>
        agreementClaims(`In ${dataset}`, agreement, dataset === 'nrem' ? 'not replicated' : 'unspecific'),
      ),
    };
  },
});
