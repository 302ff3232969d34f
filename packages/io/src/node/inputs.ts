import type {
  Annotation,
  DesignRow,
  ForwardModel,
  InputSpecs,
  InputValues,
  NamedMatrix,
  RunContext,
} from '@restwave/core';
import { forwardOf } from '../formats/fif/forward';
import { annotationsOf } from '../inputs/annotations';
import { avalanchesOf, spikeTimesOf, type AvalancheTable, type AvalancheTableOptions } from '../inputs/avalanche-table';
import { designOf } from '../inputs/design';
import { inputsOf } from '../inputs/further-inputs';
import { matrixOf } from '../inputs/matrix';
import { inputContext, type InputOptions } from '../inputs/options';
import { positionsOf } from '../positions/read';
import { diskFile } from './disk-file';

/** Reads the annotations of an EDF+ hypnogram, of a recording, or of a table such as `events.tsv`, in order of onset. */
export async function readAnnotations(path: string, options?: InputOptions): Promise<Annotation[]> {
  return annotationsOf(await diskFile(path), options);
}

/** Reads avalanches from the columns `start`, `duration` and `size` or, without a header, first bin, last bin and size. */
export async function readAvalanches(path: string, options: AvalancheTableOptions): Promise<AvalancheTable> {
  return avalanchesOf(await diskFile(path), options);
}

/** Reads the column `time` of a table with one spike a row, in seconds. */
export async function readSpikeTimes(path: string, options?: InputOptions): Promise<Float64Array> {
  return spikeTimesOf(await diskFile(path), options);
}

/** Reads a study's design: a table with a column `recording`, `subject` or both, and any factors and covariates. */
export async function readDesign(path: string, options?: InputOptions): Promise<DesignRow[]> {
  return designOf(await diskFile(path), options);
}

/** Reads a matrix from NPY, MAT or a table of text. A table's labels come back as names, and an empty cell is NaN. */
export async function readMatrix(path: string, options?: InputOptions): Promise<NamedMatrix> {
  return matrixOf(await diskFile(path), options);
}

/** Reads a `-fwd.fif` file of MNE into the MRI frame. `readMatrix` reads it too, where a leadfield is an input. */
export async function readForward(path: string): Promise<ForwardModel> {
  return forwardOf(await diskFile(path));
}

/** Reads electrode positions or parcel centroids into the head frame, in metres and in the order of the file. */
export async function readPositions(path: string, options?: InputOptions): Promise<InputValues['positions']> {
  const file = await diskFile(path);
  return positionsOf(file, inputContext(file, options));
}

/** Reads a method's further inputs, each by its type, from the paths given under their names. */
export function readInputs<Specs extends InputSpecs>(
  specs: Specs,
  paths: Readonly<Record<string, string | undefined>>,
  options?: InputOptions,
): Promise<RunContext<Specs>['inputs']> {
  return inputsOf(specs, paths, diskFile, options);
}
