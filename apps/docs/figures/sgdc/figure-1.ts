import { fitLine, formatNumber, sum } from '@restwave/core';
import type { Distribution } from '@restwave/sgdc';
import { defineReproduction } from '#harness';
import { correlate, list, present } from './shared/claims';
import { analyzeEyesClosed, exceeds } from './shared/cohort';

/** The exponent of a density that falls as a power, from the slope of its tail counts over the top tenth of events. */
function tailExponent({ values, counts }: Distribution): number {
  const tails = counts.map((_, i) => sum(counts.slice(i)));
  const kept = [...values.keys()].filter((i) => tails[i] <= tails[0] / 10 && tails[i] >= 10);
  return (
    fitLine(
      kept.map((i) => Math.log(values[i])),
      kept.map((i) => Math.log(tails[i])),
    ).slope - 1
  );
}

export default defineReproduction({
  title: 'Events are longer and larger than in phase surrogates',
  paperFigures: ['1', 'C.3'],
  summary:
    'Salient events at |z| > 3 in seven cleaned eyes-closed EEG recordings of one minute, against 50 A and 50 B surrogates of each, where the paper has 100. The paper has 84 Desikan-Killiany-Tourville regions from MEG at 1024 Hz. These are the 68 Desikan-Killiany regions from 64 electrodes at 160 Hz, so one time bin is 6.25 ms.',
  datasets: ['eegmmidb'],
  atlas: 'desikan',
  thumbnail: [0, 3],
  async compute() {
    const { subjects, group, figure } = await analyzeEyesClosed();
    const totals = (key: 'duration' | 'size', kind?: 'a' | 'b'): number[] =>
      subjects.map(
        (result) =>
          present((kind ? result.surrogates?.[kind] : result)?.totals[key], key) * (key === 'duration' ? 1000 : 1),
      );
    const { b } = present(group.surrogates, 'surrogates');
    const rates = [group, b].map((of) => present(of.totals.rate, 'rate'));
    const above = (['duration', 'size'] as const).map(
      (key) => group.profiles[key].filter((value, i) => value > b.profiles[key][i]).length,
    );
    const exponents = [group.distributions.duration, group.distributions.size].map(tailExponent);
    return {
      figures: () => [figure('The events that each channel joins'), figure('Duration and size of events')],
      claims: [
        {
          statement: 'Events outlast those of B surrogates',
          headline: 'Events are longer than in phase surrogates',
          paper: 'P < 0.001',
          ...exceeds(totals('duration'), totals('duration', 'b'), ' ms'),
          label: 'replicated',
        },
        {
          statement: 'Events are larger than those of B surrogates',
          headline: 'Events are larger than in phase surrogates',
          paper: 'P < 0.001',
          ...exceeds(totals('size'), totals('size', 'b'), ' regions'),
          label: 'replicated',
        },
        {
          statement: 'A surrogates fall shorter still in size',
          paper: 'B above A',
          ...exceeds(totals('size', 'b'), totals('size', 'a'), ' regions'),
          label: 'unspecific',
        },
        {
          statement: 'B surrogates do not reach the duration and size profiles',
          paper: 'not explained',
          ours: `the data's duration is higher at ${above[0]} of 68 regions, and size at ${above[1]}; the size profiles correlate at r = ${formatNumber(correlate(group.profiles.size, b.profiles.size), 2)}`,
          holds: Math.min(...above) > 61,
          label: 'replicated',
          note: 'It holds if the data are higher at nine regions in ten.',
        },
        {
          statement: 'B surrogates have about as many events',
          paper: 'almost identical',
          ours: `${formatNumber(rates[0])} a second in the data, and ${formatNumber(rates[1])} in the surrogates`,
          holds: Math.abs(rates[1] / rates[0] - 1) < 0.2,
          label: 'unspecific',
          note: 'It holds within 20%.',
        },
        {
          statement: 'The tails of duration and size are steep',
          paper: 'exponents of about −3 or less',
          ours: list(exponents),
          holds: Math.max(...exponents) < -2.7,
          label: 'unspecific',
          note: 'Slopes over the top tenth of events, while ten remain. It holds if both are below −2.7. A critical process has −2 and −1.5.',
        },
      ],
    };
  },
});
