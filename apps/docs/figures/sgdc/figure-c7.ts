import { formatNumber, mean, median, standardDeviation } from '@restwave/core';
import { defineReproduction } from '#harness';
import { present } from './shared/claims';
import { analyzeEyesClosed, exceeds } from './shared/cohort';

export default defineReproduction({
  title: 'Amplitudes stop being Gaussian near 3 SD',
  paperFigures: ['C.7', 'C.8'],
  summary:
    'The optimal threshold of Appendix C.1 for seven eyes-closed EEG recordings, and for one A and one B surrogate of each. The paper gives no weights for its RMS error; these are the empirical density.',
  datasets: ['eegmmidb'],
  atlas: 'desikan',
  async compute() {
    const { subjects, firstSubjectFigure } = await analyzeEyesClosed();
    const data = subjects.map(({ optimalThreshold }) => present(optimalThreshold, 'threshold').threshold);
    const [a, b] = (['a', 'b'] as const).map((kind) =>
      subjects.map(({ surrogates }) => present(surrogates?.[kind].optimalThreshold, 'threshold')),
    );
    const x = subjects.map((_, i) => i + 1);
    const layers = Object.entries({ Data: data, 'B surrogate': b, 'A surrogate': a }).map(
      ([label, y]) => ({ mark: 'points', x, y, label }) as const,
    );
    return {
      figures: () => [
        { ...firstSubjectFigure('Amplitudes against a Gaussian'), title: 'The procedure, for S001 (C.7)' },
        {
          title: 'All subjects (C.8)',
          panels: [
            {
              kind: 'chart',
              x: { label: 'Subject', domain: [0.5, 7.5] },
              y: { label: 'Optimal threshold', unit: 'SD' },
              layers,
            },
          ],
        },
      ],
      claims: [
        {
          statement: 'The optimal threshold is near 3',
          headline: 'Amplitudes stop being Gaussian near 3 SD',
          paper: '3.08 ± 0.23',
          ours: `${formatNumber(mean(data))} ± ${formatNumber(standardDeviation(data), 2)}; median ${formatNumber(median(data))}`,
          holds: Math.abs(mean(data) - 3.08) < 0.46,
          label: 'replicated',
          note: 'It holds if the mean is within two of the paper’s standard deviations.',
        },
        {
          statement: 'It is higher in A surrogates',
          paper: '5.0 ± 0.23',
          ...exceeds(a, data),
          label: 'replicated',
        },
        { statement: 'It is higher in B surrogates', paper: '4.7 ± 0.58', ...exceeds(b, data), label: 'replicated' },
      ],
    };
  },
});
