import {
  createMatrix,
  elementOf,
  matrixFromRows,
  mean,
  standardError,
  takeAlong,
  type Cohort,
  type Matrix,
} from '@restwave/core';
import { MEASURES, type EwcResult, type MeasureName } from './analysis';
import { netOutflow } from '../comparison';

/** One measure over subjects. Matrices are source × target. */
export interface GroupMeasure {
  /** The mean of the subjects' magnitudes, which cannot cancel as signed values can. */
  readonly magnitude: Matrix;
  readonly sem: Matrix;
  /** Subject × channel. */
  readonly netOutflow: Matrix;
}

/** What the `ewc` method finds in a cohort. Each measure's key holds the mean of the subjects' signed matrices. */
export interface EwcGroup extends Record<MeasureName, Matrix | null> {
  readonly subjects: number;
  readonly levels: Partial<Record<MeasureName, GroupMeasure>>;
  /** For each subject, Pearson's r of |PC| with TE and with GC; NaN where it has none. */
  readonly agreement: Record<'te' | 'gc', Float64Array>;
}

function overSubjects(matrices: readonly Matrix[], summary: (values: number[]) => number): Matrix {
  return createMatrix(...matrices[0].shape, (i, j) => summary(matrices.map((matrix) => elementOf(matrix, i, j))));
}

export async function combineEwc({ subjects }: Cohort<EwcResult>, signal?: AbortSignal): Promise<EwcGroup> {
  const matrices = Object.fromEntries(MEASURES.map((name) => [name, [] as Matrix[]]));
  const agreement = { te: new Float64Array(subjects.length), gc: new Float64Array(subjects.length) };
  for (const [s, { load, channelIndices }] of subjects.entries()) {
    signal?.throwIfAborted();
    const result = await load();
    for (const name of MEASURES) if (result[name]) matrices[name].push(takeAlong(result[name], channelIndices, [0, 1]));
    for (const name of ['te', 'gc'] as const) agreement[name][s] = result.agreement[name] ?? NaN;
  }
  const complete = MEASURES.filter((name) => matrices[name].length === subjects.length);
  const levelsOf = (own: readonly Matrix[]): GroupMeasure => ({
    magnitude: overSubjects(own, (values) => mean(values.map(Math.abs))),
    sem: overSubjects(own, (values) => standardError(values.map(Math.abs))),
    netOutflow: matrixFromRows(own.map(netOutflow)),
  });
  const means = MEASURES.map((name) => [name, complete.includes(name) ? overSubjects(matrices[name], mean) : null]);
  return {
    ...(Object.fromEntries(means) as Record<MeasureName, Matrix | null>),
    subjects: subjects.length,
    levels: Object.fromEntries(complete.map((name) => [name, levelsOf(matrices[name])])),
    agreement,
  };
}
