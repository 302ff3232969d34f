import {
  createMatrix,
  distance,
  elementOf,
  mean,
  rowOf,
  type ColorScale,
  type Figure,
  type HeatmapPanel,
  type Matrix,
  type Panel,
  type Site,
} from '@restwave/core';
import { nodeMatrix } from '../headlines';
import type { SynchronyFindings } from '../method/result';
import { allPairs } from '../signals';

export function bandLabel({ band }: SynchronyFindings): string {
  return `${band[0]}–${band[1]} Hz`;
}

function withoutDiagonal(matrix: Matrix): Matrix {
  return createMatrix(...matrix.shape, (a, b) => (a === b ? NaN : elementOf(matrix, a, b)));
}

/** The three headline measures between all nodes, after subtracting any bias. */
export function matrixFigure(result: SynchronyFindings): Figure {
  const [measures, less] = result.corrected ? [result.corrected, ' − bias'] : [result, ''];
  const axis = { label: result.sources ? 'Region' : 'Channel', categories: result.nodes };
  const scheme = result.corrected ? 'diverging' : 'sequential';
  const panel = (title: string, key: Parameters<typeof nodeMatrix>[1], color: ColorScale): HeatmapPanel => ({
    kind: 'heatmap',
    title,
    x: axis,
    y: axis,
    values: withoutDiagonal(nodeMatrix(measures, key, result)),
    color,
  });
  const panels = [
    panel('Zero-lag correlation', 'correlation', { label: `r${less}`, scheme: 'diverging' }),
    panel(`Phase locking, ${bandLabel(result)}`, 'plv', { label: `PLV${less}`, scheme }),
    panel('Epochs of synchrony', 'epochDuration', {
      label: `Duration${less}`,
      unit: 's',
      scheme,
      scale: result.corrected ? 'linear' : 'log',
    }),
  ];
  const many = result.nodes.length > 20;
  if (many)
    panels.push(
      panel(`Lagged coupling, ${bandLabel(result)}`, 'coherencyImaginary', {
        label: `Imaginary coherency${less}`,
        scheme: 'diverging',
      }),
    );
  return { title: 'All pairs', main: !result.sources, columns: many ? 2 : 3, panels };
}

/** How synchrony falls with distance, and maps of it; `null` unless most sensors have positions. */
export function scalpFigure(result: SynchronyFindings, sites: readonly Site[]): Figure | null {
  const placed = allPairs(sites.length).flatMap(([a, b]) => {
    const from = sites[a].position;
    const to = sites[b].position;
    return from && to ? [{ a, b, apart: distance(from, to) }] : [];
  });
  if (placed.length < Math.max(10, sites.length ** 2 / 4)) return null;
  const [seed] = result.pairs[0] ?? [0];
  const plv = nodeMatrix(result, 'plv', result);
  const lagged = nodeMatrix(result, 'coherencyImaginary', result);
  const shown = placed.filter((_, i) => i % Math.ceil(placed.length / 2500) === 0);
  const map = (title: string, values: ArrayLike<number>, color: ColorScale, marked?: number[]): Panel => ({
    kind: 'scalp',
    title,
    sites,
    values,
    color,
    marked,
  });
  const others = (row: number): number => mean(rowOf(plv, row).filter((_, column) => column !== row));
  return {
    title: 'Volume conduction at the sensors',
    main: true,
    caption: 'Neighbours share their sources, and an average reference makes distant electrodes move in opposition.',
    columns: 2,
    panels: [
      {
        kind: 'chart',
        title: 'Correlation and distance',
        x: { label: 'Distance', unit: 'm' },
        y: { label: 'r' },
        layers: [
          {
            mark: 'points',
            x: shown.map(({ apart }) => apart),
            y: shown.map(({ a, b }) => elementOf(result.correlation, a, b)),
          },
        ],
      },
      map(
        `Correlation with ${sites[seed].name}`,
        rowOf(result.correlation, seed),
        { label: 'r', scheme: 'diverging' },
        [seed],
      ),
      map(
        `Mean PLV with all others, ${bandLabel(result)}`,
        sites.map((_, row) => others(row)),
        { label: 'PLV' },
      ),
      map(
        `Lagged coupling with ${sites[seed].name}`,
        rowOf(lagged, seed),
        { label: 'Imaginary coherency', scheme: 'diverging' },
        [seed],
      ),
    ],
  };
}
