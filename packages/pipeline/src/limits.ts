import { requireMemory } from '@restwave/core';

/** The names that the packages give to counts of random draws. */
const COUNTS_DRAWS = /(surrogates|bootstraps|shuffles|permutations|controls|runs|draws)$/i;
/** The least that a draw costs: its entry in a list of tasks, and its outcome. */
const BYTES_PER_DRAW = 64;

/** Refuses a count of draws that cannot fit in memory, whatever the recording. */
export function requireRoomForDraws(method: string, options: Readonly<Record<string, unknown>>): void {
  for (const [option, count] of Object.entries(options)) {
    if (typeof count !== 'number' || !COUNTS_DRAWS.test(option)) continue;
    requireMemory(BYTES_PER_DRAW * count, `The ${method} method`, ['Lower ', { option }, `, which is ${count}.`]);
  }
}
