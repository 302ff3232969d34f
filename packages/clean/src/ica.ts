import {
  argMax,
  countSamples,
  matrixFromRows,
  mean,
  parseOptions,
  requireUsable,
  rescale,
  RestwaveError,
  rowsOf,
  samplesWithin,
  transpose,
  type Matrix,
  type Recording,
} from '@restwave/core';
import { dot, mixSignals, multiply } from '@restwave/kernels';
import { z } from 'zod';
import { covarianceOf, inverse, principalAxes } from './algebra';
import { picard } from './picard';

/** k components have k² weights, and each weight needs about this many samples. */
const SAMPLES_PER_WEIGHT = 20;

const icaOptions = z.strictObject({
  components: z.int().min(2).optional(),
  tolerance: z.number().positive().default(1e-3),
  maxIterations: z.int().min(1).default(500),
});

/** How {@link fitIca} fits. */
export interface IcaOptions {
  /** At most the rank. By default the rank, or fewer where the samples are fewer than 20 times its square. */
  readonly components?: number;
  /** The fit ends when no entry of the relative gradient is larger. Default 0.001, which is below its sampling error. */
  readonly tolerance?: number;
  /** Default 500. */
  readonly maxIterations?: number;
}

/** Independent components of unit variance, the one that explains most of the channels' variance first. */
export interface Ica {
  readonly channels: readonly string[];
  /** Component × channel: the weights that make each component from the channels. */
  readonly filters: Matrix;
  /** Component × channel: what each component adds to each channel. A map's largest value is positive. */
  readonly maps: Matrix;
  /** Each component's share of the channels' variance. */
  readonly shares: Float64Array;
  /** The number of independent signals among the channels. */
  readonly rank: number;
  readonly iterations: number;
  readonly converged: boolean;
}

/** The most components that so many samples can support. */
export function supportedComponents(samples: number): number {
  return Math.floor(Math.sqrt(samples / SAMPLES_PER_WEIGHT));
}

/** ICA of all channels inside the segments, by extended Picard. It does not filter: high-pass at 1 Hz first. */
export function fitIca(recording: Recording, options: IcaOptions = {}): Ica {
  const { components, tolerance, maxIterations } = parseOptions(icaOptions, options);
  requireUsable(recording);
  const samples = countSamples(recording.segments);
  if (supportedComponents(samples) < 2) {
    const message = `ICA needs at least ${4 * SAMPLES_PER_WEIGHT} samples, but there are ${samples}.`;
    throw new RestwaveError('too-short', message);
  }
  const centred = recording.data.map((signal) => {
    const inside = samplesWithin(signal, recording.segments);
    return rescale(inside.slice(), 1, mean(inside));
  });
  const { variances, axes } = principalAxes(covarianceOf(centred));
  const rank = axes.length;
  const count = components ?? Math.max(2, Math.min(rank, supportedComponents(samples)));
  if (count > rank) {
    const message = `${count} components need as many independent signals, but the channels have rank ${rank}.`;
    throw new RestwaveError('rank-deficient', message);
  }
  const scaledAxes = (power: number): Matrix =>
    matrixFromRows(axes.slice(0, count).map((axis, k) => rescale(axis.slice(), variances[k] ** power)));
  const whitening = scaledAxes(-0.5);
  const { unmixing, ...progress } = picard(mixSignals(whitening, centred), tolerance, maxIterations);
  for (const row of rowsOf(unmixing)) rescale(row, 1 / Math.sqrt(dot(row, row)));
  const filters = rowsOf(multiply(unmixing, whitening));
  const maps = rowsOf(multiply(transpose(inverse(unmixing)), scaledAxes(0.5)));
  for (const [k, map] of maps.entries()) {
    const sign = Math.sign(map[argMax(map.map(Math.abs))]);
    rescale(map, sign);
    rescale(filters[k], sign);
  }
  const total = variances.reduce((sum, variance) => sum + variance);
  const shares = maps.map((map) => dot(map, map) / total);
  const order = [...maps.keys()].sort((a, b) => shares[b] - shares[a]);
  return {
    channels: recording.channels.map(({ name }) => name),
    filters: matrixFromRows(order.map((k) => filters[k])),
    maps: matrixFromRows(order.map((k) => maps[k])),
    shares: Float64Array.from(order, (k) => shares[k]),
    rank,
    ...progress,
  };
}
