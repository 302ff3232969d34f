import { element, escapeText, textElement } from '../markup';
import { figureCss } from '../styles';
import { renderChapter } from './chapter';
import { sectionId } from './parts';
import { reportCss } from './styles';
import { renderSummary, SUMMARY } from './summary';
import type { Chapter, Report } from './types';

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

function renderContents(chapters: readonly Chapter[]): string {
  const link = (text: string, id: string): string => textElement('a', text, { href: `#${id}` });
  const items = chapters.map((chapter) => {
    const parts = chapter.sections.map(({ title }, i) => link(title, sectionId(chapter, i))).filter(Boolean);
    const below = parts.length > 1 ? element('small', {}, parts) : '';
    return element('li', {}, link(chapter.title, chapter.id) + below);
  });
  return items.length ? element('nav', { 'aria-label': 'Contents' }, element('ol', {}, items)) : '';
}

/** A report as one HTML file, which loads nothing and reads without its script. */
export function renderReport({ title, subtitle, summary, chapters, footer }: Report): string {
  const head = [
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width,initial-scale=1">',
    element('meta', { 'http-equiv': 'Content-Security-Policy', content: POLICY }),
    element('title', {}, escapeText(title)),
    element('style', {}, reportCss + figureCss),
  ];
  const body = [
    element('header', {}, textElement('h1', title) + textElement('p', subtitle, { class: 'rw-subtitle' })),
    renderContents([...(summary ? [{ ...SUMMARY, sections: [] }] : []), ...chapters]),
    element('main', {}, [summary ? renderSummary(summary, chapters) : '', ...chapters.map(renderChapter)].join('\n')),
    textElement('footer', footer),
  ];
  return `<!doctype html>\n${element('html', { lang: 'en' }, element('head', {}, head) + element('body', {}, body))}\n`;
}
