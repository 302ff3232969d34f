import type { Section, StoredResult, Table } from '@restwave/core';
import { renderReport, type Chapter } from '@restwave/plot';
import { version } from '../../package.json';
import { findOutliers } from '../artefacts';
import { counted } from '../log';
import type { Outcome } from '../outcome';
import { overview } from '../overview';
import { chapterOf } from './chapters';
import { qualityFacts } from './quality';

const FOOTER = `Made by Restwave ${version}. Every number behind these plots is in the result.json of its method.`;

const READING =
  'The null is data like yours, but without the effect. The bar is the range of 95% of its draws. A verdict also allows for the number of questions, so on noise a method finds something in one run of twenty. “Not found” does not show that an effect is absent, and “found” does not show that the brain is its cause.';

/** One recording's report: a single HTML file that works offline. */
export function reportRecording(name: string, outcomes: readonly Outcome[]): string {
  const results = outcomes.flatMap((outcome) => (outcome.status === 'done' ? [outcome.stored] : []));
  const warnings = results.find(({ method }) => method === overview.name)?.warnings ?? [];
  return renderReport({
    title: name,
    subtitle: 'Restwave report',
    summary: { facts: qualityFacts([results]), warnings, paragraphs: [READING] },
    chapters: outcomes.map((outcome) => chapterOf(outcome, warnings)),
    footer: FOOTER,
  });
}

/** One recording of a cohort, as its table and report show it. */
export interface CohortEntry {
  readonly name: string;
  /** The address of its own report, relative to the cohort's. */
  readonly report?: string;
  /** Whatever has no result, and why. */
  readonly problems: readonly string[];
  readonly results: readonly Pick<StoredResult, 'method' | 'input' | 'measures'>[];
}

/** One row a recording, and one column, named `method_measure`, for each headline number. */
export function cohortTable(entries: readonly CohortEntry[]): Table {
  const rows = entries.map(
    ({ results }) =>
      new Map(
        results.flatMap(({ method, measures = {} }) =>
          Object.entries(measures).map(([name, value]) => [`${method}_${name}`, value]),
        ),
      ),
  );
  const names = [...new Set(rows.flatMap((row) => [...row.keys()]))];
  return {
    name: 'subjects',
    columns: {
      subject: entries.map(({ name }) => name),
      file: entries.map(({ results }) => results[0]?.input.name ?? null),
      complete: entries.map(({ problems }) => problems.length === 0),
      ...Object.fromEntries(names.map((name) => [name, rows.map((row) => row.get(name) ?? null)])),
    },
  };
}

function measureSections(entries: readonly CohortEntry[]): Section[] {
  const { subject, ...columns } = cohortTable(entries).columns;
  return [...new Set(entries.flatMap(({ results }) => results.map(({ method }) => method)))].map((method) => {
    const own = Object.entries(columns).flatMap(([name, values]) =>
      name.startsWith(`${method}_`) ? [[name.slice(method.length + 1), values]] : [],
    );
    return {
      title: method,
      paragraphs: [],
      tables: [{ name: '', columns: { subject, ...Object.fromEntries(own) } }],
    };
  });
}

/** A cohort's report: links to each recording's, each method's group analysis, and the table of measures. */
export function reportCohort(entries: readonly CohortEntry[], groups: readonly Outcome[]): string {
  const recordings: Chapter = {
    id: 'recordings',
    title: 'The recordings',
    lead: 'Each has its own report, with its own warnings.',
    warnings: [
      ...entries.flatMap(({ name, problems }) => problems.map((problem) => `${name}: ${problem}`)),
      ...findOutliers(entries),
    ],
    links: entries.flatMap(({ name, report }) => (report ? [{ text: name, href: report }] : [])),
    sections: [],
  };
  const measures: Chapter = {
    id: 'measures',
    title: 'Measures of each recording',
    lead: 'In SI units. The file group/subjects.csv holds them all, one row a recording.',
    sections: measureSections(entries),
  };
  return renderReport({
    title: counted(entries.length, 'recording'),
    subtitle: 'Restwave group report',
    summary: { paragraphs: [READING] },
    chapters: [recordings, ...groups.map((outcome) => chapterOf(outcome, [])), measures],
    footer: FOOTER,
  });
}
