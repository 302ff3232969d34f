import { createMatrix, formatNumber, mean, standardError, type ChartPanel } from '@restwave/core';
import { defineReproduction } from '#harness';
import { linkLines, runTrials, strength, strengths, sweepChart, type Link, type Trials } from './shared/motif';

const DELAYS = [0.005, 0.05, 0.2];
const RATES = [0.05, 0.2, 1, 5];
const COMMON: Link[] = [
  [2, 1],
  [2, 3],
  [1, 2],
  [3, 2],
  [1, 3],
  [3, 1],
];

export default defineReproduction({
  title: 'A common source, other delays and other firing rates',
  paperFigures: ['S1', 'S2'],
  summary:
    'PC-EWC on the motif at σ = 0.1, with 20 trials of 200 s at 2035 Hz for each condition. The text describes these variants without their values, so the delays and rates are our choice. ' +
    'In the first, only node 2 pulses. In the second, the delay between nodes 2 and 3 varies. In the third, the pulse rate does.',
  async compute() {
    const common = await runTrials({ pulseRate: [0, 0.2, 0, 0] }, ['pc']);
    const delayed: Trials[] = [];
    const fired: Trials[] = [];
    for (const seconds of DELAYS)
      delayed.push(
        await runTrials({ delay: createMatrix(4, 4, (i, j) => (i + j === 3 && i * j === 2 ? seconds : 0.015)) }, [
          'pc',
        ]),
      );
    for (const pulseRate of RATES) fired.push(await runTrials({ pulseRate }, ['pc']));
    const y = { label: '|PC-EWC|' };
    const runs = COMMON.map((link) => strengths(common, 'pc', link));
    const bars: ChartPanel = {
      kind: 'chart',
      title: 'Node 2 as the only source',
      x: { label: 'Link', categories: COMMON.map((link) => link.join('→')) },
      y,
      layers: [{ mark: 'bars', x: [...runs.keys()], y: runs.map(mean), error: runs.map(standardError) }],
    };
    const [outward, backward, across] = [0, 2, 4].map((i) => mean([...runs[i], ...runs[i + 1]]));
    const along = (conditions: readonly Trials[], link: Link): number[] =>
      conditions.map((trials) => strength(trials, 'pc', link));
    const list = (values: readonly number[]): string => values.map((value) => formatNumber(value, 2)).join(', ');
    const there = along(delayed, [3, 2]);
    const back = along(delayed, [2, 3]);
    const byRate = along(fired, [1, 2]);
    return {
      figures: [
        {
          title: 'Three variants of the motif',
          caption: 'Bars and shading give one standard error over trials.',
          panels: [
            bars,
            sweepChart(
              'Delay',
              { label: 'Delay between nodes 2 and 3', unit: 's', scale: 'log', values: DELAYS },
              y,
              linkLines(delayed, 'pc', [
                [3, 2],
                [2, 3],
                [4, 2],
              ]),
            ),
            sweepChart(
              'Firing rate',
              { label: 'Pulse rate', unit: 'Hz', scale: 'log', values: RATES },
              y,
              linkLines(fired, 'pc', [
                [1, 2],
                [2, 1],
                [4, 2],
              ]),
            ),
          ],
        },
      ],
      claims: [
        {
          statement: 'A common source sends to both targets, with little back or between them',
          paper: 'negligible',
          ours: `out ${formatNumber(outward, 2)}, back ${formatNumber(backward, 2)}, between ${formatNumber(across, 2)}`,
          holds: outward > 4 * Math.max(backward, across),
          label: 'reproduced',
          note: 'Holds if four times as large as either.',
        },
        {
          statement: 'The direction is found at every delay',
          paper: 'over a range of delays',
          ours: `3 → 2: ${list(there)}; back: ${list(back)}`,
          holds: there.every((value, i) => value > back[i]),
          label: 'reproduced',
        },
        {
          statement: 'At high firing rates, pulses stop standing out and the estimate fades',
          paper: 'diminished',
          ours: list(byRate),
          holds: byRate[3] < byRate[1] / 2,
          label: 'reproduced',
          note: 'Holds if at 5 Hz it is below half of that at 0.2 Hz. It is lowest near 1 Hz, where a node is spread almost evenly between rest and the pulse, so hardly a sample lies beyond 3 SD. At 5 Hz the long gaps between pulses stand out instead.',
        },
      ],
    };
  },
});
