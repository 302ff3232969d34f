import type { LayerStyle } from '@restwave/core';
import { element, moved, textElement, type Drawing } from './markup';
import type { Colors } from './palette';
import { LINE_HEIGHT, textWidth, TICK_FONT_SIZE, wrap } from './text';

type Entry = LayerStyle & { readonly mark?: string };

export const DASHES = '5 3';
const SWATCH = 18;
const GAP = 12;

function swatch({ mark, dashed }: Entry, color: string): string {
  if (mark === 'points') return element('circle', { cx: SWATCH / 2, cy: 7, r: 3, fill: color });
  if (mark === 'line' || mark === 'rules') {
    const dashes = dashed ? DASHES : undefined;
    return element('path', { d: `M0 7h${SWATCH}`, stroke: color, 'stroke-width': 2, 'stroke-dasharray': dashes });
  }
  const opacity = mark === 'bars' || mark === 'text' ? 1 : mark === 'band' || mark === 'spans' ? 0.3 : 0.6;
  return element('rect', { x: 2, y: 2, width: SWATCH - 4, height: 10, fill: color, opacity });
}

/** One entry for each label, in centred rows. Layers that share a label share a swatch. */
export function drawLegend(layers: readonly Entry[], colors: Colors, width: number): Drawing {
  const rows: Drawing[] = [];
  for (const label of new Set(layers.flatMap((layer) => layer.label || []))) {
    const swatches = layers
      .filter((layer) => layer.label === label)
      .map((layer) => swatch(layer, colors(layer, layers)));
    const lines = wrap(label, width - SWATCH - 8, TICK_FONT_SIZE);
    const texts = lines.map((line, i) => textElement('text', line, { x: SWATCH + 4, y: 11 + i * LINE_HEIGHT }));
    const entry = {
      svg: [...new Set(swatches), ...texts].join(''),
      width: SWATCH + 4 + Math.max(0, ...lines.map((line) => textWidth(line, TICK_FONT_SIZE))),
      height: lines.length * LINE_HEIGHT,
    };
    const row = rows.at(-1);
    if (!row || row.width + GAP + entry.width > width - 4) rows.push(entry);
    else {
      const svg = row.svg + moved(row.width + GAP, 0, entry.svg);
      rows[rows.length - 1] = { svg, width: row.width + GAP + entry.width, height: Math.max(row.height, entry.height) };
    }
  }
  const left = (width - Math.max(0, ...rows.map((row) => row.width))) / 2;
  let svg = '';
  let height = 0;
  for (const row of rows) [svg, height] = [svg + moved(left, height, row.svg), height + row.height];
  return { svg: svg && element('g', { 'font-size': TICK_FONT_SIZE, 'text-anchor': 'start' }, svg), width, height };
}
