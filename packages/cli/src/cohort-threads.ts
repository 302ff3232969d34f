// A cohort's recordings share nothing, so a whole recording for each thread leaves no thread waiting for another.
import { inlineExecutor, runTask } from '@restwave/core';
import { createThreadExecutor } from '@restwave/core/node';
import type { Input } from './inputs';
import type { Job } from './job';
import { withLock } from './lock';
import { recordingTask } from './main';
import { countValues, fitsEveryThread } from './needs';
import { loadMethods } from './plugins';
import { openInput } from './reading';
import type { MissingResults } from './store';
import { analyzeInput, failInput, type JobContext } from './subject';
import { Terminal } from './terminal';

/** A smaller recording is done before a thread has loaded its code. */
const FEWEST_VALUES = 50_000;
/** Up to this many recordings that are left over after the full rounds are quicker one by one, on all threads. */
const MOST_LEFT_OVER = 2;

/** What a thread does for its recording. */
export async function analyzeOnThisThread(job: Job, input: Input): Promise<MissingResults> {
  const catalogue = { methods: await loadMethods(job.plugins), plugins: job.plugins };
  const terminal = new Terminal(job.work.quiet);
  const missing = await analyzeInput({ job, catalogue, terminal, executor: inlineExecutor }, input);
  // A thread's messages go through the main one, and would be lost if it ended first.
  await new Promise((resolve) => process.stderr.write('', resolve));
  return missing;
}

/** The recordings that are to have a thread each. One that cannot be opened is left to fail in its turn. */
export async function chooseForThreads({ job, catalogue, executor: { threads } }: JobContext): Promise<Input[]> {
  const chosen: Input[] = [];
  for (const input of threads > 1 ? job.inputs : []) {
    const source = await openInput(input.path, job.reading).catch(() => undefined);
    if (source && countValues(source) >= FEWEST_VALUES && fitsEveryThread(job, catalogue, source, threads))
      chosen.push(input);
  }
  const leftOver = chosen.length % threads;
  return leftOver <= MOST_LEFT_OVER ? chosen.slice(0, chosen.length - leftOver) : chosen;
}

/** Analyses each recording on the first thread that is free, and tells `onDone` what it lacks. */
export async function analyzeOnThreads(
  { job, executor, terminal }: JobContext,
  inputs: readonly Input[],
  onDone: (input: Input, missing: MissingResults) => void,
): Promise<void> {
  const waiting = inputs.values();
  async function work(): Promise<void> {
    // A pool of several would give a thread its next recording before it is known which thread ends first.
    const thread = createThreadExecutor({ threads: 1 });
    const analyze = async (input: Input): Promise<MissingResults> =>
      (await runTask(recordingTask, job, [input], { executor: thread }))[0];
    try {
      for (const input of waiting) {
        const attempt = (): Promise<MissingResults> => analyze(input).catch((error) => failInput(job, input, error));
        onDone(input, await withLock(job.work.out, input.name, terminal, attempt));
      }
    } finally {
      await thread.close();
    }
  }
  await Promise.all(Array.from({ length: executor.threads }, work));
}
