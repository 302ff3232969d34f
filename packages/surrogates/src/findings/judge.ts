import {
  argMax,
  columnOf,
  elementOf,
  finiteOrNull,
  meanAndSd,
  monteCarloP,
  quantile,
  type Evidence,
  type Finding,
  type FoundCell,
  type Matrix,
  type RelatedMeasure,
} from '@restwave/core';
import { scoreQuestion, type QuestionScores } from './scores';

/** The share of null recordings in which a method may find anything at all. */
export const LEVEL = 0.05;
const MOST_CELLS_NAMED = 100;
const TOO_LITTLE_DATA = 'There is too little data for this statistic, in the recording or in its null.';

/** Evidence, whose `values` decide. A group's value and range come from `shown`, which no least effect has moved. */
export interface Case {
  readonly evidence: Evidence;
  readonly shown?: Matrix;
}

/** A finding, and the recording's score on the scale that all questions share. */
export interface Judgement {
  readonly finding: Finding;
  readonly score: number;
}

function untested(evidence: Evidence, reason: string): Finding {
  const { id, statement, measure, unit, nullKind, values } = evidence;
  return {
    id,
    statement,
    measure,
    ...(unit && { unit }),
    value: values?.shape[1] === 1 ? finiteOrNull(values.data[0]) : null,
    null: { kind: nullKind, draws: 0, low: null, high: null },
    p: null,
    verdict: 'untested',
    reason,
    ...relatedOf(evidence),
  };
}

function middleRange(column: Float64Array): { low: number; high: number } {
  const draws = column.subarray(1).filter(Number.isFinite);
  return { low: quantile(draws, LEVEL / 2), high: quantile(draws, 1 - LEVEL / 2) };
}

function relatedOf({ related, relatedValues }: Evidence): { related?: RelatedMeasure[] } {
  if (!related || !relatedValues) return {};
  const measures = related.map((measure, i) => {
    const column = columnOf(relatedValues, i);
    const { low, high } = middleRange(column);
    return { ...measure, value: finiteOrNull(column[0]), low: finiteOrNull(low), high: finiteOrNull(high) };
  });
  return { related: measures };
}

/** With several cells, a band that the null's most extreme cell stays within in 95% of the draws. */
function nullRange(values: Matrix, cell: number, { maxima }: QuestionScores): { low: number; high: number } {
  const column = columnOf(values, cell);
  if (values.shape[1] === 1) return middleRange(column);
  const { mean, sd } = meanAndSd(column.subarray(1).filter(Number.isFinite));
  const reach = sd * quantile(maxima.subarray(1).filter(Number.isFinite), 1 - LEVEL);
  return { low: mean - reach, high: mean + reach };
}

function answer(evidence: Evidence, shown: Matrix, scores: QuestionScores, pOf: (score: number) => number): Finding {
  const { id, statement, measure, unit, nullKind, cells, leastEffect } = evidence;
  const best = argMax(scores.cells);
  const p = pOf(scores.rows[0]);
  const { low, high } = nullRange(shown, best, scores);
  const describeCell = (cell: number): FoundCell => ({
    name: cells?.[cell] ?? '',
    value: elementOf(shown, 0, cell),
    ...nullRange(shown, cell, scores),
    p: pOf(scores.cells[cell]),
  });
  const found = [...scores.cells.keys()]
    .filter((cell) => pOf(scores.cells[cell]) <= LEVEL)
    .sort((a, b) => scores.cells[b] - scores.cells[a]);
  return {
    id,
    statement,
    measure,
    ...(unit && { unit }),
    value: finiteOrNull(elementOf(shown, 0, best)),
    ...(cells && { cell: cells[best] }),
    null: { kind: nullKind, draws: shown.shape[0] - 1, low: finiteOrNull(low), high: finiteOrNull(high) },
    ...(leastEffect && { leastEffect }),
    p,
    verdict: p <= LEVEL ? 'found' : 'not found',
    ...(cells && { where: found.slice(0, MOST_CELLS_NAMED).map(describeCell) }),
    ...relatedOf(evidence),
  };
}

/**
 * Answers questions whose rows belong to the same draws. Each p counts the draws whose most extreme question and cell
 * reach the recording's score (Westfall and Young 1993). So 19 draws can give a corrected 0.05, however many cells.
 */
export function judge(cases: readonly Case[]): Judgement[] {
  const scores = cases.map(({ evidence }) =>
    evidence.values && !evidence.untested ? scoreQuestion(evidence, evidence.values) : undefined,
  );
  const tested = scores.filter((own) => own !== undefined);
  const highest = (tested[0]?.rows.subarray(1) ?? new Float64Array()).map((_, draw) =>
    Math.max(...tested.map(({ rows }) => rows[draw + 1])),
  );
  const pOf = (score: number): number =>
    monteCarloP(
      highest.reduce((count, value) => count + (value < score ? 0 : 1), 0),
      highest.length,
    );
  return cases.map(({ evidence, shown = evidence.values }, i) => {
    const own = scores[i];
    return shown && own && own.rows[0] > -Infinity
      ? { finding: answer(evidence, shown, own, pOf), score: own.rows[0] }
      : { finding: untested(evidence, evidence.untested ?? TOO_LITTLE_DATA), score: NaN };
  });
}
