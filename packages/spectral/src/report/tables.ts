import { finiteOrNull, rowOf, type Table } from '@restwave/core';
import { knownMean } from '../features';
import { featuresOf } from '../method/compact';
import type { SpectralResult } from '../method/result';
import { bandLabels } from '../summaries';
import { meanDurations } from './summary-figures';

export function tablesOf(result: SpectralResult): Table[] {
  const { sites, pairs, within, between, axes, coupling } = result;
  const { distantColumn, ...features } = featuresOf(result);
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
        ...features,
        ...Object.fromEntries(indices),
      },
    },
    {
      name: 'pairs',
      columns: {
        probe: pairs.map(({ probe }) => probe),
        test: pairs.map(({ test }) => test),
        fastDiagonal: pairs.map((_, pair) => knownMean(rowOf(between.diagonal, pair))),
        alphaColumn: distantColumn,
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
export function measuresOf(result: SpectralResult): Record<string, number | null> {
  const { between, states } = result;
  const { ridge10, ridge16, alphaColumn } = featuresOf(result);
  return {
    ridge10: finiteOrNull(knownMean(ridge10)),
    ridge16: finiteOrNull(knownMean(ridge16)),
    alphaColumn: finiteOrNull(knownMean(alphaColumn)),
    betweenDiagonal: finiteOrNull(knownMean(between.diagonal.data)),
    fastStateDuration: states && finiteOrNull(meanDurations(states.fast)[0]),
    slowStateDuration: states && finiteOrNull(meanDurations(states.slow)[0]),
  };
}
