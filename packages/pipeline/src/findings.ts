import type { Finding, StoredResult, Table } from '@restwave/core';

/** A recording or a group, by its name, with the results that it has. */
export interface NamedResults {
  readonly name: string;
  readonly results: readonly Pick<StoredResult, 'method' | 'findings'>[];
}

/** One row for each finding of each method of each recording or group. */
export function findingsTable(entries: readonly NamedResults[]): Table {
  const rows = entries.flatMap(({ name, results }) =>
    results.flatMap(({ method, findings = [] }) => findings.map((finding) => ({ name, method, finding }))),
  );
  const column = (pick: (finding: Finding) => string | number | null | undefined): (string | number | null)[] =>
    rows.map(({ finding }) => pick(finding) ?? null);
  return {
    name: 'findings',
    columns: {
      subject: rows.map(({ name }) => name),
      method: rows.map(({ method }) => method),
      id: column(({ id }) => id),
      statement: column(({ statement }) => statement),
      verdict: column(({ verdict }) => verdict),
      p: column(({ p }) => p),
      measure: column(({ measure }) => measure),
      cell: column(({ cell }) => cell),
      value: column(({ value }) => value),
      unit: column(({ unit }) => unit),
      null: column((finding) => finding.null.kind),
      draws: column((finding) => finding.null.draws),
      low: column((finding) => finding.null.low),
      high: column((finding) => finding.null.high),
      reason: column(({ reason }) => reason),
    },
  };
}
