import { RestwaveError, type ComplexArray } from '@restwave/core';
import { bandPass, hilbert } from '@restwave/dsp';
import type { WindowedRows } from '@restwave/kernels';
import { criticalChiSquared, criticalCorrelation, informationOf, partialCorrelation, remembered } from './gaussian';

export const WINDOW_MEASURES = ['pc', 'cmi', 'plv', 'coherence'] as const;

/** Partial correlation, conditional mutual information, phase-locking value, or magnitude-squared coherence. */
export type WindowMeasureName = (typeof WINDOW_MEASURES)[number];

/**
 * Your own measure of one event and target. `past` is the target's window before `target`. Do not write to the arrays.
 * With a `p`, the value is kept only where that passes the corrected level.
 */
export type WindowMeasure = (windows: {
  readonly source: Float64Array;
  readonly target: Float64Array;
  readonly past: Float64Array;
  readonly sampleRate: number;
}) => number | { readonly value: number; readonly p: number };

export interface MeasureSettings {
  readonly measures: readonly (WindowMeasureName | WindowMeasure)[];
  readonly sampleRate: number;
  readonly window: number;
  readonly alpha: number;
  readonly band: readonly [number, number];
}

/** For windows as `covariances` takes them, each measure's tested values. `events` counts each source's events. */
export type Evaluate = (windows: Int32Array, events: readonly number[]) => Float64Array[];

function phaseCoupling(analytic: readonly ComplexArray[], windows: Int32Array, squared: boolean): Float64Array {
  return new Float64Array(windows.length / 5).map((_, w) => {
    const a = analytic[windows[5 * w]];
    const b = analytic[windows[5 * w + 2]];
    let re = 0,
      im = 0,
      powerA = 0,
      powerB = 0;
    for (let i = windows[5 * w + 1], j = windows[5 * w + 3], end = i + windows[5 * w + 4]; i < end; i++, j++) {
      re += a.re[i] * b.re[j] + a.im[i] * b.im[j];
      im += a.im[i] * b.re[j] - a.re[i] * b.im[j];
      powerA += a.re[i] * a.re[i] + a.im[i] * a.im[i];
      powerB += b.re[j] * b.re[j] + b.im[j] * b.im[j];
    }
    const coherence = (re * re + im * im) / powerA / powerB || 0;
    return squared ? coherence : Math.sqrt(coherence);
  });
}

function unitPhasors({ re, im }: ComplexArray): ComplexArray {
  const sizes = re.map((real, t) => Math.sqrt(real * real + im[t] * im[t]) || 1);
  return { re: re.map((real, t) => real / sizes[t]), im: im.map((imaginary, t) => imaginary / sizes[t]) };
}

function applyOwn(
  measure: WindowMeasure,
  rows: readonly Float64Array[],
  windows: Int32Array,
  sampleRate: number,
  levelOf: (source: number) => number,
): Float64Array {
  return new Float64Array(windows.length / 5).map((_, w) => {
    const [from, start, to, delayed, length] = windows.subarray(5 * w, 5 * w + 5);
    const [source, target, past] = [
      [from, start],
      [to, delayed],
      [to, delayed - length],
    ].map(([row, first]) => rows[row].subarray(first, first + length));
    const outcome = measure({ source, target, past, sampleRate });
    const { value, p } = typeof outcome === 'object' ? outcome : { value: outcome, p: 0 };
    if (!Number.isFinite(value + p))
      throw new RestwaveError('not-finite', `The window measure gave ${value} with p = ${p}, but both must be finite.`);
    return p < levelOf(from) ? value : 0;
  });
}

/** Each window's partial correlation, or 0 unless its magnitude is beyond the limit of its source. */
function correlationsBeyond(limits: readonly number[], sums: Float64Array, windows: Int32Array): Float64Array {
  const values = new Float64Array(windows.length / 5);
  for (let w = 0; w < values.length; w++) {
    const r = partialCorrelation(sums, 6 * w);
    if (Math.abs(r) > limits[windows[5 * w]]) values[w] = r;
  }
  return values;
}

function toInformation(values: Float64Array): Float64Array {
  for (let w = 0; w < values.length; w++) values[w] = informationOf(values[w]);
  return values;
}

/** Prepares once, then for each epoch. The level of each test is alpha over the source's events in the epoch. */
export function createEvaluator({
  measures,
  sampleRate,
  window,
  alpha,
  band,
}: MeasureSettings): (rows: readonly Float64Array[], prepared: WindowedRows) => Evaluate {
  const limits = {
    pc: remembered((events) => (alpha < 1 ? criticalCorrelation(alpha / events, window) : 0)),
    cmi: remembered((events) =>
      alpha < 1 ? Math.sqrt(-Math.expm1(-criticalChiSquared(alpha / events, 1) / window)) : 0,
    ),
  };
  let room = new Float64Array();
  return (rows, prepared) => {
    const needsPhase = measures.includes('plv') || measures.includes('coherence');
    const analytic = needsPhase
      ? rows.map((row) => hilbert(bandPass(row, { sampleRate, low: band[0], high: band[1] })))
      : [];
    const phasors = measures.includes('plv') ? analytic.map(unitPhasors) : [];
    return (windows, events) => {
      let sums: Float64Array | undefined;
      return measures.map((measure) => {
        if (typeof measure === 'function')
          return applyOwn(measure, rows, windows, sampleRate, (source) =>
            alpha < 1 ? alpha / events[source] : Infinity,
          );
        if (measure === 'plv' || measure === 'coherence')
          return phaseCoupling(measure === 'plv' ? phasors : analytic, windows, measure === 'coherence');
        if (5 * room.length < 6 * windows.length) room = new Float64Array((6 * windows.length) / 5);
        sums ??= prepared.covariances(windows, room.subarray(0, (6 * windows.length) / 5));
        const least = events.map((count) => count && limits[measure](count));
        const values = correlationsBeyond(least, sums, windows);
        return measure === 'pc' ? values : toInformation(values);
      });
    };
  };
}
