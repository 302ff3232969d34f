import { mkdir, mkdtemp, readFile } from 'node:fs/promises';
import { join, relative, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { RestwaveError } from '@restwave/core';
import { writeFileWhole } from '@restwave/io/node';
import { overview } from '@restwave/pipeline';
import type { Catalogue, Job } from '../job';
import { runLocally } from '../local';
import { isReportCurrent, removeReports } from '../reports';
import { mebibytes } from '../resources';
import { readStatus, updateStatus } from '../store';
import { failInput, printMissing, refreshReport } from '../subject';
import { folderOf, planRecording } from '../plan';
import { Terminal } from '../terminal';
import { printVerdicts } from '../verdicts';
import { cancel, queuedJobs, shellQuote, submit } from './client';
import { groupStatusPathOf, type Submission } from './step';

/** Slurm's default limit on an array. A larger cohort puts several recordings in each task. */
const MOST_TASKS = 1000;

/** The inputs with work left, and their unfinished methods. One that cannot be opened fails here, without a task. */
async function findDue(job: Job, catalogue: Catalogue, terminal: Terminal): Promise<Map<number, string[]>> {
  const due = new Map<number, string[]>();
  for (const [index, input] of job.inputs.entries()) {
    terminal.progress('Checking what is finished', index / job.inputs.length);
    try {
      const { steps } = await planRecording(job, input, catalogue);
      const names = steps
        .filter(({ state, method }) => state === 'due' && method !== overview)
        .map(({ method }) => method.name);
      const done = steps.filter(({ state }) => state === 'done').map(({ method }) => [method.name, undefined]);
      if (done.length) await updateStatus(folderOf(job, input), { missing: Object.fromEntries(done) });
      const unreported =
        done.length > 0 &&
        (steps.at(-1)?.state === 'due' || !(await isReportCurrent(folderOf(job, input), catalogue.methods, job.work)));
      if (names.length || unreported) due.set(index, names);
    } catch (error) {
      if (!(error instanceof RestwaveError) || job.inputs.length === 1) throw error;
      await failInput(job, input, error);
      await refreshReport(job, input, catalogue, terminal);
    }
  }
  return due;
}

function resourceFlags({ work, cluster }: Job): string[] {
  const { partition, time } = cluster;
  const flags = [
    `--cpus-per-task=${work.jobs}`,
    partition && `--partition=${partition}`,
    time && `--time=${time}`,
    work.memory && `--mem=${mebibytes(work.memory)}M`,
  ];
  return flags.filter((flag) => flag !== undefined);
}

/** Writes a script that runs a step of the submission with this very Node and command, and submits it. */
async function submitStep(job: Job, folder: string, name: 'task' | 'group', flags: readonly string[]): Promise<string> {
  const command = [process.execPath, resolve(process.argv[1]), 'step', join(folder, 'job.json')]
    .map(shellQuote)
    .join(' ');
  const script = join(folder, `${name}.sh`);
  await writeFileWhole(
    script,
    `#!/bin/sh\ncd ${shellQuote(process.cwd())} && exec ${command} ${name === 'task' ? '"$SLURM_ARRAY_TASK_ID"' : name}\n`,
  );
  // Slurm expands a % anywhere in the log's path.
  const log = join(folder.replaceAll('%', '%%'), name === 'task' ? 'task-%a.log' : 'group.log');
  return submit(script, [
    `--job-name=restwave-${name}`,
    `--chdir=${folder}`,
    `--output=${log}`,
    ...resourceFlags(job),
    ...flags,
  ]);
}

async function refuseIfRunning(jobList: string): Promise<void> {
  const queued = await queuedJobs();
  const earlier = (await readFile(jobList, 'utf8').catch(() => '')).split(' ');
  const running = earlier.filter((id) => queued.includes(id)).join(' ');
  if (running)
    throw new RestwaveError(
      'task-failed',
      `Slurm is still working on this folder. Wait, or stop it with: scancel ${running}`,
    );
}

async function waitFor(ids: readonly string[], total: number, terminal: Terminal): Promise<void> {
  for (let pause = 500, misses = 0, before = total; ; pause = Math.min(1.2 * pause, 15_000)) {
    await sleep(pause);
    // A busy controller sometimes fails to answer.
    const queued = await queuedJobs().catch((error: unknown) => (++misses < 10 ? undefined : Promise.reject(error)));
    if (!queued) continue;
    const left = queued.filter((id) => ids.includes(id)).length;
    if (left < before) terminal.say(`Slurm: ${total - left} of ${total} jobs have ended`);
    if (left === 0) return;
    terminal.progress('Waiting for Slurm', 1 - left / total);
    [misses, before] = [0, left];
  }
}

async function submitAll(
  job: Job,
  due: Map<number, string[]>,
  folder: string,
): Promise<{ ids: string[]; total: number }> {
  const indices = [...due.keys()];
  const tasks = indices.slice(0, MOST_TASKS).map((_, task) => indices.filter((_, i) => i % MOST_TASKS === task));
  await writeFileWhole(join(folder, 'job.json'), JSON.stringify({ job, tasks } satisfies Submission));
  // A task that is killed cannot say so. Its methods count as failed until it says otherwise.
  for (const [task, members] of tasks.entries()) {
    const log = relative(job.work.out, join(folder, `task-${task}.log`));
    const reason = `Slurm task ${task} did not finish; it may have run out of time or memory. See ${log} in the output folder.`;
    for (const index of members) {
      const pending = (due.get(index) ?? []).map((name) => [name, { status: 'failed', reason }]);
      await removeReports(job.work.out, job.inputs[index].name);
      await updateStatus(folderOf(job, job.inputs[index]), { missing: Object.fromEntries(pending) });
    }
  }
  const array = await submitStep(job, folder, 'task', [`--array=0-${tasks.length - 1}`]);
  if (job.inputs.length === 1) return { ids: [array], total: 1 };
  try {
    return {
      ids: [array, await submitStep(job, folder, 'group', [`--dependency=afterany:${array}`])],
      total: tasks.length + 1,
    };
  } catch (error) {
    await cancel(array);
    throw error;
  }
}

async function printOutcome(job: Job, folder: string, terminal: Terminal): Promise<number> {
  let succeeded = true;
  for (const input of job.inputs)
    succeeded = printMissing(job, input, (await readStatus(folderOf(job, input))).missing, terminal) && succeeded;
  const groupStatus =
    job.inputs.length > 1
      ? await readFile(groupStatusPathOf(join(folder, 'job.json')), 'utf8').catch(() => undefined)
      : 'done';
  if (groupStatus !== 'done')
    terminal.error(`The group step ${groupStatus ?? 'did not finish'}. See ${join(folder, 'group.log')}.`);
  if (groupStatus && (succeeded || job.inputs.length > 1)) terminal.say(`Report: ${join(job.work.out, 'report.html')}`);
  return succeeded && groupStatus === 'done' ? 0 : 1;
}

/** Submits an array over the unfinished recordings and a group step that follows it, and returns the exit code. */
export async function runOnSlurm(planned: Job, catalogue: Catalogue): Promise<number> {
  const job = { ...planned, work: { ...planned.work, jobs: planned.work.jobs ?? 1 } };
  const terminal = new Terminal(job.work.quiet);
  const root = resolve(job.work.out, '.slurm');
  await refuseIfRunning(join(root, 'latest'));
  const due = await findDue(job, catalogue, terminal);
  if (due.size === 0) {
    terminal.say('No recording has work left, so nothing was submitted');
    return runLocally(job, catalogue);
  }
  await mkdir(root, { recursive: true });
  const folder = await mkdtemp(join(root, 'run-'));
  const { ids, total } = await submitAll(job, due, folder);
  await writeFileWhole(join(root, 'latest'), ids.join(' '));
  terminal.say(
    `Submitted ${due.size} of ${job.inputs.length} recordings as Slurm job ${ids[0]}${ids[1] ? `, and the group step as job ${ids[1]}` : ''}`,
  );
  terminal.say(`Logs: ${folder}. The jobs go on if this command ends; to stop them: scancel ${ids.join(' ')}`);
  if (job.cluster.detach) return 0;
  await waitFor(ids, total, terminal);
  const code = await printOutcome(job, folder, terminal);
  await printVerdicts(job, catalogue, terminal);
  return code;
}
