import { join } from 'node:path';
import type { Method } from '@restwave/core';
import { readResult } from '@restwave/io/node';
import { combineResults, type MissingResult, type Outcome } from '@restwave/pipeline';
import { groupFingerprint, readMembers, subjectsOf, type Member } from './cohort';
import { findMethod } from './job';
import { writeCohortReport } from './reports';
import { attempt, isStored, loadResult, storeResult, updateStatus } from './store';
import type { JobContext } from './subject';

function combine(
  { job, executor, terminal }: JobContext,
  method: Method,
  members: readonly Member[],
): Promise<Outcome> {
  const { out, force } = job.work;
  const folder = join(out, 'group');
  const fingerprint = groupFingerprint(members, method.name);
  const subjects = subjectsOf(members, method.name).map(({ name, person, stored }) => ({
    name,
    person,
    stored,
    load: async () => (await loadResult(join(out, name), stored)).results,
  }));
  const onProgress = (fraction: number): void => terminal.progress(`group: ${method.name}`, fraction);
  return attempt(method, async () => {
    if (!force && (await isStored(folder, method.name, fingerprint))) return readResult(join(folder, method.name));
    const stored = { ...(await combineResults(method, subjects, { executor, onProgress })), fingerprint };
    await storeResult(folder, method, stored);
    return stored;
  });
}

/** Brings one method's group result up to date. Where there is none, this returns why. */
export async function combineMethod(
  context: JobContext,
  name: string,
  members: readonly Member[],
): Promise<MissingResult | undefined> {
  const outcome = await combine(context, findMethod(context.catalogue, name), members);
  if (outcome.status !== 'done') return { status: outcome.status, reason: outcome.reason };
  context.terminal.say(`group: ${name} done`);
  context.terminal.warnOf('group', outcome.stored);
  return undefined;
}

/** Reports the job's cohort, and returns a line on each damaged group result. */
export function reportGroup({ job, catalogue, terminal }: JobContext): Promise<readonly string[]> {
  const recordings = job.inputs.map(({ name }) => name);
  return writeCohortReport(job.work.out, recordings, catalogue.methods, terminal);
}

/** Who does the long parts of a group's analysis. */
export interface GroupWork {
  combine(name: string, members: readonly Member[]): Promise<MissingResult | undefined>;
  report(): Promise<readonly string[]>;
}

function workHere(context: JobContext): GroupWork {
  let last: Promise<unknown> = Promise.resolve();
  return {
    combine(name, members) {
      const next = last.then(() => combineMethod(context, name, members));
      last = next;
      return next;
    },
    report: () => reportGroup(context),
  };
}

/** Combines whatever results the recordings have, and reports the cohort. Returns whether no group analysis failed. */
export async function analyzeGroup(context: JobContext, work = workHere(context)): Promise<boolean> {
  const { job, catalogue, terminal } = context;
  const { out } = job.work;
  const methods = job.methods.map(({ name }) => findMethod(catalogue, name));
  const recordings = job.inputs.map(({ name }) => name);
  await updateStatus(join(out, 'group'), { recordings, design: job.inputs.flatMap(({ design }) => design ?? []) });
  const members = await readMembers(out, recordings, methods);
  const names = methods.filter(({ group }) => group).map(({ name }) => name);
  const reasons = await Promise.all(names.map((name) => work.combine(name, members)));
  await updateStatus(join(out, 'group'), { missing: Object.fromEntries(names.map((name, i) => [name, reasons[i]])) });
  const failures = reasons.flatMap((own, i) => (own?.status === 'failed' ? [`${names[i]} failed. ${own.reason}`] : []));
  for (const line of failures) terminal.error(`group: ${line}`);
  const damage = await work.report();
  for (const line of damage) terminal.error(`group: ${line}`);
  return failures.length + damage.length === 0;
}
