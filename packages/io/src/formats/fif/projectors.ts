import { listNames } from '@restwave/core';
import { corrupt } from '../../bytes/input-file';
import type { FileProjector, ReadContext } from '../../recording/format';
import type { Part } from './parts';
import { BLOCKS, TAGS, matrixIn, namesIn, numberIn, tagOf, textIn, type Block } from './tree';

async function readVectors({ file }: Part, block: Block, name: string, channels: number): Promise<number[][]> {
  const tag = tagOf(block, TAGS.projectorVectors);
  if (!tag) return [];
  const values = Array.from((await matrixIn(tag))?.data ?? []);
  if (values.length === 0 || values.length % channels !== 0 || !values.every(Number.isFinite))
    throw corrupt(file, `is damaged: its projector ${name} has no weight for each of its ${channels} channels.`);
  return Array.from({ length: values.length / channels }, (_, k) => values.slice(k * channels, (k + 1) * channels));
}

/** Every projector of the file, with a warning that names those which were not applied. */
export async function readProjectors(part: Part, { warn }: ReadContext): Promise<FileProjector[]> {
  const projectors: FileProjector[] = [];
  for (const block of part.blocks.filter(
    ({ kind, parent }) => kind === BLOCKS.projector && parent?.parent === part.info,
  )) {
    const name = (await textIn(block, TAGS.name)) || (await textIn(block, TAGS.comment)) || 'unnamed';
    const channels = await namesIn(block, TAGS.projectorChannels);
    const vectors = await readVectors(part, block, name, channels.length);
    projectors.push({ name, channels, vectors, applied: !!(await numberIn(block, TAGS.applied)) });
  }
  const unapplied = projectors.filter(({ applied }) => !applied);
  if (unapplied.length > 0)
    warn(
      `${unapplied.length} projectors in the file were not applied to its stored samples: ${listNames(unapplied, 4)}. Cleaning applies them.`,
    );
  return projectors;
}
