import {
  distance,
  formatNumber,
  mean,
  selectPart,
  standardDeviation,
  type ChartPanel,
  type Position,
  type Recording,
} from '@restwave/core';
import { combineResults, runMethod } from '@restwave/pipeline';
import { sgdc, type EventProfiles, type SgdcGroup, type SgdcResult } from '@restwave/sgdc';
import { createSourceModel, regionSignals, type HeadModel, type Region } from '@restwave/sources';
import { defineReproduction } from '#harness';
import { correlate, list, present } from './shared/claims';
import { exceeds, preparedRecordings } from './shared/cohort';

const OUTER = 56;
const MODES = ['starting', 'peak', 'ending'] as const;
const OPTIONS = { surrogates: 1, clusterRuns: 10, sweepRuns: 0, permutations: 1 };
const ALIKE = 0.85;

/** The points within half of the head's radius from its centre, in eight octants. */
function deepRegions({ points, sphere: { centre, radius } }: HeadModel): Region[] {
  const octantOf = (position: Position): number =>
    position.reduce((code, value, axis) => 2 * code + Number(value > centre[axis]), 0);
  const deep = [...points.keys()].filter((point) => distance(points[point].position, centre) < radius / 2);
  return Array.from({ length: 8 }, (_, octant) => {
    const own = deep.filter((point) => octantOf(points[point].position) === octant);
    const along = (axis: number): number => mean(own.map((point) => points[point].position[axis]));
    return { name: `deep-${octant + 1}`, position: [along(0), along(1), along(2)], points: own };
  });
}

async function analyze(recordings: readonly Recording[]): Promise<{ subjects: SgdcResult[]; group: SgdcGroup }> {
  const settings = { options: OPTIONS, preprocess: false, nullDraws: 0 };
  const subjects = [];
  for (const [index, recording] of recordings.entries())
    subjects.push({ name: `S${index + 1}`, stored: await runMethod(recording, sgdc, settings) });
  const { results: group } = await combineResults(sgdc, subjects);
  return { subjects: subjects.map(({ stored }) => stored.results), group };
}

function thresholdsOf(subjects: readonly SgdcResult[], kind?: 'a' | 'b'): number[] {
  return subjects.map(({ optimalThreshold, surrogates }) =>
    present(kind ? surrogates?.[kind].optimalThreshold : optimalThreshold?.threshold, 'threshold'),
  );
}

function clusterProfiles({ clustering }: SgdcGroup): EventProfiles[] {
  return present(clustering, 'clusters').clusters.map(({ profiles }) => profiles);
}

function comparison(title: string, all: Float64Array, outer: Float64Array): ChartPanel {
  return {
    kind: 'chart',
    title,
    x: { label: 'With deep regions' },
    y: { label: 'Without them' },
    layers: [{ mark: 'points', x: all.subarray(0, OUTER), y: outer, color: 'ink' }],
  };
}

export default defineReproduction({
  title: 'The results without deep sources',
  paperFigures: ['C.9', 'D.1', 'D.2', 'D.3'],
  summary: `An atlas of the cortex has no deep sources, so this page works on [other region signals](/guide/sources) of seven cleaned eyes-closed EEG recordings. A spherical head has ${OUTER} outer regions, and 8 deep ones within half of its radius; the paper has anatomical regions. The analysis runs with and without the deep ones. Clusters come from 10 Louvain runs on a sample of 1,000 events.`,
  datasets: ['eegmmidb'],
  async compute() {
    const recordings = await preparedRecordings();
    const { inverse, regions } = createSourceModel(recordings[0].channels, { gridPoints: 708, parcels: OUTER });
    const everywhere = [...regions, ...deepRegions(inverse.head)];
    const signals = recordings.map((recording) => regionSignals(recording, inverse, everywhere));
    const all = await analyze(signals);
    const outer = await analyze(signals.map((signal) => selectPart(signal, { channels: [...regions.keys()] })));

    const thresholds = {
      'With deep regions': thresholdsOf(all.subjects),
      'Without them': thresholdsOf(outer.subjects),
      'B surrogate': thresholdsOf(outer.subjects, 'b'),
      'A surrogate': thresholdsOf(outer.subjects, 'a'),
    };
    const [before, after, shared] = Object.values(thresholds);
    const spread = (values: number[]): string =>
      `${formatNumber(mean(values))} ± ${formatNumber(standardDeviation(values), 2)}`;
    const agreement = (whole: EventProfiles, part: EventProfiles, key: keyof EventProfiles): number =>
      correlate(whole[key].subarray(0, OUTER), part[key]);
    const extents = (['duration', 'size'] as const).map((key) =>
      agreement(all.group.profiles, outer.group.profiles, key),
    );
    const clustersOfAll = clusterProfiles(all.group);
    const clusters = clusterProfiles(outer.group);
    const counts = `clusters: ${clustersOfAll.length} with deep regions, ${clusters.length} without`;
    const paired = clustersOfAll.length === clusters.length ? clusters : [];
    const peaks = clusters.length === 2 ? correlate(clusters[0].peak, clusters[1].peak) : undefined;
    const modes = paired.flatMap((own, i) => MODES.map((mode) => agreement(clustersOfAll[i], own, mode)));
    const x = before.map((_, i) => i + 1);
    return {
      figures: () => [
        {
          title: 'Optimal thresholds (C.9)',
          caption: 'The surrogates are without deep regions.',
          panels: [
            {
              kind: 'chart',
              x: { label: 'Subject', domain: [0.5, 7.5] },
              y: { label: 'Optimal threshold', unit: 'SD' },
              layers: Object.entries(thresholds).map(([label, y]) => ({ mark: 'points', x, y, label })),
            },
          ],
        },
        {
          title: 'Duration and size of events (D.1)',
          caption: 'Each point is an outer region.',
          columns: 2,
          panels: [
            comparison('Duration (s)', all.group.profiles.duration, outer.group.profiles.duration),
            comparison('Size (regions)', all.group.profiles.size, outer.group.profiles.size),
          ],
        },
        {
          title: 'Propagation modes (D.2, D.3)',
          caption: 'Each point is the share of events in which an outer region is active at that moment.',
          panels: clusters
            .slice(0, clustersOfAll.length)
            .flatMap((own, i) =>
              MODES.map((mode) => comparison(`Cluster ${i + 1}: ${mode}`, clustersOfAll[i][mode], own[mode])),
            ),
        },
      ],
      claims: [
        {
          statement: 'The optimal threshold does not depend on deep sources',
          paper: '3.08 ± 0.23 with them, 3.08 ± 0.24 without',
          ours: `${spread(before)} with them, ${spread(after)} without`,
          holds: Math.abs(mean(after) - mean(before)) < 0.23,
          label: 'unspecific',
          note: 'It holds if the mean moves by less than the paper’s standard deviation.',
        },
        {
          statement: 'Without them, it is still higher in B surrogates',
          paper: '4.68 ± 0.59',
          ...exceeds(shared, after),
          label: 'replicated',
        },
        {
          statement: 'The profiles of duration and size do not depend on them',
          paper: 'essentially unaltered',
          ours: `r = ${list(extents, 2)}`,
          holds: Math.min(...extents) > ALIKE,
          label: 'unspecific',
          note: `Between the profiles with and without deep regions. It holds above ${ALIKE}.`,
        },
        {
          statement: 'The propagation modes of both clusters do not depend on them',
          paper: 'essentially unaltered',
          ours: paired.length ? `r = ${list(modes, 2)}; ${counts}` : counts,
          holds: paired.length === 2 && Math.min(...modes) > ALIKE,
          label: 'unspecific',
          note: 'By the same rule, for the start, peak and end of each cluster.',
        },
        {
          statement: 'Without them, the two clusters peak at opposite places',
          paper: 'r = −0.842',
          ours: peaks === undefined ? 'there is only one cluster' : `r = ${formatNumber(peaks)}`,
          holds: peaks !== undefined && Math.abs(peaks + 0.842) <= 0.15,
          label: 'not replicated',
          note: 'It holds if r is within 0.15 of the paper’s.',
        },
      ],
    };
  },
});
