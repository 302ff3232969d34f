import {
  matrixFromRows,
  RestwaveError,
  rowOf,
  type ForwardModel,
  type Hemisphere,
  type Matrix,
  type Position,
  type RigidTransform,
} from '@restwave/core';
import { corrupt, type InputFile } from '../../bytes/input-file';
import { applyTransform } from '../../positions/frame';
import { FRAMES, transformIn } from './geometry';
import { namedMatrixIn } from './named-matrix';
import { BLOCKS, TAGS, matrixIn, numberIn, numbersIn, readWholeTree, tagOf, type Block, type Tree } from './tree';

const HEMISPHERES: Partial<Record<number, Hemisphere>> = { 101: 'lh', 102: 'rh' };
const FIXED = 1;

type Points = ForwardModel['points'];

function positionAt(matrix: Matrix, row: number): Position {
  const [x, y, z] = rowOf(matrix, row);
  return [x, y, z];
}

function turn({ rotation }: RigidTransform, vector: Position): Position {
  return applyTransform({ rotation, translation: [0, 0, 0] }, vector);
}

/** What takes a block's coordinates to the MRI frame. */
async function toMri({ file, blocks }: Tree, block: Block): Promise<RigidTransform> {
  if ((await numberIn(block, TAGS.frame)) === FRAMES.mri)
    return {
      rotation: [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ],
      translation: [0, 0, 0],
    };
  const transform = await transformIn(blocks, FRAMES.head, FRAMES.mri);
  if (transform) return transform;
  throw corrupt(file, "holds no transform between the head frame and the MRI's.");
}

/** The points of one source space that are in use. */
async function pointsOf(tree: Tree, space: Block): Promise<Points> {
  const places = await matrixIn(tagOf(space, TAGS.sourcePlaces));
  const normals = await matrixIn(tagOf(space, TAGS.sourceNormals));
  const used = Array.from(await numbersIn(tagOf(space, TAGS.sourcesUsed)));
  if (places?.shape[0] !== used.length || normals?.shape[0] !== used.length)
    throw corrupt(tree.file, 'is damaged: a source space lacks its points.');
  const hemisphere = HEMISPHERES[(await numberIn(space, TAGS.sourceSpaceKind)) ?? 0];
  const transform = await toMri(tree, space);
  return used.flatMap((isUsed, index) => {
    if (!isUsed) return [];
    const position = applyTransform(transform, positionAt(places, index));
    if (!hemisphere) return [{ position }];
    return [
      {
        position,
        normal: turn(transform, positionAt(normals, index)),
        vertex: { hemisphere, index, among: used.length },
      },
    ];
  });
}

/** The rows of MEG or of EEG. The file has a row for each dipole, along the axes of its own frame or else the normal. */
async function gainsOf(
  tree: Tree,
  block: Block,
  points: Points,
): Promise<{ names: readonly string[]; rows: Float64Array[] }> {
  const stored = await namedMatrixIn(tree, block, TAGS.forward, 'leadfield');
  const isFixed = (await numberIn(block, TAGS.sourceOrientation)) === FIXED;
  const [dipoles, sensors] = stored.shape;
  if (dipoles !== (isFixed ? 1 : 3) * points.length || sensors !== stored.columnNames.length)
    throw corrupt(
      tree.file,
      `is damaged: its leadfield of ${dipoles} dipoles does not fit its ${points.length} points and its sensors.`,
    );
  const { rotation } = await toMri(tree, block);
  const rows = stored.columnNames.map((_, sensor) => {
    const row = new Float64Array(3 * points.length);
    const gain = (dipole: number): number => stored.data[dipole * sensors + sensor];
    points.forEach(({ normal = [0, 0, 1] }, p) =>
      rotation.forEach(([x, y, z], axis) => {
        row[3 * p + axis] = isFixed
          ? normal[axis] * gain(p)
          : x * gain(3 * p) + y * gain(3 * p + 1) + z * gain(3 * p + 2);
      }),
    );
    return row;
  });
  return { names: stored.columnNames, rows };
}

/** A `-fwd.fif` file of MNE, in the MRI frame. */
export async function forwardOf(given: InputFile): Promise<ForwardModel> {
  const tree = await readWholeTree(given);
  const blocksOf = (wanted: number): Block[] => tree.blocks.filter(({ kind }) => kind === wanted);
  if (blocksOf(BLOCKS.forward).length === 0)
    throw new RestwaveError(
      'unsupported-format',
      `${given.name} is a FIF file, but holds no forward model. MNE's write_forward_solution saves one.`,
    );
  const points = (await Promise.all(blocksOf(BLOCKS.sourceSpace).map((space) => pointsOf(tree, space)))).flat();
  const parts = await Promise.all(blocksOf(BLOCKS.forward).map((block) => gainsOf(tree, block, points)));
  return {
    ...matrixFromRows(parts.flatMap(({ rows }) => rows)),
    rowNames: parts.flatMap(({ names }) => names),
    points,
  };
}
