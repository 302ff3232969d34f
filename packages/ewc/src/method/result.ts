import type { Matrix } from '@restwave/core';
import type { Marking } from '../communication';
import type { DirectedEstimate } from '../epochs';
import type { WindowEstimate } from '../window-levels';

export const MEASURES = ['pc', 'cmi', 'plv', 'coherence', 'te', 'mi', 'gc'] as const;

/** Four event-marked measures, then three over whole epochs. */
export type MeasureName = (typeof MEASURES)[number];

/** What the `ewc` method finds. Each measure's key holds its source × target matrix, or `null` if it was not computed. */
export interface EwcResult extends Record<MeasureName, Matrix | null>, Omit<Marking, 'warnings'> {
  /** For each measure that was computed: its other levels, SD, asymmetry and, if it is event-marked, its p. */
  readonly levels: Partial<
    Record<MeasureName, Omit<DirectedEstimate, 'value'> & Partial<Omit<WindowEstimate, 'value'>>>
  >;
  /** Pearson's r of |PC| with TE and with GC. */
  readonly agreement: Record<'te' | 'gc', number | null>;
  /** The median order of the Granger models. */
  readonly grangerOrder: number | null;
}
