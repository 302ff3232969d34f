import type { Channel, ResultMap } from '@restwave/core';
import { netOutflow } from '../comparison';
import type { EwcResult } from './result';

const LABELS = { pc: '|PC|', te: 'Transfer entropy' };

export const MAP_KEYS = Object.keys(LABELS) as (keyof typeof LABELS)[];

export function mapsOf(result: EwcResult, sites: readonly Channel[]): ResultMap[] {
  return MAP_KEYS.flatMap((name): ResultMap[] => {
    const matrix = result[name];
    if (!matrix) return [];
    const values = { shape: matrix.shape, data: matrix.data.map(Math.abs) };
    return [
      {
        name: `${name}Outflow`,
        label: `${LABELS[name]}, sent minus received`,
        by: 'channel',
        sites,
        values: netOutflow(matrix),
      },
      { name: `${name}ByPair`, label: LABELS[name], by: 'pair', sites, values, directed: true },
    ];
  });
}
