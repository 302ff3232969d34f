import { avalancheOfTable, rasterOfSpikes, type Avalanches, type SpikeOptions } from '@restwave/avalanche';
import { RestwaveError, sum, type LazyRecording, type StoredResult } from '@restwave/core';
import { runMethod, type RunOptions } from './run';

/** Avalanches that were found elsewhere, or the times of all units' spikes in seconds. */
export type EventTable = Avalanches | (SpikeOptions & { readonly spikes: ArrayLike<number> });

/** The `avalanche` method on a table in place of a recording. Its one channel, `all`, stands for all that was observed. */
export async function runAvalancheTable(
  table: EventTable,
  settings: Pick<RunOptions, 'options' | 'seed' | 'input' | 'executor' | 'onProgress' | 'signal' | 'onWarning'> = {},
): Promise<StoredResult> {
  if (!table || !('spikes' in table || 'quietTimes' in table))
    throw new RestwaveError('invalid-input', 'Expected what readAvalanches gives, or { spikes: times }.');
  const binned =
    'spikes' in table
      ? rasterOfSpikes([table.spikes], { binWidth: table.binWidth, start: table.start, stop: table.stop })
      : table;
  // Of avalanches alone, only the time from the first to the last of each segment is known.
  const samples =
    'activity' in binned
      ? binned.activity.length
      : Math.round((sum(binned.duration) + sum(binned.quietTimes.filter(Number.isFinite))) / binned.binWidth);
  const source: LazyRecording = {
    sampleRate: 1 / binned.binWidth,
    samples,
    channels: [{ name: 'all', type: 'misc', unit: 'unknown' }],
    segments: [{ start: 0, stop: samples, onset: 0 }],
    annotations: [],
    read: () => Promise.reject(new RestwaveError('no-signals', 'A table has no samples.')),
  };
  return runMethod(source, avalancheOfTable(binned), { ...settings, preprocess: false, allChannels: true });
}
