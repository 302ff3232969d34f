import { readFile } from 'node:fs/promises';
import { RestwaveError } from '@restwave/core';
import { writeFileWhole } from '@restwave/io/node';
import { analyzeGroup } from '../group';
import type { Job } from '../job';
import { reportLoneRecording } from '../local';
import { withLock } from '../lock';
import { loadMethods } from '../plugins';
import { withExecutor } from '../resources';
import { updateStatus } from '../store';
import { analyzeInput, printMissing } from '../subject';
import { folderOf } from '../plan';
import { Terminal } from '../terminal';

/** The file that a submission leaves for its cluster jobs. */
export interface Submission {
  readonly job: Job;
  /** For each task of the array, the indices of its inputs. */
  readonly tasks: readonly (readonly number[])[];
}

/** The file that tells the submitter how the group step ended. */
export function groupStatusPathOf(submission: string): string {
  return `${submission}.group`;
}

/** What a cluster job runs: one task of the array, by its index, or the `group` step. Returns the exit code. */
export async function runClusterStep(path: string, step: string): Promise<number> {
  const { job, tasks } = JSON.parse(await readFile(path, 'utf8')) as Submission;
  if (step !== 'group' && !tasks[Number(step)])
    throw new RestwaveError('invalid-option', `The submission has no task ${step}.`);
  const catalogue = { methods: await loadMethods(job.plugins), plugins: job.plugins };
  const terminal = new Terminal();
  return withExecutor(job, async (executor) => {
    const context = { job, catalogue, executor, terminal };
    let succeeded = true;
    if (step === 'group') {
      succeeded = await withLock(job.work.out, 'group', terminal, () => analyzeGroup(context));
      await writeFileWhole(groupStatusPathOf(path), succeeded ? 'done' : 'failed');
    }
    for (const input of (tasks[Number(step)] ?? []).map((index) => job.inputs[index])) {
      const missing = await withLock(job.work.out, input.name, terminal, () => analyzeInput(context, input));
      await updateStatus(folderOf(job, input), { missing });
      if (job.inputs.length === 1) await reportLoneRecording(context);
      succeeded = printMissing(job, input, missing, terminal) && succeeded;
    }
    return succeeded ? 0 : 1;
  });
}
