import type { ChartPanel, Figure } from '@restwave/core';
import { pairNames } from '../headlines';
import { RANGES, type Range } from '../matched-leakage';
import type { SynchronyFindings } from '../method/result';
import { bandLabel } from './node-figures';

export function rangeLabel(range: Range, result: SynchronyFindings): string {
  return range === 'band' ? bandLabel(result) : 'all frequencies';
}

/** Each pair's zero-lag correlation beside the leakage at matched power; `null` without that. */
export function matchedFigure(result: SynchronyFindings): Figure | null {
  const { matchedPower } = result;
  if (!matchedPower) return null;
  // The axis runs upward, and the first pair belongs at the top.
  const categories = pairNames(result).reverse();
  const y = [...categories.keys()].reverse();
  const hasLongNames = categories.some(({ length }) => length > 24);
  const panelOf = (range: Range): ChartPanel => ({
    kind: 'chart',
    title: `At ${rangeLabel(range, result)}`,
    ...(hasLongNames && { aspect: 0.22 }),
    x: { label: 'Zero-lag correlation' },
    y: { label: 'Pair', categories },
    layers: [
      { mark: 'rules', axis: 'x', at: [0], color: 'muted' },
      { mark: 'points', label: 'Recording', x: matchedPower[range].correlation, y },
      { mark: 'points', label: 'Independent sources', x: matchedPower[range].leakage, y },
    ],
  });
  return {
    title: 'Correlation beside the leakage at matched power',
    main: true,
    caption: 'Where the two marks meet, leakage explains the correlation, however large it is.',
    columns: hasLongNames ? 1 : 2,
    panels: RANGES.map(panelOf),
  };
}
