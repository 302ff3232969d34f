import type { Cortex, CorticalSurface, Hemisphere } from '@restwave/core';
import { corrupt, type InputFile } from '../bytes/input-file';
import { meshOf, parcellationOf, vertexValuesOf } from './freesurfer';

/** The files of one hemisphere. */
export interface HemisphereFiles {
  readonly white: InputFile;
  readonly annotation: InputFile;
  readonly inflated?: InputFile;
  readonly sulcalDepth?: InputFile;
}

const NOT_CORTEX = /^(unknown|corpuscallosum|\?+)$|medial.?wall/i;

/** Adds the hemisphere's regions to `regions`: those of the atlas that hold a vertex, in the atlas's order. */
async function hemisphereOf(files: HemisphereFiles, side: Hemisphere, regions: string[]): Promise<CorticalSurface> {
  const white = await meshOf(files.white);
  const inflated = files.inflated && (await meshOf(files.inflated));
  const sulcalDepth = files.sulcalDepth && (await vertexValuesOf(files.sulcalDepth));
  const { names, labels } = await parcellationOf(files.annotation);
  const [count] = white.vertices.shape;
  const requireCount = (file: InputFile | undefined, own: number | undefined): void => {
    if (file && own !== count) throw corrupt(file, `has ${own} vertices, but ${files.white.name} has ${count}.`);
  };
  requireCount(files.annotation, labels.length);
  requireCount(files.inflated, inflated?.vertices.shape[0]);
  requireCount(files.sulcalDepth, sulcalDepth?.length);
  const used = new Set(labels);
  const indices = names.map((name, i) =>
    used.has(i) && !NOT_CORTEX.test(name) ? regions.push(`${name}-${side}`) - 1 : -1,
  );
  return { white, inflated, sulcalDepth, labels: labels.map((label) => indices[label] ?? -1) };
}

export async function cortexOf(
  atlas: string,
  filesOf: (side: Hemisphere) => Promise<HemisphereFiles>,
): Promise<Cortex> {
  const regions: string[] = [];
  const lh = await hemisphereOf(await filesOf('lh'), 'lh', regions);
  const rh = await hemisphereOf(await filesOf('rh'), 'rh', regions);
  return { atlas, regions, lh, rh };
}
