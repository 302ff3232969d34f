import { join } from 'node:path';
import { formatP, listNames, type Finding } from '@restwave/core';
import { readGroups, readMembers } from './cohort';
import { findMethod, type Catalogue, type Job } from './job';
import type { Terminal } from './terminal';

function lineOf(finding: Finding): string {
  const { verdict, statement, where = [], reason } = finding;
  const place = where.length ? `: ${listNames(where, 3)}` : '';
  const detail = { found: `${place} (${formatP(finding)})`, 'not found': '', untested: `. ${reason}` }[verdict];
  return `  ${verdict.padEnd(9)}  ${statement}${detail}`;
}

/** Prints the stored findings of the job's one recording, or of its group. */
export async function printVerdicts(job: Job, catalogue: Catalogue, terminal: Terminal): Promise<void> {
  const { out, quiet } = job.work;
  if (quiet) return;
  const methods = job.methods.map(({ name }) => findMethod(catalogue, name));
  const members = await readMembers(
    out,
    job.inputs.map(({ name }) => name),
    methods,
  );
  const alone = members.length === 1;
  const { results } = alone ? members[0] : await readGroups(out, members, methods);
  const lines = results.flatMap(({ method, findings = [] }) =>
    findings.length ? [method, ...findings.map(lineOf)] : [],
  );
  if (lines.length === 0) return;
  const heading = alone
    ? `Findings of ${members[0].name}, against noise`
    : `Findings of the group, against noise; each recording's are in ${join(out, 'group', 'findings.csv')}`;
  terminal.say(['', heading, ...lines].join('\n'));
}
