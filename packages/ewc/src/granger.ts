import {
  createTensor,
  defineTask,
  parseOptions,
  passWarnings,
  requireMemory,
  requireSource,
  RestwaveError,
  takeControls,
  withChannelNames,
  type ChannelNames,
  type Matrix,
  type RecordingSource,
  type Tensor,
} from '@restwave/core';
import { dot } from '@restwave/kernels';
import { z } from 'zod';
import { causalityOf, createPairFitter } from './autoregression';
import { conductionDelays } from './delays';
import { cutEpochs, onsetsOf, overEpochs, summariseEpochs, type EpochWork } from './epochs';
import { criticalChiSquared, remembered } from './gaussian';
import { centred, fullOptions, type FullEstimate, type FullOptions } from './information';

/** The order of {@link grangerCausality}. Of the delay options, only the choice of pairs matters. */
export interface GrangerOptions extends FullOptions {
  /** In samples. By default Akaike's criterion chooses it, for each pair and epoch. */
  readonly order?: number;
  /** The longest order that it may choose. Default 40. */
  readonly maxOrder?: number;
}

/** Granger causality, and the order behind each value. */
export interface GrangerEstimate extends FullEstimate {
  /** Epoch × source × target; NaN for a skipped pair. */
  readonly orders: Tensor;
}

export const orderOptions = z.strictObject({
  order: z.int().min(1).max(500).optional().describe('Order of the Granger models; by default chosen by AIC'),
  maxOrder: z.int().min(1).max(500).default(40).describe('Longest order that AIC may choose'),
});

const grangerTask = defineTask({
  id: 'ewc/granger',
  module: import.meta.url,
  prepare({
    delays,
    alpha,
    longest,
    chooseOrder,
  }: {
    delays: Matrix;
    alpha: number;
    longest: number;
    chooseOrder: boolean;
  }) {
    const [n] = delays.shape;
    const limitAt = remembered((order) => criticalChiSquared(alpha, order));
    return ({ rows }: EpochWork) => {
      const centredRows = rows.map(centred);
      const fit = createPairFitter(centredRows, longest, chooseOrder);
      const values = new Float64Array(n * n);
      const orders = new Float64Array(n * n).fill(NaN);
      let limited = 0;
      for (let a = 0; a < n; a++) {
        for (let b = a + 1; b < n; b++) {
          const wanted = (
            [
              [0, a * n + b],
              [1, b * n + a],
            ] as const
          ).filter(([, cell]) => !Number.isNaN(delays.data[cell]));
          if (wanted.length === 0) continue;
          const model = fit(a, b);
          limited += Number(model.limited);
          for (const [source, cell] of wanted) {
            const value = causalityOf(model, source);
            orders[cell] = model.order;
            if (model.order > 0 && (rows[0].length - longest) * value > limitAt(model.order)) values[cell] = value;
          }
        }
      }
      return { sds: centredRows.map((row) => Math.sqrt(dot(row, row) / (row.length - 1))), values, orders, limited };
    };
  },
});

/** GC-Full: bivariate Granger causality in each epoch, from one VAR fit for each pair (section 2.8). */
export async function grangerCausality(
  recording: RecordingSource,
  options: GrangerOptions = {},
): Promise<GrangerEstimate & ChannelNames> {
  requireSource(recording);
  const [controls, { onWarning, ...own }] = takeControls(options);
  const { epoch, alpha, order, maxOrder, ...conduction } = parseOptions(fullOptions.extend(orderOptions.shape), own);
  const { samples: delays } = conductionDelays(recording, conduction);
  const epochs = cutEpochs(recording, epoch);
  const n = recording.channels.length;
  const longest = order ?? maxOrder;
  if (epochs.length < 5 * longest + 10) {
    throw new RestwaveError(
      'too-short',
      `Granger models of order ${longest} need epochs of ${5 * longest + 10} samples, but these have ${epochs.length}. Lower the order.`,
    );
  }
  requireMemory(
    8 * n * n * (2 * epochs.starts.length + longest * (controls.executor?.threads ?? 1)),
    'Granger causality',
    'Choose fewer channels.',
  );
  const [byEpoch, orders] = [0, 1].map(() => createTensor([epochs.starts.length, n, n]));
  let index = 0;
  let limited = 0;
  for await (const output of overEpochs(
    grangerTask,
    { delays, alpha, longest, chooseOrder: !order },
    { recording, epochs },
    controls,
    () => ({}),
  )) {
    byEpoch.data.set(output.values, index * n * n);
    orders.data.set(output.orders, index++ * n * n);
    limited += output.limited;
  }
  const warnings = limited
    ? [
        `${limited} Granger models stopped short of order ${longest}: their signals are too smooth, or too alike, to fit it.`,
      ]
    : [];
  const estimate = { ...summariseEpochs(byEpoch), orders, epochOnsets: onsetsOf(recording, epochs), warnings };
  return passWarnings(withChannelNames(estimate, recording), onWarning);
}
