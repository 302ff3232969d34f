import type { Matrix } from '@restwave/core';
import type { Contrast } from '../cluster-contrast';
import type { Clustering, ResolutionSweep } from '../clustering';
import type { EventConsistency } from '../event-consistency';
import type { EventDistributions, EventProfiles } from '../profiles';
import type { SpectralNull, ThresholdedMatrix } from '../spectral-null';
import type { ThresholdFit } from '../threshold';

/** One number for each headline measure. */
export interface Totals<Value = number | null> {
  /** Events per second. */
  readonly rate: Value;
  /** The mean event duration in seconds. */
  readonly duration: Value;
  /** The mean event size in channels. */
  readonly size: Value;
  /** The mean of |SGDC(r)| over channels. */
  readonly sgdc: Value;
}

/** The channel profiles that surrogates have too. For a measure of pairs it is the mean with every other channel. */
export type ComparedProfiles = Readonly<
  Record<'duration' | 'size' | 'coactivation' | 'sgdc' | 'pairwiseSgdc' | 'cokurtosis' | 'correlation', Float64Array>
>;

/** What is measured alike on a recording and on its surrogates. */
export interface Description {
  readonly totals: Totals;
  readonly profiles: ComparedProfiles;
  /** Pooled over surrogates, or over subjects. */
  readonly distributions: EventDistributions;
  readonly sgdcByFrequency: Float64Array;
}

/** Time-resolved consistency, averaged over a set of events. */
export interface MeanEventConsistency {
  readonly byChannel: Float64Array;
  readonly byFrequency: Float64Array;
}

/** The events of one cluster. For a cohort, every mean is taken within each subject first. */
export interface ClusterSummary {
  readonly cluster: number;
  readonly distributions: EventDistributions;
  readonly profiles: EventProfiles;
  /** Channel × frequency. */
  readonly meanEsm: Matrix;
  /** Channel × lag, in standard deviations. */
  readonly waveform: Matrix;
  readonly sgdc: MeanEventConsistency | null;
  /** The same for these events at random onsets. */
  readonly sgdcOfSurrogates: MeanEventConsistency | null;
}

/** The clusters of a recording's events, or of a cohort's. */
export interface ClusterAnalysis extends Clustering {
  readonly resolution: number;
  readonly sweep: ResolutionSweep | null;
  /** The two clusters with the most events, in order of their number. */
  readonly clusters: readonly ClusterSummary[];
  /** Between those two. */
  readonly contrast: { readonly duration: Contrast; readonly size: Contrast } | null;
}

/** What the results of one recording and of a cohort share. A part that the data cannot support is `null`. */
export interface SgdcSummary extends Description {
  readonly profiles: ComparedProfiles &
    EventProfiles & {
      readonly kurtosis: Float64Array;
      /** The share of the time that the channel is active. */
      readonly active: Float64Array;
    };
  /** Channel × channel: the share of events that both join. */
  readonly coactivation: Matrix;
  /** Channel × channel: |pSGDC|. */
  readonly pairwiseSgdc: Matrix;
  readonly cokurtosis: Matrix;
  readonly correlation: Matrix;
  /** In hertz: the axis of `sgdcByFrequency`. */
  readonly sgdcFrequencies: Float64Array;
  /** In hertz: the axis of every spectral matrix. */
  readonly esmFrequencies: Float64Array | null;
  /** Channel × frequency: the mean event spectral matrix. */
  readonly meanEsm: Matrix | null;
  /** The same over the events that are half a second or more from the ends of their segment. */
  readonly innerEsm?: Matrix | null;
  /** `innerEsm` against shared-phase and event-onset surrogates. */
  readonly esmTests: Readonly<Record<'b' | 'c', (SpectralNull & ThresholdedMatrix) | null>>;
  /** In seconds from an event's start: the axis of every waveform. */
  readonly waveformLags: Float64Array;
  /** In hertz: the axis of time-resolved consistency. */
  readonly eventSgdcFrequencies: Float64Array | null;
  /** Means over independent-phase and shared-phase surrogates. */
  readonly surrogates: Readonly<Record<'a' | 'b', Description>> | null;
  readonly clustering: ClusterAnalysis | null;
}

/** A recording against one kind of surrogate. */
export interface SurrogateComparison extends Description {
  /** Two-tailed. */
  readonly p: Totals;
  /** For |SGDC(r)| above chance at each channel, corrected by the maximum over channels. */
  readonly sgdcP: Float64Array;
  /** Of the first surrogate. */
  readonly optimalThreshold: number | null;
}

/** What `sgdc` finds in one recording. A member is one channel of one event, in order of event and then of channel. */
export interface SgdcResult extends SgdcSummary {
  readonly sampleRate: number;
  /** Starts are in seconds from the start of the file, durations in seconds and sizes in channels. */
  readonly events: Readonly<Record<'start' | 'duration' | 'size', Float64Array>>;
  /** One row for each activation: its event, channel, first sample, and the sample after its last. */
  readonly activations: Matrix;
  readonly sgdcByChannel: Float64Array;
  readonly kurtosis: Float64Array;
  /** Member × frequency: the rows of the single events' spectral matrices. */
  readonly memberSpectra: Matrix | null;
  /** Member × lag. */
  readonly memberWaveforms: Matrix;
  readonly eventSgdc: Omit<EventConsistency, 'frequencies'> | null;
  /** Its mean when each event is moved to random onsets. */
  readonly eventSgdcOfSurrogates: Omit<EventConsistency, 'frequencies'> | null;
  readonly optimalThreshold: ThresholdFit | null;
  readonly surrogates: Readonly<Record<'a' | 'b', SurrogateComparison>> | null;
}

/** What `sgdc` finds in a cohort: means over subjects, and clusters of all their events, in order of subject. */
export interface SgdcGroup extends SgdcSummary {
  readonly subjects: readonly {
    readonly name: string;
    readonly events: number;
    readonly totals: Totals;
    readonly surrogates: Readonly<Record<'a' | 'b', Totals>> | null;
    readonly optimalThreshold: number | null;
  }[];
}
