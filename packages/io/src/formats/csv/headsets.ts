import { standardPosition } from '@restwave/core';
import { isBlank } from '../../text/rows';
import type { Column } from './column';
import type { Layout } from './layout';

/** A device whose tables hold electrodes, in microvolts, among other columns. */
export interface Headset {
  readonly name: 'OpenBCI' | 'BrainFlow' | 'Muse' | 'Emotiv';
  describe(columns: readonly Column[]): Column[];
}

/** The electrodes of a Ganglion, a Cyton and a Cyton with Daisy, by the number of columns that BrainFlow writes. */
const BRAINFLOW_ELECTRODES: Partial<Record<number, number>> = { 15: 4, 24: 8, 32: 16 };
const MOTION_AXES = 3;

/** A count of packets, then the electrodes, then whatever else the board measures. */
function asBoard(columns: readonly Column[], electrodes: number): Column[] {
  return columns.map((column, at): Column => {
    if (at === 0) return { ...column, role: 'counter' };
    if (at <= electrodes) return { name: column.name, role: 'signal', unit: 'uV', type: 'eeg' };
    return { ...column, type: 'misc' };
  });
}

function openBciElectrodes(notes: string, columns: number): number {
  return Number(/Number of channels\s*=\s*(\d+)/i.exec(notes)?.[1] ?? (columns < 10 ? 4 : columns < 19 ? 8 : 16));
}

/** Muse's four electrodes are in microvolts. Mind Monitor puts `RAW_` before them, among band powers and motion. */
function asMuse(columns: readonly Column[]): Column[] {
  return columns.map((column): Column => {
    const name = /^(?:RAW_)?(TP9|AF7|AF8|TP10)$/.exec(column.name)?.[1];
    if (name) return { ...column, name, unit: column.unit ?? 'uV', type: 'eeg' };
    return { ...column, type: 'misc', unit: column.unit ?? (/aux/i.test(column.name) ? 'uV' : undefined) };
  });
}

function asEmotiv(columns: readonly Column[]): Column[] {
  return columns.map((column): Column => {
    const isElectrode = /^EEG\./.test(column.name) && standardPosition(column.name);
    return isElectrode ? { ...column, unit: column.unit ?? 'uV', type: 'eeg' } : { ...column, type: 'misc' };
  });
}

/** The boards' tables without a header begin with a count of one byte. */
function unlabelledBoard({ table, start, kinds }: Layout): Headset | undefined {
  const rows = table.first.slice(start, start + 300).filter((row) => !row.comment && !isBlank(row));
  const counts = rows.map(({ cells }) => Number(cells[0]));
  const rising = counts.filter((count, i) => [0, 1, 2].includes(count - counts[i - 1])).length;
  if (rows.length < 8 || rising < 0.8 * rows.length || !counts.every((count) => count >= 0 && count < 256))
    return undefined;
  const electrodes = BRAINFLOW_ELECTRODES[kinds.length];
  // BrainFlow ends a row with the seconds since 1970 and a marker.
  if (electrodes && rows.every(({ cells }) => Number(cells[kinds.length - 2]) > 1e9)) {
    const describe = (columns: readonly Column[]): Column[] =>
      asBoard(columns, electrodes)
        .with(-2, { name: '', role: 'time', unit: 's' })
        .with(-1, { name: '', role: 'marker' });
    return { name: 'BrainFlow', describe };
  }
  // A board's own card holds the accelerometer only in some rows.
  if (![9, 17].includes(kinds.length) || !rows.some(({ cells }) => cells.length === kinds.length + MOTION_AXES))
    return undefined;
  const motion = new Array<Column>(MOTION_AXES).fill({ name: '', role: 'signal' });
  return { name: 'OpenBCI', describe: (columns) => asBoard([...columns, ...motion], kinds.length - 1) };
}

export function headsetOf(layout: Layout): Headset | undefined {
  const { notes, titles } = layout;
  if (/OpenBCI Raw/i.test(notes))
    return { name: 'OpenBCI', describe: (columns) => asBoard(columns, openBciElectrodes(notes, columns.length)) };
  const names = titles.map(({ name }) => name).join();
  if (/^timestamps,TP9,AF7,AF8,TP10|RAW_TP9,RAW_AF7/i.test(names)) return { name: 'Muse', describe: asMuse };
  if (/\bEEG\.Counter\b/.test(names)) return { name: 'Emotiv', describe: asEmotiv };
  return titles.length === 0 ? unlabelledBoard(layout) : undefined;
}
