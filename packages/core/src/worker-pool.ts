import { RestwaveError } from './errors';
import { memoryLimit } from './memory';
import { packForWorker } from './worker-message';
import type { Executor, Task } from './tasks';
import type { Reply, Request } from './worker-server';

/** One worker, of whatever platform. */
export interface Connection {
  post(request: Request, transfer: ArrayBuffer[]): void;
  /** Tells whether the worker has work, so that an idle one need not keep the program alive. */
  setBusy?(busy: boolean): void;
  end(): unknown;
}

export type Connect = (onReply: (reply: Reply) => void, onCrash: (reason: string) => void) => Connection;

/** Each worker has one item in hand and one waiting, so that it never idles for a round trip. */
const DEPTH = 2;

class Member {
  readonly waiting: ((reply: Reply) => void)[] = [];
  readonly jobs = new Set<number>();
  /** The packages whose tasks it has run, and so has compiled. */
  readonly packages = new Set<string>();
  ended = false;
  private readonly connection: Connection;

  constructor(connect: Connect) {
    this.connection = connect(
      (reply) => {
        this.waiting.shift()?.(reply);
        this.connection.setBusy?.(this.waiting.length > 0);
      },
      (reason) => void this.end(`A worker stopped: ${reason}. If memory ran out, use fewer threads.`),
    );
  }

  ask(request: Request): Promise<Reply> {
    const { message, transfer } = packForWorker(request);
    this.connection.post(message, transfer);
    this.connection.setBusy?.(true);
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  forget(job: number): void {
    if (this.jobs.delete(job) && !this.ended) this.connection.post({ job, finished: true }, []);
  }

  async end(message: string): Promise<void> {
    if (this.ended) return;
    this.ended = true;
    for (const resolve of this.waiting.splice(0)) resolve({ error: { code: 'task-failed', message } });
    await this.connection.end();
  }
}

function outputOf(reply: Reply): unknown {
  if ('output' in reply) return reply.output;
  const { code, message, stack } = reply.error;
  throw code ? new RestwaveError(code, message) : Object.assign(new Error(message), { stack });
}

/** An executor over workers that start when first needed. Shared data travels once to each, not with every item. */
export function createPool(threads: number, connect: Connect): Executor {
  if (!(Number.isInteger(threads) && threads > 0)) {
    throw new RestwaveError(
      'invalid-option',
      `The number of threads must be a positive whole number, but is ${threads}.`,
    );
  }
  let members: Member[] = [];
  let jobCount = 0;

  /**
   * Every worker prepares a job and compiles its code for itself. So a job spreads to another job's worker only if that
   * is idle while its own are full. Where none is idle, it starts on a worker that knows its package.
   */
  function memberFor(job: number, home: string): Member {
    members = members.filter((member) => !member.ended);
    const open = members.filter(({ jobs }) => jobs.has(job) || jobs.size === 0);
    if (members.length < threads && open.every(({ waiting }) => waiting.length)) {
      open.push(new Member(connect));
      members.push(open[open.length - 1]);
    }
    if (open.every(({ waiting }) => waiting.length >= DEPTH))
      open.push(...members.filter(({ waiting }) => !waiting.length));
    const known = members.filter(({ packages }) => packages.has(home));
    const chosen = (open.length ? open : known.length ? known : members).reduce((best, member) =>
      member.waiting.length < best.waiting.length ? member : best,
    );
    chosen.packages.add(home);
    return chosen;
  }

  async function* run<Shared, Item, Output>(
    { id, module }: Task<Shared, Item, Output>,
    shared: Shared,
    items: Iterable<Item> | AsyncIterable<Item>,
    signal?: AbortSignal,
  ): AsyncGenerator<Output> {
    const job = jobCount++;
    const slots: { reply?: Reply }[] = [];
    let running = 0;
    let wake = (): void => undefined;
    const onAbort = (): void => wake();

    async function* drainUntil(enough: () => boolean): AsyncGenerator<Output> {
      for (;;) {
        signal?.throwIfAborted();
        const reply = slots[0]?.reply;
        if (reply) {
          slots.shift();
          yield outputOf(reply) as Output;
        } else if (enough()) return;
        else await new Promise<void>((resolve) => (wake = resolve));
      }
    }

    signal?.addEventListener('abort', onAbort);
    try {
      for await (const item of items) {
        yield* drainUntil(() => running < DEPTH * threads && slots.length < 2 * DEPTH * threads);
        const member = memberFor(job, id.split('/')[0]);
        const setup = member.jobs.has(job) ? undefined : { id, module, shared, memoryLimit: memoryLimit() };
        const answered = member.ask({ job, item, setup });
        const slot: { reply?: Reply } = {};
        member.jobs.add(job);
        slots.push(slot);
        running++;
        void answered.then((reply) => {
          slot.reply = reply;
          running--;
          wake();
        });
      }
      yield* drainUntil(() => slots.length === 0);
    } finally {
      signal?.removeEventListener('abort', onAbort);
      for (const member of members) member.forget(job);
    }
  }

  async function close(): Promise<void> {
    await Promise.all(members.splice(0).map((member) => member.end('The executor was closed while it had work.')));
  }

  return { threads, run, close };
}

/** An executor on web workers. Each worker that `spawn` makes must call {@link serveTasks}. */
export function createWebWorkerExecutor(spawn: () => Worker, options: { readonly threads?: number } = {}): Executor {
  return createPool(options.threads ?? navigator.hardwareConcurrency, (onReply, onCrash) => {
    const worker = spawn();
    worker.addEventListener('message', (event: MessageEvent<Reply>) => onReply(event.data));
    worker.addEventListener('error', (event) => onCrash(event.message || 'its script did not load'));
    return { post: (request, transfer) => worker.postMessage(request, transfer), end: () => worker.terminate() };
  });
}
