import type { MethodOptions } from '../method/options';
import type { AvalancheGroup, AvalancheResult } from '../method/result';
import { binningOf } from '../raster';
import { formatTime } from './layers';

/** What was computed, for a methods paragraph. */
export function describeProcedure(result: AvalancheResult | AvalancheGroup, options: MethodOptions): string {
  const { form, binWidth, omori } = result;
  const { threshold } = binningOf(options, 1 / binWidth);
  return [
    form === 'wake'
      ? `Events were the peaks of excursions beyond ${threshold} standard deviations, and avalanches were runs of ${formatTime(binWidth)} bins that each held an event.`
      : `Avalanches were periods in which any channel was beyond ${threshold} standard deviations.`,
    'stages' in result && result.stages && `Only the sleep stages ${result.stages.join(', ')} were analysed.`,
    `We measured their sizes, the quiet times between them, and how a change in size depends on the quiet time (δP)${omori ? ', and the rate of avalanches after a large one' : ''}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
