import {
  argMax,
  finiteOrNull,
  formatNumber,
  histogram,
  linearSpace,
  mean,
  median,
  sliceOf,
  type Channel,
  type ChartPanel,
  type Figure,
  type Matrix,
  type Section,
  type Table,
} from '@restwave/core';
import { MEASURES, type EwcResult, type MeasureName } from '../method/analysis';
import { netOutflow } from '../comparison';
import { agreementPanel, directedMatrixPanel, epochChangePanel, LABELS, outflowPanel } from './figures';
import type { EwcGroup } from '../method/group';

type Found = readonly (readonly [MeasureName, Matrix])[];

const MEANING =
  "For each brief, large deflection of a source channel, event-marked communication (EWC) asks how well a target follows it in the window that begins one conduction delay later, beyond what the target's own past predicts. " +
  'The Full measures ask the same of whole epochs. Rows send, and columns receive.';

function foundIn(values: Record<MeasureName, Matrix | null>): Found {
  return MEASURES.flatMap((name) => (values[name] ? [[name, values[name]] as const] : []));
}

function overviewFigures(found: Found, channels: readonly Channel[]): Figure[] {
  return [
    {
      title: 'Who sends and who receives',
      caption: 'Red channels send more than they receive.',
      panels: found.map(([name, matrix]) => outflowPanel(matrix, channels, name)),
    },
    {
      title: 'The directed matrices',
      columns: 2,
      panels: found.map(([name, matrix]) => directedMatrixPanel(matrix, channels, name)),
    },
  ];
}

function strongest([name, matrix]: Found[number], channels: readonly Channel[]): string {
  const [cell, n] = [argMax(matrix.data.map(Math.abs)), channels.length];
  if (matrix.data[cell] === 0) return `${LABELS[name].label} is zero for every pair.`;
  const link = `from ${channels[Math.floor(cell / n)].name} to ${channels[cell % n].name} (${formatNumber(Math.abs(matrix.data[cell]), 2)})`;
  return `${LABELS[name].label} is strongest ${link}, and ${channels[argMax(netOutflow(matrix))].name} has the largest net outflow.`;
}

/** The values of the pairs that were not skipped. */
function usedCells({ delays }: EwcResult, { data }: Matrix): Float64Array {
  return data.filter((_, cell) => !Number.isNaN(delays.data[cell]));
}

function shareWhere(values: Float64Array, test: (value: number) => boolean): number {
  return values.filter(test).length / values.length;
}

function testSection(result: EwcResult, [name, matrix]: Found[number]): Section[] {
  const p = result.levels[name]?.p;
  if (!p) return [];
  const [values, edges] = [usedCells(result, p), linearSpace(0, 1, 21)];
  const [nonZero, passed] = [
    shareWhere(usedCells(result, matrix), (value) => value !== 0),
    shareWhere(values, (value) => value <= 0.05),
  ];
  const chart: ChartPanel = {
    kind: 'chart',
    x: { label: 'p against circular shifts' },
    y: { label: 'Pairs' },
    layers: [
      // The nudge keeps a p that falls on an edge, such as 0.05, in the bin below it.
      {
        mark: 'histogram',
        edges,
        y: histogram(
          values.map((value) => value - 1e-9),
          edges,
        ),
      },
      { mark: 'rules', label: 'By chance', axis: 'y', at: [values.length / 20], color: 'ink', dashed: true },
    ],
  };
  const paragraph =
    `${formatNumber(100 * nonZero)}% of the pairs have a non-zero ${LABELS[name].label}. That is weak evidence: the paper's test assumes independent samples, which brain signals are not. ` +
    `Against circular shifts of the target, ${formatNumber(100 * passed)}% have p ≤ 0.05, where chance would give 5%. These p are not corrected for the number of pairs.`;
  return [
    {
      title: 'How much is chance',
      paragraphs: [paragraph],
      figures: [
        { title: 'Significance of the pairs', caption: 'A pair without any effect has p = 1.', panels: [chart] },
      ],
    },
  ];
}

function changeFigure(result: EwcResult, name: MeasureName, channels: readonly Channel[]): Figure[] {
  const [byEpoch, x] = [result.levels[name]?.byEpoch, result.epochOnsets];
  if (!byEpoch || x.length < 2) return [];
  const y = x.map((_, epoch) => mean(usedCells(result, sliceOf(byEpoch, epoch)).map(Math.abs)));
  const chart: ChartPanel = {
    kind: 'chart',
    title: 'Mean over pairs',
    aspect: 1,
    x: { label: 'Start of the epoch', unit: 's' },
    y: LABELS[name],
    layers: (['line', 'points'] as const).map((mark) => ({ mark, x, y })),
  };
  return [
    {
      title: 'Change over epochs',
      columns: 2,
      panels: [{ ...epochChangePanel(byEpoch, channels, name), aspect: 1 }, chart],
    },
  ];
}

function agreementSection({ pc, te, gc, agreement, grangerOrder }: EwcResult): Section[] {
  const others = Object.entries({ te, gc }).flatMap(([name, matrix]) =>
    pc && matrix ? [{ name: name as 'te' | 'gc', panel: agreementPanel(pc, matrix, name as MeasureName) }] : [],
  );
  if (others.length === 0) return [];
  const paragraph =
    `|PC-EWC| correlates with ${others.map(({ name }) => `${LABELS[name].label} at r = ${formatNumber(agreement[name], 2)}`).join(', and with ')}. ` +
    `The paper found 0.82 with transfer entropy in source-level MEG; scalp EEG usually gives far less.${grangerOrder === null ? '' : ` The median order of the Granger models is ${grangerOrder}.`}`;
  return [
    {
      title: 'Agreement with the Full measures',
      paragraphs: [paragraph],
      figures: [{ title: 'Pair by pair', columns: 2, panels: others.map(({ panel }) => panel) }],
    },
  ];
}

export function describeResult(result: EwcResult, channels: readonly Channel[]): Section[] {
  const found = foundIn(result);
  if (found.length === 0) return [];
  const delays = usedCells(result, result.delays);
  const range = [
    ...new Set([Math.min, Math.max].map((pick) => formatNumber(1000 * delays.reduce((a, b) => pick(a, b))))),
  ].join(' to ');
  const facts = `There are ${formatNumber(result.events.time.length)} events in ${result.epochOnsets.length} epochs, with delays of ${range} ms. ${strongest(found[0], channels)}`;
  const figures = [...overviewFigures(found, channels), ...changeFigure(result, found[0][0], channels)];
  return [
    { title: 'Directed communication', paragraphs: [MEANING, facts], figures },
    ...testSection(result, found[0]),
    ...agreementSection(result),
  ];
}

function magnitudesOf({ levels }: EwcGroup): Found {
  return MEASURES.flatMap((name) => (levels[name] ? [[name, levels[name].magnitude] as const] : []));
}

export function describeGroup(group: EwcGroup, channels: readonly Channel[]): Section[] {
  const found = magnitudesOf(group);
  if (found.length === 0) return [];
  const known = (['te', 'gc'] as const).flatMap((name) =>
    group.agreement[name].some(Number.isFinite) ? [{ name, values: group.agreement[name] }] : [],
  );
  const medians = known.map(
    ({ name, values }) => `${formatNumber(median(values.filter(Number.isFinite)), 2)} with ${LABELS[name].label}`,
  );
  const chart: ChartPanel = {
    kind: 'chart',
    x: { label: 'Subject' },
    y: { label: 'Correlation with |PC-EWC|', domain: [-1, 1] },
    layers: known.map(({ name, values }) => ({
      mark: 'points',
      label: LABELS[name].label,
      x: values.map((_, s) => s + 1),
      y: values,
    })),
  };
  const main = {
    title: 'Directed communication',
    paragraphs: [
      MEANING,
      `Plots are mean magnitudes over ${group.subjects} subjects. ${strongest(found[0], channels)}`,
    ],
    figures: overviewFigures(found, channels),
  };
  const agreement = {
    title: 'Agreement with the Full measures',
    paragraphs: [`The median correlation of |PC-EWC| is ${medians.join(', and ')}.`],
    figures: [{ title: 'Subject by subject', panels: [chart] }],
  };
  return known.length ? [main, agreement] : [main];
}

function pairTables(
  found: Found,
  channels: readonly Channel[],
  more: Found | readonly (readonly [string, Matrix])[],
): Table[] {
  const n = channels.length;
  const cells = [...Array(n * n).keys()].filter((cell) => cell % (n + 1) !== 0);
  const columns = [...found, ...more].map(([name, { data }]) => [name, cells.map((cell) => data[cell])]);
  return [
    {
      name: 'pairs',
      columns: {
        source: cells.map((cell) => channels[Math.floor(cell / n)].name),
        target: cells.map((cell) => channels[cell % n].name),
        ...Object.fromEntries(columns),
      },
    },
    {
      name: 'outflow',
      columns: {
        channel: channels.map(({ name }) => name),
        ...Object.fromEntries(found.map(([name, matrix]) => [name, netOutflow(matrix)])),
      },
    },
  ];
}

export function resultTables(result: EwcResult, channels: readonly Channel[]): Table[] {
  const { source, epoch, time } = result.events;
  const tests = MEASURES.flatMap((name) =>
    result.levels[name]?.p ? [[`${name}P`, result.levels[name].p] as const] : [],
  );
  return [
    ...pairTables(foundIn(result), channels, [['delay', result.delays], ...tests]),
    { name: 'events', columns: { channel: Array.from(source, (index) => channels[index].name), epoch, time } },
  ];
}

export function groupTables(group: EwcGroup, channels: readonly Channel[]): Table[] {
  return pairTables(
    magnitudesOf(group),
    channels,
    MEASURES.flatMap((name) => (group.levels[name] ? [[`${name}Sem`, group.levels[name].sem] as const] : [])),
  );
}

/** Each measure's mean magnitude over pairs, and the share of pairs whose PC has p ≤ 0.05. */
export function measuresOf(result: EwcResult, channels: readonly Channel[]): Record<string, number | null> {
  const p = result.levels.pc?.p;
  return {
    eventsPerEpoch: result.events.time.length / result.epochOnsets.length / channels.length,
    ...Object.fromEntries(
      foundIn(result).map(([name, matrix]) => [name, finiteOrNull(mean(usedCells(result, matrix).map(Math.abs)))]),
    ),
    significantShare: p ? shareWhere(usedCells(result, p), (value) => value <= 0.05) : null,
    agreementTe: result.agreement.te,
    agreementGc: result.agreement.gc,
  };
}
