import {
  infoOf,
  readSamples,
  takeAlong,
  type Channel,
  type LazyRecording,
  type Matrix,
  type RecordingSource,
} from '@restwave/core';
import { mixSignals } from '@restwave/kernels';

/** Sensor values that are read at once. */
const BLOCK = 4e6;

/** Weighted sums of the sensors, computed when they are read, so that a night's regions are never held together. */
export function mixSensors(sensors: RecordingSource, weights: Matrix, channels: readonly Channel[]): LazyRecording {
  const length = Math.ceil(BLOCK / sensors.channels.length);
  const read: LazyRecording['read'] = async ({ channels: chosen, start, stop }) => {
    const rows = takeAlong(weights, chosen, [0]);
    const signals = chosen.map(() => new Float64Array(stop - start));
    for (let from = start; from < stop; from += length) {
      const block = await readSamples(sensors, { start: from, stop: Math.min(stop, from + length) });
      mixSignals(rows, block).forEach((signal, i) => signals[i].set(signal, from - start));
    }
    return signals;
  };
  return { ...infoOf(sensors), channels, read };
}
