import type { Section } from '@restwave/core';
import { renderFigure } from '../figure';
import { element, escapeText, link, textElement } from '../markup';
import { renderTable } from '../table';
import { fold, list, renderWarnings, sectionId } from './parts';
import type { Chapter } from './types';

function renderSection({ title, paragraphs, tables = [], figures = [] }: Section, id: string, folded: boolean): string {
  const heading = textElement('h3', title);
  const text = paragraphs.map((paragraph) => textElement('p', paragraph)).join('');
  const main = figures.filter((figure) => folded && figure.main);
  const others = figures.filter((figure) => !main.includes(figure));
  const rest = [...tables.map((table) => renderTable(table)), ...others.map(renderFigure)].join('');
  if (!folded) return element('section', { id }, heading + text + rest);
  if (main.length === 0) return fold(heading, element('div', { id }, text + rest), 'rw-section');
  const names = [...others.map((figure) => figure.title), ...(tables.length ? ['Tables'] : [])];
  const more = fold(escapeText(`More: ${names.join(' · ')}`), rest);
  return element('section', { id }, [heading, text, ...main.map(renderFigure), more]);
}

export function renderChapter(chapter: Chapter): string {
  const { id, title, lead, warnings = [], links = [], sections, notes = [], folded = false } = chapter;
  const folds = notes.map(({ title, items }) => (items.length ? fold(escapeText(title), list(items)) : '')).join('');
  const anchors = links.map(({ text, href }) => link(text, href));
  return element('section', { id }, [
    textElement('h2', title),
    textElement('p', lead, { class: 'rw-lead' }),
    renderWarnings(warnings),
    ...sections.map((section, i) => renderSection(section, sectionId(chapter, i), folded)),
    folds && element('div', { class: 'rw-notes' }, folds),
    links.length ? element('p', { class: 'rw-small' }, anchors.join(' · ')) : '',
  ]);
}
