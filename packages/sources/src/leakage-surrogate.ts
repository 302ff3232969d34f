import {
  createRandom,
  defineTask,
  parseOptions,
  requireMemory,
  requireRecording,
  streamTask,
  takeAlong,
  takeControls,
  transpose,
  type Controls,
  type Matrix,
  type Recording,
  type Span,
} from '@restwave/core';
import { mixSignals } from '@restwave/kernels';
import { z } from 'zod';
import type { InverseOperator } from './inverse';
import { sensorsOf } from './signals';

const surrogateOptions = z.strictObject({
  seed: z.int().default(0).describe('Seed of the lags'),
  draw: z.int().min(0).default(0).describe('Which of the surrogates of that seed'),
  precision: z.enum(['single', 'double']).default('double').describe('Single takes half the time and memory'),
});

/** The `seed`, which `draw` of it, and the `precision`. */
export type LeakageSurrogateOptions = z.input<typeof surrogateOptions> & Controls;

/** Points in one item of the task, and samples projected at once. */
const GROUP = 384;
const STRETCH = 2048;

/** The points whose signals are held at once: about four million values of them, and a number that divides a group. */
function batchSize(samples: number): number {
  return [128, 64, 32].find((points) => points * samples <= 2 ** 22) ?? 16;
}

type Row = Float32Array | Float64Array;
const ARRAYS = { single: Float32Array, double: Float64Array };

interface Job extends z.output<typeof surrogateOptions> {
  readonly sensors: readonly Row[];
  readonly segments: readonly Span[];
}

interface Group {
  readonly first: number;
  readonly filters: Matrix;
  readonly fields: Matrix;
}

function range(start: number, stop: number): number[] {
  return Array.from({ length: stop - start }, (_, i) => start + i);
}

function addInto(total: Row, part: Row, at: number): void {
  for (let t = 0; t < part.length; t++) total[at + t] += part[t];
}

/** A copy in a precision, which threads can read without another. */
function copyOf(signal: Float64Array, precision: keyof typeof ARRAYS, shared: boolean): Row {
  const bytes = signal.length * ARRAYS[precision].BYTES_PER_ELEMENT;
  const buffer =
    shared && typeof SharedArrayBuffer !== 'undefined' ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes);
  const copy = precision === 'single' ? new Float32Array(buffer) : new Float64Array(buffer);
  copy.set(signal);
  return copy;
}

/** Rotates each segment by its own lag, so that nothing crosses a break. */
function rotate(signal: Row, point: number, { segments, seed, draw }: Job, spare: Row): void {
  const random = createRandom(seed, 'leakage lag', draw, point);
  for (const { start, stop } of segments) {
    const lag = random.integer(stop - start);
    spare.set(signal.subarray(stop - lag, stop));
    signal.copyWithin(start + lag, start, stop - lag).set(spare.subarray(0, lag), start);
  }
}

const surrogateTask = defineTask({
  id: 'sources/leakage-surrogate',
  module: import.meta.url,
  prepare(job: Job) {
    const { length } = job.sensors[0];
    const zeros = (count: number): Row => new ARRAYS[job.precision](count);
    const held = Array.from({ length: batchSize(length) }, () => zeros(length));
    const projected = job.sensors.map(() => zeros(STRETCH));
    const spare = zeros(length);
    return (group: Group) => {
      const [count] = group.filters.shape;
      const scalp = job.sensors.map(() => zeros(length));
      for (let from = 0; from < count; from += held.length) {
        const batch = range(from, Math.min(count, from + held.length));
        const sources = mixSignals(takeAlong(group.filters, batch, [0]), job.sensors, held.slice(0, batch.length));
        sources.forEach((signal, i) => rotate(signal, group.first + from + i, job, spare));
        const forward = transpose(takeAlong(group.fields, batch, [0]));
        for (let at = 0; at < length; at += STRETCH) {
          const stretch = sources.map((signal) => signal.subarray(at, at + STRETCH));
          const into = projected.map((row) => row.subarray(0, stretch[0].length));
          mixSignals(forward, stretch, into).forEach((part, i) => addInto(scalp[i], part, at));
        }
      }
      return scalp;
    };
  },
  movable: (scalp) => scalp,
});

/** The bytes that {@link leakageSurrogate} needs at its peak. */
export function leakageSurrogateBytes(channels: number, samples: number, threads: number): number {
  return 8 * samples * (3 * channels + threads * (4 * channels + batchSize(samples)));
}

/**
 * Sensor signals from sources that are independent but otherwise like the recording's (Seeber and Michel): each point's
 * estimate is rotated in time by its own random lag, and projected back. The points' signals are never held together.
 */
export async function leakageSurrogate(
  recording: Recording,
  inverse: InverseOperator,
  options: LeakageSurrogateOptions = {},
): Promise<Recording> {
  requireRecording(recording);
  const [controls, own] = takeControls(options);
  const draw = parseOptions(surrogateOptions, own);
  const threads = controls.executor?.threads ?? 1;
  const [points, channels] = inverse.filters.shape;
  requireMemory(
    leakageSurrogateBytes(channels, recording.samples, threads),
    'The leakage surrogate',
    'Choose a shorter time or fewer threads.',
  );
  const sensors = sensorsOf(recording, inverse.head);
  const groups = range(0, Math.ceil(points / GROUP)).map((index): Group => {
    const members = range(index * GROUP, Math.min(points, (index + 1) * GROUP));
    const [filters, fields] = [inverse.filters, inverse.fields].map((matrix) => takeAlong(matrix, members, [0]));
    return { first: members[0], filters, fields };
  });
  const copies = sensors.data.map((signal) => copyOf(signal, draw.precision, threads > 1));
  // `sensorsOf` made its own arrays, which now take the result.
  for (const signal of sensors.data) signal.fill(0);
  const job = { ...draw, sensors: copies, segments: sensors.segments };
  for await (const parts of streamTask(surrogateTask, job, groups, controls))
    parts.forEach((part, i) => addInto(sensors.data[i], part, 0));
  return sensors;
}
