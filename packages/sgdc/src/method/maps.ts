import { rowsOf, type Channel, type ResultMap } from '@restwave/core';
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

/** A recording's own frequencies depend on its length, so they are pooled into steps of half a hertz. */
function onFixedGrid({ sgdcFrequencies: own, sgdcByFrequency: values }: SgdcResult): {
  frequencies: Float64Array;
  values: Float64Array;
} {
  const frequencies = Float64Array.from(new Set(own.map((frequency) => Math.round(2 * frequency) / 2)));
  return { frequencies, values: poolOnGrid(frequencies, [{ frequencies: own, values }]) };
}

export function mapsOf(result: SgdcResult, sites: readonly Channel[]): ResultMap[] {
  const { meanEsm, esmFrequencies: frequencies } = result;
  const label = 'Group delay consistency';
  const maps: ResultMap[] = [
    { name: 'sgdcByChannel', label, by: 'channel', sites, values: result.sgdcByChannel },
    { name: 'kurtosis', label: 'Excess kurtosis', by: 'channel', sites, values: result.kurtosis },
    { name: 'sgdcByFrequency', label, by: 'frequency', ...onFixedGrid(result) },
    { name: 'pairwiseSgdc', label, by: 'pair', sites, values: result.pairwiseSgdc },
    { name: 'coactivation', label: 'Coactivation', by: 'pair', sites, values: result.coactivation },
  ];
  if (!meanEsm || !frequencies) return maps;
  const values = meanAcross(rowsOf(meanEsm));
  return [...maps, { name: 'meanEsm', label: 'Power during events', by: 'frequency', frequencies, values }];
}
