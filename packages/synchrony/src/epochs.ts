import {
  countSamples,
  createMatrix,
  defineTask,
  mapSegments,
  parseOptions,
  requireRecording,
  rowOf,
  streamTask,
  takeControls,
  withChannelNames,
  type ChannelNames,
  type ComplexArray,
  type Controls,
  type Matrix,
  type Recording,
  type Span,
} from '@restwave/core';
import { hilbert } from '@restwave/dsp';
import { z } from 'zod';
import { epochOptions, histogramOptions, pairOptions } from './options';
import { findPairs, standardise } from './signals';

const phaseOptions = z.strictObject({ ...pairOptions.shape, ...histogramOptions.shape });

/** The `cosineThreshold`, and the `minDuration` of an epoch in seconds. */
export type EpochOptions = z.input<typeof epochOptions> & Controls;

/** The `pairs`, and the number of `phaseBins`. */
export type PhaseHistogramOptions = z.input<typeof phaseOptions>;

/** Channel × channel. */
export interface Epochs {
  /** The mean duration in seconds; NaN on the diagonal, and for a pair without epochs. */
  readonly duration: Matrix;
  /** Epochs in each second. */
  readonly rate: Matrix;
}

/** The unit vector of each channel's Hilbert phase. It is zero outside the segments. */
function phasorsOf(recording: Recording): ComplexArray[] {
  const centred = standardise(recording);
  return mapSegments(centred, (samples) => hilbert(samples).im).data.map((im, channel) => {
    const re = centred.data[channel];
    for (let t = 0; t < re.length; t++) {
      const size = Math.sqrt(re[t] * re[t] + im[t] * im[t]) || 1;
      re[t] /= size;
      im[t] /= size;
    }
    return { re, im };
  });
}

interface EpochJob {
  readonly phasors: readonly ComplexArray[];
  readonly segments: readonly Span[];
  readonly threshold: number;
  /** In samples. */
  readonly fewest: number;
}

/** The number of epochs and their total length. Runs end at random, so the loop avoids branches. */
function countEpochs(a: ComplexArray, b: ComplexArray, { segments, threshold, fewest }: EpochJob): [number, number] {
  const { re: ar, im: ai } = a;
  const { re: br, im: bi } = b;
  let epochs = 0,
    late = 0;
  for (const { start, stop } of segments) {
    for (let t = start, run = 0; t < stop; t++) {
      run = (run + 1) & -+(ar[t] * br[t] + ai[t] * bi[t] > threshold);
      epochs += +(run === fewest);
      late += +(run > fewest);
    }
  }
  return [epochs, epochs * fewest + late];
}

const epochTask = defineTask({
  id: 'synchrony/epochs',
  module: import.meta.url,
  prepare: (job: EpochJob) => (a: number) =>
    job.phasors.slice(a + 1).map((other) => countEpochs(job.phasors[a], other, job)),
});

/** Epochs of zero-lag synchrony: runs in which the cosine of the Hilbert phase difference exceeds a threshold. */
export async function measureEpochs(recording: Recording, options: EpochOptions = {}): Promise<Epochs & ChannelNames> {
  requireRecording(recording);
  const [controls, own] = takeControls(options);
  const { cosineThreshold: threshold, minDuration } = parseOptions(epochOptions, own);
  const { segments, sampleRate, channels } = recording;
  const n = channels.length;
  const seconds = countSamples(segments) / sampleRate;
  const fewest = Math.max(1, Math.ceil(minDuration * sampleRate - 1e-9));
  const duration = createMatrix(n, n, () => NaN);
  const rate = createMatrix(n, n, () => NaN);
  const job = { phasors: phasorsOf(recording), segments, threshold, fewest };
  let a = 0;
  for await (const row of streamTask(epochTask, job, [...channels.keys()], controls)) {
    for (const [i, [epochs, samples]] of row.entries()) {
      const b = a + 1 + i;
      duration.data[a * n + b] = duration.data[b * n + a] = samples / epochs / sampleRate;
      rate.data[a * n + b] = rate.data[b * n + a] = epochs / seconds;
    }
    a++;
  }
  return withChannelNames({ duration, rate }, recording);
}

function differenceAt({ re: ar, im: ai }: ComplexArray, { re: br, im: bi }: ComplexArray, t: number): number {
  return Math.atan2(ai[t] * br[t] - ar[t] * bi[t], ar[t] * br[t] + ai[t] * bi[t]);
}

/** The cosine of the Hilbert phase difference, as pair × sample: 1 at zero lag, and NaN outside the segments. */
export function instantaneousSynchrony(recording: Recording, options: z.input<typeof pairOptions> = {}): Matrix {
  requireRecording(recording);
  const pairs = findPairs(recording.channels, parseOptions(pairOptions, options).pairs);
  const phasors = phasorsOf(recording);
  const cosines = createMatrix(pairs.length, recording.samples, () => NaN);
  pairs.forEach(([a, b], pair) => {
    const row = rowOf(cosines, pair);
    const { re, im } = phasors[a];
    for (const { start, stop } of recording.segments)
      for (let t = start; t < stop; t++) row[t] = re[t] * phasors[b].re[t] + im[t] * phasors[b].im[t];
  });
  return cosines;
}

/** The density per radian of the first channel's Hilbert phase minus the second's, as pair × equal bins from −π to π. */
export function phaseHistograms(recording: Recording, options: PhaseHistogramOptions = {}): Matrix {
  requireRecording(recording);
  const { pairs: named, phaseBins: bins } = parseOptions(phaseOptions, options);
  const pairs = findPairs(recording.channels, named);
  const phasors = phasorsOf(recording);
  const counts = createMatrix(pairs.length, bins);
  const width = (2 * Math.PI) / bins;
  pairs.forEach(([a, b], pair) => {
    const row = rowOf(counts, pair);
    for (const { start, stop } of recording.segments) {
      for (let t = start; t < stop; t++)
        row[Math.min(bins - 1, Math.floor((differenceAt(phasors[a], phasors[b], t) + Math.PI) / width))]++;
    }
  });
  const total = countSamples(recording.segments) * width;
  return { ...counts, data: counts.data.map((count) => count / total) };
}
