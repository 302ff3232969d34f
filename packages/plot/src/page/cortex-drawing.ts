// The four views of the cortex. The report's script bundles this file, and so it takes only types from other packages.
import type { CortexMap, Site } from '@restwave/core';
import { element, textElement, type Drawing } from '../markup';
import { INK } from '../palette';
import { markArea } from './area';

const NO_VALUE = '#d9d9d9';
const MARGIN = 14;

/** Each site's place for hovering, from −1 to 1 rightward and downward, as on a scalp map. */
export function placesOnCortex(cortex: CortexMap, sites: readonly Site[]): ([number, number] | undefined)[] {
  return sites.map((site) => {
    const at = cortex.regions.find(({ name }) => name === site.name)?.at;
    return at ? [(2 * at[0]) / cortex.width - 1, (2 * at[1]) / cortex.height - 1] : undefined;
  });
}

/** Fills each named region with its colour, and draws a heavy line around those that are marked. */
export function drawCortex(
  cortex: CortexMap,
  fills: ReadonlyMap<string, string>,
  width: number,
  marked: readonly string[] = [],
): Drawing {
  const gain = (width - MARGIN) / cortex.width;
  const height = gain * cortex.height;
  const regions = cortex.regions.map(({ name, outline }) => {
    const fill = fills.get(name);
    return fill ? element('path', { d: outline, fill }) : '';
  });
  const rings = cortex.regions
    .filter(({ name }) => marked.includes(name))
    .flatMap(({ outline }) => [
      element('path', { d: outline, fill: 'none', stroke: 'white', 'stroke-width': 3 / gain }),
      element('path', { d: outline, fill: 'none', stroke: 'black', 'stroke-width': 1.3 / gain }),
    ]);
  const style = { stroke: '#555', 'stroke-width': 0.35 / gain, 'stroke-linejoin': 'round', 'fill-rule': 'evenodd' };
  const shapes = element('g', { transform: `scale(${gain.toPrecision(4)})`, ...style }, [
    element('path', { d: cortex.silhouette, fill: NO_VALUE }),
    ...regions,
    ...rings,
  ]);
  const small = { 'font-size': 10, fill: INK, opacity: 0.75 };
  const labels = [
    ...['Left', 'Right'].map((side, i) =>
      textElement('text', side, { x: ((1 + 2 * i) * gain * cortex.width) / 4, y: -4, ...small }),
    ),
    ...['Lateral', 'Medial'].map((view, i) =>
      textElement('text', view, {
        transform: `translate(-4,${Math.round(((1 + 2 * i) * height) / 4)}) rotate(-90)`,
        ...small,
      }),
    ),
  ];
  const area = markArea({ domain: [-1, 1] }, { domain: [1, -1] }, gain * cortex.width, height);
  const svg = element('g', { transform: `translate(${MARGIN},${MARGIN})` }, [shapes, ...labels, area]);
  return { svg, width, height: height + MARGIN + 2 };
}
