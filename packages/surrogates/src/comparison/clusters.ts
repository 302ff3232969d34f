import { criticalValue, fisherTail } from '@restwave/core';
import { statisticOf, type Model } from './model';

/** Neighbouring cells that pass a threshold with one sign. */
export interface Cluster {
  readonly cells: number[];
  /** The sum of their |t| or F. */
  readonly mass: number;
}

/** Finds clusters among the shares of a map's cells (Maris and Oostenveld, 2007). A cell enters at a parametric p of 0.05. */
export function clusterFinder(
  model: Model,
  neighbours: readonly (readonly number[])[],
): (shares: Float64Array) => Cluster[] {
  const contrasts = model.tested.length;
  const f = criticalValue((value) => fisherTail(value, contrasts, model.degrees), 0.05);
  const threshold = (contrasts * f) / (contrasts * f + model.degrees);
  const taken = new Uint8Array(neighbours.length);
  return (shares) => {
    const clusters: Cluster[] = [];
    taken.fill(0);
    for (let seed = 0; seed < shares.length; seed++) {
      if (taken[seed] || Math.abs(shares[seed]) <= threshold) continue;
      const sign = Math.sign(shares[seed]);
      const cells = [seed];
      let mass = 0;
      taken[seed] = 1;
      for (const cell of cells) {
        mass += sign * statisticOf(shares[cell], model);
        for (const other of neighbours[cell]) {
          if (taken[other] || sign * shares[other] <= threshold) continue;
          taken[other] = 1;
          cells.push(other);
        }
      }
      clusters.push({ cells, mass });
    }
    return clusters;
  };
}
