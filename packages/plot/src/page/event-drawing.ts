// One event's traces and map. The report's writer draws the first, and the script any other.
import type { CortexMap } from '@restwave/core';
import { interpolate, type Sample } from '../field';
import { compactPath, element, moved, roundPixel, textElement } from '../markup';
import { drawHeadOutline } from '../outline';
import { INK, PALETTE, PAPER } from '../palette';
import { markArea } from './area';
import { drawCortex } from './cortex-drawing';
import { fromSteps, rounded, type PanelNumbers } from './numbers';

/** What all events of one method share. */
export interface EventKind {
  readonly unit: string;
  readonly sampleRate: number;
  readonly names: readonly string[];
  /** Each channel's place on the map; none if too few have one. */
  readonly places: readonly (readonly [number, number] | null)[];
  /** Where the channels are regions. */
  readonly cortex?: CortexMap;
  /** From the lowest value to the highest. */
  readonly colors: readonly string[];
  readonly events: readonly ShownEvent[];
}

/** Times are in seconds from the start of the file. */
export interface ShownEvent {
  readonly title: string;
  /** Its place on the timeline. */
  readonly at: readonly [number, number];
  readonly start: number;
  readonly duration: number;
  readonly peak: number;
  readonly onset: number;
  readonly channels: readonly number[];
  /** The distance between traces, in the unit. */
  readonly spacing: number;
  /** In steps of the spacing over {@link STEPS}. */
  readonly traces: readonly (readonly (number | null)[])[];
  readonly map: readonly (number | null)[];
}

export const STEPS = 50;
const HEIGHT = 330;
const AREA = { right: 590, y: 14, height: 276 };
/** The room for the names of channels, in pixels and in letters. */
const NAMES = { sensors: { room: 70, letters: 10 }, regions: { room: 165, letters: 27 } };
const RADIUS = 100;
const CELLS = 100;
/** Farther than this from any sensor, in radii, the map is blank: nothing was measured there. */
const REACH = 0.6;

function toSvg(label: string, width: number, content: readonly string[]): string {
  const font = { 'font-family': 'Helvetica, Arial, sans-serif', 'font-size': 12, 'text-anchor': 'middle', fill: INK };
  const box = { viewBox: `0 0 ${width} ${HEIGHT}`, width, height: HEIGHT };
  return element('svg', { class: 'rw-plot', role: 'img', 'aria-label': label, ...box, ...font }, content);
}

function signed(value: number): string {
  return String(rounded(value, 2)).replace('-', '−');
}

function tracePath(values: readonly (number | null)[], width: number, base: number, gain: number): string {
  const points = values.map((value, i) => {
    const command = typeof values[i - 1] === 'number' ? 'L' : 'M';
    return value === null ? '' : `${command}${(width * i) / values.length},${base - gain * value}`;
  });
  return compactPath(points.join(''));
}

function drawTraces(event: ShownEvent, { names, cortex, sampleRate, unit }: EventKind): string {
  const { traces, channels, onset, start, duration, peak, spacing } = event;
  const { room, letters } = cortex ? NAMES.regions : NAMES.sensors;
  const width = AREA.right - room;
  const { height } = AREA;
  const seconds = traces[0].length / sampleRate;
  const x = (time: number): number => Math.max(0, Math.min(width, (width * (time - onset)) / seconds));
  const row = height / (traces.length + 2);
  const line = { fill: 'none', stroke: INK, 'stroke-width': 0.8, 'stroke-linejoin': 'round' };
  const lines = traces.map((trace, i) => {
    const base = (i + 1.5) * row;
    const name = textElement('text', names[channels[i]].replace(/^7Networks_.H_/, '').slice(-letters), {
      x: -6,
      y: base + 4,
      'text-anchor': 'end',
    });
    return name + element('path', { d: tracePath(fromSteps(trace, 1), width, base, row / STEPS), ...line });
  });
  const first = Math.ceil(2 * onset) / 2;
  const ticks = Array.from({ length: Math.floor(2 * (onset + seconds - first)) + 1 }, (_, i) => first + i / 2).map(
    (time) =>
      element('path', { d: `M${roundPixel(x(time))} ${height}v4`, ...line }) +
      textElement('text', time.toFixed(1), { x: x(time), y: height + 17 }),
  );
  const shade = { x: x(start), width: Math.max(1.5, x(start + duration) - x(start)), height };
  const area = [
    element('rect', { ...shade, fill: PALETTE[4], 'fill-opacity': 0.45 }),
    element('path', { d: `M${roundPixel(x(peak))} 0l-4 -8h8z` }),
    ...lines,
    ...ticks,
    element('path', { d: `M0 ${height}H${width}M${width + 8} ${height - 6}v${-roundPixel(row)}`, ...line }),
    textElement('text', `${spacing} ${unit}`, { x: width + 12, y: height - 2 - row / 2, 'text-anchor': 'start' }),
    textElement('text', 'Time (s)', { x: width / 2, y: height + 34 }),
  ];
  return toSvg(`Traces around the event. ${event.title}`, 660, [moved(room, AREA.y, area.join(''))]);
}

/** The field as one path for each colour, made of runs of cells. */
function drawField(samples: readonly Sample[], levelOf: (value: number) => number, colors: readonly string[]): string {
  const surface = interpolate(samples);
  const paths = colors.map(() => '');
  const place = (cell: number): number => (2 * cell + 1) / CELLS - 1;
  const levelAt = (row: number, column: number): number => {
    const x = place(column);
    const y = place(row);
    if (Math.hypot(x, y) > 1 || !samples.some(({ at }) => Math.hypot(at[0] - x, at[1] - y) < REACH)) return -1;
    return levelOf(surface(x, y));
  };
  for (let row = 0; row < CELLS; row++) {
    const levels = Array.from({ length: CELLS }, (_, column) => levelAt(row, column));
    for (let from = 0, to = 1; to <= CELLS; to++) {
      if (levels[to] === levels[from]) continue;
      if (levels[from] >= 0) paths[levels[from]] += `M${from} ${row + 0.5}H${to}`;
      from = to;
    }
  }
  const transform = `translate(${-RADIUS},${-RADIUS}) scale(${(2 * RADIUS) / CELLS})`;
  const runs = paths.map((d, level) => (d ? element('path', { d, stroke: colors[level] }) : ''));
  return element('g', { transform, 'stroke-width': 1.3, 'shape-rendering': 'crispEdges' }, runs);
}

function drawHead(samples: readonly Sample[], levelOf: (value: number) => number, colors: readonly string[]): string {
  const dots = samples.map(({ at }) => element('circle', { cx: RADIUS * at[0], cy: RADIUS * at[1], r: 1.2 }));
  const head = [
    drawField(samples, levelOf, colors),
    element('circle', { r: 1.02 * RADIUS, fill: 'none', stroke: PAPER, 'stroke-width': 4 }),
    drawHeadOutline('top', RADIUS),
    element('g', { fill: 'black', stroke: 'white', 'stroke-width': 0.4 }, dots),
    moved(-RADIUS, -RADIUS, markArea({ domain: [-1, 1] }, { domain: [1, -1] }, 2 * RADIUS, 2 * RADIUS)),
  ];
  return moved(160, 150, head.join(''));
}

function drawMap({ map, title, peak }: ShownEvent, { names, places, cortex, colors, unit }: EventKind): string {
  const samples = places.flatMap((place, i) => {
    const at: [number, number] | null = place && [place[0], place[1]];
    return at ? [{ at, value: map[i] ?? 0 }] : [];
  });
  if (samples.length === 0)
    return toSvg('No map', 320, [textElement('text', 'A map needs the positions of the sensors.', { x: 160, y: 150 })]);
  const limit = Math.max(...samples.map(({ value }) => Math.abs(value))) || 1;
  const levelOf = (value: number): number =>
    Math.min(colors.length - 1, Math.floor(((value / limit + 1) / 2) * colors.length));
  const fills = new Map(names.map((name, i) => [name, colors[levelOf(map[i] ?? 0)]]));
  const swatch = 180 / colors.length;
  const bar = [
    ...colors.map((fill, i) => element('rect', { x: i * swatch - 90, width: swatch + 0.5, height: 10, fill })),
    ...[-1, 0, 1].map((end) => textElement('text', signed(end * limit), { x: 90 * end, y: 24 })),
    textElement('text', `Amplitude (${unit})`, { y: 41 }),
  ];
  return toSvg(`Map at the peak of the event. ${title}`, 320, [
    textElement('text', `At the peak (▼), ${peak.toFixed(3)} s`, { x: 160, y: 16, 'font-weight': 600 }),
    cortex ? moved(5, 30, drawCortex(cortex, fills, 305).svg) : drawHead(samples, levelOf, colors),
    moved(160, 275, bar.join('')),
  ]);
}

/** The two panels, for a figure's grid. */
export function drawEvent(event: ShownEvent, kind: EventKind): string {
  return (
    element('div', { class: 'rw-panel', style: '--s0:2;--s1:2;--s2:1;--w:660px' }, drawTraces(event, kind)) +
    element('div', { class: 'rw-panel', style: '--s0:1;--s1:1;--s2:1;--w:320px' }, drawMap(event, kind))
  );
}

/** The numbers of the two panels. */
export function numbersOfEvent(event: ShownEvent, { names, places, sampleRate, unit }: EventKind): PanelNumbers[] {
  const heading = `Amplitude (${unit})`;
  const traces = event.traces.map((trace, i) => ({
    series: '',
    columns: [
      { heading: 'Channel', values: [names[event.channels[i]]] },
      { heading: 'Time (s)', values: trace.map((_, k) => rounded(event.onset + k / sampleRate, 9)) },
      { heading, values: fromSteps(trace, event.spacing / STEPS) },
    ],
  }));
  const columns = [
    ...[0, 1].map((axis) => ({ heading: '', hidden: true, values: names.map((_, i) => places[i]?.[axis] ?? null) })),
    { heading: 'Channel', values: names },
    { heading, values: event.map },
  ];
  return [
    { title: 'Traces', parts: traces },
    { title: 'Map', parts: [{ series: '', placed: true, columns }] },
  ];
}
