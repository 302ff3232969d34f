import type { Span } from '@restwave/core';
import { findExcursions } from '@restwave/kernels';

/** `wake` counts one event for each excursion beyond the threshold; `sleep` sums |z| over all samples beyond it. */
export type AvalancheForm = 'wake' | 'sleep';

/** What one channel adds to the activity: an amount at each of some samples, in order. */
export interface Marks {
  readonly samples: Int32Array;
  /** Without weights, each mark counts one. */
  readonly weights: Float64Array | null;
}

/** How the samples of one channel become marks. */
export interface MarkingRule {
  readonly form: AvalancheForm;
  readonly threshold: number;
  readonly mean: number;
  readonly sd: number;
}

/** Gathers the marks of one channel from its stretches, in order. No excursion joins two stretches. */
export class Marker {
  private readonly samples: number[] = [];
  private readonly weights: number[] = [];
  private readonly rule: MarkingRule;

  constructor(rule: MarkingRule) {
    this.rule = rule;
  }

  /** `first` is the index of the stretch's first sample in the recording. */
  add(stretch: Float64Array, first: number): void {
    const { form, threshold, mean, sd } = this.rule;
    const { samples, weights } = this;
    let last = -2;
    for (const i of findExcursions(stretch, mean, threshold * sd)) {
      const sign = Math.sign(stretch[i] - mean);
      if (form === 'sleep') weights.push(Math.abs(stretch[i] - mean) / sd);
      if (form === 'sleep' || i > last + 1 || sign !== Math.sign(stretch[last] - mean)) samples.push(first + i);
      else if (sign * stretch[i] > sign * stretch[samples[samples.length - 1] - first])
        samples[samples.length - 1] = first + i;
      last = i;
    }
  }

  finish(): Marks {
    const weights = this.rule.form === 'sleep' ? Float64Array.from(this.weights) : null;
    return { samples: Int32Array.from(this.samples), weights };
  }
}

export function markSignal(signal: Float64Array, spans: readonly Span[], rule: MarkingRule): Marks {
  const marker = new Marker(rule);
  for (const { start, stop } of spans) marker.add(signal.subarray(start, stop), start);
  return marker.finish();
}
