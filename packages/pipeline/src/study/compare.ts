import {
  formatNumber,
  groupByPerson,
  listNames,
  matrixFromRows,
  parseOptions,
  RestwaveError,
  rowOf,
  RunningMoments,
  takeControls,
  type Controls,
  type WarningOptions,
} from '@restwave/core';
import { compareOutcomes, intraclassCorrelation, type OutcomeComparison } from '@restwave/surrogates';
import { z } from 'zod';
import { version } from '../../package.json';
import { findConfounds } from './confounds';
import { comparisonFindings } from './findings';
import { alignMaps, type AlignedMap } from './maps';
import { averagedOver, chooseObservations, type Observation, type Observations } from './observations';
import { meanOfKnown, measureOf, type ComparedRecording } from './recordings';
import { findRepeats } from './repeats';
import { ALPHA, type ComparedMap, type ComparedMeasure, type Comparison, type ComparisonResult } from './result';

/** The choices of a comparison, with their help. */
export const comparisonOptions = z.strictObject({
  by: z.string().min(1).describe('The factor whose levels are compared, or a numeric variable such as age'),
  levels: z
    .array(z.string().min(1))
    .min(2)
    .optional()
    .describe('The levels to compare; the first is the reference. By default all, in the order of the design'),
  covariates: z.array(z.string().min(1)).default([]).describe('Variables to allow for, such as age,sex'),
  where: z
    .array(z.string().regex(/^[^=]+=.+$/s, 'expected VARIABLE=VALUE, such as task=rest'))
    .default([])
    .describe('Use only some recordings, such as task=rest,session=1'),
  dropIncomplete: z.boolean().default(false).describe('In a paired design, leave out the subjects that lack a level'),
  permutations: z
    .int()
    .min(19)
    .max(1e6)
    .default(4999)
    .describe('Random arrangements, where there are too many to try all'),
  seed: z.int().default(0).describe('Seed of those arrangements'),
});

/** The options of {@link compareRecordings}. */
export type ComparisonOptions = z.input<typeof comparisonOptions> & Omit<Controls, 'executor'> & WarningOptions;

function meanMeasure(recordings: readonly ComparedRecording[], name: string): number {
  return meanOfKnown(recordings.map((recording) => measureOf(recording, name)));
}

/** Each column of the cohort's table, as the mean of each observation's recordings. */
function gatherMeasures(rows: readonly Observation[]): Omit<ComparedMeasure, 'effect' | 'reliability'>[] {
  const results = rows.flatMap(({ recordings }) => recordings.flatMap((recording) => recording.results));
  const columns = new Map(
    results.flatMap(({ method, measures, units }) =>
      Object.keys(measures).map((label) => [`${method}_${label}`, { method, label, unit: units[label] }]),
    ),
  );
  return [...columns].map(([name, column]) => ({
    name,
    ...column,
    values: Float64Array.from(rows, ({ recordings }) => meanMeasure(recordings, name)),
  }));
}

function withTest(map: AlignedMap, { rows, levels }: Observations, tested: OutcomeComparison): ComparedMap {
  const { values, neighbours: _neighbours, ...layout } = map;
  const means = (levels.length ? levels : [undefined]).map((level) => {
    const moments = new RunningMoments(map.cells.length);
    for (const [row, { value }] of rows.entries()) if (value === (level ?? value)) moments.add(rowOf(values, row));
    return moments.mean();
  });
  return {
    ...layout,
    means: matrixFromRows(means),
    effect: tested.maps[map.name] ?? null,
    reason: tested.untested[map.name],
  };
}

/** What the reader must know of how the design was used. */
function describeLimits({ rows, covariates }: Observations, tested: OutcomeComparison, by: string): string[] {
  const { levels, paired, exact, arrangements } = tested;
  const people = groupByPerson(rows.map(({ person }, row) => ({ person, row })));
  const averaged = averagedOver(rows);
  const absorbed = Object.keys(covariates).filter(
    (name) =>
      paired && people.every((own) => own.every(({ row }) => covariates[name][row] === covariates[name][own[0].row])),
  );
  // Renaming levels of one size changes no statistic, so such arrangements tie.
  const sizes = levels.map((level) => rows.filter(({ value }) => value === level).length);
  const ties = sizes.reduce((product, size, i) => product * sizes.slice(i).filter((other) => other === size).length, 1);
  const leastP = ties / arrangements;
  return [
    averaged.length
      ? `A subject's recordings at one level of ${by} are averaged, though they differ in ${listNames(averaged)}.`
      : '',
    absorbed.length ? `Pairing already allows for ${listNames(absorbed)}, which no subject changes.` : '',
    exact && leastP > ALPHA
      ? `${people.length} subjects cannot give a p below ${formatNumber(leastP, 2)}, so nothing can be found. Judge by the intervals.`
      : '',
  ].filter(Boolean);
}

/**
 * Compares the measures and maps of recordings between the levels of a factor, or along a numeric variable. The design is
 * paired if a subject has more than one level. A subject's recordings at one level are averaged.
 */
export function compareRecordings(recordings: readonly ComparedRecording[], options: ComparisonOptions): Comparison {
  if (!Array.isArray(recordings) || !recordings.every((one) => one?.variables && Array.isArray(one.results)))
    throw new RestwaveError('invalid-input', 'Expected a list of { recording, subject, variables, results }.');
  const [{ onProgress, signal }, { onWarning, ...rest }] = takeControls(options);
  const parsed = parseOptions(comparisonOptions, rest);
  const { by, permutations, seed } = parsed;
  const warnings: string[] = [];

  /** At once, since what was left out may be the cause of an error. */
  function warn(message: string): void {
    warnings.push(message);
    onWarning?.(message);
  }

  const observations = chooseObservations(recordings, parsed, warn);
  const { rows, levels, covariates } = observations;
  const design = {
    variable: rows.map(({ value }) => value),
    levels,
    subjects: rows.map(({ person }) => person),
    covariates,
  };
  const measures = gatherMeasures(rows);
  const maps = alignMaps(rows, warn);
  const outcomes = {
    measures: Object.fromEntries(measures.map(({ name, values }) => [name, values])),
    maps: Object.fromEntries(maps.map((map) => [map.name, map])),
  };
  const tested = compareOutcomes(outcomes, design, { permutations, seed, onProgress, signal });
  [...describeLimits(observations, tested, by), ...findConfounds(rows, design, by)].forEach(warn);
  const repeats = findRepeats(observations, by);
  const used = rows.flatMap((row) => row.recordings);
  const results: ComparisonResult = {
    by,
    levels,
    paired: tested.paired,
    arrangements: tested.arrangements,
    exact: tested.exact,
    observations: rows.map((row) => ({
      subject: row.person,
      value: row.value,
      recordings: row.recordings.map(({ recording }) => recording),
    })),
    covariates,
    methods: Object.fromEntries(
      used.flatMap((recording) => recording.results.map(({ method, title }) => [method, title])),
    ),
    measures: measures.map((measure) => ({
      ...measure,
      effect: tested.measures[measure.name] ?? null,
      reason: tested.untested[measure.name],
      reliability: intraclassCorrelation(
        repeats?.table.map((own) => own.map((repeat) => meanMeasure(repeat, measure.name))) ?? [],
      ),
    })),
    maps: maps.map((map) => withTest(map, observations, tested)),
    repeats: repeats ? { across: repeats.across, sameCondition: repeats.sameCondition } : null,
  };
  return {
    format: 1,
    method: 'compare',
    version,
    input: { name: by, sha256: '' },
    channels: [],
    recording: { sampleRate: 0, samples: 0, channels: [], segments: [], annotations: [] },
    preprocessing: [],
    options: parsed,
    seed,
    subjects: used.map(({ recording }) => recording),
    warnings,
    findings: comparisonFindings(results),
    cortex: used.flatMap((recording) => recording.results).find(({ cortex }) => cortex)?.cortex,
    results,
  };
}
