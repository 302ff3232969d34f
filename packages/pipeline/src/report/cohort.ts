import type { ChartPanel, Finding, Section, StoredResult, Table } from '@restwave/core';
import type { Chapter } from '@restwave/plot';
import { findOutliers } from '../artefacts';
import { counted } from '../log';
import type { Outcome } from '../outcome';
import { overview } from '../overview';
import { seriousWarnings } from '../warnings';
import { chapterOf } from './chapters';
import { manuscriptChapter } from './manuscript';
import { READING, renderPage, type ReportOptions } from './page';
import { qualityColumns, qualityFacts } from './quality';

/** One recording of a cohort, as its table and report show it. */
export interface CohortEntry {
  readonly name: string;
  /** The address of its own report, relative to the cohort's. */
  readonly report?: string;
  /** Whatever has no result, and why. */
  readonly problems: readonly string[];
  readonly results: readonly (Pick<StoredResult, 'method' | 'input' | 'measures'> &
    Partial<Pick<StoredResult, 'findings' | 'preprocessing' | 'warnings' | 'routineWarnings'>>)[];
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

function recordingsChapter(entries: readonly CohortEntry[]): Chapter {
  const countWarnings = ({ results, problems }: CohortEntry): number =>
    new Set([
      ...problems,
      ...results.flatMap(({ warnings = [], routineWarnings }) => seriousWarnings({ warnings, routineWarnings })),
    ]).size;
  const columns = {
    Recording: entries.map(({ name }) => name),
    Complete: entries.map(({ problems }) => problems.length === 0),
    Warnings: entries.map(countWarnings),
    ...qualityColumns(entries.map(({ results }) => results)),
  };
  return {
    id: 'recordings',
    title: 'The recordings',
    lead: 'Each name leads to its own report, with its warnings and its events.',
    index: { table: { name: '', columns }, hrefs: entries.map(({ report }) => report) },
    sections: [],
  };
}

/** Each recording's own answer to a question, where it has one. */
function answersTo({ id }: Finding, method: string, entries: readonly CohortEntry[]): { name: string; own: Finding }[] {
  return entries.flatMap(({ name, results }) => {
    const own = results.find((result) => result.method === method)?.findings?.find((other) => other.id === id);
    return own && own.verdict !== 'untested' ? [{ name, own }] : [];
  });
}

function answersPanel({ statement, unit }: Finding, answers: ReturnType<typeof answersTo>): ChartPanel {
  const x = [...answers.keys()];
  const ranges = answers.map(({ own }) => ({ low: own.null.low ?? NaN, high: own.null.high ?? NaN }));
  const values = (verdict: Finding['verdict']): number[] =>
    answers.map(({ own }) => (own.verdict === verdict ? (own.value ?? NaN) : NaN));
  const middles = ranges.map(({ low, high }) => (low + high) / 2);
  const error = ranges.map(({ low, high }) => (high - low) / 2);
  return {
    kind: 'chart',
    title: `${statement}?`,
    x: { label: 'Recording', categories: answers.map(({ name }) => name) },
    y: { label: 'Value', unit },
    layers: [
      { mark: 'points', label: 'Null', color: 'muted', x, y: middles, error },
      { mark: 'points', label: 'Found', color: 0, x, y: values('found') },
      { mark: 'points', label: 'Not found', color: 1, x, y: values('not found') },
    ],
  };
}

/** A group's chapter, with how many of its recordings have each finding on their own. */
function groupChapter(outcome: Outcome, entries: readonly CohortEntry[]): Chapter {
  const chapter = chapterOf(outcome, []);
  const asked = (chapter.findings ?? []).map((finding) => ({
    finding,
    answers: answersTo(finding, chapter.id, entries),
  }));
  const findings = asked.map(({ finding, answers }) => {
    const found = answers.filter(({ own }) => own.verdict === 'found').length;
    return { ...finding, remark: answers.length ? `${found} of ${answers.length} alone` : undefined };
  });
  const panels = asked.flatMap(({ finding, answers }) => (answers.length ? [answersPanel(finding, answers)] : []));
  const caption =
    'Where a question searches over channels or frequencies, each recording shows its own most extreme one.';
  const figures = [{ title: "Each recording's value against its own null", caption, panels }];
  const each = panels.length ? [{ title: 'Recording by recording', paragraphs: [], figures }] : [];
  return { ...chapter, findings, sections: [...chapter.sections, ...each] };
}

/** A cohort's report: the group's findings, the recordings and their quality, each group analysis, and the measures. */
export function reportCohort(
  entries: readonly CohortEntry[],
  groups: readonly Outcome[],
  { command }: Pick<ReportOptions, 'command'> = {},
): string {
  const all = entries.flatMap(({ results }) => results);
  const warnings = [
    ...entries.flatMap(({ name, problems }) => problems.map((problem) => `${name}: ${problem}`)),
    ...findOutliers(entries),
    ...entries.flatMap(({ name, results }) => {
      const { warnings: own = [] } = results.find(({ method }) => method === overview.name) ?? {};
      return own.map((warning) => `${name}: ${warning}`);
    }),
  ];
  const chapters = groups.map((outcome) => groupChapter(outcome, entries));
  const facts = qualityFacts(entries.map(({ results }) => results));
  const paragraphs = [
    'The numbers at the top are medians over the recordings.',
    ...(chapters.some(({ findings }) => findings?.length)
      ? [
          'A value is the mean over the recordings. “3 of 4 alone” counts those in which it is found on their own.',
          READING,
        ]
      : []),
  ];
  const measures: Chapter = {
    id: 'measures',
    title: 'Measures of each recording',
    lead: 'In SI units. The file group/subjects.csv holds them all, one row a recording.',
    sections: measureSections(entries),
    folded: true,
  };
  const manuscript = manuscriptChapter(groups, {
    opening: `There were ${counted(entries.length, 'recording')}.`,
    command,
    stepsOf: (name) =>
      all.flatMap(({ method, preprocessing }) => (method === name && preprocessing ? [preprocessing] : [])),
  });
  return renderPage({
    title: counted(entries.length, 'recording'),
    subtitle: 'Restwave group report',
    summary: { facts, warnings, paragraphs: [paragraphs.join(' ')] },
    chapters: [recordingsChapter(entries), ...chapters, measures, ...manuscript],
  });
}
