import {
  argMax,
  formatNumber,
  histogram,
  linearSpace,
  samplesWithin,
  studentTail,
  zScore,
  type ChartPanel,
} from '@restwave/core';
import { groupDelayConsistency } from '@restwave/sgdc';
import { defineReproduction, type Claim } from '#harness';
import { correlate, meanRows } from './shared/claims';
import { analyzeEyesClosed, preparedRecordings } from './shared/cohort';
import { kolmogorovSmirnov } from './shared/kolmogorov';

const SALIENT = { label: 'Salient samples', unit: '%' };
const EDGES = linearSpace(-8, 8, 65);

export default defineReproduction({
  title: 'Channels with more salient samples have more consistent delays',
  paperFigures: ['C.10'],
  summary:
    'The share of samples beyond 3 SD in each region, against its |SGDC(r)| and its kurtosis; means over seven eyes-closed EEG recordings. The paper does not say which band it uses here, so both alpha and the whole pass band are shown.',
  datasets: ['eegmmidb'],
  atlas: 'desikan',
  async compute() {
    const { group, channels } = await analyzeEyesClosed();
    const recordings = await preparedRecordings();
    const salient = group.profiles.active.map((share) => 100 * share);
    const extremes = [argMax(salient), argMax(salient.map((value) => -value))];
    const scoresOf = (channel: number): Float64Array[] =>
      recordings.map(({ data, segments }) => zScore(samplesWithin(data[channel], segments)));
    const [most, fewest] = extremes.map((channel) => Float64Array.from(scoresOf(channel).flatMap((own) => [...own])));
    const difference = kolmogorovSmirnov(most, fewest);
    const densityOf = (channel: number): Float64Array =>
      meanRows(scoresOf(channel).map((scores) => histogram(scores, EDGES).map((count) => (4 * count) / scores.length)));
    const broadband = meanRows(
      recordings.map((recording) => groupDelayConsistency(recording, { band: [0.5, 48] }).byChannel),
    );
    const measures: [string, Float64Array, Claim['label']][] = [
      ['|SGDC(r)| in 8 to 13 Hz', group.profiles.sgdc, 'replicated'],
      ['|SGDC(r)| in 0.5 to 48 Hz', broadband, 'replicated'],
      ['Excess kurtosis', group.profiles.kurtosis, 'unspecific'],
    ];
    const densities: ChartPanel = {
      kind: 'chart',
      span: 2,
      title: 'The channels with the most and the fewest',
      x: { label: 'Amplitude', unit: 'SD' },
      y: { label: 'Density', scale: 'log' },
      layers: extremes.map((channel) => ({
        mark: 'line',
        x: EDGES.slice(1).map((edge) => edge - 0.125),
        y: densityOf(channel),
        label: channels[channel].name,
      })),
    };
    const scatters = measures.map(([label, y]): ChartPanel => ({
      kind: 'chart',
      x: SALIENT,
      y: { label },
      layers: [{ mark: 'points', x: salient, y, color: 'ink' }],
    }));
    return {
      figures: [
        {
          title: 'Salient samples',
          columns: 3,
          panels: [
            { kind: 'scalp', sites: channels, values: salient, color: SALIENT, marked: extremes },
            densities,
            ...scatters,
          ],
        },
      ],
      claims: [
        {
          statement:
            'The channels with the most and the fewest salient samples differ in their distribution of amplitudes',
          paper: 'P < 0.001',
          ours: `D = ${formatNumber(difference.distance, 2)}, p = ${formatNumber(difference.p, 1)}`,
          holds: difference.p < 0.001,
          label: 'replicated',
          note: 'The Kolmogorov-Smirnov test on all subjects’ z-scores, as in the paper. It takes successive samples as independent, and the two channels were chosen for their difference.',
        },
        ...measures.map(([name, values, label]) => {
          const r = correlate(salient, values);
          const p = 2 * studentTail(Math.abs(r) * Math.sqrt((channels.length - 2) / (1 - r * r)), channels.length - 2);
          const note =
            'By Student’s t over channels, as in the paper, although neighbouring regions are not independent.';
          return {
            statement: `${name} follows the salient samples`,
            paper: 'significant',
            ours: `r = ${formatNumber(r, 2)}, p = ${formatNumber(p, 1)}`,
            holds: r > 0 && p < 0.05,
            label,
            note,
          };
        }),
      ],
    };
  },
});
