import { columnOf, mean, rowOf, rowsOf, type Channel, type Figure, type Layer, type Panel } from '@restwave/core';
import { logNormaliser } from '../fitting/power-law-model';
import { supportOf } from '../fitting/sample';
import type { AvalancheResult, AvalancheSummary } from '../method/result';
import type { HeavyTail, Scaling } from '../scaling';
import { DATA, logAxis, occupied, slopeLine } from './layers';

function tailPanel(tail: HeavyTail, count: number, title: string, label: string, symbol: string): Panel {
  const { fit } = tail;
  const layers = [{ mark: 'points', ...occupied(tail), ...DATA }] as Layer[];
  if (fit?.xmax) {
    const x = [fit.xmin, fit.xmax];
    const scale = fit.count / count / Math.exp(logNormaliser(fit.exponent, supportOf(fit)));
    layers.push({
      mark: 'line',
      x,
      y: x.map((end) => scale * (end / fit.xmin) ** -fit.exponent),
      label: `${symbol} = ${fit.exponent.toFixed(2)}`,
      color: 1,
    });
  }
  return { kind: 'chart', title, x: logAxis(label), y: logAxis('Density'), layers };
}

function growthPanel({ growth, growthExponent, predictedExponent, duration: { fit } }: Scaling): Panel {
  const curve = { x: growth.duration, y: growth.meanSize };
  const range = [fit?.xmin ?? 0, fit?.xmax ?? 0];
  const line = (exponent: number | null, symbol: string, color: number): Layer[] =>
    exponent === null ? [] : slopeLine(curve, range, -exponent, { symbol, color, shown: exponent });
  const layers: Layer[] = [
    { mark: 'points', ...curve, ...DATA },
    ...line(growthExponent, 'γ', 1),
    ...line(predictedExponent, 'Predicted γ', 2),
  ];
  return {
    kind: 'chart',
    title: 'Size against duration',
    x: logAxis('Duration (bins)'),
    y: logAxis('Mean size'),
    layers,
  };
}

const MOST_SHAPES = 6;

function recordingPanels({ shapes, branching, fluctuation, binWidth }: AvalancheResult): Panel[] {
  const panels: Panel[] = [];
  if (shapes) {
    const shown = [...shapes.durations.keys()].filter(
      (i) => i % Math.ceil(shapes.durations.length / MOST_SHAPES) === 0,
    );
    const layers = shown.map((i, color): Layer => ({
      mark: 'line',
      x: shapes.time,
      y: rowOf(shapes.profiles, i),
      label: `${shapes.durations[i]} bins`,
      color,
    }));
    panels.push({
      kind: 'chart',
      title: 'Shape collapse',
      x: { label: 'Share of the duration' },
      y: { label: 'Scaled activity' },
      layers,
    });
  }
  if (branching) {
    const { slopes, multistep: fit } = branching;
    const x = slopes.map((_, k) => (k + 1) * binWidth);
    const layers: Layer[] = [{ mark: 'line', x, y: slopes, ...DATA }];
    if (fit)
      layers.push({
        mark: 'line',
        x,
        y: x.map((_, k) => fit.amplitude * fit.ratio ** (k + 1)),
        label: `m = ${fit.ratio.toFixed(3)}`,
        color: 1,
      });
    panels.push({
      kind: 'chart',
      title: 'Multistep regression',
      x: { label: 'Lag', unit: 's' },
      y: { label: 'Slope r' },
      layers,
    });
  }
  if (fluctuation) {
    const { windows: x, value } = fluctuation;
    const columns = Array.from(x, (_, window) => columnOf(value, window));
    const centre = Math.exp(mean(x.map(Math.log)));
    const layers: Layer[] = [
      {
        mark: 'band',
        x,
        low: columns.map((own) => Math.min(...own)),
        high: columns.map((own) => Math.max(...own)),
        color: 0,
      },
      { mark: 'line', x, y: columns.map(mean), label: 'Mean and range of channels', color: 0 },
      {
        mark: 'line',
        x,
        y: x.map((window) => Math.sqrt(window / centre)),
        label: 'No memory',
        color: 'muted',
        dashed: true,
      },
    ];
    panels.push({
      kind: 'chart',
      title: 'DFA of the envelope',
      x: logAxis('Window', 's'),
      y: logAxis('Relative fluctuation'),
      layers,
    });
  }
  return panels;
}

export function scalingFigure(summary: AvalancheSummary | AvalancheResult): Figure {
  const { scaling, count } = summary;
  return {
    title: 'Scaling',
    panels: [
      tailPanel(scaling.size, count, 'Sizes', 'Size', 'τ'),
      tailPanel(scaling.duration, count, 'Durations', 'Duration (bins)', 'α'),
      growthPanel(scaling),
      ...('shapes' in summary ? recordingPanels(summary) : []),
    ],
  };
}

export function spreadFigure(
  { transitionMatrix, dfaExponents }: AvalancheSummary,
  channels: readonly Channel[],
): Figure {
  const categories = channels.map(({ name }) => name);
  const followers = rowsOf(transitionMatrix).map((row, source) =>
    row.reduce((total, share) => total + share, -row[source]),
  );
  const panels: Panel[] = [
    {
      kind: 'heatmap',
      title: 'Transition matrix',
      x: { label: 'Target', categories },
      y: { label: 'Source', categories },
      values: transitionMatrix,
      color: { label: 'Chance in the next bin' },
    },
    {
      kind: 'scalp',
      title: 'Spread from each channel',
      sites: channels,
      values: followers,
      color: { label: 'Others active in the next bin' },
    },
  ];
  if (dfaExponents)
    panels.push({
      kind: 'scalp',
      title: 'Long-range correlations',
      sites: channels,
      values: dfaExponents,
      color: { label: 'DFA exponent' },
    });
  return { title: 'Across the head', panels };
}
