import {
  defineTask,
  findChannels,
  mean,
  ranks,
  rowOf,
  meanAndSd,
  rescale,
  selectPart,
  sliceOf,
  zScore,
  type MethodContext,
  type NullTest,
  type Question,
  type Recording,
  type RecordingSource,
  type Statistics,
  type Tensor,
} from '@restwave/core';
import { dot } from '@restwave/kernels';
import { createSurrogates, drawsOfTask, periodicExcerpt } from '@restwave/surrogates';
import { associateFast, designFor, extremeCount, type Design, type Pair } from '../associations';
import { listPairs } from '../between';
import { fastBank, waveletsAt } from '../wavelets';
import { targetsOf, type MethodOptions } from './options';

/** The features need only a few wavelets, this many hertz apart, so that a draw costs a twentieth of an analysis. */
const STEP = 5;
const HIGHEST = 60;
/** Power is sampled at this rate or more, in hertz, which gives four samples to a cycle of the fastest ridge. */
const LEAST_POWER_RATE = 64;
/** And an interval keeps at least this many samples in each extreme. */
const FEWEST_EXTREMES = 5;

/** A probe and a test frequency in hertz, and the weight of their association in a feature. */
type Term = readonly [probe: number, test: number, weight: number];

interface Feature extends Pick<Question, 'id' | 'statement' | 'measure'> {
  readonly timescale: 'fast' | 'slow';
  readonly scope: 'within' | 'between';
  /** The feature is the mean of those of these sums whose wavelets are all there. */
  readonly sums: readonly (readonly Term[])[];
}

/** The association at a difference of frequencies, over its mean one step to either side, both ways round. */
function ridge(difference: number, higher: readonly number[]): Term[][] {
  return higher.map((high) =>
    [-1, 0, 1].flatMap((side): Term[] => {
      const low = high - difference + side * STEP;
      const weight = side === 0 ? 1 / 2 : -1 / 4;
      return [
        [high, low, weight],
        [low, high, weight],
      ];
    }),
  );
}

/** The paper's probes start at 15 Hz, but that wavelet reaches into alpha, so alpha bursts alone would make a column. */
const ALPHA_COLUMN = [20, 25, 30].map((probe): Term[] => [[probe, 10, 1]]);

const FEATURES: readonly Feature[] = [
  {
    id: 'ridge-10',
    statement: 'Beta and gamma activity is amplitude-modulated at about 10 Hz',
    measure: 'Fast ridge at Δf = 10 Hz',
    timescale: 'fast',
    scope: 'within',
    sums: ridge(10, [20, 25, 30, 35, 40, 45]),
  },
  {
    id: 'ridge-16',
    statement: 'Gamma activity is amplitude-modulated at about 15 Hz',
    measure: 'Fast ridge at Δf = 15 Hz',
    timescale: 'fast',
    scope: 'within',
    sums: ridge(15, [45, 50, 55, 60]),
  },
  {
    id: 'alpha-column',
    statement: 'Alpha power rises and falls with beta power, over seconds',
    measure: 'Spearman’s ρ of beta and alpha power',
    timescale: 'slow',
    scope: 'within',
    sums: ALPHA_COLUMN,
  },
  {
    id: 'diagonal',
    statement: 'Power at two sites rises and falls together, beyond volume conduction',
    measure: 'Fast diagonal between sites',
    timescale: 'fast',
    scope: 'between',
    sums: Array.from({ length: HIGHEST / STEP }, (_, k): Term[] => [[STEP * (k + 1), STEP * (k + 1), 1]]),
  },
  {
    id: 'distant-column',
    statement: 'Alpha power at one site follows beta power at another',
    measure: 'Spearman’s ρ of beta and alpha power between sites',
    timescale: 'slow',
    scope: 'between',
    sums: ALPHA_COLUMN,
  },
];

interface Setup {
  readonly recording: Recording;
  readonly design: Design;
  /** Samples from one value of power to the next. */
  readonly step: number;
  /** Each site with itself, and then the pairs between sites. */
  readonly pairs: readonly Pair[];
  readonly siteCount: number;
  readonly seed: number;
}

function usableSums({ sums }: Feature, frequencies: Float64Array): Feature['sums'] {
  return sums.filter((terms) =>
    terms.every(([probe, test]) => frequencies.includes(probe) && frequencies.includes(test)),
  );
}

/** Of a pair of sites, between two wavelets by their index. */
type Association = (pair: number, probe: number, test: number) => number;

function fastAssociation({ shape: [, size], data }: Tensor): Association {
  return (pair, probe, test) => data[(pair * size + probe) * size + test];
}

/**
 * Spearman's ρ over the intervals. The paper's ratio of mean powers rests on a few intervals where a rhythm bursts, and
 * would then stray beyond the null for a probe that has nothing to do with it.
 */
function rankAssociation(means: Tensor, pairs: readonly Pair[]): Association {
  const known: Float64Array[] = [];
  const ranksOf = (site: number, wavelet: number): Float64Array =>
    (known[site * means.shape[1] + wavelet] ??= zScore(ranks(rowOf(sliceOf(means, site), wavelet))));
  return (pair, probe, test) =>
    dot(ranksOf(pairs[pair][0], probe), ranksOf(pairs[pair][1], test)) / (means.shape[2] - 1);
}

/** A feature at each site or pair, after its mean over them. */
function measureFeature(feature: Feature, associationOf: Association, { design, pairs, siteCount }: Setup): number[] {
  const { frequencies } = design.wavelets;
  const sums = usableSums(feature, frequencies);
  const terms = sums.flat().map(([probe, test, weight]) => ({
    probe: frequencies.indexOf(probe),
    test: frequencies.indexOf(test),
    weight,
  }));
  const chosen = [...pairs.keys()].filter((pair) => pair < siteCount === (feature.scope === 'within'));
  const values = chosen.map((pair) => {
    let total = 0;
    for (const { probe, test, weight } of terms) total += weight * associationOf(pair, probe, test);
    return total / sums.length;
  });
  return [mean(values), ...values];
}

function createMeasure(setup: Setup): (data: readonly Float64Array[]) => Statistics {
  const { recording, design, pairs, step } = setup;
  const bank = fastBank(design.wavelets, design.sampleRate, { step });
  const count = extremeCount(design.width / step, design.percentile);
  return (data) => {
    const signals = data.map((signal) => recording.segments.map(({ start, stop }) => signal.subarray(start, stop)));
    const { fast, means } = associateFast(signals, pairs, bank, design, { step, count });
    const associationOf = { fast: fastAssociation(fast), slow: rankAssociation(means, pairs) };
    return Object.fromEntries(
      FEATURES.map((feature) => [feature.id, measureFeature(feature, associationOf[feature.timescale], setup)]),
    );
  };
}

const drawTask = defineTask({
  id: 'spectral/null-draw',
  module: import.meta.url,
  prepare(setup: Setup) {
    const surrogates = createSurrogates(setup.recording, { kind: 'b', seed: setup.seed });
    const measure = createMeasure(setup);
    return (index: number): Statistics => measure(surrogates.redraw(index).data);
  },
});

function questionOf(feature: Feature, { recording, design, pairs, siteCount }: Setup): Question {
  const { id, statement, measure, scope } = feature;
  const names = recording.channels.map(({ name }) => name);
  const cells =
    scope === 'within'
      ? ['all sites', ...pairs.slice(0, siteCount).map(([site]) => names[site])]
      : ['all pairs', ...pairs.slice(siteCount).map(([probe, test]) => `${names[probe]}:${names[test]}`)];
  const question = { id, statement, measure: `${measure}, above the null's mean`, nullKind: 'shared-phase' };
  if (cells.length === 1) return { ...question, untested: 'No pair of different sites was analysed.' };
  if (usableSums(feature, design.wavelets.frequencies).length === 0)
    return { ...question, untested: 'Its frequencies are outside the band, or too near the Nyquist frequency.' };
  return { ...question, cells, centred: true };
}

function differences(samples: Float64Array): Float64Array {
  const result = new Float64Array(samples.length - 1);
  for (let t = 0; t < result.length; t++) result[t] = samples[t + 1] - samples[t];
  return result;
}

/** The longest step, a power of two, at which power is still sampled well enough. */
function powerStep(sampleRate: number, { interval, percentile }: MethodOptions): number {
  const isEnough = (rate: number): boolean =>
    rate >= LEAST_POWER_RATE && extremeCount(Math.floor(interval * rate), percentile) >= FEWEST_EXTREMES;
  let step = 1;
  while (step < 1024 && isEnough(sampleRate / (2 * step))) step *= 2;
  return step;
}

/** The paper's ridges, columns and diagonal against shared-phase surrogates, which keep every spectrum and all mixing. */
export async function testSpectral(
  source: RecordingSource,
  options: MethodOptions,
  context: MethodContext,
): Promise<NullTest> {
  const { channels, sampleRate } = source;
  const sites = options.sites ? findChannels(channels, options.sites) : [...channels.keys()];
  const between = listPairs(channels, { ...options, to: targetsOf(source, options) }).filter(([a, b]) => a !== b);
  const used = [...new Set([...sites, ...between.flat()])];
  const recording = await periodicExcerpt(selectPart(source, { channels: used }), {
    transform: options.derivative ? differences : undefined,
    onWarning: context.warn,
  });
  // Single precision needs values near 1.
  for (const signal of recording.data) rescale(signal, 1 / (meanAndSd(signal).sd || 1));
  const frequencies = Float64Array.from({ length: HIGHEST / STEP }, (_, k) => STEP * (k + 1)).filter(
    (frequency) => frequency >= options.band[0] && frequency <= options.band[1] && frequency + STEP <= sampleRate / 2,
  );
  const step = powerStep(sampleRate, options);
  const interval =
    step > 1 ? (step * Math.floor((options.interval * sampleRate) / step)) / sampleRate : options.interval;
  const setup = {
    recording,
    step,
    design: designFor(recording, waveletsAt(frequencies, options), { ...options, interval, derivative: false }),
    pairs: [...sites.map((site) => [site, site]), ...between].map(([a, b]): Pair => [used.indexOf(a), used.indexOf(b)]),
    siteCount: sites.length,
    seed: context.seed,
  };
  return {
    questions: FEATURES.map((feature) => questionOf(feature, setup)),
    observed: frequencies.length ? createMeasure(setup)(recording.data) : {},
    draws: drawsOfTask(drawTask, setup),
  };
}
