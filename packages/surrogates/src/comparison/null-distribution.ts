// One measure or map, under every arrangement.
import { columnOf, RestwaveError, type Matrix } from '@restwave/core';
import { arrange, countArrangements, forEachArrangement, type Arrangements } from './arrangements';
import { clusterFinder, type Cluster } from './clusters';
import { keepObserved, type CodedDesign } from './design';
import { chiSquaredOf, fitModel, fitOutcome, type Fit, type Model } from './model';

/** Values at many places, such as channels, frequencies or pairs. */
export interface OutcomeMap {
  /** Observation × cell. An observation without any value is left out, and then each cell that still lacks one. */
  readonly values: Matrix;
  /** The cells beside each cell. With these the test is of clusters, and without them of the largest statistic. */
  readonly neighbours?: readonly (readonly number[])[];
}

export interface Permuted {
  readonly model: Model;
  /** The cells that could be tested, and their fits. */
  readonly cells: readonly number[];
  readonly fits: readonly Fit[];
  /** The observed clusters, by index into `cells`. Without neighbours each cell is one, and its mass is its χ². */
  readonly clusters: readonly Cluster[];
  /** The largest mass in each of the arrangements that all outcomes share. */
  readonly shared: Float64Array;
  /** The same, or in all of its own arrangements where missing values leave few enough. */
  readonly own: Float64Array;
  /**
   * Missing values leave too few subjects for any p to reach 0.05. It stays out of the correction, where the perfect fit
   * of three subjects would be the strongest test in a quarter of the arrangements, and hide every finding.
   */
  readonly tooFew: boolean;
}

export interface Plan extends Arrangements {
  readonly design: CodedDesign;
  readonly permutations: number;
  readonly seed: number;
}

function largestSize(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) if (Math.abs(values[i]) > largest) largest = Math.abs(values[i]);
  return largest;
}

/** Both ways round, and by index into `cells`. */
function neighboursAmong(cells: readonly number[], neighbours: readonly (readonly number[])[]): number[][] {
  const places = new Map(cells.map((cell, place) => [cell, place]));
  const linked = cells.map(() => new Set<number>());
  for (const [place, cell] of cells.entries()) {
    for (const other of neighbours[cell].flatMap((beside) => places.get(beside) ?? [])) {
      linked[place].add(other);
      linked[other].add(place);
    }
  }
  return linked.map((others) => [...others]);
}

export function permuteOutcome({ values, neighbours }: OutcomeMap, plan: Plan): Permuted {
  const width = values.shape[1];
  const hasValue = (row: number): boolean => values.data.subarray(row * width, (row + 1) * width).some(Number.isFinite);
  if (!values.data.some(Number.isFinite)) throw new RestwaveError('too-short', 'There are no values.');
  const design = keepObserved(plan.design, hasValue);
  const model = fitModel(design);
  const all = Array.from({ length: width }, (_, cell) => fitOutcome(model, columnOf(values, cell)));
  const cells = [...all.keys()].filter((cell) => all[cell]);
  const fits = all.filter((fit) => fit !== undefined);
  if (fits.length === 0)
    throw new RestwaveError('not-applicable', `The values do not vary${design.paired ? ' within subjects' : ''}.`);
  const findClusters = neighbours && clusterFinder(model, neighboursAmong(cells, neighbours));
  const directions = fits.map(({ direction }) => direction);

  function largestMasses({ orders }: Arrangements): Float64Array {
    const masses = new Float64Array(orders.length);
    forEachArrangement(model, directions, orders, (shares, index) => {
      masses[index] = findClusters
        ? findClusters(shares).reduce((largest, { mass }) => Math.max(largest, mass), 0)
        : chiSquaredOf(largestSize(shares), model);
    });
    return masses;
  }

  const shares = Float64Array.from(fits, ({ share }) => share);
  const clusters =
    findClusters?.(shares) ?? fits.map(({ share }, i) => ({ cells: [i], mass: chiSquaredOf(share, model) }));
  const shared = largestMasses(plan);
  const hasOwn = model.rows.length < values.shape[0] && countArrangements(design) <= plan.permutations + 1;
  const own = hasOwn ? largestMasses(arrange(design, plan.permutations, plan.seed)) : shared;
  return { model, cells, fits, clusters, shared, own, tooFew: hasOwn && tailOf(own)(largestSize(own)) > 0.05 };
}

/** Gives the share of a null distribution that reaches a value. Arrangements that tie differ by rounding. */
export function tailOf(distribution: Float64Array): (value: number) => number {
  const sorted = distribution.toSorted();
  return (value) => {
    const least = value * (1 - 1e-7 * Math.sign(value)) - 1e-12;
    let low = 0;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >> 1;
      if (sorted[middle] < least) low = middle + 1;
      else high = middle;
    }
    return (sorted.length - low) / sorted.length;
  };
}
