import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Overrule } from '@restwave/clean';
import { infoOf, type InputIdentity, type Method } from '@restwave/core';
import type { OpenedRecording } from '@restwave/io';
import { hashFiles } from '@restwave/io/node';
import { atlasRecord, cleaning, overview } from '@restwave/pipeline';
import { version } from '../package.json';
import { loadAtlas, type LoadedAtlas } from './atlas';
import type { Input } from './inputs';
import { findMethod, type Catalogue, type Job, type MethodPlan } from './job';
import { OVERRULES, readOverrules } from './overrules';
import { fingerprintOf, isStored, readStatus } from './store';
import { openPart } from './study';

/** One method's work on one recording, and whether an earlier run settled it. */
export interface Step {
  readonly method: Method;
  readonly plan: MethodPlan;
  readonly fingerprint: string;
  readonly state: 'done' | 'skipped' | 'due';
}

/** An opened recording, and the job's steps on it. Any cleaning and regions come first, and the overview last. */
export interface RecordingPlan {
  readonly source: OpenedRecording;
  readonly identity: InputIdentity;
  readonly overrules: readonly Overrule[];
  readonly atlas: LoadedAtlas['settings'];
  readonly steps: readonly Step[];
}

export function folderOf(job: Job, input: Input): string {
  return join(job.work.out, input.name);
}

/**
 * Finds what is left to do for a recording. A fingerprint covers the content of every file that is read, all that was
 * understood from them, the options and the versions; but no path, so results survive a move.
 */
export async function planRecording(job: Job, input: Input, catalogue: Catalogue): Promise<RecordingPlan> {
  const source = await openPart(input, job.reading);
  const identity = { name: basename(input.path), sha256: await hashFiles(source.files) };
  const { positions, ...reading } = job.reading;
  const folder = folderOf(job, input);
  const overrulesPath = join(folder, OVERRULES);
  const overrules = job.settings.clean && existsSync(overrulesPath) ? await readOverrules(overrulesPath) : [];
  const atlas = await loadAtlas(job.atlas, source);
  const shared = [
    identity,
    reading,
    infoOf(source),
    job.settings,
    overrules,
    atlas.fingerprint,
    version,
    overview.version,
  ];
  const { missing } = await readStatus(folder);
  const steps: Step[] = [];
  const bare = ({ name }: Method): MethodPlan => ({ name, options: {}, inputs: {} });
  const records = [...(job.settings.clean ? [cleaning] : []), ...(job.atlas.atlas ? [atlasRecord] : [])];
  for (const plan of [...records.map(bare), ...job.methods, bare(overview)]) {
    const method = [...records, overview].find(({ name }) => name === plan.name) ?? findMethod(catalogue, plan.name);
    const inputs = await Promise.all(
      Object.entries(plan.inputs)
        .sort()
        .map(async ([name, path]) => [name, await hashFiles([path])]),
    );
    const fingerprint = fingerprintOf([shared, method.name, method.version, plan.options, inputs]);
    const done = await isStored(folder, plan.name, fingerprint);
    const skipped = missing[plan.name]?.status === 'skipped' && missing[plan.name].fingerprint === fingerprint;
    steps.push({
      method,
      plan,
      fingerprint,
      state: job.work.force ? 'due' : done ? 'done' : skipped ? 'skipped' : 'due',
    });
  }
  return { source, identity, overrules, atlas: atlas.settings, steps };
}
