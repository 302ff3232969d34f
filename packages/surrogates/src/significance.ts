import {
  createMatrix,
  inlineExecutor,
  parseOptions,
  requireMemory,
  requireRecording,
  RestwaveError,
  streamTask,
  type Controls,
  type Matrix,
  type Recording,
} from '@restwave/core';
import { z } from 'zod';
import { compareWithNull, tailOption, type NullComparison, type Tail } from './null-comparison';
import { createSurrogates, surrogateOptions, type SurrogateOptions } from './surrogates';

/** The surrogates to test against. A statistic is a function, which cannot be sent to a thread, so there is no executor. */
export interface SurrogateTestOptions extends SurrogateOptions, Omit<Controls, 'executor'> {
  /** How many to draw. Default 199, for which the smallest p is 0.005. */
  readonly surrogates?: number;
  /** Default `both`. */
  readonly tail?: Tail;
}

/** The outcome of {@link surrogateTest}. */
export interface SurrogateTest extends NullComparison {
  /** The statistics of the surrogates: one row for each. */
  readonly draws: Matrix;
}

const testOptions = surrogateOptions.extend({ surrogates: z.int().min(1).default(199), tail: tailOption });

/** Tests any statistic of a recording, one number or many, against its values on surrogates. */
export async function surrogateTest(
  recording: Recording,
  statistic: (recording: Recording) => number | ArrayLike<number>,
  options: SurrogateTestOptions,
): Promise<SurrogateTest> {
  requireRecording(recording);
  const { onProgress, signal, ...own } = options ?? {};
  const { surrogates: count, tail, ...drawing } = parseOptions(testOptions, own);
  const surrogates = createSurrogates(recording, drawing);
  const measure = (data: Recording): Float64Array => {
    const value = statistic(data);
    if (typeof value === 'number') return Float64Array.of(value);
    if (value?.length > 0) return Float64Array.from(value);
    throw new RestwaveError(
      'invalid-input',
      `The statistic must return a number or a list of numbers, but returned ${String(value)}.`,
    );
  };
  const observed = measure(recording);
  requireMemory(8 * count * observed.length, 'The null distribution', 'Use fewer surrogates or fewer statistics.');
  const draws = createMatrix(count, observed.length);
  const task = { id: 'surrogates/test', module: '', prepare: () => (index: number) => measure(surrogates.draw(index)) };
  let row = 0;
  for await (const values of streamTask(task, null, [...Array(count).keys()], {
    executor: inlineExecutor,
    onProgress,
    signal,
  })) {
    if (values.length !== observed.length) {
      throw new RestwaveError(
        'invalid-input',
        `The statistic gave ${observed.length} values for the data, but ${values.length} for surrogate ${row}.`,
      );
    }
    draws.data.set(values, row++ * observed.length);
  }
  return { ...compareWithNull(observed, draws, { tail }), draws };
}
