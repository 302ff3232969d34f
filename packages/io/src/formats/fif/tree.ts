import { RestwaveError, type Matrix } from '@restwave/core';
import { unzipped } from '../../bytes/inflate';
import { corrupt, readBytes, readHead, type InputFile } from '../../bytes/input-file';
import { decodeNumbers, viewOf, type NumberType } from '../../bytes/numbers';
import { pagedFile } from '../../bytes/paged-file';
import { fieldText } from '../../text/decode';

/** The numbers of the FIF dictionary. */
export const BLOCKS = {
  info: 101,
  raw: 102,
  evoked: 104,
  digitised: 107,
  continuous: 112,
  longChannel: 113,
  reference: 118,
  shielded: 119,
  surface: 311,
  projector: 314,
  sourceSpace: 351,
  forward: 352,
  namedMatrix: 357,
  bads: 359,
  compensation: 371,
  epochs: 373,
  annotations: 3810,
};
export const TAGS = {
  blockStart: 104,
  blockEnd: 105,
  role: 115,
  fileNumber: 117,
  fileName: 118,
  channelCount: 200,
  sampleRate: 201,
  channel: 203,
  date: 204,
  comment: 206,
  firstSample: 208,
  point: 213,
  badNumbers: 220,
  transform: 222,
  name: 233,
  lineFrequency: 235,
  longName: 258,
  buffer: 300,
  skipBuffers: 301,
  epochs: 302,
  skipSamples: 303,
  surfaceKind: 3101,
  surfaceVertices: 3105,
  surfaceTriangles: 3106,
  projectorVectors: 3415,
  projectorChannels: 3417,
  rowNames: 3502,
  columnNames: 3503,
  frame: 3506,
  nameList: 3507,
  sourcePlaces: 3510,
  sourceNormals: 3511,
  sourcesUsed: 3513,
  sourceSpaceKind: 3517,
  forward: 3520,
  sourceOrientation: 3521,
  applied: 3560,
  onsets: 3568,
  ends: 3569,
  compensationKind: 3580,
  compensationWeights: 3581,
  compensationCalibrated: 3582,
};

export const NUMBER_TYPES: Partial<Record<number, NumberType>> = { 2: 'i2', 3: 'i4', 4: 'f4', 5: 'f8', 16: 'i2' };

const SHAPE_BYTES = 12;

export interface Tag {
  readonly file: InputFile;
  readonly kind: number;
  readonly type: number;
  /** Of its data. */
  readonly offset: number;
  readonly size: number;
}

export interface Block {
  readonly kind: number;
  readonly parent?: Block;
  readonly tags: Tag[];
}

export interface Tree {
  readonly file: InputFile;
  /** In the order in which they begin. */
  readonly blocks: readonly Block[];
  /** Blocks were still open where the file ends. */
  readonly unfinished: boolean;
}

/** Every file begins with its identifier: a tag of kind 100 and type 31. */
export function isFif(head: Uint8Array): boolean {
  return head.length >= 8 && viewOf(head).getInt32(0) === 100 && viewOf(head).getInt32(4) === 31;
}

/** Follows the chain of tags. It needs neither the directory nor the end marker, which a crash leaves unwritten. */
export async function readTree(given: InputFile): Promise<Tree> {
  const file = pagedFile(given);
  let current: Block = { kind: 0, tags: [] };
  const blocks = [current];
  const jumps = new Set<number>();
  for (let at = 0; at >= 0 && at + 16 <= file.size;) {
    const head = viewOf(await readBytes(file, at, 16));
    const [kind, type, size, next] = [0, 4, 8, 12].map((field) => head.getInt32(field));
    if (size < 0 || jumps.has(next))
      throw corrupt(file, `is damaged: the tag at byte ${at} has an impossible size or leads back.`);
    // A crash can also leave zeros where tags were to come.
    if (at + 16 + size > file.size || (kind === 0 && type === 0)) break;
    const tag = { file, kind, type, offset: at + 16, size };
    if (kind === TAGS.blockStart)
      blocks.push((current = { kind: (await numbersIn(tag))[0], parent: current, tags: [] }));
    else if (kind === TAGS.blockEnd) current = current.parent ?? current;
    else current.tags.push(tag);
    if (next > 0) jumps.add(next);
    at = next === 0 ? at + 16 + size : next;
  }
  return { file, blocks, unfinished: current.parent !== undefined };
}

/** The tree of a file that is whole, gzipped or not. */
export async function readWholeTree(given: InputFile): Promise<Tree> {
  const file = await unzipped(given);
  if (!isFif(await readHead(file, 8))) throw new RestwaveError('unsupported-format', `${file.name} is not a FIF file.`);
  const tree = await readTree(file);
  if (tree.unfinished) throw corrupt(file, 'is truncated: it ends within a block.');
  return tree;
}

export function tagOf(block: Block | undefined, kind: number): Tag | undefined {
  return block?.tags.find((tag) => tag.kind === kind);
}

export function bytesIn({ file, offset, size }: Tag): Promise<Uint8Array> {
  return readBytes(file, offset, size);
}

export async function numbersIn(tag: Tag | undefined): Promise<ArrayLike<number>> {
  const type = tag && NUMBER_TYPES[tag.type];
  return type ? decodeNumbers(await bytesIn(tag), type, true) : [];
}

export async function numberIn(block: Block | undefined, kind: number): Promise<number | undefined> {
  return (await numbersIn(tagOf(block, kind)))[0];
}

/** The values of a matrix are followed by its counts of columns and of rows, and by the number 2. */
export async function matrixIn(tag: Tag | undefined): Promise<Matrix | undefined> {
  const type = tag && NUMBER_TYPES[tag.type & 0xffff];
  if (!type || tag.size < SHAPE_BYTES) return undefined;
  const bytes = await bytesIn(tag);
  const [columns, rows] = Array.from(decodeNumbers(bytes.subarray(-SHAPE_BYTES), 'i4', true));
  const data = Float64Array.from(decodeNumbers(bytes.subarray(0, -SHAPE_BYTES), type, true));
  return rows >= 0 && rows * columns === data.length ? { shape: [rows, columns], data } : undefined;
}

export async function textIn(block: Block | undefined, kind: number): Promise<string> {
  const tag = tagOf(block, kind);
  return tag ? fieldText(await bytesIn(tag)) : '';
}

/** A list of names with colons between them. */
export async function namesIn(block: Block | undefined, kind: number): Promise<string[]> {
  const text = await textIn(block, kind);
  return text ? text.split(':').map((name) => name.replaceAll('{COLON}', ':')) : [];
}
