import { addScaled, createRandom, defineTask, inSharedMemory, parseOptions, requireMemory, requireRecording, streamTask, takeAlong, takeControls, transpose, type Controls, type Matrix, type Recording, type Span } from '@restwave/core';
import { mixSignals } from '@restwave/kernels';
import { z } from 'zod';
import type { InverseOperator } from './inverse';
import { sensorsOf } from './signals';

const surrogateOptions = z.strictObject({
  seed: z.int().default(0).describe('Seed of the lags'),
  draw: z.int().min(0).default(0).describe('Which of the surrogates of that seed'),
});

/** The `seed`, and which `draw` of it. */
export type LeakageSurrogateOptions = z.input<typeof surrogateOptions> & Controls;

/** Points in one item of the task, and samples projected at once. */
const GROUP = 384;
const STRETCH = 2048;

/** The points whose signals are held at once: about 32 MB of them, and a number that divides a group. */
function batchSize(samples: number): number {
  return [128, 64, 32].find((points) => points * samples <= 2 ** 22) ?? 16;
}

interface Job extends z.output<typeof surrogateOptions> {
  readonly sensors: readonly Float64Array[];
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

function addInto(totals: readonly Float64Array[], parts: readonly Float64Array[], at: number): void {
  parts.forEach((part, i) => addScaled(totals[i].subarray(at, at + part.length), part));
}

/** Rotates each segment by its own lag, so that nothing crosses a break. */
function rotate(signal: Float64Array, point: number, { segments, seed, draw }: Job, spare: Float64Array): void {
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
    const held = Array.from({ length: batchSize(length) }, () => new Float64Array(length));
    const projected = job.sensors.map(() => new Float64Array(STRETCH));
    const spare = new Float64Array(length);
    return (group: Group) => {
      const [count] = group.filters.shape;
      const scalp = job.sensors.map(() => new Float64Array(length));
      for (let from = 0; from < count; from += held.length) {
        const batch = range(from, Math.min(count, from + held.length));
        const sources = mixSignals(takeAlong(group.filters, batch, [0]), job.sensors, held.slice(0, batch.length));
        sources.forEach((signal, i) => rotate(signal, group.first + from + i, job, spare));
        const forward = transpose(takeAlong(group.fields, batch, [0]));
        for (let at = 0; at < length; at += STRETCH) {
          const stretch = sources.map((signal) => signal.subarray(at, at + STRETCH));
          const into = projected.map((row) => row.subarray(0, stretch[0].length));
          addInto(scalp, mixSignals(forward, stretch, into), at);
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
  const shared = threads > 1 ? inSharedMemory(sensors) : sensors;
  const job = { ...draw, sensors: shared.data, segments: sensors.segments };
  let data: Float64Array[] | undefined;
  for await (const part of streamTask(surrogateTask, job, groups, controls)) {
    if (data) addInto(data, part, 0);
    data ??= part;
  }
  return { ...sensors, data: data ?? [] };
}
