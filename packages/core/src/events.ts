import type { Matrix, Tensor } from './matrix';

/** The events that a method found, for a report's event browser and for files that a viewer opens. */
export interface EventList {
  /** What one is called, in lower case: `salient event`. */
  readonly name: string;
  /** In seconds from the start of the file. */
  readonly start: ArrayLike<number>;
  readonly duration: ArrayLike<number>;
  readonly size: ArrayLike<number>;
}

/** The signals around a bounded sample of a method's events, as the method saw them. */
export interface EventExcerpts {
  /** Indices into the {@link EventList}, in order of time. */
  readonly events: readonly number[];
  /** Of the traces, which may be thinned. */
  readonly sampleRate: number;
  /** `SD` where the channels differ in unit, and were scaled. */
  readonly unit: string;
  /** For each event, the time of its traces' first sample, in seconds from the start of the file. */
  readonly onsets: readonly number[];
  /** For each event, the channels of its traces, from the front of the head to the back. */
  readonly channels: readonly (readonly number[])[];
  /** Event × trace × sample, without each trace's mean. It is NaN beyond the event's segment. */
  readonly traces: Tensor;
  /** For each event, the time at which it is strongest. */
  readonly peaks: readonly number[];
  /** Event × channel: every channel at that time. */
  readonly maps: Matrix;
}
