import {
  collapseShapes,
  findAvalanches,
  measureBranching,
  measureScaling,
  simulateBranching,
  type HeavyTail,
} from '@restwave/avalanche';
import { formatNumber, rowOf, type Layer, type Panel } from '@restwave/core';
import { defineReproduction } from '#harness';
import { known } from './shared/cohorts';

const TITLES = ['Sizes', 'Durations', 'Shape collapse', 'Branching ratio'];
const RATIOS = [0.5, 0.8, 0.9, 0.98];

function tailPanel(label: string, critical: HeavyTail, control: HeavyTail): Panel {
  const layers = Object.entries({ Critical: critical, 'Ratio 0.8': control }).map(([name, { x, density }]): Layer => ({
    mark: 'points',
    x,
    y: density,
    label: name,
  }));
  return { kind: 'chart', x: { label, scale: 'log' }, y: { label: 'Density', scale: 'log' }, layers };
}

export default defineReproduction({
  title: 'Criticality measures on a branching process',
  paperFigures: [],
  summary:
    'The paper does not use these measures; they are tested against the theory of a branching process with Poisson offspring. ' +
    'Its exponents hold only in the limit, so sizes are fitted from 10 to 10,000 and durations from 30 to 900 bins, short of the 1,000 at which the simulator cuts an avalanche off. The control has a ratio of 0.8. ' +
    'For the branching ratio the process is driven, and one event in twenty is observed.',
  async compute() {
    const raster = simulateBranching({ bins: 3e6 });
    const critical = await measureScaling(findAvalanches(raster), {
      sizeRange: [10, 10_000],
      durationRangeBins: [30, 900],
    });
    const control = await measureScaling(findAvalanches(simulateBranching({ ratio: 0.8, bins: 3e5 })), {
      sizeRange: [10, 10_000],
    });
    const shapes = collapseShapes(raster, { minBins: 30, maxBins: 900, minCount: 50 });
    const estimates = RATIOS.map((ratio, seed) =>
      measureBranching(simulateBranching({ ratio, drive: 40 * (1 - ratio), sampled: 0.05, bins: 1e6, seed }), {
        steps: 100,
      }),
    );
    const multistep = estimates.map((estimate) => known(estimate.multistep).ratio);
    const plain = estimates.map(({ slopes }) => slopes[0]);
    const [tau, alpha] = [critical.size, critical.duration].map(({ fit }) => known(fit).exponent);
    const [accepted, rejected] = [critical, control].map(({ size }) => known(size.goodness).p);
    const profiles = [0, 0.2, 0.5].map((share, color): Layer => {
      const row = Math.floor(share * shapes.durations.length);
      return {
        mark: 'line',
        x: shapes.time,
        y: rowOf(shapes.profiles, row),
        label: `${shapes.durations[row]} bins`,
        color,
      };
    });
    const ratios: Layer[] = [
      { mark: 'line', x: RATIOS, y: RATIOS, color: 'muted', dashed: true },
      { mark: 'points', x: RATIOS, y: multistep, label: 'Multistep', color: 2 },
      { mark: 'points', x: RATIOS, y: plain, label: 'One step', color: 3 },
    ];
    const panels: Panel[] = [
      tailPanel('Size', critical.size, control.size),
      tailPanel('Duration (bins)', critical.duration, control.duration),
      { kind: 'chart', x: { label: 'Share of the duration' }, y: { label: 'Scaled activity' }, layers: profiles },
      { kind: 'chart', x: { label: 'Planted branching ratio' }, y: { label: 'Measured ratio' }, layers: ratios },
    ];
    const gammas = [known(critical.growthExponent), known(critical.predictedExponent), shapes.exponent];
    return {
      figures: [
        {
          title: 'A critical process and its controls',
          columns: 2,
          panels: panels.map((panel, i) => ({ ...panel, title: TITLES[i], aspect: 0.6 })),
        },
      ],
      claims: [
        {
          statement: 'Sizes and durations have the critical exponents',
          paper: 'theory: 1.5 and 2',
          ours: `${formatNumber(tau)} and ${formatNumber(alpha)}`,
          holds: Math.abs(tau / 1.5 - 1) < 0.05 && Math.abs(alpha / 2 - 1) < 0.05,
          label: 'simulated',
          note: 'Within 5%.',
        },
        {
          statement: 'The bootstrap accepts the critical sizes, and rejects the control',
          paper: 'theory',
          ours: `p = ${formatNumber(accepted, 2)} and ${formatNumber(rejected, 2)}`,
          holds: accepted > 0.1 && rejected < 0.1,
          label: 'simulated',
        },
        {
          statement: 'Size against duration, the crackling relation and the shape collapse give one exponent',
          paper: 'theory: 2',
          ours: gammas.map((gamma) => formatNumber(gamma)).join(', '),
          holds: gammas.every((gamma) => Math.abs(gamma / 2 - 1) < 0.05),
          label: 'simulated',
          note: 'Within 5%.',
        },
        {
          statement: 'Multistep regression finds the ratio from a twentieth of the events',
          paper: `planted: ${RATIOS.join(', ')}`,
          ours: `${multistep.map((ratio) => ratio.toFixed(3)).join(', ')}; one step gives ${plain.map((ratio) => ratio.toFixed(2)).join(', ')}`,
          holds: multistep.every((ratio, i) => Math.abs(ratio - RATIOS[i]) < 0.1 * (1 - RATIOS[i])),
          label: 'simulated',
          note: 'Within a tenth of the distance from 1.',
        },
      ],
    };
  },
});
