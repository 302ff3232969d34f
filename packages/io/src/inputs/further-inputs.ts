import { RestwaveError, type InputSpecs, type RunContext } from '@restwave/core';
import type { InputFile } from '../bytes/input-file';
import { positionsOf } from '../positions/read';
import { annotationsOf } from './annotations';
import { matrixOf } from './matrix';
import { inputContext, type InputOptions } from './options';

const READERS = {
  matrix: matrixOf,
  annotations: annotationsOf,
  positions: (file: InputFile, options?: InputOptions) => positionsOf(file, inputContext(file, options)),
};

/** Reads each given file by the type of its input. An error says which input it is about. */
export async function inputsOf<Specs extends InputSpecs, File>(
  specs: Specs,
  files: Readonly<Record<string, File | undefined>>,
  open: (file: File) => Promise<InputFile>,
  options?: InputOptions,
): Promise<RunContext<Specs>['inputs']> {
  const inputs: Record<string, unknown> = {};
  for (const [name, file] of Object.entries(files)) {
    if (file === undefined) continue;
    if (!Object.hasOwn(specs, name)) {
      const known = Object.keys(specs).join(', ') || 'none';
      throw new RestwaveError('invalid-option', `Unknown input "${name}"; the inputs are ${known}.`);
    }
    try {
      inputs[name] = await READERS[specs[name].type](await open(file), options);
    } catch (error) {
      if (!(error instanceof RestwaveError)) throw error;
      throw new RestwaveError(error.code, [`The file for ${name}: `, ...error.parts], { cause: error });
    }
  }
  return inputs as RunContext<Specs>['inputs'];
}
