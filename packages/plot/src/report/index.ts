import { element, escapeText, textElement } from '../markup';
import script from '../page/script.json';
import { figureCss } from '../styles';
import { renderChapter } from './chapter';
import { createGlossary, GLOSSARY } from './glossary';
import { sectionId } from './parts';
import { reportCss } from './styles';
import { renderSummary, SUMMARY } from './summary';
import type { Chapter, Report } from './types';

const POLICY = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src '${script.hash}'`;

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
export function renderReport({ title, subtitle, summary, chapters, glossary: terms = [], footer }: Report): string {
  const glossary = createGlossary(terms);
  const opening = summary ? renderSummary(summary, chapters, glossary.createLinker()) : '';
  const parts = chapters.map((chapter) => renderChapter(chapter, glossary.createLinker()));
  const definitions = glossary.render();
  const contents = [
    ...(opening ? [{ ...SUMMARY, sections: [] }] : []),
    ...chapters,
    ...(definitions ? [{ ...GLOSSARY, sections: [] }] : []),
  ];
  const head = [
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width,initial-scale=1">',
    element('meta', { 'http-equiv': 'Content-Security-Policy', content: POLICY }),
    element('title', {}, escapeText(title)),
    element('style', {}, reportCss + figureCss),
  ];
  const body = [
    element('header', {}, textElement('h1', title) + textElement('p', subtitle, { class: 'rw-subtitle' })),
    renderContents(contents),
    element('main', {}, [opening, ...parts, definitions].join('\n')),
    textElement('footer', footer),
    element('script', {}, script.text),
  ];
  return `<!doctype html>\n${element('html', { lang: 'en' }, element('head', {}, head) + element('body', {}, body))}\n`;
}
