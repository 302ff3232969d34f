import { labelText, type ScoredClaim } from './claims';

/** Text made safe for HTML, on one line so that Markdown leaves it alone. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"{]/g, (character) => `&#${character.charCodeAt(0)};`).replace(/\s+/g, ' ');
}

/** A claim's label as a badge. */
export function badge(label: string, text = label): string {
  return `<span class="verdict ${label.replace(' ', '-')}">${escapeHtml(text)}</span>`;
}

/** A table row for each claim. */
export function claimRows(claims: readonly ScoredClaim[]): string {
  const rows = claims.map((claim) => {
    const note = claim.note ? `<small>${escapeHtml(claim.note)}</small>` : '';
    const values = `<td data-name="Paper">${escapeHtml(claim.paper)}</td><td data-name="Ours"${claim.onNull ? '' : ' colspan="2"'}>${escapeHtml(claim.ours)}</td>`;
    const { onNull } = claim;
    const chance = onNull
      ? `<td data-name="Null">${escapeHtml(onNull.ours)}<small>${onNull.holds ? 'Holds' : 'Does not hold'}</small></td>`
      : '';
    return `<tr><td>${escapeHtml(claim.statement)}${note}</td>${values}${chance}<td>${badge(claim.label, labelText(claim))}</td></tr>`;
  });
  return rows.join('');
}

/** The table around such rows. */
export function claimsTable(rows: string): string {
  const head = ['Claim', 'Paper', 'Ours', rows.includes('data-name="Null"') ? 'On the null' : '', 'Label']
    .map((name) => `<th>${name}</th>`)
    .join('');
  return `<table class="claims"><thead><tr>${head}</tr></thead><tbody>${rows}</tbody></table>`;
}
