import {
  parseOptions,
  renameSurrogates,
  requireSource,
  RestwaveError,
  takeControls,
  type ErrorCode,
  type InputSpecs,
  type Method,
  type PreprocessingStep,
  type RecordingSource,
  type RunContext,
  type WarningOptions,
} from '@restwave/core';
import { z } from 'zod';
import { nullDrawsSchema, runNullTest, type NullTestOptions, type TestOutcome } from './draw';
import { withoutDraws } from './tests';

/** How {@link testRecording} runs a method's test. */
export interface TestOptions<Schema extends z.ZodObject = z.ZodObject, Inputs extends InputSpecs = InputSpecs>
  extends NullTestOptions, WarningOptions {
  /** The method's own options. */
  readonly options?: z.input<Schema>;
  /** The method's further inputs. */
  readonly inputs?: RunContext<Inputs>['inputs'];
  /** The steps that the recording has been through, for a null that has to repeat them. */
  readonly preprocessing?: readonly PreprocessingStep[];
  /** For a method that estimates sources itself. */
  readonly atlas?: RunContext['atlas'];
  /** Default 0. */
  readonly seed?: number;
}

const testOptions = z.strictObject({ nullDraws: nullDrawsSchema, seed: z.int().default(0) });

/** A recording can be enough for a method's numbers, and still too little or too much for their test. */
const CANNOT_TEST: readonly ErrorCode[] = ['too-short', 'too-large', 'not-applicable', 'above-nyquist'];

/** A method's findings on a recording, which it does not preprocess. A method without a test has none. */
export async function testRecording<Schema extends z.ZodObject, Result, Group, Inputs extends InputSpecs>(
  source: RecordingSource,
  method: Method<Schema, Result, Group, Inputs>,
  settings: TestOptions<Schema, Inputs> = {},
): Promise<TestOutcome> {
  requireSource(source);
  const [controls, { options, inputs = {}, preprocessing = [], atlas, onWarning, ...rest }] = takeControls(settings);
  const { nullDraws, seed } = parseOptions(testOptions, renameSurrogates(rest, 'nullDraws'));
  const parsed = parseOptions(method.options, options);
  if (!method.test) return { findings: [], evidence: [] };
  const warn = (message: string): void => onWarning?.(message);
  const context = { ...controls, onProgress: undefined, seed, inputs, preprocessing, atlas, warn };
  try {
    return await runNullTest(await method.test(source, parsed, context), { ...controls, nullDraws });
  } catch (error) {
    if (!(error instanceof RestwaveError && CANNOT_TEST.includes(error.code))) throw error;
    const statement = 'The results differ from those of noise';
    return runNullTest(withoutDraws([{ id: 'any', statement, measure: '', nullKind: 'none' }], error.message));
  }
}
