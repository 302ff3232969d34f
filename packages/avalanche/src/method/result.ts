import type { Matrix } from '@restwave/core';
import type { TransitionRegression } from '../alpha';
import type { Autocorrelation } from '../autocorrelation';
import type { Avalanches } from '../avalanches';
import type { Branching } from '../branching';
import type { DeltaP } from '../delta-p';
import type { Density } from '../density';
import type { AvalancheForm } from '../events';
import type { IncrementCorrelation } from '../increments';
import type { Omori } from '../omori';
import type { QuietTimes } from '../quiet-times';
import type { Scaling } from '../scaling';
import type { ShapeCollapse } from '../shapes';
import type { Transition } from '../transition';

/** What is measured on avalanches alone, of one recording or pooled. */
export interface AvalancheStatistics {
  readonly count: number;
  /** In seconds. */
  readonly binWidth: number;
  readonly quiet: QuietTimes;
  /** P(Δt | s > size). */
  readonly conditioned: readonly (Density & { readonly size: number })[];
  /** At most 1,500 evenly spaced pairs, to draw. */
  readonly scatter: { readonly increment: Float64Array; readonly quietTime: Float64Array };
  readonly omori: Omori | null;
  readonly scaling: Scaling;
  /** The same for phase surrogates, with a main size that makes about as large a share of them main avalanches. */
  readonly surrogate: { readonly quiet: QuietTimes; readonly omori: Omori | null } | null;
}

/** What a recording and a group both have. For a group, all but the statistics and δP are means over subjects. */
export interface AvalancheSummary extends AvalancheStatistics {
  /** Where the input was no recording. It then has no threshold, and nothing by channel. */
  readonly table?: 'avalanches' | 'spikes';
  readonly form: AvalancheForm;
  /** The time analysed, in seconds. */
  readonly seconds: number;
  readonly incrementCorrelation: IncrementCorrelation;
  readonly deltaP: DeltaP;
  readonly transition: Transition;
  readonly autocorrelation: Autocorrelation | null;
  /** The mean spectrum of the z-scored channels, up to 45 Hz or just past the band. */
  readonly spectrum: { readonly frequencies: Float64Array; readonly power: Float64Array } | null;
  /** In hertz. */
  readonly alphaPeak: number | null;
  /** For each channel, the bins per second in which it is active. */
  readonly eventRate: Float64Array;
  /** Source × target. */
  readonly transitionMatrix: Matrix;
  /** The DFA exponent of each channel's band envelope. */
  readonly dfaExponents: Float64Array | null;
}

/** What the `avalanche` method finds in one recording. */
export interface AvalancheResult extends AvalancheSummary {
  /** In standard deviations. */
  readonly threshold: number;
  /** The stages that were analysed, or `null` for the whole recording. */
  readonly stages: readonly string[] | null;
  readonly avalanches: Pick<Avalanches, 'start' | 'duration' | 'size'>;
  /** In seconds, and NaN across a break. */
  readonly quietTimes: Float64Array;
  readonly segmentEnds: readonly number[];
  /** Those of all phase surrogates, end to end. */
  readonly surrogateAvalanches: Avalanches | null;
  readonly branching: Branching | null;
  readonly shapes: ShapeCollapse | null;
  /** F of each channel's envelope over its geometric mean: channel × window. Windows are in seconds. */
  readonly fluctuation: { readonly windows: Float64Array; readonly value: Matrix } | null;
  /** The time and channel of the events around the largest avalanche, to draw. */
  readonly excerpt: {
    readonly span: readonly [number, number];
    readonly time: Float64Array;
    readonly channel: Float64Array;
  };
}

/** One subject's numbers. */
export interface SubjectMeasures {
  readonly name: string;
  readonly negativeCorrelation: number | null;
  readonly positiveCorrelation: number | null;
  readonly alphaPeak: number | null;
  readonly transitionTime: number | null;
  readonly transitionCandidate: number | null;
  readonly branchingRatio: number | null;
  readonly multistepRatio: number | null;
  readonly collapseExponent: number | null;
}

/** What the `avalanche` method finds in a cohort. The p of `incrementCorrelation` is from a paired t test against the shuffles. */
export interface AvalancheGroup extends AvalancheSummary {
  readonly subjects: readonly SubjectMeasures[];
  /** Over the subjects whose transition is significant. */
  readonly regression: TransitionRegression | null;
  /** Over every subject's candidate, significant or not. */
  readonly candidateRegression: TransitionRegression | null;
}
