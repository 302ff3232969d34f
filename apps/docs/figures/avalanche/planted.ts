import {
  findTransition,
  measureDeltaP,
  measureOmori,
  regressTransitions,
  simulateAftershocks,
} from '@restwave/avalanche';
import { formatNumber, histogram, linearSpace, type Panel } from '@restwave/core';
import { defineReproduction } from '#harness';
import { known } from './shared/cohorts';

const PEAKS = [...linearSpace(8, 13, 11)];
const EXPONENTS = [0, 0.25, 0.5, 0.75, 1];
const CONTROLS = 1000;

function recovery(
  title: string,
  label: string,
  unit: string | undefined,
  x: number[],
  series: Record<string, number[]>,
): Panel {
  const points = Object.entries(series).map(
    ([name, y], color) => ({ mark: 'points', x, y, label: name, color }) as const,
  );
  return {
    kind: 'chart',
    title,
    x: { label: `Planted ${label}`, unit },
    y: { label: `Measured ${label}`, unit },
    layers: [{ mark: 'line', x, y: x, color: 'muted', dashed: true }, ...points],
  };
}

export default defineReproduction({
  title: 'Planted transitions and Omori exponents',
  paperFigures: [],
  summary:
    'Eleven simulated subjects of an hour each have a transition at one cycle of 8 to 13 Hz, and five runs of three hours have Omori exponents from 0 to 1. ' +
    'The control is a thousand Poisson processes of three minutes, with six avalanches a second and independent sizes.',
  compute() {
    const t0 = linearSpace(0.03, 1, 486);
    const times = PEAKS.map((peak, seed) =>
      known(findTransition(measureDeltaP(simulateAftershocks({ transition: 1 / peak, seed }), { t0 })).time),
    );
    const line = regressTransitions(PEAKS.map((alphaPeak, i) => ({ alphaPeak, time: times[i] })));
    const error = Math.max(...times.map((time, i) => Math.abs(time * PEAKS[i] - 1)));
    const sequences = EXPONENTS.map((exponent, seed) =>
      measureOmori(simulateAftershocks({ exponent, duration: 10_800, interval: 3, rate: 50, seed }), {
        mainSize: 30,
        range: [0.04, 10],
      }),
    );
    const observed = sequences.map((omori) => known(omori.observed.fits).powerLaw.p);
    const slopes = sequences.map((omori) => known(omori.raw.slope));
    const controls = Array.from({ length: CONTROLS }, (_, seed) =>
      findTransition(measureDeltaP(simulateAftershocks({ duration: 180, exponent: 0, rate: 6, seed }))),
    );
    const candidates = controls.map(({ candidate }) => known(candidate));
    const inside = candidates.filter((time) => time > 0.03 && time < 1).length;
    const significant = controls.filter((control) => control.significant).length;
    const edges = linearSpace(0.025, 1.025, 21);
    const panels: Panel[] = [
      recovery('Transition', 'frequency', 'Hz', PEAKS, { '1 / transition time': times.map((time) => 1 / time) }),
      recovery('Omori exponent', 'p', undefined, EXPONENTS, {
        'Per time observed': observed,
        'Slope of the raw rate': slopes,
      }),
      {
        kind: 'chart',
        title: 'Candidates in Poisson processes',
        x: { label: 't₀ of least Σ|δP|', unit: 's' },
        y: { label: 'Runs' },
        layers: [{ mark: 'histogram', edges, y: histogram(candidates, edges) }],
      },
    ];
    return {
      figures: [{ title: 'Measured against planted', panels }],
      claims: [
        {
          statement: 'Each planted transition is found, and follows the planted frequency',
          paper: 'slope 0.96, r² = 0.80',
          ours: `at most ${formatNumber(100 * error, 2)}% off; slope ${formatNumber(line.slope, 2)}, r² = ${formatNumber(line.r ** 2, 2)}`,
          holds: error < 0.15 && line.slope > 0 && line.p < 0.05,
          label: 'simulated',
          note: 'Within 15%.',
        },
        {
          statement: 'Poisson processes rarely have a significant transition',
          paper: 'not tested',
          ours: `${significant} of ${CONTROLS}, though ${inside} have a least Σ|δP| inside the range`,
          holds: significant <= 0.05 * CONTROLS,
          label: 'simulated',
          note: 'At most 5%.',
        },
        {
          statement: 'The rate per time observed gives each planted exponent, 0 included',
          paper: EXPONENTS.join(', '),
          ours: `${observed.map((p) => formatNumber(Number(p.toFixed(2)))).join(', ')}; the raw rate has a slope of ${formatNumber(slopes[0], 2)} at 0`,
          holds: observed.every((p, i) => Math.abs(p - EXPONENTS[i]) < 0.05),
          label: 'simulated',
          note: 'Within 0.05.',
        },
      ],
    };
  },
});
