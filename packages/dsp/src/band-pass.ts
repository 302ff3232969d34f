import {
  mean,
  parseOptions,
  requireBelowNyquist,
  requireRecording,
  requireSignal,
  RestwaveError,
  type Recording,
} from '@restwave/core';
import { z } from 'zod';
import { butterworth } from './butterworth';
import { checkedSignal, hertz, mapSignals } from './signal';
import { filterMirrored, filterOddPadded } from './zero-phase';

/** A Butterworth filter. Run forward and backward, it halves the amplitude at each edge. */
export interface FilterOptions {
  /** The lower edge in hertz. Without it the filter is a low-pass. */
  readonly low?: number;
  /** The upper edge in hertz. Without it the filter is a high-pass. */
  readonly high?: number;
  /** The order of each edge, in one pass. Default 4. */
  readonly order?: number;
  /**
   * How the signal continues past its ends. `mirror`, the default, reflects it for as long as the filter rings. `odd`
   * is the short padding of SciPy's `sosfiltfilt`, after which a slow high-pass leaves a long transient.
   */
  readonly padding?: 'mirror' | 'odd';
}

const filterOptions = z.strictObject({
  low: hertz.optional(),
  high: hertz.optional(),
  order: z.int().min(1).max(16).default(4),
  padding: z.enum(['mirror', 'odd']).default('mirror'),
});
const signalOptions = filterOptions.extend({ sampleRate: hertz });

/** Subtracts the mean and, if asked, the least-squares slope. */
function removeTrend(values: Float64Array, withSlope: boolean): Float64Array {
  const count = values.length;
  const level = mean(values);
  const middle = (count - 1) / 2;
  let moment = 0;
  if (withSlope) for (let i = 0; i < count; i++) moment += (i - middle) * (values[i] - level);
  const slope = moment && (12 * moment) / (count * (count * count - 1));
  for (let i = 0; i < count; i++) values[i] -= level + slope * (i - middle);
  return values;
}

function createFilter(options: z.output<typeof signalOptions>): (values: Float64Array) => Float64Array {
  const { sampleRate, low = 0, high = 0, order, padding } = options;
  if (!low && !high) throw new RestwaveError('invalid-option', 'A filter needs an edge: give "low", "high" or both.');
  if (high && low >= high) {
    throw new RestwaveError('invalid-option', `The lower edge, ${low} Hz, must be below the upper edge, ${high} Hz.`);
  }
  requireBelowNyquist(high || low, sampleRate, `The filter's ${high ? 'upper' : 'lower'} edge`);
  const sections = butterworth(order, low / sampleRate, high / sampleRate);
  if (padding === 'odd') return (values) => filterOddPadded(sections, values);
  // A mirror would turn drift into a corner, which rings. Within less than a cycle of the edge, a slope is signal.
  return (values) => filterMirrored(sections, low ? removeTrend(values, values.length * low >= sampleRate) : values);
}

/** A zero-phase Butterworth band-pass, low-pass or high-pass. Away from the ends it equals SciPy's `sosfiltfilt`. */
export function bandPass(
  signal: ArrayLike<number>,
  options: FilterOptions & { readonly sampleRate: number },
): Float64Array {
  requireSignal(signal);
  return createFilter(parseOptions(signalOptions, options))(checkedSignal(signal).slice());
}

/** Applies {@link bandPass} to each segment of each channel but the triggers. */
export function filterRecording(recording: Recording, options: FilterOptions): Recording {
  requireRecording(recording);
  const { sampleRate } = recording;
  return mapSignals(recording, createFilter({ ...parseOptions(filterOptions, options), sampleRate }));
}
