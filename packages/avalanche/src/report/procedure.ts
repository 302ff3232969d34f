import type { MethodOptions } from '../method/options';
import type { AvalancheGroup, AvalancheResult } from '../method/result';
import { binningOf } from '../raster';
import { formatTime } from './layers';

/** Where a table's avalanches came from. */
export function describeTable({ table, binWidth }: AvalancheResult | AvalancheGroup): string | undefined {
  const bins = `${formatTime(binWidth)} bins`;
  if (table === 'spikes')
    return `Avalanches were runs of ${bins} that each held a spike, and a size was a number of spikes.`;
  return table && `Avalanches and their sizes were read from a table, in ${bins}.`;
}

/** What was computed, for a methods paragraph. */
export function describeProcedure(result: AvalancheResult | AvalancheGroup, options: MethodOptions): string {
  const { form, binWidth, omori } = result;
  const { threshold } = binningOf(options, 1 / binWidth);
  return [
    describeTable(result) ??
      (form === 'wake'
        ? `Events were the peaks of excursions beyond ${threshold} standard deviations, and avalanches were runs of ${formatTime(binWidth)} bins that each held an event.`
        : `Avalanches were periods in which any channel was beyond ${threshold} standard deviations.`),
    'stages' in result && result.stages && `Only the sleep stages ${result.stages.join(', ')} were analysed.`,
    `We measured their sizes, the quiet times between them, and how a change in size depends on the quiet time (δP)${omori ? ', and the rate of avalanches after a large one' : ''}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
