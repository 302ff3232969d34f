import { finiteOrNull, mean, type Channel, type Table } from '@restwave/core';
import { profileCorrelation } from '../averages';
import type { SgdcGroup, SgdcResult, SgdcSummary } from '../method/result';
import { eventsOf } from '../stored-events';
import { peakFrequency } from './wording';

function channelTable({ profiles }: SgdcSummary, channels: readonly Channel[]): Table {
  return { name: 'channels', columns: { channel: channels.map(({ name }) => name), ...profiles } };
}

export function recordingTables(result: SgdcResult, channels: readonly Channel[]): Table[] {
  const members = eventsOf(result).map((event) => event.channels.map((channel) => channels[channel].name).join(' '));
  const columns = {
    ...result.events,
    ...(result.clustering && { cluster: result.clustering.labels }),
    channels: members,
  };
  return [{ name: 'events', columns }, channelTable(result, channels)];
}

export function groupTables(group: SgdcGroup, channels: readonly Channel[]): Table[] {
  if (!group.clustering) return [channelTable(group, channels)];
  const columns = {
    subject: group.subjects.flatMap(({ name, events }) => Array<string>(events).fill(name)),
    event: group.subjects.flatMap(({ events }) => [...Array(events).keys()]),
    cluster: group.clustering.labels,
  };
  return [channelTable(group, channels), { name: 'event-clusters', columns }];
}

export function headlineMeasures(result: SgdcResult): Record<string, number | null> {
  const { totals, surrogates, profiles } = result;
  return {
    events: result.events.start.length,
    eventRate: totals.rate,
    meanDuration: totals.duration,
    meanDurationB: surrogates?.b.totals.duration ?? null,
    meanSize: totals.size,
    meanSizeB: surrogates?.b.totals.size ?? null,
    meanSgdc: totals.sgdc,
    meanSgdcB: surrogates?.b.totals.sgdc ?? null,
    meanKurtosis: finiteOrNull(mean(result.kurtosis)),
    coactivationVsPairwiseSgdc: finiteOrNull(profileCorrelation(profiles.coactivation, profiles.pairwiseSgdc)),
    esmPeakFrequency: peakFrequency(result.meanEsm, result.esmFrequencies),
    clusters: result.clustering?.counts.length ?? null,
    optimalThreshold: result.optimalThreshold?.threshold ?? null,
  };
}
