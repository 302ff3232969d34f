import type { Fiducials, HeadShape, Position, RigidTransform, Surface } from '@restwave/core';
import { surfaceOf } from '../../anatomy/surface';
import { corrupt } from '../../bytes/input-file';
import { viewOf } from '../../bytes/numbers';
import type { Part } from './parts';
import { BLOCKS, TAGS, bytesIn, matrixIn, numberIn, tagOf, type Block, type Tree } from './tree';

export const FRAMES = { device: 1, head: 4, mri: 5 };
export const SURFACE_KINDS = { innerSkull: 1, outerSkull: 3, scalp: 4 };
const LANDMARK = 1;
const LANDMARKS = { left: 1, nasion: 2, right: 3 };

interface DigitisedPoint {
  readonly kind: number;
  readonly number: number;
  readonly position: Position;
}

export function tripleAt(view: DataView, offset: number): Position {
  return [view.getFloat32(offset), view.getFloat32(offset + 4), view.getFloat32(offset + 8)];
}

async function viewsOf(blocks: readonly Block[], kind: number, size: number): Promise<DataView[]> {
  const tags = blocks.flatMap((block) => block.tags).filter((tag) => tag.kind === kind && tag.size >= size);
  return (await Promise.all(tags.map(bytesIn))).map(viewOf);
}

/** A transform holds its two frames, a rotation and a shift, and then the same for its inverse. */
export async function transformIn(
  blocks: readonly Block[],
  from: number,
  to: number,
): Promise<RigidTransform | undefined> {
  for (const view of await viewsOf(blocks, TAGS.transform, 104)) {
    const frames = [view.getInt32(0), view.getInt32(4)];
    if (!frames.includes(from) || !frames.includes(to)) continue;
    const at = frames[0] === from ? 8 : 56;
    return {
      rotation: [tripleAt(view, at), tripleAt(view, at + 12), tripleAt(view, at + 24)],
      translation: tripleAt(view, at + 36),
    };
  }
  return undefined;
}

export async function pointsIn(blocks: readonly Block[]): Promise<DigitisedPoint[]> {
  const digitised = blocks.filter(({ kind }) => kind === BLOCKS.digitised);
  return (await viewsOf(digitised, TAGS.point, 20)).map((view) => ({
    kind: view.getInt32(0),
    number: view.getInt32(4),
    position: tripleAt(view, 8),
  }));
}

export function fiducialsAmong(points: readonly DigitisedPoint[]): Fiducials | undefined {
  const [left, nasion, right] = Object.values(LANDMARKS).map(
    (wanted) => points.find(({ kind, number }) => kind === LANDMARK && number === wanted)?.position,
  );
  return left && nasion && right && { nasion, left, right };
}

/** The digitised points of a recording, if they are in the head frame. */
export async function readHeadShape({ blocks, info }: Part): Promise<HeadShape | undefined> {
  const block = blocks.find(({ kind, parent }) => kind === BLOCKS.digitised && parent === info);
  if (!block || ((await numberIn(block, TAGS.frame)) ?? FRAMES.head) !== FRAMES.head) return undefined;
  const all = (await pointsIn([block])).filter(
    ({ position }) => position.every(Number.isFinite) && position.some(Boolean),
  );
  const fiducials = fiducialsAmong(all);
  const points = all.filter(({ kind }) => kind !== LANDMARK).map(({ position }) => position);
  return { points, ...(fiducials && { fiducials }) };
}

/** One of the `SURFACE_KINDS`, if the file has it. FIF counts vertices from one. */
export async function surfaceIn({ file, blocks }: Tree, wanted: number): Promise<Surface | undefined> {
  for (const block of blocks.filter(({ kind }) => kind === BLOCKS.surface)) {
    if ((await numberIn(block, TAGS.surfaceKind)) !== wanted) continue;
    const vertices = await matrixIn(tagOf(block, TAGS.surfaceVertices));
    const triangles = await matrixIn(tagOf(block, TAGS.surfaceTriangles));
    if (!vertices || !triangles) throw corrupt(file, 'is damaged: a surface lacks its vertices or triangles.');
    const corners = triangles.data.map((index) => index - 1);
    return surfaceOf(file, vertices.data, corners, 1);
  }
  return undefined;
}
