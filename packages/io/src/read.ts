import type { Annotation, DesignRow, InputSpecs, NamedMatrix, RunContext } from '@restwave/core';
import { filesOf, type FileInput, type RecordingInput } from './bytes/browser-files';
import { FORMATS } from './formats/all';
import { annotationsOf } from './inputs/annotations';
import { avalanchesOf, spikeTimesOf, type AvalancheTable, type AvalancheTableOptions } from './inputs/avalanche-table';
import { designOf } from './inputs/design';
import { inputsOf } from './inputs/further-inputs';
import { matrixOf } from './inputs/matrix';
import type { InputOptions } from './inputs/options';
import { load, type LoadedRecording, type OpenedRecording } from './recording/assemble';
import { openInput } from './recording/open';
import type { OpenOptions } from './recording/options';

/** Opens a recording in whatever format its content shows. Samples are read on demand. */
export function openRecording(input: RecordingInput, options?: OpenOptions<FileInput>): Promise<OpenedRecording> {
  return openInput(input, FORMATS, options);
}

/** Reads a recording into memory, in whatever format its content shows. */
export function readRecording(input: RecordingInput, options?: OpenOptions<FileInput>): Promise<LoadedRecording> {
  return load(openRecording(input, options));
}

/** Reads the annotations of an EDF+ hypnogram, of a recording, or of a table such as `events.tsv`, in order of onset. */
export async function readAnnotations(input: FileInput, options?: InputOptions): Promise<Annotation[]> {
  return annotationsOf(filesOf(input)[0], options);
}

/** Reads avalanches from the columns `start`, `duration` and `size` or, without a header, first bin, last bin and size. */
export async function readAvalanches(input: FileInput, options: AvalancheTableOptions): Promise<AvalancheTable> {
  return avalanchesOf(filesOf(input)[0], options);
}

/** Reads the column `time` of a table with one spike a row, in seconds. */
export async function readSpikeTimes(input: FileInput, options?: InputOptions): Promise<Float64Array> {
  return spikeTimesOf(filesOf(input)[0], options);
}

/** Reads a study's design: a table with a column `recording`, `subject` or both, and any factors and covariates. */
export async function readDesign(input: FileInput, options?: InputOptions): Promise<DesignRow[]> {
  return designOf(filesOf(input)[0], options);
}

/** Reads a matrix from NPY, MAT or a table of text. A table's labels come back as names, and an empty cell is NaN. */
export async function readMatrix(input: FileInput, options?: InputOptions): Promise<NamedMatrix> {
  return matrixOf(filesOf(input)[0], options);
}

/** Reads a method's further inputs, each by its type, from the files given under their names. */
export function readInputs<Specs extends InputSpecs>(
  specs: Specs,
  files: Readonly<Record<string, FileInput | undefined>>,
  options?: InputOptions,
): Promise<RunContext<Specs>['inputs']> {
  return inputsOf(specs, files, async (input) => filesOf(input)[0], options);
}
