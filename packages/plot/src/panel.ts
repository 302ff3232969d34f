import { RestwaveError, type ChartPanel, type HeatmapPanel, type Panel } from '@restwave/core';
import { drawCartesian, type Cartesian } from './cartesian';
import { planCharts } from './chart';
import { checkPanel } from './checks';
import { drawOutline } from './color-map';
import { drawRegions } from './cortex';
import { drawHead } from './head';
import { planHeatmaps } from './heatmap';
import { element, moved, stacked, type Drawing } from './markup';
import { assignColors, INK, type Colors } from './palette';
import { drawPolar } from './polar';
import { projectSites } from './projection';
import { drawScalp, scalpAsBars } from './scalp';
import { drawScalpGrid } from './scalp-grid';
import { FONT_FAMILY, FONT_SIZE, paragraph } from './text';

/** What {@link renderPanel} takes beside the panel. */
export interface PanelOptions {
  /** In pixels, at least 160. Text keeps its size at any width. The default suits the kind of panel. */
  readonly width?: number;
}

/** For a panel that stands alone. */
export const NATURAL_WIDTHS = { chart: 520, heatmap: 520, scalp: 330, head: 330, polar: 330, 'scalp-grid': 990 };
export const LEAST_WIDTH = 160;

function plan(panels: readonly (ChartPanel | HeatmapPanel)[], colors: Colors): Cartesian[] | undefined {
  if (panels.length === 0) return undefined;
  if (panels.every((panel) => panel.kind === 'chart')) return planCharts(panels, colors);
  if (panels.every((panel) => panel.kind === 'heatmap')) return planHeatmaps(panels, colors);
  throw new RestwaveError('invalid-input', 'The panels of a scalp grid must be all charts or all heat maps.');
}

function drawBody(panel: Panel, width: number, colors: Colors): Drawing | undefined {
  switch (panel.kind) {
    case 'chart':
    case 'heatmap': {
      const plots = plan([panel], colors);
      return plots && drawCartesian(plots[0], width, colors);
    }
    case 'scalp': {
      if (panel.cortex) return drawRegions(panel, panel.cortex, width);
      const points = projectSites(panel.sites);
      return points ? drawScalp(panel, points, width) : drawBody(scalpAsBars(panel), width, colors);
    }
    case 'scalp-grid': {
      const plots = plan(panel.panels, colors);
      return plots && drawScalpGrid(panel, plots, width, colors);
    }
    case 'head':
      return drawHead(panel, width);
    case 'polar':
      return drawPolar(panel, width, colors);
  }
}

function drawNoData(width: number): Drawing {
  const box = drawOutline({ x: 14, y: 10, width: width - 28, height: 110 });
  return { svg: box + moved(0, 58, paragraph('No data', width, 'note').svg), width, height: 130 };
}

/** What the picture shows, for someone who cannot see it. */
function describe(panel: Panel): string {
  if (panel.kind === 'chart') return `${panel.y.label} against ${panel.x.label}`;
  if (panel.kind === 'heatmap') return `${panel.color.label} by ${panel.x.label} and ${panel.y.label}`;
  if (panel.kind === 'polar') return `${panel.radius.label} by ${panel.angle.label}`;
  if (panel.kind === 'scalp-grid') return 'A plot for each sensor';
  if (panel.kind === 'head') return `${panel.color.label} in the head, ${panel.view} view`;
  return `${panel.color.label} over the ${panel.cortex ? 'cortex' : 'scalp'}`;
}

function toSvg(panel: Panel, drawing: Drawing): string {
  const width = Math.ceil(drawing.width);
  const height = Math.ceil(drawing.height) + 2;
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    class: 'rw-plot',
    role: 'img',
    'aria-label': [panel.title, describe(panel)].filter(Boolean).join(': '),
    viewBox: `0 0 ${width} ${height}`,
    width,
    height,
    fill: INK,
    'font-family': FONT_FAMILY,
    'font-size': FONT_SIZE,
    'text-anchor': 'middle',
  };
  return element('svg', attributes, drawing.svg);
}

/** Panels as SVGs whose plots start at one height, whatever their titles and legends need. */
export function drawRow(row: readonly { readonly panel: Panel; readonly width: number }[], colors: Colors): string[] {
  const parts = row.map(({ panel, width }) => {
    checkPanel(panel);
    const title = paragraph(panel.title ?? '', width, 'title');
    const body = drawBody(panel, width, colors) ?? drawNoData(width);
    return { panel, title, body, top: title.height + (body.header ?? 0) };
  });
  const lowest = Math.max(...parts.map(({ top }) => top));
  return parts.map(({ panel, title, body, top }) =>
    toSvg(panel, stacked([{ ...title, height: title.height + lowest - top }, body])),
  );
}

/** One panel as a standalone SVG, with its title, legend and colour bar. */
export function renderPanel(
  panel: Panel,
  { width = NATURAL_WIDTHS[panel.kind] ?? LEAST_WIDTH }: PanelOptions = {},
): string {
  if (!(width >= LEAST_WIDTH && width <= 10_000)) {
    throw new RestwaveError(
      'invalid-option',
      `The width must be from ${LEAST_WIDTH} to 10000 pixels, but is ${width}.`,
    );
  }
  return drawRow([{ panel, width }], assignColors([panel]))[0];
}
