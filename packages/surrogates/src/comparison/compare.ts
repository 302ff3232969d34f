import {
  chiSquaredTail,
  createMatrix,
  mean,
  meanAndSd,
  orNull,
  parseOptions,
  quantile,
  renameSurrogates,
  RestwaveError,
  takeControls,
  type Controls,
  type Matrix,
  type SurrogateCount,
} from '@restwave/core';
import { z } from 'zod';
import { arrange } from './arrangements';
import { codeDesign, levelOf, type ComparisonDesign } from './design';
import { differenceAt, fitModel, shareAt, statisticOf, type Contrast } from './model';
import { permuteOutcome, tailOf, type OutcomeMap, type Permuted, type Plan } from './null-distribution';

/** What to compare. NaN and `null` are missing values. */
export interface Outcomes {
  /** One value for each observation. */
  readonly measures?: Readonly<Record<string, ArrayLike<number | null>>>;
  readonly maps?: Readonly<Record<string, OutcomeMap>>;
}

/** How {@link compareOutcomes} draws. */
export interface CompareOptions extends SurrogateCount, Pick<Controls, 'onProgress' | 'signal'> {
  /** Default 4,999. A design with no more arrangements than that has all of them tried. */
  readonly permutations?: number;
  /** Default 0. */
  readonly seed?: number;
}

/** What the tests of a measure and of a map have in common. */
export interface Effect {
  /** The observations that had a value, and were used. */
  readonly observations: number;
  /** Two-sided. For a map it is corrected over its cells. */
  readonly p: number;
  /** Corrected over all measures and maps. It is 1 where missing values leave too few subjects for a p of 0.05. */
  readonly pCorrected: number;
  /** What is set against the null: a measure's difference, or its η² among several levels; a map's largest mass. */
  readonly value: number;
  /** 95% of the arrangements give a value that is no larger in size. */
  readonly nullLimit: number;
}

/** The test of one measure. */
export interface MeasureEffect extends Effect {
  /** Of each level, without regard to covariates. */
  readonly means: number[];
  /** Each later level against the first, or one slope. */
  readonly contrasts: Contrast[];
  /** Student's t, or F for more than two levels. */
  readonly statistic: number;
  /** The partial η². */
  readonly etaSquared: number;
}

/** The test of one map. Its arrays have one value for each cell, and NaN where a cell could not be tested. */
export interface MapEffect extends Effect {
  /** The mass is a cluster's sum of |t| or F, or else the largest single one. */
  readonly test: 'cluster' | 'maximum';
  /** Contrast × cell. */
  readonly differences: Matrix;
  readonly statistics: Float64Array;
  /** `p` and `pCorrected` of each cell, or of its cluster. Outside the clusters they are 1. */
  readonly cellP: Float64Array;
  readonly cellPCorrected: Float64Array;
}

/** What {@link compareOutcomes} finds. */
export interface OutcomeComparison {
  /** Empty for a numeric variable. */
  readonly levels: readonly string[];
  readonly paired: boolean;
  /** The number that were tried, with the observed one. */
  readonly arrangements: number;
  /** They were all that there are. */
  readonly exact: boolean;
  readonly measures: Record<string, MeasureEffect>;
  readonly maps: Record<string, MapEffect>;
  /** Why each of the other measures and maps could not be tested. */
  readonly untested: Record<string, string>;
}

const compareOptions = z.strictObject({ permutations: z.int().min(1).default(4999), seed: z.int().default(0) });

/** A mass as about −ln p, so that no test outweighs the others in the correction. Any such scale keeps it valid. */
type Score = (mass: number) => number;
type Correction = (mass: number) => number;

/** A maximum over many cells has about Gumbel's distribution, which is fitted by its moments. */
function scoreOfMap(masses: Float64Array, clustered: boolean): Score {
  // The masses of clusters have a heavier tail than that, and their roots do not.
  const scale = (mass: number): number => (clustered ? Math.sqrt(mass) : mass);
  const { mean: centre, sd } = meanAndSd(masses.map(scale));
  return (mass) => (sd > 1e-9 * centre ? 0.5772 + ((Math.PI / Math.sqrt(6)) * (scale(mass) - centre)) / sd : 0);
}

function raise(largest: Float64Array, values: Float64Array): void {
  values.forEach((value, i) => (largest[i] = Math.max(largest[i], value)));
}

function measureEffect(
  { model, fits, clusters, own }: Permuted,
  values: Float64Array,
  correct: Correction,
): MeasureEffect {
  const { design, rows } = model;
  const [fit] = fits;
  const [{ mass }] = clusters;
  const p = tailOf(own)(mass);
  const limit = shareAt(quantile(own, 0.95), model);
  const single = fit.contrasts.length === 1;
  const meanOf = (level: number): number =>
    mean(rows.filter((row) => levelOf(design, row) === level).map((row) => values[row]));
  return {
    observations: rows.length,
    means: design.levels.map((_, level) => meanOf(level)),
    contrasts: fit.contrasts,
    statistic: statisticOf(fit.share, model),
    etaSquared: Math.abs(fit.share),
    value: single ? fit.contrasts[0].difference : fit.share,
    nullLimit: single ? differenceAt(limit, fit, model) : limit,
    p,
    pCorrected: Math.max(p, correct(mass)),
  };
}

function mapEffect({ model, cells, fits, clusters, own }: Permuted, map: OutcomeMap, correct: Correction): MapEffect {
  const width = map.values.shape[1];
  const spread = (values: ArrayLike<number>): Float64Array => {
    const all = new Float64Array(width).fill(NaN);
    cells.forEach((cell, i) => (all[cell] = values[i]));
    return all;
  };
  const tail = tailOf(own);
  const cellP = new Float64Array(cells.length).fill(1);
  const cellPCorrected = cellP.slice();
  for (const { cells: members, mass } of clusters) {
    for (const i of members) {
      cellP[i] = tail(mass);
      cellPCorrected[i] = Math.max(cellP[i], correct(mass));
    }
  }
  const largest = clusters.reduce((most, { mass }) => Math.max(most, mass), 0);
  const shown = (mass: number): number => (map.neighbours ? mass : statisticOf(shareAt(mass, model), model));
  const differences = model.tested.map((_, k) => spread(fits.map(({ contrasts }) => contrasts[k].difference)));
  return {
    test: map.neighbours ? 'cluster' : 'maximum',
    observations: model.rows.length,
    differences: createMatrix(differences.length, width, (k, cell) => differences[k][cell]),
    statistics: spread(fits.map(({ share }) => statisticOf(share, model))),
    cellP: spread(cellP),
    cellPCorrected: spread(cellPCorrected),
    value: shown(largest),
    nullLimit: shown(quantile(own, 0.95)),
    p: tail(largest),
    pCorrected: Math.max(tail(largest), correct(largest)),
  };
}

function requireShapes(outcomes: readonly (readonly [string, OutcomeMap])[], count: number): void {
  for (const [i, [name, { values, neighbours }]] of outcomes.entries()) {
    const fail = (problem: string): RestwaveError => new RestwaveError('invalid-input', `"${name}" ${problem}.`);
    if (values?.shape?.[0] !== count)
      throw fail(`needs values for ${count} observations, but has ${values?.shape?.[0]}`);
    if (neighbours && neighbours.length !== values.shape[1])
      throw fail(`has ${values.shape[1]} cells, but neighbours for ${neighbours.length}`);
    if (outcomes.findIndex(([other]) => other === name) < i) throw fail('names both a measure and a map');
  }
  if (outcomes.length === 0)
    throw new RestwaveError('invalid-input', 'Expected outcomes such as { measures: { rate: [1, 2, 3, 4] } }.');
}

/**
 * Tests whether measures and maps differ between levels, or change with a number, by permutation. Observations change
 * places between subjects or, in a paired design, only within each. All tests share their arrangements, and `pCorrected`
 * sets each against the strongest of them all (Westfall and Young, 1993).
 */
export function compareOutcomes(
  outcomes: Outcomes,
  design: ComparisonDesign,
  options: CompareOptions = {},
): OutcomeComparison {
  const [{ onProgress, signal }, rest] = takeControls(options);
  const { permutations, seed } = parseOptions(compareOptions, renameSurrogates(rest, 'permutations'));
  const coded = codeDesign(design);
  const contrasts = fitModel(coded).tested.length;
  const measures = Object.entries(outcomes?.measures ?? {}).map(
    ([name, values]) => [name, { values: createMatrix(values.length, 1, (row) => values[row] ?? NaN) }] as const,
  );
  const maps = Object.entries(outcomes?.maps ?? {});
  requireShapes([...measures, ...maps], design.variable.length);
  const plan: Plan = { ...arrange(coded, permutations, seed), design: coded, permutations, seed };
  const untested: Record<string, string> = {};

  function permute(name: string, map: OutcomeMap): { name: string; map: OutcomeMap; permuted: Permuted }[] {
    signal?.throwIfAborted();
    const permuted = orNull(
      () => permuteOutcome(map, plan),
      (reason) => (untested[name] = reason),
      ['too-short', 'rank-deficient', 'not-applicable'],
    );
    return permuted ? [{ name, map, permuted }] : [];
  }

  const ofMeasures = measures.flatMap(([name, map]) => permute(name, map));
  const ofMaps = maps.flatMap(([name, map], i) => {
    onProgress?.(i / maps.length);
    return permute(name, map).map((test) => ({ ...test, score: scoreOfMap(test.permuted.shared, !!map.neighbours) }));
  });
  const scoreOfMeasure: Score = (mass) => -Math.log(chiSquaredTail(mass, contrasts));
  const largest = new Float64Array(plan.orders.length);
  for (const { permuted } of ofMeasures) if (!permuted.tooFew) raise(largest, permuted.shared);
  const strongest = largest.map(scoreOfMeasure);
  for (const { permuted, score } of ofMaps) if (!permuted.tooFew) raise(strongest, permuted.shared.map(score));
  const tail = tailOf(strongest);
  const correction =
    ({ tooFew }: Permuted, score: Score): Correction =>
    (mass) =>
      tooFew ? 1 : tail(score(mass));
  onProgress?.(1);
  return {
    levels: coded.levels,
    paired: coded.paired,
    arrangements: plan.orders.length,
    exact: plan.exact,
    measures: Object.fromEntries(
      ofMeasures.map(({ name, map, permuted }) => [
        name,
        measureEffect(permuted, map.values.data, correction(permuted, scoreOfMeasure)),
      ]),
    ),
    maps: Object.fromEntries(
      ofMaps.map(({ name, map, permuted, score }) => [name, mapEffect(permuted, map, correction(permuted, score))]),
    ),
    untested,
  };
}
