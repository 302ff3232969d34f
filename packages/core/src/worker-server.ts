import { RestwaveError, type ErrorCode } from './errors';
import { setMemoryLimit } from './memory';
import { definedTasks, type Task } from './tasks';

/** What a pool sends to a worker. A job's first item on each worker carries its setup. */
export type Request =
  | { job: number; item: unknown; setup?: { id: string; module: string; shared: unknown; memoryLimit: number } }
  | { job: number; finished: true };

/** What a worker answers to an item. */
export type Reply = { output: unknown } | { error: { message: string; code?: ErrorCode; stack?: string } };

/** The worker's end of a connection: `self` in a web worker. */
export interface TaskPort {
  postMessage(message: unknown): void;
  addEventListener(type: 'message', listener: (event: Event) => void): void;
}

/**
 * Makes a worker serve an executor. A web worker must import the packages whose tasks it runs; without a bundler,
 * `load` can import a task's module on demand.
 */
export function serveTasks(port: TaskPort, load?: (module: string) => Promise<unknown>): void {
  const jobs = new Map<number, { task: Task<unknown, unknown, unknown>; runItem(item: unknown): unknown }>();

  async function answer(request: Request): Promise<void> {
    if ('finished' in request) return void jobs.delete(request.job);
    const { job, item, setup } = request;
    if (setup) {
      if (!definedTasks().has(setup.id)) await load?.(setup.module);
      setMemoryLimit(setup.memoryLimit);
      const task = definedTasks().get(setup.id);
      if (!task)
        throw new RestwaveError(
          'task-failed',
          `The worker does not know the task ${setup.id}. Import its package there.`,
        );
      jobs.set(job, { task, runItem: task.prepare(setup.shared) });
    }
    const prepared = jobs.get(job);
    if (!prepared) throw new RestwaveError('task-failed', 'The task could not be prepared on a worker.');
    const output = await prepared.runItem(item);
    const transfer = prepared.task.movable?.(output).map(({ buffer }) => buffer as ArrayBuffer) ?? [];
    // Every worker's port takes such a list, though not in every set of types.
    (port.postMessage as (reply: Reply, transfer: ArrayBuffer[]) => void)({ output }, transfer);
  }

  function report(cause: unknown): void {
    const { message, stack } = cause instanceof Error ? cause : new Error(String(cause));
    port.postMessage({
      error: { message, stack, code: cause instanceof RestwaveError ? cause.code : undefined },
    } satisfies Reply);
  }

  let queue = Promise.resolve();
  port.addEventListener('message', (event) => {
    queue = queue.then(() => answer((event as MessageEvent<Request>).data)).catch(report);
  });
}
