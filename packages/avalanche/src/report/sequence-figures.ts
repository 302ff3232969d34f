import {
  argMax,
  columnOf,
  createMatrix,
  elementOf,
  formatNumber,
  rowOf,
  takeAlong,
  type Figure,
  type Layer,
  type Panel,
} from '@restwave/core';
import type { DeltaP } from '../delta-p';
import type { Omori } from '../omori';
import type { AvalancheGroup, AvalancheSummary } from '../method/result';
import { DATA, logAxis, formatTime, SURROGATE, ZERO } from './layers';

function nearest(values: Float64Array, targets: readonly number[]): number[] {
  return [...new Set(targets.map((target) => argMax(values.map((value) => -Math.abs(value - target)))))];
}

function scorePanel({ s0, t0, value, nullSd }: DeltaP): Panel {
  const scores = createMatrix(t0.length, s0.length, (i, j) => elementOf(value, i, j) / elementOf(nullSd, i, j));
  return {
    kind: 'heatmap',
    title: 'Against the null',
    x: { label: 'Increment of size s₀', values: s0 },
    y: { ...logAxis('Quiet time t₀', 's'), values: t0 },
    values: scores,
    color: { label: 'δP / σ*', scheme: 'diverging' },
  };
}

/** Without the s0 that no increment reaches, which with few channels is most of them. */
function withinReach(deltaP: DeltaP): DeltaP {
  const { s0, value, nullSd } = deltaP;
  const columns = [...s0.keys()].filter((column) => columnOf(nullSd, column).some((sd) => sd > 0));
  if (columns.length < 3) return deltaP;
  return {
    ...deltaP,
    s0: Float64Array.from(columns, (column) => s0[column]),
    value: takeAlong(value, columns, [1]),
    nullSd: takeAlong(nullSd, columns, [1]),
  };
}

/** `found` says that the transition exceeds noise. */
export function deltaPFigure({ deltaP: whole, transition, alphaPeak }: AvalancheSummary, found: boolean): Figure {
  const deltaP = withinReach(whole);
  const { s0, t0, value, nullSd, attenuation, attenuationSd } = deltaP;
  const twice = (sd: number): number => 2 * sd;
  const third = s0[s0.length - 1] / 3;
  const rows = nearest(t0, [0, 0.1, 0.3, t0[t0.length - 1]]).map((row, i): Layer => ({
    mark: 'line',
    x: s0,
    y: rowOf(value, row),
    error: rowOf(nullSd, row).map(twice),
    label: `t₀ = ${formatTime(t0[row])}`,
    color: i,
  }));
  const columns = nearest(s0, [-third, third]).map((column, i): Layer => ({
    mark: 'line',
    x: t0,
    y: columnOf(value, column),
    error: columnOf(nullSd, column).map(twice),
    label: `s₀ = ${formatNumber(s0[column])}`,
    color: i,
  }));
  const regimes: Layer[] = [
    ZERO,
    {
      mark: 'band',
      x: t0,
      low: attenuationSd.map((sd) => -2 * sd),
      high: attenuationSd.map(twice),
      label: '±2σ*',
      color: 'muted',
    },
    { mark: 'line', x: t0, y: attenuation, color: 0 },
  ];
  if (transition.candidate)
    regimes.push({
      mark: 'rules',
      axis: 'x',
      at: [transition.candidate],
      label: found ? 'Transition' : 'Least |δP|',
      color: 1,
      dashed: !found,
    });
  if (alphaPeak)
    regimes.push({ mark: 'rules', axis: 'x', at: [1 / alphaPeak], label: 'One alpha cycle', color: 2, dashed: true });
  const aspect = 0.55;
  return {
    title: 'Increments of size against shuffled sizes',
    main: true,
    caption: 'δP is P(Δs < s₀ | Δt < t₀) minus the same for shuffled sizes. Bands are two SDs of the shuffles.',
    columns: 2,
    panels: [
      {
        kind: 'chart',
        aspect,
        title: 'By increment',
        x: { label: 'Increment of size s₀' },
        y: { label: 'δP' },
        layers: [ZERO, ...rows],
      },
      {
        kind: 'chart',
        aspect,
        title: 'By quiet time',
        x: logAxis('Quiet time t₀', 's'),
        y: { label: 'δP' },
        layers: [ZERO, ...columns],
      },
      {
        kind: 'chart',
        aspect,
        title: 'Attenuation above zero, amplification below',
        x: logAxis('Quiet time t₀', 's'),
        y: { label: 'Mean δP at s₀ < 0' },
        layers: regimes,
      },
      { ...scorePanel(deltaP), aspect },
    ],
  };
}

export function regressionFigure({ subjects, regression, candidateRegression }: AvalancheGroup): Figure {
  const known = subjects.flatMap(({ name, alphaPeak, transitionCandidate, transitionTime }) =>
    alphaPeak && transitionCandidate
      ? [{ name, x: alphaPeak, y: 1 / transitionCandidate, significant: transitionTime !== null }]
      : [],
  );
  const ends = known.length ? [Math.min(...known.map(({ x }) => x)), Math.max(...known.map(({ x }) => x))] : [];
  const points = [true, false].flatMap((significant): Layer[] => {
    const own = known.filter((point) => point.significant === significant);
    const style = significant ? { label: 'Beyond shuffled sizes', color: 0 } : { label: 'Others', color: 1 };
    const names = own.map(({ name }) => name);
    return own.length ? [{ mark: 'points', x: own.map(({ x }) => x), y: own.map(({ y }) => y), names, ...style }] : [];
  });
  const [line, label] = regression ? [regression, 'Fit to those beyond shuffles'] : [candidateRegression, 'Fit to all'];
  const layers: Layer[] = [{ mark: 'line', x: ends, y: ends, label: 'Equal', color: 'muted', dashed: true }, ...points];
  if (line)
    layers.push({ mark: 'line', x: ends, y: ends.map((x) => line.slope * x + line.intercept), label, color: 'ink' });
  return {
    title: 'Time of least |δP| and alpha peak of each subject',
    caption: 'Noise with an alpha peak has such a time too.',
    panels: [
      {
        kind: 'chart',
        x: { label: 'Alpha peak', unit: 'Hz' },
        y: { label: '1 / time of least |δP|', unit: 'Hz' },
        layers,
      },
    ],
  };
}

/** A bin with fewer pairs has too uncertain a mean to draw. */
const FEWEST_PAIRS = 5;

export function omoriFigure(omori: Omori, surrogate: Omori | null): Figure {
  const x = logAxis('Time since the main avalanche', 's');
  const rates = (kind: 'raw' | 'observed', title: string): Panel => {
    const { rate, fits } = omori[kind];
    const layers: Layer[] = [{ mark: 'points', x: omori.times, y: rate, ...DATA }];
    if (surrogate) layers.unshift({ mark: 'points', x: surrogate.times, y: surrogate[kind].rate, ...SURROGATE });
    if (fits) {
      layers.push(
        { mark: 'line', x: omori.times, y: fits.powerLaw.curve, label: 'Power law', color: 1 },
        {
          mark: 'line',
          x: omori.times,
          y: fits.stretched.curve,
          label: 'Stretched exponential',
          color: 2,
          dashed: true,
        },
      );
    }
    return { kind: 'chart', title, x, y: logAxis('Avalanches', '1/s'), layers };
  };
  const trend = ({ times, increments: { mean, sem, count } }: Omori, style: typeof DATA | typeof SURROGATE): Layer => {
    const enough = (_: number, bin: number): boolean => count[bin] >= FEWEST_PAIRS;
    return { mark: 'points', x: times.filter(enough), y: mean.filter(enough), error: sem.filter(enough), ...style };
  };
  const trends = [ZERO, ...(surrogate ? [trend(surrogate, SURROGATE)] : []), trend(omori, DATA)];
  return {
    title: 'Omori sequences',
    caption: `Error bars are standard errors.${surrogate ? ` Main avalanches of the surrogates are those larger than ${formatNumber(surrogate.mainSize)}.` : ''}`,
    panels: [
      rates('raw', 'Rate per main avalanche'),
      rates('observed', 'Rate per time observed'),
      { kind: 'chart', title: 'Trend of the sizes', x, y: { label: 'Mean Δs' }, layers: trends },
    ],
  };
}
