import {
  argMax,
  columnOf,
  elementOf,
  finiteOrNull,
  formatNumber,
  mean,
  sliceOf,
  type Finding,
  type Matrix,
  type Table,
} from '@restwave/core';
import { bandMean, curveOf, headlinesOf, pairNames } from '../headlines';
import { RANGES } from '../matched-leakage';
import type { Measures } from '../measures';
import { QUESTION_IDS } from '../method/findings';
import {
  HEADLINES,
  type Headline,
  type SynchronyFindings,
  type SynchronyGroup,
  type SynchronyResult,
} from '../method/result';
import { rangeLabel } from './matched-figures';

const TITLES = { correlation: 'r', plv: 'PLV', epochDuration: 'Epoch (ms)' };

/** Coefficients to two decimals, and durations in milliseconds to one. */
export function formatHeadline(value: number | null, measure: Headline): string {
  if (value === null || Number.isNaN(value)) return 'none';
  const text = measure === 'epochDuration' ? (1000 * value).toFixed(1) : value.toFixed(2);
  return text.replace(/^-(?=[0.]+$)/, '').replace('-', '−');
}

/** For each pair, the lag in seconds at which its cross-correlation is highest, after subtracting any bias. */
export function peakLags(result: SynchronyFindings): number[] {
  return result.pairs.map(
    (_, pair) => result.lags[argMax(curveOf(result.corrected ?? result, 'crossCorrelation', result, pair))],
  );
}

/** The paper's Table 1, as text: each pair's measures beside their bias and, for a group, their p-values. */
export function summaryTable(result: SynchronyFindings & Partial<Pick<SynchronyGroup, 'tests'>>): Table {
  const real = headlinesOf(result, result);
  const bias = result.bias && headlinesOf(result.bias, result);
  const columns = HEADLINES.flatMap((measure, column) => {
    const text = (values: Matrix): string[] =>
      Array.from(columnOf(values, column), (value) => formatHeadline(value, measure));
    const tests = result.tests?.filter((test) => test.measure === measure) ?? [];
    const [short] = TITLES[measure].split(' ');
    const verdicts = tests.map(({ higher, subjects, p }) => `${formatNumber(p, 2)}\u00a0(${higher}/${subjects})`);
    return [
      [TITLES[measure], text(real)],
      ...(bias ? [[`${short} bias`, text(bias)]] : []),
      ...(tests.length ? [[`p (${short})`, verdicts]] : []),
    ];
  });
  const lags = peakLags(result).map((lag) => formatNumber(1000 * lag));
  return { name: 'pairs', columns: { Pair: pairNames(result), ...Object.fromEntries(columns), 'Peak lag (ms)': lags } };
}

/** Each pair's correlations beside the leakage at matched power, and where it was found, as text. */
export function matchedTable(result: SynchronyFindings, findings: readonly Finding[]): Table[] {
  const { matchedPower } = result;
  if (!matchedPower) return [];
  const names = pairNames(result);
  const text = (values: Float64Array): string[] => Array.from(values, (r) => formatHeadline(r, 'correlation'));
  const columns = RANGES.flatMap((range) => [
    [`r, ${rangeLabel(range, result)}`, text(matchedPower[range].correlation)],
    [`Leakage, ${rangeLabel(range, result)}`, text(matchedPower[range].leakage)],
  ]);
  const verdicts = names.map((pair) => {
    const ranges = RANGES.filter((range) =>
      findings.some(({ id, where }) => id === QUESTION_IDS[range] && where?.some(({ name }) => name === pair)),
    );
    return ranges.map((range) => rangeLabel(range, result)).join(', ') || 'no';
  });
  const tested = findings.some(({ verdict }) => verdict !== 'untested');
  return [
    { name: 'leakage', columns: { Pair: names, ...Object.fromEntries(columns), ...(tested && { Found: verdicts }) } },
  ];
}

/** The distant maxima of each seed's map, numbered as in the figures. */
export function distantTable({ sources }: SynchronyFindings): Table[] {
  const rows = (sources?.networks?.seeds ?? []).flatMap((seed, i) =>
    (sources?.networks?.nodes[i] ?? [])
      .filter(({ distant }) => distant)
      .map((node, k) => ({ seed, number: k + 1, ...node })),
  );
  const columns = {
    Seed: rows.map(({ seed }) => seed),
    Maximum: rows.map(({ number }) => number),
    Height: rows.map(({ height }) => height.toFixed(2)),
    'From the seed (mm)': rows.map(({ distance }) => Math.round(1000 * distance)),
    'Nearest region': rows.map(({ nearest }) =>
      sources?.atlas ? nearest.name : `${nearest.name}, ${Math.round(1000 * nearest.distance)} mm`,
    ),
  };
  return rows.length ? [{ name: 'maxima', columns }] : [];
}

const SPECTRAL = [
  'coherencyReal',
  'coherencyImaginary',
  'wpli',
  'envelopeCorrelation',
  'orthogonalisedCorrelation',
] as const;

export function bandMeans(measures: Measures, key: (typeof SPECTRAL)[number], result: SynchronyFindings): number[] {
  return result.pairs.map((_, pair) => bandMean(curveOf(measures, key, result, pair), result));
}

function pairColumns(measures: Measures, result: SynchronyFindings, suffix: string): Table['columns'] {
  const headlines = headlinesOf(measures, result);
  return Object.fromEntries([
    ...HEADLINES.map((name, column) => [name + suffix, columnOf(headlines, column)]),
    ...SPECTRAL.map((name) => [name + suffix, bandMeans(measures, name, result)]),
  ]);
}

function nodeTable({ sources }: SynchronyFindings): Table[] {
  const rows = Object.entries({ real: sources?.networks, surrogate: sources?.surrogateNetworks }).flatMap(
    ([data, networks]) =>
      networks?.seeds.flatMap((seed, i) => networks.nodes[i].map((node) => ({ data, seed, ...node }))) ?? [],
  );
  const plain = (['data', 'seed', 'height', 'prominence', 'distance', 'distant'] as const).map((key) => [
    key,
    rows.map((row) => row[key]),
  ]);
  const places = ['x', 'y', 'z'].map((axis, i) => [axis, rows.map(({ position }) => position[i])]);
  const nearest = rows.map((row) => row.nearest.name);
  return rows.length ? [{ name: 'networks', columns: { ...Object.fromEntries([...plain, ...places]), nearest } }] : [];
}

export function tablesOf(result: SynchronyFindings): Table[] {
  const { matchedPower } = result;
  const columns = {
    pair: pairNames(result),
    ...pairColumns(result, result, ''),
    ...(result.bias && pairColumns(result.bias, result, 'Bias')),
    peakLag: peakLags(result),
    ...(matchedPower && {
      correlationLeakage: matchedPower.broadband.leakage,
      bandCorrelation: matchedPower.band.correlation,
      bandCorrelationLeakage: matchedPower.band.leakage,
    }),
  };
  return [{ name: 'pairs', columns }, ...nodeTable(result)];
}

export function groupTablesOf(group: SynchronyGroup): Table[] {
  const names = pairNames(group);
  const { tests, bySubject } = group;
  const rows = group.subjects.flatMap((subject, i) => names.map((pair, k) => ({ subject, pair, i, k })));
  const values = Object.entries({ '': bySubject.real, Bias: bySubject.bias }).flatMap(([suffix, tensor]) =>
    tensor
      ? HEADLINES.map((name, column) => [
          name + suffix,
          rows.map(({ i, k }) => elementOf(sliceOf(tensor, i), k, column)),
        ])
      : [],
  );
  const keys = ['pair', 'measure', 'real', 'bias', 'subjects', 'higher', 'p'] as const;
  return [
    ...tablesOf(group),
    {
      name: 'subjects',
      columns: {
        subject: rows.map(({ subject }) => subject),
        pair: rows.map(({ pair }) => pair),
        ...Object.fromEntries(values),
      },
    },
    ...(tests.length
      ? [{ name: 'tests', columns: Object.fromEntries(keys.map((key) => [key, tests.map((test) => test[key])])) }]
      : []),
  ];
}

/** Means over the pairs, as measured and in excess of the bias. */
export function measuresOf(result: SynchronyResult): Record<string, number | null> {
  return Object.fromEntries(
    Object.entries({ '': result, Excess: result.corrected }).flatMap(([suffix, measures]) =>
      HEADLINES.map((name, column) => [
        name + suffix,
        measures && finiteOrNull(mean(columnOf(headlinesOf(measures, result), column).filter(Number.isFinite))),
      ]),
    ),
  );
}
