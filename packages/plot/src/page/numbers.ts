// The numbers of a figure as the page holds them. The report's writer and its script share this folder.

/** One column of a long table. It starts again where it ends, so the axes of a matrix are stored once. */
export interface Column {
  readonly heading: string;
  readonly values: readonly (number | string | null)[];
  /** The number of successive rows that share each value. */
  readonly each?: number;
  /** With this, the values are as {@link toSteps} gives them. */
  readonly step?: number;
  /** Names for the values 0, 1, 2 and so on. */
  readonly categories?: readonly string[];
  /** It only places the values in the picture. */
  readonly hidden?: boolean;
}

/** One layer, map or matrix. */
export interface Part {
  readonly series: string;
  readonly columns: readonly Column[];
  /** The first two columns say where each row is drawn. */
  readonly placed?: boolean;
}

export interface PanelNumbers {
  readonly title: string;
  readonly parts: readonly Part[];
}

/** Rounds to significant digits. What is not finite becomes `null`. */
export function rounded(value: number, digits: number): number | null {
  return Number.isFinite(value) ? Number(value.toPrecision(digits)) : null;
}

/** Values as whole steps, and of those the second differences. Smooth data then compress well. */
export function toSteps(values: ArrayLike<number>, step: number): (number | null)[] {
  let level = 0;
  let slope = 0;
  const bends: (number | null)[] = [];
  for (let i = 0; i < values.length; i++) {
    const bend = Number.isFinite(values[i]) ? Math.round(values[i] / step) - level - slope : null;
    if (bend !== null) level += slope += bend;
    bends.push(bend);
  }
  return bends;
}

export function fromSteps(bends: Column['values'], step: number): (number | null)[] {
  let level = 0;
  let slope = 0;
  return bends.map((bend) => {
    if (bend === null) return null;
    slope += Number(bend);
    level += slope;
    return rounded(level * step, 12);
  });
}

/** A part whose columns hold their values themselves. */
export function expand(part: Part): Part {
  const columns = part.columns.map(({ step, ...column }) =>
    step ? { ...column, values: fromSteps(column.values, step) } : column,
  );
  return { ...part, columns };
}

export function countRows({ columns }: Part): number {
  return Math.max(0, ...columns.map(({ values, each = 1 }) => values.length * each));
}

export function valueAt({ values, each = 1 }: Column, row: number): number | string | null {
  return values[Math.floor(row / each) % values.length];
}

/** The value in a row, or its category's name. */
export function cellAt(column: Column, row: number): number | string | null {
  const value = valueAt(column, row);
  return (typeof value === 'number' ? column.categories?.[value] : undefined) ?? value;
}

function encodeCell(value: number | string | null): string {
  if (typeof value !== 'string') return String(value ?? '');
  // A spreadsheet runs text that begins so as a formula. An apostrophe in front keeps it text.
  const text = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One long table: a row for each value, and a column for each quantity of any panel. */
export function toCsv(panels: readonly PanelNumbers[]): string {
  const columns = panels.flatMap(({ parts }) => parts.flatMap((part) => part.columns));
  const headings = [...new Set(columns.filter(({ hidden }) => !hidden).map(({ heading }) => heading))];
  const rows = panels.flatMap(({ title, parts }) =>
    parts.flatMap((part) => {
      const own = headings.map((heading) => part.columns.find((column) => column.heading === heading));
      return Array.from({ length: countRows(part) }, (_, row) => [
        title,
        part.series,
        ...own.map((column) => (column ? cellAt(column, row) : null)),
      ]);
    }),
  );
  return [['panel', 'series', ...headings], ...rows].map((cells) => `${cells.map(encodeCell).join(',')}\n`).join('');
}
