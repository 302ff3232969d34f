import { formatNumber, mean, type ChartPanel, type Layer } from '@restwave/core';
import { simulateMotif } from '@restwave/ewc';
import { defineReproduction } from '#harness';
import {
  contrasts,
  linkLines,
  NAMES,
  runTrials,
  strength,
  sweepChart,
  type Link,
  type Measure,
  type Trials,
} from './shared/motif';

const NOISE = [0.05, 0.1, 0.2, 0.5, 1];
const MEASURES = ['te', 'cmi', 'pc', 'gc'] as const;
const FORWARD: Link = [1, 2];
const OTHER: Link = [3, 2];
const BACK: Link = [2, 1];
const FALSE: Link = [4, 2];

/** The levels at which the noise is no larger than a pulse. */
const LOW_NOISE = NOISE.filter((noise) => noise <= 0.1);

function motifPanel(): ChartPanel {
  const x = [0, 1, 2, 1];
  const y = [1, 1, 1, 0];
  return {
    kind: 'chart',
    title: 'A. The motif',
    x: { label: 'Place in the chain', domain: [-0.5, 2.5], categories: ['end', 'middle', 'end'] },
    y: { label: 'Coupling', domain: [-0.5, 1.5], categories: ['none', 'chain'] },
    layers: [
      { mark: 'line', label: 'True links', color: 'ink', x: [0, 2], y: [1, 1] },
      { mark: 'line', label: 'No link', color: 'muted', dashed: true, x: [1, 1], y: [0.3, 1] },
      { mark: 'points', color: 'ink', x, y },
      { mark: 'text', color: 'ink', x, y, text: ['1', '2', '3', '4'] },
    ],
  };
}

function tracesPanel(): ChartPanel {
  const { data, sampleRate } = simulateMotif({ duration: 10 });
  const layers = data.map((y, node): Layer => ({
    mark: 'line',
    label: `Node ${node + 1}`,
    x: y.map((_, t) => t / sampleRate),
    y,
  }));
  return {
    kind: 'chart',
    title: 'B. Ten seconds, at σ = 0.1',
    span: 2,
    x: { label: 'Time', unit: 's' },
    y: { label: 'Activity' },
    layers,
  };
}

export default defineReproduction({
  title: 'Communication over a network motif',
  paperFigures: ['2', 'S5A'],
  summary:
    "The four-node model at the paper's 2035 Hz, for 200 s, with 20 trials at each of five noise levels. Nodes 1, 3 and 4 pulse at 0.2 Hz, and delays are 15 ms. " +
    'PC is negative on true links, since the source decays while the target rises; like the paper, we plot magnitudes. Granger models have order 1, as in the paper.',
  thumbnail: [1, 2],
  async compute() {
    const runs: Trials[] = [];
    for (const noise of NOISE) runs.push(await runTrials({ noise }, MEASURES));
    const x = {
      label: 'Noise σ over pulse amplitude',
      scale: 'log',
      values: NOISE.map((noise) => noise / 0.1),
    } as const;
    const unit = { te: 'nats', cmi: 'nats', pc: undefined, gc: undefined };
    const values = MEASURES.map((measure) =>
      sweepChart(
        NAMES[measure],
        x,
        { label: 'Magnitude', unit: unit[measure] },
        linkLines(runs, measure, [FORWARD, OTHER, BACK, FALSE]),
      ),
    );
    const contrastCharts = MEASURES.map((measure) =>
      sweepChart(
        NAMES[measure],
        x,
        { label: 'Standardised contrast' },
        {
          'True against false': runs.map((trials) => contrasts(trials, measure, FORWARD, FALSE)),
          'Forward against back': runs.map((trials) => contrasts(trials, measure, FORWARD, BACK)),
        },
      ),
    );
    const over = (measure: Measure, link: Link): number[] => runs.map((trials) => strength(trials, measure, link));
    const contrast = (measure: Measure): number[] =>
      runs.map((trials) => mean(contrasts(trials, measure, FORWARD, FALSE)));
    const list = (numbers: readonly number[]): string => numbers.map((value) => formatNumber(value, 2)).join(', ');
    const above = (measure: Measure, weaker: Link, levels = NOISE) =>
      ({
        paper: levels === NOISE ? 'over the range of noise' : 'particularly at low noise',
        ours: `${list(over(measure, FORWARD).map((value, i) => value / over(measure, weaker)[i]))} times as strong`,
        holds: [FORWARD, OTHER].every((link) =>
          levels.every((_, i) => over(measure, link)[i] > over(measure, weaker)[i]),
        ),
        note: `Both true links, ${levels === NOISE ? 'at every noise level' : 'at the two levels where the noise is no larger than a pulse'}; the numbers are those of 1 → 2, from the least noise to the most.`,
      }) as const;
    return {
      figures: [
        { title: 'The model', panels: [motifPanel(), tracesPanel()] },
        {
          title: 'C to E. Each measure against noise',
          caption: 'Shading is one standard error over trials.',
          columns: 2,
          panels: values,
        },
        { title: 'F to H. How well links are told apart', columns: 2, panels: contrastCharts },
      ],
      claims: [
        ...MEASURES.flatMap((measure) => [
          {
            statement: `${NAMES[measure]} is stronger from the pulsing node than back to it`,
            ...above(measure, BACK),
            headline: measure === 'pc' || measure === 'cmi' ? 'EWC finds the direction of a link' : undefined,
            label: 'reproduced',
          } as const,
          {
            statement: `${NAMES[measure]} is stronger on true links than from the isolated node`,
            ...above(measure, FALSE, measure === 'cmi' ? LOW_NOISE : NOISE),
            headline: measure === 'pc' || measure === 'cmi' ? 'EWC tells true links from false ones' : undefined,
            label: 'reproduced',
          } as const,
        ]),
        {
          statement: 'TE-Full tells true from false links better than either EWC measure',
          paper: 'the strongest contrast',
          ours: `TE ${list(contrast('te'))}; PC ${list(contrast('pc'))}; cMI ${list(contrast('cmi'))}`,
          holds: mean(contrast('te')) > Math.max(mean(contrast('pc')), mean(contrast('cmi'))),
          label: 'reproduced',
          note: 'By the mean over noise levels.',
        },
        {
          statement: 'The false link from node 4 is plainer in cMI than in PC',
          paper: 'seen in cMI, not in PC',
          ours: `false over true: cMI ${formatNumber(mean(over('cmi', FALSE)) / mean(over('cmi', FORWARD)), 2)}, PC ${formatNumber(mean(over('pc', FALSE)) / mean(over('pc', FORWARD)), 2)}`,
          holds:
            mean(over('cmi', FALSE)) / mean(over('cmi', FORWARD)) > mean(over('pc', FALSE)) / mean(over('pc', FORWARD)),
          label: 'reproduced',
        },
      ],
    };
  },
});
