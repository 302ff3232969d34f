// The part of the HDF5 File Format Specification 3.0 that MATLAB's files use. Section numbers are that document's.
import { RestwaveError } from '@restwave/core';
import { corrupt, partOfFile, readBytes, type InputFile } from '../../../bytes/input-file';
import { viewOf } from '../../../bytes/numbers';
import { pagedFile } from '../../../bytes/paged-file';
import { decodeWestern, fieldText } from '../../../text/decode';

export const MESSAGES = {
  dataspace: 1,
  linkInfo: 2,
  datatype: 3,
  fillValue: 5,
  link: 6,
  layout: 8,
  filters: 11,
  attribute: 12,
  continuation: 16,
  symbolTable: 17,
};

/** The messages of one object's header, by type. */
export type Messages = (type: number) => readonly Uint8Array[];

const USER_BLOCK = 512;

/** A little-endian unsigned number. */
export function uint(bytes: Uint8Array, at: number, size = 8): number {
  const view = viewOf(bytes);
  let value = 0;
  for (let i = size - 1; i >= 0; i--) value = value * 256 + view.getUint8(at + i);
  return value;
}

/** An address of all ones points nowhere. */
export function isDefined(address: number): boolean {
  return address < 2 ** 63;
}

export function unsupported(file: InputFile, feature: string): RestwaveError {
  return new RestwaveError(
    'unsupported-format',
    `${file.name} uses ${feature}, which is not supported. Save it again in MATLAB, with -v7 or -v7.3.`,
  );
}

/** The file from its superblock on, which is what addresses count from, and the address of its root group (II.A). */
export async function openSuperblock(whole: InputFile): Promise<{ file: InputFile; root: number }> {
  const block = await readBytes(whole, USER_BLOCK, 96, 'its header');
  if (decodeWestern(block.subarray(1, 4)) !== 'HDF')
    throw corrupt(whole, 'is damaged: it claims version 7.3, but holds no HDF5.');
  const [sizes, addresses, root] = block[8] < 2 ? [13, 24 + 4 * block[8], 40] : [9, 12, 24];
  if (block[sizes] !== 8 || block[sizes + 1] !== 8) throw unsupported(whole, 'addresses of fewer than 64 bits');
  const end = uint(block, addresses + 16);
  if (end > whole.size) throw corrupt(whole, `is truncated: it should have ${end} bytes, but has ${whole.size}.`);
  return {
    file: pagedFile(partOfFile(whole, USER_BLOCK, whole.size - USER_BLOCK, 'its content')),
    root: uint(block, addresses + root),
  };
}

async function readSigned(file: InputFile, address: number, length: number, signature: string): Promise<Uint8Array> {
  const bytes = await readBytes(file, address, length, 'an index');
  if (String.fromCharCode(...bytes.subarray(0, 4)) !== signature)
    throw corrupt(file, `is damaged: a ${signature} block is missing.`);
  return bytes;
}

/** An object header of version 1 or 2, with its continuations (IV.A.1). */
export async function readMessages(file: InputFile, address: number): Promise<Messages> {
  const start = await readBytes(file, address, Math.max(16, Math.min(40, file.size - address)), 'an object');
  const modern = start[0] === 0x4f;
  const flags = start[5];
  if (!modern && start[0] !== 1) throw corrupt(file, 'is damaged: an object has no header.');
  const sizeAt = 6 + (flags & 32 ? 16 : 0) + (flags & 16 ? 4 : 0);
  const sizeWidth = 1 << (flags & 3);
  const blocks = [
    modern ? [address + sizeAt + sizeWidth, uint(start, sizeAt, sizeWidth)] : [address + 16, uint(start, 8, 4)],
  ];
  const [typeWidth, headLength] = modern ? [1, flags & 4 ? 6 : 4] : [2, 8];
  const found = new Map<number, Uint8Array[]>();
  let total = 0;
  for (const [offset, length] of blocks) {
    if ((total += length) > Math.min(file.size, 2 ** 22) || blocks.length > 1000)
      throw corrupt(file, "is damaged: an object's header has no end.");
    const bytes = await readBytes(file, offset, length, 'an object');
    for (let at = 0; at + headLength <= length;) {
      const type = uint(bytes, at, typeWidth);
      const size = uint(bytes, at + typeWidth, 2);
      const body = bytes.subarray(at + headLength, (at += headLength + size));
      if (type === MESSAGES.continuation)
        blocks.push(modern ? [uint(body, 0) + 4, uint(body, 8) - 8] : [uint(body, 0), uint(body, 8)]);
      else if (type > 0) (found.get(type) ?? found.set(type, []).get(type))?.push(body);
    }
  }
  return (type) => found.get(type) ?? [];
}

/** The value of each attribute, as bytes (IV.A.2.m). */
export function attributesOf(messages: Messages): Map<string, Uint8Array> {
  const entries = messages(MESSAGES.attribute).map((bytes) => {
    const [name, type, space] = [2, 4, 6]
      .map((at) => uint(bytes, at, 2))
      .map((size) => (bytes[0] === 1 ? 8 * Math.ceil(size / 8) : size));
    const from = bytes[0] === 3 ? 9 : 8;
    const value = from + name + type + space;
    return [
      fieldText(bytes.subarray(from, from + name)),
      bytes.subarray(value, value + uint(bytes, from + name + 4, 4)),
    ] as const;
  });
  return new Map(entries);
}

/** The key and the address of each leaf of a version 1 B-tree (III.A.1). */
export async function readLeaves(
  file: InputFile,
  root: number,
  keyLength: number,
): Promise<{ key: Uint8Array; address: number }[]> {
  const [nodes, leaves] = [new Set([root]), []] as [Set<number>, { key: Uint8Array; address: number }[]];
  for (const node of nodes) {
    const head = await readSigned(file, node, 24, 'TREE');
    const entries = await readBytes(file, node + 24, uint(head, 6, 2) * (keyLength + 8), 'an index');
    for (let at = 0; at < entries.length; at += keyLength + 8) {
      const address = uint(entries, at + keyLength);
      if (nodes.has(address) || leaves.length > file.size / keyLength)
        throw corrupt(file, 'is damaged: an index leads back to itself.');
      if (head[5] > 0) nodes.add(address);
      else leaves.push({ key: entries.subarray(at, at + keyLength), address });
    }
  }
  return leaves;
}

function parseLink(bytes: Uint8Array): [string, number] {
  const flags = bytes[1];
  const at = 2 + (flags & 8 ? 1 : 0) + (flags & 4 ? 8 : 0) + (flags & 16 ? 1 : 0);
  const width = 1 << (flags & 3);
  const end = at + width + uint(bytes, at, width);
  return [fieldText(bytes.subarray(at + width, end)), flags & 8 && bytes[2] !== 0 ? Infinity : uint(bytes, end)];
}

/** The address of each member of a group, from its symbol table (III.B to III.D) or its link messages (IV.A.2.g). */
export async function readMembers(file: InputFile, messages: Messages): Promise<Map<string, number>> {
  const [table] = messages(MESSAGES.symbolTable);
  const [info] = messages(MESSAGES.linkInfo);
  if (info && isDefined(uint(info, info[1] & 1 ? 10 : 2))) throw unsupported(file, "HDF5's dense groups");
  const members = new Map(messages(MESSAGES.link).map(parseLink));
  if (!table) return members;
  const heap = await readSigned(file, uint(table, 8), 32, 'HEAP');
  const names = await readBytes(file, uint(heap, 24), uint(heap, 8), 'an index');
  for (const address of new Set((await readLeaves(file, uint(table, 0), 8)).map((leaf) => leaf.address))) {
    const count = uint(await readSigned(file, address, 8, 'SNOD'), 6, 2);
    const entries = await readBytes(file, address + 8, 40 * count, 'an index');
    for (let at = 0; at < entries.length; at += 40)
      members.set(fieldText(names.subarray(uint(entries, at)).subarray(0, 256)), uint(entries, at + 8));
  }
  return members;
}
