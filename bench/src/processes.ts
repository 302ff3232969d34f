import { execFile, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

/** What one process measured of itself. */
export interface Measurement {
  readonly seconds: number;
  readonly peakBytes: number;
  /** The median time of later calls, whose code is compiled already. */
  readonly warmSeconds?: number;
  /** Numbers to compare with the baseline's. */
  readonly values?: readonly number[];
}

const ONE_THREAD = { OPENBLAS_NUM_THREADS: '1', OMP_NUM_THREADS: '1', MKL_NUM_THREADS: '1' };

function nearby(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url));
}

/** Runs a program, and parses the last line that it prints. */
function runForJson<T>(program: string, args: readonly string[], env: NodeJS.ProcessEnv = {}): T {
  const { status, stdout, stderr } = spawnSync(program, args, {
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${stderr}`);
  return JSON.parse(stdout.trim().split('\n').at(-1) ?? '') as T;
}

/** The first Python that has these modules: the one that PYTHON names, or a usual one. */
export function findPython(modules: string): string | undefined {
  const candidates = [process.env.PYTHON, 'python3', '/usr/bin/python3', 'python'].filter(
    (program) => program !== undefined,
  );
  return candidates.find((program) => spawnSync(program, ['-c', `import ${modules}`]).status === 0);
}

/** Runs a script of this folder on one thread. The baseline saves its inputs into `inputs`. */
export function runPython<T>(python: string, script: string, args: readonly string[], inputs: string): T {
  return runForJson(python, ['-B', nearby(`../${script}`), ...args], { ...ONE_THREAD, BASELINE_INPUTS: inputs });
}

/** Every measurement has a new process, so that peak memory is its own and no code is compiled yet. */
export function runOurs(...args: readonly string[]): Measurement {
  return runForJson(process.execPath, [nearby('./child.js'), ...args]);
}

/** The mean warm time of two such processes that run at once and share nothing but the machine. */
export async function runOursTwice(...args: readonly string[]): Promise<number> {
  const run = (): Promise<{ stdout: string }> =>
    promisify(execFile)(process.execPath, [nearby('./child.js'), ...args], { maxBuffer: 2 ** 28 });
  const [a, b] = (await Promise.all([run(), run()])).map(
    ({ stdout }) => (JSON.parse(stdout) as Measurement).warmSeconds ?? NaN,
  );
  return (a + b) / 2;
}
