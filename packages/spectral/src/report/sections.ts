import {
  argMax,
  finiteOrNull,
  formatNumber,
  median,
  rowOf,
  type Channel,
  type Section,
  type Table,
} from '@restwave/core';
import { betweenSiteFigure, scalpFigure, withinSiteFigure, type Plottable } from './association-figures';
import { alphaColumns, knownMean, ridgeHeights } from '../features';
import { sitesNamed } from './panels';
import type { SpectralGroup, SpectralResult } from '../method/result';
import { bandLabels } from '../summaries';
import {
  allPairsFigure,
  couplingFigure,
  distributionFigure,
  featureMaps,
  meanDurations,
  statesFigure,
} from './summary-figures';

/** The paper's posterior, lateral and anterior examples, each with stand-ins for smaller montages. */
const EXAMPLES = [
  ['PO8', 'POz', 'O2', 'P4'],
  ['C6', 'T8', 'T4', 'C4'],
  ['AFz', 'Fz', 'Fp1'],
];
/** Fewer small multiples than this say no more than the large plots. */
const FEWEST_FOR_SCALP = 5;

function examplesAmong(names: readonly string[]): string[] {
  const known = EXAMPLES.flatMap((choices) =>
    choices.flatMap((choice) => names.filter((name) => name.toLowerCase() === choice.toLowerCase())).slice(0, 1),
  );
  return [...new Set([...known, ...names])].slice(0, 3);
}

function highest(values: Float64Array, names: readonly string[]): string {
  const best = argMax(values);
  return best < 0
    ? 'cannot be measured with these wavelets'
    : `is highest at ${names[best]} (${formatNumber(values[best], 2)}; the mean is ${formatNumber(knownMean(values), 2)})`;
}

function fitsScalp(channels: readonly Channel[], names: readonly string[]): boolean {
  return names.length >= FEWEST_FOR_SCALP && sitesNamed(channels, names).every(({ position }) => position);
}

function withinSection(result: Plottable, channels: readonly Channel[]): Section {
  const { within, frequencies, sites } = result;
  const figures = (['fast', 'slow'] as const).flatMap((timescale) => [
    withinSiteFigure(result, timescale, examplesAmong(sites)),
    ...(fitsScalp(channels, sites) ? [scalpFigure(result, channels, timescale)] : []),
  ]);
  return {
    title: 'Within a site',
    paragraphs: [
      'An association is the natural logarithm of a ratio: power at a test frequency when a probe frequency is at its strongest, over that when it is at its weakest. ' +
        `Fast associations are taken within each of ${formatNumber(result.intervals)} intervals, and slow ones across them. A value of 0.1 means about 10% more power.`,
      'A fast ridge parallel to the diagonal means that activity is amplitude-modulated at that difference of frequencies. ' +
        `The ridge at 10 Hz ${highest(ridgeHeights(within.fast, frequencies, 10), sites)}. A slow column means that one rhythm waxes and wanes with many others. ` +
        `The column at alpha ${highest(alphaColumns(within.slow, frequencies), sites)}. Muscle bursts show as a broad square at high frequencies.`,
    ],
    figures: [featureMaps(result, channels), ...figures],
  };
}

function betweenSection(result: Plottable, channels: readonly Channel[]): Section[] {
  const { pairs, between, allPairs, sites } = result;
  const names = pairs.map(({ probe, test }) => `${probe}:${test}`);
  const shown = examplesAmong(pairs.map(({ probe }) => probe)).map(
    (probe) => names[pairs.findIndex((pair) => pair.probe === probe)],
  );
  const targets = [...new Set(pairs.map(({ test }) => test))].filter((to) =>
    fitsScalp(
      channels,
      pairs.filter(({ test }) => test === to).map(({ probe }) => probe),
    ),
  );
  const figures = (pairs.length ? (['fast', 'slow'] as const) : []).flatMap((timescale) => [
    betweenSiteFigure(result, timescale, pairs.length <= 4 ? names : shown),
    ...targets.map((to) =>
      scalpFigure(result, channels, timescale, { to, ...(timescale === 'fast' && { lines: true }) }),
    ),
  ]);
  if (allPairs && sites.length > 1) figures.push(allPairsFigure(result, allPairs));
  const strengths = Float64Array.from(pairs, (_, pair) => knownMean(rowOf(between.diagonal, pair)));
  const paragraph =
    'Here the probe is at one site and the test at another. A diagonal means that each frequency keeps time only with itself; volume conduction makes one too, most of all between neighbours.' +
    (pairs.length ? ` The mean of the fast diagonal ${highest(strengths, names)}.` : '');
  return figures.length ? [{ title: 'Between sites', paragraphs: [paragraph], figures }] : [];
}

function fluctuationSection(result: Plottable, channels: readonly Channel[]): Section[] {
  const { states, distribution, coupling, axes } = result;
  const figures = [
    states && statesFigure(result, states),
    distribution && distributionFigure(result, distribution),
    coupling && couplingFigure(result, channels, coupling),
  ];
  const first = (durations: NonNullable<typeof states>['fast']): string =>
    `${formatNumber(meanDurations(durations)[0])} s`;
  const paragraphs = states
    ? [
        `With intervals of ${axes.stateIntervals[0]} s, power stays in a top or bottom state for ${first(states.fast)} within an interval and ${first(states.slow)} across intervals. ` +
          `Scrambled signals give ${first(states.controlFast)} and ${first(states.controlSlow)}; only the difference from those says anything about the brain.`,
      ]
    : [];
  return figures.some(Boolean)
    ? [{ title: 'Timescales, bursts and coupling', paragraphs, figures: figures.filter((figure) => figure !== null) }]
    : [];
}

export function describeResult(result: Plottable, channels: readonly Channel[]): Section[] {
  return [
    withinSection(result, channels),
    ...betweenSection(result, channels),
    ...fluctuationSection(result, channels),
  ];
}

export function describeGroup(group: SpectralGroup, channels: readonly Channel[]): Section[] {
  const { within, between } = group.oddEven;
  const agreement = ({ fast, slow }: typeof within): string =>
    `${formatNumber(median(fast), 2)} for fast and ${formatNumber(median(slow), 2)} for slow associations`;
  const map = (timescale: 'fast' | 'slow'): NonNullable<Section['figures']>[number]['panels'][number] => ({
    kind: 'scalp',
    title: `Within a site, ${timescale}`,
    sites: sitesNamed(channels, group.sites),
    values: within[timescale],
    color: { label: 'Odd against even, r', scheme: 'diverging', domain: [-1, 1] },
  });
  const reliability: Section = {
    title: 'Agreement of odd and even subjects',
    paragraphs: [
      `All plots are means of ${group.subjects} subjects. The median correlation between the matrices of the odd and of the even ones is ${agreement(within)} within a site` +
        (group.pairs.length ? `, and ${agreement(between)} between sites.` : '.'),
    ],
    figures: [{ title: 'Where the two halves agree', columns: 2, panels: [map('fast'), map('slow')] }],
  };
  return [...describeResult(group, channels), reliability];
}
