import type { ChartPanel } from '@restwave/core';
import { defineReproduction } from '#harness';
import { correlate, correlationClaim, present } from './shared/claims';
import { analyzeEyesClosed } from './shared/cohort';

const MODES = { starting: 'start', peak: 'peak', ending: 'end' } as const;
type Mode = keyof typeof MODES;

export default defineReproduction({
  title: 'Where each cluster starts, peaks and ends',
  paperFigures: ['C.5', 'C.6'],
  summary:
    'The propagation modes of the two clusters of [Figure 3](./figure-3): for each channel, the share of events in whose first, fullest and last time bin it is active. At 160 Hz many events last one or two bins, so the three modes overlap more than they can at 1024 Hz.',
  datasets: ['eegmmidb'],
  atlas: 'desikan',
  async compute() {
    const { group, channels, figure } = await analyzeEyesClosed();
    const [first, second] = present(group.clustering, 'clusters').clusters.map(({ profiles }) => profiles);
    const between = (mode: Mode): number => correlate(first[mode], second[mode]);
    const panels = (Object.keys(MODES) as Mode[]).map((mode): ChartPanel => ({
      kind: 'chart',
      x: { label: 'Channel', categories: channels.map(({ name }) => name) },
      y: { label: `Events that ${MODES[mode]} here`, unit: '%' },
      layers: [first, second].map((profiles, i) => ({
        mark: 'line',
        x: [...channels.keys()],
        y: profiles[mode].map((share) => 100 * share),
        label: `Cluster ${i + 1}`,
      })),
    }));
    return {
      figures: () => [
        figure('Where each cluster starts, peaks and ends'),
        { title: 'The same as profiles', columns: 1, panels: panels.map((panel) => ({ ...panel, aspect: 0.25 })) },
      ],
      claims: [
        correlationClaim(
          'Events of cluster 1 end where they start',
          0.995,
          correlate(first.starting, first.ending),
          'unspecific',
        ),
        correlationClaim('They also peak there', 0.978, correlate(first.starting, first.peak), 'unspecific'),
        correlationClaim(
          'Events of cluster 2 end where they start',
          0.895,
          correlate(second.starting, second.ending),
          'replicated',
        ),
        correlationClaim('They peak elsewhere', -0.298, correlate(second.starting, second.peak), 'not replicated'),
        correlationClaim('The two clusters start at the same places', 0.708, between('starting'), 'not replicated'),
        {
          ...correlationClaim('They peak at opposite places', -0.841, between('peak'), 'unspecific'),
          holds: between('peak') < -0.5,
          note: 'It holds if r is below −0.5. A margin around the paper’s value would part the recordings from a null that is nearly the same.',
        },
        correlationClaim('They end at the same places', 0.718, between('ending'), 'not replicated'),
      ],
    };
  },
});
