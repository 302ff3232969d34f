import { setFlagsFromString } from 'node:v8';

/**
 * An analysis has thousands of functions that are busy for a moment, and a small heap beside large arrays. By default
 * Node 20 spends a quarter of its time on optimising those functions and on marking that heap. Other versions name and
 * mean these settings differently, so they keep their own.
 */
export function tuneEngine(): void {
  if (!process.versions.v8.startsWith('11.3.')) return;
  for (const flag of ['--interrupt-budget=700000', '--initial-old-space-size=128', '--heap-growing-percent=200'])
    setFlagsFromString(flag);
}
