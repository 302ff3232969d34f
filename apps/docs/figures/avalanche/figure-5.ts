import { avalanche, simulateAftershocks, type AftershockOptions, type AvalancheResult } from '@restwave/avalanche';
import {
  createRandom,
  createRecording,
  formatNumber,
  parseOptions,
  type Annotation,
  type Figure,
  type Recording,
} from '@restwave/core';
import { runMethod } from '@restwave/pipeline';
import { defineReproduction } from '#harness';
import { inMs, known } from './shared/cohorts';

const SAMPLE_RATE = 250;
const HOUR = 3600;
const CHANNELS = ['F3', 'F4', 'C3', 'C4', 'O1', 'O2'];
const STAGES: (AftershockOptions & { stage: string; duration: number })[] = [
  { stage: 'W', duration: HOUR, rate: 60, exponent: 0.5, transition: 0.1, seed: 0 },
  { stage: '2', duration: HOUR, rate: 80, beta: 0.25, timescale: 0.02, seed: 1 },
  { stage: '3', duration: HOUR, rate: 80, beta: 0.25, timescale: 0.02, seed: 2 },
];
/** A slow wave this high sets each channel's SD, and stays below 2 SD itself. */
const BACKGROUND = 10;
/** Added to each size, so that the smallest pulse crosses the threshold. */
const PEDESTAL = 30;
/** Added to the main avalanches, which puts them above 9 SD and all others below it. */
const MAIN_GAP = 20;

/** Each avalanche is one sample on one channel, with a height that grows with its size. */
function simulateNight(): { recording: Recording; hypnogram: Annotation[] } {
  const samples = STAGES.length * HOUR * SAMPLE_RATE;
  const data = CHANNELS.map((_, channel) =>
    new Float64Array(samples).map((_, i) => BACKGROUND * Math.sin((2 * Math.PI * i) / SAMPLE_RATE + channel)),
  );
  const random = createRandom(0, 'night');
  const hypnogram = STAGES.map(({ stage, ...process }, hour) => {
    const { start, size } = simulateAftershocks({ ...process, binWidth: 1 / SAMPLE_RATE });
    start.forEach((time, i) => {
      data[random.integer(CHANNELS.length)][Math.round((hour * HOUR + time) * SAMPLE_RATE)] =
        (random.integer(2) ? 1 : -1) * (PEDESTAL + size[i] + (size[i] > 30 ? MAIN_GAP : 0));
    });
    return { onset: hour * HOUR, duration: HOUR, description: `Sleep stage ${stage}` };
  });
  return { recording: createRecording(data, { sampleRate: SAMPLE_RATE, channels: CHANNELS }), hypnogram };
}

export default defineReproduction({
  title: 'Sleep without a transition or an Omori law',
  paperFigures: ['5'],
  summary:
    'This tests that the method would tell the two states apart in a whole night; [real sleep](./figure-5-recordings) has a page of its own. ' +
    'A simulated recording has an hour of wake, with an Omori exponent of 0.5 and a transition at 100 ms, and two hours of NREM, with a stretched exponential of $\\beta = 0.25$ and no transition. ' +
    'Avalanches are pulses on a slow wave. Both states are chosen from a hypnogram and analysed in the sleep form. ' +
    "The simulation does not imitate the paper's single power law of quiet times, its $C(t)$, or its rises of size after short pauses.",
  thumbnail: [1, 2],
  async compute() {
    const { recording, hypnogram } = simulateNight();
    async function analyze(stage: string): Promise<{ result: AvalancheResult; figures: Figure[] }> {
      const options = {
        form: 'sleep' as const,
        stages: [stage],
        surrogates: 0,
        bootstraps: 0,
        correlationShuffles: 50,
        maxIncrement: 4,
        mainSize: 9,
      };
      const { results } = await runMethod(recording, avalanche, { options, inputs: { hypnogram }, preprocess: false });
      const figures = avalanche
        .describe(results, recording.channels, parseOptions(avalanche.options, options))
        .flatMap((section) => section.figures ?? []);
      return {
        result: results,
        figures: figures.slice(1, 5).map((figure) => ({ ...figure, title: `${figure.title}: ${stage}` })),
      };
    }
    const sleep = await analyze('NREM');
    const wake = await analyze('W');
    const [asleep, awake] = [sleep, wake].map(({ result }) => known(result.omori?.observed.fits));
    const { transition, deltaP, incrementCorrelation } = sleep.result;
    const scores = deltaP.attenuation.map((value, row) => value / deltaP.attenuationSd[row]);
    const early = scores[deltaP.t0.indexOf(0.4)];
    const least = Math.min(...scores);
    const planted = known(wake.result.transition.candidate);
    return {
      figures: [...sleep.figures, wake.figures[1], wake.figures[3]],
      claims: [
        {
          statement: 'NREM has no transition, and wake has the planted one',
          headline: 'The method tells wake from a sleep without a transition',
          paper: 'none; about 100 ms',
          ours: `${transition.time ? inMs(transition.time) : 'none'}; ${inMs(planted)}`,
          holds: !transition.significant && wake.result.transition.significant && Math.abs(planted - 0.1) <= 0.021,
          label: 'simulated',
          note: 'Within two steps of t0.',
        },
        {
          statement: 'NREM has attenuation, and no amplification at any t0',
          paper: 'attenuation throughout, strongest below 400 ms',
          ours: `${formatNumber(early, 2)}σ at 400 ms; at least ${formatNumber(least, 2)}σ up to 4 s`,
          holds: early > 2 && least > -2,
          label: 'simulated',
          note: 'No rule ties sizes together here. It is enough that large avalanches raise the rate after them.',
        },
        {
          statement: 'In NREM, large falls of size come with short quiet times',
          paper: 'ρ = 0.16',
          ours: `${formatNumber(incrementCorrelation.negative, 2)}, against ${formatNumber(incrementCorrelation.shuffled.negative?.mean, 2)} for shuffled sizes`,
          holds: known(incrementCorrelation.negative) > 0 && known(incrementCorrelation.shuffled.negative).p < 0.05,
          label: 'simulated',
        },
        {
          statement: 'The rate in NREM is a stretched exponential, and not a power law',
          paper: 'β = 0.25',
          ours: `β = ${formatNumber(asleep.stretched.beta, 2)}; R = ${formatNumber(asleep.againstStretched.ratio)}, p = ${formatNumber(asleep.againstStretched.p, 2)}`,
          holds:
            Math.abs(asleep.stretched.beta - 0.25) < 0.05 &&
            asleep.againstStretched.ratio < 0 &&
            asleep.againstStretched.p < 0.05,
          label: 'simulated',
          note: 'Per time observed, from 40 ms to 30 s. β within 0.05.',
        },
        {
          statement: 'The rate in wake is the planted power law',
          paper: 'the Omori law',
          ours: `exponent ${formatNumber(awake.powerLaw.p, 2)}; R = ${formatNumber(awake.againstStretched.ratio)}`,
          holds: Math.abs(awake.powerLaw.p - 0.5) < 0.05 && awake.againstStretched.ratio > 0,
          label: 'simulated',
          note: 'The exponent within 0.05 of 0.5.',
        },
      ],
    };
  },
});
