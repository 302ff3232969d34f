import {
  defineTask,
  parseOptions,
  requireSource,
  sum,
  takeControls,
  type Controls,
  type Recording,
  type RecordingSource,
  type Tensor,
} from '@restwave/core';
import { markExtremes } from '@restwave/kernels';
import { z } from 'zod';
import { extremeCount } from './associations';
import { countingSchema, percentileSchema, seedSchema, signalOptions, waveletOptions } from './options';
import { chooseSites, controlsOf, namesOf, overSites, stretchesOf } from './site';
import { fastBank, waveletsFor, type Wavelets } from './wavelets';

export const intervalsSchema = z
  .array(z.number().positive())
  .min(1)
  .default([0.5, 1, 2, 4, 8])
  .describe('Interval lengths at which states are timed, in seconds');

const stateOptions = z.strictObject({
  ...signalOptions.shape,
  ...waveletOptions.shape,
  intervals: intervalsSchema,
  percentile: percentileSchema,
  counting: countingSchema,
  seed: seedSchema,
});

/** The `sites` and wavelets; the `intervals` in seconds; the `percentile`; the `counting` rule; the control's `seed`. */
export type StateOptions = z.input<typeof stateOptions> & Controls;

/** Mean durations in seconds, as site × interval × frequency. NaN where the recording has too few whole intervals. */
export interface StateDurations {
  readonly sites: string[];
  readonly intervals: number[];
  readonly frequencies: Float64Array;
  /** Within an interval. */
  readonly fast: Tensor;
  /** Across the means of the intervals. */
  readonly slow: Tensor;
  /** The same for one scrambled control. */
  readonly controlFast: Tensor;
  readonly controlSlow: Tensor;
}

type Rule = Pick<z.output<typeof stateOptions>, 'percentile' | 'counting'>;

/** Repeats of a state merge. Under `begun`, one that already holds the first sample is not counted. */
export function countStates(marks: Int8Array, start: number, stop: number, counting: Rule['counting']): number {
  let states = 0;
  for (let i = start, last = counting === 'begun' ? marks[start] : 0; i < stop; i++) {
    // A branch would be mispredicted at every run. Marks are odd within a state.
    const mark = marks[i];
    const differences = mark ^ last;
    states += mark & (differences | (differences >> 1)) & 1;
    last ^= differences & -(mark & 1);
  }
  return states;
}

function windowMeans(power: Float32Array, width: number): Float32Array {
  const means = new Float32Array(Math.floor(power.length / width));
  for (let window = 0, i = 0; window < means.length; window++) {
    const end = i + width;
    let even = 0;
    let odd = width % 2 ? power[i++] : 0;
    for (; i < end; i += 2) {
      even += power[i];
      odd += power[i + 1];
    }
    means[window] = (even + odd) / width;
  }
  return means;
}

/** In samples. Each interval gives its length over its number of states, and those are averaged. */
function fastDuration(stretches: readonly Float32Array[], width: number, { percentile, counting }: Rule): number {
  const count = extremeCount(width, percentile);
  let total = 0;
  let windows = 0;
  for (const power of count < 1 ? [] : stretches) {
    const marks = markExtremes(power, width, count);
    for (let start = 0; start < marks.length; start += width, windows++)
      total += width / countStates(marks, start, start + width, counting);
  }
  return total / windows;
}

/** In samples. The extremes are those of all intervals, but no state runs across a break. */
function slowDuration(stretches: readonly Float32Array[], width: number, { percentile, counting }: Rule): number {
  const means = width < 1 ? [] : stretches.map((power) => windowMeans(power, width));
  const all = means.length === 1 ? means[0] : Float32Array.from(means.flatMap((own) => [...own]));
  const count = extremeCount(all.length, percentile);
  if (count < 1) return NaN;
  const marks = markExtremes(all, all.length, count);
  let start = 0;
  const states = sum(means.map(({ length }) => countStates(marks, start, (start += length), counting)));
  return states ? (all.length * width) / states : NaN;
}

const statesTask = defineTask({
  id: 'spectral/states',
  module: import.meta.url,
  prepare({
    sampleRate,
    family,
    options,
  }: {
    sampleRate: number;
    family: Wavelets;
    options: z.output<typeof stateOptions>;
  }) {
    const bank = fastBank(family, sampleRate);
    const widths = options.intervals.map((seconds) => Math.round(seconds * sampleRate));

    function measure(site: Recording): Float64Array[] {
      const filtered = stretchesOf(site, options.derivative).map((stretch) => bank.apply(stretch));
      const power = filtered.map(({ length }) => new Float32Array(length));
      const [fast, slow] = [0, 1].map(() => new Float64Array(widths.length * bank.size));
      for (let k = 0; k < bank.size; k++) {
        filtered.forEach((stretch, i) => stretch.power(k, power[i]));
        widths.forEach((width, i) => {
          fast[i * bank.size + k] = fastDuration(power, width, options) / sampleRate;
          slow[i * bank.size + k] = slowDuration(power, width, options) / sampleRate;
        });
      }
      return [fast, slow];
    }

    return (site: Recording) => {
      const [[fast, slow], [controlFast, controlSlow]] = [site, controlsOf(site, options.seed)(0)].map(measure);
      return { fast, slow, controlFast, controlSlow };
    };
  },
});

/** How long power stays in its top or bottom state before it reaches the other, real and scrambled (Figure 2). */
export async function measureStateDurations(
  recording: RecordingSource,
  options: StateOptions = {},
): Promise<StateDurations> {
  requireSource(recording);
  const [controls, own] = takeControls(options);
  const parsed = parseOptions(stateOptions, own);
  const { sampleRate } = recording;
  const family = waveletsFor(parsed, sampleRate);
  const sites = chooseSites(recording, parsed.sites);
  const shape = [parsed.intervals.length, parsed.wavelets];
  const shapes = { fast: shape, slow: shape, controlFast: shape, controlSlow: shape };
  const durations = await overSites(
    statesTask,
    { sampleRate, family, options: parsed },
    { source: recording, sites },
    shapes,
    controls,
  );
  return {
    sites: namesOf(recording, sites),
    intervals: parsed.intervals,
    frequencies: family.frequencies,
    ...durations,
  };
}
