import { element, textElement, type Box, type Drawing } from './markup';
import { PAPER } from './palette';

/** These share their metrics, so text can be measured without a browser. */
export const FONT_FAMILY = 'Helvetica, Arial, Liberation Sans, sans-serif';
export const FONT_SIZE = 12;
export const TICK_FONT_SIZE = 11;
export const LINE_HEIGHT = 14;

/** Advances in ems, rounded up. */
const ADVANCES: readonly (readonly [RegExp, number])[] = [
  [/[ijl'|]/, 0.24],
  [/[ ft.,:;!/I[\]]/, 0.29],
  [/[r()\-²³¹]/, 0.34],
  [/[⁰⁴-⁹⁻]/, 0.42],
  [/[cksvxyzJ]/, 0.5],
  [/[mM%]/, 0.89],
  [/[W@…—]/, 1.02],
  [/[\da-v]/, 0.56],
  [/[+−×=<>±µ_]/, 0.59],
  [/[GOQ]/, 0.78],
  [/[\u0020-\u1fff]/, 0.72],
];

/** The width of one line, in pixels. */
export function textWidth(text: string, size = FONT_SIZE): number {
  let ems = 0;
  for (const character of text) ems += ADVANCES.find(([pattern]) => pattern.test(character))?.[1] ?? 1;
  return ems * size;
}

/** The width of the widest text. */
export function widest(texts: readonly string[], size: number): number {
  return texts.reduce((most, text) => Math.max(most, textWidth(text, size)), 0);
}

/** The text, cut with an ellipsis if it is too wide. */
export function truncate(text: string, width: number, size = FONT_SIZE): string {
  if (textWidth(text, size) <= width) return text;
  const characters = [...text].slice(0, width);
  while (characters.length > 1 && textWidth(`${characters.join('')}…`, size) > width) characters.pop();
  return `${characters.join('')}…`;
}

/** Lines broken at spaces, and after the colon of a pair of names that is too wide. A word may exceed the width. */
export function wrap(text: string, width: number, size = FONT_SIZE): string[] {
  const lines: string[] = [];
  const words = text
    .split(/\s+/)
    .flatMap((word) => (word.includes(':') && textWidth(word, size) > width ? word.split(/(?<=:)/) : word));
  for (const word of words.filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length && textWidth(longer, size) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Centred text, wrapped to a width. */
export function paragraph(text: string, width: number, style: 'plain' | 'title' | 'note' = 'plain'): Drawing {
  const size = style === 'note' ? TICK_FONT_SIZE : FONT_SIZE;
  const measure = style === 'title' ? size * 1.09 : size;
  const lines = wrap(text, width - 4, measure).map((line, i) =>
    textElement('text', truncate(line, width - 4, measure), { x: width / 2, y: (i + 1) * LINE_HEIGHT - 3 }),
  );
  const look = { plain: {}, title: { 'font-weight': 'bold' }, note: { 'font-size': size, opacity: 0.7 } }[style];
  if (lines.length === 0) return { svg: '', width, height: 0 };
  return { svg: element('g', look, lines), width, height: lines.length * LINE_HEIGHT + (style === 'title' ? 4 : 1) };
}

/** Text at a point. With a `clearance` it keeps that far from the point, where a marker is. */
export interface Label {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly clearance?: number;
}

/** Whether two boxes share any area. */
export function overlaps(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

const DIRECTIONS = [0, 4, 2, 6, 1, 7, 3, 5].map((eighth) => (eighth * Math.PI) / 4);

function* placesFor({ text, x, y, clearance = 0 }: Label, bounds: Box): Generator<Box> {
  const width = textWidth(text, TICK_FONT_SIZE) + 2;
  const height = TICK_FONT_SIZE + 2;
  const centredOn = (cx: number, cy: number): Box => ({
    x: Math.max(bounds.x, Math.min(cx - width / 2, bounds.x + bounds.width - width)),
    y: Math.max(bounds.y, Math.min(cy - height / 2, bounds.y + bounds.height - height)),
    width,
    height,
  });
  if (!clearance) yield centredOn(x, y);
  for (const gap of [clearance + 1, clearance + 8, clearance + 20]) {
    for (const angle of DIRECTIONS) {
      yield centredOn(
        x + Math.round(Math.sin(angle)) * (width / 2 + gap),
        y - Math.round(Math.cos(angle)) * (height / 2 + gap),
      );
    }
  }
}

/** Labels with a halo, each at the nearest free place inside the bounds. One that finds no room is left out. */
export function drawLabels(labels: readonly (Label & { readonly color?: string })[], bounds: Box): string {
  const taken: Box[] = labels.flatMap(({ x, y, clearance: r }) =>
    r ? [{ x: x - r, y: y - r, width: 2 * r, height: 2 * r }] : [],
  );
  const texts = labels.flatMap((label) => {
    const text = truncate(label.text, bounds.width - 2, TICK_FONT_SIZE);
    const box = [...placesFor({ ...label, text }, bounds)].find((place) => !taken.some((b) => overlaps(place, b)));
    if (!box) return [];
    taken.push(box);
    return textElement('text', text, { x: box.x + box.width / 2, y: box.y + box.height - 3, fill: label.color });
  });
  const halo = { stroke: PAPER, 'stroke-width': 3.5, 'stroke-linejoin': 'round', 'paint-order': 'stroke' };
  return texts.length ? element('g', { 'font-size': TICK_FONT_SIZE, ...halo }, texts) : '';
}
