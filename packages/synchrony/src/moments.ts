import { createTensor, RunningMoments, type Tensor } from '@restwave/core';
import { mapMeasures, type Measures } from './measures';

/** The mean and standard error of tensors whose shape is known from the first. */
export class Moments {
  private first?: { readonly shape: Tensor['shape']; readonly moments: RunningMoments };

  add({ shape, data }: Tensor): void {
    (this.first ??= { shape, moments: new RunningMoments(data.length) }).moments.add(data);
  }

  result(kind: 'mean' | 'sem'): Tensor {
    if (!this.first) return createTensor([0]);
    const { shape, moments } = this.first;
    return { shape, data: kind === 'mean' ? moments.mean() : moments.standardError() };
  }
}

/** {@link Moments} for every measure. */
export class MeasureMoments {
  private readonly each: Partial<Record<keyof Measures, Moments>> = {};

  private of(key: keyof Measures): Moments {
    return (this.each[key] ??= new Moments());
  }

  add(measures: Measures): void {
    mapMeasures((key) => (this.of(key).add(measures[key]), measures[key]));
  }

  result(kind: 'mean' | 'sem'): Measures {
    return mapMeasures((key) => this.of(key).result(kind));
  }
}
