import { badge, claimRows, claimsTable, escapeHtml } from '../harness/claims-html';
import { NULLS, nullOf } from '../harness/nulls';
import { LABELS, nameFigures, type Label } from '../harness/reproduction';
import type { Entry } from './collect';
import { assetsOf, frontMatter, fullTitle, pageOf } from './figure-page';
import { headlinesOf } from './headlines';

/** One paper's reproductions. */
export interface Group {
  readonly method: string;
  readonly title: string;
  /** Markdown that names the paper. */
  readonly source: string;
  readonly entries: readonly Entry[];
}

const NONE_YET = 'This build has no reproductions.';
const labels = Object.keys(LABELS) as Label[];

function count(entries: readonly Entry[], label: Label): number {
  return entries.flatMap(({ claims }) => claims).filter((claim) => claim.label === label).length;
}

function heading({ title, method, source }: Group): string[] {
  return [`## ${escapeHtml(title)} {#${method}}`, source];
}

function card(entry: Entry): string {
  const badges = labels.flatMap((label) =>
    count([entry], label) ? badge(label, `${count([entry], label)} ${label}`) : [],
  );
  const image = entry.skipped ? '' : ` image="${assetsOf(entry)}.svg"`;
  const text = `<small>${escapeHtml(nameFigures(entry.paperFigures))}</small><strong>${escapeHtml(entry.title)}</strong>`;
  return `<FigureCard page="${pageOf(entry)}"${image}>${text}<span>${badges.join(' ')}</span></FigureCard>`;
}

/** A linked thumbnail for each reproduction. */
export function cards(entries: readonly Entry[]): string {
  return `<div class="cards">${entries.map(card).join('')}</div>\n`;
}

/** The page of all thumbnails. */
export function galleryPage(groups: readonly Group[]): string {
  return [
    frontMatter({ search: false }),
    '# Gallery',
    "Each paper's figures, recomputed by the packages and checked by the tests. The [scoreboard](/scoreboard) lists every claim, and each page credits its data.",
    ...(groups.length ? groups.flatMap((group) => [...heading(group), cards(group.entries)]) : [NONE_YET]),
  ].join('\n\n');
}

function totals(groups: readonly Group[]): string {
  const row = (name: string, entries: readonly Entry[]): string =>
    `| ${name} | ${labels.map((label) => count(entries, label)).join(' | ')} |`;
  const all = groups.flatMap(({ entries }) => entries);
  return [
    `| Method | ${labels.join(' | ')} |`,
    `|---|${'--:|'.repeat(labels.length)}`,
    ...groups.map(({ method, entries }) => row(`[${method}](#${method})`, entries)),
    row('**All**', all),
  ].join('\n');
}

function claimsOf(entry: Entry): string {
  const link = `<SiteLink page="${pageOf(entry)}">${escapeHtml(fullTitle(entry))}</SiteLink>`;
  const skipped = entry.skipped ? ` ${badge('skipped', 'not computed: needs public data')}` : '';
  if (!entry.skipped && entry.claims.length === 0) return '';
  return `<tr><th colspan="5">${link}${skipped}</th></tr>${claimRows(entry.claims)}`;
}

function summaryOf({ title, method, source, entries }: Group): string[] {
  return [`### [${escapeHtml(title)}](#${method}) {#${method}-summary}`, source, headlinesOf(entries)];
}

function detailsOf(group: Group): string[] {
  return [
    ...heading(group),
    `Its null is ${NULLS[nullOf(group.method)]}.`,
    claimsTable(group.entries.map(claimsOf).join('')),
  ];
}

const HOW_TO_READ = [
  'Each claim on recordings is computed twice: on the recordings, and on one null recording for each of them. The ' +
    'null is made after cleaning, and then treated like a recording. A test fails when either outcome disagrees with the label.',
  '**Unspecific does not mean wrong.** It means that the result says nothing about the brain beyond its spectra and ' +
    'volume conduction. A claim about the method, or that something is absent, is expected to be unspecific.',
  '**The labels are no significance tests.** The null is one draw, and the cohorts are small, so chance can decide a ' +
    'claim whose two values are close. For your own data, read the [findings](/guide/findings).',
];

/** The page of every claim. */
export function scoreboardPage(groups: readonly Group[]): string {
  const skipped = groups.flatMap(({ entries }) => entries).filter((entry) => entry.skipped).length;
  const warning = `::: warning\nThis build lacks the public recordings, so the counts leave out ${skipped} of the reproductions. Their pages say how to fetch the data.\n:::`;
  return [
    frontMatter({ search: false }),
    '# Scoreboard',
    "Each paper's main results come first, sorted by the labels of their claims. Every claim follows, with the paper's " +
      "value and ours. The papers' own recordings are not used, so a failure may come from our small EEG cohorts.",
    skipped ? warning : '',
    '## Main results',
    ...groups.flatMap(summaryOf),
    '## Labels',
    ['| Label | Meaning |', '|---|---|', ...labels.map((label) => `| ${badge(label)} | ${LABELS[label]} |`)].join('\n'),
    ...HOW_TO_READ,
    groups.length ? `<div class="totals">\n\n${totals(groups)}\n\n</div>` : NONE_YET,
    ...groups.flatMap(detailsOf),
  ].join('\n\n');
}
