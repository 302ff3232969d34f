import { all, button } from './dom';

/** Missing values come last in either direction. */
function compare(a: HTMLElement, b: HTMLElement, sign: number): number {
  if (a.dataset.value === undefined)
    return sign * String(a.textContent).localeCompare(String(b.textContent), 'en', { numeric: true });
  const first = Number(a.dataset.value);
  const second = Number(b.dataset.value);
  return Number(Number.isNaN(first)) - Number(Number.isNaN(second)) || sign * (first - second);
}

/** Makes each heading a button that sorts the rows. */
export function addSorting(table: HTMLTableElement): void {
  const headings = all('thead th', table);
  const [body] = table.tBodies;
  for (const [column, heading] of headings.entries()) {
    const sort = (): void => {
      const sign = heading.ariaSort === 'ascending' ? -1 : 1;
      for (const other of headings) other.ariaSort = null;
      heading.ariaSort = sign > 0 ? 'ascending' : 'descending';
      body.append(...[...body.rows].sort((a, b) => compare(a.cells[column], b.cells[column], sign)));
    };
    heading.replaceChildren(button(heading.textContent ?? '', sort));
  }
}
