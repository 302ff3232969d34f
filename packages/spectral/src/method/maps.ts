import {
  columnOf,
  createMatrix,
  elementOf,
  findChannels,
  mean,
  rowOf,
  sliceOf,
  type Channel,
  type ResultMap,
} from '@restwave/core';
import { knownMean } from '../features';
import type { SpectralResult } from './result';

/** Only the summaries by band are read, which are a hundredth of the whole matrices. */
export const MAP_KEYS = ['frequencies', 'within.profiles', 'within.slices', 'between.diagonal', 'allPairs.diagonal'];

/** The bands whose middle lies in a range of frequencies. */
function bandsWithin({ axes: { bandEdges } }: SpectralResult, low: number, high: number): number[] {
  const middles = bandEdges.slice(1).map((edge, band) => (bandEdges[band] + edge) / 2);
  return [...middles.keys()].filter((band) => middles[band] >= low && middles[band] <= high);
}

/** The fast association at a difference of 10 Hz, over that at 5 and 15 Hz. */
function ridgeBySite(result: SpectralResult): number[] {
  const [below, at, above] = [5, 10, 15].map((difference) => result.axes.differences.indexOf(difference));
  return result.sites.map((_, site) => {
    const profiles = bandsWithin(result, 20, 45).map((band) => rowOf(sliceOf(result.within.profiles, site), band));
    return mean(profiles.map((profile) => profile[at] - (profile[below] + profile[above]) / 2));
  });
}

export function mapsOf(result: SpectralResult, channels: readonly Channel[]): ResultMap[] {
  const { frequencies, within, between, allPairs } = result;
  const sites = findChannels(channels, result.sites).map((index) => channels[index]);
  const beta = bandsWithin(result, 13, 30);
  const withBeta = createMatrix(sites.length, frequencies.length, (site, k) =>
    mean(beta.map((band) => elementOf(sliceOf(within.slices, site), band, k))),
  );
  const isAlpha = (_: number, k: number): boolean => frequencies[k] >= 8 && frequencies[k] <= 13;
  const label = 'Fast association between sites';
  const maps: ResultMap[] = [
    { name: 'ridgeBySite', label: 'Fast ridge at 10 Hz', by: 'channel', sites, values: ridgeBySite(result) },
    {
      name: 'betaWithAlpha',
      label: 'Slow association of beta with alpha',
      by: 'channel',
      sites,
      values: sites.map((_, site) => mean(rowOf(withBeta, site).filter(isAlpha))),
    },
    {
      name: 'betaByFrequency',
      label: 'Slow association with beta',
      by: 'frequency',
      frequencies,
      values: frequencies.map((_, k) => knownMean(columnOf(withBeta, k))),
    },
    {
      name: 'diagonalByFrequency',
      label,
      by: 'frequency',
      frequencies,
      values: frequencies.map((_, k) => knownMean(columnOf(between.diagonal, k))),
    },
  ];
  if (!allPairs) return maps;
  const values = createMatrix(sites.length, sites.length, (probe, test) =>
    mean(rowOf(sliceOf(allPairs.diagonal, probe), test)),
  );
  return [...maps, { name: 'diagonalByPair', label, by: 'pair', sites, values, directed: true }];
}
