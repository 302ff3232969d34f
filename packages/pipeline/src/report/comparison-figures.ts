import {
  createMatrix,
  findRuns,
  formatNumber,
  groupByPerson,
  listNames,
  mean,
  rowOf,
  rowsOf,
  type ChartPanel,
  type ColorScale,
  type Figure,
  type Layer,
  type Panel,
} from '@restwave/core';
import { pairsAmong } from '../study/maps';
import {
  contrastNames,
  differs,
  foundCells,
  type ComparedMap,
  type ComparedMeasure,
  type ComparisonResult,
} from '../study/result';

/** Points at one level are set apart sideways, by a distance that is the same for a subject's every level. */
function placesOf({ observations, levels }: ComparisonResult): number[] {
  const subjects = [...new Set(observations.map(({ subject }) => subject))];
  return observations.map(({ subject, value }) =>
    levels.length
      ? levels.indexOf(String(value)) + 0.3 * (((subjects.indexOf(subject) * 0.618) % 1) - 0.5)
      : Number(value),
  );
}

/** A bar at each level's mean, or the fitted slope through the mean of all. */
function trendOf({ values, effect }: ComparedMeasure, x: readonly number[]): Layer[] {
  if (!effect) return [];
  const style = { mark: 'line', color: 'ink' } as const;
  const { means, value: slope } = effect;
  if (means.length)
    return [{ ...style, x: means.flatMap((_, i) => [i - 0.28, i + 0.28, NaN]), y: means.flatMap((y) => [y, y, NaN]) }];
  const known = x.filter((_, row) => Number.isFinite(values[row]));
  const ends = [Math.min(...known), Math.max(...known)];
  const centre = mean(values.filter(Number.isFinite));
  return [{ ...style, x: ends, y: ends.map((end) => centre + slope * (end - mean(known))) }];
}

/** Every subject's point, with lines between those of one subject. */
export function measurePanel(measure: ComparedMeasure, result: ComparisonResult): ChartPanel {
  const { observations, levels, by, paired } = result;
  const { label, unit, values, effect } = measure;
  const x = placesOf(result);
  const points = observations.map(({ subject }, row) => ({ person: subject, x: x[row], y: values[row] }));
  const path = groupByPerson(points).flatMap((own) => [...own.sort((a, b) => a.x - b.x), { x: NaN, y: NaN }]);
  const lines: Layer = { mark: 'line', color: 'muted', x: path.map((point) => point.x), y: path.map(({ y }) => y) };
  const dots = (levels.length ? levels : [undefined]).map((level, color): Layer => {
    const own = points.filter((_, row) => level === undefined || observations[row].value === level);
    return {
      mark: 'points',
      color,
      x: own.map((point) => point.x),
      y: own.map(({ y }) => y),
      names: own.map(({ person }) => person),
    };
  });
  return {
    kind: 'chart',
    title: `${differs(measure) ? 'Found' : 'Not found'}: p = ${formatNumber(effect?.pCorrected, 2)}`,
    aspect: 0.9,
    x: levels.length ? { label: by, categories: levels } : { label: by },
    y: { label, unit },
    layers: [...(paired ? [lines] : []), ...dots, ...trendOf(measure, x)],
  };
}

function differencePanel(map: ComparedMap, values: Float64Array, title: string): Panel {
  const { sites, frequencies, directed } = map;
  const found = foundCells(map);
  const color: ColorScale = { label: 'Difference', unit: map.unit, scheme: 'diverging' };
  if (map.by === 'channel') return { kind: 'scalp', title, sites, values, color, marked: found };
  if (map.by === 'frequency') {
    const runs = findRuns(frequencies.map((_, k) => found.includes(k)));
    const edge = (k: number): number => mean(frequencies.slice(Math.max(0, k - 1), k + 1));
    const spans: Layer = {
      mark: 'spans',
      label: 'Found',
      color: 'muted',
      from: runs.map(({ start }) => edge(start)),
      to: runs.map(({ stop }) => edge(stop)),
    };
    return {
      kind: 'chart',
      title,
      x: { label: 'Frequency', unit: 'Hz' },
      y: { label: 'Difference', unit: map.unit },
      layers: [
        ...(runs.length ? [spans] : []),
        { mark: 'rules', axis: 'y', at: [0], color: 'muted' },
        { mark: 'line', color: 'ink', x: frequencies, y: values },
      ],
    };
  }
  const pairs = pairsAmong(sites.length, directed);
  const matrix = createMatrix(sites.length, sites.length, () => NaN);
  pairs.forEach(([a, b], cell) => {
    matrix.data[a * sites.length + b] = values[cell];
    if (!directed) matrix.data[b * sites.length + a] = values[cell];
  });
  const categories = sites.map(({ name }) => name);
  return {
    kind: 'heatmap',
    title,
    x: { label: directed ? 'Target' : 'Site', categories },
    y: { label: directed ? 'Source' : 'Site', categories },
    values: matrix,
    color,
    layers: [{ mark: 'points', x: found.map((cell) => pairs[cell][1]), y: found.map((cell) => pairs[cell][0]) }],
  };
}

/** Each level's mean, on one scale. Matrices of pairs are too large to show beside their differences. */
function meanPanels(
  { by, sites, frequencies, means, label, unit }: ComparedMap,
  { levels }: ComparisonResult,
): Panel[] {
  const rows = rowsOf(means);
  if (by === 'pair') return [];
  if (by === 'frequency') {
    const layers = rows.map((y, i): Layer => ({ mark: 'line', label: levels[i], color: i, x: frequencies, y }));
    return [{ kind: 'chart', title: 'Means', x: { label: 'Frequency', unit: 'Hz' }, y: { label, unit }, layers }];
  }
  const known = means.data.filter(Number.isFinite);
  const color: ColorScale = { label: 'Mean', unit, domain: [Math.min(...known), Math.max(...known)] };
  return rows.map((values, i) => ({ kind: 'scalp', title: levels[i] ?? 'All subjects', sites, values, color }));
}

/** The differences of one map, with what is found marked on them. */
export function mapFigures(map: ComparedMap, result: ComparisonResult): Figure[] {
  const { effect, label, by, cells } = map;
  if (!effect) return [];
  const found = foundCells(map).map((cell) => cells[cell]);
  const clustered = effect.test === 'cluster';
  const ps = `p = ${formatNumber(effect.pCorrected, 2)} over all tests, and ${formatNumber(effect.p, 2)} over this map alone`;
  const place = clustered
    ? `The marked clusters are strongest at ${listNames(found.slice(0, 3))}. A cluster shows that there is a difference, but not where it ends.`
    : `Marked: ${listNames(found, 5)}.`;
  const panels = contrastNames(result).map((name, k) => differencePanel(map, rowOf(effect.differences, k), name));
  return [
    {
      title: `${label}, by ${by}`,
      caption: found.length ? `Found: ${ps}. ${place}` : `Not found: ${ps}.`,
      columns: by === 'pair' ? 2 : undefined,
      panels: [...meanPanels(map, result), ...panels],
    },
  ];
}
