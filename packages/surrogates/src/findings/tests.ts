import {
  inlineExecutor,
  requireSource,
  streamTask,
  type NullTest,
  type Question,
  type Recording,
  type RecordingSource,
  type Statistics,
  type Task,
} from '@restwave/core';
import { periodicExcerpt } from '../periodic';
import { createSurrogates, type SurrogateKind, type SurrogateOptions } from '../surrogates';

/** The names that findings give to the kinds whose own are a letter. */
const KIND_NAMES: Partial<Record<SurrogateKind, string>> = { a: 'independent-phase', b: 'shared-phase' };

/** A test's `draws` from a task whose item is the index of a draw, so that they can run on threads. */
export function drawsOfTask<Shared>(task: Task<Shared, number, Statistics>, shared: Shared): NullTest['draws'] {
  return (count, controls) => streamTask(task, shared, [...Array(count).keys()], controls);
}

/** A test none of whose questions can be answered, for this reason. */
export function withoutDraws(questions: readonly Question[], untested: string): NullTest {
  return {
    questions: questions.map((question) => ({ ...question, untested })),
    observed: {},
    draws: async function* () {},
  };
}

/**
 * The simplest test: `measure` gives the statistics of the recording's {@link periodicExcerpt}, and then of its
 * surrogates. A function cannot be sent to a thread, so the draws run on the calling one; {@link drawsOfTask} is for those that need more.
 */
export async function againstSurrogates(
  source: RecordingSource,
  questions: readonly Omit<Question, 'nullKind'>[],
  measure: (recording: Recording) => Statistics,
  options: SurrogateOptions,
): Promise<NullTest> {
  requireSource(source);
  const recording = await periodicExcerpt(source);
  const surrogates = createSurrogates(recording, options);
  const nullKind = KIND_NAMES[options.kind] ?? options.kind;
  const task = { id: 'surrogates/draw', module: '', prepare: () => (index: number) => measure(surrogates.draw(index)) };
  return {
    questions: questions.map((question) => ({ ...question, nullKind })),
    observed: measure(recording),
    draws: (count, controls) => drawsOfTask(task, null)(count, { ...controls, executor: inlineExecutor }),
  };
}
