import { RestwaveError, type Anatomy, type Position, type Surface } from '@restwave/core';
import { fitSphere } from '@restwave/dsp';
import { icosphere, meshOf, RayCaster, type Mesh } from './mesh';
import { moved } from './vectors';

/** The three surfaces of a head, with their vertices on the same rays from its centre. */
export interface Boundaries {
  readonly centre: Position;
  readonly innerSkull: Mesh;
  readonly outerSkull: Mesh;
  readonly scalp: Mesh;
}

/** Gives 642 vertices a surface. */
const DIVISIONS = 3;
/** In metres: the skull where no outer surface is known, and the least that any layer gets. */
const SKULL_THICKNESS = 0.006;
const THINNEST = 0.001;
/** Segmentations touch in places. If more rays than this share find no room for the skull, a surface is wrong. */
const MOST_CROSSINGS = 0.1;

/** Resamples the anatomy's surfaces along the rays of an icosahedron. */
export function boundariesOf(anatomy: Anatomy): Boundaries {
  const { centre } = fitSphere(meshOf(anatomy.innerSkull).vertices);
  const { vertices: rays, triangles } = icosphere(DIVISIONS);
  const radiiOf = (surface: Surface, name: string): number[] => {
    const caster = new RayCaster(meshOf(surface), centre, name);
    return rays.map((ray) => caster.cast(ray).distance);
  };
  const inner = radiiOf(anatomy.innerSkull, 'inner skull');
  const skin = radiiOf(anatomy.scalp, 'scalp');
  if (skin.filter((radius, i) => radius < inner[i]).length > MOST_CROSSINGS * rays.length)
    throw new RestwaveError('invalid-input', `The inner skull of ${anatomy.subject} does not lie inside its scalp.`);
  const scalp = skin.map((radius, i) => Math.max(radius, inner[i] + 2 * THINNEST));
  const outer = anatomy.outerSkull
    ? radiiOf(anatomy.outerSkull, 'outer skull').map((radius, i) =>
        Math.min(Math.max(radius, inner[i] + THINNEST), scalp[i] - THINNEST),
      )
    : inner.map((radius, i) => Math.min(radius + SKULL_THICKNESS, (radius + scalp[i]) / 2));
  const meshAt = (radii: readonly number[]): Mesh => ({
    vertices: rays.map((ray, i) => moved(centre, ray, radii[i])),
    triangles,
  });
  return { centre, innerSkull: meshAt(inner), outerSkull: meshAt(outer), scalp: meshAt(scalp) };
}
