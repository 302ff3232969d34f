import {
  parseOptions,
  requireRecording,
  stageOf,
  takeControls,
  type Controls,
  type Matrix,
  type Recording,
  type Tensor,
} from '@restwave/core';
import { z } from 'zod';
import { correlate, crossCorrelate } from './correlation';
import { measureEpochs, phaseHistograms } from './epochs';
import { measureLaggedCoupling, type LaggedCoupling } from './lagged';
import { epochOptions, histogramOptions, lagOptions, pairOptions, waveletOptions } from './options';
import { measurePhaseLocking, type PhaseLocking } from './phase-locking';
import { findPairs } from './signals';

export const measureOptions = z.strictObject({
  ...pairOptions.shape,
  ...waveletOptions.shape,
  ...epochOptions.shape,
  ...lagOptions.shape,
  ...histogramOptions.shape,
});

/** The `pairs` to study closely, and the options of each measure. */
export type SynchronyOptions = z.input<typeof measureOptions> & Controls;

/** Every measure of synchrony. Some cover all channels, and the costlier ones only the chosen pairs. */
export interface Measures extends Omit<PhaseLocking, 'frequencies'>, LaggedCoupling {
  /** Channel × channel: Pearson's r at lag zero. */
  readonly correlation: Matrix;
  /** Channel × channel: the mean length of an epoch of synchrony, in seconds. */
  readonly epochDuration: Matrix;
  /** Channel × channel: epochs in each second. */
  readonly epochRate: Matrix;
  /** Pair × lag. */
  readonly crossCorrelation: Matrix;
  /** Pair × equal bins from −π to π: the density of the phase difference, per radian. */
  readonly phaseHistogram: Matrix;
}

/** The measures with their axes. */
export interface Synchrony extends Measures {
  /** The names along each channel axis: sensors, or regions. */
  readonly nodes: readonly string[];
  /** Indices of nodes, for each pair axis. */
  readonly pairs: readonly (readonly [number, number])[];
  /** In hertz. */
  readonly frequencies: Float64Array;
  /** In seconds. */
  readonly lags: Float64Array;
}

/** What each measure's axes run over. */
export const AXES = {
  plv: ['frequency', 'node', 'node'],
  coherencyReal: ['frequency', 'node', 'node'],
  coherencyImaginary: ['frequency', 'node', 'node'],
  correlation: ['node', 'node'],
  epochDuration: ['node', 'node'],
  epochRate: ['node', 'node'],
  crossCorrelation: ['pair', 'lag'],
  phaseHistogram: ['pair', 'bin'],
  wpli: ['pair', 'frequency'],
  envelopeCorrelation: ['pair', 'frequency'],
  orthogonalisedCorrelation: ['pair', 'frequency'],
} as const satisfies Record<keyof Measures, readonly string[]>;

/** Builds a set of measures, key by key. */
export function mapMeasures(make: (key: keyof Measures) => Tensor): Measures {
  return Object.fromEntries(
    (Object.keys(AXES) as (keyof Measures)[]).map((key) => [key, make(key)]),
  ) as unknown as Measures;
}

/** Each measure minus its value in surrogate data. */
export function subtractBias(real: Measures, bias: Measures): Measures {
  return mapMeasures((key) => ({ ...real[key], data: real[key].data.map((value, i) => value - bias[key].data[i]) }));
}

/** All the pair measures of Seeber and Michel, and the usual lagged ones, on the signals as they are given. */
export async function measureSynchrony(recording: Recording, options: SynchronyOptions = {}): Promise<Synchrony> {
  requireRecording(recording);
  const [controls, own] = takeControls(options);
  const { pairs, cosineThreshold, minDuration, maxLag, phaseBins, ...wavelets } = parseOptions(measureOptions, own);
  const indices = findPairs(recording.channels, pairs);
  const locking = await measurePhaseLocking(recording, { ...wavelets, ...stageOf(controls, 0, 0.7) });
  const lagged = await measureLaggedCoupling(recording, { ...wavelets, pairs, ...stageOf(controls, 0.7, 0.85) });
  const { duration, rate } = await measureEpochs(recording, {
    cosineThreshold,
    minDuration,
    ...stageOf(controls, 0.85, 1),
  });
  const { lags, values } = crossCorrelate(recording, { pairs, maxLag });
  return {
    nodes: recording.channels.map(({ name }) => name),
    pairs: indices,
    lags,
    ...locking,
    correlation: correlate(recording),
    epochDuration: duration,
    epochRate: rate,
    crossCorrelation: values,
    phaseHistogram: phaseHistograms(recording, { pairs, phaseBins }),
    ...lagged,
  };
}
