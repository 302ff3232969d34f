import { avalanche, findAvalanches, rasterOfRecording, type Raster } from '@restwave/avalanche';
import {
  argMax,
  formatNumber,
  mean,
  parseOptions,
  sum,
  zScore,
  type Figure,
  type Layer,
  type Panel,
  type Recording,
  loadRecording,
} from '@restwave/core';
import { prepareRecording } from '@restwave/pipeline';
import { defineReproduction, loadCohort } from '#harness';
import { avalancheCohorts, COHORT_NOTE, DATASETS, known, onEach, type Cohort } from './shared/cohorts';

function eventsBetween({ active, binWidth }: Raster, from: number, to: number): { time: number; channel: number }[] {
  return active.flatMap((bins, channel) =>
    Array.from(bins, (bin) => ({ time: bin * binWidth, channel })).filter(({ time }) => time >= from && time < to),
  );
}

function tracePanel(recording: Recording, channel: number, from: number, to: number): Panel {
  const { sampleRate, segments, data, channels } = recording;
  const scores = zScore(data[channel], segments);
  const samples = [...scores.keys()].filter((i) => i >= from * sampleRate && i < to * sampleRate);
  const peaks = [...rasterOfRecording(recording, { binSamples: 1 }).active[channel]].filter((i) => samples.includes(i));
  const at = (indices: number[]): { x: number[]; y: number[] } => ({
    x: indices.map((i) => i / sampleRate),
    y: indices.map((i) => scores[i]),
  });
  const layers: Layer[] = [
    { mark: 'line', ...at(samples), color: 'ink' },
    { mark: 'rules', axis: 'y', at: [-3, 3], label: 'Threshold', color: 1 },
    { mark: 'points', ...at(peaks), label: 'Events', color: 0 },
  ];
  return {
    kind: 'chart',
    title: channels[channel].name,
    span: 3,
    aspect: 0.2,
    x: { label: 'Time', unit: 's', domain: [from, to] },
    y: { label: 'Amplitude', unit: 'SD' },
    layers,
  };
}

async function example({ name }: Cohort): Promise<Figure> {
  const [first] = await loadCohort(name);
  const steps = avalanche.preprocessing('eeg', parseOptions(avalanche.options));
  const recording = await loadRecording((await prepareRecording(first.recording, { steps })).source);
  const raster = rasterOfRecording(recording);
  const { start, duration, size } = findAvalanches(raster);
  const largest = argMax(size);
  const from = start[largest];
  const to = start[largest] + duration[largest];
  const half = raster.binWidth / 2;
  const around = eventsBetween(raster, from - 1, from + 3);
  const inside = eventsBetween(raster, from - half, to - half).sort((a, b) => a.time - b.time);
  const busiest = argMax(
    recording.channels.map((_, index) => around.filter(({ channel }) => channel === index).length),
  );
  return {
    title: `Events and one avalanche: ${name}, ${first.name}`,
    columns: 3,
    panels: [
      tracePanel(recording, busiest, from - 1, from + 3),
      {
        kind: 'chart',
        title: 'All channels',
        span: 2,
        aspect: 0.4,
        x: { label: 'Time', unit: 's', domain: [from - 1, from + 3] },
        y: { label: 'Channel number' },
        layers: [
          { mark: 'spans', from: [from - half], to: [to - half], label: 'Largest avalanche', color: 1 },
          { mark: 'points', x: around.map(({ time }) => time), y: around.map(({ channel }) => channel + 1), color: 0 },
        ],
      },
      {
        kind: 'chart',
        title: `Its ${size[largest]} events`,
        x: { label: 'Time from its start', unit: 'ms' },
        y: { label: 'Event, in order' },
        layers: [
          {
            mark: 'points',
            x: inside.map(({ time }) => 1000 * (time - from)),
            y: inside.map((_, i) => i + 1),
            color: 0,
          },
        ],
      },
    ],
  };
}

export default defineReproduction({
  title: 'Events and avalanches at rest',
  paperFigures: ['1'],
  summary: `The four seconds around the largest avalanche of each cohort's first recording, and the pooled sizes. ${COHORT_NOTE}`,
  datasets: DATASETS,
  thumbnail: [0, 1],
  async compute() {
    const cohorts = await avalancheCohorts();
    return {
      figures: async () => [
        ...(await Promise.all(cohorts.map(example))),
        ...cohorts.map((cohort) => cohort.figure('Scaling')),
      ],
      claims: [
        ...onEach(
          cohorts,
          {
            statement: 'Events cluster in time across sensors',
            paper: 'seen in the raster',
            note: 'Holds if every subject has larger avalanches than its phase surrogate. Surrogates also remove volume conduction, which alone makes neighbouring sensors cross together, so this is weak evidence.',
            labels: ['unspecific', 'unspecific', 'unspecific'],
          },
          ({ subjects }) => {
            const real = subjects.map(({ avalanches }) => mean(avalanches.size));
            const chance = subjects.map(({ surrogateAvalanches }) => mean(known(surrogateAvalanches).size));
            const larger = sum(real.map((size, i) => Number(size > chance[i])));
            return [
              `mean size ${formatNumber(mean(real))}, against ${formatNumber(mean(chance))} for surrogates; larger in ${larger} of ${real.length}`,
              larger === real.length,
            ];
          },
        ),
        ...onEach(
          cohorts,
          {
            statement: 'Sizes follow a power law rather than an exponential',
            headline: 'Avalanche sizes follow a power law',
            paper: 'cited from earlier work',
            note: 'The bootstrap p tests a pure power law, which is a stronger claim. A null near p = 0.05 could fall on either side.',
            labels: ['replicated', 'unspecific', 'not replicated'],
          },
          ({ group }) => {
            const { fit, rivals, goodness } = group.scaling.size;
            const { ratio, p } = known(rivals).exponential;
            return [
              `τ = ${formatNumber(known(fit).exponent)}, R = ${formatNumber(ratio)}, p = ${formatNumber(p, 2)}; bootstrap p = ${formatNumber(known(goodness).p, 2)}`,
              ratio > 0 && p < 0.05,
            ];
          },
        ),
      ],
    };
  },
});
