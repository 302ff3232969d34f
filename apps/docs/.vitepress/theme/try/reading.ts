import { RestwaveError, type InputSpecs, type RunContext } from '@restwave/core';
import { readAnnotations, readMatrix, readOptions, readPositions, type InputOptions } from '@restwave/io';
import { z } from 'zod';
import type { Attached } from './messages';

const READERS = { matrix: readMatrix, positions: readPositions, annotations: readAnnotations };

/** The fields that say how to read the recording. */
export const readingOptions = readOptions.extend({
  lineFrequency: z
    .number()
    .positive()
    .optional()
    .describe('Mains frequency in Hz, in place of the stated or detected one'),
});

/** The file that can go with any recording. */
export const readingInputs = {
  positions: { type: 'positions', help: "Electrode positions, in place of the recording's or the 10-05 system's" },
} as const satisfies InputSpecs;

/** Reads the files that are attached to one form. An error names the field. */
export async function readInputs<Specs extends InputSpecs>(
  specs: Specs,
  attached: Attached,
  options: InputOptions,
): Promise<RunContext<Specs>['inputs']> {
  const inputs: Record<string, unknown> = {};
  for (const [name, file] of Object.entries(attached)) {
    inputs[name] = await READERS[specs[name].type](file, options).catch((error: unknown) => {
      throw error instanceof RestwaveError
        ? new RestwaveError(error.code, `The file for ${name}: ${error.message}`)
        : error;
    });
  }
  return inputs as RunContext<Specs>['inputs'];
}
