import {
  addScaled,
  infoOf,
  matrixFromRows,
  readSamples,
  rowsOf,
  sensorDetailsOf,
  type LazyRecording,
  type Matrix,
  type Recording,
  type RecordingSource,
} from '@restwave/core';
import { dot, mixSignals } from '@restwave/kernels';
import { identity } from './algebra';

/**
 * One signal to take out of the channels x, as x − map·(filter·x). A projector, a reference sensor and an independent
 * component all have this form. Both vectors have an entry for every channel of the recording.
 */
export interface Removal {
  readonly map: Float64Array;
  readonly filter: Float64Array;
  /** A channel whose stored samples count as zero, so that the removal alone makes it. No filter may read it. */
  readonly replaces?: number;
}

const VALUES_AT_ONCE = 2 ** 21;
/** The bytes of removed signals that a lazy source keeps, so that a channel can be read without reading the others. */
const MOST_KEPT = 5e8;

/** Values for some channels, as a vector over all of them. */
export function spreadOver(size: number, channels: readonly number[], values: ArrayLike<number>): Float64Array {
  const vector = new Float64Array(size);
  channels.forEach((channel, k) => (vector[channel] = values[k]));
  return vector;
}

/** One list that has the effect of `first` followed by `second`. */
export function chainRemovals(first: readonly Removal[], second: readonly Removal[]): Removal[] {
  const onInput = ({ filter, ...rest }: Removal): Removal => ({
    ...rest,
    filter: first.reduce(
      (total, earlier) => addScaled(total, earlier.filter, -dot(filter, earlier.map)),
      filter.slice() as Float64Array,
    ),
  });
  return [...first, ...second.map(onInput)];
}

/** The matrix that takes the channels to what the removals leave. */
export function projectionOf(removals: readonly Removal[], size: number): Matrix {
  const projection = identity(size);
  for (const { replaces } of removals) if (replaces !== undefined) projection.data[replaces * (size + 1)] = 0;
  for (const { map, filter } of removals) rowsOf(projection).forEach((row, i) => addScaled(row, filter, -map[i]));
  return projection;
}

/** The channels that the filters read, and their weights. The others may hold NaN. */
function inputsOf(removals: readonly Removal[]): { channels: number[]; weights: Matrix } {
  const channels = [...removals[0].filter.keys()].filter((i) => removals.some(({ filter }) => filter[i] !== 0));
  return { channels, weights: matrixFromRows(removals.map(({ filter }) => channels.map((i) => filter[i]))) };
}

/** The copy from which a channel's removals are subtracted. */
function startFrom(signal: Float64Array, channel: number, removals: readonly Removal[]): Float64Array {
  return removals.some(({ replaces }) => replaces === channel) ? new Float64Array(signal.length) : signal.slice();
}

function removeInMemory(recording: Recording, removals: readonly Removal[]): Recording {
  const { channels, weights } = inputsOf(removals);
  const removed = mixSignals(
    weights,
    channels.map((i) => recording.data[i]),
  );
  const data = recording.data.map((signal, channel) =>
    removals.some(({ map }) => map[channel] !== 0)
      ? removals.reduce(
          (rest, { map }, k) => addScaled(rest, removed[k], -map[channel]),
          startFrom(signal, channel, removals),
        )
      : signal,
  );
  return { ...infoOf(recording), ...sensorDetailsOf(recording), data };
}

function removeLazily(source: LazyRecording, removals: readonly Removal[]): LazyRecording {
  const { channels: inputs, weights } = inputsOf(removals);
  const length = Math.ceil(VALUES_AT_ONCE / inputs.length);
  const kept = new Map<number, Float64Array[]>();
  async function removedFrom(start: number): Promise<Float64Array[]> {
    const stop = Math.min(source.samples, start + length);
    const removed =
      kept.get(start) ?? mixSignals(weights, await readSamples(source, { channels: inputs, start, stop }));
    if (8 * length * removals.length * kept.size < MOST_KEPT) kept.set(start, removed);
    return removed;
  }
  const read: LazyRecording['read'] = async ({ channels, start, stop }) => {
    const signals = await source.read({ channels, start, stop });
    const changed = [...channels.keys()].filter((i) => removals.some(({ map }) => map[channels[i]] !== 0));
    const result = signals.map((signal, i) =>
      changed.includes(i) ? startFrom(signal, channels[i], removals) : signal,
    );
    for (let first = start - (start % length); changed.length > 0 && first < stop; first += length) {
      const from = Math.max(start, first);
      const to = Math.min(stop, first + length);
      const removed = (await removedFrom(first)).map((signal) => signal.subarray(from - first, to - first));
      for (const i of changed) {
        const part = result[i].subarray(from - start, to - start);
        removals.forEach(({ map }, k) => addScaled(part, removed[k], -map[channels[i]]));
      }
    }
    return result;
  };
  return { ...infoOf(source), ...sensorDetailsOf(source), read };
}

/** What the removals leave of a source. A lazy one stays lazy, and gives the same numbers. */
export function applyRemovals(source: Recording, removals: readonly Removal[]): Recording;
export function applyRemovals(source: RecordingSource, removals: readonly Removal[]): RecordingSource;
export function applyRemovals(source: RecordingSource, removals: readonly Removal[]): RecordingSource {
  if (removals.length === 0) return source;
  return 'data' in source ? removeInMemory(source, removals) : removeLazily(source, removals);
}
