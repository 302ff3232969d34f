// Signals that were estimated elsewhere, and carry the names of an atlas's regions.
import {
  listNames,
  parseRegionName,
  RestwaveError,
  selectPart,
  type Channel,
  type Cortex,
  type Message,
  type Position,
  type RecordingSource,
} from '@restwave/core';
import type { PreparationLog } from '../log';

const ATLAS_TITLES: Readonly<Record<string, string | undefined>> = {
  desikan: 'the Desikan-Killiany atlas',
  schaefer100: "Schaefer's atlas of 100",
  schaefer200: "Schaefer's atlas of 200",
};

export function titleOf(atlas: string): string {
  return ATLAS_TITLES[atlas] ?? atlas;
}

/** The atlas whose names most of the channels have, if any. */
export function guessAtlas(channels: readonly Channel[]): string | undefined {
  const regions = channels.flatMap(({ name }) => parseRegionName(name) ?? []);
  if (2 * regions.length <= channels.length) return undefined;
  if (regions[0].atlas === 'desikan') return 'desikan';
  return regions.length > 100 ? 'schaefer200' : 'schaefer100';
}

/** For a run without an atlas on signals that are named as regions. */
export function suggestAtlas(channels: readonly Channel[]): Message | undefined {
  const value = guessAtlas(channels);
  const gains = ' they get their centroids, hemispheres and networks, and are drawn on the cortex.';
  return value
    ? [`The channels are named as regions of ${titleOf(value)}. With `, { option: 'atlas', value }, gains]
    : undefined;
}

/** The mean of each region's vertices on the white surface. */
function centroidsOf(cortex: Cortex): Position[] {
  const sums = cortex.regions.map(() => [0, 0, 0, 0]);
  for (const { labels, white } of [cortex.lh, cortex.rh]) {
    labels.forEach((label, vertex) => {
      if (label < 0) return;
      for (const axis of [0, 1, 2]) sums[label][axis] += white.vertices.data[3 * vertex + axis];
      sums[label][3]++;
    });
  }
  return sums.map(([x, y, z, count]) => [x / count, y / count, z / count]);
}

/** Each region of a cortex as a channel, in the cortex's order. */
export function regionChannels(cortex: Cortex, unit: string): Channel[] {
  const centroids = centroidsOf(cortex);
  return cortex.regions.map((name, i) => {
    const known = parseRegionName(name);
    if (!known) throw new RestwaveError('invalid-input', `"${name}" is no region of ${titleOf(cortex.atlas)}.`);
    const region = { atlas: cortex.atlas, hemisphere: known.hemisphere, network: known.network };
    return { name, type: 'source', unit, position: centroids[i], region };
  });
}

/** The channels that are regions, in their own order, under MNE's names and with their places. */
export function nameRegions(source: RecordingSource, cortex: Cortex, log: PreparationLog): RecordingSource {
  const names = source.channels.map(({ name }) => parseRegionName(name)?.name);
  const kept = [...names.keys()].filter((i) => names[i]);
  const foreign = kept.filter((i) => !cortex.regions.includes(String(names[i]))).map((i) => source.channels[i]);
  if (foreign.length) {
    throw new RestwaveError('invalid-input', [
      `These channels are no regions of ${titleOf(cortex.atlas)}: ${listNames(foreign, 4)}. Try `,
      { option: 'atlas', value: guessAtlas(source.channels) },
      '.',
    ]);
  }
  const twice = kept.find((i) => names.indexOf(names[i]) < i);
  if (twice !== undefined)
    throw new RestwaveError('invalid-input', `Two channels are the region ${names[twice]}. Leave one out.`);
  const others = source.channels.filter((_, i) => !names[i]);
  if (others.length) log.warnings.push(`Left out ${listNames(others)}: the atlas has no such region.`);
  if (kept.length < cortex.regions.length)
    log.warnings.push(`The recording has only ${kept.length} of the ${cortex.regions.length} regions of the atlas.`);
  const regions = regionChannels(cortex, 'unknown');
  const channels = kept.map((i): Channel => {
    const { unit, bad } = source.channels[i];
    return { ...regions[cortex.regions.indexOf(String(names[i]))], unit, ...(bad && { bad }) };
  });
  return { ...selectPart(source, { channels: kept }), channels };
}
