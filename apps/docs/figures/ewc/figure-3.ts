import { formatNumber, type ChartPanel } from '@restwave/core';
import { defineReproduction } from '#harness';
import measured from './shared/times.json';

const { regions: x, seconds } = measured.ewcTimes;

export default defineReproduction({
  title: 'Computing time against network size',
  paperFigures: ['3'],
  summary:
    `Times depend on the machine, so this page draws a stored run of \`npm run bench -- ewc-times --json\`: medians of ${measured.repeats} on one thread of ${measured.machine}. ` +
    "Signals are 200 s of noise from 0.5 to 48 Hz, at 2035 Hz, with several events in each epoch; EWC's time grows with their number. The paper timed MATLAB and a Java toolkit; ours share their kernels, so MI-Full costs what TE-Full does, and cMI-EWC what PC-EWC does. A saving holds if it is at least two thirds of the paper's, at the largest size.",
  compute() {
    const shareOf = (name: keyof typeof seconds): number[] =>
      seconds[name].map((time, i) => (100 * time) / seconds['TE-Full'][i]);
    const lines = (series: Record<string, number[]>): ChartPanel['layers'] =>
      Object.entries(series).flatMap(([label, y]) =>
        (['line', 'points'] as const).map((mark) => ({ mark, label, x, y })),
      );
    const [pc, cmi, mi] = (['PC-EWC', 'cMI-EWC', 'MI-Full'] as const).map(shareOf);
    const last = x.length - 1;
    const saving = (shares: readonly number[]): string =>
      [last, 0]
        .map(
          (i) =>
            `${formatNumber(Math.abs(100 - shares[i]), 2)}% ${shares[i] > 100 ? 'more' : 'less'} at ${x[i]} regions`,
        )
        .join('; ');
    const panels: ChartPanel[] = [
      { kind: 'chart', x: { label: 'Regions' }, y: { label: 'Time', unit: 's', scale: 'log' }, layers: lines(seconds) },
      {
        kind: 'chart',
        x: { label: 'Regions' },
        y: { label: "Share of TE-Full's time", unit: '%' },
        layers: [
          ...lines({ 'PC-EWC': pc }),
          { mark: 'rules', label: 'Paper', axis: 'y', at: [25], color: 'ink', dashed: true },
        ],
      },
    ];
    return {
      figures: [{ title: 'Time for 200 s of signal', columns: 2, panels }],
      claims: [
        {
          statement: 'PC-EWC takes less time than TE-Full',
          paper: 'about 75% less',
          ours: saving(pc),
          holds: 100 - pc[last] > 50,
          label: 'not replicated',
          evidence: 'simulation',
        },
        {
          statement: 'cMI-EWC takes less time than TE-Full',
          paper: 'about 45% less',
          ours: saving(cmi),
          holds: 100 - cmi[last] > 30,
          label: 'reproduced',
          note: 'The saving lies near the limit, and another machine may fall on the other side of it.',
        },
        {
          statement: 'MI-Full is faster than cMI-EWC',
          paper: 'considerably',
          ours: `${formatNumber(mi[last] / cmi[last], 2)} times as long`,
          holds: mi[last] < cmi[last],
          label: 'not replicated',
          evidence: 'simulation',
        },
      ],
    };
  },
});
