// Measures one thing: `workload NAME INPUTS THREADS BACKEND`, or `command ARGS...` for the command line.
import { readFileSync } from 'node:fs';
import { inlineExecutor, median, runTask, sum } from '@restwave/core';
import { createThreadExecutor } from '@restwave/core/node';
import { setKernelBackend, type KernelBackend } from '@restwave/kernels';
import type { Measurement } from './processes';
import { startThread, WORKLOADS } from './workloads';

/** Later calls go on for this many calls and seconds at least, since a short job takes several to be compiled. */
const LEAST_CALLS = 3;
const LEAST_SECONDS = 2;

/** On Linux `maxRSS` starts from the parent's size, which may hold a whole simulated night; the kernel's own mark does not. */
function peakBytes(): number {
  const mark =
    process.platform === 'linux' ? /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1] : undefined;
  return 1024 * Number(mark ?? process.resourceUsage().maxRSS);
}

async function measure(work: () => Promise<unknown>): Promise<Measurement> {
  const began = performance.now();
  await work();
  return { seconds: (performance.now() - began) / 1000, peakBytes: peakBytes() };
}

async function measureWorkload([name, inputs, count, backend]: readonly string[]): Promise<Measurement> {
  setKernelBackend(backend as KernelBackend);
  const threads = Number(count);
  const executor = threads > 1 ? createThreadExecutor({ threads }) : inlineExecutor;
  // Like the baseline's imports, the threads' imports are not timed.
  await runTask(startThread, null, Array.from({ length: threads }), { executor });
  const { run, values } = await WORKLOADS[name].prepare(`${inputs}/${name}`, executor);
  const first = await measure(run);
  const later: number[] = [];
  while (later.length < LEAST_CALLS || sum(later) < LEAST_SECONDS) later.push((await measure(run)).seconds);
  const measurement = { ...first, warmSeconds: median(later), values: await values() };
  await executor.close();
  return measurement;
}

async function measureCommand(args: readonly string[]): Promise<Measurement> {
  const { main } = await import('@restwave/cli');
  return measure(async () => {
    if ((await main(args)) !== 0) process.exit(1);
  });
}

const [kind, ...args] = process.argv.slice(2);
console.log(JSON.stringify(await (kind === 'command' ? measureCommand : measureWorkload)(args)));
