import {
  parseOptions,
  requireSource,
  stageOf,
  type Method,
  type RecordingSource,
  type RunContext,
} from '@restwave/core';
import { z } from 'zod';
import { methods as builtIn } from './methods';
import { attemptMethod, type Outcome } from './outcome';
import { overview, runOverview } from './overview';
import { runMethod, type RunSettings } from './run';
import { shareRecording } from './shared';

/** How {@link analyzeRecording} runs its methods. */
export interface AnalyzeOptions extends RunSettings {
  /** By default the five built-in ones. */
  readonly methods?: readonly Method[];
  /** Each method's options, under its name. */
  readonly options?: Readonly<Record<string, Record<string, unknown>>>;
  /** Each method's further inputs, under its name. */
  readonly inputs?: Readonly<Record<string, RunContext['inputs']>>;
}

/** Runs the overview, any cleaning and then every method. One that cannot apply, or fails, gives its reason in place of a result. */
export async function analyzeRecording(source: RecordingSource, settings: AnalyzeOptions = {}): Promise<Outcome[]> {
  requireSource(source);
  const { methods = builtIn, options = {}, inputs = {}, ...shared } = settings;
  const byName = z.strictObject(Object.fromEntries(methods.map(({ name }) => [name, z.unknown().optional()])));
  for (const given of [options, inputs]) parseOptions(byName, given);
  for (const method of methods) parseOptions(method.options, options[method.name]);
  const outcomes: Outcome[] = [
    {
      method: overview,
      status: 'done',
      stored: await runOverview(source, { ...shared, onProgress: undefined }),
    },
  ];
  const recording = await shareRecording(source, { ...shared, onProgress: undefined });
  outcomes.push(...recording.outcomes);
  for (const [i, method] of methods.entries()) {
    const own = {
      options: options[method.name],
      inputs: inputs[method.name],
      ...stageOf(shared, i / methods.length, (i + 1) / methods.length),
    };
    outcomes.push(
      await attemptMethod(method, () => runMethod(recording, method, { ...shared, ...own }), shared.signal),
    );
  }
  return outcomes;
}
