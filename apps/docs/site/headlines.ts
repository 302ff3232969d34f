import { escapeHtml } from '../harness/claims-html';
import type { Claim, Label } from '../harness/reproduction';
import type { Entry } from './collect';
import { pageOf } from './figure-page';

/** The lines of a paper's summary, in order, each with the label whose colour it takes. */
const LINES = {
  'Holds on recordings': 'replicated',
  'Holds in simulation': 'reproduced',
  Unspecific: 'unspecific',
  'Does not hold': 'not-replicated',
  Mixed: 'mixed',
} as const;
type Line = keyof typeof LINES;

const LINE_OF: Record<Label, Line> = {
  replicated: 'Holds on recordings',
  reproduced: 'Holds in simulation',
  simulated: 'Holds in simulation',
  unspecific: 'Unspecific',
  'not replicated': 'Does not hold',
};

function tally(claims: readonly Claim[]): string {
  const labels = [...new Set(claims.map(({ label }) => label))];
  return labels.map((label) => `${claims.filter((claim) => claim.label === label).length} ${label}`).join(', ');
}

/** A paper's main results, each on the line that the labels of its claims put it on. */
export function headlinesOf(entries: readonly Entry[]): string {
  const all = entries.flatMap((entry) => entry.claims.map((claim) => ({ ...claim, page: pageOf(entry) })));
  const results = [...new Set(all.flatMap(({ headline }) => headline ?? []))].map((headline) => {
    const claims = all.filter((claim) => claim.headline === headline);
    const lines = new Set(claims.map(({ label }) => LINE_OF[label]));
    const link = `<SiteLink page="${claims[0].page}">${escapeHtml(headline)}</SiteLink>`;
    return lines.size === 1 ? { line: [...lines][0], link } : { line: 'Mixed', link: `${link} (${tally(claims)})` };
  });
  const rows = Object.entries(LINES).flatMap(([name, tone]) => {
    const links = results.filter(({ line }) => line === name).map(({ link }) => `${link}.`);
    return links.length ? [`<dt><span class="verdict ${tone}">${name}</span></dt><dd>${links.join(' ')}</dd>`] : [];
  });
  return rows.length ? `<dl class="headlines">${rows.join('')}</dl>` : '';
}
