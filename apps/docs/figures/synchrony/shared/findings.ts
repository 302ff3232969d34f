import { argMax, distance, elementOf, formatNumber, mean, rowsOf, type Figure, type Position } from '@restwave/core';
import type { Place } from '@restwave/sources';
import { curveOf, headlinesOf, pairNames, peakLags, type Measures, type SynchronyGroup } from '@restwave/synchrony';
import type { Cohort } from './cohorts';

/** Rows of the paper's Table 1. */
export const POSTERIOR = [0, 1, 2];
export const ANTERIOR = [3, 4, 5, 6];
export const ACROSS = [1, 4];

/** One of the paper's statements, measured on a group. */
export interface Finding {
  readonly statement: string;
  readonly paper: string;
  readonly note?: string;
  /** Whether it describes the method rather than the sources, so that it need not vanish in a control. */
  readonly general?: boolean;
  /** `found` has one entry for each pair or place that the statement covers. */
  measure(group: SynchronyGroup): { ours: string; found: readonly boolean[] };
}

/** A finding as a claim, without its label. It must hold for every pair, and in a simulation's control for none. */
export function check(
  { group, control }: Cohort,
  { measure, general, ...text }: Finding,
): Omit<Finding, 'measure' | 'general'> & { ours: string; holds: boolean } {
  const own = measure(group);
  const holds = own.found.length > 0 && own.found.every(Boolean);
  if (!control || general) return { ...text, ours: own.ours, holds };
  const other = measure(control);
  return { ...text, ours: `${own.ours}. Control: ${other.ours}`, holds: holds && !other.found.some(Boolean) };
}

export function present(...figures: (Figure | null)[]): Figure[] {
  return figures.filter((figure) => figure !== null);
}

export const fixed = (value: number): string =>
  value
    .toFixed(2)
    .replace(/^-(?=0\.00)/, '')
    .replace('-', '−');
const list = (values: readonly number[]): string => values.map(fixed).join(', ');

function part(group: SynchronyGroup, key: 'bias' | 'corrected'): Measures {
  const measures = group[key];
  if (!measures) throw new Error('The cohort has no surrogates.');
  return measures;
}

function inAlpha(group: SynchronyGroup, key: keyof Measures, pair: number): number {
  const values = curveOf(part(group, 'corrected'), key, group, pair);
  return mean(values.filter((_, k) => group.frequencies[k] >= 8 && group.frequencies[k] <= 12));
}

/** Each of the paper's places as a row of Table 1, and an end of that pair. */
const ENDS: Record<string, [number, number]> = {
  'IPL-L': [0, 0],
  PCC: [0, 1],
  'IPL-R': [1, 1],
  'PFC-L': [3, 0],
  SMA: [3, 1],
  'PFC-R': [4, 1],
  Thalamus: [6, 1],
};

/** The region that stands for one of the paper's places, in a sphere or in an atlas. */
function regionFor({ sources, pairs }: SynchronyGroup, place: string): Place {
  if (!sources) throw new Error('The cohort has no regions.');
  const [pair, end] = ENDS[place];
  return sources.regions[pairs[pair][end]];
}

export function networkHas(seed: string, regions: readonly string[], what: string): Finding {
  return {
    statement: `The ${seed} network has a separate maximum in ${what}`,
    paper: 'yes',
    note: "A distant maximum of the mean map within 30 mm of the region's centre.",
    measure(group) {
      const networks = group.sources?.networks;
      const row = networks?.seeds.indexOf(regionFor(group, seed).name) ?? 0;
      const distant = networks?.nodes[row].filter((node) => node.distant) ?? [];
      const gaps = regions
        .map((place) => regionFor(group, place))
        .map(({ position }) => Math.min(...distant.map((node) => 1000 * distance(node.position, position))));
      const ours = distant.length ? `nearest at ${gaps.map(Math.round).join(' and ')} mm` : 'no distant maximum';
      return { ours, found: gaps.map((gap) => gap <= 30) };
    },
  };
}

/** The mean map minus the surrogates', as seed × point. */
function excessMaps({ sources }: SynchronyGroup): Float64Array[] {
  const { networks, surrogateNetworks } = sources ?? {};
  if (!networks || !surrogateNetworks) throw new Error('The cohort has no networks.');
  return rowsOf(networks.maps).map((map, seed) =>
    map.map((value, p) => value - elementOf(surrogateNetworks.maps, seed, p)),
  );
}

export function excessMapReaches(seed: number, regions: readonly string[], what: string): Finding {
  return {
    statement: `Once the surrogates' map is subtracted, the ${['PCC', 'SMA'][seed]} network reaches ${what}`,
    paper: 'not done there',
    note: "Our own addition. The highest excess within 15 mm of the region's centre must pass a tenth of the seed's variance.",
    measure(group) {
      const map = excessMaps(group)[seed];
      const points = pointsOf(group);
      const heights = regions
        .map((place) => regionFor(group, place))
        .map(({ position }) => Math.max(...map.filter((_, p) => distance(points[p], position) <= 0.015)));
      return { ours: list(heights), found: heights.map((height) => height > 0.1) };
    },
  };
}

function pointsOf({ sources }: SynchronyGroup): Position[] {
  return sources ? rowsOf(sources.points).map(([x, y, z]) => [x, y, z]) : [];
}

export const noSurrogateNetwork: Finding = {
  statement: 'Surrogate data has no distant maxima',
  paper: 'none',
  general: true,
  note: 'In the mean maps, at the prominence that the recordings get: a tenth of the highest value. Maxima in the bottom of the sphere, where there is no cortex, do not count; a single surrogate can have one there, opposite the seed.',
  measure({ sources }) {
    const { seeds = [], nodes = [] } = sources?.surrogateNetworks ?? {};
    const counts = nodes.map((own) => own.filter(({ distant }) => distant).length);
    return {
      ours: seeds.map((_, i) => `${counts[i]} for ${['PCC', 'SMA'][i]}`).join(', '),
      found: counts.map((count) => count === 0),
    };
  },
};

export function zeroPhaseExcess(pairs: readonly number[], which: string): Finding {
  return {
    statement: `Zero phase difference is more frequent than in the surrogates, for ${which}`,
    paper: 'yes',
    note: 'The excess density of the middle bin, per radian, must be over two standard errors.',
    measure(group) {
      const middle = (measures: Measures | null, pair: number): number =>
        measures ? elementOf(measures.phaseHistogram, pair, measures.phaseHistogram.shape[1] >> 1) : NaN;
      return {
        ours: pairs.map((pair) => formatNumber(middle(group.corrected, pair), 2)).join(', '),
        found: pairs.map((pair) => middle(group.corrected, pair) > 2 * middle(group.sem.corrected, pair)),
      };
    },
  };
}

export function peaksAtZero(pairs: readonly number[], which: string, paper: string): Finding {
  return {
    statement: `The corrected cross-correlation peaks at zero lag for ${which}`,
    paper,
    measure(group) {
      const lags = peakLags(group);
      const corrected = part(group, 'corrected');
      const peak = (pair: number): number => Math.max(...curveOf(corrected, 'crossCorrelation', group, pair));
      return {
        ours: pairs.map((pair) => `${fixed(peak(pair))} at ${formatNumber(1000 * lags[pair])} ms`).join(', '),
        found: pairs.map((pair) => lags[pair] === 0),
      };
    },
  };
}

export const lockingPeaksInAlpha: Finding = {
  statement: 'The corrected PLV between the hemispheres peaks in the alpha band',
  paper: 'IPL 0.34 at 11 Hz, PFC 0.42 at 10 Hz',
  measure(group) {
    const curves = ACROSS.map((pair) => curveOf(part(group, 'corrected'), 'plv', group, pair));
    const peaks = curves.map((curve) => group.frequencies[argMax(curve)]);
    return {
      ours: ['IPL', 'PFC'].map((name, i) => `${name} ${fixed(Math.max(...curves[i]))} at ${peaks[i]} Hz`).join(', '),
      found: peaks.map((frequency) => frequency >= 8 && frequency <= 12),
    };
  },
};

export const realExceedsImaginary: Finding = {
  statement: 'Between the hemispheres, corrected alpha coherency is mostly real',
  paper: 'real well above imaginary',
  note: 'The real part must be positive, and at least twice the size of the imaginary part.',
  measure(group) {
    const [real, imaginary] = (['coherencyReal', 'coherencyImaginary'] as const).map((key) =>
      ACROSS.map((pair) => inAlpha(group, key, pair)),
    );
    return {
      ours: `real ${list(real)}; imaginary ${list(imaginary)}`,
      found: real.map((value, i) => value > 2 * Math.abs(imaginary[i])),
    };
  },
};

export const acrossIsHighest: Finding = {
  statement: 'In the posterior network, the pair across the hemispheres has the highest corrected correlation',
  paper: '0.28, against 0.20 and 0.10',
  measure(group) {
    const [left, across, right] = POSTERIOR.map((pair) =>
      elementOf(headlinesOf(part(group, 'corrected'), group), pair, 0),
    );
    return {
      ours: `${fixed(across)}, against ${fixed(left)} and ${fixed(right)}`,
      found: [across > Math.max(left, right)],
    };
  },
};

function biasOf(group: SynchronyGroup): number[] {
  return group.pairs.map((_, pair) => elementOf(headlinesOf(part(group, 'bias'), group), pair, 0));
}

export const biasFallsWithDistance: Finding = {
  statement: 'The bias of r is larger in size within a hemisphere than between the two',
  paper: 'yes',
  general: true,
  note: 'Ours is negative for some pairs: a side lobe of the inverse.',
  measure(group) {
    const bias = biasOf(group);
    const within = [0, 2, 3, 5].map((pair) => bias[pair]);
    return {
      ours: `within ${list(within)}; between ${list(ACROSS.map((pair) => bias[pair]))}`,
      found: ACROSS.map((pair) => Math.abs(bias[pair]) < Math.min(Math.abs(bias[pair - 1]), Math.abs(bias[pair + 1]))),
    };
  },
};

export const thalamusLeaksMost: Finding = {
  statement: 'The bias of r is highest between SMA and the thalamus',
  paper: 'yes',
  general: true,
  measure(group) {
    const bias = biasOf(group);
    const highest = argMax(bias);
    return { ours: `highest for ${pairNames(group)[highest]}, ${fixed(bias[highest])}`, found: [highest === 6] };
  },
};

const COLUMNS = { correlation: 'r', plv: 'The alpha PLV', epochDuration: 'The duration of epochs' };

/** With 18 subjects by the paper's test, and with seven by direction. */
export function exceedsBias(measure: keyof typeof COLUMNS, pairs: readonly number[], which: string): Finding {
  return {
    statement: `${COLUMNS[measure]} exceeds its bias for ${which}`,
    paper: 'every p ≤ 0.0123',
    measure(group) {
      const tests = group.tests.filter((test) => test.measure === measure).filter((_, pair) => pairs.includes(pair));
      if (group.subjects.length >= 18) {
        const found = tests.map(({ p }) => (p ?? 1) < 0.05);
        return { ours: `p < 0.05 for ${found.filter(Boolean).length} of ${pairs.length} pairs`, found };
      }
      const excess = tests.map(({ real, bias }) => formatNumber((real ?? NaN) - (bias ?? NaN), 2)).join(', ');
      const unit = measure === 'epochDuration' ? ' s' : '';
      return {
        ours: `by ${excess}${unit}; higher in ${tests.map(({ higher }) => higher).join(', ')} of ${group.subjects.length} subjects`,
        found: tests.map(({ real, bias, higher, subjects }) => (real ?? 0) > (bias ?? 0) && 3 * higher > 2 * subjects),
      };
    },
  };
}

export const epochsLastAsLong: Finding = {
  statement: 'Epochs of synchrony last 54 to 80 ms',
  paper: '54.1 to 79.1 ms',
  measure(group) {
    const durations = group.pairs.map((pair) => 1000 * elementOf(group.epochDuration, ...pair));
    const least = Math.min(...durations);
    const most = Math.max(...durations);
    return { ours: `${least.toFixed(1)} to ${most.toFixed(1)} ms`, found: [least >= 54, most <= 80] };
  },
};
