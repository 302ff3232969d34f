import { createRandom, defineTask, type Matrix } from '@restwave/core';
import { prepareWindows } from '@restwave/kernels';
import type { EpochOutput, EpochWork } from './epochs';
import { admit, beyondThreshold, type EventRules } from './events';
import { createEvaluator, type MeasureSettings } from './window-measures';

export interface CommunicationSettings extends MeasureSettings, EventRules {
  /** In samples. */
  readonly delays: Matrix;
  readonly threshold: number;
  readonly shifts: number;
  readonly seed: number;
}

/** An epoch's events, in order of source and then of time. */
interface EpochEvents {
  readonly sources: readonly number[];
  /** In samples within the epoch. */
  readonly starts: readonly number[];
}

interface EpochCommunication extends EpochOutput, EpochEvents {
  /** For each measure: event × target. */
  readonly byEvent: readonly Float64Array[];
  /** For each measure: source × target, first as observed and then under each shift. */
  readonly means: readonly Float64Array[];
}

/** Shifted windows are evaluated about this many at a time. */
const WINDOWS_AT_ONCE = 8192;

/** This many events that follow each other meet every target before the next do, so their windows stay in the cache. */
const EVENTS_AT_ONCE = 32;

/** Every event's window with every target's. `places` gives each one's cell in an event × target table. */
function listWindows(
  { sources, starts }: EpochEvents,
  { delays, window }: CommunicationSettings,
): Record<'windows' | 'places', Int32Array> {
  const n = delays.shape[0];
  const byTime = [...starts.keys()].sort((a, b) => starts[a] - starts[b]);
  const places = new Int32Array(n * starts.length);
  const windows = new Int32Array(5 * places.length);
  let count = 0;
  function add(event: number, target: number): void {
    const delay = delays.data[sources[event] * n + target];
    if (Number.isNaN(delay)) return;
    windows[5 * count] = sources[event];
    windows[5 * count + 1] = starts[event];
    windows[5 * count + 2] = target;
    windows[5 * count + 3] = starts[event] + delay;
    windows[5 * count + 4] = window;
    places[count++] = event * n + target;
  }
  for (let first = 0; first < byTime.length; first += EVENTS_AT_ONCE) {
    const near = byTime.slice(first, first + EVENTS_AT_ONCE);
    for (let target = 0; target < n; target++) for (let k = 0; k < near.length; k++) add(near[k], target);
  }
  return { windows: windows.subarray(0, 5 * count), places: places.subarray(0, count) };
}

/**
 * Moves each target's windows circularly in time, by its own lag. They wrap within the range that events
 * may take, so no window holds a seam that the observed ones lack.
 */
function shiftWindows(windows: Int32Array, lags: readonly number[], { window, stop }: EventRules): void {
  for (let w = 0; w < windows.length; w += 5) {
    const t = windows[w + 1];
    windows[w + 3] += window + ((t - window + lags[windows[w + 2]]) % (stop - window)) - t;
  }
}

/** Adds each window's share to its pair's mean over events. The values may hold several draws, each with its own matrix. */
function addMeans(means: Float64Array, values: Float64Array, windows: Int32Array, counts: readonly number[]): void {
  const n = counts.length;
  for (let at = 0, row = 0; at < values.length; row += n) {
    for (let w = 0; w < windows.length; w += 5)
      means[(row + windows[w]) * n + windows[w + 2]] += values[at++] / counts[windows[w]];
  }
}

function scatter(values: Float64Array, places: Int32Array, into: Float64Array): void {
  for (let w = 0; w < places.length; w++) into[places[w]] = values[w];
}

export const communicationTask = defineTask({
  id: 'ewc/communication',
  module: import.meta.url,
  prepare(settings: CommunicationSettings) {
    const { measures, shifts, seed, threshold } = settings;
    const evaluatorFor = createEvaluator(settings);
    return ({
      index,
      rows,
      candidates,
    }: EpochWork & { readonly candidates?: readonly (readonly number[])[] }): EpochCommunication => {
      const prepared = prepareWindows(rows, settings.window);
      const events = rows.map((_, channel) =>
        admit(candidates?.[channel] ?? beyondThreshold(prepared, channel, threshold), settings),
      );
      const n = rows.length;
      const counts = events.map(({ length }) => length);
      const evaluate = evaluatorFor(rows, prepared);
      const sources = events.flatMap((own, source) => own.map(() => source));
      const starts = events.flat();
      const { windows, places } = listWindows({ sources, starts }, settings);
      const byEvent = measures.map(() => new Float64Array(starts.length * n));
      const means = measures.map(() => new Float64Array((shifts + 1) * n * n));
      const batch = Math.ceil(WINDOWS_AT_ONCE / Math.max(1, places.length));
      const room = new Int32Array(Math.min(batch, shifts + 1) * windows.length);
      for (let first = 0; first <= shifts; first += batch) {
        const draws = Math.min(batch, shifts + 1 - first);
        const moved = room.subarray(0, draws * windows.length);
        for (let draw = first; draw < first + draws; draw++) {
          const own = moved.subarray((draw - first) * windows.length, (draw - first + 1) * windows.length);
          own.set(windows);
          if (draw === 0) continue;
          const random = createRandom(seed, 'ewc shift', index, draw);
          const lags = rows.map(() => random.integer(settings.stop - settings.window));
          shiftWindows(own, lags, settings);
        }
        evaluate(moved, counts).forEach((values, m) => {
          addMeans(means[m].subarray(first * n * n), values, windows, counts);
          if (first === 0) scatter(values, places, byEvent[m]);
        });
      }
      return { sds: prepared.sds, sources, starts, byEvent, means };
    };
  },
});
