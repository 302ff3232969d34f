import { fork, type ChildProcess } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle, hashSources, withoutOtherMethods } from './bundle';
import type { Reply } from './child';
import { isRequired, missingData } from './datasets';
import type { Output } from './evaluate';
import { CACHE, DOCS, figureIds, FIGURES, writeWhole } from './files';

/** What {@link openRunner} takes beside the method. */
export interface RunnerOptions {
  /** By default all of the method's reproductions. */
  readonly ids?: readonly string[];
  /** The folder of methods' folders. */
  readonly root?: string;
  /** The folder for outputs. */
  readonly cache?: string;
}

/** Computes one method's reproductions, one at a time, in one process. */
export interface Runner {
  /** Always computes, and caches the output. */
  compute(id: string): Promise<Output>;
  /** The last output, if the sources and the presence of its data are still the same. */
  cached(id: string): Output | undefined;
  /** The files that it imports, directly or not, relative to the workspace. */
  sourcesOf(id: string): string[];
  close(): void;
}

const CHILD = '_child';
const OUTPUTS = join(CACHE, 'outputs');

/** The output that was computed last, with the hash of its sources at that time. */
export function lastOutput(method: string, id: string, cache = OUTPUTS): { hash: string; output: Output } | undefined {
  const path = join(cache, method, `${id}.json`);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
}

function ask(child: ChildProcess, path: string): Promise<Output> {
  return new Promise((resolve, reject) => {
    const onExit = (code: number | null, signal: string | null): void =>
      reject(new Error(`The process that computes the figure ended with ${signal ?? `code ${code}`}.`));
    child.once('exit', onExit);
    child.once('message', (reply: Reply) => {
      child.off('exit', onExit);
      if ('output' in reply) resolve(reply.output);
      else reject(new Error(reply.error));
    });
    child.send(path);
  });
}

/** Compiles a method's reproductions from the current sources. */
export async function openRunner(method: string, options: RunnerOptions = {}): Promise<Runner> {
  const { root = FIGURES, ids = figureIds(method, root), cache = OUTPUTS } = options;
  const entries = Object.fromEntries(ids.map((id) => [id, join(root, method, `${id}.ts`)]));
  const built = await bundle({ ...entries, [CHILD]: join(DOCS, 'harness/child.ts') }, [withoutOtherMethods(method)]);
  const hashes = new Map(ids.map((id) => [id, hashSources(built.sourcesOf(id, CHILD))]));
  let child: ChildProcess | undefined;
  return {
    async compute(id) {
      if (!child?.connected) {
        child = fork(join(built.folder, `${CHILD}.js`), [method], { execArgv: ['--enable-source-maps'] });
      }
      const output = await ask(child, join(built.folder, `${id}.js`));
      // A skip costs nothing to repeat, and must not replace an output that was computed with the data.
      if (!output.skipped)
        writeWhole(join(cache, method, `${id}.json`), JSON.stringify({ hash: hashes.get(id), output }));
      return output;
    },
    cached(id) {
      const last = lastOutput(method, id, cache);
      return last && last.hash === hashes.get(id) && !missingData(last.output.datasets) ? last.output : undefined;
    },
    sourcesOf: (id) => built.sourcesOf(id),
    close() {
      child?.kill();
      built.remove();
    },
  };
}

/** What fails a reproduction's test: its own problems, and a skip for lack of data that is required. */
export function failuresOf({ problems, skipped, datasets }: Output): readonly string[] {
  const missing = skipped && missingData(datasets.filter(isRequired));
  return missing ? [`RESTWAVE_REQUIRE_DATA allows no skip. ${missing}.`] : problems;
}
