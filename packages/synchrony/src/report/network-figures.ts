import {
  elementOf,
  findRuns,
  rowOf,
  type ChartPanel,
  type Figure,
  type HeadPanel,
  type Layer,
  type Panel,
} from '@restwave/core';
import { positionsOf } from '../method/group';
import { pairNames } from '../headlines';
import type { Excerpt, Sources, SynchronyFindings, SynchronyResult } from '../method/result';

/** Which data a figure shows. */
export interface NetworkFigureOptions {
  /** The first surrogate in place of the recording. Default `false`. */
  readonly surrogate?: boolean;
}

const VIEWS = { top: 'from above', side: 'from the right', back: 'from behind' } as const;
const viewNames = Object.keys(VIEWS) as (keyof typeof VIEWS)[];
const TIME = { label: 'Time', unit: 's' };

function threeViews(name: string, content: Omit<HeadPanel, 'kind' | 'view'>): HeadPanel[] {
  return viewNames.map((view) => ({ kind: 'head', title: `${name}, ${VIEWS[view]}`, view, ...content }));
}

function quantityOf({ atlas }: Sources): string {
  return atlas ? '|r| with the seed' : 'Covariance over seed variance';
}

/** A map of a seed: on the regions of an atlas, or else on three projections of the head. */
function mapPanels(
  { atlas, regions, points }: Sources,
  seed: string,
  content: Pick<HeadPanel, 'values' | 'color' | 'markers'>,
): Panel[] {
  if (!atlas) return threeViews(seed, { points: positionsOf(points), ...content });
  const marked = [regions.findIndex(({ name }) => name === seed)];
  return [{ kind: 'scalp', title: seed, sites: regions, values: content.values, color: content.color, marked }];
}

/** Each seed's network on the cortex or on three projections of the head, as in the paper's Figures 1b and 6b; `null` without networks. */
export function networkFigure({ sources }: SynchronyFindings, { surrogate }: NetworkFigureOptions = {}): Figure | null {
  const networks = surrogate ? sources?.surrogateNetworks : sources?.networks;
  if (!sources || !networks) return null;
  const panels = networks.seeds.flatMap((seed, row) => {
    const distant = networks.nodes[row].filter((node) => node.distant);
    const markers = [
      ...sources.regions.filter(({ name }) => name === seed),
      ...distant.map(({ position }, i) => ({ name: String(i + 1), position })),
    ];
    const values = rowOf(sources.atlas ? networks.maps : networks.cores, row);
    const color = {
      label: quantityOf(sources),
      domain: [0, values.reduce((a, b) => Math.max(a, b)) || 1],
    } as const;
    return mapPanels(sources, seed, { values, color, markers });
  });
  return {
    title: surrogate ? 'Networks in surrogate data' : 'Networks of the seeds',
    caption: sources.atlas
      ? "The size of each region's correlation with the seed, while the seed is strong."
      : 'The upper half of each basin that covaries with the seed while the seed is strong. Numbers mark distant maxima.',
    columns: sources.atlas ? 2 : 3,
    panels,
  };
}

/**
 * Each seed's map minus the surrogate's, on three projections; `null` without both. It shows partners that lie too near
 * the seed, or in its negative side lobe, to be maxima of their own.
 */
export function excessNetworkFigure({ sources }: SynchronyFindings): Figure | null {
  const { networks, surrogateNetworks } = sources ?? {};
  if (!sources || !networks || !surrogateNetworks) return null;
  const points = positionsOf(sources.points);
  const floor = sources.floor ?? -Infinity;
  const panels = networks.seeds.flatMap((seed, row) => {
    const bias = rowOf(surrogateNetworks.maps, row);
    const values = rowOf(networks.maps, row).map((value, p) =>
      points[p][2] < floor ? NaN : Math.max(0, value - bias[p]),
    );
    const markers = sources.regions.filter(({ name }) => name === seed);
    return mapPanels(sources, seed, { values, markers, color: { label: `${quantityOf(sources)}, excess` } });
  });
  return {
    title: "The maps minus the surrogate's",
    caption: 'Only positive differences are shown.',
    columns: sources.atlas ? 2 : 3,
    panels,
  };
}

/** The regions and the pairs between them, on three projections of the head; `null` at the sensors. */
export function regionFigure(
  { sources, pairs, correlation }: SynchronyFindings,
  chosen: readonly number[] = [...pairs.keys()],
): Figure | null {
  if (!sources) return null;
  const used = [...new Set(chosen.flatMap((pair) => pairs[pair]))];
  if (sources.atlas) {
    const values = new Float64Array(sources.regions.length).fill(NaN);
    for (const pair of chosen) {
      const size = Math.abs(elementOf(correlation, ...pairs[pair]));
      for (const node of pairs[pair]) values[node] = Math.max(values[node] || 0, size);
    }
    const color = { label: "Highest |r| among the region's pairs, with leakage", domain: [0, 1] } as const;
    return {
      title: 'Regions of the pairs',
      panels: [{ kind: 'scalp', sites: sources.regions, values, color, marked: used }],
    };
  }
  const markers = used.map((node) => sources.regions[node]);
  const links = chosen.map((pair) => [used.indexOf(pairs[pair][0]), used.indexOf(pairs[pair][1])] as const);

  return {
    title: 'Regions and pairs',
    main: true,
    columns: 3,
    panels: threeViews('Regions', { points: [], values: [], color: { label: '' }, markers, links }),
  };
}

function envelopePanel(title: string, times: Float64Array, { signal, envelope, level }: Excerpt): ChartPanel {
  const strong = findRuns(envelope.map((value) => +(value > level)));
  return {
    kind: 'chart',
    title,
    aspect: 0.18,
    x: TIME,
    y: { label: 'Signal', unit: 'SD' },
    layers: [
      {
        mark: 'spans',
        from: strong.map(({ start }) => times[start]),
        to: strong.map(({ stop }) => times[stop - 1]),
        color: 'muted',
      },
      { mark: 'line', x: times, y: signal, color: 'ink', label: 'Signal' },
      { mark: 'line', x: times, y: envelope, color: 2, label: 'Envelope' },
      { mark: 'rules', axis: 'y', at: [level], color: 2, dashed: true },
    ],
  };
}

/** A few seconds of a seed's envelope and of a pair's synchrony, as in the paper's Figures 1a, 1c and 6a. */
export function excerptFigure(result: SynchronyResult, { surrogate }: NetworkFigureOptions = {}): Figure | null {
  const { excerpt } = result;
  const shown = surrogate ? excerpt?.surrogate : excerpt?.real;
  if (!excerpt || !shown) return null;
  const { times: x, real, surrogate: control } = excerpt;
  const layers: Layer[] = [
    { mark: 'line', x, y: real.synchrony, label: 'Recording', color: 0 },
    ...(control ? [{ mark: 'line', x, y: control.synchrony, label: 'Surrogate', color: 1 } as const] : []),
  ];
  const title = pairNames(result)[excerpt.pair];
  const synchrony: ChartPanel = {
    kind: 'chart',
    title,
    aspect: 0.18,
    x: TIME,
    y: { label: 'cos Δφ', domain: [-1, 1] },
    layers: layers.reverse(),
  };
  return {
    title: surrogate ? 'A few seconds of surrogate data' : 'A few seconds of the recording',
    excerpt: true,
    caption: `The network is mapped in the shaded times, when the envelope is above the dashed line.${surrogate ? '' : ' Below, 1 is zero phase difference.'}`,
    columns: 1,
    panels: [envelopePanel(excerpt.seed, x, shown), ...(surrogate ? [] : [synchrony])],
  };
}
