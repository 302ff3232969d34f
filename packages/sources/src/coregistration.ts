import {
  distance,
  median,
  RestwaveError,
  sum,
  type Anatomy,
  type Fiducials,
  type HeadShape,
  type Position,
  type RigidTransform,
} from '@restwave/core';
import { determinant, Matrix, SingularValueDecomposition } from 'ml-matrix';
import { RayCaster } from './mesh';
import { cross, directionOf, inner, moved, ORIGIN, scaled, weightedSum } from './vectors';

/** A rigid change of frame, of points that were first multiplied by `scale`. */
export interface Similarity extends RigidTransform {
  readonly scale?: number;
}

/** A point, and the place at which it belongs. */
export interface Match {
  readonly from: Position;
  readonly to: Position;
  readonly weight?: number;
}

const ROUNDS = 60;
/** The landmarks' weight, beside 1 for all other points. They rule where the scalp is too round to, as in a turn. */
const LANDMARK_WEIGHT = 0.1;
/** A point this far from the scalp, in metres, counts half: it may lie on the nose or in the hair. */
const OUTLIER = 0.01;
const LANDMARKS = ['nasion', 'left', 'right'] as const;

export function rotate({ rotation }: RigidTransform, vector: Position): Position {
  return [inner(rotation[0], vector), inner(rotation[1], vector), inner(rotation[2], vector)];
}

export function carry(transform: Similarity, point: Position): Position {
  return moved(transform.translation, rotate(transform, point), transform.scale ?? 1);
}

/** One transform that has the effect of `first` followed by `second`. */
export function chain(first: RigidTransform, second: Similarity): Similarity {
  const [x, y, z] = second.rotation.map((row) => weightedSum(first.rotation, row));
  return { ...second, rotation: [x, y, z], translation: carry(second, first.translation) };
}

/** The turn, shift and perhaps scale that bring points nearest to their places, by least squares (Umeyama 1991). */
export function fitSimilarity(matches: readonly Match[], scaling = true): Similarity {
  const total = sum(matches.map(({ weight = 1 }) => weight));
  const shares = matches.map(({ weight = 1 }) => weight / total);
  const centred = (points: readonly Position[]): { middle: Position; offsets: Position[] } => {
    const middle = weightedSum(points, shares);
    return { middle, offsets: points.map((point) => moved(point, middle, -1)) };
  };
  const from = centred(matches.map((match) => match.from));
  const to = centred(matches.map((match) => match.to));
  const products = [0, 1, 2].map((axis) => [
    ...weightedSum(
      from.offsets,
      to.offsets.map((offset, i) => shares[i] * offset[axis]),
    ),
  ]);
  const { leftSingularVectors: u, rightSingularVectors: v, diagonal } = new SingularValueDecomposition(products);
  const signs = [1, 1, Math.sign(determinant(u) * determinant(v))];
  const turn = u.mmul(Matrix.diag(signs)).mmul(v.transpose());
  const row = (i: number): Position => [turn.get(i, 0), turn.get(i, 1), turn.get(i, 2)];
  const spread = sum(from.offsets.map((offset, i) => shares[i] * inner(offset, offset)));
  const scale = scaling ? inner(diagonal, signs) / spread : 1;
  const turned = { rotation: [row(0), row(1), row(2)], translation: ORIGIN, scale } as const;
  return { ...turned, translation: moved(to.middle, carry(turned, from.middle), -1) };
}

/** The foot of a point on the plane of the triangle that its ray meets. */
function footOn(scalp: RayCaster, point: Position): Position {
  const { triangle } = scalp.cast(directionOf(point, scalp.centre));
  const [a, b, c] = triangle.map((corner) => scalp.mesh.vertices[corner]);
  const normal = directionOf(cross(moved(b, a, -1), moved(c, a, -1)), ORIGIN);
  return moved(point, normal, inner(moved(a, point, -1), normal));
}

/** Starts from the landmarks, and then draws the other points onto the scalp by iterating closest points. */
export function fitToScalp(
  scalp: RayCaster,
  points: readonly Position[],
  landmarks: readonly Match[],
  scaling = true,
): Similarity {
  const anchors = landmarks.map((match) => ({ ...match, weight: LANDMARK_WEIGHT / landmarks.length }));
  let fit = fitSimilarity(anchors, scaling);
  for (let round = 0; round < ROUNDS && points.length > 0; round++) {
    const feet = points.map((from): Match => {
      const place = carry(fit, from);
      const to = footOn(scalp, place);
      return { from, to, weight: 1 / points.length / (1 + (distance(place, to) / OUTLIER) ** 2) };
    });
    fit = fitSimilarity([...anchors, ...feet], scaling);
  }
  return fit;
}

/** The landmarks in the head frame that they define: its x axis passes through both ears, and y through the nasion. */
function inOwnFrame({ nasion, left, right }: Fiducials): Fiducials {
  const across = inner(moved(nasion, left, -1), directionOf(right, left));
  const forward = Math.sqrt(distance(nasion, left) ** 2 - across ** 2);
  return { nasion: [0, forward, 0], left: [-across, 0, 0], right: [distance(left, right) - across, 0, 0] };
}

/** The anatomy's landmarks, matched with those that were measured, or else with their own places in the head frame. */
function landmarkMatches({ fiducials, subject }: Anatomy, measured?: Fiducials): Match[] {
  if (!fiducials) {
    const problem = `${subject} has no fiducials, so no sensor can be placed on it. Mark them in MNE's coregistration, or give `;
    throw new RestwaveError('missing-positions', [problem, { option: 'transform' }, '.']);
  }
  const own = measured ?? inOwnFrame(fiducials);
  return LANDMARKS.map((name) => ({ from: own[name], to: fiducials[name] }));
}

/** From the anatomy's own head frame to its MRI frame. */
export function headFrameOf(anatomy: Anatomy): Similarity {
  return anatomy.headToMri ?? fitSimilarity(landmarkMatches(anatomy), false);
}

/** From the head frame of a recording to the MRI frame, by any points on its scalp and any landmarks. */
export function fitHead(
  anatomy: Anatomy,
  scalp: RayCaster,
  { points, fiducials }: HeadShape,
  scaling: boolean,
): Similarity {
  if (anatomy.headToMri) return anatomy.headToMri;
  const landmarks = landmarkMatches(anatomy, fiducials);
  if (fiducials || !scaling || points.length === 0) return fitToScalp(scalp, points, landmarks, scaling);
  // Landmarks that were not measured are those of the anatomy, at the size that the other points suggest.
  const frame = headFrameOf(anatomy);
  const fromOrigin = new RayCaster(scalp.mesh, frame.translation, 'scalp');
  const size = median(
    points.map((point) => Math.hypot(...point) / distance(fromOrigin.project(carry(frame, point)), frame.translation)),
  );
  return fitToScalp(
    scalp,
    points,
    landmarks.map(({ from, to }) => ({ from: scaled(from, size), to })),
  );
}
