import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { renderReport, renderTable } from '../index';

const parse = (html: string) => parseHTML(html).document;

test('text from any field stays text', () => {
  const text = '"><i>&amp;';
  const axis = { label: text, unit: text, categories: [text] };
  const layers = [{ mark: 'text', label: text, x: [0], y: [0], text: [text] }];
  const figure = { title: text, caption: text, panels: [{ kind: 'chart', title: text, x: axis, y: axis, layers }] };
  const section = {
    title: text,
    paragraphs: [text],
    tables: [{ name: text, columns: { [text]: [text] } }],
    figures: [figure],
  };
  const notes = [{ title: text, items: [text] }];
  const chapter = {
    id: text,
    title: text,
    lead: text,
    warnings: [text],
    links: [{ text, href: text }],
    sections: [section],
    notes,
    listings: [{ title: text, text, file: text }],
    findings: [{ id: text, statement: text, reason: text, verdict: 'untested', value: null, null: {} }],
    status: text,
  };
  const summary = { facts: [{ label: text, value: text }], warnings: [text], paragraphs: [text] };
  const glossary = [{ term: text, definition: text }];
  const html = renderReport({ title: text, subtitle: text, footer: text, summary, glossary, chapters: [chapter] });
  expect(html).not.toContain('<i>');
  expect(html.match(/<script/g)).toHaveLength(1);
  for (const selector of [
    'h1',
    'h2',
    'h3',
    'figcaption',
    '.rw-table th',
    '.rw-table td',
    'summary',
    'footer',
    '.rw-plot text',
    'pre',
    'dd',
    '.rw-term',
  ]) {
    expect(parse(html).querySelector(selector).textContent, selector).toBe(text);
  }
});

test('only relative and https addresses become links', () => {
  const allowed = ['a/result.json', '../b.csv', '#top', 'a/b:c', 'https://example.org/x'];
  const refused = [
    'javascript:void(0)',
    ' java\tscript:void(0)',
    'data:,x',
    'http://example.org',
    '//example.org',
    '\\\\example.org',
  ];
  const links = [...allowed, ...refused].map((href) => ({ text: 'link', href }));
  const page = parse(renderReport({ title: 'T', chapters: [{ id: 'c', title: 'C', links, sections: [] }] }));
  expect([...page.querySelectorAll('main a')].map((link) => link.getAttribute('href'))).toEqual(allowed);
});

test('the contents lead to every chapter and section', () => {
  const sections = ['One', 'Two'].map((title) => ({ title, paragraphs: [] }));
  const page = parse(renderReport({ title: 'T', chapters: ['a', 'b'].map((id) => ({ id, title: id, sections })) }));
  const targets = [...page.querySelectorAll('nav a')].map((link) =>
    page.getElementById(link.getAttribute('href').slice(1)),
  );
  expect(targets.map((target) => target.firstChild.textContent)).toEqual(['a', 'One', 'Two', 'b', 'One', 'Two']);
});

test('a table formats its cells, counts the rows that it leaves out, and refuses uneven columns', () => {
  const cells = parse(renderTable({ name: 't', columns: { a: [1.23456, NaN, null, true] } })).querySelectorAll('td');
  expect([...cells].map((cell) => cell.textContent)).toEqual(['1.23', 'n/a', 'n/a', 'yes']);
  expect(renderTable({ name: 't', columns: { a: new Float64Array(1500) } })).toContain('The first 200 of 1,500 rows.');
  expect(() => renderTable({ name: 't', columns: { a: [1], b: [] } })).toThrow(/"b" has 0 rows/);
});
