// A cohort's recordings share nothing, so a whole recording for each thread leaves no thread waiting for another.
import { inlineExecutor, runTask, type Executor } from '@restwave/core';
import { createThreadExecutor } from '@restwave/core/node';
import type { MissingResult } from '@restwave/pipeline';
import type { Member } from './cohort';
import { combineMethod, reportGroup, type GroupWork } from './group';
import type { Input } from './inputs';
import type { Job } from './job';
import { withLock } from './lock';
import { errandTask } from './main';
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

const ERRANDS = { recording: analyzeInput, combine: combineMethod, report: reportGroup };
type Kind = keyof typeof ERRANDS;
type ArgumentsOf<K extends Kind> = Parameters<(typeof ERRANDS)[K]> extends [JobContext, ...infer Rest] ? Rest : never;

/** What a thread is asked to do. */
export interface Errand {
  readonly kind: Kind;
  readonly args: readonly unknown[];
}

export async function runOnThisThread(job: Job, { kind, args }: Errand): Promise<unknown> {
  const catalogue = { methods: await loadMethods(job.plugins), plugins: job.plugins };
  const context = { job, catalogue, terminal: new Terminal(job.work.quiet), executor: inlineExecutor };
  const result: unknown = await Reflect.apply(ERRANDS[kind], undefined, [context, ...args]);
  // A thread's messages go through the main one, and would be lost if it ended first.
  await new Promise((resolve) => process.stderr.write('', resolve));
  return result;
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

type Ask = <K extends Kind>(kind: K, ...args: ArgumentsOf<K>) => ReturnType<(typeof ERRANDS)[K]>;

/** Threads that each take a whole errand at a time. Having compiled the methods and the plots, they serve the group too. */
export class CohortThreads implements GroupWork {
  // A pool of several would give a thread its next errand before it is known which thread ends first.
  private readonly threads: Executor[];
  private readonly idle: Executor[];
  private readonly waiting: ((thread: Executor) => void)[] = [];

  constructor(private readonly context: JobContext) {
    this.threads = Array.from({ length: context.executor.threads }, () => createThreadExecutor({ threads: 1 }));
    this.idle = [...this.threads];
  }

  /** Lends the first thread that is free. */
  private async withThread<T>(use: (ask: Ask) => Promise<T>): Promise<T> {
    const executor = this.idle.pop() ?? (await new Promise<Executor>((resolve) => this.waiting.push(resolve)));
    const ask = async (kind: Kind, ...args: unknown[]): Promise<unknown> =>
      (await runTask(errandTask, this.context.job, [{ kind, args }], { executor }))[0];
    try {
      return await use(ask as Ask);
    } finally {
      (this.waiting.shift() ?? ((thread) => this.idle.push(thread)))(executor);
    }
  }

  /** Gives what the recording lacks. */
  analyze(input: Input): Promise<MissingResults> {
    const { job, terminal } = this.context;
    return this.withThread((ask) =>
      withLock(job.work.out, input.name, terminal, () =>
        ask('recording', input).catch((error) => failInput(job, input, error)),
      ),
    );
  }

  combine(name: string, members: readonly Member[]): Promise<MissingResult | undefined> {
    return this.withThread((ask) =>
      ask('combine', name, members).catch((error: Error) => ({ status: 'failed' as const, reason: error.message })),
    );
  }

  report(): Promise<readonly string[]> {
    return this.withThread((ask) => ask('report'));
  }

  async close(): Promise<void> {
    await Promise.all(this.threads.map((thread) => thread.close()));
  }
}
