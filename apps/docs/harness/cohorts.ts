import type { Avalanches } from '@restwave/avalanche';
import { createRandom, mean, parseOptions, sum } from '@restwave/core';
import type { Channel, InputSpecs, Method, RunContext, StoredResult } from '@restwave/core';
import { readAvalanches, type AtlasName } from '@restwave/io/node';
import { combineResults, runMethod } from '@restwave/pipeline';
import type { z } from 'zod';
import { DATASETS, filesOf, missingData, type Dataset } from './datasets';
import { once } from './memo';
import type { NullKind } from './nulls';
import { regionsOf, sha256, subjectsOf, type Subject } from './subjects';

/** A method's results on a cohort, as the command line would store them, with every finding untested. */
export interface CohortAnalysis<Result, Group> {
  readonly subjects: readonly { readonly name: string; readonly stored: StoredResult<Result> }[];
  readonly group: StoredResult<Group>;
  /** Those that every subject has, with their positions: the group's channel axis. */
  readonly channels: readonly Channel[];
}

/** What the host decides, apart from the method's options. */
export interface CohortSettings<Inputs extends InputSpecs> {
  /** Default true: the paper's preprocessing. */
  readonly preprocess?: boolean;
  readonly inputs?: RunContext<Inputs>['inputs'];
}

let declared: readonly Dataset[] = [];
let nullKind: NullKind | undefined;
let atlas: AtlasName | undefined;

/**
 * Limits loading to the datasets that the running reproduction declares, so that it skips and credits rightly. With a
 * kind of null, every cohort is replaced by its null. With an atlas, it holds that atlas's regions.
 */
export function useDatasets(datasets: readonly Dataset[], kind?: NullKind, regions?: AtlasName): void {
  declared = datasets;
  nullKind = kind;
  atlas = regions;
}

function checkAvailable(dataset: Dataset): void {
  if (!declared.includes(dataset))
    throw new Error(`Add '${dataset}' to the reproduction's "datasets" before loading it.`);
  const missing = missingData([dataset]);
  if (missing) throw new Error(`${missing}.`);
}

/**
 * Computes once for all the figures of a method, and once more for their null. The key must name all that the result
 * depends on, and no figure may change the result.
 */
export function memoise<Value>(key: string, compute: () => Value | Promise<Value>): Promise<Value> {
  return once(`${nullKind ?? 'data'} on ${atlas ?? 'sensors'}: ${key}`, compute);
}

/** A cohort's recordings, read once and shared: do not change them. */
export async function loadCohort(dataset: Dataset): Promise<readonly Subject[]> {
  checkAvailable(dataset);
  return atlas ? regionsOf(dataset, atlas, nullKind) : subjectsOf(dataset, nullKind);
}

/** The avalanches in a random order, with a constant chance in each bin that a quiet time ends. */
function independentAvalanches(table: Avalanches): Avalanches {
  const { binWidth, quietTimes: real } = table;
  const random = createRandom(1, 'independent avalanches');
  const order = random.permutation(table.size.length);
  const [size, duration] = [table.size, table.duration].map((values) => Float64Array.from(order, (i) => values[i]));
  const chance = binWidth / mean(real);
  const quietTimes = real.map(() => binWidth * (1 + Math.floor(Math.log1p(-random.uniform()) / Math.log1p(-chance))));
  const start = new Float64Array(size.length);
  quietTimes.forEach((quiet, i) => (start[i + 1] = start[i] + duration[i] + quiet));
  return { start, duration, size, quietTimes, binWidth, segmentEnds: [sum(duration) + sum(quietTimes)] };
}

/** A public table of avalanches. It has no signals, so its null is one of independent avalanches. */
export async function loadAvalanches(dataset: 'meg-avalanches'): Promise<Avalanches> {
  checkAvailable(dataset);
  const table = await readAvalanches(filesOf(dataset)[0].path, { binWidth: DATASETS[dataset].binWidth });
  return nullKind ? independentAvalanches(table) : table;
}

/** Runs a method on each subject and then on the group, once for all figures that ask with the same options. */
export async function analyzeCohort<Schema extends z.ZodObject, Result, Group, Inputs extends InputSpecs>(
  dataset: Dataset,
  method: Method<Schema, Result, Group, Inputs>,
  options?: z.input<Schema>,
  { preprocess = true, inputs }: CohortSettings<Inputs> = {},
): Promise<CohortAnalysis<Result, Group>> {
  checkAvailable(dataset);
  const settings = JSON.stringify([parseOptions(method.options, options), preprocess, inputs]);
  return memoise(`${method.name} on ${dataset} ${sha256(settings)}`, async () => {
    const subjects: { name: string; stored: StoredResult<Result> }[] = [];
    for (const { name, recording, input, ...steps } of await loadCohort(dataset)) {
      const shared = { source: recording, outcomes: [], ...steps };
      const stored = await runMethod(shared, method, { options, preprocess, inputs, input, nullDraws: 0 });
      subjects.push({ name, stored });
    }
    const group = await combineResults(method, subjects);
    return { subjects, group, channels: group.recording.channels };
  });
}
