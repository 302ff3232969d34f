import { createMatrix, type Matrix, type Position } from '@restwave/core';
import { directionOf, inner, moved } from './vectors';

/** For brain, skull and scalp. */
export type Triple = readonly [brain: number, skull: number, scalp: number];

/** An electrode on its own three concentric spheres. */
export interface ShellElectrode {
  readonly position: Position;
  /** Outer radii, in metres. */
  readonly radii: Triple;
}

/** The series stops where the eccentricity's power falls below this. */
const SMALLEST_POWER = 1e-13;

function termsFor(eccentricity: number): number {
  return 2 + Math.ceil(Math.log(SMALLEST_POWER) / Math.log(eccentricity));
}

/**
 * The surface potential of each degree, for a source that gives r^−(n+1) in an unbounded brain. In each shell the
 * potential is (rising + falling)/r^(n+1); we start from a unit potential that lets no current out, and go inward.
 */
function transferFactors(radii: Triple, conductivities: Triple): Float64Array {
  return new Float64Array(termsFor(radii[0] / radii[2]) + 1).map((_, n) => {
    let rising = (n + 1) / (2 * n + 1);
    let falling = n / (2 * n + 1);
    for (const shell of [1, 0]) {
      rising *= (radii[shell] / radii[shell + 1]) ** (2 * n + 1);
      const potential = rising + falling;
      const slope = ((n * rising - (n + 1) * falling) * conductivities[shell + 1]) / conductivities[shell];
      [rising, falling] = [((n + 1) * potential + slope) / (2 * n + 1), (n * potential - slope) / (2 * n + 1)];
    }
    return 1 / falling;
  });
}

/** Σ fₙ·bⁿ⁻¹·n·Pₙ(x) and Σ fₙ·bⁿ⁻¹·Pₙ′(x), for the eccentricity b and the cosine x. */
function sumSeries(factors: Float64Array, eccentricity: number, x: number, sums: Float64Array): void {
  let before = 1,
    legendre = x,
    derivative = 1,
    radial = 0,
    tangential = 0;
  for (let n = 1, power = 1; n < factors.length && power > SMALLEST_POWER; n++, power *= eccentricity) {
    const weight = factors[n] * power;
    radial += weight * n * legendre;
    tangential += weight * derivative;
    derivative = x * derivative + (n + 1) * legendre;
    const next = ((2 * n + 1) * x * legendre - n * before) * (1 / (n + 1));
    before = legendre;
    legendre = next;
  }
  sums[0] = radial;
  sums[1] = tangential;
}

/**
 * Electrodes × 3·points, in V/(A·m) against infinity. A point beyond an electrode's brain shell counts, for that
 * electrode, as lying on it.
 */
export function shellLeadfield(
  electrodes: readonly ShellElectrode[],
  points: readonly Position[],
  centre: Position,
  conductivities: Triple,
): Matrix {
  const leadfield = createMatrix(electrodes.length, 3 * points.length);
  const directions = points.map((point) => directionOf(point, centre));
  const depths = points.map((point) => Math.hypot(...moved(point, centre, -1)));
  const sums = new Float64Array(2);
  electrodes.forEach(({ position, radii }, row) => {
    const towards = directionOf(position, centre);
    const factors = transferFactors(radii, conductivities);
    const scale = 1 / (4 * Math.PI * conductivities[0] * radii[2] ** 2);
    for (let p = 0, at = 3 * row * points.length; p < points.length; p++) {
      const outward = directions[p];
      const x = inner(outward, towards);
      sumSeries(factors, Math.min(depths[p], radii[0]) / radii[2], x, sums);
      for (let axis = 0; axis < 3; axis++)
        leadfield.data[at++] = scale * (sums[0] * outward[axis] + sums[1] * (towards[axis] - x * outward[axis]));
    }
  });
  return leadfield;
}
