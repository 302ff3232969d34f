import type { Decision } from '@restwave/clean';
import { formatNumber, listNames, sum, type Channel, type Section, type Table } from '@restwave/core';
import { counted } from '../log';
import { componentFigures, cutsFigure, keptFigure, tracesFigure } from './figures';
import type { CleaningResult } from './result';

const MOST_SPANS_SHOWN = 30;
/** What the methods need unbroken, in seconds. */
const NEEDS = [
  { use: 'Events and avalanches', seconds: 0 },
  { use: "ewc's epochs", seconds: 10 },
  { use: "DFA's longest window", seconds: 30 },
];

const isRemoved = ({ removed }: Decision): boolean => removed;
const milliseconds = (seconds: number): number => Math.round(1000 * seconds) / 1000;

function outcomeOf({ removed, overruled }: Decision): string {
  return `${removed ? 'removed' : 'kept'}${overruled ? ' by an overrule' : ''}`;
}

/** What was done, in one sentence. */
export function summarise(result: CleaningResult): string {
  const { rebuilt, projectors, references, repairedSeconds, seconds, keptSeconds, stretches, rank } = result;
  const dropped = result.channels.filter(({ name, removed }) => removed && !rebuilt.includes(name));
  const components = result.components.filter(isRemoved);
  const labels = [...new Set(components.map(({ label }) => label))].join(', ');
  const done = [
    projectors.length > 0 && `applied ${counted(projectors.length, 'projector')}`,
    references.length > 0 && `regressed out ${counted(references.length, 'reference sensor')}`,
    dropped.length > 0 && `left out ${listNames(dropped)}`,
    rebuilt.length > 0 && `rebuilt ${listNames(rebuilt)}`,
    components.length > 0 && `removed ${counted(components.length, 'component')} (${labels})`,
    repairedSeconds !== null && `repaired ${formatNumber(repairedSeconds)} s by ASR`,
    `kept ${formatNumber(keptSeconds)} of ${formatNumber(seconds)} s in ${counted(stretches.length, 'segment')}`,
  ];
  return `Cleaning ${done.filter(Boolean).join('; ')}. The rank is ${rank}.`;
}

/** One row for each decision. Its first column is what an overrule calls it. */
export function decisionTable({ channels, spans, components }: CleaningResult): Table {
  const rows = [
    ...channels.map((decision) => ({ ...decision, item: `channel ${decision.name}` })),
    ...spans.map((span) => ({
      ...span,
      item: `span ${milliseconds(span.onset)} to ${milliseconds(span.onset + span.duration)}`,
    })),
    ...components.map((decision) => ({ ...decision, item: `component ${decision.number} at ${decision.peak}` })),
  ];
  return {
    name: 'decisions',
    columns: {
      item: rows.map(({ item }) => item),
      label: rows.map(({ label }) => label),
      decision: rows.map(outcomeOf),
      reason: rows.map(({ reason }) => reason),
    },
  };
}

function shownTable(result: CleaningResult, name: string, only: Partial<CleaningResult>): Table[] {
  const { item, label, decision, reason } = decisionTable({
    ...result,
    channels: [],
    spans: [],
    components: [],
    ...only,
  }).columns;
  return item.length ? [{ name, columns: { Item: item, Label: label, Decision: decision, Reason: reason } }] : [];
}

function stretchTable({ stretches }: CleaningResult): Table {
  const usable = NEEDS.map(({ seconds }) => stretches.filter((duration) => duration >= seconds));
  return {
    name: 'What the methods are left with',
    columns: {
      Use: NEEDS.map(({ use }) => use),
      'Needs unbroken (s)': NEEDS.map(({ seconds }) => seconds),
      Segments: usable.map(({ length }) => length),
      'Their time (s)': usable.map((durations) => sum(durations)),
    },
  };
}

export function describeCleaning(result: CleaningResult, channels: readonly Channel[]): Section[] {
  const { spans, components, ica } = result;
  const more =
    spans.length > MOST_SPANS_SHOWN ? ` The first ${MOST_SPANS_SHOWN} are below, and all are in decisions.csv.` : '';
  const cut = spans.some(isRemoved)
    ? [
        'Cuts make segments shorter. That raises the chance level of SGDC and hides long quiet times, so compare such measures only with their own nulls, which have the same segments.',
      ]
    : [];
  const fit = ica
    ? `ICA by extended Picard found ${counted(components.length, 'component')} in ${ica.channels.length} channels above 1 Hz, and ${components.filter(isRemoved).length} of them were removed. A component in doubt is kept.`
    : 'ICA did not run.';
  return [
    {
      title: 'What was changed',
      paragraphs: [
        summarise(result),
        'To overrule a decision, write "keep" or "remove" and its item in the overrules, such as "keep channel T7", and run again. The command line reads them from overrules.txt in the folder of this recording.',
      ],
      figures: [tracesFigure(result, channels)],
    },
    {
      title: 'Channels and spans',
      paragraphs: [
        `It found ${counted(result.channels.length, 'bad channel')} and ${counted(spans.length, 'bad span')}.${more}`,
        ...cut,
      ],
      tables: [
        ...shownTable(result, 'Channels', { channels: result.channels }),
        ...shownTable(result, 'Spans, in seconds', { spans: spans.slice(0, MOST_SPANS_SHOWN) }),
        stretchTable(result),
      ],
      figures: cutsFigure(result),
    },
    {
      title: 'Components',
      paragraphs: [fit],
      figures: [...componentFigures(result, channels), ...keptFigure(result, channels)],
    },
  ];
}
