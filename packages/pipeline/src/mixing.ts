// Steps that mix the channels, for a source that is too long to hold. Each read mixes a block of samples at a time.
import {
  addScaled,
  countSamples,
  createMatrix,
  cutSegments,
  groupSegments,
  infoOf,
  loadPart,
  mapSegments,
  matrixFromRows,
  readSamples,
  rescale,
  rowsOf,
  samplesWithin,
  sum,
  takeAlong,
  type Channel,
  type LazyRecording,
  type Matrix,
  type Recording,
  type RecordingSource,
} from '@restwave/core';
import { gram, mixSignals } from '@restwave/kernels';

/** The samples of each channel that are read at once. */
function blockLength({ channels }: RecordingSource): number {
  return Math.ceil(2 ** 20 / channels.length);
}

/** Shows the samples inside the segments, a block at a time. */
async function forEachBlock(source: RecordingSource, visit: (rows: Float64Array[]) => void): Promise<void> {
  const length = blockLength(source);
  for (const span of groupSegments({ ...source, segments: cutSegments(source, length) }, length)) {
    const { data, segments } = await loadPart(source, span);
    visit(data.map((signal) => samplesWithin(signal, segments)));
  }
}

/** Each channel's mean, and the sums of the products of the channels without their means. */
export async function measureProducts(source: RecordingSource): Promise<{ means: Float64Array; products: Matrix }> {
  const { length } = source.channels;
  const means = new Float64Array(length);
  await forEachBlock(source, (rows) => addScaled(means, Float64Array.from(rows, sum)));
  rescale(means, 1 / countSamples(source.segments));
  const products = createMatrix(length, length);
  await forEachBlock(source, (rows) =>
    addScaled(products.data, gram(rows.map((row, i) => rescale(row.slice(), 1, means[i]))).data),
  );
  return { means, products };
}

/** Weighted sums of a source's channels, computed when they are read. */
export function mixLazily(source: RecordingSource, weights: Matrix, channels: readonly Channel[]): LazyRecording {
  const length = blockLength(source);
  const read: LazyRecording['read'] = async ({ channels: chosen, start, stop }) => {
    const rows = takeAlong(weights, chosen, [0]);
    const signals = chosen.map(() => new Float64Array(stop - start));
    for (let from = start; from < stop; from += length) {
      const to = Math.min(stop, from + length);
      const parts = signals.map((signal) => signal.subarray(from - start, to - start));
      mixSignals(rows, await readSamples(source, { start: from, stop: to }), parts);
    }
    return signals;
  };
  return { ...infoOf(source), channels, read };
}

/** Each channel less its mean, and zero outside the segments. */
export function centreLazily(source: RecordingSource, means: Float64Array): LazyRecording {
  const read: LazyRecording['read'] = async (selection) => {
    const part = await loadPart(source, selection);
    return [...mapSegments(part, (samples, i) => rescale(samples.slice(), 1, means[selection.channels[i]])).data];
  };
  return { ...infoOf(source), read };
}

/** Applies a transform that mixes the channels alike at every sample. Its weights are its response to each channel alone. */
export function transformSamples(
  source: RecordingSource,
  transform: (recording: Recording) => Recording,
): LazyRecording {
  const { length } = source.channels;
  const impulses = rowsOf(createMatrix(length, length, (channel, t) => Number(channel === t)));
  const segments = [{ start: 0, stop: length, onset: 0 }];
  const { data, channels } = transform({ ...infoOf(source), samples: length, segments, data: impulses });
  return mixLazily(source, matrixFromRows(data), channels);
}
