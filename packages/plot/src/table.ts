import { formatNumber, RestwaveError, type Table } from '@restwave/core';
import { element, escapeText, link, textElement } from './markup';

type Cell = number | string | boolean | null;

const MOST_ROWS = 200;

function cellText(cell: Cell): string {
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no';
  return typeof cell === 'string' ? cell : formatNumber(cell);
}

/** With `hrefs`, the table has all its rows, the report's script can sort them, and each first cell is a link. */
export function drawTable({ name, columns }: Table, hrefs?: readonly (string | undefined)[]): string {
  const most = hrefs ? Infinity : MOST_ROWS;
  const entries = Object.entries(columns);
  const count = entries[0]?.[1].length ?? 0;
  const uneven = entries.find(([, cells]) => cells.length !== count);
  if (uneven) {
    const [heading, { length }] = uneven;
    throw new RestwaveError(
      'invalid-input',
      `In the table "${name}", "${heading}" has ${length} rows, but needs ${count}.`,
    );
  }
  const shown = entries.map(([, cells]) => Array.from({ length: Math.min(count, most) }, (_, i) => cells[i]));
  const classes = shown.map((cells) => ({
    class: cells.some((cell) => typeof cell === 'number') ? 'rw-n' : undefined,
  }));
  const headings = entries.map(([heading], j) => element('th', classes[j], escapeText(heading)));
  const drawCell = (cell: Cell, i: number, j: number): string => {
    const value = hrefs && classes[j].class ? (Number.isFinite(cell) ? String(cell) : 'none') : undefined;
    return element('td', { ...classes[j], 'data-value': value }, link(cellText(cell), j ? undefined : hrefs?.[i]));
  };
  const rows = (shown[0] ?? []).map((_, i) =>
    element(
      'tr',
      {},
      shown.map((cells, j) => drawCell(cells[i], i, j)),
    ),
  );
  const table = element('table', { class: hrefs && 'rw-sortable' }, [
    textElement(
      'caption',
      name.replace(
        /^[a-z][a-z\d]*([-_][a-z\d]+)*$/,
        (stem) => stem[0].toUpperCase() + stem.slice(1).replace(/[-_]/g, ' '),
      ),
    ),
    element('thead', {}, element('tr', {}, headings)),
    element('tbody', {}, rows),
  ]);
  const note = count === 0 ? 'No rows.' : count > most ? `The first ${MOST_ROWS} of ${formatNumber(count)} rows.` : '';
  return element('div', { class: 'rw-table' }, table + textElement('p', note));
}

/** A table as HTML, with numbers to three digits. It shows the first 200 rows and counts the rest. Needs `figureCss`. */
export function renderTable(table: Table): string {
  return drawTable(table);
}
