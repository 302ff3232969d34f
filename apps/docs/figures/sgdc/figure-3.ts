import { argMax, formatNumber, rowsOf } from '@restwave/core';
import { defineReproduction } from '#harness';
import { alphaAndRest, list, present, meanRows } from './shared/claims';
import { analyzeEyesClosed } from './shared/cohort';

export default defineReproduction({
  title: 'Events fall into two clusters',
  paperFigures: ['3'],
  summary:
    'The events of seven eyes-closed EEG recordings, clustered by their spectral matrices: the consensus of 100 Louvain runs at resolution 1 on a seeded sample of 1,000, with the rest assigned by modularity gain. Distance grows with the number of regions in an event, so a split by size is expected of any data; the alpha content is the part that is not built in.',
  datasets: ['eegmmidb'],
  atlas: 'desikan',
  async compute() {
    const { subjects, group, figure } = await analyzeEyesClosed();
    const { counts, clusters, contrast, sweep } = present(group.clustering, 'clusters');
    const { duration, size } = present(contrast, 'contrast');
    const frequencies = present(group.esmFrequencies, 'frequencies');
    const ratios = clusters
      .map(({ meanEsm }) => alphaAndRest(meanEsm.data, frequencies))
      .map(([alpha, rest]) => alpha / rest);
    const sustained = clusters
      .map(({ waveform }) => meanRows(rowsOf(waveform).filter((row) => !row.some(Number.isNaN))))
      .map((mean) => mean.slice(-11).reduce((a, b) => a + b) / 11);
    const significant = [duration, size].map(({ pByChannel }) => pByChannel.filter((p) => p < 0.05).length);
    const { steps, sampled } = present(sweep, 'sweep');
    const grouping = steps.filter(({ zRand, clusters: count }) => zRand !== null && 2 * count <= sampled);
    const best = grouping.length ? grouping[argMax(grouping.map(({ zRand }) => zRand ?? NaN))] : undefined;
    return {
      figures: () =>
        ['Spectra and waveforms of the clusters', 'Duration and size by cluster', 'Resolution sweep'].map(figure),
      claims: [
        {
          statement: 'Louvain finds two clusters',
          headline: 'Events fall into two clusters',
          paper: '2',
          ours: `${counts.length}, of ${counts.map((count) => formatNumber(count)).join(' and ')} events; two in ${subjects.filter(({ clustering }) => clustering?.counts.length === 2).length} of 7 single recordings`,
          holds: counts.length === 2,
          label: 'unspecific',
        },
        {
          statement: 'Runs agree best near resolution 1',
          paper: '0.9 to 1.1',
          ours: !best
            ? 'no resolution groups the events'
            : `at ${best.resolution}, with ${formatNumber(best.clusters)} clusters; ${grouping.length} of ${steps.length} resolutions group the events at all`,
          holds: grouping.length > 1 && !!best && best.resolution >= 0.9 && best.resolution <= 1.1,
          label: 'not replicated',
          note: 'Affinities are nearly uniform, so below resolution 1 there is one cluster, and above it most events stand alone. Runs agree perfectly on those too, so they are passed over. A best resolution needs at least two to choose from.',
        },
        {
          statement: 'Events of cluster 2 are longer and larger',
          headline: 'One cluster has longer and larger events, with more alpha',
          paper: 'P < 0.001',
          ours: `by ${formatNumber(1000 * duration.difference)} ms and ${formatNumber(size.difference)} regions; p = ${list([duration.p, size.p], 1)}`,
          holds: [duration, size].every(({ difference, p }) => difference > 0 && p < 0.001),
          label: 'unspecific',
        },
        {
          statement: 'That is significant in every region',
          paper: 'all 84 regions',
          ours: `duration at ${significant[0]} and size at ${significant[1]} of 68`,
          holds: Math.min(...significant) === 68,
          label: 'not replicated',
          note: 'At 0.05 after Bonferroni correction: 10,000 permutations cannot give a corrected p below 0.0068. The paper has 41 subjects.',
        },
        {
          statement: 'Cluster 2 has the more marked alpha peak',
          headline: 'One cluster has longer and larger events, with more alpha',
          paper: 'more marked',
          ours: `8 to 13 Hz over other frequencies: ${list(ratios)} in clusters 1 and 2`,
          holds: ratios[1] > ratios[0],
          label: 'unspecific',
        },
        {
          statement: 'The waveform of cluster 1 is the briefer',
          paper: 'shorter',
          ours: `${list(sustained)} SD from 50 to 100 ms after the start, in clusters 1 and 2`,
          holds: sustained[0] < sustained[1],
          label: 'unspecific',
        },
      ],
    };
  },
});
