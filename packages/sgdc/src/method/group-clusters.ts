import {
  averagePeople,
  createMatrix,
  elementOf,
  requireMemory,
  sum,
  type Cohort,
  type Matrix,
  type MethodContext,
} from '@restwave/core';
import { Alignment, type CohortAxes } from './alignment';
import { meanMatrix, meanRecord } from '../averages';
import { analyzeClusters, summariseCluster, type ClusterJob } from './cluster-analysis';
import { forEachMember } from '../members';
import type { MethodOptions } from './options';
import { poolDistributions } from '../profiles';
import type { ClusterAnalysis, ClusterSummary, MeanEventConsistency, SgdcResult } from './result';
import { eventsOf } from '../stored-events';

const NO_SPECTRA: Matrix = createMatrix(0, 0);

/** Every subject's events, with their spectra on the cohort's channels and frequencies. */
async function gatherEvents(
  cohort: Cohort<SgdcResult>,
  axes: CohortAxes,
  members: number,
): Promise<Pick<ClusterJob, 'spectra' | 'events'>> {
  const width = axes.esmFrequencies?.length ?? 0;
  requireMemory(
    8 * members * width,
    "The cohort's event spectral matrices",
    'Raise the threshold, or use fewer frequencies.',
  );
  const data = new Float64Array(members * width);
  const events: { channels: number[]; duration: number; size: number }[] = [];
  let at = 0;
  for (const { load, channelIndices } of cohort.subjects) {
    const result = await load();
    const first = events.length;
    const { columns } = new Alignment(result, channelIndices, axes);
    result.events.duration.forEach((duration, event) =>
      events.push({ channels: [], duration, size: result.events.size[event] }),
    );
    forEachMember(eventsOf(result), (member, event, channel) => {
      if (!channelIndices.includes(channel)) return;
      events[first + event].channels.push(channelIndices.indexOf(channel));
      for (const column of columns) data[at++] = elementOf(result.memberSpectra ?? NO_SPECTRA, member, column);
    });
  }
  return { events, spectra: { events, values: { shape: [at / width, width], data: data.subarray(0, at) } } };
}

function aligned(summary: ClusterSummary, to: Alignment): ClusterSummary {
  const consistency = (own: MeanEventConsistency | null): MeanEventConsistency | null =>
    own && { byChannel: to.profile(own.byChannel), byFrequency: to.onGrid('eventSgdcFrequencies', own.byFrequency) };
  return {
    ...summary,
    profiles: to.profiles(summary.profiles),
    meanEsm: to.spectral(summary.meanEsm),
    waveform: to.rows(summary.waveform),
    sgdc: consistency(summary.sgdc),
    sgdcOfSurrogates: consistency(summary.sgdcOfSurrogates),
  };
}

function meanSummary(parts: readonly ClusterSummary[]): ClusterSummary {
  const consistency = (key: 'sgdc' | 'sgdcOfSurrogates'): MeanEventConsistency | null => {
    const given = parts.flatMap((part) => part[key] ?? []);
    return given.length === parts.length ? meanRecord(given) : null;
  };
  return {
    cluster: parts[0].cluster,
    distributions: poolDistributions(parts.map(({ distributions }) => distributions)),
    profiles: meanRecord(parts.map(({ profiles }) => profiles)),
    meanEsm: meanMatrix(parts.map(({ meanEsm }) => meanEsm)),
    waveform: meanMatrix(parts.map(({ waveform }) => waveform)),
    sgdc: consistency('sgdc'),
    sgdcOfSurrogates: consistency('sgdcOfSurrogates'),
  };
}

/** Clusters the events of all subjects together. `members` is the number of members that each has. */
export async function clusterCohort(
  cohort: Cohort<SgdcResult>,
  { axes, members, options }: { axes: CohortAxes; members: readonly number[]; options: MethodOptions },
  context: MethodContext,
): Promise<ClusterAnalysis | null> {
  async function summarise(clusters: readonly number[], allLabels: Float64Array): Promise<ClusterSummary[]> {
    const parts = clusters.map((): { person?: string; summary: ClusterSummary }[] => []);
    let next = 0;
    for (const { load, channelIndices, recording, person } of cohort.subjects) {
      const result = await load();
      const spectra = { events: eventsOf(result), values: result.memberSpectra ?? NO_SPECTRA };
      const labels = allLabels.subarray(next, (next += spectra.events.length));
      const to = new Alignment(result, channelIndices, axes);
      clusters.forEach((cluster, i) =>
        parts[i].push({
          person,
          summary: aligned(summariseCluster(result, spectra, { cluster, labels, channels: recording.channels }), to),
        }),
      );
    }
    return parts.map((own) => averagePeople(own, ({ summary }) => summary, meanSummary));
  }

  const gathered = await gatherEvents(cohort, axes, sum(members));
  return analyzeClusters(
    { ...gathered, channels: cohort.channels.length, scope: 'cohort', summarise },
    options,
    context,
  );
}
