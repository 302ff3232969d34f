import {
  columnOf,
  criticalValue,
  fisherTail,
  matrixFromRows,
  mean,
  RestwaveError,
  standardDeviation,
} from '@restwave/core';

/** How well repeated measurements of the same subjects agree. */
export interface Reliability {
  /** ICC(A,1): absolute agreement of single measurements. A shift from one repeat to the next lowers it. */
  readonly icc: number;
  /** Its 95% confidence interval. */
  readonly low: number;
  readonly high: number;
  /** ICC(C,1), which ignores such a shift. */
  readonly consistency: number;
  /** Those that had every measurement. */
  readonly subjects: number;
}

/**
 * The intraclass correlation of McGraw and Wong (1996), from one row of repeats for each subject. A subject with a
 * missing value is left out. It is `null` with fewer than three subjects, or if the subjects' values are all alike.
 */
export function intraclassCorrelation(subjects: readonly ArrayLike<number | null>[]): Reliability | null {
  if (!Array.isArray(subjects) || subjects.some((row) => !(row?.length > 1) || row.length !== subjects[0].length))
    throw new RestwaveError('invalid-input', 'Expected a row for each subject, all with the same two or more repeats.');
  const rows = subjects
    .map((row) => Float64Array.from(row, (value: number | null) => value ?? NaN))
    .filter((row) => row.every(Number.isFinite));
  if (rows.length < 3) return null;
  const table = matrixFromRows(rows);
  const [n, k] = table.shape;
  const variance = (values: ArrayLike<number>): number => standardDeviation(values) ** 2;
  // The mean squares of a two-way analysis of variance.
  const ofSubjects = k * variance(rows.map(mean));
  const ofRepeats = n * variance(rows[0].map((_, repeat) => mean(columnOf(table, repeat))));
  const errorDegrees = (n - 1) * (k - 1);
  const errorSquares = (n * k - 1) * variance(table.data) - (n - 1) * ofSubjects - (k - 1) * ofRepeats;
  const ofError = Math.max(0, errorSquares) / errorDegrees;
  if (ofSubjects + ofError <= 1e-14 * ofRepeats + 1e-24 * mean(table.data) ** 2) return null;
  const icc = (ofSubjects - ofError) / (ofSubjects + (k - 1) * ofError + (k * (ofRepeats - ofError)) / n);
  const consistency = (ofSubjects - ofError) / (ofSubjects + (k - 1) * ofError);
  if (icc > 1 - 1e-12) return { icc: 1, low: 1, high: 1, consistency: 1, subjects: n };

  // Satterthwaite's degrees of freedom for the denominator.
  const a = (k * icc * ofRepeats) / (n * (1 - icc));
  const b = (1 + (k * icc * (n - 1)) / (n * (1 - icc))) * ofError;
  const degrees = (a + b) ** 2 / (a ** 2 / (k - 1) + b ** 2 / errorDegrees);
  const boundAt = (tail: number): number => {
    const f = criticalValue((value) => fisherTail(value, n - 1, degrees), tail);
    return (n * (ofSubjects - f * ofError)) / (f * (k * ofRepeats + (k * n - k - n) * ofError) + n * ofSubjects);
  };
  return { icc, low: boundAt(0.025), high: boundAt(0.975), consistency, subjects: n };
}
