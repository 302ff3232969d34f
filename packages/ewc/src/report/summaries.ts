import type { Matrix } from '@restwave/core';
import type { EwcGroup } from '../method/group';
import { MEASURES, type EwcResult, type MeasureName } from '../method/result';

/** The measures that were computed, each with its source × target matrix. */
export type Computed = readonly (readonly [MeasureName, Matrix])[];

export function computedIn(values: Record<MeasureName, Matrix | null>): Computed {
  return MEASURES.flatMap((name) => (values[name] ? [[name, values[name]] as const] : []));
}

export function magnitudesOf({ levels }: EwcGroup): Computed {
  return MEASURES.flatMap((name) => (levels[name] ? [[name, levels[name].magnitude] as const] : []));
}

/** The values of the pairs that were not skipped. */
export function usedCells({ delays }: EwcResult, { data }: Matrix): Float64Array {
  return data.filter((_, cell) => !Number.isNaN(delays.data[cell]));
}

export function shareWhere(values: Float64Array, test: (value: number) => boolean): number {
  return values.filter(test).length / values.length;
}
