// The process in which all of one method's reproductions run, so that they can share memoised results.
import { pathToFileURL } from 'node:url';
import { evaluate, type Output } from './evaluate';
import { nullOf } from './nulls';
import type { Reproduction } from './reproduction';

/** The answer to the path of a bundled module. */
export type Reply = { readonly output: Output } | { readonly error: string };

const [method] = process.argv.slice(2);

async function answer(path: string): Promise<Reply> {
  try {
    const module = (await import(pathToFileURL(path).href)) as { default?: Reproduction };
    return { output: await evaluate(module.default, nullOf(method)) };
  } catch (error) {
    return { error: (error instanceof Error && error.stack) || String(error) };
  }
}

process.on('message', async (path: string) => process.send?.(await answer(path)));
