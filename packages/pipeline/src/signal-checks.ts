// What the samples show about their past: rounding, clipping and low-pass filters.
import {
  findRuns,
  formatNumber,
  longestSegment,
  median,
  readSamples,
  timeOfSample,
  type RecordingInfo,
  type RecordingSource,
} from '@restwave/core';
import { welch } from '@restwave/dsp';

const SAMPLES_FOR_ROUNDING = 4096;
const SPECTRUM_SECONDS = 30;
const SPECTRUM_CHANNELS = 6;
/** A fall of 30 dB within an octave. The slope of brain signals is a third of that at most. */
const CLIFF = 1e-3;

/** The step to which a signal was rounded, if all its values lie on one grid. */
export function roundingStep(signal: Float64Array): number | undefined {
  const sorted = signal.slice(0, SAMPLES_FOR_ROUNDING).sort();
  const gaps = sorted
    .slice(1)
    .map((value, i) => value - sorted[i])
    .filter((gap) => gap > 0);
  const step = gaps.reduce((least, gap) => Math.min(least, gap), Infinity);
  // Wide gaps say little, since the error of the step grows with them.
  const narrow = gaps.filter((gap) => gap < 20 * step);
  const onGrid = narrow.every((gap) => Math.abs(gap / step - Math.round(gap / step)) < 0.02);
  return onGrid && narrow.length >= Math.max(20, gaps.length / 4) ? Number(step.toPrecision(4)) : undefined;
}

function markUnchanged(signal: Float64Array): Uint8Array {
  const marks = new Uint8Array(signal.length);
  for (let i = 1; i < signal.length; i++) if (signal[i] === signal[i - 1]) marks[i] = 1;
  return marks;
}

/** A few words on where a channel stands still for at least `least` samples, as it does at the end of its range. */
export function describeStandstill(
  info: RecordingInfo,
  channel: number,
  signal: Float64Array,
  least: number,
): string[] {
  const runs = findRuns(markUnchanged(signal), info.segments).filter(({ start, stop }) => stop - start >= least);
  if (runs.length === 0) return [];
  const seconds = runs.reduce((sum, { start, stop }) => sum + stop - start, 0) / info.sampleRate;
  const first = timeOfSample(info, runs[0].start);
  return [`${info.channels[channel].name} for ${formatNumber(seconds, 2)} s, first at ${first.toFixed(1)} s`];
}

/** The frequency below `highest` at which the signals end, as they do after a low-pass filter. */
export async function findSpectralEdge(source: RecordingSource, highest: number): Promise<number | undefined> {
  const { sampleRate, segments } = source;
  const longest = longestSegment(segments);
  const stop = Math.min(longest.stop, longest.start + Math.round(SPECTRUM_SECONDS * sampleRate));
  if (stop - longest.start < 4 * sampleRate || sampleRate < 40) return undefined;
  const good = source.channels.flatMap(({ bad, isReference }, i) => (bad || isReference ? [] : [i]));
  const channels = good.filter((_, i) => i % Math.ceil(good.length / SPECTRUM_CHANNELS) === 0);
  const signals = await readSamples(source, { channels, start: longest.start, stop });
  const spectra = signals.map((signal) => welch(signal, { sampleRate }));
  const { frequencies } = spectra[0];
  const power = frequencies.map((_, k) => median(spectra.map((spectrum) => spectrum.power[k])));
  // Medians pass over the peaks of alpha and of the mains.
  const level = (low: number, high: number): number =>
    median(power.filter((_, k) => frequencies[k] >= low && frequencies[k] <= high));
  // Every amplifier has its own low-pass just below the Nyquist frequency.
  const limit = Math.min(highest, 0.4 * sampleRate);
  for (let edge = 10; 1.15 * edge < limit; edge++) {
    const below = level(edge / 2, edge);
    if (!(level(1.15 * edge, Math.min(1.5 * edge, 0.45 * sampleRate)) < CLIFF * below)) continue;
    const end = frequencies.find((frequency) => frequency > edge / 2 && level(frequency, frequency + 1) < below / 30);
    return Math.round(end ?? edge);
  }
  return undefined;
}
