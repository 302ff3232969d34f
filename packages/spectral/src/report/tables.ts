import { finiteOrNull, rowOf, type Table } from '@restwave/core';
import { alphaColumns, knownMean, ridgeHeights } from '../features';
import type { SpectralResult } from '../method/result';
import { bandLabels } from '../summaries';
import { meanDurations } from './summary-figures';

export function tablesOf({ sites, pairs, within, between, frequencies, axes, coupling }: SpectralResult): Table[] {
  const labels = bandLabels(axes.bandEdges);
  const { differences } = axes;
  const rows = [...within.profiles.data.keys()];
  const combinations = axes.phaseBands.flatMap((phase) =>
    axes.amplitudeBands.map((amplitude) => `mi_${phase.join('-')}_${amplitude.join('-')}`),
  );
  const indices = coupling
    ? combinations.map((name, cell) => [
        name,
        sites.map((_, site) => coupling.index.data[site * combinations.length + cell]),
      ])
    : [];
  return [
    {
      name: 'sites',
      columns: {
        site: sites,
        ridge10: ridgeHeights(within.fast, frequencies, 10),
        ridge16: ridgeHeights(within.fast, frequencies, 16),
        alphaColumn: alphaColumns(within.slow, frequencies),
        ...Object.fromEntries(indices),
      },
    },
    {
      name: 'pairs',
      columns: {
        probe: pairs.map(({ probe }) => probe),
        test: pairs.map(({ test }) => test),
        fastDiagonal: pairs.map((_, pair) => knownMean(rowOf(between.diagonal, pair))),
        alphaColumn: alphaColumns(between.slow, frequencies),
      },
    },
    {
      name: 'profiles',
      columns: {
        site: rows.map((row) => sites[Math.floor(row / differences.length / labels.length)]),
        band: rows.map((row) => labels[Math.floor(row / differences.length) % labels.length]),
        difference: rows.map((row) => differences[row % differences.length]),
        association: within.profiles.data,
      },
    },
  ];
}

/** Each is a mean over sites or pairs. */
export function measuresOf({ within, between, frequencies, states }: SpectralResult): Record<string, number | null> {
  return {
    ridge10: finiteOrNull(knownMean(ridgeHeights(within.fast, frequencies, 10))),
    ridge16: finiteOrNull(knownMean(ridgeHeights(within.fast, frequencies, 16))),
    alphaColumn: finiteOrNull(knownMean(alphaColumns(within.slow, frequencies))),
    betweenDiagonal: finiteOrNull(knownMean(between.diagonal.data)),
    fastStateDuration: states && finiteOrNull(meanDurations(states.fast)[0]),
    slowStateDuration: states && finiteOrNull(meanDurations(states.slow)[0]),
  };
}
