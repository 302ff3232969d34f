import { join } from 'node:path';
import { listNames, type Method } from '@restwave/core';
import { Command } from 'commander';
import { findCohort, findResults } from '../cohort';
import type { Catalogue } from '../job';
import { withLock } from '../lock';
import { copyReportToTop, writeCohortReport, writeRecordingReport, type ReportChoices } from '../reports';
import { Terminal } from '../terminal';
import type { Exit } from '../usage';

/** Writes every report, and returns a line on each damaged result. */
async function rebuild(
  out: string,
  names: readonly string[],
  methods: readonly Method[],
  choices: ReportChoices,
  terminal: Terminal,
): Promise<string[]> {
  const damage: string[] = [];
  for (const [i, name] of names.entries()) {
    terminal.progress(name, i / names.length);
    const lines = await withLock(out, name, terminal, () => writeRecordingReport(out, name, methods, choices));
    damage.push(...lines.map((line) => `${name}: ${line}`));
  }
  if (names.length === 1) {
    await copyReportToTop(out, names[0]);
    return damage;
  }
  const cohort = await findCohort(out, methods);
  const others = names.filter((name) => !cohort.includes(name));
  if (others.length) terminal.warn(`Not part of the last cohort, and so left out of its report: ${listNames(others)}.`);
  const lines = await writeCohortReport(out, cohort, methods, terminal);
  return [...damage, ...lines.map((line) => `group: ${line}`)];
}

async function report(
  out: string,
  methods: readonly Method[],
  choices: ReportChoices,
  terminal: Terminal,
): Promise<number> {
  const names = await findResults(out, methods, terminal);
  const damage = await withLock(out, 'group', terminal, () => rebuild(out, names, methods, choices, terminal));
  for (const line of damage) terminal.error(line);
  terminal.say(`Report: ${join(out, 'report.html')}`);
  return damage.length === 0 ? 0 : 1;
}

export function reportCommand({ methods }: Catalogue, exit: Exit): Command {
  return new Command('report')
    .description('Rebuild the reports from all the results stored in a folder')
    .argument('<folder>', 'The --out folder of earlier runs')
    .option('--no-excerpts', 'Leave the excerpts of the signals out of the reports, for sharing')
    .option('--quiet', 'Print errors only')
    .action(async (out: string, { quiet, excerpts }: ReportChoices & { quiet?: boolean }) =>
      exit(await report(out, methods, { excerpts }, new Terminal(quiet))),
    );
}
