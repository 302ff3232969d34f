import {
  argMax,
  fitLine,
  formatNumber,
  linearSpace,
  median,
  rowsOf,
  sum,
  zScore,
  type ChartPanel,
  type Panel,
} from '@restwave/core';
import { eventDistributions, type Distribution, type EventDistributions } from '@restwave/sgdc';
import { defineReproduction } from '#harness';
import { alphaAndRest, FAILS_IN_SIMULATION, list, meanRows } from './shared/claims';
import {
  equalPowerLevel,
  MODEL_NAMES,
  MODELS,
  runModel,
  simulateModel,
  type Model,
  type ModelEvents,
  type ModelRun,
} from './shared/whole-brain';

const REGIONS = 84;
const ALPHA = [...linearSpace(0.1, 1, REGIONS)];
const SEEDS = [0, 1, 2, 3, 4, 5, 6, 7];
/** Multiples of our level of 1/f activity. */
const GAINS = [0.5, 1, 2, 4];
/** In hertz. The tones end at 48 Hz, so the spectral matrices need no more than this. */
const SPECTRAL_RATE = 128;
const SHOWN = [0, 16, 33, 50, 67, 83];

function modelPanels({ title, spectra }: ModelRun, { recording }: ModelEvents): Panel[] {
  const layers = SHOWN.map((region, row) => {
    const y = zScore(recording.data[region])
      .slice(28 * 1024, 32 * 1024)
      .filter((_, i) => i % 4 === 0)
      .map((z) => z + 8 * row);
    return { mark: 'line', x: y.map((_, i) => 28 + i / 256), y, color: 0 } as const;
  });
  return [
    {
      kind: 'chart',
      title,
      x: { label: 'Time', unit: 's' },
      y: { label: 'Six regions, 8 SD apart', unit: 'SD' },
      layers,
    },
    {
      kind: 'heatmap',
      title: 'Mean event spectral matrix',
      x: { label: 'Frequency', unit: 'Hz', values: spectra.frequencies },
      y: { label: 'Region, by rising alpha', values: linearSpace(1, REGIONS, REGIONS) },
      values: spectra.mean,
      color: { label: 'Whitened power' },
    },
  ];
}

function tail({ counts }: Distribution): number[] {
  return counts.map((_, i) => sum(counts.slice(i)));
}

/** R² of a line through the logarithm of the tail counts, as far as ten events remain: 1 for an exponential. */
function straightness(distribution: Distribution): number {
  const counts = tail(distribution).filter((count) => count >= 10);
  return fitLine(distribution.values.slice(0, counts.length), counts.map(Math.log)).r ** 2;
}

/** Where the mean spectral matrix peaks, and its mean in 8 to 13 Hz over that elsewhere. */
function signatureOf({ spectra: { mean, frequencies } }: ModelRun): { inAlpha: boolean; ratio: number } {
  const peak = frequencies[argMax(meanRows(rowsOf(mean)))];
  const [alpha, rest] = alphaAndRest(mean.data, frequencies);
  return { inAlpha: peak >= 8 && peak <= 13, ratio: alpha / rest };
}

function spectraOf(model: Model, seed: number, gain = 1): Promise<ModelRun> {
  return runModel(model, { alpha: ALPHA, sampleRate: SPECTRAL_RATE, seed, gain });
}

function eventsOf(model: Model, seed: number): ModelEvents {
  return simulateModel(model, { alpha: ALPHA, sampleRate: 1024, seed });
}

interface Trial {
  readonly signatures: Record<'background' | 'both', ReturnType<typeof signatureOf>>;
  readonly distributions: Record<Model, EventDistributions>;
}

async function runTrial(seed: number): Promise<Trial> {
  const distributionsOf = (model: Model): EventDistributions => {
    const { events, recording } = eventsOf(model, seed);
    return eventDistributions(events, recording);
  };
  return {
    signatures: {
      background: signatureOf(await spectraOf('background', seed)),
      both: signatureOf(await spectraOf('both', seed)),
    },
    distributions: {
      alpha: distributionsOf('alpha'),
      background: distributionsOf('background'),
      both: distributionsOf('both'),
    },
  };
}

function largest({ size }: EventDistributions): number {
  return Math.max(...size.values);
}

/** The worse of the fits to duration and to size. */
function fitOf({ duration, size }: EventDistributions): number {
  return Math.min(straightness(duration), straightness(size));
}

export default defineReproduction({
  title: 'Realistic network events need both alpha and 1/f activity',
  paperFigures: ['6', 'B.4'],
  summary: String.raw`84 regions for 60 s at 1024 Hz, each the local model of Figure 5; the spectral matrices use ${SPECTRAL_RATE} Hz. The paper's regional alpha amplitudes are not published; here they rise evenly from 0.1 to 1, and $\epsilon$ falls from 1 to 0.75 with alpha power. The paper does not give its level of 1/f activity either. Ours has the same power as alpha over all regions, and the last plot shows how much that choice matters. Constrained phases line up at 30 s. Events within a wavelet's reach of either end, 3.4 s, are left out. The plots show the first of eight seeds, and a claim must hold in at least seven. The comparison with recorded spectral matrices is on [its own page](./figure-6-recordings).`,
  thumbnail: [0, 5],
  async compute() {
    const trials: Trial[] = [];
    for (const seed of SEEDS) trials.push(await runTrial(seed));
    const panels: Panel[] = [];
    for (const model of MODEL_NAMES) panels.push(...modelPanels(await spectraOf(model, 0), eventsOf(model, 0)));
    const ratios: number[] = [];
    for (const gain of GAINS) ratios.push(signatureOf(await spectraOf('both', 0, gain)).ratio);
    const levels = GAINS.map((gain) => gain * equalPowerLevel(ALPHA));

    const tails = (key: 'duration' | 'size', x: ChartPanel['x'], factor: number): ChartPanel => ({
      kind: 'chart',
      x,
      y: { label: 'Events at or above', scale: 'log' },
      layers: MODEL_NAMES.map((model) => {
        const own = trials[0].distributions[model][key];
        return { mark: 'line', x: own.values.map((value) => value * factor), y: tail(own), label: MODELS[model] };
      }),
    });
    const sweep: ChartPanel = {
      kind: 'chart',
      x: { label: 'Amplitude of the 1/f tone at 1 Hz', scale: 'log' },
      y: { label: '8 to 13 Hz over other frequencies' },
      layers: [
        { mark: 'line', x: levels, y: ratios, color: 0 },
        { mark: 'points', x: levels, y: ratios, color: 0 },
        { mark: 'rules', label: 'Our level', axis: 'x', at: [equalPowerLevel(ALPHA)], color: 'ink', dashed: true },
      ],
    };
    const typical = (value: (trial: Trial) => number): string => formatNumber(median(trials.map(value)));
    const judge = (values: string, test: (trial: Trial) => boolean): { ours: string; holds: boolean } => {
      const count = trials.filter(test).length;
      return { ours: `${values}; true in ${count} of ${SEEDS.length} seeds`, holds: count >= SEEDS.length - 1 };
    };
    const ratio = (model: 'background' | 'both'): string => typical(({ signatures }) => signatures[model].ratio);
    const size = (model: Model): string => typical(({ distributions }) => largest(distributions[model]));
    const fit = (model: Model): string => typical(({ distributions }) => fitOf(distributions[model]));
    const headline = 'Realistic events need both alpha and 1/f activity';
    return {
      figures: [
        {
          title: 'Signals and spectral matrices (6)',
          caption:
            'With alpha alone there is no background, so whitening lifts the alpha that leaks into other wavelets to the level of alpha itself.',
          columns: 2,
          panels,
        },
        {
          title: 'Duration and size of events (B.4)',
          panels: [
            tails('duration', { label: 'Duration', unit: 'ms' }, 1000),
            tails('size', { label: 'Size', unit: 'regions' }, 1),
          ],
        },
        { title: 'The alpha signature against the level of 1/f activity', panels: [sweep] },
      ],
      claims: [
        {
          statement:
            'With alpha and 1/f activity, the spectral matrix has an alpha signature; with 1/f alone it has none',
          headline,
          paper: 'present; absent',
          ...judge(
            `8 to 13 Hz over other frequencies: ${ratio('both')} and ${ratio('background')}`,
            ({ signatures }) => signatures.both.inAlpha && !signatures.background.inAlpha,
          ),
          label: 'reproduced',
          note: 'A signature is a peak in 8 to 13 Hz, as in Figure 2. Numbers are medians over the seeds.',
        },
        {
          statement: 'That signature is a strong one',
          paper: 'prominent',
          ...judge(
            `8 to 13 Hz is ${ratio('both')} times the other frequencies`,
            ({ signatures }) => signatures.both.ratio > 1.5,
          ),
          label: 'reproduced',
          note: `Holds above 1.5; the paper gives no number. At 1/f levels of ${list(levels, 2)}, the ratio is ${list(ratios, 2)}.`,
        },
        {
          statement: '1/f activity alone gives no large events',
          headline,
          paper: 'sizes shrink',
          ...judge(
            `at most ${size('background')} regions, against ${size('both')} with alpha`,
            ({ distributions }) => largest(distributions.background) < largest(distributions.both),
          ),
          label: 'reproduced',
        },
        {
          statement: 'With both, durations and sizes are exponential-like',
          headline,
          paper: 'exponential-like',
          ...judge(`R² = ${fit('both')}`, ({ distributions }) => fitOf(distributions.both) > 0.95),
          ...FAILS_IN_SIMULATION,
          note: 'R² is that of a line through the logarithm of the tail counts, as far as ten events remain; the lower of duration and size. Holds above 0.95, which most seeds reach, but fewer than our rule asks.',
        },
        {
          statement: 'With alpha alone they are less so',
          headline,
          paper: 'not exponential-like',
          ...judge(
            `R² = ${fit('alpha')}`,
            ({ distributions }) => fitOf(distributions.alpha) < fitOf(distributions.both),
          ),
          ...FAILS_IN_SIMULATION,
          note: 'Holds if R² is below that of the full model. Most seeds agree with the paper, but fewer than our rule asks.',
        },
      ],
    };
  },
});
