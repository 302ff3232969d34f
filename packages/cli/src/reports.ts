// Every report is written here, from the stored results beside it and nothing else.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Method } from '@restwave/core';
import { encodeTable } from '@restwave/io';
import {
  cohortTable,
  eventsTable,
  findingsTable,
  overview,
  reportCohort,
  reportRecording,
  type CohortEntry,
  type Outcome,
} from '@restwave/pipeline';
import { version } from '../package.json';
import { readGroups, readMembers, type Member } from './cohort';
import { EVENT_FILES, writeEventFiles } from './event-files';
import { readOwn, removeOwn, writeOwn } from './outputs';
import { repeatCommand } from './repeat';
import {
  damagedResult,
  describeMissing,
  fingerprintOf,
  loadOutcomes,
  readRecordingFolder,
  readStatus,
  RECORDS,
  updateStatus,
  type Contents,
} from './store';
import type { Terminal } from './terminal';

/** What the user chose for the reports. */
export interface ReportChoices {
  readonly excerpts: boolean;
}

/** A page, and a line on each damaged result that it lacks. */
interface Rendered {
  readonly html: string;
  /** The outcomes that it shows. */
  readonly sound: readonly Outcome[];
  readonly damage: readonly string[];
}

/** A result that cannot be drawn costs only its own chapter. */
function render(contents: Contents, outcomes: readonly Outcome[], draw: (all: readonly Outcome[]) => string): Rendered {
  const damage = contents.damaged.map((name) => `${name}: ${contents.missing[name].reason}`);
  try {
    return { html: draw(outcomes), sound: outcomes, damage };
  } catch {
    const sound = outcomes.map((outcome): Outcome => {
      try {
        draw([outcome]);
        return outcome;
      } catch (error) {
        const failure = damagedResult(String(error));
        damage.push(`${outcome.method.name}: ${failure.reason}`);
        return { method: outcome.method, ...failure };
      }
    });
    return { html: draw(sound), sound, damage };
  }
}

function digestOf({ results, missing }: Contents, { excerpts }: ReportChoices): string {
  return fingerprintOf([version, overview.version, results.map(({ fingerprint }) => fingerprint), missing, excerpts]);
}

/** Whether a recording's report shows the results that are beside it now. */
export async function isReportCurrent(
  folder: string,
  methods: readonly Method[],
  choices: ReportChoices,
): Promise<boolean> {
  const { reported } = await readStatus(folder);
  return (
    reported === digestOf(await readRecordingFolder(folder, methods), choices) &&
    !!(await readOwn(join(folder, 'report.html')))
  );
}

/** Writes a recording's report and its events in its folder, and returns a line on each damaged result. */
export async function writeRecordingReport(
  out: string,
  name: string,
  methods: readonly Method[],
  choices: ReportChoices,
  atHand: readonly Outcome[] = [],
): Promise<readonly string[]> {
  const folder = join(out, name);
  const contents = await readRecordingFolder(folder, methods);
  const outcomes = await loadOutcomes(folder, contents, [...RECORDS, ...methods], atHand);
  const options = {
    excerpts: choices.excerpts,
    command: repeatCommand([contents.results], methods),
    sharingCommand: 'restwave report FOLDER --no-excerpts',
  };
  const { html, sound, damage } = render(contents, outcomes, (all) => reportRecording(name, all, options));
  await writeEventFiles(folder, eventsTable(sound));
  await writeOwn(join(folder, 'report.html'), html);
  await updateStatus(folder, { reported: damage.length ? undefined : digestOf(contents, choices) });
  return damage;
}

/** Without a cohort, the report at the top of the output folder is that of one recording. */
export async function copyReportToTop(out: string, name: string): Promise<void> {
  const html = await readOwn(join(out, name, 'report.html'));
  if (html) await writeOwn(join(out, 'report.html'), html);
}

/** Before results change: a report that is out of date must not pass for a current one if the run is killed. */
export async function removeReports(out: string, name: string): Promise<void> {
  for (const folder of [join(out, name), out]) await removeOwn(join(folder, 'report.html'));
  for (const file of EVENT_FILES) await removeOwn(join(out, name, file));
}

function entryOf(out: string, { name, results, missing }: Member, attempted: readonly string[]): CohortEntry {
  const analysed = results.some(({ method }) => method !== overview.name);
  return {
    name,
    report: existsSync(join(out, name, 'report.html')) ? `${encodeURIComponent(name)}/report.html` : undefined,
    problems: describeMissing(missing, attempted).map(({ text }) => text),
    results: analysed ? results : [],
  };
}

/** Writes the cohort's table and report, and returns a line on each damaged group result. */
export async function writeCohortReport(
  out: string,
  names: readonly string[],
  methods: readonly Method[],
  terminal: Terminal,
): Promise<readonly string[]> {
  const members = await readMembers(out, names, methods);
  const attempted = methods
    .map(({ name }) => name)
    .filter((name) =>
      members.some(({ results, missing }) => missing[name] || results.some(({ method }) => method === name)),
    );
  const entries = members.map((member) => entryOf(out, member, attempted));
  const used = methods.filter(({ name }) => attempted.includes(name));
  const groups = await readGroups(out, members, used);
  const outcomes = await loadOutcomes(join(out, 'group'), groups, used);
  const command = repeatCommand(
    members.map(({ results }) => results),
    used,
  );
  const { html, damage } = render(groups, outcomes, (all) => reportCohort(entries, all, { command }));
  await writeOwn(join(out, 'group', 'subjects.csv'), encodeTable(cohortTable(entries)));
  const findings = findingsTable([{ ...groups, name: 'group' }, ...members]);
  await writeOwn(join(out, 'group', 'findings.csv'), encodeTable(findings));
  await writeOwn(join(out, 'report.html'), html);
  for (const { name, missing } of [...members, { ...groups, name: 'group' }]) {
    for (const { status, text } of describeMissing(missing, attempted))
      if (status === 'skipped') terminal.warn(`${name}: ${text}`);
  }
  return damage;
}
