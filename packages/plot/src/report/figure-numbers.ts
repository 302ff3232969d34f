// A figure's numbers, for the values on hover and for its CSV file.
import {
  createMatrix,
  mean,
  type Axis,
  type ChartPanel,
  type Figure,
  type HeatmapPanel,
  type Layer,
  type Matrix,
  type Panel,
  type ScalpPanel,
  type Series,
} from '@restwave/core';
import { placesOnCortex } from '../page/cortex-drawing';
import { rounded, toSteps, type Column, type PanelNumbers, type Part } from '../page/numbers';
import { projectSites } from '../projection';
import { extentOf } from '../scale';

type Quantity = Pick<Axis, 'label' | 'unit' | 'scale' | 'categories'> & { readonly step?: number };

/** A figure with more values than this is reduced. */
const MOST_VALUES = 150_000;
/** The plots of a scalp grid are too small to show more. */
const MOST_IN_GRID = 20_000;
/** A longer series is rounded to a thousandth of its range or finer, and a shorter one to six digits. */
const LONG = 500;

function headingOf({ label, unit }: Quantity): string {
  return unit ? `${label} (${unit})` : label;
}

/** Places on an axis keep enough digits for a millisecond of a night. */
function placeColumn(axis: Quantity, values: Series): Column {
  const { categories } = axis;
  return { heading: headingOf(axis), categories, values: Array.from(values, (value) => rounded(value, 9)) };
}

function valueColumn(quantity: Quantity, values: Series, suffix = ''): Column {
  const column = { heading: headingOf(quantity) + suffix, categories: quantity.categories };
  const isLong = values.length > LONG;
  const [low, high] = extentOf([values], {}) ?? [0, 0];
  if (!isLong || quantity.scale === 'log' || low === high)
    return { ...column, values: Array.from(values, (value) => rounded(value, isLong ? 4 : 6)) };
  const step = quantity.step ?? 10 ** (Math.ceil(Math.log10(high - low)) - 4);
  return { ...column, step, values: toSteps(values, step) };
}

/** Two axes with one name, as in a matrix of channels, need a heading each. */
function distinct<X extends Quantity, Y extends Quantity>(x: X, y: Y): [X, Y] {
  if (headingOf(x) !== headingOf(y)) return [x, y];
  return [
    { ...x, label: `${x.label}, x` },
    { ...y, label: `${y.label}, y` },
  ];
}

function columnsOf(layer: Layer, x: Quantity, y: Quantity): Column[] {
  const from = { ...x, label: `${x.label}, from` };
  const to = { ...x, label: `${x.label}, to` };
  switch (layer.mark) {
    case 'band':
      return [placeColumn(x, layer.x), valueColumn(y, layer.low, ', low'), valueColumn(y, layer.high, ', high')];
    case 'histogram': {
      const edges = Array.from(layer.edges);
      return [placeColumn(from, edges.slice(0, -1)), placeColumn(to, edges.slice(1)), valueColumn(y, layer.y)];
    }
    case 'rules':
      return [placeColumn(layer.axis === 'x' ? x : y, layer.at)];
    case 'spans':
      return [placeColumn(from, layer.from), placeColumn(to, layer.to)];
    case 'text':
      return [placeColumn(x, layer.x), valueColumn(y, layer.y), { heading: 'Name', values: layer.text }];
    default:
      return [
        placeColumn(x, layer.x),
        valueColumn(y, layer.y),
        ...(layer.error ? [valueColumn(y, layer.error, ', ±')] : []),
        ...(layer.names?.length ? [{ heading: 'Name', values: layer.names }] : []),
      ];
  }
}

/** The layer with one value in every `stride`. */
function thinned(layer: Layer, stride: number): Layer {
  if (stride === 1 || !('x' in layer) || layer.x.length <= LONG) return layer;
  const entries = Object.entries(layer).map(([key, value]) => [
    key,
    typeof value === 'object' ? Array.from(value as ArrayLike<unknown>).filter((_, i) => i % stride === 0) : value,
  ]);
  return { ...Object.fromEntries(entries), label: `${layer.label ?? 'Values'}, one in ${stride}` };
}

function layerParts({ layers = [], ...panel }: ChartPanel | HeatmapPanel, stride: number): Part[] {
  const [x, y] = distinct(panel.x, panel.y);
  return layers.map((whole, i) => {
    const layer = thinned(whole, stride);
    // Stacked traces swing about their rows, so their heights are no values to read off.
    const isTrace = layer.mark === 'line' && !!y.categories;
    const row = isTrace ? y.categories?.[Math.round(mean(Array.from(layer.y).filter(Number.isFinite)))] : undefined;
    return {
      series: layer.label ?? row ?? (layers.length > 1 ? `Series ${i + 1}` : ''),
      columns: columnsOf(layer, x, isTrace ? { label: 'Height, in distances between traces', step: 0.02 } : y),
      placed: panel.kind === 'chart' && !isTrace && ['line', 'points', 'bars'].includes(layer.mark),
    };
  });
}

function blocksOf(count: number, size: number): number[][] {
  return Array.from({ length: Math.ceil(count / size) }, (_, block) =>
    Array.from({ length: Math.min(size, count - block * size) }, (_, i) => block * size + i),
  );
}

function finiteMean({ data, shape }: Matrix, rows: readonly number[], columns: readonly number[]): number {
  let total = 0;
  let count = 0;
  for (const row of rows) {
    for (const column of columns) {
      if (!Number.isFinite(data[row * shape[1] + column])) continue;
      total += data[row * shape[1] + column];
      count++;
    }
  }
  return total / count;
}

/** A matrix, reduced to the means of blocks. Named rows and columns are never merged. */
function matrixPart(panel: HeatmapPanel, stride: number): Part {
  const [x, y] = distinct(panel.x, panel.y);
  const { data, shape } = panel.values;
  const side = x.categories || y.categories ? stride : Math.ceil(Math.sqrt(stride));
  const rows = blocksOf(shape[0], y.categories ? 1 : side);
  const columns = blocksOf(shape[1], x.categories ? 1 : side);
  const blockMean = (i: number, j: number): number => finiteMean(panel.values, rows[i], columns[j]);
  const isWhole = rows.length * columns.length === data.length;
  const centres = (axis: HeatmapPanel['x'], blocks: number[][]): Column =>
    placeColumn(
      axis,
      blocks.map((block) => mean(block.map((i) => (axis.categories ? i : (axis.values?.[i] ?? i))))),
    );
  return {
    series: isWhole ? '' : `Means of ${rows[0].length} × ${columns[0].length} cells`,
    placed: true,
    columns: [
      centres(x, columns),
      { ...centres(y, rows), each: columns.length },
      valueColumn(panel.color, isWhole ? data : createMatrix(rows.length, columns.length, blockMean).data),
    ],
  };
}

function scalpPart({ sites, values, color, cortex }: ScalpPanel): Part {
  const points = cortex ? placesOnCortex(cortex, sites) : projectSites(sites);
  const categories = sites.map(({ name }) => name);
  const named = [
    placeColumn({ label: cortex ? 'Region' : 'Channel', categories }, [...sites.keys()]),
    valueColumn(color, values),
  ];
  // Without positions the map is a bar chart, in which those two columns are the place.
  const places = (points ? [0, 1] : []).map((axis) => ({
    heading: '',
    hidden: true,
    values: sites.map((_, i) => rounded(points?.[i]?.[axis] ?? NaN, 3)),
  }));
  return { series: '', placed: true, columns: [...places, ...named] };
}

function partsOf(panel: Panel, stride: number): Part[] {
  switch (panel.kind) {
    case 'chart':
      return layerParts(panel, stride);
    case 'heatmap':
      return [...(panel.values.data.length ? [matrixPart(panel, stride)] : []), ...layerParts(panel, stride)];
    case 'scalp':
      return [scalpPart(panel)];
    case 'scalp-grid':
      return panel.panels.flatMap((own, i) =>
        partsOf(own, stride).map(({ series, columns }) => ({
          series,
          columns: [{ heading: 'Site', values: [panel.sites[i].name] }, ...columns],
        })),
      );
    case 'head': {
      const places = ['x', 'y', 'z'].map((label, axis) => {
        const values = panel.points.map((point) => point[axis]);
        return valueColumn({ label, unit: 'm' }, values);
      });
      return panel.points.length ? [{ series: '', columns: [...places, valueColumn(panel.color, panel.values)] }] : [];
    }
    case 'polar':
      return panel.layers.map(({ label = '', values }) => {
        const angles = Array.from(values, (_, bin) => Math.PI * ((2 * bin + 1) / values.length - 1));
        const columns = [placeColumn({ ...panel.angle, unit: 'rad' }, angles), valueColumn(panel.radius, values)];
        return { series: label, columns };
      });
  }
}

/** The values of a panel that a reduction would thin. */
function countReducible(panel: Panel): number {
  if (panel.kind === 'scalp-grid') return panel.panels.reduce((total, own) => total + countReducible(own), 0);
  if (panel.kind === 'heatmap') return panel.x.categories && panel.y.categories ? 0 : panel.values.data.length;
  const lengths = panel.kind === 'chart' ? panel.layers.map((layer) => ('x' in layer ? layer.x.length : 0)) : [];
  return lengths.reduce((total, length) => total + (length > LONG ? length : 0), 0);
}

/** The numbers of each panel, and whether there were too many to keep them all. */
export function numbersOf({ panels }: Figure): { panels: PanelNumbers[]; reduced: boolean } {
  const most = panels.some(({ kind }) => kind === 'scalp-grid') ? MOST_IN_GRID : MOST_VALUES;
  const stride = Math.max(1, Math.ceil(panels.reduce((total, panel) => total + countReducible(panel), 0) / most));
  const isAmbiguous = ({ title }: Panel): boolean => !title || panels.filter((own) => own.title === title).length > 1;
  return {
    panels: panels.map((panel, i) => ({
      title: isAmbiguous(panel) ? [i + 1, panel.title].filter(Boolean).join(': ') : String(panel.title),
      parts: partsOf(panel, stride),
    })),
    reduced: stride > 1,
  };
}
