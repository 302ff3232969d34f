import { RestwaveError, findRuns, listNames, timeOfSample, type Segment } from '@restwave/core';
import { memoryStretch, readStretches } from '../../bytes/grid';
import { corrupt, type InputFile } from '../../bytes/input-file';
import type { Contents, Format, ReadContext } from '../../recording/format';
import { looksLikeText } from '../../text/decode';
import { openTable } from '../../text/rows';
import { readBody, type Body } from './body';
import type { Column } from './column';
import { headsetOf } from './headsets';
import { findLayout, type Layout } from './layout';
import { findRate } from './rate';
import { describeColumns } from './roles';
import type { Jump } from '../../recording/time-axis';

/** Mind Monitor's default is one row a second. No EEG is sampled this slowly. */
const SLOWEST_MUSE = 50;

/** Some versions of OpenBCI's program write a row of zeros before the first sample. */
function withoutZeroRow(layout: Layout, { warn }: ReadContext): Layout {
  if (
    headsetOf(layout)?.name !== 'OpenBCI' ||
    !layout.table.first[layout.start]?.cells.every((cell) => Number(cell) === 0)
  )
    return layout;
  warn('The first row holds only zeros, and was left out.');
  return { ...layout, start: layout.start + 1 };
}

/** A segment begins at each jump in time, and wherever a column of trial numbers changes. */
function timedSegments(columns: readonly Column[], body: Body, jumps: readonly Jump[], sampleRate: number): Segment[] {
  const missing = new Map([[0, 0], ...jumps.map(({ at, missing: count }) => [at, count] as const)]);
  body.values[columns.findIndex(({ role }) => role === 'trial')]?.forEach((trial, i, trials) => {
    if (i > 0 && !Object.is(trial, trials[i - 1]) && !missing.has(i)) missing.set(i, 0);
  });
  const starts = [...missing.keys()].sort((a, b) => a - b);
  let shift = 0;
  return starts.map((start, i) => {
    shift += Number((missing.get(start) ?? 0).toFixed(5));
    return { start, stop: starts[i + 1] ?? body.lines.length, onset: (start + shift) / sampleRate };
  });
}

/** Leaves out every sample at which one of these columns has no number. */
function withoutEmptyCells(
  { table }: Layout,
  body: Body,
  columns: readonly number[],
  segments: Segment[],
  sampleRate: number,
  { warn }: ReadContext,
): Segment[] {
  const whole = new Uint8Array(body.lines.length).fill(1);
  for (const at of columns) body.values[at].forEach((value, i) => Number.isFinite(value) || (whole[i] = 0));
  const first = whole.indexOf(0);
  if (first < 0) return segments;
  const where = table.place(body.lines[first], columns.find((at) => !Number.isFinite(body.values[at][first])) ?? 0);
  const runs = findRuns(whole, segments);
  if (runs.length === 0)
    throw corrupt(table.file, [
      `has no sample at which every channel has a number. The first empty cell is in ${where}; leave its channel out with `,
      { option: 'exclude' },
      '.',
    ]);
  const count = whole.reduce((sum, kept) => sum + 1 - kept, 0);
  warn(`${count} samples have an empty or missing cell, and are left out as gaps. The first is in ${where}.`);
  return runs.map((run) => ({ ...run, onset: timeOfSample({ segments, sampleRate }, run.start) }));
}

function findSignals(file: InputFile, columns: readonly Column[], body: Body, { warn }: ReadContext): number[] {
  const candidates = columns.flatMap(({ role }, at) => (role === 'signal' ? [at] : []));
  const signals = candidates.filter((at) => body.values[at].some(Number.isFinite));
  if (signals.length === 0)
    throw new RestwaveError(
      'invalid-input',
      `${file.name} has no column of signals, only of times, counts, marks or text.`,
    );
  const kept = new Set(signals);
  const skipped = columns.flatMap(({ role, name }, at) =>
    role === 'text' || (role === 'signal' && name && !kept.has(at)) ? [name || `column ${at + 1}`] : [],
  );
  if (skipped.length > 0) warn(`Columns that hold text or nothing were left out: ${listNames(skipped)}.`);
  return signals;
}

async function open(file: InputFile, context: ReadContext): Promise<Contents> {
  const layout = withoutZeroRow(await findLayout(await openTable(file, context), context), context);
  const columns = describeColumns(layout, context);
  const body = await readBody(layout, columns);
  const signals = findSignals(file, columns, body, context);
  const { sampleRate, jumps } = findRate(layout, columns, body, context);
  const headset = headsetOf(layout)?.name;
  if (headset === 'Muse' && sampleRate < SLOWEST_MUSE) {
    throw new RestwaveError(
      'unsupported-format',
      `${file.name} has about ${Number(sampleRate.toPrecision(2))} rows a second, which is a summary and not the EEG. In Mind Monitor, set the recording interval to Constant.`,
    );
  }
  if (jumps.length > 0)
    context.warn(
      `Time jumps in ${jumps.length} places, each of which starts a new segment. The first is in row ${body.lines[jumps[0].at]}.`,
    );
  if (body.blanks > 0 && !columns.some(({ role }) => role === 'time' || role === 'counter'))
    context.warn(`${body.blanks} rows of empty cells were passed over, and taken to stand for no time.`);
  const segments = timedSegments(columns, body, jumps, sampleRate);
  return {
    format: headset ? `CSV (${headset})` : 'CSV',
    channels: signals.map((at) => ({
      label: columns[at].name,
      unit: columns[at].unit,
      type: columns[at].type,
      sampleRate,
    })),
    annotations: body.marks.map(({ start, stop, description }) => ({
      onset: timeOfSample({ segments, sampleRate }, start),
      duration: stop - start > 1 ? (stop - start) / sampleRate : 0,
      description,
    })),
    timeline: (_, channels) => ({
      samples: body.lines.length,
      segments: withoutEmptyCells(
        layout,
        body,
        channels.map((i) => signals[i]),
        segments,
        sampleRate,
        context,
      ),
    }),
    read: readStretches([memoryStretch(signals.map((at) => body.values[at]))]),
  };
}

export const csvFormat: Format = { name: 'CSV, TSV, TXT', unsigned: true, matches: looksLikeText, open };
