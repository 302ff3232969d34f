import type { Section } from '@restwave/core';
import { element, escapeText, link, textElement } from '../markup';
import { drawTable, renderTable } from '../table';
import { renderEventBrowser } from './event-browser';
import { renderWithNumbers } from './figure';
import type { Linker } from './glossary';
import { fold, list, renderWarnings, sectionId } from './parts';
import type { Chapter } from './types';

function renderSection(section: Section, id: string, folded: boolean, linkTerms: Linker): string {
  const { title, paragraphs, tables = [], figures = [] } = section;
  const heading = textElement('h3', title);
  const text = paragraphs.map((paragraph) => paragraph && element('p', {}, linkTerms(paragraph))).join('');
  const main = figures.filter((figure) => folded && figure.main);
  const others = figures.filter((figure) => !main.includes(figure));
  const rest = [...tables.map(renderTable), ...others.map(renderWithNumbers)].join('');
  if (!folded) return element('section', { id }, heading + text + rest);
  if (main.length === 0) return fold(heading, element('div', { id }, text + rest), 'rw-section');
  const names = [...others.map((figure) => figure.title), ...(tables.length ? ['Tables'] : [])];
  const more = fold(escapeText(`More: ${names.join(' · ')}`), rest);
  return element('section', { id }, [heading, text, ...main.map(renderWithNumbers), more]);
}

export function renderChapter(chapter: Chapter, linkTerms: Linker): string {
  const { index, events, listings = [] } = chapter;
  const { id, title, lead, warnings = [], links = [], sections, notes = [], folded = false } = chapter;
  const folds = notes.map(({ title, items }) => (items.length ? fold(escapeText(title), list(items)) : '')).join('');
  const anchors = links.map(({ text, href }) => link(text, href));
  return element('section', { id }, [
    textElement('h2', title),
    lead ? element('p', { class: 'rw-lead' }, linkTerms(lead)) : '',
    renderWarnings(warnings),
    index ? drawTable(index.table, index.hrefs ?? []) : '',
    events ? renderEventBrowser(events) : '',
    ...sections.map((section, i) => renderSection(section, sectionId(chapter, i), folded, linkTerms)),
    ...listings.map(({ title, text, file }) =>
      fold(escapeText(title), textElement('pre', text, { 'data-file': file })),
    ),
    folds && element('div', { class: 'rw-notes' }, folds),
    links.length ? element('p', { class: 'rw-small' }, anchors.join(' · ')) : '',
  ]);
}
