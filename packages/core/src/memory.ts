import { RestwaveError } from './errors';
import type { Message } from './message';

const LIMIT = Symbol.for('restwave.memoryLimit');
const DEFAULT_LIMIT = 4 * 2 ** 30;
const scope = globalThis as { [LIMIT]?: number };

/** Sets the bytes that one job may ask for. The default is 4 GiB. */
export function setMemoryLimit(bytes: number): void {
  if (!(bytes > 0)) throw new RestwaveError('invalid-option', `The memory limit must be positive, but is ${bytes}.`);
  scope[LIMIT] = bytes;
}

/** The bytes that one job may ask for. */
export function memoryLimit(): number {
  return scope[LIMIT] ?? DEFAULT_LIMIT;
}

function size(bytes: number): string {
  return bytes >= 1e9 ? `${(bytes / 1e9).toFixed(1)} GB` : `${Math.ceil(bytes / 1e6)} MB`;
}

/** Refuses a job that needs more than the limit. Call it before allocating; `remedy` says what to reduce. */
export function requireMemory(bytes: number, job: string, remedy: Message): void {
  if (bytes <= memoryLimit()) return;
  throw new RestwaveError(
    'too-large',
    [`${job} needs about ${size(bytes)} of memory, but the limit is ${size(memoryLimit())}. `, remedy].flat(),
  );
}
