import {
  createTensor,
  defineTask,
  mean,
  parseOptions,
  passWarnings,
  requireSource,
  rescale,
  RestwaveError,
  takeControls,
  withChannelNames,
  type ChannelNames,
  type Controls,
  type Matrix,
  type RecordingSource,
  type WarningOptions,
} from '@restwave/core';
import { factorise, gram, prepareWindows } from '@restwave/kernels';
import { z } from 'zod';
import { conductionDelays, delayOptions, longestOf, type DelayOptions } from './delays';
import {
  cutEpochs,
  epochOptions,
  onsetsOf,
  overEpochs,
  summariseEpochs,
  type DirectedEstimate,
  type EpochWork,
} from './epochs';
import { criticalChiSquared, informationOf, partialCorrelation } from './gaussian';

/** What the measures over whole epochs share. */
export interface FullOptions extends DelayOptions, Controls, WarningOptions {
  /** In seconds. Default 10. */
  readonly epoch?: number;
  /** An epoch's value becomes zero unless its p is below this. Default 0.01; 1 keeps all. */
  readonly alpha?: number;
}

/** How far back {@link transferEntropy} looks. */
export interface TransferOptions extends FullOptions {
  /** The paper's k, in samples. Default 1. */
  readonly targetHistory?: number;
  /** The paper's l, in samples. Default 1. */
  readonly sourceHistory?: number;
}

/** A measure over whole epochs. */
export interface FullEstimate extends DirectedEstimate {
  /** In seconds from the start of the file. */
  readonly epochOnsets: Float64Array;
  readonly warnings: string[];
}

export const historyOptions = z.strictObject({
  targetHistory: z.int().min(1).max(100).default(1).describe("Samples of the target's past in transfer entropy"),
  sourceHistory: z.int().min(1).max(100).default(1).describe("Samples of the source's past in transfer entropy"),
});

export const fullOptions = z.strictObject({ ...delayOptions.shape, ...epochOptions.shape });

interface Settings extends z.output<typeof historyOptions> {
  readonly delays: Matrix;
  readonly alpha: number;
}

export function centred(row: Float64Array): Float64Array {
  return rescale(row.slice(), 1, mean(row));
}

/** Half the log ratio of the target's residual variance without and with the source's history, and the samples used. */
function transferWithHistories(
  source: Float64Array,
  target: Float64Array,
  ones: Float64Array,
  delay: number,
  { targetHistory: k, sourceHistory: l }: Settings,
): [number, number] {
  const first = Math.max(k, delay + l - 1);
  const lagged = (row: Float64Array, lag: number): Float64Array => row.subarray(first - lag, row.length - lag);
  const past = (row: Float64Array, from: number, count: number): Float64Array[] =>
    Array.from({ length: count }, (_, i) => lagged(row, from + i));
  const { data } = gram([lagged(ones, 0), ...past(target, 1, k), ...past(source, delay, l), lagged(target, 0)]);
  const size = k + l + 2;
  if (factorise(data, size, size) < size) return [0, target.length - first];
  const last = data.subarray(size * (size - 1));
  return [
    0.5 * Math.log(last.subarray(k + 1).reduce((total, value) => total + value * value, 0) / last[size - 1] ** 2),
    target.length - first,
  ];
}

/** For each of these cells of the delays, the window that spans rows of `length` samples, with a delay of at least one. */
export function transferWindows(delays: Matrix, cells: readonly number[], length: number): Int32Array {
  const [n] = delays.shape;
  const windows = new Int32Array(5 * cells.length);
  cells.forEach((cell, w) => {
    const delay = Math.max(1, delays.data[cell]);
    windows.set([Math.floor(cell / n), 0, cell % n, delay, length - delay], 5 * w);
  });
  return windows;
}

const informationTask = defineTask({
  id: 'ewc/information',
  module: import.meta.url,
  prepare(settings: Settings) {
    const { delays, alpha, targetHistory, sourceHistory } = settings;
    const [n] = delays.shape;
    const cells = [...delays.data.keys()].filter((cell) => !Number.isNaN(delays.data[cell]));
    const [oneDegree, sourceDegrees] = [1, sourceHistory].map((degrees) => criticalChiSquared(alpha, degrees));
    return ({ rows }: EpochWork) => {
      const windows = transferWindows(delays, cells, rows[0].length);
      const { sds, covariances } = prepareWindows(rows, 1);
      const sums = covariances(windows);
      const te = new Float64Array(n * n);
      const mi = new Float64Array(n * n);
      const longer =
        targetHistory + sourceHistory > 2
          ? { rows: rows.map(centred), ones: new Float64Array(rows[0].length).fill(1) }
          : undefined;
      cells.forEach((cell, w) => {
        const shared = informationOf(sums[6 * w] / Math.sqrt(sums[6 * w + 3] * sums[6 * w + 4]) || 0);
        const [transfer, samples] = longer
          ? transferWithHistories(
              longer.rows[windows[5 * w]],
              longer.rows[cell % n],
              longer.ones,
              windows[5 * w + 3],
              settings,
            )
          : [informationOf(partialCorrelation(sums, 6 * w)), windows[5 * w + 4]];
        if (2 * windows[5 * w + 4] * shared > oneDegree) mi[cell] = shared;
        if (2 * samples * transfer > sourceDegrees) te[cell] = transfer;
      });
      return { sds, te, mi };
    };
  },
});

/** Transfer entropy and mutual information, which share their sums. */
export async function measureInformation(
  recording: RecordingSource,
  options: TransferOptions,
): Promise<Record<'te' | 'mi', FullEstimate & ChannelNames>> {
  const [controls, { onWarning, ...own }] = takeControls(options);
  const { epoch, alpha, targetHistory, sourceHistory, ...conduction } = parseOptions(
    fullOptions.extend(historyOptions.shape),
    own,
  );
  const { samples: delays, warnings } = conductionDelays(recording, conduction);
  const epochs = cutEpochs(recording, epoch);
  const n = recording.channels.length;
  if (epochs.length <= longestOf(delays) + 4 * (targetHistory + sourceHistory)) {
    throw new RestwaveError(
      'invalid-option',
      `An epoch of ${epochs.length} samples has no room for the histories and a delay of ${longestOf(delays)} samples. Delays are in seconds.`,
    );
  }
  const byEpoch = { te: createTensor([epochs.starts.length, n, n]), mi: createTensor([epochs.starts.length, n, n]) };
  let index = 0;
  for await (const output of overEpochs(
    informationTask,
    { delays, alpha, targetHistory, sourceHistory },
    { recording, epochs },
    controls,
    () => ({}),
  )) {
    for (const key of ['te', 'mi'] as const) byEpoch[key].data.set(output[key], index * n * n);
    index++;
  }
  const shared = passWarnings(
    withChannelNames({ epochOnsets: onsetsOf(recording, epochs), warnings }, recording),
    onWarning,
  );
  return { te: { ...summariseEpochs(byEpoch.te), ...shared }, mi: { ...summariseEpochs(byEpoch.mi), ...shared } };
}

/** TE-Full: the Gaussian I(X[t+1−d]; Y[t+1] | Y[t]) of each epoch in nats, with d at least one sample (section 2.9). */
export async function transferEntropy(
  recording: RecordingSource,
  options: TransferOptions = {},
): Promise<FullEstimate & ChannelNames> {
  requireSource(recording);
  return (await measureInformation(recording, options)).te;
}

/** MI-Full: the Gaussian I(X[t−d]; Y[t]) of each epoch in nats, with d at least one sample. */
export async function mutualInformation(
  recording: RecordingSource,
  options: FullOptions = {},
): Promise<FullEstimate & ChannelNames> {
  requireSource(recording);
  const [, { onWarning, ...own }] = takeControls(options);
  parseOptions(fullOptions, own);
  return (await measureInformation(recording, options)).mi;
}
