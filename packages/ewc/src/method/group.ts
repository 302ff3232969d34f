import {
  createMatrix,
  elementOf,
  groupByPerson,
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

/** One recording's matrices, on the cohort's channels. */
type Member = Pick<EwcResult, MeasureName | 'agreement'> & { readonly name: string; readonly person?: string };

function meanMagnitude(values: number[]): number {
  return mean(values.map(Math.abs));
}

/** `people` holds the matrices of each person's recordings. */
function levelsOf(people: readonly Matrix[][]): GroupMeasure {
  const magnitudes = people.map((own) => overSubjects(own, meanMagnitude));
  return {
    magnitude: overSubjects(magnitudes, mean),
    sem: overSubjects(magnitudes, standardError),
    netOutflow: matrixFromRows(magnitudes.map(netOutflow)),
  };
}

/** Means over people, of the measures that every recording has. */
export async function combineEwc({ subjects }: Cohort<EwcResult>, { signal, warn }: MethodContext): Promise<EwcGroup> {
  const members: Member[] = [];
  for (const { name, person, load, channelIndices } of subjects) {
    signal?.throwIfAborted();
    const result = await load();
    const matrices = MEASURES.map((key) => [key, result[key] && takeAlong(result[key], channelIndices, [0, 1])]);
    members.push({ ...Object.fromEntries(matrices), agreement: result.agreement, name, person });
  }
  const people = groupByPerson(members);
  const means = Object.fromEntries(MEASURES.map((name) => [name, null])) as Record<MeasureName, Matrix | null>;
  const levels: EwcGroup['levels'] = {};
  for (const name of MEASURES) {
    const lacking = members.filter((member) => !member[name]);
    if (lacking.length && lacking.length < members.length)
      warn(`The group leaves out the measure ${name}, since it is missing for ${listNames(lacking)}.`);
    if (lacking.length) continue;
    const matrices = people.map((own) => own.flatMap((member) => member[name] ?? []));
    means[name] = overSubjects(
      matrices.map((own) => overSubjects(own, mean)),
      mean,
    );
    levels[name] = levelsOf(matrices);
  }
  const agreementWith = (name: 'te' | 'gc'): Float64Array =>
    Float64Array.from(people, (own) => mean(own.flatMap(({ agreement }) => agreement[name] ?? [])));
  return { ...means, subjects: people.length, levels, agreement: { te: agreementWith('te'), gc: agreementWith('gc') } };
}
