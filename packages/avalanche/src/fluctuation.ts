import {
  fitLine,
  logSpace,
  mean,
  parseOptions,
  rangeSchema,
  requireBelowNyquist,
  requireFinite,
  requireSignal,
  RestwaveError,
  type Span,
} from '@restwave/core';
import { bandPass, hilbert } from '@restwave/dsp';
import { z } from 'zod';

/** How a signal is cut into windows. */
export interface FluctuationOptions {
  /** In hertz. */
  readonly sampleRate: number;
  /** The shortest and longest window in seconds. By default from 2 to 30, or to a sixth of the signal if that is less. */
  readonly windows?: readonly [number, number];
  /** The stretches to use, such as a recording's segments. No window crosses their ends. By default the whole signal. */
  readonly spans?: readonly Span[];
}

/** The windows, and the band whose amplitude is analysed. */
export interface EnvelopeOptions extends FluctuationOptions {
  /** In hertz. Default 8 to 13. */
  readonly band?: readonly [number, number];
}

/** Detrended fluctuation analysis. */
export interface Fluctuation {
  /** In seconds: ten to a decade. */
  readonly windows: Float64Array;
  /** F: the root mean square of the signal's integral about its line in each window. Windows overlap by half. */
  readonly fluctuation: Float64Array;
  /** The slope of ln F on ln window: 0.5 without memory, and towards 1 with long-range correlations. */
  readonly exponent: number;
}

const fluctuationOptions = z.strictObject({
  sampleRate: z.number().positive(),
  windows: rangeSchema().optional(),
  spans: z.array(z.object({ start: z.int().min(0), stop: z.int().min(0) })).optional(),
});
const envelopeOptions = fluctuationOptions.extend({ band: rangeSchema().default([8, 13]) });

/** The given range of windows, or the default one, if stretches of these lengths can hold it. */
export function chooseWindows(
  lengths: readonly number[],
  sampleRate: number,
  given?: readonly number[],
): [number, number] {
  const longest = lengths.reduce((a, b) => Math.max(a, b), 0) / sampleRate;
  const total = lengths.reduce((a, b) => a + b, 0) / sampleRate;
  const [low, high] = given ?? [2, Math.max(5, Math.min(30, longest, total / 6))];
  if (low * sampleRate < 4 || (high - low) * sampleRate < 1)
    throw new RestwaveError(
      'invalid-option',
      `Windows need at least 4 samples and two lengths, but are ${low} to ${high} s.`,
    );
  if (high <= longest && (given || 6 * high <= total + 1e-9)) return [low, high];
  const [needed, found] = given ? ['', ''] : ['30 s in all and ', ` of ${Number(total.toPrecision(3))} s`];
  throw new RestwaveError(
    'too-short',
    `DFA needs ${needed}an unbroken ${Number(high.toPrecision(3))} s, but the longest stretch is ${Number(longest.toPrecision(3))} s${found}.`,
  );
}

function stretchesOf(
  signal: ArrayLike<number>,
  spans: readonly Span[] = [{ start: 0, stop: signal.length }],
): Float64Array[] {
  if (spans.some(({ stop }) => stop > signal.length))
    throw new RestwaveError('invalid-option', `A span reaches past the signal's ${signal.length} samples.`);
  const values = signal instanceof Float64Array ? signal : Float64Array.from(signal);
  return spans.map(({ start, stop }) => {
    requireFinite(values.subarray(start, stop), `The signal, from sample ${start},`);
    return values.subarray(start, stop);
  });
}

/** The mean square about the least-squares line. */
function residualOf(profile: Float64Array, first: number, width: number): number {
  const origin = profile[first];
  const middle = (width - 1) / 2;
  let total = 0;
  let moment = 0;
  let squares = 0;
  for (let i = 0; i < width; i++) {
    const value = profile[first + i] - origin;
    total += value;
    moment += (i - middle) * value;
    squares += value * value;
  }
  return (squares - (total * total) / width - (12 * moment * moment) / (width * (width * width - 1))) / width;
}

function analyzeStretches(
  stretches: readonly Float64Array[],
  rate: number,
  [low, high]: readonly number[],
): Fluctuation {
  const profiles = stretches.map((values) => {
    const level = mean(values);
    let total = 0;
    return values.map((value) => (total += (value - level) / rate));
  });
  const sizes = logSpace(low * rate, high * rate, 1 + Math.ceil(10 * Math.log10(high / low)));
  const widths = Float64Array.from(new Set(sizes.map((size) => Math.floor(size + 1e-9))));
  const fluctuation = widths.map((width) => {
    let total = 0;
    let count = 0;
    for (const profile of profiles)
      for (let first = 0; first + width <= profile.length; first += width >> 1, count++)
        total += residualOf(profile, first, width);
    return Math.sqrt(total / count);
  });
  if (!fluctuation.every((value) => value > 0))
    throw new RestwaveError('flat-channel', 'The signal is flat, so it has no fluctuations.');
  return {
    windows: widths.map((width) => width / rate),
    fluctuation,
    exponent: fitLine(widths.map(Math.log), fluctuation.map(Math.log)).slope,
  };
}

/** Detrended fluctuation analysis of a signal as it is (Peng et al. 1994). */
export function measureFluctuation(signal: ArrayLike<number>, options: FluctuationOptions): Fluctuation {
  requireSignal(signal);
  const { sampleRate, windows, spans } = parseOptions(fluctuationOptions, options);
  const stretches = stretchesOf(signal, spans);
  return analyzeStretches(
    stretches,
    sampleRate,
    chooseWindows(
      stretches.map(({ length }) => length),
      sampleRate,
      windows,
    ),
  );
}

/** The means of the band's amplitude over runs of `factor` samples. Blocks overlap by as long as the filter rings. */
function envelopeOf(
  values: Float64Array,
  sampleRate: number,
  [low, high]: readonly number[],
  factor: number,
): Float64Array {
  const margin = Math.ceil((20 * sampleRate) / Math.min(low, high - low));
  const size = 2 ** Math.ceil(Math.log2(Math.max(2 ** 16, 8 * margin, 8 * factor)));
  const means = new Float64Array(Math.floor(values.length / factor));
  const step = Math.floor((size - 2 * margin) / factor);
  for (let first = 0; first < means.length; first += step) {
    const from = Math.max(0, Math.min(first * factor - margin, values.length - size));
    const { re, im } = hilbert(bandPass(values.subarray(from, from + size), { sampleRate, low, high }));
    for (let k = first; k < Math.min(means.length, first + step); k++)
      for (let i = k * factor - from; i < (k + 1) * factor - from; i++)
        means[k] += Math.sqrt(re[i] * re[i] + im[i] * im[i]) / factor;
  }
  return means;
}

/** Detrended fluctuation analysis of a band's amplitude envelope (Linkenkaer-Hansen et al. 2001). */
export function measureEnvelopeFluctuation(signal: ArrayLike<number>, options: EnvelopeOptions): Fluctuation {
  requireSignal(signal);
  const { sampleRate, band, spans, ...given } = parseOptions(envelopeOptions, options);
  requireBelowNyquist(band[1], sampleRate, "The band's upper edge");
  const stretches = stretchesOf(signal, spans);
  const windows = chooseWindows(
    stretches.map(({ length }) => length),
    sampleRate,
    given.windows,
  );
  // The integral is smooth, so 64 points describe it within the shortest window.
  const factor = Math.max(1, Math.floor((windows[0] * sampleRate) / 64));
  const envelopes = stretches
    .filter(({ length }) => length >= windows[0] * sampleRate - factor)
    .map((values) => envelopeOf(values, sampleRate, band, factor));
  return analyzeStretches(envelopes, sampleRate / factor, windows);
}
