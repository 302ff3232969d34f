import { linearSpace, rowsOf, type Channel, type ResultMap } from '@restwave/core';
import { meanAcross } from '../averages';
import { poolOnGrid } from '../phasors';
import type { SgdcResult } from './result';

export const MAP_KEYS = [
  'sgdcByChannel',
  'sgdcByFrequency',
  'sgdcFrequencies',
  'kurtosis',
  'coactivation',
  'pairwiseSgdc',
  'meanEsm',
  'esmFrequencies',
];

/** A recording's own frequencies depend on its length, so they are pooled into whole hertz within the paper's filter. */
function byWholeHertz({ sgdcFrequencies, sgdcByFrequency }: SgdcResult): {
  frequencies: Float64Array;
  values: Float64Array;
} {
  // The ends of the grid collect all that lies beyond them.
  const grid = linearSpace(0, 46, 47);
  const pooled = poolOnGrid(grid, [{ frequencies: sgdcFrequencies, values: sgdcByFrequency }]);
  return { frequencies: grid.slice(1, -1), values: pooled.slice(1, -1) };
}

export function mapsOf(result: SgdcResult, sites: readonly Channel[]): ResultMap[] {
  const { meanEsm, esmFrequencies: frequencies } = result;
  const label = 'Group delay consistency';
  const maps: ResultMap[] = [
    { name: 'sgdcByChannel', label, by: 'channel', sites, values: result.sgdcByChannel },
    { name: 'kurtosis', label: 'Excess kurtosis', by: 'channel', sites, values: result.kurtosis },
    { name: 'sgdcByFrequency', label, by: 'frequency', ...byWholeHertz(result) },
    { name: 'pairwiseSgdc', label, by: 'pair', sites, values: result.pairwiseSgdc },
    { name: 'coactivation', label: 'Coactivation', by: 'pair', sites, values: result.coactivation },
  ];
  if (!meanEsm || !frequencies) return maps;
  const values = meanAcross(rowsOf(meanEsm));
  return [...maps, { name: 'meanEsm', label: 'Power during events', by: 'frequency', frequencies, values }];
}
