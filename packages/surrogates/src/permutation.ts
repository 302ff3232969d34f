import {
  createMatrix,
  createRandom,
  parseOptions,
  renameSurrogates,
  requireFinite,
  requireSignal,
  RestwaveError,
  sum,
  type SurrogateCount,
} from '@restwave/core';
import { z } from 'zod';
import { compareWithNull, tailOption, type Tail } from './null-comparison';

/** How {@link permutationTest} draws. */
export interface PermutationOptions extends SurrogateCount {
  /** Default 10,000. */
  readonly permutations?: number;
  /** `upper` asks whether the first mean is the larger. Default `both`. */
  readonly tail?: Tail;
  /** Default 0. */
  readonly seed?: number;
}

const permutationOptions = z.strictObject({
  permutations: z.int().min(1).default(10_000),
  tail: tailOption,
  seed: z.int().default(0),
});

/** Tests the first sample's mean minus the second's, by dealing the pooled values into two such samples at random. */
export function permutationTest(
  first: ArrayLike<number>,
  second: ArrayLike<number>,
  options: PermutationOptions = {},
): { difference: number; p: number } {
  requireSignal(first);
  const { permutations, tail, seed } = parseOptions(permutationOptions, renameSurrogates(options, 'permutations'));
  if (!(first.length && second.length)) {
    throw new RestwaveError(
      'invalid-input',
      `Both samples need values, but they have ${first.length} and ${second.length}.`,
    );
  }
  requireFinite(first, 'The first sample');
  requireFinite(second, 'The second sample');
  const pool = new Float64Array(first.length + second.length);
  pool.set(first);
  pool.set(second, first.length);
  const total = sum(pool);
  const differenceFor = (firstSum: number): number => firstSum / first.length - (total - firstSum) / second.length;
  // Only the smaller sample is dealt: the rest of the pool is the other.
  const dealt = Math.min(first.length, second.length);
  const random = createRandom(seed, 'permutation');
  const words = new Int32Array(dealt);
  const draws = createMatrix(permutations, 1, () => {
    random.words(dealt, words);
    let part = 0;
    for (let i = 0; i < dealt; i++) {
      const j = i + ((((words[i] >>> 0) / 2 ** 32) * (pool.length - i)) | 0);
      const value = pool[j];
      pool[j] = pool[i];
      part += pool[i] = value;
    }
    return dealt === first.length ? part : total - part;
  });
  // The first sample's sum decides the difference. Its exact null mean is known, so two tails are folded about that.
  const centre = (total * first.length) / pool.length;
  const fold = (value: number): number => (tail === 'both' ? Math.abs(centre) + Math.abs(value - centre) : value);
  const { p } = compareWithNull(
    [fold(sum(first))],
    { ...draws, data: draws.data.map(fold) },
    { tail: tail === 'both' ? 'upper' : tail },
  );
  return { difference: differenceFor(sum(first)), p: p[0] };
}
