import { afterAll, describe, expect, test } from 'vitest';
// Threads cannot load TypeScript, so these tests use the build.
import { inlineExecutor, RestwaveError, runTask } from '../dist/index.js';
import { createThreadExecutor } from '../dist/node.js';
import { draw } from '../test/fixtures/tasks.js';
import { createRandom } from './random';
import { createPool } from './worker-pool';

const items = Array.from({ length: 30 }, (_, i) => i);
const expected = items.map((i) => createRandom(7, i).normal());

describe.each([
  ['inline', inlineExecutor],
  ['one thread', createThreadExecutor({ threads: 1 })],
  ['three threads', createThreadExecutor({ threads: 3 })],
])('%s', (_, executor) => {
  afterAll(() => executor.close());

  test('gives outputs in order, with progress, also for two jobs at once', async () => {
    const progress = [];
    const both = [
      runTask(draw, 7, items, { executor, onProgress: (f) => progress.push(f) }),
      runTask(draw, 8, [1], { executor }),
    ];
    expect(await Promise.all(both)).toEqual([expected, [createRandom(8, 1).normal()]]);
    expect(progress).toEqual(items.map((i) => (i + 1) / 30));
  });

  test('passes on an error with its code, and goes on working', async () => {
    const error = await runTask(draw, 7, [1, 'refuse', 2], { executor }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(RestwaveError);
    expect(error).toMatchObject({ code: 'too-short', message: 'Not enough.' });
    expect(await runTask(draw, 7, items, { executor })).toEqual(expected);
  });

  test('stops when told to', async () => {
    const controller = new AbortController();
    const run = runTask(draw, 7, items, { executor, signal: controller.signal, onProgress: () => controller.abort() });
    await expect(run).rejects.toMatchObject({ name: 'AbortError' });
  });

  test('draws items only a little ahead', async () => {
    let drawn = 0;
    const endless = (function* () {
      for (;;) yield drawn++;
    })();
    for await (const output of executor.run(draw, 7, endless)) {
      expect(output).toBe(expected[0]);
      break;
    }
    expect(drawn).toBeLessThan(15);
  });
});

test('a thread that dies is reported and replaced', async () => {
  const executor = createThreadExecutor({ threads: 1 });
  await expect(runTask(draw, 7, ['crash'], { executor })).rejects.toThrow(/A worker stopped: it exited with code 3/);
  expect(await runTask(draw, 7, items, { executor })).toEqual(expected);
  await executor.close();
});

test('jobs that run together keep a worker each, and one that waits for its reader holds none back', async () => {
  const asked = [];
  const pool = createPool(2, (reply) => {
    const own = [];
    asked.push(own);
    const post = ({ job, item, finished }) => finished || (own.push(job), setTimeout(reply, 1, { output: item }));
    return { post, end() {} };
  });
  const run = (count) => runTask(draw, 7, items.slice(0, count), { executor: pool });
  await Promise.all([run(12), run(12)]);
  expect(asked.map((jobs) => new Set(jobs.splice(0).slice(0, 8)).size)).toEqual([1, 1]);
  for await (const first of pool.run(draw, 7, items)) {
    expect([first, await run(30)]).toEqual([0, items]);
    break;
  }
  expect(asked.map((jobs) => jobs.filter((job) => job === 3).length > 5)).toEqual([true, true]);
});
