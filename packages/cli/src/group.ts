import { join } from 'node:path';
import type { Method } from '@restwave/core';
import { readResult } from '@restwave/io/node';
import { combineResults, type Outcome } from '@restwave/pipeline';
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

/** Combines whatever results the recordings have, and reports the cohort. Returns whether no group analysis failed. */
export async function analyzeGroup(context: JobContext): Promise<boolean> {
  const { job, catalogue, terminal } = context;
  const { out } = job.work;
  const methods = job.methods.map(({ name }) => findMethod(catalogue, name));
  const recordings = job.inputs.map(({ name }) => name);
  await updateStatus(join(out, 'group'), { recordings, design: job.inputs.flatMap(({ design }) => design ?? []) });
  const members = await readMembers(out, recordings, methods);
  let succeeded = true;
  for (const method of methods.filter(({ group }) => group)) {
    const outcome = await combine(context, method, members);
    const missing = outcome.status === 'done' ? undefined : { status: outcome.status, reason: outcome.reason };
    await updateStatus(join(out, 'group'), { missing: { [method.name]: missing } });
    if (outcome.status === 'done') {
      terminal.say(`group: ${method.name} done`);
      terminal.warnOf('group', outcome.stored);
    }
    if (outcome.status === 'failed') {
      terminal.error(`group: ${method.name} failed. ${outcome.reason}`);
      succeeded = false;
    }
  }
  const damage = await writeCohortReport(out, recordings, catalogue.methods, terminal);
  for (const line of damage) terminal.error(`group: ${line}`);
  return succeeded && damage.length === 0;
}
