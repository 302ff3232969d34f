import { axisX, axisY, type Markish } from '@observablehq/plot';
import { drawMarks } from './marks';
import { element, moved } from './markup';
import { projector, type Scale } from './scale';
import { paragraph, textWidth, TICK_FONT_SIZE, truncate, widest, wrap } from './text';
import { axisTitle, logValues, numericTicks } from './ticks';

/** Where an axis lies beside its plot area. */
export type Side = 'bottom' | 'left' | 'right';

/** An axis drawn along x or y from the origin. */
export interface DrawnAxis {
  readonly svg: string;
  /** How far it reaches from the plot area. */
  readonly depth: number;
}

interface Placed {
  readonly at: number;
  readonly text: string;
}

/** Labels at one distance from the axis. Crowded names alternate between two tiers. */
interface Tier {
  readonly ticks: readonly Placed[];
  readonly size: number;
  readonly tickSize: number;
  readonly rotated?: boolean;
}

const TICK = 4;
const SMALLEST_FONT = 7.5;
/** In pixels: below a plot, and beside it. */
const LONGEST_NAME = { bottom: 130, left: 300, right: 300 };
/** How far a label may reach past either end of a horizontal axis. */
export const OVERHANG = 14;

function numericTiers(axis: Scale, side: Side, length: number, place: (value: number) => number): Tier[] {
  const extent = ({ text }: Placed): number => (side === 'bottom' ? textWidth(text, TICK_FONT_SIZE) + 8 : 14);
  const apart = (a: Placed, b: Placed): boolean => Math.abs(a.at - b.at) >= (extent(a) + extent(b)) / 2;
  const inside = (tick: Placed): boolean => extent(tick) / 2 - 4 <= Math.min(tick.at, length - tick.at) + OVERHANG;
  let ticks: Placed[] = [];
  for (let count = Math.max(3, Math.min(10, length / (side === 'bottom' ? 52 : 42))); count >= 2; count -= 0.5) {
    const all = numericTicks(axis, count).map(({ value, text }) => ({ at: place(value), text }));
    const fitting = all.filter(inside).reduce<Placed[]>((kept, tick) => {
      return kept.every((other) => apart(other, tick)) ? [...kept, tick] : kept;
    }, []);
    if (fitting.length >= 2 || ticks.length === 0) ticks = fitting;
    if (all.every((tick, i) => i === 0 || apart(all[i - 1], tick))) break;
  }
  const minor = axis.scale === 'log' ? logValues(axis.domain, [1, 2, 3, 4, 5, 6, 7, 8, 9]) : [];
  const marks = minor.length * 3.5 < length ? minor.map((value) => ({ at: place(value), text: '' })) : [];
  return [
    { ticks, size: TICK_FONT_SIZE, tickSize: TICK },
    { ticks: marks, size: TICK_FONT_SIZE, tickSize: TICK / 2 },
  ];
}

/** Names level if they fit, then upright, then in two tiers; only after that are some left out. */
function categoryTiers(all: readonly Placed[], side: Side, pitch: number, room: number): Tier[] {
  if (side === 'bottom') {
    const lines = all.map(({ text }) => wrap(text, pitch - 4, TICK_FONT_SIZE));
    if (lines.every((own) => own.length <= 3 && widest(own, TICK_FONT_SIZE) <= pitch - 4)) {
      const ticks = all.map(({ at }, i) => ({ at, text: lines[i].join('\n') }));
      return [{ ticks, size: TICK_FONT_SIZE, tickSize: TICK }];
    }
  }
  const fontFor = (step: number): number => Math.min(TICK_FONT_SIZE, Math.floor((2 * step * pitch) / 1.12) / 2);
  const tier = (step: number, first: number, tickSize: number, size = fontFor(step)): Tier => ({
    ticks: all.filter((_, i) => i % step === first).map(({ at, text }) => ({ at, text: truncate(text, room, size) })),
    size,
    tickSize,
    rotated: side === 'bottom',
  });
  if (fontFor(1) >= SMALLEST_FONT) return [tier(1, 0, TICK)];
  const small = Math.min(9, fontFor(2));
  const reach = widest(textsOf(all), small);
  if (small >= SMALLEST_FONT - 1 && reach < 32) return [tier(2, 0, 2, small), tier(2, 1, reach + 6, small)];
  return [tier(Math.ceil(10.5 / pitch), 0, TICK)];
}

/** The indices at which a group begins, and the number of categories. */
export function groupEdges(groups: readonly string[]): number[] {
  return [...[...groups.keys()].filter((i) => groups[i] !== groups[i - 1]), groups.length];
}

/** A tick between groups, and each one's name as near its middle as its neighbours allow. */
function groupTiers(groups: readonly string[], side: Side, place: (value: number) => number, length: number): Tier[] {
  const edges = groupEdges(groups);
  const names = edges.slice(1).map((stop, i) => ({ at: place((edges[i] + stop - 1) / 2), text: groups[edges[i]] }));
  names.sort((a, b) => a.at - b.at);
  const pitch = Math.min(TICK_FONT_SIZE, length / names.length);
  for (let round = 0; round < 50; round++) {
    for (let i = 1; i < names.length; i++) {
      const overlap = Math.max(0, pitch - (names[i].at - names[i - 1].at));
      names[i - 1].at -= overlap / 2;
      names[i].at += overlap / 2;
    }
  }
  const size = Math.floor(pitch) - 1;
  return [
    { ticks: names, size, tickSize: 0, rotated: side === 'bottom' },
    { ticks: edges.map((edge) => ({ at: place(edge - 0.5), text: '' })), size, tickSize: TICK / 2 },
  ];
}

function textsOf(ticks: readonly Placed[]): string[] {
  return ticks.map(({ text }) => text);
}

function depthOf({ ticks, size, tickSize, rotated }: Tier, side: Side): number {
  if (side !== 'bottom' || rotated) return tickSize + 3 + widest(textsOf(ticks), size);
  return tickSize + 3 + size * 1.15 * Math.max(1, ...ticks.map(({ text }) => text.split('\n').length));
}

function markOf({ ticks, size, tickSize, rotated }: Tier, side: Side): Markish {
  const places = ticks.map(({ at }) => at);
  const text = ticks.some((tick) => tick.text) ? (_: number, i: number): string => ticks[i].text : null;
  const shared = {
    text,
    fontSize: size,
    tickSize,
    tickPadding: 3,
    label: null,
    strokeWidth: tickSize > TICK ? 0.3 : 0.8,
  };
  if (side !== 'bottom') return axisY(places, { ...shared, anchor: side, x: 0 });
  const turned = rotated ? ({ tickRotate: -90, textAnchor: 'end', lineAnchor: 'middle' } as const) : {};
  return axisX(places, { ...shared, anchor: side, y: 0, lineHeight: 1.15, ...turned });
}

/** The panels of a report share a few axes, and each costs a whole plot to draw. */
const drawn = new Map<string, string>();
const MOST_KEPT = 200;

function drawTiers(tiers: readonly Tier[], side: Side): string {
  const key = JSON.stringify([side, tiers]);
  const svg = drawn.get(key) ?? drawMarks(tiers.map((tier) => markOf(tier, side)));
  if (drawn.size >= MOST_KEPT) drawn.clear();
  drawn.set(key, svg);
  return svg;
}

/** Ticks, labels and title of an axis. Names take at most `room` pixels across it. */
export function drawAxis(axis: Scale, side: Side, length: number, room = LONGEST_NAME[side]): DrawnAxis {
  const place = side === 'bottom' ? projector(axis, 0, length) : projector(axis, length, 0);
  const names = axis.categories?.map((text, i) => ({ at: place(i), text })).filter(({ at }) => at >= 0 && at <= length);
  const pitch = length / Math.abs(axis.domain[1] - axis.domain[0]);
  const tiersOf = (): Tier[] => {
    if (!names) return numericTiers(axis, side, length, place);
    if (axis.groups && pitch < TICK_FONT_SIZE) return groupTiers(axis.groups, side, place, length);
    return categoryTiers(names, side, pitch, Math.min(room, LONGEST_NAME[side]));
  };
  const tiers = tiersOf().filter(({ ticks }) => ticks.length);
  const reach = Math.max(TICK, ...tiers.map((tier) => depthOf(tier, side))) + 3;
  const title = paragraph(axisTitle(axis), length + 2 * OVERHANG);
  const turn = `translate(${Math.round(side === 'left' ? -reach - title.height : reach)},${length + OVERHANG}) rotate(-90)`;
  const titled = side === 'bottom' ? moved(-OVERHANG, reach, title.svg) : element('g', { transform: turn }, title.svg);
  return {
    svg: drawTiers(tiers, side) + titled,
    depth: Math.ceil(reach + title.height + 1),
  };
}
