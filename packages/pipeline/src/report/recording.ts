import { formatNumber, parseOptions, type StoredResult } from '@restwave/core';
import type { Chapter } from '@restwave/plot';
import { z } from 'zod';
import { counted } from '../log';
import type { Outcome } from '../outcome';
import { overview } from '../overview';
import { seriousWarnings } from '../warnings';
import { chapterOf, isAnalysis } from './chapters';
import { eventChapter } from './events';
import { manuscriptChapter } from './manuscript';
import { READING, renderPage, type ReportOptions } from './page';
import { qualityFacts } from './quality';

const reportOptions = z.strictObject({
  excerpts: z.boolean().default(true),
  command: z.string().optional(),
  sharingCommand: z.string().optional(),
});

function withoutExcerpts(chapter: Chapter): Chapter {
  const sections = chapter.sections.map((section) => ({
    ...section,
    figures: section.figures?.filter(({ excerpt }) => !excerpt),
  }));
  return { ...chapter, sections };
}

function holdsExcerpts({ sections, events }: Chapter): boolean {
  const figures = sections.flatMap((section) => section.figures ?? []);
  return figures.some(({ excerpt }) => excerpt) || !!events?.lanes.some(({ excerpts }) => excerpts);
}

function describeData({ channels, sampleRate, duration }: NonNullable<StoredResult['measures']> = {}): string {
  if (!channels) return '';
  return `The recording had ${formatNumber(duration)} s of signal in ${counted(channels, 'channel')}, at ${formatNumber(sampleRate, 6)} Hz.`;
}

/** One recording's report: a single HTML file that works offline. */
export function reportRecording(name: string, outcomes: readonly Outcome[], options: ReportOptions = {}): string {
  const { excerpts, command, sharingCommand } = parseOptions(reportOptions, options);
  const results = outcomes.flatMap((outcome) => (outcome.status === 'done' ? [outcome.stored] : []));
  const stored = results.find(({ method }) => method === overview.name);
  const warnings = stored ? seriousWarnings(stored) : [];
  const chaptersOf = (analyses: boolean): Chapter[] =>
    outcomes
      .filter(({ method }) => isAnalysis(method) === analyses)
      .map((outcome) => chapterOf(outcome, warnings))
      .map((chapter) => (excerpts ? chapter : withoutExcerpts(chapter)));
  const chapters = [
    ...eventChapter(outcomes, excerpts),
    ...chaptersOf(false),
    ...chaptersOf(true),
    ...manuscriptChapter(outcomes, { opening: describeData(stored?.measures), command }),
  ];
  const sharing = chapters.some(holdsExcerpts)
    ? `This file holds short excerpts of the signals.${sharingCommand ? ` To share it without them, run: ${sharingCommand}` : ''}`
    : 'This file holds no excerpts of the signals.';
  const reading = results.some(({ findings }) => findings?.length) ? [READING] : [];
  const summary = { facts: qualityFacts([results]), warnings, paragraphs: [...reading, sharing] };
  return renderPage({ title: name, subtitle: 'Restwave report', summary, chapters });
}
