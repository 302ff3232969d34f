import { plot, type Markish } from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { compactPath, element, escapeText, roundPixel } from './markup';

const NUMBER = /-?\d*\.?\d+(?:e[-+]?\d+)?/g;
const GEOMETRY = new Set(['x', 'y', 'x1', 'x2', 'y1', 'y2', 'cx', 'cy', 'width', 'height', 'transform']);

function serialise(node: Node): string {
  if (node.nodeType !== 1) return escapeText(node.textContent ?? '');
  const { localName, attributes, childNodes } = node as Element;
  if (localName === 'style') return '';
  const kept: Record<string, string> = {};
  for (const { name, value } of Array.from(attributes)) {
    if (name.startsWith('aria-')) continue;
    const rounds = GEOMETRY.has(name) && !value.endsWith('em');
    if (name === 'd') kept.d = compactPath(value);
    else kept[name] = rounds ? value.replace(NUMBER, (number) => String(roundPixel(Number(number)))) : value;
  }
  return element(localName, kept, childNodes.length ? Array.from(childNodes, serialise) : undefined);
}

let document: Document | undefined;

/**
 * Observable Plot marks as SVG. Their coordinates are pixels: layout comes first, so that labels can be measured and
 * long series thinned. One document serves everywhere, so Node, pages and workers give the same bytes.
 */
export function drawMarks(marks: readonly Markish[], width = 1, height = 1): string {
  document ??= parseHTML('<html><body></body></html>').document as unknown as Document;
  const pixels = { type: 'identity', axis: null } as const;
  const scales = { x: pixels, y: pixels, color: { type: 'identity' } } as const;
  const svg = plot({ document, width, height, margin: 0, ...scales, marks: [...marks] });
  return Array.from(svg.childNodes, serialise).join('');
}
