import { mkdir, readFile, rm, rmdir, stat, utimes, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Terminal } from './terminal';

const REFRESH_MS = 30_000;
/** A process on another machine cannot be asked, so its lock lapses when it has not been refreshed for this long. */
const LAPSE_MS = 600_000;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

async function isAbandoned(path: string): Promise<boolean> {
  const [pid, host] = (await readFile(path, 'utf8').catch(() => '')).split(' ');
  const refreshed = (await stat(path).catch(() => undefined))?.mtimeMs ?? Infinity;
  return Date.now() - refreshed > LAPSE_MS || (host === hostname() && !isRunning(Number(pid)));
}

/** Waits for the lock, and returns the outermost folder that had to be made for it. */
async function acquire(path: string, onWait: () => void): Promise<string | undefined> {
  for (let made: string | undefined; ; await sleep(200)) {
    made = (await mkdir(dirname(path), { recursive: true })) ?? made;
    if (await isAbandoned(path)) await rm(path, { force: true });
    try {
      await writeFile(path, `${process.pid} ${hostname()}`, { flag: 'wx' });
      return made;
    } catch (error) {
      if (!['EEXIST', 'ENOENT'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      onWait();
    }
  }
}

/** Does some work on one folder of results while no other run may. A second run waits for the first. */
export async function withLock<Value>(
  out: string,
  name: string,
  terminal: Terminal,
  work: () => Promise<Value>,
): Promise<Value> {
  const path = resolve(out, `.${name}.lock`);
  const made = await acquire(path, () =>
    terminal.warn(`Waiting for another run that is writing ${join(out, name)}. If there is none, delete ${path}.`),
  );
  const timer = setInterval(() => utimes(path, new Date(), new Date()).catch(() => undefined), REFRESH_MS);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    await rm(path, { force: true });
    // A run that wrote nothing leaves no empty folder.
    for (let folder = dirname(path); made && folder.length >= made.length; folder = dirname(folder))
      await rmdir(folder).catch(() => undefined);
  }
}
