import type { MethodOptions } from '../method/options';
import { MEASURES, type MeasureName } from '../method/result';

const NAMES: Record<MeasureName, string> = {
  pc: 'event-marked partial correlation',
  cmi: 'event-marked conditional mutual information',
  plv: 'event-marked phase-locking value',
  coherence: 'event-marked coherence',
  te: 'transfer entropy',
  mi: 'mutual information',
  gc: 'Granger causality',
};

/** What was computed, for a methods paragraph. `given` names the further inputs that stood in for a step. */
export function describeProcedure(
  result: Readonly<Record<MeasureName, unknown>>,
  { detector, threshold, band, burstFactor, delay, velocity, window, epoch }: MethodOptions,
  given: readonly string[],
): string {
  const detected =
    detector === 'burst'
      ? `rises of the ${band[0]} to ${band[1]} Hz envelope above ${burstFactor} times its median`
      : `samples beyond ${threshold} standard deviations`;
  const conduction =
    delay === undefined ? `the distance over ${velocity} m/s, or 15 ms without positions` : `${delay} s`;
  const measures = MEASURES.filter((name) => result[name]).map((name) => NAMES[name]);
  return [
    `Events were ${given.includes('events') ? 'read from a file' : detected}.`,
    `A window of ${window} s from each event was compared with that of each other channel, one delay later.`,
    `The delay was ${given.includes('delays') ? 'read from a file' : conduction}.`,
    `In epochs of ${epoch} s, we measured ${measures.join(', ')}.`,
  ].join(' ');
}
