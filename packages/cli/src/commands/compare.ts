import { basename, join } from 'node:path';
import { formatP, listNames, RestwaveError, type DesignEntry, type Method } from '@restwave/core';
import { readOptions } from '@restwave/io';
import { readDesign, readResult, writeResult } from '@restwave/io/node';
import {
  applyDesign,
  compareRecordings,
  comparisonOptions,
  comparisonTables,
  designOfName,
  reduceResult,
  reportComparison,
  type ComparedRecording,
  type ComparedResult,
  type Comparison,
} from '@restwave/pipeline';
import { Command } from 'commander';
import { z } from 'zod';
import { findCohort, findResults, readMembers } from '../cohort';
import { addFlags, collectFlags } from '../flags';
import { findMethod, workFlags, type Catalogue } from '../job';
import { withLock } from '../lock';
import { moveAsideIfForeign, writeOwn } from '../outputs';
import { flagsOf } from '../repeat';
import { describeMissing, readStatus, type Header, RECORDS } from '../store';
import { designOptions, designPath, studyFlags } from '../study';
import { Terminal } from '../terminal';
import { parseFlags, UsageError } from '../usage';

const compareFlags = z.strictObject({
  ...comparisonOptions.shape,
  design: studyFlags.shape.design.describe('A table of recordings or of subjects; by default the design of the run'),
  methods: z.array(z.string()).min(1).optional().describe('The methods to test; by default all that have results'),
  ...readOptions.pick({ textEncoding: true, decimalMark: true }).shape,
  quiet: workFlags.shape.quiet,
});

type Flags = z.output<typeof compareFlags>;

/** Without a table, the recordings are those of the last cohort. A table can name any in the folder. */
async function findDesign(
  out: string,
  stored: readonly string[],
  flags: Flags,
  methods: readonly Method[],
  terminal: Terminal,
): Promise<DesignEntry[]> {
  const { design = [] } = await readStatus(join(out, 'group'));
  const entriesOf = (names: readonly string[]): DesignEntry[] =>
    names.map((name) => design.find(({ recording }) => recording === name) ?? designOfName(name));
  if (!flags.design) return entriesOf(await findCohort(out, methods));
  const options = designOptions(flags, terminal);
  return applyDesign(entriesOf(stored), await readDesign(designPath(flags.design), options), options);
}

/** Reads only the arrays of the maps, and keeps only what is compared. */
async function readRecordings(
  out: string,
  entries: readonly DesignEntry[],
  methods: readonly Method[],
  warnings: string[],
): Promise<ComparedRecording[]> {
  const reduced = new Map<Header, ComparedResult>();
  const known = [...RECORDS, ...methods];

  async function read(folder: string): Promise<Header> {
    const [method] = known.filter(({ name }) => name === basename(folder));
    const stored = await readResult(folder, { keys: method.maps ? method.mapKeys : [] });
    const { results: _results, evidence: _evidence, excerpts: _excerpts, ...header } = stored;
    try {
      reduced.set(header, reduceResult(method, stored));
    } catch (cause) {
      throw new RestwaveError('corrupt-file', `Its maps cannot be made: ${cause}.`, { cause });
    }
    return header;
  }

  const names = entries.map(({ recording }) => recording);
  const members = await readMembers(out, names, methods, read);
  const attempted = methods.map(({ name }) => name);
  const problems = members.map(({ missing }) => describeMissing(missing, attempted).map(({ text }) => text));
  for (const problem of new Set(problems.flat()))
    warnings.push(`${listNames(names.filter((_, i) => problems[i].includes(problem)))}: ${problem}`);
  return members.map(({ results }, i) => ({
    ...entries[i],
    results: results.some(({ method }) => attempted.includes(method))
      ? results.flatMap((header) => reduced.get(header) ?? [])
      : [],
  }));
}

function printFindings({ findings = [], results: { by, levels, paired } }: Comparison, terminal: Terminal): void {
  const tested = findings.filter(({ verdict }) => verdict !== 'untested');
  const found = tested.filter(({ verdict }) => verdict === 'found');
  const question = levels.length ? `${by} (${levels.join(', ')})` : `${by}, as a number`;
  terminal.say(
    `By ${question}, ${paired ? 'paired' : 'unpaired'}: ${found.length} of ${tested.length} tests found a difference.`,
  );
  for (const finding of found)
    terminal.say(`  ${finding.id}${finding.cell ? ` at ${finding.cell}` : ''} (${formatP(finding)})`);
}

async function compare(out: string, flags: Flags, catalogue: Catalogue): Promise<void> {
  const { design, methods: chosen, textEncoding: _encoding, decimalMark: _mark, quiet, ...options } = flags;
  const terminal = new Terminal(quiet);
  const methods = chosen?.map((name) => findMethod(catalogue, name)) ?? catalogue.methods;
  const stored = await findResults(out, catalogue.methods, terminal);
  const entries = await findDesign(out, stored, flags, catalogue.methods, terminal);
  const others = stored.filter((name) => !entries.some(({ recording }) => recording === name));
  const warnings = others.length
    ? [`Not in the ${design ? 'design' : 'last cohort'}, and so left out: ${listNames(others)}.`]
    : [];
  const recordings = await readRecordings(out, entries, methods, warnings);
  for (const warning of warnings) terminal.warn(warning);
  const result = compareRecordings(recordings, {
    ...options,
    onProgress: (fraction) => terminal.progress('Permuting', fraction),
    onWarning: (message) => terminal.warn(message),
  });
  const comparison = { ...result, warnings: [...warnings, ...result.warnings] };
  const typed = flagsOf(compareFlags, { ...flags, quiet: undefined, design: design && basename(design) });
  const html = reportComparison(comparison, { command: ['restwave compare FOLDER', ...typed].join(' ') });
  const folder = join(out, 'compare', options.by.replace(/[^\p{L}\d_-]/gu, '_'));
  await withLock(out, 'compare', terminal, async () => {
    await moveAsideIfForeign(join(folder, 'result.json'));
    await writeResult(folder, comparison, comparisonTables(comparison));
    await writeOwn(join(folder, 'report.html'), html);
  });
  printFindings(comparison, terminal);
  terminal.say(`Report: ${join(folder, 'report.html')}`);
}

export function compareCommand(catalogue: Catalogue): Command {
  const command = new Command('compare')
    .description('Compare conditions or groups among the results stored in a folder')
    .argument('<folder>', 'The --out folder of a cohort');
  return addFlags(command, compareFlags, 'Options').action(async (out: string) => {
    const flags = collectFlags(command, compareFlags);
    if (!flags.by) throw new UsageError('Name a factor or a numeric variable with --by, such as --by group.');
    await compare(out, parseFlags(compareFlags, flags), catalogue);
  });
}
