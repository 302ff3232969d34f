import { describeFinding, formatNumber, median, type Channel, type Finding, type Section } from '@restwave/core';
import { betweenSiteFigure, scalpFigure, withinSiteFigure, type Plottable } from './association-figures';
import { sitesNamed } from './panels';
import type { SpectralGroup } from '../method/result';
import {
  allPairsFigure,
  couplingFigure,
  distributionFigure,
  featureMaps,
  meanDurations,
  statesFigure,
} from './summary-figures';

/** The paper's posterior, lateral and anterior examples, each with stand-ins for smaller montages and for atlases. */
const EXAMPLES = [
  ['PO8', 'POz', 'O2', 'P4', 'lateraloccipital-rh', '7Networks_RH_Vis_4-rh'],
  ['C6', 'T8', 'T4', 'C4', 'postcentral-rh', '7Networks_RH_SomMot_4-rh'],
  ['AFz', 'Fz', 'Fp1', 'superiorfrontal-rh', '7Networks_RH_Default_PFCdPFCm_2-rh'],
];
/** Fewer small multiples than this say no more than the large plots. */
const FEWEST_FOR_SCALP = 5;

function examplesAmong(names: readonly string[]): string[] {
  const known = EXAMPLES.flatMap((choices) =>
    choices.flatMap((choice) => names.filter((name) => name.toLowerCase() === choice.toLowerCase())).slice(0, 1),
  );
  return [...new Set([...known, ...names])].slice(0, 3);
}

function verdicts(findings: readonly Finding[], ...ids: readonly string[]): Set<string> {
  return new Set(ids.map((id) => describeFinding(findings, id)));
}

function fitsScalp(channels: readonly Channel[], names: readonly string[]): boolean {
  return names.length >= FEWEST_FOR_SCALP && sitesNamed(channels, names).every(({ position }) => position);
}

function withinSection(result: Plottable, channels: readonly Channel[], findings: readonly Finding[]): Section {
  const { sites } = result;
  const figures = (['fast', 'slow'] as const).flatMap((timescale) => [
    { ...withinSiteFigure(result, timescale, examplesAmong(sites)), main: timescale === 'slow' },
    ...(fitsScalp(channels, sites) ? [scalpFigure(result, channels, timescale)] : []),
  ]);
  return {
    title: 'Within a site',
    findings: ['ridge-10', 'ridge-16', 'alpha-column'],
    paragraphs: [
      'An association is the natural logarithm of a ratio: power at a test frequency when a probe frequency is at its strongest, over that when it is at its weakest. ' +
        `Fast associations are taken within each of ${formatNumber(result.intervals)} intervals, and slow ones across them. A value of 0.1 means about 10% more power.`,
      'A fast ridge parallel to the diagonal means that activity is amplitude-modulated at that difference of frequencies. A slow column means that one rhythm waxes and wanes with many others. Muscle bursts show as a broad square at high frequencies.',
      ...verdicts(findings, 'ridge-10', 'ridge-16', 'alpha-column'),
    ],
    figures: [featureMaps(result, channels), ...figures],
  };
}

function betweenSection(result: Plottable, channels: readonly Channel[], findings: readonly Finding[]): Section[] {
  const { pairs, allPairs, sites } = result;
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
  const paragraphs = [
    'Here the probe is at one site and the test at another. A diagonal means that power at one frequency rises and falls together at both. Volume conduction makes one too, most of all between neighbours.',
    ...verdicts(findings, 'diagonal', 'distant-column'),
  ];
  return figures.length
    ? [{ title: 'Between sites', findings: ['diagonal', 'distant-column'], paragraphs, figures }]
    : [];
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

export function describeResult(
  result: Plottable,
  channels: readonly Channel[],
  _options?: unknown,
  findings: readonly Finding[] = [],
): Section[] {
  return [
    withinSection(result, channels, findings),
    ...betweenSection(result, channels, findings),
    ...fluctuationSection(result, channels),
  ];
}

export function describeGroup(
  group: SpectralGroup,
  channels: readonly Channel[],
  options?: unknown,
  findings: readonly Finding[] = [],
): Section[] {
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
        (group.pairs.length
          ? `, and ${agreement(between)} between sites. Volume conduction is alike in all heads, so noise agrees between sites too.`
          : '.'),
    ],
    figures: [{ title: 'Where the two halves agree', columns: 2, panels: [map('fast'), map('slow')] }],
  };
  return [...describeResult(group, channels, options, findings), reliability];
}
