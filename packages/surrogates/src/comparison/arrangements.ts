// The ways in which observations can change places without breaking the design.
import { createRandom, logGamma, sum, type Random } from '@restwave/core';
import { crossProducts } from '@restwave/kernels';
import type { CodedDesign } from './design';
import type { Model } from './model';

/** In each order, observation i takes the design's row `order[i]`. The first order is the observed one. */
export interface Arrangements {
  readonly orders: readonly Int32Array[];
  /** They are all the distinct ones, so that a p is exact. */
  readonly exact: boolean;
}

/** A block's rows, in classes of equal rows of the design, and the number of distinct ways to deal them. */
interface Block {
  readonly rows: readonly number[];
  readonly classes: readonly (readonly number[])[];
  readonly count: number;
}

function blocksOf({ blocks, tested, covariates }: CodedDesign): Block[] {
  return blocks.map((rows) => {
    const keys = rows.map((row) => [...tested, ...covariates].map((column) => column[row]).join());
    const classes = [...new Set(keys)].map((key) => rows.filter((_, i) => keys[i] === key));
    const logCount = logGamma(rows.length + 1) - sum(classes.map(({ length }) => logGamma(length + 1)));
    return { rows, classes, count: Math.round(Math.exp(logCount)) };
  });
}

/** The next order of some labels, as in a dictionary. After the last comes the first. */
function advance(labels: number[]): void {
  const pivot = labels.findLastIndex((label, i) => label < labels[i + 1]);
  if (pivot >= 0) {
    const successor = labels.findLastIndex((label) => label > labels[pivot]);
    const label = labels[pivot];
    labels[pivot] = labels[successor];
    labels[successor] = label;
  }
  labels.push(...labels.splice(pivot + 1).reverse());
}

function shuffled(rows: readonly number[], random: Random): number[] {
  return Array.from(random.permutation(rows.length), (i) => rows[i]);
}

/** The number of distinct arrangements. */
export function countArrangements(design: CodedDesign): number {
  return blocksOf(design).reduce((product, { count }) => product * count, 1);
}

/** Every distinct arrangement if there are at most `permutations` others, and otherwise that many at random. */
export function arrange(design: CodedDesign, permutations: number, seed: number): Arrangements {
  const blocks = blocksOf(design);
  const total = countArrangements(design);
  const exact = total <= permutations + 1;
  const labels = blocks.map(({ rows, classes }) => rows.map((row) => classes.findIndex((own) => own.includes(row))));
  const observed = Int32Array.from(design.tested[0].keys());
  const orders = [observed];
  for (let index = 1; index < (exact ? total : permutations + 1); index++) {
    const random = createRandom(seed, 'arrangement', index);
    const order = observed.slice();
    let period = 1;
    for (const [b, { rows, classes, count }] of blocks.entries()) {
      if (exact && index % period === 0) advance(labels[b]);
      period *= count;
      // Equal rows are dealt at random too, so that the order stays uniform for an outcome that lacks some.
      const piles = (exact ? classes : [rows]).map((pile) => shuffled(pile, random));
      rows.forEach((row, i) => (order[row] = piles[exact ? labels[b][i] : 0].pop() ?? row));
    }
    orders.push(order);
  }
  return { orders, exact };
}

const BATCH = 128;

/**
 * For each order, the share of each outcome that the variable explains, after Freedman and Lane (1983). Permuting the
 * model's basis is the same as permuting the residuals. The array that `visit` gets is used again.
 */
export function forEachArrangement(
  { rows, tested, covariates }: Model,
  directions: readonly Float64Array[],
  orders: readonly Int32Array[],
  visit: (shares: Float64Array, index: number) => void,
): void {
  const basis = [...tested, ...covariates];
  const places = new Int32Array(orders[0].length).fill(-1);
  rows.forEach((row, place) => (places[row] = place));
  const permuted = Array.from({ length: BATCH * basis.length }, () => new Float64Array(rows.length));
  const cells = directions.length;
  const shares = new Float64Array(cells);
  for (let first = 0; first < orders.length; first += BATCH) {
    const batch = orders.slice(first, first + BATCH);
    for (const [k, order] of batch.entries()) {
      for (let i = 0; i < rows.length; i++) {
        let row = order[rows[i]];
        // Passing over the missing rows of a uniform order leaves a uniform order of the others.
        while (places[row] < 0) row = order[row];
        for (let j = 0; j < basis.length; j++) permuted[k * basis.length + j][i] = basis[j][places[row]];
      }
    }
    const { data } = crossProducts(permuted.slice(0, batch.length * basis.length), directions);
    for (let k = 0; k < batch.length; k++) {
      sharesOf(data.subarray(k * basis.length * cells, (k + 1) * basis.length * cells), tested.length, shares);
      visit(shares, first + k);
    }
  }
}

/** `loadings` are basis × outcome, with the `tested` vectors first. */
function sharesOf(loadings: Float64Array, tested: number, shares: Float64Array): void {
  const cells = shares.length;
  for (let cell = 0; cell < cells; cell++) {
    let explained = 0;
    let left = 1;
    let at = cell;
    for (; at < tested * cells; at += cells) explained += loadings[at] * loadings[at];
    for (; at < loadings.length; at += cells) left -= loadings[at] * loadings[at];
    if (tested === 1) explained = loadings[cell] * Math.abs(loadings[cell]);
    shares[cell] = left > 1e-12 ? explained / left : 0;
  }
}
