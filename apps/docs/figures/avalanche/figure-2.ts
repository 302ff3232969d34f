import type { Density } from '@restwave/avalanche';
import { formatNumber } from '@restwave/core';
import { defineReproduction } from '#harness';
import { avalancheCohorts, COHORT_NOTE, DATASETS, inMs, isAlphaCycle, known, near, onEach } from './shared/cohorts';

function densityAt({ x, density }: Density, time: number): number {
  return density[x.findIndex((centre) => centre >= time)];
}

export default defineReproduction({
  title: 'Two regimes of quiet times, either side of an alpha cycle',
  paperFigures: ['2'],
  summary: `$C(t)$ is the mean over subjects, quiet times are pooled, and $\\rho$ is the mean of the subjects' own. An exponent agrees if it is within a quarter of the paper's for EEG. ${COHORT_NOTE}`,
  datasets: DATASETS,
  thumbnail: [0, 1],
  async compute() {
    const cohorts = await avalancheCohorts();
    return {
      figures: () =>
        ['Two regimes in time', 'Increments of size against quiet times'].flatMap((title) =>
          cohorts.map((cohort) => cohort.figure(title)),
        ),
      claims: [
        ...onEach(
          cohorts,
          {
            statement: 'C(t) falls faster below 20 ms than from 120 ms to 1 s',
            paper: 'γ of 0.66 and 0.23',
            labels: ['unspecific', 'unspecific', 'unspecific'],
          },
          ({ group }) => {
            const { short, long } = known(group.autocorrelation);
            return [`${formatNumber(short)} and ${formatNumber(long)}`, known(short) > known(long)];
          },
        ),
        ...onEach(
          cohorts,
          {
            statement: "The exponents of C(t) have the paper's values",
            paper: '0.66 and 0.23',
            labels: ['not replicated', 'not replicated', 'not replicated'],
          },
          ({ group }) => {
            const { short, long } = known(group.autocorrelation);
            return [
              `${formatNumber(short)} and ${formatNumber(long)}`,
              near(known(short), 0.66) && near(known(long), 0.23),
            ];
          },
        ),
        ...onEach(
          cohorts,
          {
            statement: 'The plateau of C(t) ends at an alpha cycle',
            paper: 'about 100 ms',
            note: 'Holds from 70 to 130 ms.',
            labels: ['replicated', 'replicated', 'not replicated'],
          },
          ({ group }) => {
            const { time } = known(group.autocorrelation?.crossover);
            return [inMs(time), isAlphaCycle(time)];
          },
        ),
        ...onEach(
          cohorts,
          {
            statement: 'The density of quiet times steepens at an alpha cycle',
            headline: 'Quiet times have two regimes, which meet at an alpha cycle',
            paper: 'about 100 ms',
            note: 'Holds from 70 to 130 ms.',
            labels: ['unspecific', 'not replicated', 'replicated'],
          },
          ({ group }) => {
            const { time, before, after } = known(group.quiet.crossover);
            return [
              `${inMs(time)}, from ${formatNumber(before, 2)} to ${formatNumber(after)}`,
              isAlphaCycle(time) && after > before,
            ];
          },
        ),
        ...onEach(
          cohorts,
          {
            statement: 'Quiet times below 80 ms have an exponent near 1',
            paper: '1.08',
            labels: ['not replicated', 'not replicated', 'not replicated'],
          },
          ({ group }) => {
            const { exponent } = known(group.quiet.short);
            return [formatNumber(exponent), near(exponent, 1.08)];
          },
        ),
        ...onEach(
          cohorts,
          {
            statement: 'Those from 120 ms to 1 s have an exponent near 2',
            paper: '2.08',
            labels: ['unspecific', 'not replicated', 'not replicated'],
          },
          ({ group }) => {
            const { exponent } = known(group.quiet.long);
            return [formatNumber(exponent), near(exponent, 2.08)];
          },
        ),
        ...onEach(
          cohorts,
          {
            statement: 'In both regimes a power law beats an exponential',
            paper: 'R of 567 and 72',
            labels: ['not replicated', 'replicated', 'replicated'],
          },
          ({ group }) => {
            const tests = [group.quiet.short, group.quiet.long].map((regime) => known(regime).exponential);
            return [
              tests.map(({ ratio, p }) => `${formatNumber(ratio)} (p = ${formatNumber(p, 2)})`).join(' and '),
              tests.every(({ ratio, p }) => ratio > 0 && p < 0.05),
            ];
          },
        ),
        ...onEach(
          cohorts,
          {
            statement: 'Phase surrogates have exponential quiet times, and the recordings do not',
            headline: 'Quiet times are heavy-tailed',
            paper: 'exponential; heavy-tailed',
            note: 'An exponential has SD/mean = 1. Holds if surrogates are within 0.15 of that and recordings are above 1.5.',
            labels: ['replicated', 'replicated', 'replicated'],
          },
          ({ group }) => {
            const [chance, real] = [group.surrogate?.quiet.variation, group.quiet.variation].map(known);
            return [
              `SD/mean of ${formatNumber(chance)}; ${formatNumber(real)}`,
              Math.abs(chance - 1) < 0.15 && real > 1.5,
            ];
          },
        ),
        ...onEach(
          cohorts,
          {
            statement: 'Leaving out small avalanches changes the density least at 100 ms',
            paper: 'a fixed point, with a fall before and a rise after',
            note: 'The density between avalanches above the 75th percentile of size over that of all, at 10 ms, 100 ms and 1 s.',
            labels: ['unspecific', 'replicated', 'replicated'],
          },
          ({ group }) => {
            const ratios = [0.01, 0.1, 1].map(
              (time) => densityAt(group.conditioned[1], time) / densityAt(group.quiet, time),
            );
            const [before, at, after] = ratios.map(Math.log);
            return [
              `ratios of ${ratios.map((ratio) => formatNumber(ratio, 2)).join(', ')}`,
              -before > Math.abs(at) && after > Math.abs(at),
            ];
          },
        ),
        ...onEach(
          cohorts,
          {
            statement: 'Large changes of size, either way, come with short quiet times',
            headline: 'Large changes of size come with short quiet times',
            paper: 'ρ of 0.13 and −0.18',
            note: 'Holds if both signs agree and both differ from shuffled sizes at p < 0.05.',
            labels: ['unspecific', 'replicated', 'replicated'],
          },
          ({ group }) => {
            const { negative, positive, shuffled } = group.incrementCorrelation;
            const worst = Math.max(known(shuffled.negative).p, known(shuffled.positive).p);
            return [
              `${formatNumber(negative, 2)} and ${formatNumber(positive, 2)}; the larger p is ${formatNumber(worst, 2)}`,
              known(negative) > 0 && known(positive) < 0 && worst < 0.05,
            ];
          },
        ),
      ],
    };
  },
});
