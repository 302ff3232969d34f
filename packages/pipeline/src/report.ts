import { parseOptions, type Citation, type Method, type Section, type StoredResult, type Table } from '@restwave/core';
import { renderReport, type Chapter } from '@restwave/plot';
import { version } from '../package.json';
import { findOutliers } from './artefacts';
import { cleaning } from './cleaning';
import { counted } from './log';
import type { Outcome } from './outcome';
import { overview } from './overview';

const FOOTER = `Made by Restwave ${version}. Every number behind these plots is in the result.json of its method.`;

function cite({ authors, year, title, journal, doi }: Citation): string {
  return [`${authors} (${year})`, title, journal, doi && `doi:${doi}`].filter(Boolean).join('. ');
}

function sectionsOf(
  method: Method,
  { results, recording, options, subjects, findings }: StoredResult,
): readonly Section[] {
  const describer = subjects && method.group ? method.group : method;
  return describer.describe(results, recording.channels, parseOptions(method.options, options), findings ?? []);
}

function notesOf(method: Method, stored: StoredResult): NonNullable<Chapter['notes']> {
  const steps = stored.preprocessing.map(({ description }) => description);
  const options = Object.entries({ ...stored.options, seed: stored.seed }).map(
    ([name, value]) => `${name}: ${JSON.stringify(value)}`,
  );
  const done = {
    title: 'What was done first',
    items: steps.length ? steps : ['Nothing: the samples were used as stored.'],
  };
  const channels = { title: `Channels (${stored.channels.length})`, items: [stored.channels.join(', ')] };
  if (method === overview)
    return [
      { title: 'File', items: [stored.input.name, `SHA-256 ${stored.input.sha256 || 'unknown'}`] },
      done,
      channels,
    ];
  return [
    stored.subjects ? { title: `Recordings (${stored.subjects.length})`, items: [stored.subjects.join(', ')] } : done,
    channels,
    { title: `Options (version ${stored.version})`, items: options },
    { title: 'Paper to cite', items: [cite(method.citation)] },
  ];
}

/** Warnings about the recording as a whole stand once, in the overview. */
function chapterOf(outcome: Outcome, alreadySaid: readonly string[]): Chapter {
  const { name: id, title, summary: lead } = outcome.method;
  if (outcome.status !== 'done') {
    return {
      id,
      title,
      lead,
      sections: [],
      warnings: [`${outcome.status === 'skipped' ? 'Skipped' : 'Failed'}. ${outcome.reason}`],
    };
  }
  const { method, stored } = outcome;
  const warnings = stored.warnings.filter((warning) => method === overview || !alreadySaid.includes(warning));
  return { id, title, lead, warnings, sections: [...sectionsOf(method, stored)], notes: notesOf(method, stored) };
}

function statusOf(outcome: Outcome): string {
  if (outcome.status !== 'done') return `${outcome.status}: ${outcome.reason.split('\n')[0]}`;
  return outcome.stored.preprocessing.map(({ description }) => description).join(' ') || 'Samples as stored.';
}

/** One recording's report: a single HTML file that works offline. */
export function reportRecording(name: string, outcomes: readonly Outcome[]): string {
  const first = outcomes.find(({ method }) => method === overview);
  const chapters = outcomes.map((outcome) => chapterOf(outcome, first?.status === 'done' ? first.stored.warnings : []));
  const others = outcomes.filter(({ method }) => method !== overview && method !== cleaning);
  const columns = { Method: others.map(({ method }) => method.name), Steps: others.map(statusOf) };
  const summary = { title: 'What was done', paragraphs: [], tables: [{ name: 'Before each method', columns }] };
  return renderReport({
    title: name,
    subtitle: 'Restwave report',
    chapters: chapters.map((chapter) =>
      chapter.id === overview.name ? { ...chapter, sections: [...chapter.sections, summary] } : chapter,
    ),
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
    chapters: [recordings, ...groups.map((outcome) => chapterOf(outcome, [])), measures],
    footer: FOOTER,
  });
}
