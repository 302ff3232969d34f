import { setFlagsFromString } from 'node:v8';

/** Other versions than Node 20 name and mean these settings differently, so they keep their own. */
function setOnNode20(...flags: string[]): void {
  if (process.versions.v8.startsWith('11.3.')) for (const flag of flags) setFlagsFromString(flag);
}

/** An analysis has thousands of functions that are busy for a moment. Optimising them all takes a sixth of its time. */
export function optimiseLater(): void {
  setOnNode20('--interrupt-budget=700000');
}

/** A small heap beside large arrays is marked again and again. Waiting longer costs 100 to 200 MB. */
export function collectLater(): void {
  setOnNode20('--initial-old-space-size=128', '--heap-growing-percent=200');
}
