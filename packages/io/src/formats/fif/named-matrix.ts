import type { NamedMatrix } from '@restwave/core';
import { corrupt } from '../../bytes/input-file';
import { BLOCKS, TAGS, matrixIn, namesIn, tagOf, type Block, type Tree } from './tree';

/** The matrix of this kind in a block, or in the block of a named matrix inside it. Absent names are an empty list. */
export async function namedMatrixIn(
  { file, blocks }: Tree,
  owner: Block,
  kind: number,
  what: string,
): Promise<Required<NamedMatrix>> {
  const inner = blocks.filter((block) => block.kind === BLOCKS.namedMatrix && block.parent === owner);
  const block = [owner, ...inner].find((each) => tagOf(each, kind));
  const matrix = await matrixIn(tagOf(block, kind));
  if (!matrix) throw corrupt(file, `is damaged: its ${what} is missing, or has the wrong size.`);
  return {
    ...matrix,
    rowNames: await namesIn(block, TAGS.rowNames),
    columnNames: await namesIn(block, TAGS.columnNames),
  };
}
