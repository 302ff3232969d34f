import type { Channel, ResultMap } from '@restwave/core';
import type { AvalancheResult } from './result';

export const MAP_KEYS = ['eventRate', 'dfaExponents', 'transitionMatrix', 'spectrum'];

export function mapsOf(result: AvalancheResult, sites: readonly Channel[]): ResultMap[] {
  if (result.table) return [];
  const { eventRate, dfaExponents, transitionMatrix, spectrum } = result;
  const maps: ResultMap[] = [
    { name: 'eventRate', label: 'Event rate', unit: '1/s', by: 'channel', sites, values: eventRate },
    {
      name: 'transitionMatrix',
      label: 'Transition probability',
      by: 'pair',
      sites,
      values: transitionMatrix,
      directed: true,
    },
  ];
  if (dfaExponents)
    maps.push({ name: 'dfaExponents', label: 'DFA exponent', by: 'channel', sites, values: dfaExponents });
  if (spectrum) {
    // Below 1 Hz lies the paper's high-pass.
    const values = spectrum.power.map((power, k) => (spectrum.frequencies[k] < 1 ? NaN : 10 * Math.log10(power)));
    maps.push({
      name: 'spectrum',
      label: 'Relative power',
      unit: 'dB',
      by: 'frequency',
      frequencies: spectrum.frequencies,
      values,
    });
  }
  return maps;
}
