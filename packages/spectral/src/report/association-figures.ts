import {
  findChannels,
  RestwaveError,
  rowOf,
  sliceOf,
  type ChartPanel,
  type Figure,
  type Panel,
  type Site,
} from '@restwave/core';
import { associationMap, bandLines, limitOf, LN_RATIO, sitesNamed, smallAssociationMap, ZERO_LINE } from './panels';
import { matrixFrequenciesOf } from '../method/compact';
import type { SpectralGroup, SpectralResult } from '../method/result';

/** One recording's result or a group's. A group's lines get their standard error. */
export type Plottable = SpectralResult & Partial<Pick<SpectralGroup, 'sem'>>;

type Timescale = 'fast' | 'slow';

const ADJECTIVE = { fast: 'Fast', slow: 'Slow' };

/** Within a site: fast strength against Δf, or slow strength against the test frequency. */
function withinLines(result: Plottable, timescale: Timescale, site: number, bands?: readonly number[]): ChartPanel {
  const key = timescale === 'fast' ? 'profiles' : 'slices';
  const x =
    timescale === 'fast'
      ? { label: 'Δf', values: result.axes.differences }
      : { label: 'Test frequency', values: result.frequencies };
  const sem = result.sem && sliceOf(result.sem.within[key], site);
  return bandLines(result, { ...x, unit: 'Hz' }, sliceOf(result.within[key], site), {
    title: result.sites[site],
    sem,
    bands,
  });
}

/** Between sites: the fast diagonal, or the slow slices. */
function betweenLines(result: Plottable, timescale: Timescale, pair: number, bands?: readonly number[]): ChartPanel {
  const { frequencies, between, sem, pairs } = result;
  const title = `${pairs[pair].probe} → ${pairs[pair].test}`;
  if (timescale === 'slow') {
    const x = { label: 'Test frequency', unit: 'Hz', values: frequencies };
    return bandLines(result, x, sliceOf(between.slices, pair), {
      title,
      sem: sem && sliceOf(sem.between.slices, pair),
      bands,
    });
  }
  const line = {
    mark: 'line',
    color: 0,
    x: frequencies,
    y: rowOf(between.diagonal, pair),
    error: sem && rowOf(sem.between.diagonal, pair),
  } as const;
  return {
    kind: 'chart',
    title,
    x: { label: 'Frequency', unit: 'Hz' },
    y: { ...LN_RATIO, label: 'Diagonal' },
    layers: [ZERO_LINE, line],
  };
}

function mapsOverLines(
  result: Plottable,
  scope: 'within' | 'between',
  timescale: Timescale,
  indices: readonly number[],
  caption: string,
): Figure {
  const lines = indices.map((index) => (scope === 'within' ? withinLines : betweenLines)(result, timescale, index));
  const matrices = indices.map((index) => sliceOf(result[scope][timescale], index));
  const shared = scope === 'within' ? limitOf(matrices) : undefined;
  const maps = matrices.map((matrix, i) =>
    associationMap(matrix, matrixFrequenciesOf(result), lines[i].title ?? '', shared ?? limitOf([matrix], 0.999)),
  );
  const columns = indices.length % 3 === 0 || indices.length === 5 ? 3 : 2;
  const rows = Array.from({ length: Math.ceil(indices.length / columns) }, (_, row) =>
    [maps, lines].flatMap((panels: readonly Panel[]) => panels.slice(row * columns, (row + 1) * columns)),
  );
  return {
    title: `${ADJECTIVE[timescale]} associations ${scope === 'within' ? 'within a site' : 'between sites'}`,
    caption: caption + (result.sem ? ' Shading is one standard error over subjects.' : ''),
    columns,
    panels: rows.flat(),
  };
}

/** The probe × test heat map of each named site, over its line plot (Figures 3A–C and 4A–C). */
export function withinSiteFigure(result: Plottable, timescale: Timescale, sites: readonly string[]): Figure {
  const indices = findChannels(
    result.sites.map((name) => ({ name })),
    sites,
  );
  const lines =
    timescale === 'fast'
      ? 'against the difference of the two frequencies, by the band of the higher one'
      : 'of each probe band against the test frequency';
  return mapsOverLines(
    result,
    'within',
    timescale,
    indices,
    `Red: test power is higher when probe power is high. The lines give the strength ${lines}.`,
  );
}

/** The heat map of each pair, named as `'probe:test'`, over its diagonal or its slices (Figures 5 and 10). */
export function betweenSiteFigure(result: Plottable, timescale: Timescale, pairs: readonly string[]): Figure {
  const indices = findChannels(
    result.pairs.map(({ probe, test }) => ({ name: `${probe}:${test}` })),
    pairs,
  );
  const lines = timescale === 'fast' ? 'each frequency with itself' : 'each probe band against the test frequency';
  return mapsOverLines(
    result,
    'between',
    timescale,
    indices,
    `The arrow runs from the probe to the test site; each map has its own scale. The lines give ${lines}.`,
  );
}

/** What {@link scalpFigure} lays out. */
export interface ScalpFigureOptions {
  /** Draws the associations of every site into this one. By default, those within each site. */
  readonly to?: string;
  /** Draws line plots in place of heat maps: of every band, or of those with these indices. */
  readonly lines?: true | readonly number[];
}

/** Small multiples at the sites' places on the scalp (Figures 3D–H, 4D–H, 6 to 9 and 11 to 14). */
export function scalpFigure(
  result: Plottable,
  channels: readonly Site[],
  timescale: Timescale,
  { to, lines }: ScalpFigureOptions = {},
): Figure {
  const { pairs, sites } = result;
  const indices =
    to === undefined
      ? [...sites.keys()]
      : [...pairs.keys()].filter((pair) => pairs[pair].test.toLowerCase() === to.toLowerCase());
  if (indices.length === 0)
    throw new RestwaveError(
      'unknown-channel',
      `No pair has ${to} as its test site. Run the method with it as a target.`,
    );
  const matrices = indices.map((index) => sliceOf(result[to ? 'between' : 'within'][timescale], index));
  const limit = limitOf(matrices);
  const charts =
    lines &&
    indices.map((index) =>
      (to ? betweenLines : withinLines)(result, timescale, index, lines === true ? undefined : lines),
    );
  return {
    title: `${ADJECTIVE[timescale]} associations ${to ? `from every site to ${to}` : 'within every site'}${lines ? ', as lines' : ''}`,
    caption: channels.some((site) => 'region' in site)
      ? 'In order of hemisphere and network.'
      : 'Seen from above, with the nose at the top.',
    panels: [
      {
        kind: 'scalp-grid',
        sites: sitesNamed(
          channels,
          indices.map((index) => (to ? pairs[index].probe : sites[index])),
        ),
        panels: charts ?? matrices.map((matrix) => smallAssociationMap(matrix, matrixFrequenciesOf(result), limit)),
      },
    ],
  };
}
