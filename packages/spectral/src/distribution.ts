import {
  defineTask,
  linearSpace,
  parseOptions,
  requireSource,
  sum,
  takeControls,
  type Controls,
  type Recording,
  type RecordingSource,
  type Tensor,
} from '@restwave/core';
import { quantiles } from '@restwave/kernels';
import { z } from 'zod';
import { seedSchema, signalOptions, waveletOptions } from './options';
import { chooseSites, controlsOf, namesOf, overSites, stretchesOf } from './site';
import { fastBank, waveletsAt, type Wavelets } from './wavelets';

export const DISTRIBUTION_FREQUENCIES = [6, 10, 25, 50];

const distributionOptions = z.strictObject({
  ...signalOptions.shape,
  ...waveletOptions.omit({ wavelets: true }).shape,
  frequencies: z.array(z.number().positive()).min(1).default(DISTRIBUTION_FREQUENCIES),
  seed: seedSchema,
});

/** The `sites`; the `frequencies` in hertz, by default 6, 10, 25 and 50; and the control's `seed`. */
export type DistributionOptions = z.input<typeof distributionOptions> & Controls;

/** How often each level of power occurs, over how often it would in Gaussian noise: site × frequency × bin. */
export interface PowerDistribution {
  readonly sites: string[];
  readonly frequencies: number[];
  /** Of the bins, in multiples of the median power. */
  readonly edges: Float64Array;
  readonly real: Tensor;
  /** For one scrambled control, which should stay near 1. */
  readonly control: Tensor;
}

const TOP = 10;
const BINS = 40;

function histogram(power: Float32Array, scale: number): Float64Array {
  const counts = new Float64Array(BINS);
  for (let i = 0; i < power.length; i++) {
    const place = power[i] * scale;
    if (place < BINS) counts[place | 0]++;
  }
  return counts;
}

/** An exponential with a median of 1 exceeds x with probability 2^−x, so nothing is left to fit. */
function againstExponential(power: Float32Array): Float64Array {
  const step = TOP / BINS;
  const counts = histogram(power, 1 / (quantiles(power, [0.5])[0] * step));
  return counts.map((count, bin) => count / power.length / (2 ** (-bin * step) - 2 ** (-(bin + 1) * step)));
}

const distributionTask = defineTask({
  id: 'spectral/distribution',
  module: import.meta.url,
  prepare({
    sampleRate,
    family,
    derivative,
    seed,
  }: {
    sampleRate: number;
    family: Wavelets;
    derivative: boolean;
    seed: number;
  }) {
    const bank = fastBank(family, sampleRate);

    function measure(site: Recording): Float64Array {
      const filtered = stretchesOf(site, derivative).map((stretch) => bank.apply(stretch));
      const power = new Float32Array(sum(filtered.map(({ length }) => length)));
      const ratios = new Float64Array(bank.size * BINS);
      for (let k = 0; k < bank.size; k++) {
        let at = 0;
        for (const stretch of filtered) stretch.power(k, power.subarray(at, (at += stretch.length)));
        ratios.set(againstExponential(power), k * BINS);
      }
      return ratios;
    }

    return (site: Recording) => ({ real: measure(site), control: measure(controlsOf(site, seed)(0)) });
  },
});

/** The distribution of power over time against an exponential (Figure 1E). Bursts raise both of its ends. */
export async function measurePowerDistribution(
  recording: RecordingSource,
  options: DistributionOptions = {},
): Promise<PowerDistribution> {
  requireSource(recording);
  const [controls, own] = takeControls(options);
  const { frequencies, derivative, seed, ...parsed } = parseOptions(distributionOptions, own);
  const sites = chooseSites(recording, parsed.sites);
  const shape = [frequencies.length, BINS];
  const shared = {
    sampleRate: recording.sampleRate,
    family: waveletsAt(Float64Array.from(frequencies), parsed),
    derivative,
    seed,
  };
  const ratios = await overSites(
    distributionTask,
    shared,
    { source: recording, sites },
    { real: shape, control: shape },
    controls,
  );
  return { sites: namesOf(recording, sites), frequencies, edges: linearSpace(0, TOP, BINS + 1), ...ratios };
}
