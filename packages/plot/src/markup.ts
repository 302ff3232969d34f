export type Attributes = Readonly<Record<string, string | number | undefined>>;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** Characters that XML forbids, and that channel names in damaged files do contain. */
const FORBIDDEN = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Text made safe for the content or an attribute of an HTML or SVG element. */
export function escapeText(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character]).replace(FORBIDDEN, '\ufffd');
}

/** To a tenth of a pixel, which is finer than anyone sees. */
export function roundPixel(value: number): number {
  return Math.round(value * 10) / 10 + 0;
}

/** An element around content that is already markup. Without content it closes itself. */
export function element(name: string, attributes: Attributes, content?: string | readonly string[]): string {
  let start = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value === undefined) continue;
    start += ` ${key}="${typeof value === 'number' ? Math.round(value * 100) / 100 : escapeText(value)}"`;
  }
  if (content === undefined) return `${start}/>`;
  return `${start}>${typeof content === 'string' ? content : content.join('')}</${name}>`;
}

/** An element around plain text; nothing if there is no text. */
export function textElement(name: string, text: string | undefined, attributes: Attributes = {}): string {
  return text ? element(name, attributes, escapeText(text)) : '';
}

/** Text as a link, if its address is relative or https. */
export function link(text: string, href: string | undefined): string {
  // Browsers pass over spaces and control characters in an address, and read a backslash as a slash.
  const address = href?.replace(/[^!-\uffff]/g, '');
  const isAllowed = address !== undefined && (/^https:\/\//i.test(address) || !/^([^/?#]*:|[/\\]{2})/.test(address));
  return isAllowed ? textElement('a', text, { href }) : escapeText(text);
}

/** A rectangle in pixels. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** SVG content that starts at the origin. */
export interface Drawing {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
  /** The height of what stands above the plot itself, such as a legend. */
  readonly header?: number;
}

/** SVG content, shifted. */
export function moved(x: number, y: number, svg: string): string {
  return svg && element('g', { transform: `translate(${roundPixel(x)},${roundPixel(y)})` }, svg);
}

/** Drawings one below another, centred. */
export function stacked(parts: readonly Drawing[]): Drawing {
  const width = Math.max(...parts.map((part) => part.width));
  let svg = '';
  let height = 0;
  for (const part of parts) {
    svg += moved((width - part.width) / 2, height, part.svg);
    height += part.height;
  }
  return { svg, width, height };
}

/** A whole number of tenths as a decimal, without a zero before the point. */
function short(tenths: number): string {
  const size = Math.abs(tenths);
  const rest = size % 10;
  return `${tenths < 0 ? '-' : ''}${size < 10 && rest ? '' : (size - rest) / 10}${rest ? `.${rest}` : ''}`;
}

/** A path of straight lines in relative steps of a tenth of a pixel, which takes less than half the space. */
export function compactPath(path: string): string {
  if (/[^MLZ\d.,e+-]/.test(path)) return path;
  let out = '';
  let x = 0;
  let y = 0;
  let startX = 0;
  let startY = 0;
  let last = '';
  for (const [, command, a, b] of path.matchAll(/([MLZ])(?:([^,MLZ]+),([^MLZ]+))?/g)) {
    if (command === 'Z') [out, x, y] = [`${out}z`, startX, startY];
    else {
      const toX = Math.round(Number(a) * 10);
      const toY = Math.round(Number(b) * 10);
      out += `${command === 'M' ? 'm' : last === 'Z' ? 'l' : ' '}${short(toX - x)} ${short(toY - y)}`;
      [x, y] = [toX, toY];
      if (command === 'M') [startX, startY] = [x, y];
    }
    last = command;
  }
  return out.replaceAll(' -', '-');
}
