import type { Matrix, Tensor } from '@restwave/core';
import type { Place } from '@restwave/sources';
import type { MatchedCorrelations, Range } from '../matched-leakage';
import type { Measures, Synchrony } from '../measures';
import type { SeedNetworks } from '../networks';

/** The three columns of the paper's Table 1. The PLV is the mean over a band. */
export const HEADLINES = ['correlation', 'plv', 'epochDuration'] as const;
export type Headline = (typeof HEADLINES)[number];

/** A few seconds of one seed and one pair. */
export interface Excerpt {
  /** The seed's signal and its envelope, in SDs. */
  readonly signal: Float64Array;
  readonly envelope: Float64Array;
  /** The envelope's threshold. */
  readonly level: number;
  /** The cosine of the pair's phase difference. */
  readonly synchrony: Float64Array;
}

/** What only source space has. */
export interface Sources {
  /** The atlas that the regions are of. The points of the networks are then the regions' centroids. */
  readonly atlas?: string;
  /** Point × x, y and z, in metres. */
  readonly points: Matrix;
  /** Maxima below this height, in metres, are not counted as nodes; `null` counts all. */
  readonly floor: number | null;
  /** In the order of the nodes. */
  readonly regions: readonly Place[];
  /** `null` if no seed could be mapped. */
  readonly networks: SeedNetworks | null;
  /** In the first surrogate. */
  readonly surrogateNetworks: SeedNetworks | null;
}

/** What a recording's result and a group's have in common, which is all that most figures need. */
export interface SynchronyFindings extends Synchrony {
  readonly space: 'sensor' | 'source';
  /** The band of the headline PLV, in hertz. */
  readonly band: readonly [number, number];
  /** The mean over the leakage surrogates; `null` without them, as at the sensors. */
  readonly bias: Measures | null;
  /** The measures minus their bias. */
  readonly corrected: Measures | null;
  /**
   * The pairs' zero-lag correlations beside the leakage at matched power, on which the findings rest. `null` without
   * surrogates, as at the sensors; absent from results that were stored without findings.
   */
  readonly matchedPower?: Record<Range, MatchedCorrelations> | null;
  readonly sources: Sources | null;
}

/** The result of one recording. */
export interface SynchronyResult extends SynchronyFindings {
  /** Surrogate × pair × correlation, band PLV and epoch duration. */
  readonly surrogates: Tensor | null;
  readonly excerpt: {
    readonly seed: string;
    /** An index into `pairs`. */
    readonly pair: number;
    /** In seconds from the start of the file. */
    readonly times: Float64Array;
    readonly real: Excerpt;
    readonly surrogate: Excerpt | null;
  } | null;
}

/** One measure of one pair across subjects, against its bias. */
export interface GroupTest {
  readonly pair: string;
  readonly measure: Headline;
  /** Means over the subjects that have the measure. */
  readonly real: number | null;
  readonly bias: number | null;
  readonly subjects: number;
  /** In how many it exceeds the bias. */
  readonly higher: number;
  /** Wilcoxon's signed-rank test, one-sided and exact, times the number of pairs. */
  readonly p: number | null;
}

/** Means over subjects, with their standard errors and tests. */
export interface SynchronyGroup extends SynchronyFindings {
  /** Those that were combined, in order. */
  readonly subjects: readonly string[];
  readonly sem: { readonly real: Measures; readonly bias: Measures | null; readonly corrected: Measures | null };
  /** Subject × pair × correlation, band PLV and epoch duration. */
  readonly bySubject: { readonly real: Tensor; readonly bias: Tensor | null };
  /** Empty without surrogates. */
  readonly tests: readonly GroupTest[];
}
