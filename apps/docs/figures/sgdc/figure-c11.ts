import { formatNumber } from '@restwave/core';
import { defineReproduction } from '#harness';
import { alphaAndRest, meanKnown, present } from './shared/claims';
import { analyzeEyesClosed } from './shared/cohort';

export default defineReproduction({
  title: 'Consistency around the events of each cluster',
  paperFigures: ['C.11'],
  summary: String.raw`SGDC on the channels of each event, for the two clusters of [Figure 3](./figure-3) and for the same events at 20 sets of random times. The paper uses each event's own interval. At 160 Hz that is about three samples, with no DFT bin in alpha, so this uses one second centred on the event, over 1 to 48 Hz. Panel E, the model's SGDC($\omega$), is [with the model](./figure-6-recordings).`,
  datasets: ['eegmmidb'],
  atlas: 'desikan',
  async compute() {
    const { group, figure } = await analyzeEyesClosed();
    const frequencies = present(group.eventSgdcFrequencies, 'frequencies');
    const [first, second] = present(group.clustering, 'clusters').clusters.map(({ sgdc, sgdcOfSurrogates }) => {
      const own = present(sgdc, 'consistency');
      const chance = present(sgdcOfSurrogates, 'surrogates');
      return {
        levels: [own, chance].map(({ byChannel }) => meanKnown(byChannel)),
        excess: alphaAndRest(
          own.byFrequency.map((value, k) => value - chance.byFrequency[k]),
          frequencies,
        ),
      };
    });
    const raised = ({ levels }: typeof first): boolean => levels[0] > 1.1 * levels[1];
    const against = ({ levels }: typeof first): string =>
      `${formatNumber(levels[0])} against ${formatNumber(levels[1])}`;
    return {
      figures: () => [figure('Consistency around events, by cluster')],
      claims: [
        {
          statement: 'Only cluster 2 has |SGDC(r)| above its C surrogates',
          paper: 'cluster 2 alone',
          ours: `cluster 1: ${against(first)}; cluster 2: ${against(second)}`,
          holds: raised(second) && !raised(first),
          label: 'not replicated',
          note: 'Above means by more than 10%.',
        },
        {
          statement: 'In cluster 2, |SGDC(ω)| rises around alpha',
          paper: 'a peak in alpha',
          ours: `above its surrogates by ${formatNumber(second.excess[0], 2)} in 8 to 13 Hz, and by ${formatNumber(second.excess[1], 2)} elsewhere`,
          holds: second.excess[0] > Math.max(0, second.excess[1]),
          label: 'unspecific',
        },
      ],
    };
  },
});
