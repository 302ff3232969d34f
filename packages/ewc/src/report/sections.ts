import {
  describeFinding,
  formatNumber,
  mean,
  median,
  sliceOf,
  type Channel,
  type ChartPanel,
  type Figure,
  type Finding,
  type Section,
} from '@restwave/core';
import { QUESTIONS } from '../method/findings';
import type { EwcGroup } from '../method/group';
import type { EwcResult, MeasureName } from '../method/result';
import {
  agreementPanel,
  directedMatrixPanel,
  epochChangePanel,
  foundLinksPanel,
  LABELS,
  outflowPanel,
  shiftPanel,
} from './figures';
import { computedIn, magnitudesOf, shareWhere, usedCells, type Computed } from './summaries';

const MEANING =
  "For each brief, large deflection of a source channel, event-marked communication (EWC) asks how well a target follows it in the window that begins one conduction delay later, beyond what the target's own past predicts. " +
  'The Full measures ask the same of whole epochs. Rows send, and columns receive.';

const TIME_REVERSAL =
  'Volume conduction and unequal spectra give every measure here senders and receivers, also in noise. But they look the same when time runs backward, and a true delay does not. ' +
  'So each stretch of a recording is compared with itself in reversed time.';

const DIRECTIONS = { 'Event-marked': QUESTIONS.ewc, 'Transfer entropy': QUESTIONS.te, Granger: QUESTIONS.gc };

function foundDirections(findings: readonly Finding[]): { title: string; finding: Finding }[] {
  return Object.entries(DIRECTIONS).flatMap(([title, { id }]) =>
    findings.filter((own) => own.id === id && own.verdict === 'found').map((finding) => ({ title, finding })),
  );
}

function describeDirection(findings: readonly Finding[]): string {
  // Granger's cells name both ends for the most channels.
  const clearest = foundDirections(findings).at(-1)?.finding.cell;
  if (clearest) return `A direction was found. The clearest link is ${clearest}.`;
  return findings.some(({ verdict }) => verdict !== 'untested')
    ? 'No direction was found, so the maps below are no evidence of a sender or a receiver.'
    : 'Direction was not tested, so the maps below are no evidence of a sender or a receiver.';
}

function overviewFigures(computed: Computed, channels: readonly Channel[]): Figure[] {
  return [
    {
      title: 'Net outflow, as measured',
      main: true,
      caption: 'Red channels send more than they receive. Noise gives such maps too, often from front to back.',
      columns: Math.min(computed.length, 5),
      panels: computed.map(([name, matrix]) => outflowPanel(matrix, channels, name)),
    },
    {
      title: 'The directed matrices',
      columns: 2,
      panels: computed.map(([name, matrix]) => directedMatrixPanel(matrix, channels, name)),
    },
  ];
}

function chanceSection(findings: readonly Finding[], channels: readonly Channel[]): Section {
  const verdicts = new Set(Object.values(QUESTIONS).map(({ id }) => describeFinding(findings, id)));
  const found = foundDirections(findings);
  const links: Figure = {
    title: 'Senders and receivers that were found',
    main: true,
    caption:
      'The clearest link is marked. Channels that share a source with its sender or its receiver can stand out with it.',
    panels: found.map(({ title, finding }) => foundLinksPanel(finding, channels, title)),
  };
  return {
    title: 'How much is chance',
    findings: Object.values(QUESTIONS).map(({ id }) => id),
    paragraphs: [TIME_REVERSAL, ...verdicts],
    figures: found.length ? [links] : [],
  };
}

function shiftSection(result: EwcResult, [name, matrix]: Computed[number]): Section[] {
  const p = result.levels[name]?.p;
  if (!p) return [];
  const values = usedCells(result, p);
  const nonZero = shareWhere(usedCells(result, matrix), (value) => value !== 0);
  const passed = shareWhere(values, (value) => value <= 0.05);
  const paragraph =
    `${formatNumber(100 * nonZero)}% of the pairs have a non-zero ${LABELS[name].label}. That is weak evidence: the paper's test assumes independent samples, which brain signals are not. ` +
    `Against circular shifts of the target, ${formatNumber(100 * passed)}% have p ≤ 0.05, where independent signals would give 5%. ` +
    'These p are not corrected for the number of pairs, and volume conduction can pass them, so no verdict rests on them.';
  const caption = 'A pair without any effect has p = 1.';
  return [
    {
      title: 'Pairs against circular shifts',
      paragraphs: [paragraph],
      figures: [{ title: 'The p of the pairs', caption, panels: [shiftPanel(values)] }],
    },
  ];
}

function changeFigure(result: EwcResult, name: MeasureName, channels: readonly Channel[]): Figure[] {
  const byEpoch = result.levels[name]?.byEpoch;
  const x = result.epochOnsets;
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

const AGREEMENT_OF_NOISE =
  'Mixed noise gives 0.2 to 0.5 with transfer entropy, so agreement alone is no evidence of communication.';

function agreementSection({ pc, te, gc, agreement, grangerOrder }: EwcResult): Section[] {
  const others = Object.entries({ te, gc }).flatMap(([name, matrix]) =>
    pc && matrix ? [{ name: name as 'te' | 'gc', panel: agreementPanel(pc, matrix, name as MeasureName) }] : [],
  );
  if (others.length === 0) return [];
  const paragraph =
    `|PC-EWC| correlates with ${others.map(({ name }) => `${LABELS[name].label} at r = ${formatNumber(agreement[name], 2)}`).join(', and with ')}. ` +
    `The paper found 0.82 with transfer entropy in source-level MEG. ${AGREEMENT_OF_NOISE}${grangerOrder === null ? '' : ` The median order of the Granger models is ${grangerOrder}.`}`;
  return [
    {
      title: 'Agreement with the Full measures',
      paragraphs: [paragraph],
      figures: [{ title: 'Pair by pair', columns: 2, panels: others.map(({ panel }) => panel) }],
    },
  ];
}

export function describeResult(
  result: EwcResult,
  channels: readonly Channel[],
  findings: readonly Finding[],
): Section[] {
  const computed = computedIn(result);
  if (computed.length === 0) return [];
  const delays = usedCells(result, result.delays);
  const range = [
    ...new Set([Math.min, Math.max].map((pick) => formatNumber(1000 * delays.reduce((a, b) => pick(a, b))))),
  ].join(' to ');
  const pairs = channels.length * (channels.length - 1);
  const skipped =
    delays.length < pairs
      ? `${formatNumber(delays.length)} of ${formatNumber(pairs)} pairs were measured, and the others show as 0. `
      : '';
  const facts = `There are ${formatNumber(result.events.time.length)} events in ${result.epochOnsets.length} epochs, with delays of ${range} ms. ${skipped}${describeDirection(findings)}`;
  const figures = [...overviewFigures(computed, channels), ...changeFigure(result, computed[0][0], channels)];
  return [
    { title: 'Directed communication', paragraphs: [MEANING, facts], figures },
    chanceSection(findings, channels),
    ...shiftSection(result, computed[0]),
    ...agreementSection(result),
  ];
}

function groupAgreementSection({ agreement }: EwcGroup, names?: readonly string[]): Section[] {
  const known = (['te', 'gc'] as const).filter((name) => agreement[name].some(Number.isFinite));
  if (known.length === 0) return [];
  const medians = known.map(
    (name) => `${formatNumber(median(agreement[name].filter(Number.isFinite)), 2)} with ${LABELS[name].label}`,
  );
  const chart: ChartPanel = {
    kind: 'chart',
    x: { label: 'Subject' },
    y: { label: 'Correlation with |PC-EWC|', domain: [-1, 1] },
    layers: known.map((name) => ({
      mark: 'points',
      label: LABELS[name].label,
      x: agreement[name].map((_, subject) => subject + 1),
      y: agreement[name],
      names,
    })),
  };
  return [
    {
      title: 'Agreement with the Full measures',
      paragraphs: [`The median correlation of |PC-EWC| is ${medians.join(', and ')}. ${AGREEMENT_OF_NOISE}`],
      figures: [{ title: 'Subject by subject', panels: [chart] }],
    },
  ];
}

export function describeGroup(
  group: EwcGroup,
  channels: readonly Channel[],
  findings: readonly Finding[],
  subjects?: readonly string[],
): Section[] {
  const computed = magnitudesOf(group);
  if (computed.length === 0) return [];
  const facts = `Plots are mean magnitudes over ${group.subjects} subjects. ${describeDirection(findings)}`;
  return [
    { title: 'Directed communication', paragraphs: [MEANING, facts], figures: overviewFigures(computed, channels) },
    chanceSection(findings, channels),
    ...groupAgreementSection(group, subjects),
  ];
}
