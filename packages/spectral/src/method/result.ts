import type { Matrix, Tensor } from '@restwave/core';
import type { Timescales } from '../associations';
import type { SitePair } from '../between';

/** The arrays of a result. Each has a first axis of sites, or under `between` of pairs. */
export interface SpectralArrays {
  readonly within: Timescales & {
    /** Fast, as site × band × difference. */
    readonly profiles: Tensor;
    /** Slow, as site × probe band × test frequency. */
    readonly slices: Tensor;
    /** In a compact result, from the whole matrices: site × (ridge at 10 Hz, ridge at 16 Hz, alpha column). */
    readonly features?: Matrix;
  };
  readonly between: Timescales & {
    /** Fast, as pair × frequency. */
    readonly diagonal: Matrix;
    /** Slow, as pair × probe band × test frequency. */
    readonly slices: Tensor;
    /** In a compact result, from the whole matrices: pair × (alpha column). */
    readonly features?: Matrix;
  };
  /** Probe site × test site × probe band × test band; the diagonal has one axis of bands. */
  readonly allPairs: (Timescales & { readonly diagonal: Tensor }) | null;
  /** In seconds, as site × interval × frequency. */
  readonly states: (Timescales & { readonly controlFast: Tensor; readonly controlSlow: Tensor }) | null;
  /** Against an exponential, as site × frequency × bin. */
  readonly distribution: { readonly real: Tensor; readonly control: Tensor } | null;
  /** Site × phase band × amplitude band. */
  readonly coupling: { readonly index: Tensor; readonly z: Tensor } | null;
}

/** What the `spectral` method finds in one recording. Frequencies are in hertz. */
export interface SpectralResult extends SpectralArrays {
  readonly frequencies: Float64Array;
  readonly sites: string[];
  readonly pairs: SitePair[];
  /** The number of whole intervals. */
  readonly intervals: number;
  /** The axes of the summaries. */
  readonly axes: {
    /** In a compact result: the few of the `frequencies` that the `fast` and `slow` matrices keep. */
    readonly matrixFrequencies?: number[];
    readonly bandEdges: number[];
    readonly differences: number[];
    readonly stateIntervals: number[];
    readonly stateFrequencies: number[];
    readonly distributionFrequencies: number[];
    /** In multiples of the median power. */
    readonly distributionEdges: number[];
    readonly phaseBands: [number, number][];
    readonly amplitudeBands: [number, number][];
  };
}

/** The mean over subjects, on the sites and pairs that all have. `intervals` is their total. */
export interface SpectralGroup extends SpectralResult {
  readonly subjects: number;
  /** The standard error of each mean. */
  readonly sem: SpectralArrays;
  /** Pearson's r between the mean matrices of the odd and of the even subjects, for each site or pair. */
  readonly oddEven: Record<'within' | 'between', Record<'fast' | 'slow', Float64Array>>;
}
