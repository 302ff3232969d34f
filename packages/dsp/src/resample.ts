import {
  mean,
  parseOptions,
  requireMemory,
  requireRecording,
  requireSignal,
  type Recording,
  type Segment,
} from '@restwave/core';
import { z } from 'zod';
import { checkedSignal, hertz, requireFiniteChannel } from './signal';

/** The filter of SciPy's `resample_poly`: ten zero crossings on each side, under a Kaiser window. */
const CROSSINGS = 10;
const KAISER_BETA = 5;
/** A ratio of rates that needs more phases than this takes each tap from between two of them. */
const MOST_PHASES = 2048;

const signalOptions = z.strictObject({ from: hertz, to: hertz });
const recordingOptions = z.strictObject({ sampleRate: hertz });

function besselI0(x: number): number {
  let total = 1;
  for (let k = 1, term = 1; term > 1e-17; k++) total += term *= (x * x) / (4 * k * k);
  return total;
}

/** The fewest phases at which every output falls on one, and the phases from one output to the next. */
function choosePhases(ratio: number): { phases: number; stride: number } {
  for (let phases = 1; phases <= MOST_PHASES; phases++) {
    const stride = Math.round(phases * ratio);
    if (Math.abs(stride / (phases * ratio) - 1) < 1e-14) return { phases, stride };
  }
  return { phases: MOST_PHASES, stride: MOST_PHASES * ratio };
}

/** Row p weighs the inputs from −reach to reach + 1 for an output p/phases after input 0. */
function tapRows(phases: number, stretch: number, reach: number): Float64Array[] {
  const rows = Array.from({ length: phases + 1 }, (_, phase) =>
    new Float64Array(2 * reach + 2).map((_, i) => {
      const x = (i - reach - phase / phases) / stretch;
      if (Math.abs(x) >= CROSSINGS) return 0;
      const sinc = x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
      return sinc * besselI0(KAISER_BETA * Math.sqrt(1 - (x / CROSSINGS) ** 2));
    }),
  );
  const gain = mean(rows.slice(0, phases).map((row) => mean(row) * row.length));
  return rows.map((row) => row.map((tap) => tap / gain));
}

/** The signal less its level, reflected about its end samples. */
function reflected(values: Float64Array, level: number, padding: number): Float64Array {
  const padded = new Float64Array(values.length + 2 * padding);
  const period = Math.max(1, 2 * values.length - 2);
  const valueAt = (i: number): number => values[Math.min(i % period, period - (i % period))] - level;
  for (let i = 0; i < values.length; i++) padded[padding + i] = values[i] - level;
  for (let i = 1; i <= padding; i++) {
    padded[padding - i] = valueAt(i);
    padded[padding + values.length - 1 + i] = valueAt(values.length - 1 + i);
  }
  return padded;
}

function weigh(taps: Float64Array, values: Float64Array, at: number): number {
  let even = 0,
    odd = 0;
  for (let i = 0; i < taps.length; i += 2) {
    even += taps[i] * values[at + i];
    odd += taps[i + 1] * values[at + i + 1];
  }
  return even + odd;
}

function resampledLength(samples: number, ratio: number): number {
  return Math.ceil((samples / ratio) * (1 - 1e-14));
}

/** `ratio` is the old rate over the new. */
function createResampler(ratio: number): (values: Float64Array) => Float64Array {
  if (ratio === 1) return (values) => values.slice();
  const { phases, stride } = choosePhases(ratio);
  const stretch = Math.max(1, ratio);
  const reach = Math.ceil(CROSSINGS * stretch);
  requireMemory(32 * reach * (phases + 1), 'The resampling filter', 'Resample in two steps.');
  const rows = tapRows(phases, stretch, reach);
  return (values) => {
    // The phases differ a little in gain, which would turn a large offset into a tone.
    const level = mean(values);
    const padded = reflected(values, level, reach + 1);
    const result = new Float64Array(resampledLength(values.length, ratio));
    for (let i = 0; i < result.length; i++) {
      const step = Math.floor(i * stride);
      const input = Math.floor(step / phases);
      const phase = step % phases;
      const between = i * stride - step;
      const value = weigh(rows[phase], padded, input + 1);
      result[i] = level + value + (between && between * (weigh(rows[phase + 1], padded, input + 1) - value));
    }
    return result;
  };
}

/**
 * Polyphase resampling between any two rates in hertz. The first sample keeps its time. It equals SciPy's
 * `resample_poly` with `padtype='reflect'`, applied around the signal's mean.
 */
export function resample(
  signal: ArrayLike<number>,
  options: { readonly from: number; readonly to: number },
): Float64Array {
  requireSignal(signal);
  const { from, to } = parseOptions(signalOptions, options);
  const values = checkedSignal(signal);
  requireMemory((8 * values.length * to) / from, 'The resampled signal', 'Choose a lower rate.');
  return createResampler(from / to)(values);
}

/** Trigger codes cannot be interpolated: each output takes the largest code among the inputs that it stands for. */
function resampleCodes(codes: Float64Array, ratio: number): Float64Array {
  return new Float64Array(resampledLength(codes.length, ratio)).map((_, i) => {
    const first = Math.floor(i * ratio);
    return codes.subarray(first, Math.max(first + 1, Math.floor((i + 1) * ratio))).reduce((a, b) => Math.max(a, b));
  });
}

/** Applies {@link resample} to each segment. Segments keep their onsets and are laid end to end. */
export function resampleRecording(recording: Recording, options: { readonly sampleRate: number }): Recording {
  requireRecording(recording);
  const { sampleRate } = parseOptions(recordingOptions, options);
  if (sampleRate === recording.sampleRate) return recording;
  const ratio = recording.sampleRate / sampleRate;
  let samples = 0;
  const segments = recording.segments.map(({ start, stop, onset }): Segment => {
    return { start: samples, stop: (samples += resampledLength(stop - start, ratio)), onset };
  });
  requireMemory(8 * samples * recording.data.length, 'The resampled recording', 'Choose a lower rate.');
  const resampler = createResampler(ratio);
  const data = recording.data.map((signal, channel) => {
    const isTrigger = recording.channels[channel].type === 'trigger';
    if (!isTrigger) requireFiniteChannel(recording, channel);
    const result = new Float64Array(samples);
    recording.segments.forEach(({ start, stop }, i) => {
      const part = signal.subarray(start, stop);
      result.set(isTrigger ? resampleCodes(part, ratio) : resampler(part), segments[i].start);
    });
    return result;
  });
  return { ...recording, sampleRate, samples, segments, data };
}
