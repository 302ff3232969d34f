import {
  createMatrix,
  criticalValue,
  defineTask,
  infoOf,
  meanAndSd,
  median,
  parseOptions,
  requireRecording,
  requireTensor,
  RestwaveError,
  rowOf,
  streamTask,
  studentTail,
  sum,
  takeControls,
  type Controls,
  type Matrix,
  type Recording,
} from '@restwave/core';
import { createOnsetSurrogates, createSurrogates } from '@restwave/surrogates';
import { z } from 'zod';
import { known, meanMatrix } from './averages';
import { createDetector, eventOptions, scanOf, type EventOptions } from './events';
import { awayFromEnds, innerSpans } from './members';
import { createPowerSummer, powerTask, spansByChannel } from './spectral-matrix';
import { waveletOptions, waveletsFor, type WaveletOptions, type Wavelets } from './whitening';

/** Which surrogates to take the mean spectral matrix of. */
export interface SpectralNullOptions extends EventOptions, WaveletOptions, Controls {
  /** Each `b` surrogate costs a whole wavelet transform; all `c` surrogates share one. */
  readonly kind: 'b' | 'c';
  /** Default 100. */
  readonly surrogates?: number;
  /** Default 0. */
  readonly seed?: number;
  /**
   * Events within this many seconds of a segment's end are left out; compare with a mean that leaves them out too. A
   * filter rings there, and zero padding turns that into broadband power, which `b` surrogates lack. Default 0.
   */
  readonly margin?: number;
}

/** How the mean spectral matrix varies over surrogates. Both matrices are channel × frequency. */
export interface SpectralNull {
  readonly mean: Matrix;
  readonly sd: Matrix;
  /** The number of surrogates that had events. */
  readonly surrogates: number;
  /** Of `sd`, where it is pooled over subjects. By default `surrogates` − 1. */
  readonly degreesOfFreedom?: number;
}

/** A mean spectral matrix against its null. */
export interface ThresholdedMatrix {
  /** Distances from the null's mean in its standard deviations; NaN where it does not vary. */
  readonly z: Matrix;
  /** The |z| that a cell must exceed. */
  readonly critical: number;
  /** The matrix, with zero in each cell that does not. */
  readonly thresholded: Matrix;
}

const nullOptions = z.strictObject({
  ...eventOptions.shape,
  ...waveletOptions.shape,
  kind: z.enum(['b', 'c']),
  surrogates: z.int().min(2).default(100),
  seed: z.int().default(0),
  margin: z.number().min(0).default(0),
});

interface Setup {
  readonly recording: Recording;
  readonly wavelets: Wavelets;
  readonly detection: z.output<typeof eventOptions>;
  readonly seed: number;
  readonly margin: number;
}

const sharedPhaseTask = defineTask({
  id: 'sgdc/shared-phase-matrix',
  module: import.meta.url,
  prepare({ recording, wavelets, detection, seed, margin }: Setup) {
    const surrogates = createSurrogates(recording, { kind: 'b', seed });
    const detect = createDetector(recording, detection);
    const sumPower = createPowerSummer(recording, wavelets);
    return (index: number): Float64Array | null => {
      const surrogate = surrogates.redraw(index);
      const events = detect(scanOf(surrogate)).filter(awayFromEnds(recording, margin));
      const sums = createMatrix(recording.data.length, wavelets.frequencies.length);
      spansByChannel(events, recording.data.length).forEach((spans, channel) =>
        rowOf(sums, channel).set(sumPower({ channel, signal: surrogate.data[channel], rows: [spans] }).data),
      );
      return events.length ? sums.data.map((total) => total / events.length) : null;
    };
  },
});

async function sharedPhaseDraws(setup: Setup, indices: number[], controls: Controls): Promise<Float64Array[]> {
  const draws: Float64Array[] = [];
  for await (const draw of streamTask(sharedPhaseTask, setup, indices, controls)) if (draw) draws.push(draw);
  return draws;
}

async function onsetDraws(
  { recording, wavelets, detection, seed, margin }: Setup,
  indices: number[],
  controls: Controls,
): Promise<Float64Array[]> {
  const real = createDetector(recording, detection)(scanOf(recording)).filter(awayFromEnds(recording, margin));
  const surrogates = createOnsetSurrogates(real, { segments: innerSpans(recording, margin), seed });
  const channels = recording.data.length;
  const width = wavelets.frequencies.length;
  const events = real.length;
  if (events === 0) return [];
  const spans = indices.map((index) => spansByChannel(surrogates.draw(index), channels));
  const work = recording.data.map((signal, channel) => ({ channel, signal, rows: spans.map((draw) => draw[channel]) }));
  const draws = indices.map(() => new Float64Array(channels * width));
  let at = 0;
  for await (const sums of streamTask(powerTask, { recording: infoOf(recording), wavelets }, work, controls)) {
    draws.forEach((draw, index) =>
      draw.set(
        rowOf(sums, index).map((total) => total / events),
        at,
      ),
    );
    at += width;
  }
  return draws;
}

/** The null distribution of a recording's mean event spectral matrix (sections 2.5 and 2.8). */
export async function spectralMatrixNull(recording: Recording, options: SpectralNullOptions): Promise<SpectralNull> {
  requireRecording(recording);
  const [controls, own] = takeControls(options);
  const { kind, surrogates, seed, margin, threshold, binSamples, ...rest } = parseOptions(nullOptions, own);
  const setup = {
    recording,
    wavelets: waveletsFor(recording, rest),
    detection: { threshold, binSamples },
    seed,
    margin,
  };
  const draws = await (kind === 'b' ? sharedPhaseDraws : onsetDraws)(setup, [...Array(surrogates).keys()], controls);
  if (draws.length < 2) {
    throw new RestwaveError(
      'too-short',
      `Only ${draws.length} of ${surrogates} surrogates had events. Lower the threshold, or use a longer recording.`,
    );
  }
  const shape = [recording.data.length, setup.wavelets.frequencies.length] as const;
  const mean = createMatrix(...shape);
  const sd = createMatrix(...shape);
  for (let i = 0; i < mean.data.length; i++)
    ({ mean: mean.data[i], sd: sd.data[i] } = meanAndSd(draws.map((draw) => draw[i])));
  return { mean, sd, surrogates: draws.length };
}

/** Welch and Satterthwaite's degrees of freedom for a sum of the subjects' variances: the median over the cells. */
function pooledFreedom(nulls: readonly SpectralNull[]): number {
  const byCell = nulls[0].sd.data.map((_, cell) => {
    const variances = nulls.map(({ sd }) => sd.data[cell] ** 2);
    return sum(variances) ** 2 / sum(variances.map((variance, i) => variance ** 2 / freedomOf(nulls[i])));
  });
  return median(known(byCell)) || Math.min(...nulls.map(freedomOf));
}

function freedomOf({ surrogates, degreesOfFreedom = surrogates - 1 }: SpectralNull): number {
  return degreesOfFreedom;
}

/** The null of the mean over subjects, whose surrogates are independent. Their matrices must have the same cells. */
export function poolSpectralNulls(nulls: readonly SpectralNull[]): SpectralNull {
  if (nulls.length === 0 || nulls.some(({ mean }) => String(mean.shape) !== String(nulls[0].mean.shape))) {
    throw new RestwaveError(
      'invalid-input',
      'Expected at least one null, and the same channels and frequencies in all.',
    );
  }
  const { shape, data } = meanMatrix(nulls.map(({ sd }) => ({ ...sd, data: sd.data.map((value) => value * value) })));
  return {
    mean: meanMatrix(nulls.map(({ mean }) => mean)),
    sd: { shape, data: data.map((variance) => Math.sqrt(variance / nulls.length)) },
    surrogates: Math.min(...nulls.map(({ surrogates }) => surrogates)),
    degreesOfFreedom: pooledFreedom(nulls),
  };
}

/**
 * Keeps the cells that differ from the null at the two-tailed level `alpha`, default 0.05, Bonferroni-corrected. So few
 * surrogates cannot resolve that level by rank, so the limit is that of a new draw from a Gaussian fitted to them.
 */
export function thresholdSpectralMatrix(
  matrix: Matrix,
  chance: SpectralNull,
  options: { readonly alpha?: number } = {},
): ThresholdedMatrix {
  requireTensor(matrix);
  const { alpha } = parseOptions(z.strictObject({ alpha: z.number().gt(0).lt(1).default(0.05) }), options);
  const { mean, sd, surrogates } = chance;
  if (String(matrix.shape) !== String(mean.shape)) {
    throw new RestwaveError(
      'invalid-input',
      `The matrix is ${matrix.shape.join(' × ')}, but its null is ${mean.shape.join(' × ')}.`,
    );
  }
  const critical =
    Math.sqrt(1 + 1 / surrogates) *
    criticalValue((t) => studentTail(t, freedomOf(chance)), alpha / matrix.data.length / 2);
  const scores = matrix.data.map((value, i) => (sd.data[i] > 0 ? (value - mean.data[i]) / sd.data[i] : NaN));
  return {
    z: { ...matrix, data: scores },
    critical,
    thresholded: { ...matrix, data: matrix.data.map((value, i) => (Math.abs(scores[i]) > critical ? value : 0)) },
  };
}

/** Tests `inner`, the mean away from segments' ends, and keeps the cells of the whole mean at which it differs. */
export function testInnerMatrix(whole: Matrix, inner: Matrix, chance: SpectralNull): SpectralNull & ThresholdedMatrix {
  const { z: scores, critical } = thresholdSpectralMatrix(inner, chance);
  const data = whole.data.map((value, i) => (Math.abs(scores.data[i]) > critical ? value : 0));
  return { ...chance, z: scores, critical, thresholded: { ...whole, data } };
}
