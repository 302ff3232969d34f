import { formatNumber } from '@restwave/core';
import type { MethodOptions } from '../method/options';
import type { Sources, SynchronyFindings } from '../method/result';

/** What was computed, for a methods paragraph. `given` names the further inputs that stood in for a step. */
export function describeProcedure(result: SynchronyFindings, options: MethodOptions, given: readonly string[]): string {
  const { sources, frequencies, bias } = result;
  const head = given.includes('leadfield') ? 'a leadfield that was read from a file' : 'a spherical head model';
  const estimate = ({ atlas, points, regions }: Sources): string =>
    atlas
      ? `Synchrony was measured between the ${regions.length} regions of the atlas.`
      : `Activity at ${formatNumber(points.shape[0])} source points was estimated by the ${options.inverse.toUpperCase()} inverse with ${head}, and reduced to ${regions.length} regions.`;
  return [
    sources ? estimate(sources) : 'Synchrony was measured between the channels, with no correction for leakage.',
    `We measured zero-lag correlation, and the phase-locking value by Morlet wavelets of ${formatNumber(options.cycles, 2)} cycles from ${formatNumber(Math.min(...frequencies))} to ${formatNumber(Math.max(...frequencies))} Hz.`,
    bias &&
      `The bias from leakage was estimated from ${options.surrogates} surrogate${options.surrogates > 1 ? 's' : ''} with time-shifted sources.`,
  ]
    .filter(Boolean)
    .join(' ');
}
