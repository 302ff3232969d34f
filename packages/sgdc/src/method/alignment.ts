import { takeAlong, type Matrix } from '@restwave/core';
import { mapRecord } from '../averages';
import { poolOnGrid } from '../phasors';
import type { Description, SgdcResult } from './result';

/** The frequencies that a cohort's results are given on. */
export interface CohortAxes {
  readonly sgdcFrequencies: Float64Array;
  /** Those that every subject has; `null` if any has no spectral matrix. */
  readonly esmFrequencies: Float64Array | null;
  readonly eventSgdcFrequencies: Float64Array | null;
}

/** The coarser of two grids, and the wavelet frequencies that both have. */
export function mergeAxes(a: CohortAxes, b: CohortAxes): CohortAxes {
  const coarser = (x: Float64Array, y: Float64Array): Float64Array => (y.length < x.length ? y : x);
  return {
    sgdcFrequencies: coarser(a.sgdcFrequencies, b.sgdcFrequencies),
    esmFrequencies:
      b.esmFrequencies &&
      a.esmFrequencies &&
      a.esmFrequencies.filter((frequency) => b.esmFrequencies?.includes(frequency)),
    eventSgdcFrequencies:
      a.eventSgdcFrequencies && b.eventSgdcFrequencies && coarser(a.eventSgdcFrequencies, b.eventSgdcFrequencies),
  };
}

/** Moves one subject's values onto the cohort's channels and frequencies. */
export class Alignment {
  /** For each of the cohort's wavelet frequencies, its column in the subject's matrices. */
  readonly columns: number[];

  constructor(
    private readonly own: SgdcResult,
    private readonly indices: readonly number[],
    private readonly axes: CohortAxes,
  ) {
    this.columns = Array.from(axes.esmFrequencies ?? [], (frequency) => own.esmFrequencies?.indexOf(frequency) ?? -1);
  }

  profile(values: Float64Array): Float64Array {
    return Float64Array.from(this.indices, (channel) => values[channel]);
  }

  profiles<Key extends string>(profiles: Readonly<Record<Key, Float64Array>>): Record<Key, Float64Array> {
    return mapRecord(profiles, (values) => this.profile(values));
  }

  rows(matrix: Matrix): Matrix {
    return takeAlong(matrix, this.indices, [0]);
  }

  pairs(matrix: Matrix): Matrix {
    return takeAlong(matrix, this.indices, [0, 1]);
  }

  spectral(matrix: Matrix): Matrix {
    return takeAlong(this.rows(matrix), this.columns, [1]);
  }

  onGrid(axis: 'sgdcFrequencies' | 'eventSgdcFrequencies', values: Float64Array): Float64Array {
    const none = new Float64Array(0);
    return poolOnGrid(this.axes[axis] ?? none, [{ frequencies: this.own[axis] ?? none, values }]);
  }

  description({ totals, profiles, distributions, sgdcByFrequency }: Description): Description {
    return {
      totals,
      distributions,
      profiles: this.profiles(profiles),
      sgdcByFrequency: this.onGrid('sgdcFrequencies', sgdcByFrequency),
    };
  }
}
