import { tallyOf, type Tally } from './tally';

/** For a score w(Δs) of two successive avalanches, its moments over all orders of the sizes. */
export interface NullMoments {
  readonly mean: number;
  readonly variance: number;
  /** The covariance of two pairs that share an avalanche. */
  readonly neighbours: number;
  /** The covariance of two pairs that share none. It is not zero, because sizes are drawn without replacement. */
  readonly apart: number;
}

/** For an avalanche of each distinct size, its summed score with all others, as the first and as the second of a pair. */
interface Degrees {
  readonly asFirst: Float64Array;
  readonly asSecond: Float64Array;
}

function emptyDegrees({ values }: Tally): Degrees {
  return { asFirst: new Float64Array(values.length), asSecond: new Float64Array(values.length) };
}

/**
 * Fills in the degrees of the score [Δs < s0]. Returns the number of ordered pairs that score, and of those that score
 * in both orders.
 */
function countPairs({ values, counts }: Tally, total: number, s0: number, into: Degrees): [number, number] {
  const self = s0 > 0 ? 1 : 0;
  let pairs = 0;
  let mutual = 0;
  // Both ends of the window of partners only move up as the size does.
  for (let i = 0, high = 0, low = 0, belowHigh = 0, belowLow = 0; i < values.length; i++) {
    while (high < values.length && values[high] - values[i] < s0) belowHigh += counts[high++];
    while (low < values.length && !(values[i] - values[low] < s0)) belowLow += counts[low++];
    into.asFirst[i] = belowHigh - self;
    into.asSecond[i] = total - belowLow - self;
    pairs += counts[i] * (belowHigh - self);
    if (self) mutual += counts[i] * (belowHigh - belowLow - 1);
  }
  return [pairs, mutual];
}

/** `squares` is Σ w(i→j)² and `mutual` is Σ w(i→j) w(j→i), over ordered pairs of distinct avalanches. */
function momentsOf({ counts }: Tally, n: number, degrees: Degrees, squares: number, mutual: number): NullMoments {
  let total = 0;
  let through = 0;
  let touching = 0;
  for (let i = 0; i < counts.length; i++) {
    const first = degrees.asFirst[i];
    const second = degrees.asSecond[i];
    total += counts[i] * first;
    through += counts[i] * first * second;
    touching += counts[i] * (first + second) * (first + second);
  }
  const pairs = n * (n - 1);
  const mean = total / pairs;
  // Rounding would otherwise leave a little variance where every pair scores.
  if (mean === 1) return { mean, variance: 0, neighbours: 0, apart: 0 };
  const chains = through - mutual;
  const disjoint = total * total - touching + squares + mutual;
  return {
    mean,
    variance: squares / pairs - mean * mean,
    neighbours: n > 2 ? chains / (pairs * (n - 2)) - mean * mean : 0,
    apart: n > 3 ? disjoint / (pairs * (n - 2) * (n - 3)) - mean * mean : 0,
  };
}

/** The moments of [Δs < s0] for each ascending s0, and last those of its mean over the negative s0. */
export function nullMoments(size: Float64Array, s0: Float64Array): NullMoments[] {
  const tally = tallyOf(size);
  const negatives = s0.filter((value) => value < 0).length;
  const degrees = emptyDegrees(tally);
  const averaged = emptyDegrees(tally);
  let averagedSquares = 0;
  const moments = Array.from(s0, (limit, column) => {
    const [pairs, mutual] = countPairs(tally, size.length, limit, degrees);
    if (limit < 0) {
      // The scores are nested: the product of two is the one with the lower s0.
      averagedSquares += (pairs * (2 * (negatives - column) - 1)) / negatives ** 2;
      for (let i = 0; i < tally.values.length; i++) {
        averaged.asFirst[i] += degrees.asFirst[i] / negatives;
        averaged.asSecond[i] += degrees.asSecond[i] / negatives;
      }
    }
    return momentsOf(tally, size.length, degrees, pairs, mutual);
  });
  return [...moments, momentsOf(tally, size.length, averaged, averagedSquares, 0)];
}

/** The SD of the mean score of some pairs, `adjacent` couples of which share an avalanche. */
export function nullSd({ variance, neighbours, apart }: NullMoments, pairs: number, adjacent: number): number {
  const total = pairs * variance + 2 * adjacent * neighbours + (pairs * (pairs - 1) - 2 * adjacent) * apart;
  return Math.sqrt(Math.max(0, total)) / pairs;
}
