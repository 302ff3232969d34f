import { resolve } from 'node:path';
import type { Method } from '@restwave/core';
import { checkCleanSettings, optionsFromText, runSettings } from '@restwave/pipeline';
import type { Command } from 'commander';
import { z } from 'zod';
import { ATLAS_FILES, atlasFlags, checkAtlasFlags, loadHead, mapAtlasPaths, type AtlasFlags } from './atlas';
import { readConfig, sectionOf, type Config } from './config';
import { collectFlags, typedFlags, type Values } from './flags';
import { findInputs, type Input } from './inputs';
import { positionsPath, readingFlags, type Reading } from './reading';
import { designOptions, planStudy, studyFlags, studyFlagsBeside, type Study } from './study';
import { tableFlags, type TableFlags } from './tables';
import { Terminal } from './terminal';
import { asUsage, camel, parseFlags, UsageError } from './usage';

/** The flags that say where and how to work. None changes a result. */
export const workFlags = z.strictObject({
  out: z.string().min(1).default('restwave-out').describe('The folder for the results and report.html'),
  jobs: z
    .int()
    .min(1)
    .max(1024)
    .optional()
    .describe('Threads; by default one for each core, up to 8, and one for each Slurm task'),
  memory: z
    .string()
    .regex(/^\d+(\.\d+)?[MGT]B?$/i, 'expected a size such as 500M or 8G')
    .optional()
    .describe('The most memory for one recording, such as 8G'),
  force: z.boolean().default(false).describe('Compute results again even if they are up to date'),
  excerpts: z.boolean().default(true).describe('Excerpts of the signals in the reports; leave them out for sharing'),
  quiet: z.boolean().default(false).describe('Print errors only'),
});

export const clusterFlags = z.strictObject({
  executor: z.enum(['local', 'slurm']).default('local').describe('Where recordings are analysed'),
  partition: z.string().min(1).optional().describe('The Slurm partition'),
  time: z
    .string()
    .regex(/^(\d+-)?\d+(:\d+){0,2}$/, 'expected minutes, or a time such as 2:00:00')
    .optional()
    .describe('The Slurm time limit for one recording'),
  detach: z.boolean().default(false).describe('Submit to Slurm and return without waiting'),
});

/** One method's part in a job. */
export interface MethodPlan {
  readonly name: string;
  readonly options: Values;
  /** The path of each further input. */
  readonly inputs: Readonly<Record<string, string>>;
}

/** All that a run needs, as plain data, so that a cluster task can pick it up from a file. */
export interface Job {
  readonly inputs: readonly Input[];
  readonly methods: readonly MethodPlan[];
  readonly reading: Reading;
  readonly study: Study;
  readonly tables: TableFlags;
  readonly settings: z.output<typeof runSettings>;
  readonly atlas: AtlasFlags;
  readonly work: z.output<typeof workFlags>;
  readonly cluster: z.output<typeof clusterFlags>;
  readonly plugins: readonly string[];
}

/** The methods that a command knows, and the plugins that some came from. */
export interface Catalogue {
  readonly methods: readonly Method[];
  readonly plugins: readonly string[];
}

export function findMethod({ methods }: Catalogue, name: string): Method {
  const method = methods.find((other) => other.name === name);
  if (method) return method;
  throw new UsageError(
    `There is no method "${name}". The methods are ${methods.map((other) => other.name).join(', ')}; --plugin adds others.`,
  );
}

function namesOf(method: Method): string[] {
  return [...Object.keys(method.options.shape), ...Object.keys(method.inputs ?? {})];
}

/** What each `--set method.option=value` says, by method. */
function parseAssignments(assignments: readonly string[], catalogue: Catalogue): Record<string, Values> {
  const byMethod: Record<string, Values> = {};
  for (const assignment of assignments) {
    const [, name, option, value] = /^([^.=]+)\.([^=]+)=(.*)$/s.exec(assignment) ?? [];
    if (!name)
      throw new UsageError(`--set: expected METHOD.OPTION=VALUE, such as sgdc.threshold=2.5, but got "${assignment}".`);
    (byMethod[findMethod(catalogue, name).name] ??= {})[camel(option)] = value;
  }
  return byMethod;
}

function planMethod(method: Method, configured: Values, typed: Values, config: Config): MethodPlan {
  const isInput = ([name]: [string, unknown]): boolean => Object.hasOwn(method.inputs ?? {}, name);
  const values = Object.entries({ ...configured, ...typed });
  const inputs = values
    .filter(isInput)
    .map(([name, path]) => [name, name in typed ? resolve(String(path)) : config.locate(path)]);
  const options = optionsFromText(method.options, Object.fromEntries(values.filter((entry) => !isInput(entry))));
  return {
    name: method.name,
    options: parseFlags(method.options, options, method.name),
    inputs: Object.fromEntries(inputs),
  };
}

function planMethods(command: Command, catalogue: Catalogue, config: Config, only?: Method): MethodPlan[] {
  const section = ({ name }: Method): Values =>
    sectionOf(config.values[camel(name)] ?? {}, `"${name}" in the config file`);
  if (only) {
    const own = Object.fromEntries(Object.entries(config.values).filter(([name]) => namesOf(only).includes(name)));
    return [planMethod(only, { ...own, ...section(only) }, typedFlags(command, namesOf(only)), config)];
  }
  const typed = parseAssignments(command.getOptionValue('set') ?? [], catalogue);
  const { methods: names } = parseFlags(methodFlags, collectFlags(command, methodFlags, config.values));
  const chosen = names?.map((name) => findMethod(catalogue, name));
  const plans = catalogue.methods.map((method) =>
    planMethod(method, section(method), typed[method.name] ?? {}, config),
  );
  return plans.filter((_, i) => chosen?.includes(catalogue.methods[i]) ?? true);
}

export const methodFlags = z.strictObject({
  methods: z.array(z.string()).min(1).optional().describe('The methods to run; by default all'),
});

function checkConfigKeys({ values }: Config, catalogue: Catalogue, only?: Method): void {
  const shared = [
    readingFlags,
    studyFlags,
    tableFlags,
    runSettings,
    atlasFlags,
    workFlags,
    clusterFlags,
    methodFlags,
  ].flatMap(({ shape }) => Object.keys(shape));
  const known = [...shared, ...catalogue.methods.map(({ name }) => camel(name)), ...(only ? namesOf(only) : [])];
  const unknown = Object.keys(values).find((key) => !known.includes(key));
  if (unknown !== undefined)
    throw new UsageError(`The config file has an unknown setting "${unknown}". The settings are ${known.join(', ')}.`);
}

/** Checks every flag and the config file before any work starts. A flag wins over the file. */
export async function planJob(
  command: Command,
  paths: readonly string[],
  catalogue: Catalogue,
  only?: Method,
): Promise<Job> {
  const config = await readConfig(command.getOptionValue('config'));
  checkConfigKeys(config, catalogue, only);
  const located = ['out', 'design', 'positions', ...ATLAS_FILES].flatMap((name) =>
    name in config.values ? [[name, config.locate(config.values[name])]] : [],
  );
  const shared = { ...config.values, ...Object.fromEntries(located) };
  const parse = <Schema extends z.ZodObject>(schema: Schema): z.output<Schema> =>
    parseFlags(schema, collectFlags(command, schema, shared));
  const typed = parse(readingFlags);
  const reading = { ...typed, cap: undefined, positions: positionsPath(typed) };
  const settings = parse(runSettings);
  asUsage(() => checkCleanSettings(settings));
  const atlas = mapAtlasPaths(parse(atlasFlags), resolve);
  checkAtlasFlags(atlas);
  const work = parse(workFlags);
  const cluster = parse(clusterFlags);
  if (cluster.executor === 'local' && (cluster.partition || cluster.time || cluster.detach)) {
    throw new UsageError('--partition, --time and --detach need --executor slurm.');
  }
  const methods = planMethods(command, catalogue, config, only);
  const study: Study = parse(studyFlagsBeside(only));
  const terminal = new Terminal(work.quiet);
  // A missing anatomy is named once, and before any work.
  await loadHead(atlas);
  return {
    inputs: await planStudy(await findInputs(paths, terminal), study, designOptions(reading, terminal)),
    study,
    tables: only?.name === 'avalanche' ? parse(tableFlags) : {},
    methods,
    reading,
    settings,
    atlas,
    work,
    cluster,
    plugins: catalogue.plugins,
  };
}
