import { columnOf, mean, type Evidence, type Matrix } from '@restwave/core';
import { extremeness, type Tail } from '../null-comparison';

/** Stands in for the infinite score of a value whose peers are all equal. */
const HIGHEST_SCORE = 1e6;

/**
 * How far each value lies from all the others, in their standard deviations (the externally studentised residual).
 * Every value is treated alike, so exchangeable values give exchangeable scores. NaN scores −∞, and so does every value
 * where most are NaN.
 */
export function studentise(values: Float64Array, tail: Tail): Float64Array {
  const present = values.filter(Number.isFinite);
  const n = present.length;
  if (n < 3 || 2 * n < values.length) return values.map(() => -Infinity);
  const { scores } = extremeness(present, tail);
  let next = 0;
  return values.map((value) => {
    if (!Number.isFinite(value)) return -Infinity;
    const z = scores[next++];
    const t = z * Math.sqrt((n * (n - 2)) / Math.max(0, (n - 1) ** 2 - n * z * z));
    return Math.max(-HIGHEST_SCORE, Math.min(HIGHEST_SCORE, t));
  });
}

/** One cell's values, with the recording's own moved towards the null by the least effect. */
export function discounted(column: Float64Array, { tail = 'upper', leastEffect = 0 }: Evidence): Float64Array {
  if (leastEffect === 0) return column;
  const excess = column[0] - mean(column.subarray(1).filter(Number.isFinite));
  const step = {
    upper: leastEffect,
    lower: -leastEffect,
    both: Math.sign(excess) * Math.min(leastEffect, Math.abs(excess)),
  }[tail];
  return column.with(0, column[0] - step);
}

/** How extreme one question's statistic is in the recording, row 0, and in each null draw. */
export interface QuestionScores {
  /** For each row, on a scale that all questions share. */
  readonly rows: Float64Array;
  /** The recording's score in each cell, on that scale. */
  readonly cells: Float64Array;
  /** For each row, the score of its most extreme cell, in that cell's standard deviations. */
  readonly maxima: Float64Array;
}

/**
 * Scores each cell, and takes each row's highest. Those maxima are scored again, so that a search over thousands of
 * cells does not drown a question that has one.
 */
export function scoreQuestion(evidence: Evidence, values: Matrix): QuestionScores {
  const [rowCount, cellCount] = values.shape;
  const maxima = new Float64Array(rowCount).fill(-Infinity);
  const own = new Float64Array(cellCount).map((_, cell) => {
    const scores = studentise(discounted(columnOf(values, cell), evidence), evidence.tail ?? 'upper');
    scores.forEach((score, row) => (maxima[row] = Math.max(maxima[row], score)));
    return scores[0];
  });
  if (cellCount === 1) return { rows: maxima, cells: own, maxima };
  const rows = studentise(maxima, 'upper');
  const centre = mean(maxima.subarray(1).filter(Number.isFinite));
  // A score is linear in its own value, and zero at the mean of the others.
  const slope = rows[0] / (maxima[0] - centre) || 0;
  return { rows, cells: own.map((score) => (score === maxima[0] ? rows[0] : slope * (score - centre))), maxima };
}
