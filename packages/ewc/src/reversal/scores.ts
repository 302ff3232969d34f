import { addScaled } from '@restwave/core';
import type { Differences, ReversedMeasure } from './differences';

/** A pair needs differences in this many blocks. Without events it has none. */
const FEWEST_BLOCKS = 3;
/** A measure at one delay may score this much more than Granger causality does in the same direction. */
const MOST_BEYOND_GRANGER = 1;

/** For each block, −1 if it is reversed, or else 1. */
type Signs = readonly number[];

/**
 * Each pair's Student t over blocks, as a normal score by Wallace's (1959) approximation. Reversing a block only changes
 * the sign of its difference, so the sums of squares serve every draw.
 */
function createBlockScorer(blocks: readonly Float64Array[]): (signs: Signs) => Float64Array {
  const counts = new Float64Array(blocks[0].length);
  const squares = new Float64Array(counts.length);
  for (const differences of blocks) {
    for (let pair = 0; pair < counts.length; pair++) {
      counts[pair] += differences[pair] === 0 ? 0 : 1;
      squares[pair] += differences[pair] ** 2;
    }
  }
  return (signs) => {
    const sums = new Float64Array(counts.length);
    blocks.forEach((differences, block) => addScaled(sums, differences, signs[block]));
    for (let pair = 0; pair < sums.length; pair++) {
      const explained = Math.min(1 - Number.EPSILON, sums[pair] ** 2 / (counts[pair] * squares[pair]));
      const size = Math.sqrt((1.5 - counts[pair]) * Math.log1p(-explained));
      sums[pair] = counts[pair] < FEWEST_BLOCKS ? 0 : Math.sign(sums[pair]) * size;
    }
    return sums;
  };
}

function confirm(scores: Float64Array, granger: Float64Array): Float64Array {
  for (let pair = 0; pair < scores.length; pair++) {
    const sign = Math.sign(scores[pair]);
    scores[pair] = sign * Math.min(Math.abs(scores[pair]), Math.max(0, sign * granger[pair] + MOST_BEYOND_GRANGER));
  }
  return scores;
}

/**
 * Each measure's score for each pair, with some blocks reversed. At one delay, a rhythm that lags by part of a cycle
 * looks like one that leads. Granger's model sees all lags, so it has to confirm the direction of the others.
 */
export function createScorer({ byBlock }: Differences): (signs: Signs) => Record<ReversedMeasure, Float64Array> {
  const coupling = createBlockScorer(byBlock.coupling);
  const ewc = createBlockScorer(byBlock.ewc);
  const te = createBlockScorer(byBlock.te);
  const gc = createBlockScorer(byBlock.gc);
  return (signs) => {
    const granger = gc(signs);
    return {
      coupling: coupling(signs),
      ewc: confirm(ewc(signs), granger),
      te: confirm(te(signs), granger),
      gc: granger,
    };
  };
}
