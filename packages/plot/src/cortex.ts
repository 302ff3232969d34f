import { takeAlong, type Axis, type CortexMap, type Figure, type Panel, type ScalpPanel } from '@restwave/core';
import { createColorMap, cssColor, levelColorBar } from './color-map';
import { stacked, type Drawing } from './markup';
import { drawCortex } from './page/cortex-drawing';
import { paragraph } from './text';

const WIDEST = 340;
/** Fewer names are read more easily than their networks. */
const FEWEST_FOR_GROUPS = 24;

/** One colour for each region; undefined if none has a value. */
export function drawRegions(panel: ScalpPanel, cortex: CortexMap, room: number): Drawing | undefined {
  const { sites, values, color, marked = [] } = panel;
  const map = createColorMap(color, [values]);
  if (!map) return undefined;
  const fills = sites.flatMap(({ name }, i) =>
    Number.isNaN(values[i]) ? [] : [[name, cssColor(map, values[i])] as const],
  );
  const names = marked.map((index) => sites[index].name);
  return stacked([
    drawCortex(cortex, new Map(fills), Math.min(WIDEST, room - 4), names),
    levelColorBar(map, room),
    paragraph(names.length ? `Outlined: ${names.join(', ')}` : '', room, 'note'),
  ]);
}

/** Each name's index among the regions, if all are regions. */
function findRegions(names: readonly string[] | undefined, { regions }: CortexMap): number[] | undefined {
  const indices = names?.map((name) => regions.findIndex((region) => region.name === name));
  return indices?.length && !indices.includes(-1) ? indices : undefined;
}

/** An axis of regions with their networks. Where it may `sort` them, it gives their new order too. */
function regionAxis<Kind extends Axis>(axis: Kind, cortex: CortexMap, sort: boolean): { axis: Kind; order?: number[] } {
  const indices = findRegions(axis.categories, cortex);
  if (!indices) return { axis };
  const named = { ...axis, label: axis.label.replace(/\bChannel/, 'Region').replace(/\bchannel/, 'region') };
  const order = [...indices.keys()].sort((a, b) => indices[a] - indices[b]);
  if (indices.length < FEWEST_FOR_GROUPS || !(sort || order.every((from, to) => from === to))) return { axis: named };
  const regions = order.map((i) => cortex.regions[indices[i]]);
  const groups = regions.map(({ hemisphere, network }) => `${hemisphere === 'lh' ? 'L' : 'R'} ${network}`);
  return { axis: { ...named, categories: regions.map(({ name }) => name), groups }, order };
}

function panelOnCortex(panel: Panel, cortex: CortexMap): Panel {
  if (panel.kind === 'chart')
    return { ...panel, x: regionAxis(panel.x, cortex, false).axis, y: regionAxis(panel.y, cortex, false).axis };
  if (panel.kind === 'heatmap') {
    // Layers point at rows and columns by their index, so those must stay.
    const x = regionAxis(panel.x, cortex, !panel.layers?.length);
    const y = regionAxis(panel.y, cortex, !panel.layers?.length);
    const byRow = y.order ? takeAlong(panel.values, y.order, [0]) : panel.values;
    return { ...panel, x: x.axis, y: y.axis, values: x.order ? takeAlong(byRow, x.order, [1]) : byRow };
  }
  if (panel.kind !== 'scalp' && panel.kind !== 'scalp-grid') return panel;
  const names = panel.sites.map(({ name }) => name);
  if (!findRegions(names, cortex)) return panel;
  // Regions lie above one another, so their small plots go in rows.
  return panel.kind === 'scalp' ? { ...panel, cortex } : { ...panel, sites: names.map((name) => ({ name })) };
}

/**
 * A figure about regions of an atlas: its scalp maps become maps of the cortex, and its matrices are ordered by
 * hemisphere and network. Panels about anything else stay as they are.
 */
export function onCortex(figure: Figure, cortex: CortexMap | undefined): Figure {
  return cortex ? { ...figure, panels: figure.panels.map((panel) => panelOnCortex(panel, cortex)) } : figure;
}
