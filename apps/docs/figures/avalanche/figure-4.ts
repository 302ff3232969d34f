import { joinAvalanches, measureOmori } from '@restwave/avalanche';
import { formatNumber, type Layer, type Panel } from '@restwave/core';
import { defineReproduction } from '#harness';
import { avalancheCohorts, COHORT_NOTE, DATASETS, known, meanIncrement, onEach, type Cohort } from './shared/cohorts';

function sequencePanel({ name, subjects: [first], group }: Cohort): Panel {
  const { start, size } = first.avalanches;
  const shown = [...start.keys()].filter((i) => start[i] < 35);
  const layers: Layer[] = [
    {
      mark: 'line',
      x: shown.flatMap((i) => [start[i], start[i], start[i]]),
      y: shown.flatMap((i) => [0, size[i], 0]),
      color: 0,
    },
    { mark: 'rules', axis: 'y', at: [known(group.omori).mainSize], label: 'Main size', color: 1, dashed: true },
  ];
  return {
    kind: 'chart',
    title: name,
    span: 2,
    aspect: 0.4,
    x: { label: 'Time', unit: 's' },
    y: { label: 'Size (events)' },
    layers,
  };
}

function thresholdPanel({ name, subjects, group }: Cohort): Panel {
  const pooled = joinAvalanches(
    subjects.map(({ avalanches, quietTimes, binWidth, segmentEnds }) => ({
      ...avalanches,
      quietTimes,
      binWidth,
      segmentEnds,
    })),
  );
  const layers = [1, 2, 3].map((times, color): Layer => {
    const omori = measureOmori(pooled, { mainSize: Math.floor(times * known(group.omori).mainSize) });
    return {
      mark: 'line',
      x: omori.times,
      y: omori.raw.rate,
      label: `s* = ${omori.mainSize}: exponent ${formatNumber(omori.raw.slope, 2)}`,
      color,
    };
  });
  return {
    kind: 'chart',
    title: name,
    x: { label: 'Time since the main avalanche', unit: 's', scale: 'log' },
    y: { label: 'Avalanches', unit: '1/s', scale: 'log' },
    layers,
  };
}

export default defineReproduction({
  title: 'The Omori law after large avalanches',
  paperFigures: ['4'],
  summary: `Main avalanches are those larger than 0.15 times the channels, and subjects are pooled. An exponent is the log-log slope from 40 ms to 2.5 s. Beside the paper's rate we give the rate per time observed, which is flat for a Poisson process. ${COHORT_NOTE}`,
  datasets: DATASETS,
  async compute() {
    const cohorts = await avalancheCohorts();
    return {
      figures: () => [
        ...cohorts.map((cohort) => cohort.figure('Omori sequences')),
        {
          title: 'The first 35 s of the first subject, and the pooled rate for other main sizes',
          columns: 3,
          panels: cohorts.flatMap((cohort) => [sequencePanel(cohort), thresholdPanel(cohort)]),
        },
      ],
      claims: [
        ...onEach(
          cohorts,
          {
            statement: 'The rate after a main avalanche falls as a power of time',
            headline: 'Large avalanches are followed by an Omori law',
            paper: 'an exponent of 0.53 to 0.94',
            labels: ['replicated', 'replicated', 'replicated'],
          },
          ({ group }) => {
            const slope = known(group.omori?.raw.slope);
            return [formatNumber(slope, 2), slope >= 0.53 && slope <= 0.94];
          },
        ),
        ...onEach(
          cohorts,
          {
            statement: 'A power law describes it better than an exponential',
            paper: 'R = 70',
            labels: ['unspecific', 'unspecific', 'unspecific'],
          },
          ({ group }) => {
            const { ratio, p } = known(group.omori?.raw.fits).againstExponential;
            return [`R = ${formatNumber(ratio)}, p = ${formatNumber(p, 2)}`, ratio > 0 && p < 0.05];
          },
        ),
        ...onEach(
          cohorts,
          {
            statement: 'It is flat for phase surrogates',
            paper: 'independent of t',
            note: 'Holds if the slope is within ±0.1. The raw rate falls because sequences end.',
            labels: ['not replicated', 'not replicated', 'not replicated'],
          },
          ({ group }) => {
            const slope = known(group.surrogate?.omori?.raw.slope);
            return [`exponent ${formatNumber(slope, 2)}`, Math.abs(slope) < 0.1];
          },
        ),
        ...onEach(
          cohorts,
          {
            statement: 'Per time observed, it falls in the recordings and is flat for surrogates',
            paper: 'implied',
            note: 'Holds if the slope is above 0.1 for recordings, and within ±0.1 for surrogates. The surrogates of eegmmidb and eegmat lie near that limit, and other random phases fall on either side of it.',
            labels: ['not replicated', 'unspecific', 'unspecific'],
          },
          ({ group }) => {
            const [real, chance] = [group.omori, group.surrogate?.omori].map((omori) => known(omori?.observed.slope));
            return [
              `exponent ${formatNumber(real, 2)}, against ${formatNumber(chance, 2)}`,
              real > 0.1 && Math.abs(chance) < 0.1,
            ];
          },
        ),
        ...onEach(
          cohorts,
          {
            statement: 'In the first 100 ms of a sequence, sizes fall',
            paper: 'mean Δs < 0',
            note: 'Holds if the mean is two standard errors below zero. The fall from the main avalanche itself is left out.',
            labels: ['not replicated', 'not replicated', 'not replicated'],
          },
          ({ group }) => {
            const [mean, sem] = meanIncrement(known(group.omori), 0.1);
            return [`${formatNumber(Number(mean.toFixed(3)), 2)} ± ${formatNumber(sem, 2)}`, mean < -2 * sem];
          },
        ),
      ],
    };
  },
});
