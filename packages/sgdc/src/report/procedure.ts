import type { MethodOptions } from '../method/options';
import type { SgdcSummary } from '../method/result';

/** What was computed, for a methods paragraph. */
export function describeProcedure({ esmFrequencies, clustering }: SgdcSummary, options: MethodOptions): string {
  const { threshold, band, cycles, clusterRuns } = options;
  return [
    `Salient events were periods in which any channel was beyond ${threshold} standard deviations.`,
    `Spectral group delay consistency (SGDC) was measured from ${band[0]} to ${band[1]} Hz.`,
    esmFrequencies &&
      `Power during events was measured by Morlet wavelets of ${cycles} cycles, from ${Math.min(...esmFrequencies)} to ${Math.max(...esmFrequencies)} Hz.`,
    clustering &&
      `Events were clustered by the consensus of ${clusterRuns} Louvain runs, at a resolution of ${clustering.resolution}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
