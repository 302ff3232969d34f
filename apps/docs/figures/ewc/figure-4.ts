import { defineReproduction } from '#harness';
import { agreementClaims, measureAgreement } from './shared/agreement';

export default defineReproduction({
  title: 'Agreement with transfer entropy',
  paperFigures: ['4', 'S5B'],
  summary:
    'The paper’s atlas, delays and pairs within a hemisphere, on seven cleaned eyes-closed EEG recordings at 160 Hz, where it had MEG at 2035 Hz. ' +
    'Its 100 regions cannot be orthogonalised from 64 electrodes, so they keep their leakage; [the electrodes can be](./figure-4-scalp). ' +
    'Many delays are shorter than a sample, so we also give the agreement over all pairs at one delay of 12.5 ms. ' +
    "Granger orders go up to 20, which spans more time at this rate than the paper's 40. A claim of agreement holds within 0.15 of the paper's r.",
  datasets: ['eegmmidb'],
  atlas: 'schaefer100',
  thumbnail: [0, 4],
  async compute() {
    const agreement = await measureAgreement('eegmmidb');
    return { figures: [agreement.figure], claims: agreementClaims('On the atlas', agreement) };
  },
});
