// The first screen: the quality of the data, and every finding against its null.
import { formatNumber, formatP, type Finding } from '@restwave/core';
import { element, escapeText, textElement } from '../markup';
import type { Linker } from './glossary';
import { renderWarnings, sectionId } from './parts';
import type { Chapter, Summary } from './types';

const STRIP_WIDTH = 150;
/** Every null's range is drawn at the same place, so that rows can be compared at a glance. */
const NULL_WIDTH = 36;
const VERDICTS = { found: 'Found', 'not found': 'Not found', untested: 'Untested' };

/** The value as a dot against its null's range as a bar. A value beyond the strip is an arrow at its end. */
function drawStrip({ value, null: { low, high }, verdict }: Finding): string {
  if (value === null || low === null || high === null) return '';
  const middle = STRIP_WIDTH / 2;
  const excess = value - (low + high) / 2;
  const offset = excess === 0 ? 0 : (NULL_WIDTH * excess) / (high - low);
  const reach = middle - 6;
  const side = Math.sign(offset);
  const mark =
    Math.abs(offset) > reach
      ? element('path', { d: `M${middle + side * (reach + 5)} 8l${-10 * side} -5v10z` })
      : element('circle', { cx: middle + offset, cy: 8, r: 4.5 });
  const place = value > high ? 'above' : value < low ? 'below' : 'within';
  const attributes = {
    class: verdict === 'found' ? 'rw-strip rw-found' : 'rw-strip',
    viewBox: `0 0 ${STRIP_WIDTH} 16`,
    role: 'img',
    'aria-label': `The value is ${place} the range of the null`,
  };
  return element('svg', attributes, [
    element('line', { x2: STRIP_WIDTH, y1: 8, y2: 8 }),
    element('rect', { x: middle - NULL_WIDTH / 2, y: 2, width: NULL_WIDTH, height: 12, rx: 2 }),
    mark,
  ]);
}

function renderRow(finding: NonNullable<Chapter['findings']>[number], chapter: Chapter, linkTerms: Linker): string {
  const { id, statement, measure, value, unit, verdict, cell, reason, remark, leastEffect } = finding;
  const section = chapter.sections.findIndex(({ findings }) => findings?.includes(id));
  const href = `#${section < 0 ? chapter.id : sectionId(chapter, section)}`;
  // The most extreme cell of noise is a matter of chance, so it gets no name.
  const place = verdict === 'found' && cell ? `, at ${cell}` : '';
  const margin = leastEffect ? `; must exceed the null by ${formatNumber(leastEffect)}` : '';
  const detail = verdict === 'untested' ? reason : measure + place + margin;
  const range = `null ${formatNumber(finding.null.low)} to ${formatNumber(finding.null.high)}`;
  const numbers = escapeText(`${formatNumber(value)} ${unit ?? ''}`.trim()) + textElement('small', range);
  const tested = verdict !== 'untested';
  return element('tr', {}, [
    element(
      'th',
      { scope: 'row' },
      textElement('a', `${statement}?`, { href }) + element('small', {}, linkTerms(detail ?? '')),
    ),
    element('td', {}, tested ? drawStrip(finding) : ''),
    element('td', {}, tested ? numbers : ''),
    element('td', {}, [
      textElement('span', VERDICTS[verdict], { class: verdict === 'found' ? 'rw-verdict rw-found' : 'rw-verdict' }),
      textElement('small', [tested && formatP(finding), remark].filter(Boolean).join('; ')),
    ]),
  ]);
}

function renderRows(chapter: Chapter, linkTerms: Linker): string {
  const { id, title, findings = [], status, warnings = [] } = chapter;
  if (findings.length === 0 && !status) return '';
  const count = findings.length ? warnings.length : 0;
  const heading = [
    textElement('a', title, { href: `#${id}` }),
    count ? textElement('a', count > 1 ? `${count} warnings` : '1 warning', { href: `#${id}`, class: 'rw-flag' }) : '',
    textElement('small', status),
  ];
  return element('tbody', {}, [
    element('tr', { class: 'rw-method' }, element('th', { colspan: 4, scope: 'rowgroup' }, heading)),
    ...findings.map((finding) => renderRow(finding, chapter, linkTerms)),
  ]);
}

function renderFindings(chapters: readonly Chapter[], linkTerms: Linker): string {
  const rows = chapters.map((chapter) => renderRows(chapter, linkTerms)).join('');
  const headings = ['Question', 'Value (dot) and null (bar)', 'Value', 'Verdict'];
  const cells = headings.map((text) => textElement('th', text, { scope: 'col' }));
  const head = element('thead', {}, element('tr', {}, cells));
  return rows && element('table', { class: 'rw-findings', 'aria-label': 'Findings' }, head + rows);
}

export const SUMMARY = { id: 'rw-summary', title: 'Summary' };

export function renderSummary(summary: Summary, chapters: readonly Chapter[], linkTerms: Linker): string {
  const { facts = [], warnings = [], paragraphs = [] } = summary;
  const tiles = facts.map(({ label, value }) =>
    element('div', {}, textElement('dt', label) + textElement('dd', value)),
  );
  return element('section', { id: SUMMARY.id, 'aria-label': SUMMARY.title }, [
    tiles.length ? element('dl', { class: 'rw-facts' }, tiles) : '',
    renderWarnings(warnings),
    renderFindings(chapters, linkTerms),
    ...paragraphs.map((text) => element('p', { class: 'rw-small' }, linkTerms(text))),
  ]);
}
