// `restwave avalanche --table`: avalanches or spike times in place of recordings.
import { basename } from 'node:path';
import { hashFiles, readAvalanches, readSpikeTimes } from '@restwave/io/node';
import { runAvalancheTable, type EventTable } from '@restwave/pipeline';
import { z } from 'zod';
import type { Input } from './inputs';
import { findMethod, type Job } from './job';
import { folderOf } from './plan';
import { attempt, fingerprintOf, storeResult, updateStatus, type MissingResults } from './store';
import type { JobContext } from './subject';
import { FLAGS, kebab, UsageError } from './usage';

export const tableFlags = z.strictObject({
  table: z.enum(['avalanches', 'spikes']).optional().describe('The inputs are tables of these, and not recordings'),
  binWidth: z
    .string()
    .regex(/^(?=[\d.]*[1-9])\d*\.?\d+(\/[1-9]\d*(\.\d+)?)?$/, 'expected seconds, such as 0.004 or 2/600')
    .optional()
    .describe("The table's bins in seconds, such as 0.004 or 2/600; for spikes, by default their mean interval"),
});

export type TableFlags = z.output<typeof tableFlags>;

/** Refuses the flags that a table would ignore. */
export function checkTableJob({ tables: { table, binWidth }, study, settings, reading, cluster, methods }: Job): void {
  if (!table && binWidth) throw new UsageError('--bin-width needs --table. For a recording, use --bin-samples.');
  if (!table) return;
  if (table === 'avalanches' && !binWidth) throw new UsageError('--table avalanches needs --bin-width, in seconds.');
  const { textEncoding: _encoding, decimalMark: _mark, start, stop, ...ofRecordings } = reading;
  const { threshold, binSamples, stages } = methods[0].options;
  const unusable = {
    ...ofRecordings,
    ...(table === 'avalanches' && { start, stop }),
    ...methods[0].inputs,
    threshold,
    binSamples,
    stages,
    conditions: study.conditions,
    halves: study.halves,
    clean: settings.clean,
    atlas: 'atlas' in settings && settings.atlas,
    executor: cluster.executor === 'slurm',
  };
  const [name] = Object.entries(unusable).find(([, value]) => value) ?? [];
  if (name) throw new UsageError(`--${kebab(name)} does not apply to a table of ${table}.`);
}

async function readTable(
  path: string,
  { tables, reading }: Job,
  onWarning: (message: string) => void,
): Promise<EventTable> {
  const { textEncoding, decimalMark, start, stop } = reading;
  const options = { textEncoding, decimalMark, onWarning, wording: FLAGS };
  const binWidth = tables.binWidth
    ?.split('/')
    .map(Number)
    .reduce((numerator, denominator) => numerator / denominator);
  if (tables.table === 'avalanches') return readAvalanches(path, { ...options, binWidth: binWidth ?? NaN });
  return { spikes: await readSpikeTimes(path, options), binWidth, start, stop };
}

/** Analyses and stores one table. That takes a second or two, so it is done again on every run. */
export async function analyzeTable(
  { job, catalogue, executor, terminal }: JobContext,
  input: Input,
): Promise<MissingResults> {
  const [{ name, options }] = job.methods;
  const method = findMethod(catalogue, name);
  const folder = folderOf(job, input);
  const table = await readTable(input.path, job, (message) => terminal.warn(message));
  const identity = { name: basename(input.path), sha256: await hashFiles([input.path]) };
  const { seed } = job.settings;
  const settings = { ...job.tables, seed, start: job.reading.start, stop: job.reading.stop };
  const outcome = await attempt(method, async () => {
    const result = await runAvalancheTable(table, { options, seed, executor, input: identity });
    const fingerprint = fingerprintOf([identity, settings, job.reading, options, method.version]);
    const stored = { ...result, settings, fingerprint };
    await storeResult(folder, method, stored);
    terminal.warnOf(input.name, stored);
    return stored;
  });
  const missing = outcome.status === 'done' ? undefined : { status: outcome.status, reason: outcome.reason };
  await updateStatus(folder, { input: identity.sha256, missing: { [name]: missing } });
  return missing ? { [name]: missing } : {};
}
