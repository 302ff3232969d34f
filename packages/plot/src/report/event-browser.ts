// A timeline of the events, and below it the traces and map of one.
import {
  argMax,
  formatNumber,
  median,
  rowOf,
  rowsOf,
  sliceOf,
  type ChartPanel,
  type Figure,
  type Layer,
} from '@restwave/core';
import { createColorMap, cssColor } from '../color-map';
import { element, textElement } from '../markup';
import { placesOnCortex } from '../page/cortex-drawing';
import { drawEvent, STEPS, type EventKind, type ShownEvent } from '../page/event-drawing';
import { rounded, toSteps } from '../page/numbers';
import { projectSites } from '../projection';
import { extentOf } from '../scale';
import { renderWithNumbers } from './figure';
import { pack } from './pack';
import type { EventBrowser } from './types';

type Lane = EventBrowser['lanes'][number];

const BINS = 400;
const COLORS = 21;
/** The units in which people read signals. */
const UNITS: Readonly<Record<string, { unit: string; factor: number } | undefined>> = {
  V: { unit: 'µV', factor: 1e6 },
  T: { unit: 'fT', factor: 1e15 },
  'T/m': { unit: 'fT/cm', factor: 1e13 },
  'A m': { unit: 'pA·m', factor: 1e12 },
  unknown: { unit: 'units', factor: 1 },
};

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

function clockOf({ extent }: EventBrowser): { unit: string; seconds: number } {
  return extent[1] - extent[0] > 7200 ? { unit: 'h', seconds: 3600 } : { unit: 's', seconds: 1 };
}

function lanePanel({ list, excerpts }: Lane, browser: EventBrowser): ChartPanel {
  const { extent, leftOut } = browser;
  const { unit, seconds } = clockOf(browser);
  const width = (extent[1] - extent[0]) / BINS;
  const largest = new Float64Array(BINS).fill(NaN);
  for (let i = 0; i < list.start.length; i++) {
    const bin = Math.min(BINS - 1, Math.floor((list.start[i] - extent[0]) / width));
    if (!(largest[bin] >= list.size[i])) largest[bin] = list.size[i];
  }
  const centres = largest.map((_, bin) => (extent[0] + (bin + 0.5) * width) / seconds);
  const count = formatNumber(list.start.length);
  const layers: Layer[] = [
    { mark: 'bars', label: `${capitalised(list.name)}s (${count})`, color: 0, x: centres, y: largest },
  ];
  if (excerpts) {
    const x = excerpts.events.map((event) => list.start[event] / seconds);
    layers.push({ mark: 'points', label: 'With traces', color: 1, x, y: excerpts.events.map((i) => list.size[i]) });
  }
  if (leftOut.length) {
    const from = leftOut.map(({ onset }) => onset / seconds);
    const to = leftOut.map(({ onset, duration }) => (onset + duration) / seconds);
    layers.unshift({ mark: 'spans', label: 'Left out', color: 'muted', from, to });
  }
  const x = { label: 'Time', unit, domain: [extent[0] / seconds, extent[1] / seconds] } as const;
  return { kind: 'chart', aspect: 0.06, x, y: { label: 'Size' }, layers };
}

function timelineOf(browser: EventBrowser): Figure {
  const width = formatNumber((browser.extent[1] - browser.extent[0]) / BINS, 2);
  return {
    title: 'Timeline',
    caption: `Each bar is the largest event in ${width} s.`,
    columns: 1,
    panels: browser.lanes.map((lane) => lanePanel(lane, browser)),
  };
}

/** A round distance between traces, at which the largest value reaches at most a few rows away. */
function spacingOf(traces: readonly Float64Array[]): number {
  const largest = Math.max(...(extentOf(traces, {}) ?? [0]).map(Math.abs));
  const usual = median(traces.map((trace) => median(trace.filter(Number.isFinite).map(Math.abs))));
  return rounded(Math.max(largest / 2, 5 * usual), 1) || 1;
}

function kindOf({ list, excerpts, sites, cortex }: Lane, seconds: number): EventKind {
  const { unit, factor } = UNITS[excerpts?.unit ?? ''] ?? { unit: excerpts?.unit ?? '', factor: 1 };
  const events = excerpts?.events.map((event, k): ShownEvent => {
    const traces = rowsOf(sliceOf(excerpts.traces, k)).map((trace) => trace.map((value) => value * factor));
    const spacing = spacingOf(traces);
    const start = list.start[event];
    const duration = list.duration[event];
    const size = list.size[event];
    return {
      title: `${capitalised(list.name)} at ${start.toFixed(2)} s: size ${formatNumber(size)}, ${formatNumber(1000 * duration)} ms`,
      at: [start / seconds, size],
      start,
      duration,
      peak: excerpts.peaks[k],
      onset: excerpts.onsets[k],
      channels: excerpts.channels[k],
      spacing,
      traces: traces.map((trace) => toSteps(trace, spacing / STEPS)),
      map: Array.from(rowOf(excerpts.maps, k), (value) => rounded(value * factor, 4)),
    };
  });
  const map = createColorMap({ label: '', scheme: 'diverging' }, [[-1, 1]]);
  return {
    unit,
    sampleRate: excerpts?.sampleRate ?? 0,
    names: sites.map(({ name }) => name),
    places: (cortex ? placesOnCortex(cortex, sites) : (projectSites(sites) ?? [])).map((point) => point ?? null),
    cortex,
    colors: map ? Array.from({ length: COLORS }, (_, level) => cssColor(map, (2 * level + 1) / COLORS - 1)) : [],
    events: events ?? [],
  };
}

const READING =
  'The event is shaded, and channels run from front to back. A blink is one slow wave of about 0.3 s, largest above the eyes. Muscle is fast and spiky, near the edge of the head. An electrode pop is in one channel. A burst of a rhythm has several cycles and a smooth map.';

export function renderEventBrowser(browser: EventBrowser): string {
  const timeline = renderWithNumbers(timelineOf(browser));
  const kinds = browser.lanes.map((lane) => kindOf(lane, clockOf(browser).seconds));
  const kind = kinds.find(({ events }) => events.length > 0);
  if (!kind) return timeline;
  const first = argMax(kind.events.map(({ at }) => at[1]));
  return (
    timeline +
    element('figure', { class: 'rw-figure', 'data-events': pack(kinds), 'data-first': first }, [
      textElement('p', kind.events[first].title, { class: 'rw-figure-title', 'aria-live': 'polite' }),
      element('div', { class: 'rw-panels', style: '--n0:3;--n1:3;--n2:1' }, drawEvent(kind.events[first], kind)),
      textElement('figcaption', READING),
    ])
  );
}
