import { loadRecording, mean, type Layer, type Recording } from '@restwave/core';
import { prepareRecording } from '@restwave/pipeline';
import { createSourceModel } from '@restwave/sources';
import { synchrony } from '@restwave/synchrony';
import { defineReproduction, loadCohort } from '#harness';
import { correlationsOf } from './shared/correlations';
import { fixed } from './shared/findings';

const SHARES = [1e-5, 1e-4, 1e-3, 1e-2];
const PAIRS = { 'IPL-L:IPL-R': [2, 3], 'PFC-L:PFC-R': [4, 5] } as const;

export default defineReproduction({
  title: 'The excess depends on the regularisation',
  paperFigures: [],
  datasets: ['eegmmidb'],
  summary:
    'The paper does not give its regularisation. This is the zero-lag correlation between the hemispheres in seven recordings, in a spherical head with LAURA on ' +
    '708 points and one unfiltered surrogate, over a thousandfold range. Our default of 0.001 keeps about half of the dimensions that 64 electrodes give. ' +
    'It was chosen with these recordings in view, so they are no independent test of it.',
  async compute() {
    const steps = synchrony.preprocessing('eeg', synchrony.options.parse({}));
    const recordings: Recording[] = [];
    for (const { recording } of await loadCohort('eegmmidb'))
      recordings.push(await loadRecording((await prepareRecording(recording, { steps })).source));
    const runs: { real: number[]; bias: number[] }[][] = [];
    for (const regularisation of SHARES) {
      const model = createSourceModel(recordings[0].channels, { gridPoints: 708, regularisation });
      runs.push(
        await Promise.all(
          recordings.map((recording, seed) => correlationsOf(recording, model, Object.values(PAIRS), seed)),
        ),
      );
    }
    const curve = (key: 'real' | 'bias', pair: number): number[] =>
      runs.map((subjects) => mean(subjects.map((one) => one[key][pair])));
    const excess = (pair: number): number[] => curve('real', pair).map((value, i) => value - curve('bias', pair)[i]);
    const lines = (label: string, y: number[]): Layer[] =>
      (['line', 'points'] as const).map((mark) => ({ mark, label, x: SHARES, y }));
    const claim = (pair: number): { statement: string; paper: string; ours: string; holds: boolean } => ({
      statement: `The mean r of ${Object.keys(PAIRS)[pair]} exceeds its bias at every regularisation`,
      paper: `an excess of ${['0.28', '0.31'][pair]}`,
      ours: excess(pair).map(fixed).join(', '),
      holds: excess(pair).every((value) => value > 0),
    });
    return {
      figures: [
        {
          title: 'Correlation and its bias',
          columns: 2,
          panels: Object.keys(PAIRS).map((title, pair) => ({
            kind: 'chart',
            title,
            x: { label: 'Regularisation', scale: 'log' },
            y: { label: 'Mean r' },
            layers: [...lines('Recording', curve('real', pair)), ...lines('Surrogate', curve('bias', pair))],
          })),
        },
      ],
      claims: [
        { ...claim(0), label: 'unspecific' },
        {
          ...claim(1),
          label: 'not replicated',
          note: 'It vanishes when the inverse is hardly regularised, and so amplifies the noise of single electrodes.',
        },
      ],
    };
  },
});
