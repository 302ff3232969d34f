import { matrixFromRows, createMatrix, rowsOf, type Matrix } from '@restwave/core';
import { eventFrom, type Activation, type SalientEvent } from './events';
import type { SgdcResult } from './method/result';

export function activationTable(events: readonly SalientEvent[]): Matrix {
  const rows = events.flatMap(({ activations }, event) =>
    activations.map(({ channel, start, stop }) => [event, channel, start, stop]),
  );
  return rows.length ? matrixFromRows(rows) : createMatrix(0, 4);
}

/** The events of a result, as `detectSalientEvents` gave them: in samples of the preprocessed recording. */
export function eventsOf(result: Pick<SgdcResult, 'activations'>): SalientEvent[] {
  const groups: Activation[][] = [];
  for (const [event, channel, start, stop] of rowsOf(result.activations))
    (groups[event] ??= []).push({ channel, start, stop });
  return groups.map(eventFrom);
}
