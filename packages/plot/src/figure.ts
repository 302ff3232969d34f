import type { Figure, Panel } from '@restwave/core';
import { element, textElement, type Attributes } from './markup';
import { assignColors } from './palette';
import { drawRow, LEAST_WIDTH, NATURAL_WIDTHS } from './panel';

/** Panels are drawn for a figure of this width, and the style sheet scales and rearranges them. */
const FIGURE_WIDTH = 990;
const MOST_COLUMNS = 8;

function whole(value: number, most: number): number {
  return Math.max(1, Math.min(Math.round(value) || 1, most));
}

function columnsOf({ columns, panels }: Figure): number {
  if (columns !== undefined) return whole(columns, MOST_COLUMNS);
  const spans = panels.map(({ span = 1 }) => span);
  const total = spans.reduce((sum, span) => sum + span, 0);
  const pairs = total === 4 && panels.every(({ kind }) => kind === 'chart' || kind === 'heatmap');
  return whole(Math.max(pairs ? 2 : Math.min(total, 3), ...spans), MOST_COLUMNS);
}

/** A lone panel keeps its natural width, unless it is a long strip or has a long row of names. */
function widthOf(panel: Panel, span: number, columns: number, alone: boolean): number {
  const share = Math.max(LEAST_WIDTH, Math.round((FIGURE_WIDTH * span) / columns));
  if (columns > 1 || panel.span || (panel.aspect ?? 1) < 0.5) return share;
  if (panel.kind !== 'chart' && panel.kind !== 'heatmap') return NATURAL_WIDTHS[panel.kind];
  const crowded = (panel.x.categories?.length ?? 0) > 30;
  if (!alone && (panel.aspect ?? 0) < 0.5) return share;
  return crowded ? 760 : NATURAL_WIDTHS[panel.kind];
}

/** The panels as the grid places them on a wide screen. */
function rowsOf({ panels }: Figure, columns: number): { panel: Panel; span: number; width: number }[][] {
  const rows: ReturnType<typeof rowsOf> = [];
  let free = 0;
  for (const panel of panels) {
    const span = whole(panel.span ?? (panel.kind === 'scalp-grid' ? columns : 1), columns);
    if (span > free) {
      rows.push([]);
      free = columns;
    }
    rows[rows.length - 1].push({ panel, span, width: widthOf(panel, span, columns, panels.length === 1) });
    free -= span;
  }
  return rows;
}

/** A figure with further attributes, which are asked for only once its panels have passed their checks. */
export function drawFigure(figure: Figure, attributes: () => Attributes): string {
  const columns = columnsOf(figure);
  const colors = assignColors(figure.panels);
  // Columns on a wide screen, a tablet and a phone.
  const counts = [columns, columns > 3 ? Math.ceil(columns / 2) : Math.min(columns, 2), columns > 3 ? 2 : 1];
  const panels = rowsOf(figure, columns).flatMap((row) =>
    drawRow(row, colors).map((svg, k) => {
      const spans = counts.map((count, i) => `--s${i}:${Math.min(row[k].span, count)}`);
      return element('div', { class: 'rw-panel', style: `${spans.join(';')};--w:${row[k].width}px` }, svg);
    }),
  );
  return element('figure', { class: 'rw-figure', ...attributes() }, [
    textElement('p', figure.title, { class: 'rw-figure-title' }),
    element('div', { class: 'rw-panels', style: counts.map((count, i) => `--n${i}:${count}`).join(';') }, panels),
    textElement('figcaption', figure.caption),
  ]);
}

/** A figure as HTML: its title, a grid of panels that rearranges on narrow screens, and its caption. Needs `figureCss`. */
export function renderFigure(figure: Figure): string {
  return drawFigure(figure, () => ({}));
}
