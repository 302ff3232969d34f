import { createMatrix, elementOf, mean, sliceOf, type Channel, type Matrix, type ResultMap } from '@restwave/core';
import type { SynchronyResult } from './result';

export const MAP_KEYS = ['frequencies', 'correlation', 'plv', 'corrected.correlation', 'corrected.plv'];

function meanWithOthers(matrix: Matrix, node: number): number {
  const [count] = matrix.shape;
  return mean(matrix.data.subarray(node * count, (node + 1) * count).filter((_, other) => other !== node));
}

/** Where the leakage is known, the maps are of what exceeds it, under names of their own. */
export function mapsOf(result: SynchronyResult, channels: readonly Channel[]): ResultMap[] {
  const { nodes, frequencies, band, corrected, sources } = result;
  const { correlation, plv } = corrected ?? result;
  const sites = nodes.map((name) => (sources?.regions ?? channels).find((site) => site.name === name) ?? { name });
  const byFrequency = Array.from(frequencies, (_, k) => sliceOf(plv, k));
  const inBand = byFrequency.filter((_, k) => frequencies[k] >= band[0] && frequencies[k] <= band[1]);
  const bandPlv = createMatrix(nodes.length, nodes.length, (a, b) => mean(inBand.map((own) => elementOf(own, a, b))));
  const named = (name: string, label: string): { name: string; label: string } =>
    corrected ? { name: `${name}Excess`, label: `${label} beyond leakage` } : { name, label };
  return [
    { ...named('correlationByPair', 'Correlation'), by: 'pair', sites, values: correlation },
    { ...named('plvByPair', `PLV at ${band.join(' to ')} Hz`), by: 'pair', sites, values: bandPlv },
    {
      ...named('plvByFrequency', 'PLV'),
      by: 'frequency',
      frequencies,
      values: byFrequency.map((own) => mean(nodes.map((_, node) => meanWithOthers(own, node)))),
    },
  ];
}
