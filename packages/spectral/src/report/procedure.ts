import { formatNumber } from '@restwave/core';
import type { MethodOptions } from '../method/options';
import type { SpectralResult } from '../method/result';

/** What was computed, for a methods paragraph. */
export function describeProcedure({ frequencies, sites, pairs }: SpectralResult, options: MethodOptions): string {
  const { derivative, percentile, interval, controls } = options;
  const band = `${formatNumber(frequencies[0])} to ${formatNumber(frequencies.at(-1))} Hz`;
  return [
    `The power of the ${derivative ? "signals' temporal derivative" : 'signals'} was measured by ${frequencies.length} Morlet wavelets from ${band}.`,
    `An association was the log ratio of power at a test frequency between the top and the bottom ${percentile}% of power at a probe frequency, within intervals of ${interval} s (fast) and across them (slow).`,
    `It was measured at ${sites.length} sites${pairs.length ? ` and between ${pairs.length} pairs of sites` : ''}.`,
    controls > 0 && `Within a site, the mean of ${controls} scrambled controls was subtracted.`,
  ]
    .filter(Boolean)
    .join(' ');
}
