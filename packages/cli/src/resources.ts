import { availableParallelism, totalmem } from 'node:os';
import { inlineExecutor, setMemoryLimit, type Executor } from '@restwave/core';
import { createThreadExecutor } from '@restwave/core/node';
import { optimiseLater } from './engine';
import type { Job } from './job';

/** Each thread holds a copy of the signals, so more than this must be asked for. */
const MOST_DEFAULT_THREADS = 8;

/** A size such as `8G` in mebibytes, as Slurm reads it. */
export function mebibytes(size: string): number {
  return Math.ceil(parseFloat(size) * 1024 ** 'MGT'.indexOf(size.replace(/[^MGT]/gi, '').toUpperCase()));
}

/** The given size in bytes, or most of what the machine or container has. */
export function memoryLimitOf(size?: string): number {
  return size ? mebibytes(size) * 2 ** 20 : 0.8 * Math.min(totalmem(), process.constrainedMemory() || Infinity);
}

export function limitMemory(size?: string): void {
  setMemoryLimit(memoryLimitOf(size));
}

/** Lends the job's threads to some work. */
export async function withExecutor<T>({ work }: Job, use: (executor: Executor) => Promise<T>): Promise<T> {
  limitMemory(work.memory);
  optimiseLater();
  const threads = work.jobs ?? Math.min(availableParallelism(), MOST_DEFAULT_THREADS);
  const executor = threads > 1 ? createThreadExecutor({ threads }) : inlineExecutor;
  try {
    return await use(executor);
  } finally {
    await executor.close();
  }
}
