import {
  createMatrix,
  elementOf,
  readSamples,
  requireChannels,
  requireDuration,
  requireTensor,
  requireUsableChannel,
  RestwaveError,
  RunningMoments,
  streamLoaded,
  timeOfSample,
  type Controls,
  type Matrix,
  type RecordingInfo,
  type RecordingSource,
  type Task,
  type Tensor,
} from '@restwave/core';
import { z } from 'zod';

export const epochOptions = z.strictObject({
  epoch: z.number().positive().default(10).describe('Length of an epoch, in seconds'),
  alpha: z
    .number()
    .positive()
    .max(1)
    .default(0.01)
    .describe('Level of the parametric test, above which a value becomes zero; 1 keeps all'),
});

/** Whole epochs of one recording. */
export interface Epochs {
  /** In samples. */
  readonly length: number;
  readonly starts: readonly number[];
}

/** Epochs lie end to end, and one that touches a left-out stretch is dropped. After a bare break they start afresh. */
export function cutEpochs(recording: RecordingInfo, seconds: number): Epochs {
  requireDuration(recording, seconds, 'one epoch');
  requireChannels(recording);
  const { segments, sampleRate } = recording;
  const length = Math.max(1, Math.round(seconds * sampleRate));
  const starts: number[] = [];
  let anchor = segments[0].start;
  segments.forEach(({ start, stop }, i) => {
    if (segments[i - 1]?.stop === start) anchor = start;
    for (let at = anchor + Math.ceil((start - anchor) / length) * length; at + length <= stop; at += length)
      starts.push(at);
  });
  if (starts.length === 0)
    throw new RestwaveError(
      'too-short',
      `Every epoch of ${seconds} s touches a stretch that is left out. Choose shorter epochs.`,
    );
  return { length, starts };
}

export function onsetsOf(recording: RecordingInfo, { starts }: Epochs): Float64Array {
  return Float64Array.from(starts, (start) => timeOfSample(recording, start));
}

/** One epoch, as an item of a task. */
export interface EpochWork {
  readonly index: number;
  readonly rows: readonly Float64Array[];
}

/** Rounding can leave a flat epoch an SD of up to this share of its level. */
const FLAT = 1e-9;

/** What every task tells of its epoch. */
export interface EpochOutput {
  /** Each channel's standard deviation. */
  readonly sds: readonly number[];
}

/** `requireUsable` for any source, a channel at a time. */
export async function requireUsableSource(source: RecordingSource): Promise<void> {
  for (const channel of source.channels.keys()) {
    const [signal] = await readSamples(source, { channels: [channel] });
    requireUsableChannel(source, channel, signal);
  }
}

/**
 * Runs a task on each epoch in order. `extend` adds to an item on the calling thread. A pass of its own over all samples
 * would take a fifth of the time, so the recording is searched for unusable channels only once an epoch gives cause.
 */
export async function* overEpochs<Shared, Extra, Output extends EpochOutput>(
  task: Task<Shared, EpochWork & Extra, Output>,
  shared: Shared,
  { recording, epochs }: { readonly recording: RecordingSource; readonly epochs: Epochs },
  controls: Controls,
  extend: (work: EpochWork) => Extra,
): AsyncGenerator<Output> {
  const firstSamples: number[][] = [];
  async function load(start: number, index: number): Promise<EpochWork & Extra> {
    const work = { index, rows: await readSamples(recording, { start, stop: start + epochs.length }) };
    firstSamples.push(work.rows.map((row) => row[0]));
    return { ...work, ...extend(work) };
  }
  let searched = false;
  try {
    for await (const output of streamLoaded(task, shared, epochs.starts, load, controls)) {
      const levels = firstSamples.shift() ?? [];
      if (!searched && !output.sds.every((sd, channel) => sd > FLAT * Math.abs(levels[channel]))) {
        await requireUsableSource(recording);
        searched = true;
      }
      yield output;
    }
  } catch (error) {
    if (!controls.signal?.aborted) await requireUsableSource(recording);
    throw error;
  }
}

/** A directed measure at the epoch and subject levels. Matrices are source × target, with 0 for a skipped pair. */
export interface DirectedEstimate {
  /** The mean over epochs. */
  readonly value: Matrix;
  /** The SD over epochs; NaN for a single epoch. */
  readonly sd: Matrix;
  /** The magnitude of the value, minus that of the opposite direction. */
  readonly asymmetry: Matrix;
  /** Epoch × source × target. */
  readonly byEpoch: Tensor;
}

/** The magnitude of each direction, minus that of the opposite one. Use it on any level's source × target matrix. */
export function asymmetryOf(matrix: Matrix): Matrix {
  requireTensor(matrix);
  return createMatrix(...matrix.shape, (i, j) => Math.abs(elementOf(matrix, i, j)) - Math.abs(elementOf(matrix, j, i)));
}

export function summariseEpochs(byEpoch: Tensor): DirectedEstimate {
  const [count, n] = byEpoch.shape;
  const moments = new RunningMoments(n * n);
  for (let epoch = 0; epoch < count; epoch++) moments.add(byEpoch.data, 0, epoch * n * n, n * n);
  const value: Matrix = { shape: [n, n], data: moments.mean() };
  return { value, sd: { ...value, data: moments.standardDeviation() }, asymmetry: asymmetryOf(value), byEpoch };
}
