import { corrupt, readBytes, type InputFile } from '../../bytes/input-file';
import { fieldText, quote } from '../../text/decode';

/** The widths of the fields that describe each signal, in the order of the file. */
export const SIGNAL_FIELDS = {
  label: 16,
  transducer: 80,
  unit: 8,
  physicalMinimum: 8,
  physicalMaximum: 8,
  digitalMinimum: 8,
  digitalMaximum: 8,
  filters: 80,
  samples: 8,
  reserved: 32,
};

export type SignalFields = Record<keyof typeof SIGNAL_FIELDS, string>;

export interface EdfSignal {
  readonly fields: SignalFields;
  /** In each record. */
  readonly samples: number;
  /** In bytes from the start of a record. */
  readonly offset: number;
  readonly isAnnotation: boolean;
}

export interface EdfHeader {
  readonly format: string;
  /** Bytes in a sample. */
  readonly width: 2 | 3;
  readonly signals: readonly EdfSignal[];
  readonly dataOffset: number;
  readonly records: number;
  readonly recordBytes: number;
  /** In seconds. */
  readonly recordDuration: number;
  readonly startTime?: string;
}

type Warn = (message: string) => void;

/** Takes a decimal comma as a point. Anything but a number is NaN. */
export function headerNumber(text: string): number {
  return /^[+-]? *(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(text)
    ? Number(text.replace(',', '.').replaceAll(' ', ''))
    : NaN;
}

function readStartTime(date: string, time: string, recording: string, warn: Warn): string | undefined {
  const [[day, month, shortYear], clock] = [date, time].map((text) =>
    text.split(/[.:/-]/).map((part) => headerNumber(part.trim())),
  );
  // Two digits cover 1985 to 2084; EDF+ repeats the year in full.
  const fullYear = /^Startdate \d\d-\w{3}-(\d{4})/.exec(recording)?.[1];
  const parts = [fullYear ? Number(fullYear) : shortYear + (shortYear < 85 ? 2000 : 1900), month, day, ...clock];
  const [year, ...rest] = parts.map((part) => String(part).padStart(2, '0'));
  const text = `${year}-${rest.slice(0, 2).join('-')}T${rest.slice(2).join(':')}`;
  if (new Date(`${text}Z`).toJSON()?.slice(0, 19) === text) return /^Startdate X/.test(recording) ? undefined : text;
  warn(`The start date ${quote(date)} and time ${quote(time)} are not valid, so the start time is left unset.`);
  return undefined;
}

async function readSignals(file: InputFile, count: number, width: number): Promise<EdfSignal[]> {
  const bytes = await readBytes(file, 256, 256 * count, `the header of its ${count} signals`);
  let offset = 0;
  return Array.from({ length: count }, (_, i) => {
    let column = 0;
    const entries = Object.entries(SIGNAL_FIELDS).map(([name, size]) => {
      const start = column + i * size;
      column += count * size;
      return [name, fieldText(bytes.subarray(start, start + size))];
    });
    const fields = Object.fromEntries(entries) as SignalFields;
    const samples = headerNumber(fields.samples);
    if (!(Number.isInteger(samples) && samples >= 0)) {
      throw corrupt(
        file,
        `is damaged: signal ${i + 1} has ${quote(fields.samples)} samples in each record, but needs a whole number.`,
      );
    }
    offset += samples * width;
    return {
      fields,
      samples,
      offset: offset - samples * width,
      isAnnotation: /^[EB]DF Annotations?$/i.test(fields.label),
    };
  });
}

function countRecords(file: InputFile, stated: number, dataBytes: number, recordBytes: number, warn: Warn): number {
  const records = Math.floor(dataBytes / recordBytes);
  if (records < 1) {
    throw corrupt(
      file,
      `is truncated: one record takes ${recordBytes} bytes, but only ${dataBytes} follow the header.`,
    );
  }
  if (!(stated >= 0))
    warn(`The header does not give the number of records. The file holds ${records} whole records, which were read.`);
  else if (stated > records)
    warn(
      `The file is truncated: its header lists ${stated} records, but it holds ${records} whole records, which were read.`,
    );
  else if (stated < records)
    warn(`The header lists ${stated} records, but the file holds ${records} whole records. All were read.`);
  else if (dataBytes > records * recordBytes)
    warn(`The ${dataBytes - records * recordBytes} bytes after the last record were ignored.`);
  return records;
}

/** The fixed fields are those of Kemp et al. (1992); BDF differs in its first bytes and its 24-bit samples. */
export async function readEdfHeader(file: InputFile, warn: Warn): Promise<EdfHeader> {
  const bytes = await readBytes(file, 0, 256, 'its header');
  const text = (start: number, size: number): string => fieldText(bytes.subarray(start, start + size));
  const width = bytes[0] === 0xff ? 3 : 2;
  const count = headerNumber(text(252, 4));
  if (!(Number.isInteger(count) && count > 0))
    throw corrupt(file, `is damaged: its number of signals is ${quote(text(252, 4))}.`);
  const signals = await readSignals(file, count, width);
  const recordBytes = signals.reduce((total, { samples }) => total + samples * width, 0);
  if (recordBytes === 0) throw corrupt(file, 'holds no samples.');
  const recordDuration = headerNumber(text(244, 8));
  if (!(recordDuration > 0 && recordDuration < Infinity) && signals.some(({ isAnnotation }) => !isAnnotation)) {
    throw corrupt(file, `is damaged: its records last ${quote(text(244, 8))} seconds, so its sample rate is unknown.`);
  }
  const statedOffset = headerNumber(text(184, 8));
  const statedRecords = headerNumber(text(236, 8));
  const needed = 256 * (count + 1);
  const padded =
    statedOffset > needed &&
    statedRecords > 0 &&
    Number.isInteger(statedOffset) &&
    statedOffset + statedRecords * recordBytes === file.size;
  const dataOffset = padded ? statedOffset : needed;
  if (statedOffset !== dataOffset)
    warn(
      `The header gives its size as ${quote(text(184, 8))}, but its ${count} signals take ${needed} bytes. That size was used.`,
    );
  return {
    format: (width === 3 ? 'BDF' : 'EDF') + (/^[EB]DF(\+[CD])/.exec(text(192, 44))?.[1] ?? ''),
    width,
    signals,
    dataOffset,
    records: countRecords(file, statedRecords, file.size - dataOffset, recordBytes, warn),
    recordBytes,
    recordDuration,
    startTime: readStartTime(text(168, 8), text(176, 8), text(88, 80), warn),
  };
}
