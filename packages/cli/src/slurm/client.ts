import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { RestwaveError } from '@restwave/core';

async function call(program: string, args: readonly string[]): Promise<string> {
  // Each SQUEUE_ variable filters or reshapes the list of jobs, and a job that is not listed counts as ended.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => program !== 'squeue' || !name.startsWith('SQUEUE_')),
  );
  try {
    return (await promisify(execFile)(program, args, { env, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    const { code, stderr } = error as { code?: string; stderr?: string };
    const reason = code === 'ENOENT' ? 'it is not on the PATH. Run this on a node of a Slurm cluster' : stderr?.trim();
    throw new RestwaveError('task-failed', `${program} failed: ${reason}.`);
  }
}

/** Text as one word of a POSIX shell. */
export function shellQuote(text: string): string {
  return `'${text.replaceAll("'", `'\\''`)}'`;
}

/** Submits a script, and returns its job's id. */
export async function submit(script: string, flags: readonly string[]): Promise<string> {
  return (await call('sbatch', ['--parsable', ...flags, script])).trim().split(';')[0];
}

export async function cancel(id: string): Promise<void> {
  await call('scancel', [id]);
}

/** The id of each of this user's jobs that is waiting or running, once for each task of an array. */
export async function queuedJobs(): Promise<string[]> {
  return (await call('squeue', ['--me', '--noheader', '--array', '--all', '--format=%F'])).split(/\s+/).filter(Boolean);
}
