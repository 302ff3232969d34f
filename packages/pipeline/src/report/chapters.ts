import { parseOptions, type Method, type Section, type StoredResult } from '@restwave/core';
import { onCortex, type Chapter } from '@restwave/plot';
import { atlasRecord } from '../atlas';
import { cleaning } from '../cleaning';
import type { Outcome } from '../outcome';
import { overview } from '../overview';
import { seriousWarnings } from '../warnings';
import { citeInFull } from './references';

/** Whether it is one of the analyses, and not a record of what they share. */
export function isAnalysis({ name }: Pick<Method, 'name'>): boolean {
  return ![overview, cleaning, atlasRecord].some((record) => record.name === name);
}

export function sectionsOnCortex(sections: readonly Section[], cortex: StoredResult['cortex']): Section[] {
  return sections.map((section) => ({
    ...section,
    figures: section.figures?.map((figure) => onCortex(figure, cortex)),
  }));
}

/** What figures are made from. */
export type Described = Pick<StoredResult, 'results' | 'recording' | 'options' | 'cortex'> &
  Partial<Pick<StoredResult, 'subjects' | 'people' | 'findings'>>;

export function sectionsOf(method: Method, stored: Described): readonly Section[] {
  const { results, recording, options, subjects, findings = [] } = stored;
  const resolved = parseOptions(method.options, options);
  const sections =
    subjects && method.group
      ? method.group.describe(results, recording.channels, resolved, findings, stored.people ?? subjects)
      : method.describe(results, recording.channels, resolved, findings);
  return sectionsOnCortex(sections, stored.cortex);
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
    { title: 'Paper to cite', items: [citeInFull(method.citation)] },
  ];
}

function statusOf(method: Method, { findings }: StoredResult): string | undefined {
  if (!isAnalysis(method) || findings?.length) return undefined;
  return method.test
    ? 'This result holds no test against noise. Run the analysis again to get one.'
    : 'This method has no test against noise.';
}

/** A method's chapter, without the warnings that the summary has already given. */
export function chapterOf(outcome: Outcome, alreadySaid: readonly string[]): Chapter {
  const { name: id, title, summary: lead } = outcome.method;
  if (outcome.status !== 'done') {
    const warning = `${outcome.status === 'skipped' ? 'Skipped' : 'Failed'}. ${outcome.reason}`;
    return { id, title, lead, sections: [], warnings: [warning], status: warning.split('\n')[0] };
  }
  const { method, stored } = outcome;
  const sections = outcome.sections ?? sectionsOf(method, stored);
  const routine = stored.routineWarnings ?? [];
  return {
    id,
    title,
    lead:
      method === cleaning || method === atlasRecord
        ? [lead, ...stored.preprocessing.map(({ description }) => description)].join(' ')
        : lead,
    warnings: seriousWarnings(stored).filter((warning) => !alreadySaid.includes(warning)),
    findings: stored.findings,
    status: statusOf(method, stored),
    sections,
    folded: method === cleaning || sections.some(({ figures }) => figures?.some(({ main }) => main)),
    notes: [{ title: `Routine notes (${routine.length})`, items: routine }, ...notesOf(method, stored)],
  };
}
