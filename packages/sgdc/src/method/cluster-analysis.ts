import { rowOf, stageOf, type Channel, type Matrix, type MethodContext } from '@restwave/core';
import { meanAcross } from '../averages';
import { contrastClusters, type LabelledEvent } from '../cluster-contrast';
import { clusterEvents, sweepResolutions, type Clustering } from '../clustering';
import type { SalientEvent } from '../events';
import { meanByChannel, selectMembers, type MemberTable } from '../members';
import { optionalPart, type MethodOptions } from './options';
import { eventDistributions, eventProfiles } from '../profiles';
import type { ClusterAnalysis, ClusterSummary, MeanEventConsistency, SgdcResult } from './result';
import { meanSpectralMatrix } from '../spectral-matrix';

/** The most events in the graph, by default. */
export const DEFAULT_SAMPLE = { recording: 300, cohort: 1000 };
/** The sweep has sixteen resolutions, so its graph has a quarter of the edges. */
const SWEEP_SHARE = 0.5;

/** What a recording's result holds for each of its events and members. */
type Catalogue = Pick<SgdcResult, 'sampleRate' | 'memberWaveforms' | 'eventSgdc' | 'eventSgdcOfSurrogates'>;

export function summariseCluster(
  catalogue: Catalogue,
  spectra: { readonly events: readonly SalientEvent[]; readonly values: Matrix },
  { cluster, labels, channels }: { cluster: number; labels: Float64Array; channels: readonly Channel[] },
): ClusterSummary {
  const { events } = spectra;
  const keep = (event: number): boolean => labels[event] === cluster;
  const own = events.filter((_, event) => keep(event));
  const info = { channels, sampleRate: catalogue.sampleRate };
  const meanConsistency = (consistency: Catalogue['eventSgdc']): MeanEventConsistency | null => {
    if (!consistency) return null;
    const { byMember, byFrequency } = consistency;
    const rows = [...events.keys()].filter(keep).map((event) => rowOf(byFrequency, event));
    return {
      byChannel: meanByChannel(
        selectMembers({ events, values: { shape: [byMember.length, 1], data: byMember } }, keep),
        channels.length,
      ).data,
      byFrequency: meanAcross(rows, byFrequency.shape[1]),
    };
  };
  return {
    cluster,
    distributions: eventDistributions(own, info),
    profiles: eventProfiles(own, info),
    meanEsm: meanSpectralMatrix(selectMembers(spectra, keep), channels.length),
    waveform: meanByChannel(selectMembers({ events, values: catalogue.memberWaveforms }, keep), channels.length),
    sgdc: meanConsistency(catalogue.eventSgdc),
    sgdcOfSurrogates: meanConsistency(catalogue.eventSgdcOfSurrogates),
  };
}

/** The events to cluster, and how to summarise a cluster of them. */
export interface ClusterJob {
  readonly spectra: MemberTable;
  readonly events: readonly Pick<LabelledEvent, 'duration' | 'size'>[];
  readonly channels: number;
  readonly scope: keyof typeof DEFAULT_SAMPLE;
  summarise(clusters: readonly number[], labels: Float64Array): ClusterSummary[] | Promise<ClusterSummary[]>;
}

function twoLargest({ counts }: Clustering): number[] {
  return [...counts.keys()]
    .sort((a, b) => counts[b] - counts[a])
    .slice(0, 2)
    .map((index) => index + 1)
    .sort((a, b) => a - b);
}

export async function analyzeClusters(
  job: ClusterJob,
  options: MethodOptions,
  context: MethodContext,
): Promise<ClusterAnalysis | null> {
  const { spectra, channels } = job;
  const {
    clusterRuns,
    sweepRuns,
    resolution,
    permutations,
    clusterSample: sample = DEFAULT_SAMPLE[job.scope],
  } = options;
  const { seed } = context;
  if (clusterRuns === 0) return null;
  const clustering = await optionalPart(context, 'Clustering is', () =>
    clusterEvents(spectra, { runs: clusterRuns, sample, resolution, seed, ...stageOf(context, 0, 0.6) }),
  );
  if (!clustering) return null;
  const sweepSample = Math.max(Math.min(sample, 100), Math.round(sample * SWEEP_SHARE));
  const sweep =
    sweepRuns > 0
      ? await sweepResolutions(spectra, { runs: sweepRuns, sample: sweepSample, seed, ...stageOf(context, 0.6, 0.9) })
      : null;
  const [first, second] = twoLargest(clustering);
  const labelled = job.events.map((event, i) => ({
    ...event,
    cluster: clustering.labels[i],
    channels: spectra.events[i].channels,
  }));
  return {
    ...clustering,
    resolution,
    sweep,
    clusters: await job.summarise(twoLargest(clustering), clustering.labels),
    contrast: second
      ? contrastClusters(labelled, { channelCount: channels, clusters: [first, second], permutations, seed })
      : null,
  };
}
