// The plot area of a panel, which its SVG marks so that the script can find values in it.
import { element } from '../markup';

/** An axis: its values at the left or the bottom, and at the other end. */
interface Ends {
  readonly domain: readonly [number, number];
  readonly scale?: 'linear' | 'log';
}

export interface Area {
  readonly group: SVGGElement;
  /** Where values are drawn, in the group's coordinates; nothing if that is outside the area. */
  place(x: number, y: number): DOMPoint | undefined;
  /** Where a pointer is, in the same coordinates. */
  locate(event: MouseEvent): DOMPoint;
  contains(point: DOMPoint): boolean;
}

/** An empty group at the top left corner of a plot area. */
export function markArea(x: Ends, y: Ends, width: number, height: number): string {
  const axes = [x, y].flatMap(({ domain, scale }) => [...domain, Number(scale === 'log')]);
  return element('g', { 'data-area': [width, height, ...axes].map((n) => Number(n.toPrecision(9))).join(' ') });
}

function share(value: number, [from, to, log]: readonly number[]): number {
  return log ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from);
}

export function findArea(panel: Element): Area | undefined {
  const group = panel.querySelector<SVGGElement>('[data-area]');
  if (!group) return undefined;
  const [width, height, ...axes] = String(group.dataset.area).split(' ').map(Number);
  const xAxis = axes.slice(0, 3);
  const yAxis = axes.slice(3);
  const contains = ({ x, y }: DOMPoint): boolean => x > -4 && x < width + 4 && y > -4 && y < height + 4;
  return {
    group,
    contains,
    place(x, y) {
      const point = new DOMPoint(width * share(x, xAxis), height * (1 - share(y, yAxis)));
      return contains(point) ? point : undefined;
    },
    locate: ({ clientX, clientY }) => new DOMPoint(clientX, clientY).matrixTransform(group.getScreenCTM()?.inverse()),
  };
}

/** A ring around a place, which shows on any colour. */
export function drawRing({ x, y }: DOMPoint, r: number): string {
  const ring = { cx: x, cy: y, r, fill: 'none' };
  return (
    element('circle', { ...ring, stroke: 'white', 'stroke-width': 3.5 }) +
    element('circle', { ...ring, stroke: 'black', 'stroke-width': 1.5 })
  );
}
