import { RestwaveError } from '@restwave/core';
import { unzipped } from '../../bytes/inflate';
import { baseName, corrupt, findBeside, readHead, type InputFile } from '../../bytes/input-file';
import type { ReadContext } from '../../recording/format';
import { quote } from '../../text/decode';
import { BLOCKS, TAGS, isFif, numberIn, readTree, textIn, type Block, type Tree } from './tree';

/** One file of a recording. */
export interface Part extends Tree {
  readonly info: Block;
  /** The block of samples, continuous or in epochs. */
  readonly raw: Block;
}

const PREVIOUS = 1;
const NEXT = 2;

async function readPart(file: InputFile): Promise<Part> {
  const tree = await readTree(file);
  const find = (...kinds: number[]): Block | undefined => tree.blocks.find(({ kind }) => kinds.includes(kind));
  const info = find(BLOCKS.info);
  const raw = find(BLOCKS.raw, BLOCKS.continuous, BLOCKS.shielded, BLOCKS.epochs);
  if (info && raw) return { ...tree, info, raw };
  if (tree.unfinished || tree.blocks.length === 1)
    throw corrupt(file, 'is truncated: it ends before its samples begin.');
  const content = find(BLOCKS.evoked) ? 'averages' : 'something else, such as events or a head model';
  throw new RestwaveError(
    'unsupported-format',
    `${file.name} is a FIF file, but holds no raw recording: it holds ${content}. Give the raw file or the epochs.`,
  );
}

async function referenceOf({ blocks }: Tree, role: number): Promise<Block | undefined> {
  for (const block of blocks)
    if (block.kind === BLOCKS.reference && (await numberIn(block, TAGS.role)) === role) return block;
  return undefined;
}

/** The name that the part after this one has by MNE's or BIDS's convention. */
function usualNextName(first: string, number: number): string {
  const bids = first.replace(/(?<=_split-)\d+/, (digits) =>
    String(Number(digits) + number).padStart(digits.length, '0'),
  );
  return bids !== first ? bids : first.replace(/(\.fif(\.gz)?)?$/i, `-${number}$1`);
}

/** All the files of a recording that was split at the format's limit of 2 GB. */
export async function readParts(first: InputFile, { warn, use }: ReadContext): Promise<Part[]> {
  const parts = [await readPart(first)];
  if (await referenceOf(parts[0], PREVIOUS))
    warn(`${first.name} is a later part of a split recording. Open the first part to read all of it.`);
  for (let next; (next = await referenceOf(parts[parts.length - 1], NEXT));) {
    const named = baseName(await textIn(next, TAGS.fileName));
    const usual = usualNextName(first.name, parts.length);
    const file = (await findBeside(first, named)) ?? (await findBeside(first, usual));
    if (!file)
      throw new RestwaveError(
        'file-access',
        `${first.name} continues in ${quote(named || usual)}, which is missing from its folder.`,
      );
    if (named && file.name !== named)
      warn(`${first.name} continues in ${quote(named)}, which is missing. ${file.name} was read in its place.`);
    const content = await unzipped(file);
    if (parts.some((part) => part.file.path === file.path) || !isFif(await readHead(content, 8)))
      throw corrupt(file, `is not the next part of ${first.name}.`);
    use(file);
    parts.push(await readPart(content));
  }
  return parts;
}
