import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { kernelBackend } from '@restwave/kernels';
import { findCohort } from './cohort';
import { chooseForThreads, CohortThreads } from './cohort-threads';
import { analyzeGroup } from './group';
import type { Input } from './inputs';
import type { Catalogue, Job } from './job';
import { withLock } from './lock';
import { readOwn } from './outputs';
import { copyReportToTop, writeCohortReport } from './reports';
import { withExecutor } from './resources';
import type { MissingResults } from './store';
import { analyzeInput, printMissing, type JobContext } from './subject';
import { Terminal } from './terminal';
import { printVerdicts } from './verdicts';

/** After a run of one recording, the top report is that recording's, unless the folder holds a cohort. Returns its path. */
export async function reportLoneRecording({ job, catalogue, terminal }: JobContext): Promise<string> {
  const { out } = job.work;
  const [{ name }] = job.inputs;
  if (!(await readOwn(join(out, 'group', 'subjects.csv')))) {
    await copyReportToTop(out, name);
    return join(out, 'report.html');
  }
  await writeCohortReport(out, await findCohort(out, catalogue.methods), catalogue.methods, terminal);
  return join(out, name, 'report.html');
}

function analyzeLocked(context: JobContext, input: Input): ReturnType<typeof analyzeInput> {
  return withLock(context.job.work.out, input.name, context.terminal, () => analyzeInput(context, input));
}

async function runOne(context: JobContext): Promise<boolean> {
  const { job, terminal } = context;
  const [input] = job.inputs;
  const missing = await analyzeLocked(context, input);
  const succeeded = printMissing(job, input, missing, terminal);
  if (!existsSync(join(job.work.out, input.name))) return succeeded;
  const report = await withLock(job.work.out, 'group', terminal, () => reportLoneRecording(context));
  if (job.methods.some(({ name }) => !missing[name])) terminal.say(`Report: ${report}`);
  return succeeded;
}

async function runCohort(context: JobContext): Promise<boolean> {
  const { job, terminal } = context;
  let failures = 0;
  const onDone = (input: Input, missing: MissingResults): void => {
    if (!printMissing(job, input, missing, terminal)) failures++;
  };
  const threaded = await chooseForThreads(context);
  const others = job.inputs.filter((input) => !threaded.includes(input));
  const threads = new CohortThreads(context);
  let grouped: boolean;
  try {
    await Promise.all(threaded.map(async (input) => onDone(input, await threads.analyze(input))));
    // The job's own threads need the memory.
    if (others.length) await threads.close();
    for (const input of others) onDone(input, await analyzeLocked(context, input));
    grouped = await analyzeGroup(context, others.length ? undefined : threads);
  } finally {
    await threads.close();
  }
  if (failures) terminal.error(`${failures} of ${job.inputs.length} recordings failed. A rerun retries only those.`);
  terminal.say(`Report: ${join(job.work.out, 'report.html')}`);
  return failures === 0 && grouped;
}

/** Runs a job on this machine, and returns the exit code. */
export function runLocally(job: Job, catalogue: Catalogue): Promise<number> {
  const terminal = new Terminal(job.work.quiet);
  return withExecutor(job, async (executor) => {
    const context = { job, catalogue, executor, terminal };
    terminal.say(
      `Using ${kernelBackend() === 'simd' ? 'SIMD' : 'portable'} kernels on ${executor.threads} thread${executor.threads > 1 ? 's' : ''}`,
    );
    const succeeded =
      job.inputs.length === 1
        ? await runOne(context)
        : await withLock(job.work.out, 'group', terminal, () => runCohort(context));
    await printVerdicts(job, catalogue, terminal);
    return succeeded ? 0 : 1;
  });
}
