// What can be done at the same time within the limit on memory.
import { sum, type RecordingInfo } from '@restwave/core';
import { findMethod, type Catalogue, type Job } from './job';
import { memoryLimitOf } from './resources';

/** What a thread holds whatever it analyses: code, kernels and a report. */
const BYTES_PER_THREAD = 4e8;
/** Of the largest atlas. */
const MOST_REGIONS = 200;
/** Up to this many values, a recording is brief: its methods' parts that have no use for threads take much of the time. */
const MOST_BRIEF_VALUES = 2 ** 23;

function bytesOfMethods(job: Job, catalogue: Catalogue, recording: RecordingInfo, threads: number): number[] {
  const regions = Array.from({ length: job.atlas.atlas ? MOST_REGIONS : 0 }, () => recording.channels[0]);
  const analysed = regions.length > recording.channels.length ? { ...recording, channels: regions } : recording;
  return job.methods.map(({ name, options }) => findMethod(catalogue, name).memory?.(analysed, options, threads) ?? 0);
}

export function countValues({ samples, channels }: RecordingInfo): number {
  return samples * channels.length;
}

export function isBrief(recording: RecordingInfo): boolean {
  return countValues(recording) <= MOST_BRIEF_VALUES;
}

/** Whether the job's methods fit together. Half the limit is left for what they share, and for their results. */
export function fitsAllMethods(job: Job, catalogue: Catalogue, recording: RecordingInfo, threads: number): boolean {
  return sum(bytesOfMethods(job, catalogue, recording, threads)) <= memoryLimitOf(job.work.memory) / 2;
}

/** Whether every thread could work on a recording like this of its own. */
export function fitsEveryThread(job: Job, catalogue: Catalogue, recording: RecordingInfo, threads: number): boolean {
  const cleaned = job.settings.clean ? 16 * countValues(recording) : 0;
  const bytes = BYTES_PER_THREAD + cleaned + Math.max(...bytesOfMethods(job, catalogue, recording, 1));
  return threads * bytes <= memoryLimitOf(job.work.memory);
}
