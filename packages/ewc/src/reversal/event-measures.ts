import { defineTask, mean, type Matrix } from '@restwave/core';
import { prepareWindows, type WindowedRows } from '@restwave/kernels';
import { longestOf } from '../delays';
import { beyondThreshold } from '../events';

interface Settings {
  /** Source × target, in samples. */
  readonly delays: Matrix;
  /** In samples. */
  readonly window: number;
  readonly threshold: number;
}

/** How each target agrees with a source around one of its events. */
interface EventCorrelations {
  readonly source: number;
  /** Within the epoch. */
  readonly sample: number;
  /** With each target one delay later, and with that stretch reversed in time. 0 for a skipped pair. */
  readonly forward: Float64Array;
  readonly reversed: Float64Array;
}

/** The samples that an event needs on each side. */
export function marginOf({ window, delays }: Pick<Settings, 'window' | 'delays'>): number {
  return Math.ceil((window + Math.max(1, longestOf(delays))) / 2) + 1;
}

/** The candidates that are the largest within a window on both sides. Reversing time does not change them. */
function peaksOf(row: Float64Array, candidates: readonly number[], window: number): number[] {
  const level = mean(row);
  const sizes = candidates.map((t) => Math.abs(row[t] - level));
  return candidates.filter((t, i) => {
    for (let j = i - 1; candidates[j] >= t - window; j--) if (sizes[j] >= sizes[i]) return false;
    for (let j = i + 1; candidates[j] <= t + window; j++) if (sizes[j] > sizes[i]) return false;
    return true;
  });
}

/**
 * The paper's window begins at the event. This one is centred on it, and is reversed in place. So one source that
 * reaches both channels at once gives the same correlation both ways, whatever the shape of its waves.
 */
function correlateAround(
  { covariances }: WindowedRows,
  source: number,
  sample: number,
  { delays, window }: Settings,
): EventCorrelations {
  const [n] = delays.shape;
  const targets = [...Array(n).keys()].filter((target) => !Number.isNaN(delays.data[source * n + target]));
  const windows = new Int32Array(10 * targets.length);
  targets.forEach((target, i) => {
    const delay = Math.max(1, delays.data[source * n + target]);
    const reach = Math.floor((window + delay) / 2);
    const early = sample - reach;
    const length = 2 * reach + 1 - delay;
    windows.set([source, early, target, early + delay, length, source, early + delay, target, early, length], 10 * i);
  });
  const sums = covariances(windows);
  const correlationAt = (at: number): number => sums[at] / Math.sqrt(sums[at + 3] * sums[at + 4]) || 0;
  const forward = new Float64Array(n);
  const reversed = new Float64Array(n);
  targets.forEach((target, i) => {
    forward[target] = correlationAt(12 * i);
    reversed[target] = correlationAt(12 * i + 6);
  });
  return { source, sample, forward, reversed };
}

/** The correlations around every event of one epoch. */
export const eventMeasuresTask = defineTask({
  id: 'ewc/reversed-event-measures',
  module: import.meta.url,
  prepare(settings: Settings) {
    const margin = marginOf(settings);
    return (rows: readonly Float64Array[]): EventCorrelations[] => {
      const prepared = prepareWindows(rows, 0);
      return rows.flatMap((row, source) =>
        peaksOf(row, beyondThreshold(prepared, source, settings.threshold), settings.window)
          .filter((sample) => sample >= margin && sample < row.length - margin)
          .map((sample) => correlateAround(prepared, source, sample, settings)),
      );
    };
  },
});
