import { defineReproduction } from '#harness';
import { recordedCohort, RECORDINGS_NOTE } from './shared/cohorts';
import { figureOne } from './shared/figures';
import { ACROSS, check, excessMapReaches, networkHas, zeroPhaseExcess } from './shared/findings';

export default defineReproduction({
  title: 'Networks of the PCC and the SMA, in recordings',
  paperFigures: ['1'],
  summary: `${RECORDINGS_NOTE} Maps are means over subjects; the time courses are the first subject's.`,
  datasets: ['eegmmidb'],
  async compute() {
    const cohort = await recordedCohort();
    const headline = 'The PCC and the SMA each have a network with distant nodes';
    const excesses = [
      excessMapReaches(0, ['IPL-L', 'IPL-R'], 'each IPL'),
      excessMapReaches(1, ['PFC-L', 'PFC-R'], 'each PFC'),
    ].map((finding) => check(cohort, finding).ours);
    return {
      figures: figureOne(cohort),
      tables: [
        {
          name: "Our own addition: the map minus the surrogates', as a share of the seed's variance",
          columns: { Seed: ['PCC', 'SMA'], Near: ['IPL-L, IPL-R', 'PFC-L, PFC-R'], 'Highest excess': excesses },
        },
      ],
      claims: [
        { ...check(cohort, networkHas('PCC', ['IPL-L', 'IPL-R'], 'each IPL')), headline, label: 'not replicated' },
        { ...check(cohort, networkHas('SMA', ['PFC-L', 'PFC-R'], 'each PFC')), headline, label: 'not replicated' },
        { ...check(cohort, networkHas('SMA', ['Thalamus'], 'the thalamus')), headline, label: 'not replicated' },
        { ...check(cohort, zeroPhaseExcess(ACROSS, 'both pairs across the hemispheres')), label: 'replicated' },
      ],
    };
  },
});
