import {
  columnOf,
  matrixFromRows,
  mean,
  parseOptions,
  renameSurrogates,
  requireMemory,
  RestwaveError,
  rowOf,
  takeControls,
  type Controls,
  type Evidence,
  type Finding,
  type Matrix,
  type NullTest,
  type Question,
  type Statistics,
  type SurrogateCount,
} from '@restwave/core';
import { z } from 'zod';
import { judge, LEVEL, type Judgement } from './judge';

/** The fewest draws that can give p = 0.05. Every test makes these, whatever it finds, so a group can pool them. */
const FIRST_DRAWS = 19;
/** Far beyond the scores of noise, which stay below about 4. */
const CLEAR_SCORE = 6;
/** The share of the draws that is made even for a clear effect, so that asking for more gives a smaller p. */
const SHARE_FOR_CLEAR_EFFECT = 0.4;

/** The schema of the option `nullDraws`. */
export const nullDrawsSchema = z
  .int()
  .max(99_999)
  .refine((count) => count === 0 || count >= FIRST_DRAWS, `expected 0, or at least ${FIRST_DRAWS}`)
  .default(99)
  .describe(
    'The most null data sets behind the findings; fewer are drawn where the answer is clear, and 0 tests nothing',
  );

/** How {@link runNullTest} draws. */
export interface NullTestOptions extends Controls, SurrogateCount {
  /** The most null data sets to draw: 0, or at least 19. Default 99. */
  readonly nullDraws?: number;
}

/** The answers to a method's questions, and what a group needs to answer them too. */
export interface TestOutcome {
  readonly findings: readonly Finding[];
  readonly evidence: readonly Evidence[];
}

function valuesOf({ id, cells }: Question, statistics: Statistics): ArrayLike<number> {
  const given = statistics[id];
  const values = typeof given === 'number' ? [given] : given;
  const expected = cells?.length ?? 1;
  if (values?.length === expected) return values;
  throw new RestwaveError(
    'invalid-input',
    `The question "${id}" needs ${expected} values under its id, but got ${values?.length ?? 'none'}.`,
  );
}

/** Each column less the mean of its first draws. A shift that all rows share changes no verdict. */
function centre(values: Matrix): Matrix {
  const levels = rowOf(values, 0).map((_, cell) =>
    mean(
      columnOf(values, cell)
        .subarray(1, 1 + FIRST_DRAWS)
        .filter(Number.isFinite),
    ),
  );
  return { ...values, data: values.data.map((value, i) => value - levels[i % levels.length]) };
}

function evidenceOf(questions: readonly Question[], rows: readonly Statistics[]): Evidence[] {
  return questions.map((question) => {
    if (question.untested) return question;
    const { centred, related } = question;
    const values = matrixFromRows(rows.map((row) => valuesOf(question, row)));
    const relatedValues = related && matrixFromRows(rows.map((row) => related.map(({ id }) => Number(row[id]))));
    return { ...question, values: centred ? centre(values) : values, ...(relatedValues && { relatedValues }) };
  });
}

function judgeEvidence(evidence: readonly Evidence[]): Judgement[] {
  return judge(evidence.map((own) => ({ evidence: own })));
}

/** Further draws cannot bring p down to the level (Besag and Clifford 1991), or the effect is far beyond all so far. */
function isClear({ finding, score }: Judgement, drawn: number, most: number): boolean {
  if (finding.p === null) return true;
  const reaching = Math.round(finding.p * (drawn + 1)) - 1;
  if (reaching + 1 > LEVEL * (most + 1)) return true;
  return reaching === 0 && score > CLEAR_SCORE && drawn + 1 >= SHARE_FOR_CLEAR_EFFECT * (most + 1);
}

/** Draws until every answer is clear. It looks after 19, 39, 79 draws and so on, so threads change nothing. */
async function drawRows(test: NullTest, most: number, controls: Controls): Promise<Statistics[]> {
  const rows = [test.observed];
  let look = test.cheap ? Infinity : FIRST_DRAWS;
  for await (const statistics of test.draws(most, controls)) {
    const drawn = rows.push(statistics) - 1;
    if (drawn < look || drawn === most) continue;
    if (judgeEvidence(evidenceOf(test.questions, rows)).every((own) => isClear(own, drawn, most))) break;
    look = 2 * look + 1;
  }
  return rows;
}

/** Draws a test's null data and answers its questions. On noise, it finds anything at all in one run of twenty. */
export async function runNullTest(test: NullTest, options: NullTestOptions = {}): Promise<TestOutcome> {
  const [controls, rest] = takeControls(options);
  const { nullDraws } = parseOptions(
    z.strictObject({ nullDraws: nullDrawsSchema }),
    renameSurrogates(rest, 'nullDraws'),
  );
  const { questions, observed } = test;
  if (new Set(questions.map(({ id }) => id)).size < questions.length) {
    throw new RestwaveError('invalid-input', 'Two questions have the same id. Give each its own.');
  }
  if (nullDraws === 0 || questions.every(({ untested }) => untested)) {
    const evidence = evidenceOf(questions, [observed]).map((own) => ({
      ...own,
      untested: own.untested ?? 'No null data were drawn.',
    }));
    return { findings: judgeEvidence(evidence).map(({ finding }) => finding), evidence };
  }
  const cellCount = questions.reduce((total, { cells }) => total + (cells?.length ?? 1), 0);
  requireMemory(16 * cellCount * nullDraws, 'The test against noise', 'Use fewer null draws.');
  const rows = await drawRows(test, nullDraws, controls);
  controls.onProgress?.(1);
  return {
    findings: judgeEvidence(evidenceOf(questions, rows)).map(({ finding }) => finding),
    evidence: evidenceOf(questions, rows.slice(0, 1 + FIRST_DRAWS)),
  };
}
