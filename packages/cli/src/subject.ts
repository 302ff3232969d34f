import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import {
  mean,
  RestwaveError,
  wordMessage,
  type Executor,
  type Method,
  type Section,
  type StoredResult,
} from '@restwave/core';
import type { OpenedRecording } from '@restwave/io';
import { readInputs } from '@restwave/io/node';
import {
  cleaning,
  createChapterDrawer,
  describeChannelChoice,
  overview,
  runMethod,
  runOverview,
  shareRecording,
  type MissingResult,
  type Outcome,
  type RunSettings,
  type SharedRecording,
} from '@restwave/pipeline';
import { mapAtlasPaths } from './atlas';
import { collectLater } from './engine';
import type { Input } from './inputs';
import type { Catalogue, Job } from './job';
import { fitsAllMethods, isBrief } from './needs';
import { offerOverrules, OVERRULES } from './overrules';
import { folderOf, planRecording, type RecordingPlan, type Step } from './plan';
import { sideFileOptions } from './reading';
import { isReportCurrent, removeReports, writeRecordingReport } from './reports';
import { withStash } from './stash';
import { attempt, describeMissing, readRecordingFolder, storeResult, updateStatus, type MissingResults } from './store';
import { analyzeTable } from './tables';
import type { Terminal } from './terminal';
import { FLAGS, FLAGS_AND_NAMES } from './usage';

/** What a running job has at hand. */
export interface JobContext {
  readonly job: Job;
  readonly catalogue: Catalogue;
  readonly executor: Executor;
  readonly terminal: Terminal;
}

/** Does what the methods share when the first of them needs it, and never again. */
type Share = (settings: RunSettings) => Promise<SharedRecording>;

/** What the steps of one recording have in common. */
interface Run {
  readonly input: Input;
  readonly plan: RecordingPlan;
  readonly share: Share;
  onProgress(method: Method, fraction: number): void;
  /** Whether chapters are drawn while the threads work. */
  readonly drawsAhead: boolean;
  /** The outcomes that the report need not read back. */
  readonly atHand: Outcome[];
  onStored(method: Method): void;
}

/** How a recording's messages begin. */
function labelOf({ inputs }: Job, { name }: Input): string {
  const number = inputs.findIndex((input) => input.name === name) + 1;
  return inputs.length > 1 ? `[${number}/${inputs.length}] ${name}` : name;
}

/** Runs and stores one step. Where it gives no result, this returns why. */
async function runStep(
  { job, executor, terminal }: JobContext,
  run: Run,
  { method, plan, fingerprint }: Step,
): Promise<MissingResult | undefined> {
  const { input, share } = run;
  const { source, identity, atlas } = run.plan;
  const label = `${labelOf(job, input)}: ${method.name}`;
  const began = Date.now();
  const onProgress = (fraction: number): void => run.onProgress(method, fraction);
  onProgress(0);
  const { channels, start, stop } = job.reading;
  const settings = { ...job.settings, ...atlas, allChannels: !!channels, input: identity, executor, onProgress };
  const draw = run.drawsAhead ? createChapterDrawer(method) : undefined;

  async function compute(): Promise<StoredResult> {
    if (method === overview) return runOverview(source, settings, FLAGS);
    const warnings = [...source.warnings];
    const sideOptions = sideFileOptions(job.reading, source, (message) => warnings.push(message));
    const inputs = await readInputs(method.inputs ?? {}, plan.inputs, sideOptions);
    const shared = await share(settings);
    const record = shared.outcomes.find((outcome) => outcome.method === method);
    if (record?.status === 'done') {
      // Said before it is stored, since a method that runs beside it may end sooner.
      for (const { description } of record.stored.preprocessing) terminal.say(`${input.name}: ${description}`);
      return record.stored;
    }
    const warned = { ...shared, source: { ...shared.source, warnings } as OpenedRecording };
    return withStash(job.work.out, terminal, (stash) =>
      runMethod(warned, method, { ...settings, options: plan.options, inputs, stash, onUntested: draw }),
    );
  }

  let drawing: Promise<Section[] | undefined> | undefined;
  const outcome = await attempt(method, async () => {
    const stored = {
      ...(await compute()),
      settings: { ...job.settings, ...mapAtlasPaths(job.atlas, basename), channels, start, stop },
      reading: {
        ...job.reading,
        ...job.study,
        positions: job.reading.positions && basename(job.reading.positions),
        design: job.study.design && basename(job.study.design),
      },
      inputs: Object.fromEntries(Object.entries(plan.inputs).map(([name, path]) => [name, basename(path)])),
      fingerprint,
    };
    drawing = draw?.(stored);
    await removeReports(job.work.out, input.name);
    await storeResult(folderOf(job, input), method, stored);
    return stored;
  });
  if (outcome.status !== 'done') return { status: outcome.status, reason: outcome.reason };
  if (method !== overview) terminal.say(`${label} done in ${((Date.now() - began) / 1000).toFixed(1)} s`);
  if (method === cleaning) await offerOverrules(join(folderOf(job, input), OVERRULES));
  terminal.warnOf(input.name, outcome.stored);
  run.onStored(method);
  if (isBrief(source)) run.atHand.push({ ...outcome, sections: await drawing });
  return undefined;
}

/**
 * Gives a function that waits for a due step. The methods of a brief recording all start at once if they fit, so that
 * the threads work for one while another is in a part that has no use for them. Its outcomes join those at hand, for
 * the report.
 */
function startSteps(
  context: JobContext,
  input: Input,
  plan: RecordingPlan,
  atHand: Outcome[],
): (step: Step) => ReturnType<typeof runStep> {
  const { job, catalogue, executor, terminal } = context;
  const due = plan.steps.filter(({ method, state }) => state === 'due' && method !== overview);
  const together =
    executor.threads > 1 &&
    due.length > 1 &&
    isBrief(plan.source) &&
    fitsAllMethods(job, catalogue, plan.source, executor.threads);
  const opening = plan.steps.find(({ method }) => method === overview);
  const started = new Map<Step, ReturnType<typeof runStep>>();
  const fractions = new Map<Method, number>();
  let shared: Promise<SharedRecording> | undefined;
  const run: Run = {
    input,
    plan,
    share: (settings) => (shared ??= shareRecording(plan.source, { ...settings, overrules: plan.overrules })),
    onProgress(method, fraction) {
      if (method !== overview) fractions.set(method, fraction);
      if (together) terminal.progress(labelOf(job, input), mean([...fractions.values()]));
      else terminal.progress(`${labelOf(job, input)}: ${method.name}`, fraction);
    },
    drawsAhead: together,
    atHand,
    onStored(method) {
      // The overview is kept only beside some method's result.
      const isMethod = job.methods.some(({ name }) => name === method.name);
      if (together && isMethod && opening?.state === 'due' && !started.has(opening)) start(opening);
    },
  };
  function start(step: Step): void {
    const running = runStep(context, run, step);
    // A fault is thrown when its step's turn comes.
    running.catch(() => undefined);
    started.set(step, running);
  }
  if (together) {
    collectLater();
    due.forEach(start);
  }
  return (step) => started.get(step) ?? runStep(context, run, step);
}

async function runSteps(
  context: JobContext,
  input: Input,
  plan: RecordingPlan,
  atHand: Outcome[],
): Promise<MissingResults> {
  const { job, catalogue, terminal } = context;
  const folder = folderOf(job, input);
  const { sha256 } = plan.identity;
  const earlier = await readRecordingFolder(folder, catalogue.methods);
  const replaces = earlier.input !== undefined && earlier.input !== sha256;
  // Why a method failed on another file says nothing about this one.
  const outdated = Object.keys(replaces ? earlier.missing : {})
    .filter((name) => !plan.steps.some(({ method }) => method.name === name))
    .map((name) => [name, undefined]);
  const missing: MissingResults = {};
  // A lone recording that yields nothing leaves the folder as it was.
  let recorded = job.inputs.length > 1 || earlier.input === sha256;
  // The step to regions names its own sensors.
  if (!job.atlas.atlas)
    terminal.say(`${input.name}: ${describeChannelChoice(plan.source, { allChannels: !!job.reading.channels })}`);
  const finish = startSteps(context, input, plan, atHand);
  for (const step of plan.steps) {
    const { name } = step.method;
    if (step.method === overview && job.methods.every((method) => missing[method.name])) break;
    const kept = step.state === 'skipped' ? earlier.missing[name] : undefined;
    const reason = step.state === 'due' ? await finish(step) : kept;
    if (reason) missing[name] = { ...reason, fingerprint: step.fingerprint };
    if (step.state === 'done' && step.method !== overview) terminal.say(`${input.name}: ${name} is up to date`);
    recorded ||= !reason;
    if (!recorded) continue;
    await updateStatus(folder, {
      input: sha256,
      missing: { ...Object.fromEntries(outdated), ...missing, [name]: missing[name] },
    });
  }
  if (recorded && replaces)
    terminal.warn(`${folder} held results of another file, or of an earlier version. They are replaced or left out.`);
  return missing;
}

/** Records that a recording could not be opened, for every method of the job. */
export async function failInput(job: Job, input: Input, error: unknown): Promise<MissingResults> {
  const inCohort = job.inputs.length > 1;
  const reason =
    error instanceof RestwaveError
      ? wordMessage(error.parts, inCohort ? FLAGS_AND_NAMES : FLAGS)
      : `An unexpected fault: ${(error as Error).stack}`;
  const missing: MissingResults = Object.fromEntries(
    job.methods.map(({ name }) => [name, { status: 'failed', reason }]),
  );
  if (inCohort) await updateStatus(folderOf(job, input), { missing });
  return missing;
}

/** Brings a recording's report up to date. */
export async function refreshReport(
  job: Job,
  input: Input,
  { methods }: Catalogue,
  terminal: Terminal,
  atHand: readonly Outcome[] = [],
): Promise<void> {
  const folder = folderOf(job, input);
  if (!existsSync(folder) || (await isReportCurrent(folder, methods, job.work))) return;
  for (const line of await writeRecordingReport(job.work.out, input.name, methods, job.work, atHand))
    terminal.error(`${input.name}: ${line}`);
}

/** Does what is left to do for one recording, storing each result as it comes, and writes its report. */
export async function analyzeInput(context: JobContext, input: Input): Promise<MissingResults> {
  const { job, catalogue, terminal } = context;
  const atHand: Outcome[] = [];
  try {
    const fail = (error: unknown): Promise<MissingResults> => failInput(job, input, error);
    const missing = job.tables.table
      ? await analyzeTable(context, input).catch(fail)
      : await planRecording(job, input, catalogue).then((plan) => runSteps(context, input, plan, atHand), fail);
    await refreshReport(job, input, catalogue, terminal, atHand);
    return missing;
  } catch (error) {
    return failInput(job, input, error);
  }
}

/** Prints why a recording lacks results. It is a success if nothing failed and something was done. */
export function printMissing(job: Job, input: Input, missing: MissingResults, terminal: Terminal): boolean {
  const names = job.methods.map(({ name }) => name);
  const nothingDone = names.every((name) => missing[name]);
  const lines = describeMissing(missing, names);
  for (const { status, text } of lines)
    terminal[status === 'failed' || nothingDone ? 'error' : 'warn'](`${input.name}: ${text}`);
  return !nothingDone && lines.every(({ status }) => status === 'skipped');
}
