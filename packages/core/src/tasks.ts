import { RestwaveError } from './errors';

/** Work that splits into independent items. Everything that goes in or comes out must be plain data. */
export interface Task<Shared, Item, Output> {
  /** Unique among all packages: `sgdc/surrogate-events`. */
  readonly id: string;
  /** `import.meta.url` of the defining file. A thread imports it to find the task. */
  readonly module: string;
  /** Runs once on each thread, and returns the function for one item. An output must depend on nothing else, and may be a promise. */
  prepare(shared: Shared): (item: Item) => Output;
  /** Large arrays of an output that the task does not keep. They move from a thread, where others are copied. */
  movable?(output: Output): readonly ArrayBufferView[];
}

/** Runs tasks: inline, on worker threads or on web workers. */
export interface Executor {
  /** The number of items under way at once. Each thread holds its own copy of the shared data, except of arrays in shared memory. */
  readonly threads: number;
  /** The outputs, in the order of the items. Items are drawn only a little ahead of the outputs taken. */
  run<Shared, Item, Output>(
    task: Task<Shared, Item, Output>,
    shared: Shared,
    items: Iterable<Item> | AsyncIterable<Item>,
    signal?: AbortSignal,
  ): AsyncIterable<Output>;
  /** Ends the threads. */
  close(): Promise<void>;
}

/** The options that all long work takes. They never change its result. */
export interface Controls {
  /** By default the work runs on the calling thread. */
  readonly executor?: Executor;
  /** Called with the share that is done, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
  readonly signal?: AbortSignal;
}

type Registry = Map<string, Task<unknown, unknown, unknown>>;
const REGISTRY = Symbol.for('restwave.tasks');

/** Every task defined on this thread, by any copy of this package. */
export function definedTasks(): Registry {
  return ((globalThis as { [REGISTRY]?: Registry })[REGISTRY] ??= new Map());
}

/** Makes a task known to workers. Call it at the top level of a module; the task need not be exported. */
export function defineTask<Shared, Item, Output>(task: Task<Shared, Item, Output>): Task<Shared, Item, Output> {
  definedTasks().set(task.id, task as Task<unknown, unknown, unknown>);
  return task;
}

const MILLISECONDS_BETWEEN_PAUSES = 100;

/** Runs tasks on the calling thread, pausing now and then so that a signal can arrive. */
export const inlineExecutor: Executor = {
  threads: 1,
  async *run(task, shared, items, signal) {
    signal?.throwIfAborted();
    const runItem = task.prepare(shared);
    let paused = Date.now();
    for await (const item of items) {
      if (Date.now() - paused > MILLISECONDS_BETWEEN_PAUSES) {
        await new Promise((resume) => setTimeout(resume));
        paused = Date.now();
      }
      signal?.throwIfAborted();
      yield runItem(item);
    }
  },
  close: () => Promise.resolve(),
};

/** Yields each item's output in order, so that they can be reduced without being held. */
export async function* streamTask<Shared, Item, Output>(
  task: Task<Shared, Item, Output>,
  shared: Shared,
  items: readonly Item[],
  { executor = inlineExecutor, onProgress, signal }: Controls = {},
): AsyncGenerator<Output> {
  let done = 0;
  for await (const output of executor.run(task, shared, items, signal)) {
    onProgress?.(++done / items.length);
    yield output;
  }
}

/** Every item's output, in order. */
export async function runTask<Shared, Item, Output>(
  task: Task<Shared, Item, Output>,
  shared: Shared,
  items: readonly Item[],
  controls: Controls = {},
): Promise<Output[]> {
  const outputs: Output[] = [];
  for await (const output of streamTask(task, shared, items, controls)) outputs.push(output);
  return outputs;
}

/** Separates the controls from a function's own options. */
export function takeControls<Options extends Controls>(options: Options): [Controls, Omit<Options, keyof Controls>] {
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    throw new RestwaveError('invalid-option', `Options go in one object, but got ${JSON.stringify(options)}.`);
  const { executor, onProgress, signal, ...rest } = options;
  return [{ executor, onProgress, signal }, rest];
}

/** The controls for one stage of a job, whose progress fills the range `from` to `to` of the whole. */
export function stageOf({ executor, onProgress, signal }: Controls, from: number, to: number): Controls {
  return { executor, signal, onProgress: onProgress && ((fraction) => onProgress(from + (to - from) * fraction)) };
}
