import { claimRows, claimsTable, escapeHtml } from '../harness/claims-html';
import { DATASETS, fetchCommands, isTable } from '../harness/datasets';
import { NULLS, nullOf } from '../harness/nulls';
import { nameFigures } from '../harness/reproduction';
import type { Entry } from './collect';

/** The title with the paper's number before it. */
export function fullTitle({ paperFigures, title }: Entry): string {
  return [nameFigures(paperFigures), title].filter(Boolean).join(': ');
}

/** The address of a reproduction's page. */
export function pageOf({ method, id }: Entry): string {
  return `/figures/${method}/${id}`;
}

/** The address, without its ending, of the files that hold its plots, code and thumbnail. */
export function assetsOf({ method, id }: Entry): string {
  return `/plots/${method}/${id}`;
}

/** A page's settings. Plots and claims get the width that the outline would take. */
export function frontMatter(settings: Record<string, string | boolean>): string {
  const lines = Object.entries({ aside: false, pageClass: 'wide', ...settings });
  return ['---', ...lines.map(([key, value]) => `${key}: ${JSON.stringify(value)}`), '---'].join('\n');
}

function howToFetch({ datasets }: Entry): string {
  const commands = ['export RESTWAVE_DATA=~/restwave-data', ...fetchCommands(datasets), 'cd apps/docs && pnpm build'];
  return [
    '::: warning Not computed in this build',
    'This figure needs public recordings. Fetch them, then build the site again:',
    `\`\`\`sh\n${commands.join('\n')}\n\`\`\``,
    ':::',
  ].join('\n\n');
}

function credits({ datasets }: Entry): string[] {
  const lines = datasets
    .map((name) => DATASETS[name])
    .map(
      (set) =>
        `${set.content}${set.raw ? '; [cleaned](/guide/cleaning) with the defaults' : ''}. [${set.title}](${set.url}): ${set.credit}.`,
    );
  return lines.length ? ['## Data', ...lines] : [];
}

function claimsSection({ claims, method, datasets }: Entry): string[] {
  if (claims.length === 0) return [];
  const kind = datasets.some(isTable)
    ? 'the same avalanches in a random order, with independent quiet times of the same mean'
    : NULLS[nullOf(method)];
  const nulls = claims.some(({ onNull }) => onNull) ? `The null is ${kind}. ` : '';
  return [
    '## Claims',
    claimsTable(claimRows(claims)),
    `${nulls}The [scoreboard](/scoreboard#labels) explains the labels.`,
  ];
}

/** A reproduction's page. Its plots and code load from files of their own, past the Vue compiler and the search index. */
export function figurePage(entry: Entry, source: string): string {
  const results = [`<HtmlFile src="${assetsOf(entry)}.plots.html" class="plots" />`, ...claimsSection(entry)];
  return [
    frontMatter({ title: fullTitle(entry) }),
    `# ${escapeHtml(fullTitle(entry))}`,
    `::: v-pre\n${source}\n\n${entry.summary.replace(/^[ \t]+/gm, '')}\n:::`,
    ...(entry.skipped ? [howToFetch(entry)] : results),
    ...credits(entry),
    '## Code',
    `Run it with \`pnpm figures ${entry.method}/${entry.id}\` in \`apps/docs\`.`,
    `<HtmlFile src="${assetsOf(entry)}.code.html" />\n`,
  ].join('\n\n');
}
