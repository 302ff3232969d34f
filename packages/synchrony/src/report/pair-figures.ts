import { type ChartPanel, type Figure, type Layer, type Panel, type PolarPanel, type Series } from '@restwave/core';
import { curveOf, pairNames } from '../headlines';
import type { Measures } from '../measures';
import type { SynchronyFindings, SynchronyGroup } from '../method/result';

/** A recording's result or a group's. A group's curves get a band of one standard error. */
export type Plottable = SynchronyFindings & Partial<Pick<SynchronyGroup, 'sem'>>;

type Version = 'real' | 'bias' | 'corrected';
/** Label, measure and version of one line. */
type Curve = readonly [string, keyof Measures, Version];

const FREQUENCY = { label: 'Frequency', unit: 'Hz' };
const ASPECT = 0.55;

function chart(result: Plottable, pair: number, quantity: string, curves: readonly Curve[]): ChartPanel {
  const byLag = curves[0][1] === 'crossCorrelation';
  const x: Series = byLag ? result.lags : result.frequencies;
  const lines = curves.flatMap(([label, key, version]): Layer[] => {
    const measures = version === 'real' ? result : result[version];
    const sem = result.sem?.[version];
    if (!measures) return [];
    const y = curveOf(measures, key, result, pair);
    const error = sem ? curveOf(sem, key, result, pair) : undefined;
    return [{ mark: 'line', x, y, error, ...(label ? { label } : { color: 'ink' }) }];
  });
  return {
    kind: 'chart',
    title: pairNames(result)[pair],
    aspect: ASPECT,
    x: byLag ? { label: 'Lag', unit: 's' } : FREQUENCY,
    y: { label: quantity },
    layers: [
      { mark: 'rules', axis: 'y', at: [0], color: 'muted' },
      ...(byLag ? [{ mark: 'rules', axis: 'x', at: [0], color: 'muted' } as const] : []),
      ...lines,
    ],
  };
}

/** The polar histogram of one pair's phase differences, with the surrogates' if there are any. */
export function phasePanel(result: SynchronyFindings, pair: number): PolarPanel {
  const versions = [
    { label: 'Recording', measures: result },
    ...(result.bias ? [{ label: 'Surrogate', measures: result.bias }] : []),
  ];
  return {
    kind: 'polar',
    title: pairNames(result)[pair],
    angle: { label: 'Phase difference' },
    radius: { label: 'Density', unit: '1/rad' },
    layers: versions.map(({ label, measures }) => ({
      label,
      values: curveOf(measures, 'phaseHistogram', result, pair),
    })),
  };
}

const against = (key: keyof Measures): Curve[] => [
  ['Recording', key, 'real'],
  ['Surrogate', key, 'bias'],
];

function rows(
  result: Plottable,
  pairs: readonly number[] | undefined,
  row: (pair: number) => Panel[],
): Pick<Figure, 'panels' | 'columns'> {
  return { columns: 3, panels: (pairs ?? [...result.pairs.keys()]).flatMap(row) };
}

function spread({ sem }: Plottable): string {
  return sem ? ' Bands are one standard error of the mean.' : '';
}

/** The paper's Figures 4 and 5: cross-correlation, PLV and phase differences, beside the surrogates'. A row for each pair. */
export function biasFigure(result: Plottable, pairs?: readonly number[]): Figure {
  return {
    title: result.bias ? 'Synchrony beside the bias from leakage' : 'Synchrony of pairs, uncorrected',
    caption: `A peak at a positive lag means that the first of the pair leads. Zero phase difference is to the right.${spread(result)}`,
    ...rows(result, pairs, (pair) => [
      chart(result, pair, 'Correlation', against('crossCorrelation')),
      chart(result, pair, 'PLV', against('plv')),
      phasePanel(result, pair),
    ]),
  };
}

/** The paper's Figures 2 and 3: cross-correlation, PLV and coherency after the bias is subtracted. A row for each pair. */
export function correctedFigure(result: Plottable, pairs?: readonly number[]): Figure {
  return {
    title: 'Synchrony after subtracting the bias',
    caption: `The real part of coherency is the zero-lag relation, and the imaginary part the lagged one.${spread(result)}`,
    ...rows(result, pairs, (pair) => [
      chart(result, pair, 'Correlation − bias', [['', 'crossCorrelation', 'corrected']]),
      chart(result, pair, 'PLV − bias', [['', 'plv', 'corrected']]),
      chart(result, pair, 'Coherency − bias', [
        ['Real', 'coherencyReal', 'corrected'],
        ['Imaginary', 'coherencyImaginary', 'corrected'],
      ]),
    ]),
  };
}

/** Measures that keep zero-lag coupling, beside their counterparts that discard it. A row for each pair. */
export function remediesFigure(result: Plottable, pairs?: readonly number[]): Figure {
  const both = (kept: keyof Measures, discarded: keyof Measures): Curve[] => [
    ['Keeps zero lag', kept, 'real'],
    ['Discards it', discarded, 'real'],
  ];
  return {
    title: 'What the usual corrections discard',
    caption:
      'Left: the real and the imaginary part of coherency. Middle: PLV and the weighted phase lag index. ' +
      `Right: the correlation of envelopes, plain and orthogonalised. No bias is subtracted.${spread(result)}`,
    ...rows(result, pairs, (pair) => [
      chart(result, pair, 'Coherency', both('coherencyReal', 'coherencyImaginary')),
      chart(result, pair, 'PLV, wPLI', both('plv', 'wpli')),
      chart(result, pair, 'Envelope correlation', both('envelopeCorrelation', 'orthogonalisedCorrelation')),
    ]),
  };
}
