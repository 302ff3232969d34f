import {
  createMatrix,
  elementOf,
  listNames,
  matrixFromRows,
  mean,
  standardError,
  takeAlong,
  type Cohort,
  type Matrix,
  type MethodContext,
} from '@restwave/core';
import { netOutflow } from '../comparison';
import { MEASURES, type EwcResult, type MeasureName } from './result';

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

/** Means over subjects, of the measures that every subject has. */
export async function combineEwc({ subjects }: Cohort<EwcResult>, { signal, warn }: MethodContext): Promise<EwcGroup> {
  const matrices = Object.fromEntries(MEASURES.map((name) => [name, [] as Matrix[]]));
  const lacking = Object.fromEntries(MEASURES.map((name) => [name, [] as { name: string }[]]));
  const agreement = { te: new Float64Array(subjects.length), gc: new Float64Array(subjects.length) };
  for (const [s, { load, channelIndices }] of subjects.entries()) {
    signal?.throwIfAborted();
    const result = await load();
    for (const name of MEASURES) {
      if (result[name]) matrices[name].push(takeAlong(result[name], channelIndices, [0, 1]));
      else lacking[name].push(subjects[s]);
    }
    for (const name of ['te', 'gc'] as const) agreement[name][s] = result.agreement[name] ?? NaN;
  }
  for (const name of MEASURES) {
    if (matrices[name].length && lacking[name].length)
      warn(`The group leaves out the measure ${name}, since it is missing for ${listNames(lacking[name])}.`);
  }
  const complete = MEASURES.filter((name) => lacking[name].length === 0);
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
