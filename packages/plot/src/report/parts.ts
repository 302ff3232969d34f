// Small pieces of markup that several parts of a report use.
import { element, textElement } from '../markup';
import type { Chapter } from './types';

export function sectionId(chapter: Chapter, index: number): string {
  return `${chapter.id}--${index + 1}`;
}

export function list(items: readonly string[]): string {
  return `<ul>${items.map((item) => textElement('li', item)).join('')}</ul>`;
}

/** Markup that is hidden until its summary is opened; nothing if there is none. */
export function fold(summary: string, content: string, className?: string): string {
  return content && element('details', { class: className }, element('summary', {}, summary) + content);
}

const MOST_WARNINGS = 5;

export function renderWarnings(warnings: readonly string[]): string {
  if (warnings.length === 0) return '';
  const rest = warnings.slice(MOST_WARNINGS);
  return element('div', { class: 'rw-warnings', role: 'note' }, [
    textElement('strong', warnings.length > 1 ? 'Warnings' : 'Warning'),
    list(warnings.slice(0, MOST_WARNINGS)),
    rest.length ? fold(`${rest.length} more`, list(rest)) : '',
  ]);
}
